package server

import (
	"math"
	"net/http"
	"slices"
	"strings"
)

func bulkFaults() []Fault {
	return slices.Concat(bulkJobFaults(), bulkReferenceFaults(), bulkResultFaults(), bulkLimitFaults())
}

func bulkJobFaults() []Fault {
	return []Fault{
		fault("bulk-not-implemented", "Claims to support bulk requests, and answers them with 501.",
			when(is(opBulk), refuseWith(http.StatusNotImplemented, ""))),
		fault("bulk-skips-post", "Reports a POST in a bulk request as done, and keeps nothing.",
			when(all(inBulk, is(opCreate)), onSuccess(func(c *call, r *response) { c.store.drop(c.store.byID[asString(r.body["id"])]) }))),
		fault("bulk-skips-put", "Reports a PUT in a bulk request as done, and changes nothing.",
			when(all(inBulk, is(opReplace)), answerWith(http.StatusOK))),
		fault("bulk-skips-patch", "Reports a PATCH in a bulk request as done, and changes nothing.",
			when(all(inBulk, is(opPatch)), answerWith(http.StatusOK))),
		fault("bulk-skips-delete", "Reports a DELETE in a bulk request as done, and removes nothing.",
			when(all(inBulk, is(opDelete)), answerWith(http.StatusNoContent))),
		fault("bulk-skips-checks", "Stores what a bulk request sends without checking for required or unique values.",
			when(inBulk, skipChecks)),
		fault("bulk-accepts-malformed-request", "Takes Operations that is not an array for an empty one.",
			when(is(opBulk), onBody(func(_ *call, body object) { body["Operations"] = append([]any{}, asList(body["Operations"])...) }))),

		fault("bulk-ignores-fail-on-errors", "Runs every operation of a bulk request whatever failOnErrors says.",
			onBulkJob(func(job *bulkJob) { job.failOnErrors = 0 })),
		fault("bulk-stops-at-first-error", "Stops a bulk job at its first error, also without failOnErrors.",
			onBulkJob(func(job *bulkJob) { job.failOnErrors = 1 })),
		fault("bulk-takes-fail-on-errors-for-flag", "Stops a bulk job at its first error if failOnErrors is any number.",
			onBulkJob(func(job *bulkJob) { job.failOnErrors = min(job.failOnErrors, 1) })),
		fault("bulk-allows-one-more-error", "Stops a bulk job one error after failOnErrors is reached.",
			onBulkJob(func(job *bulkJob) { job.failures = -1 })),
		fault("bulk-undoes-on-error", "Removes what a bulk job has created so far when an operation fails.",
			when(inBulk, onError(func(c *call, _ *scimError) {
				for _, op := range c.job.ops {
					if r := c.store.byID[op.id]; r != nil {
						c.store.drop(r)
					}
				}
			}))),
		fault("bulk-runs-backwards", "Runs the operations of a bulk request from last to first.",
			onBulkJob(func(job *bulkJob) { slices.Reverse(job.ops) })),

		fault("bulk-ignores-version", "Applies a bulk operation whose version is out of date.",
			when(inBulk, func(c *call) { c.header.Del("If-Match") })),
		fault("bulk-refuses-any-version", "Refuses every bulk operation that has a version.",
			when(func(c *call) bool { return inBulk(c) && c.header.Get("If-Match") != "" }, refuseWith(http.StatusPreconditionFailed, ""))),
	}
}

func bulkReferenceFaults() []Fault {
	return []Fault{
		fault("bulk-drops-references", "Leaves out members that are given by bulkId.",
			onBulkOps(func(_ []*bulkOp, op *bulkOp) { delete(op.data, "members") })),
		fault("bulk-drops-references-in-patch", "Leaves out members that a PATCH gives by bulkId.",
			onBulkOps(func(_ []*bulkOp, op *bulkOp) {
				for _, change := range objectsIn(op.data["Operations"]) {
					if change["path"] == "members" {
						change["value"] = []any{}
					}
				}
			})),
		fault("bulk-drops-references-in-extensions", "Leaves out a manager who is given by bulkId.",
			onBulkOps(func(_ []*bulkOp, op *bulkOp) { delete(asObject(op.data[enterpriseURN]), "manager") })),
		fault("bulk-drops-forward-references", "Leaves out members whose bulkId belongs to a later operation.",
			onBulkOps(func(earlier []*bulkOp, op *bulkOp) {
				if members := asList(op.data["members"]); members != nil {
					op.data["members"] = slices.DeleteFunc(members, func(member any) bool {
						return !slices.ContainsFunc(earlier, func(e *bulkOp) bool { return asObject(member)["value"] == bulkIDPrefix+e.bulkID })
					})
				}
			})),
		fault("bulk-creates-twice", "Creates a group that has references twice, first without its members.",
			when(all(inBulk, is(opCreate), on("Group")), onStore(func(c *call, _, next object) {
				if next["members"] != nil {
					c.store.insert(c.kind, c.store.newID(), object{"displayName": next["displayName"]})
				}
			}))),
		fault("bulk-references-match-by-prefix", "Resolves a member's bulkId to the first one that it starts with.",
			onBulkOps(func(earlier []*bulkOp, op *bulkOp) {
				for _, member := range objectsIn(op.data["members"]) {
					for _, e := range earlier {
						if e.bulkID != "" && strings.HasPrefix(asString(member["value"]), bulkIDPrefix+e.bulkID) {
							member["value"] = bulkIDPrefix + e.bulkID
						}
					}
				}
			})),
		fault("bulk-ignores-references-in-paths", "Reports an operation on a bulkId as done, and changes nothing.",
			onBulkOps(func(_ []*bulkOp, op *bulkOp) {
				if strings.Contains(op.path, bulkIDPrefix) {
					op.started, op.result = true, object{"method": op.method, "status": "200", "location": op.path}
				}
			})),
	}
}

// onBulkOps edits each operation before the job runs, given those that come before it.
func onBulkOps(edit func(earlier []*bulkOp, op *bulkOp)) hook {
	return onBulkJob(func(job *bulkJob) {
		for i, op := range job.ops {
			edit(job.ops[:i], op)
		}
	})
}

func bulkResultFaults() []Fault {
	return []Fault{
		fault("bulk-answers-as-request", "Gives a bulk response the URN of a bulk request.",
			when(is(opBulk), onOutput(func(_ *call, body object) { body["schemas"] = []any{bulkRequestURN} }))),
		fault("bulk-echoes-fail-on-errors", "Repeats failOnErrors in a bulk response.",
			when(is(opBulk), onOutput(func(c *call, body object) { put(body, "failOnErrors", field(c.body, "failOnErrors")) }))),
		fault("bulk-failure-fails-request", "Answers 400 to a bulk request in which an operation failed.",
			when(is(opBulk), onSuccess(func(c *call, r *response) {
				if slices.ContainsFunc(asList(r.body["Operations"]), failedResult) {
					*r = *c.failure(badRequest("", "an operation failed"))
				}
			}))),
		fault("bulk-omits-failed-results", "Lists only the operations of a bulk request that succeeded.",
			when(is(opBulk), onOutput(func(_ *call, body object) {
				body["Operations"] = slices.DeleteFunc(asList(body["Operations"]), failedResult)
			}))),
		fault("bulk-drops-bulk-id", "Leaves bulkId out of bulk results.", onBulkSuccess(func(result object) { delete(result, "bulkId") })),
		fault("bulk-results-without-method", "Leaves method out of bulk results.", onBulkSuccess(func(result object) { delete(result, "method") })),
		fault("bulk-results-without-location", "Leaves location out of the result of a deletion.",
			onBulkSuccess(func(result object) {
				if result["method"] == http.MethodDelete {
					delete(result, "location")
				}
			})),
		fault("bulk-successes-are-200", "Reports every successful bulk operation with 200.", onBulkSuccess(func(result object) { result["status"] = "200" })),
		fault("bulk-failures-are-400", "Reports every failed bulk operation with 400.",
			when(inBulk, onError(func(_ *call, e *scimError) { e.status = http.StatusBadRequest }))),
		fault("bulk-failures-without-response", "Gives a failed bulk operation a status and no error.",
			onBulkFailure(func(result object) { delete(result, "response") })),
		fault("bulk-failures-without-location", "Leaves location out of failed bulk results.",
			onBulkFailure(func(result object) { delete(result, "location") })),
		fault("bulk-failures-without-detail", "Does not say why a bulk operation failed.",
			onBulkFailure(func(result object) { delete(asObject(result["response"]), "detail") })),
	}
}

func failedResult(result any) bool { return asObject(result)["response"] != nil }

func onBulkSuccess(edit func(result object)) hook { return onBulkResults(false, edit) }
func onBulkFailure(edit func(result object)) hook { return onBulkResults(true, edit) }

func onBulkResults(failed bool, edit func(result object)) hook {
	return when(is(opBulk), onOutput(func(_ *call, body object) {
		for _, result := range objectsIn(body["Operations"]) {
			if failedResult(result) == failed {
				edit(result)
			}
		}
	}))
}

func bulkLimitFaults() []Fault {
	return []Fault{
		fault("bulk-ignores-max-operations", "Runs a bulk request that has more operations than maxOperations.",
			hook(func(c *call) { c.do.maxOperations = math.MaxInt })),
		fault("bulk-limit-off-by-one", "Refuses a bulk request that has exactly maxOperations operations.",
			hook(func(c *call) { c.do.maxOperations-- })),
		fault("bulk-ignores-max-payload-size", "Runs a bulk request that is larger than maxPayloadSize.",
			hook(func(c *call) { c.do.maxPayloadSize = math.MaxInt })),
		fault("bulk-limits-are-400", "Refuses a bulk request over a limit with 400.",
			swapStatus(http.StatusRequestEntityTooLarge, http.StatusBadRequest)),
		fault("bulk-limits-unexplained", "Does not say which limit a bulk request is over.",
			onErrorResponse(func(_ *call, r *response) {
				if r.status == http.StatusRequestEntityTooLarge {
					delete(r.body, "detail")
				}
			})),
	}
}

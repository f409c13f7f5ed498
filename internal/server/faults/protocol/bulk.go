package protocol

import (
	"math"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(bulkJobFaults, bulkReferenceFaults, bulkResultFaults, bulkLimitFaults) }

func bulkJobFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("bulk-not-implemented", "Claims to support bulk requests, and answers them with 501.",
			hook.When(hook.Is(server.OpBulk), hook.RefuseWith(http.StatusNotImplemented, ""))),
		faults.New("bulk-skips-post", "Reports a POST in a bulk request as done, and keeps nothing.",
			hook.When(hook.All(hook.InBulk, hook.Is(server.OpCreate)), hook.OnSuccess(func(c *server.Call, r *server.Response) { c.Store.Drop(c.Store.ByID[server.AsString(r.Body["id"])]) }))),
		faults.New("bulk-skips-put", "Reports a PUT in a bulk request as done, and changes nothing.",
			hook.When(hook.All(hook.InBulk, hook.Is(server.OpReplace)), hook.AnswerWith(http.StatusOK))),
		faults.New("bulk-skips-patch", "Reports a PATCH in a bulk request as done, and changes nothing.",
			hook.When(hook.All(hook.InBulk, hook.Is(server.OpPatch)), hook.AnswerWith(http.StatusOK))),
		faults.New("bulk-skips-delete", "Reports a DELETE in a bulk request as done, and removes nothing.",
			hook.When(hook.All(hook.InBulk, hook.Is(server.OpDelete)), hook.AnswerWith(http.StatusNoContent))),
		faults.New("bulk-skips-checks", "Stores what a bulk request sends without checking for required or unique values.",
			hook.When(hook.InBulk, hook.SkipChecks)),
		faults.New("bulk-accepts-malformed-request", "Takes Operations that is not an array for an empty one.",
			hook.When(hook.Is(server.OpBulk), hook.OnBody(func(_ *server.Call, body server.Object) {
				body["Operations"] = append([]any{}, server.AsList(body["Operations"])...)
			}))),

		faults.New("bulk-ignores-fail-on-errors", "Runs every operation of a bulk request whatever failOnErrors says.",
			hook.OnBulkJob(func(job *server.BulkJob) { job.FailOnErrors = 0 })),
		faults.New("bulk-stops-at-first-error", "Stops a bulk job at its first error, also without failOnErrors.",
			hook.OnBulkJob(func(job *server.BulkJob) { job.FailOnErrors = 1 })),
		faults.New("bulk-takes-fail-on-errors-for-flag", "Stops a bulk job at its first error if failOnErrors is any number.",
			hook.OnBulkJob(func(job *server.BulkJob) { job.FailOnErrors = min(job.FailOnErrors, 1) })),
		faults.New("bulk-allows-one-more-error", "Stops a bulk job one error after failOnErrors is reached.",
			hook.OnBulkJob(func(job *server.BulkJob) { job.Failures = -1 })),
		faults.New("bulk-undoes-on-error", "Removes what a bulk job has created so far when an operation fails.",
			hook.When(hook.InBulk, hook.OnError(func(c *server.Call, _ *server.Error) {
				for _, op := range c.Job.Ops {
					if r := c.Store.ByID[op.ID]; r != nil {
						c.Store.Drop(r)
					}
				}
			}))),
		faults.New("bulk-runs-backwards", "Runs the operations of a bulk request from last to first.",
			hook.OnBulkJob(func(job *server.BulkJob) { slices.Reverse(job.Ops) })),

		faults.New("bulk-ignores-version", "Applies a bulk operation whose version is out of date.",
			hook.When(hook.InBulk, func(c *server.Call) { c.Header.Del("If-Match") })),
		faults.New("bulk-refuses-any-version", "Refuses every bulk operation that has a version.",
			hook.When(func(c *server.Call) bool { return hook.InBulk(c) && c.Header.Get("If-Match") != "" }, hook.RefuseWith(http.StatusPreconditionFailed, ""))),
	}
}

func bulkReferenceFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("bulk-drops-references", "Leaves out members that are given by bulkId.",
			onBulkOps(func(_ []*server.BulkOp, op *server.BulkOp) { delete(op.Data, "members") })),
		faults.New("bulk-drops-references-in-patch", "Leaves out members that a PATCH gives by bulkId.",
			onBulkOps(func(_ []*server.BulkOp, op *server.BulkOp) {
				for _, change := range server.ObjectsIn(op.Data["Operations"]) {
					if change["path"] == "members" {
						change["value"] = []any{}
					}
				}
			})),
		faults.New("bulk-drops-references-in-extensions", "Leaves out a manager who is given by bulkId.",
			onBulkOps(func(_ []*server.BulkOp, op *server.BulkOp) {
				delete(server.AsObject(op.Data[server.EnterpriseURN]), "manager")
			})),
		faults.New("bulk-drops-forward-references", "Leaves out members whose bulkId belongs to a later operation.",
			onBulkOps(func(earlier []*server.BulkOp, op *server.BulkOp) {
				if members := server.AsList(op.Data["members"]); members != nil {
					op.Data["members"] = slices.DeleteFunc(members, func(member any) bool {
						return !slices.ContainsFunc(earlier, func(e *server.BulkOp) bool { return server.AsObject(member)["value"] == server.BulkIDPrefix+e.BulkID })
					})
				}
			})),
		faults.New("bulk-creates-twice", "Creates a group that has references twice, first without its members.",
			hook.When(hook.All(hook.InBulk, hook.Is(server.OpCreate), hook.On("Group")), hook.OnStore(func(c *server.Call, _, next server.Object) {
				if next["members"] != nil {
					c.Store.Insert(c.Kind, c.Store.NewID(), server.Object{"displayName": next["displayName"]})
				}
			}))),
		faults.New("bulk-references-match-by-prefix", "Resolves a member's bulkId to the first one that it starts with.",
			onBulkOps(func(earlier []*server.BulkOp, op *server.BulkOp) {
				for _, member := range server.ObjectsIn(op.Data["members"]) {
					for _, e := range earlier {
						if e.BulkID != "" && strings.HasPrefix(server.AsString(member["value"]), server.BulkIDPrefix+e.BulkID) {
							member["value"] = server.BulkIDPrefix + e.BulkID
						}
					}
				}
			})),
		faults.New("bulk-ignores-references-in-paths", "Reports an operation on a bulkId as done, and changes nothing.",
			onBulkOps(func(_ []*server.BulkOp, op *server.BulkOp) {
				if strings.Contains(op.Path, server.BulkIDPrefix) {
					op.Started, op.Result = true, server.Object{"method": op.Method, "status": "200", "location": op.Path}
				}
			})),
	}
}

func bulkResultFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("bulk-answers-as-request", "Gives a bulk response the URN of a bulk request.",
			hook.When(hook.Is(server.OpBulk), hook.OnOutput(func(_ *server.Call, body server.Object) { body["schemas"] = []any{server.BulkRequestURN} }))),
		faults.New("bulk-echoes-fail-on-errors", "Repeats failOnErrors in a bulk response.",
			hook.When(hook.Is(server.OpBulk), hook.OnOutput(func(c *server.Call, body server.Object) {
				server.Set(body, "failOnErrors", server.Field(c.Body, "failOnErrors"))
			}))),
		faults.New("bulk-failure-fails-request", "Answers 400 to a bulk request in which an operation failed.",
			hook.When(hook.Is(server.OpBulk), hook.OnSuccess(func(c *server.Call, r *server.Response) {
				if slices.ContainsFunc(server.AsList(r.Body["Operations"]), failedResult) {
					*r = *c.Failure(server.BadRequest("", "an operation failed"))
				}
			}))),
		faults.New("bulk-omits-failed-results", "Lists only the operations of a bulk request that succeeded.",
			hook.When(hook.Is(server.OpBulk), hook.OnOutput(func(_ *server.Call, body server.Object) {
				body["Operations"] = slices.DeleteFunc(server.AsList(body["Operations"]), failedResult)
			}))),
		faults.New("bulk-drops-bulk-id", "Leaves bulkId out of bulk results.", onBulkSuccess(func(result server.Object) { delete(result, "bulkId") })),
		faults.New("bulk-results-without-method", "Leaves method out of bulk results.", onBulkSuccess(func(result server.Object) { delete(result, "method") })),
		faults.New("bulk-results-without-location", "Leaves location out of the result of a deletion.",
			onBulkSuccess(func(result server.Object) {
				if result["method"] == http.MethodDelete {
					delete(result, "location")
				}
			})),
		faults.New("bulk-successes-are-200", "Reports every successful bulk operation with 200.", onBulkSuccess(func(result server.Object) { result["status"] = "200" })),
		faults.New("bulk-failures-are-400", "Reports every failed bulk operation with 400.",
			hook.When(hook.InBulk, hook.OnError(func(_ *server.Call, e *server.Error) { e.Status = http.StatusBadRequest }))),
		faults.New("bulk-failures-without-response", "Gives a failed bulk operation a status and no error.",
			onBulkFailure(func(result server.Object) { delete(result, "response") })),
		faults.New("bulk-failures-without-location", "Leaves location out of failed bulk results.",
			onBulkFailure(func(result server.Object) { delete(result, "location") })),
		faults.New("bulk-failures-without-detail", "Does not say why a bulk operation failed.",
			onBulkFailure(func(result server.Object) { delete(server.AsObject(result["response"]), "detail") })),
	}
}

func bulkLimitFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("bulk-ignores-max-operations", "Runs a bulk request that has more operations than maxOperations.",
			server.Hook(func(c *server.Call) { c.Do.MaxOperations = math.MaxInt })),
		faults.New("bulk-limit-off-by-one", "Refuses a bulk request that has exactly maxOperations operations.",
			server.Hook(func(c *server.Call) { c.Do.MaxOperations-- })),
		faults.New("bulk-ignores-max-payload-size", "Runs a bulk request that is larger than maxPayloadSize.",
			server.Hook(func(c *server.Call) { c.Do.MaxPayloadSize = math.MaxInt })),
		faults.New("bulk-limits-are-400", "Refuses a bulk request over a limit with 400.",
			hook.SwapStatus(http.StatusRequestEntityTooLarge, http.StatusBadRequest)),
		faults.New("bulk-limits-unexplained", "Does not say which limit a bulk request is over.",
			hook.OnErrorResponse(func(_ *server.Call, r *server.Response) {
				if r.Status == http.StatusRequestEntityTooLarge {
					delete(r.Body, "detail")
				}
			})),
	}
}

// onBulkOps edits each operation before the job runs, given those that come before it.
func onBulkOps(edit func(earlier []*server.BulkOp, op *server.BulkOp)) server.Hook {
	return hook.OnBulkJob(func(job *server.BulkJob) {
		for i, op := range job.Ops {
			edit(job.Ops[:i], op)
		}
	})
}

func onBulkSuccess(edit func(result server.Object)) server.Hook { return onBulkResults(false, edit) }

func onBulkFailure(edit func(result server.Object)) server.Hook { return onBulkResults(true, edit) }

func onBulkResults(failed bool, edit func(result server.Object)) server.Hook {
	return hook.When(hook.Is(server.OpBulk), hook.OnOutput(func(_ *server.Call, body server.Object) {
		for _, result := range server.ObjectsIn(body["Operations"]) {
			if failedResult(result) == failed {
				edit(result)
			}
		}
	}))
}

func failedResult(result any) bool { return server.AsObject(result)["response"] != nil }

package server

import (
	"cmp"
	"net/http"
	"slices"
	"strconv"
	"strings"
)

const bulkIDPrefix = "bulkId:"

type bulkJob struct {
	ops          []*bulkOp
	failOnErrors int // 0 for no limit
	failures     int
}

type bulkOp struct {
	method, path, bulkID, version string
	data                          object

	started bool
	id      string // of what a POST created, or was promised in a cycle
	result  object // nil until it has run
}

func (c *call) readBulkJob() (*bulkJob, error) {
	if err := c.requireSchema(bulkRequestURN); err != nil {
		return nil, err
	}
	items, ok := field(c.body, "Operations").([]any)
	if !ok || len(objectsIn(items)) != len(items) {
		return nil, badRequest(invalidSyntax, "Operations must be an array of objects")
	}
	if len(items) > c.do.maxOperations {
		return nil, refuse(http.StatusRequestEntityTooLarge, "", "the request has more operations than maxOperations, %d", c.do.maxOperations)
	}
	job := &bulkJob{}
	if job.failOnErrors, ok = wholeNumber(field(c.body, "failOnErrors"), 0); !ok || job.failOnErrors < 0 {
		return nil, badRequest(invalidValue, "failOnErrors must be an integer that is not negative")
	}
	for _, o := range objectsIn(items) {
		job.ops = append(job.ops, &bulkOp{
			method: strings.ToUpper(asString(field(o, "method"))), path: asString(field(o, "path")),
			bulkID: asString(field(o, "bulkId")), version: asString(field(o, "version")), data: asObject(field(o, "data")),
		})
	}
	return job, nil
}

func (j *bulkJob) stopped() bool { return j.failOnErrors > 0 && j.failures >= j.failOnErrors }

// creator returns the POST that a bulkId stands for, or nil.
func (j *bulkJob) creator(bulkID string) *bulkOp {
	for _, op := range j.ops {
		if op.method == http.MethodPost && op.bulkID == bulkID {
			return op
		}
	}
	return nil
}

// promised tells whether id belongs to a creation that is waiting for the current one.
func (j *bulkJob) promised(id string) bool {
	return id != "" && slices.ContainsFunc(j.ops, func(op *bulkOp) bool { return op.id == id && op.result == nil })
}

func (c *call) bulk(job *bulkJob) (*response, error) {
	results := []any{}
	for _, op := range job.ops {
		if c.runBulkOp(job, op); op.result != nil {
			results = append(results, op.result)
		}
	}
	return reply(http.StatusOK, object{"schemas": []any{bulkResponseURN}, "Operations": results}), nil
}

// runBulkOp first runs the creations that op refers to, so references may point forwards.
func (c *call) runBulkOp(job *bulkJob, op *bulkOp) {
	if op.started || job.stopped() {
		return
	}
	op.started = true
	refs := bulkReferences{call: c, job: job}
	path := refs.inPath("/" + strings.TrimPrefix(op.path, "/"))
	data := asObject(refs.inValue("", op.data))
	if !job.stopped() {
		inner := &call{Server: c.Server, method: op.method, origin: c.origin, header: c.header.Clone(), body: data, job: job, reserved: op.id}
		inner.urlPath, inner.rawQuery, _ = strings.Cut(c.dialect.basePath+path, "?")
		inner.header.Del("If-None-Match")
		if inner.header.Del("If-Match"); op.version != "" {
			inner.header.Set("If-Match", op.version)
		}
		inner.prepare()
		job.record(op, inner.outcome(cmp.Or(job.check(op, inner), refs.err)), c.baseURL()+path)
	}
	if op.id != "" && c.store.byID[op.id] == nil { // a promise that was not kept
		c.store.unlink(op.id)
		op.id = ""
	}
}

func (j *bulkJob) check(op *bulkOp, inner *call) error {
	switch {
	case !slices.Contains([]string{http.MethodPost, http.MethodPut, http.MethodPatch, http.MethodDelete}, op.method):
		return badRequest(invalidSyntax, "method must be POST, PUT, PATCH or DELETE, not %q", op.method)
	case op.path == "":
		return badRequest(invalidSyntax, "an operation needs a path")
	case inner.routeErr != nil:
		return inner.routeErr
	case inner.op == opSearch || inner.op == opBulk:
		return badRequest(invalidValue, "%s cannot be part of a bulk request", op.path)
	case op.data == nil && op.method != http.MethodDelete:
		return badRequest(invalidSyntax, "a %s needs an object as its data", op.method)
	case op.method == http.MethodPost && op.bulkID == "":
		return badRequest(invalidValue, "a POST needs a bulkId")
	case op.method == http.MethodPost && j.creator(op.bulkID) != op:
		return badRequest(invalidValue, "the bulkId %q is used twice", op.bulkID)
	}
	return nil
}

func (j *bulkJob) record(op *bulkOp, r *response, url string) {
	op.result = object{"method": op.method, "status": strconv.Itoa(r.status)}
	if op.method == http.MethodPost {
		url = ""
	}
	url = cmp.Or(r.header.Get("Location"), url)
	for name, v := range map[string]string{"bulkId": op.bulkID, "location": url, "version": r.header.Get("ETag")} {
		if v != "" {
			op.result[name] = v
		}
	}
	if r.status >= http.StatusBadRequest {
		j.failures++
		op.result["response"] = r.body
	} else if op.method == http.MethodPost {
		op.id = asString(r.body["id"])
	}
}

// bulkReferences replaces bulkId references with ids, and keeps the first failure.
type bulkReferences struct {
	call *call
	job  *bulkJob
	err  error
}

func (b *bulkReferences) resolve(bulkID string) string {
	op := b.job.creator(bulkID)
	if op == nil {
		b.err = cmp.Or(b.err, badRequest(invalidValue, "no POST in this request has the bulkId %q", bulkID))
		return bulkIDPrefix + bulkID
	}
	b.call.runBulkOp(b.job, op)
	if op.result == nil && op.id == "" && op.started { // a cycle: promise the id now
		op.id = b.call.store.newID()
	}
	if op.id == "" {
		b.err = cmp.Or[error](b.err, refuse(http.StatusConflict, "", "the operation with the bulkId %q created nothing", bulkID))
		return bulkIDPrefix + bulkID
	}
	return op.id
}

// inPath handles references within a URL, or within the filter of a PATCH path.
func (b *bulkReferences) inPath(s string) string {
	before, after, found := strings.Cut(s, bulkIDPrefix)
	if !found {
		return s
	}
	end := strings.IndexAny(after+`"`, `"?`)
	return before + b.resolve(after[:end]) + b.inPath(after[end:])
}

func (b *bulkReferences) inValue(name string, v any) any {
	switch v := v.(type) {
	case object:
		out := make(object, len(v))
		for _, key := range sortedKeys(v) {
			out[key] = b.inValue(strings.ToLower(key), v[key])
		}
		return out
	case []any:
		out := make([]any, len(v))
		for i, item := range v {
			out[i] = b.inValue(name, item)
		}
		return out
	case string:
		if name == "path" || name == "$ref" {
			return b.inPath(v)
		}
		// Elsewhere than in a value, an unknown reference is just text that looks like one.
		if bulkID, ok := strings.CutPrefix(v, bulkIDPrefix); ok && (name == "value" || b.job.creator(bulkID) != nil) {
			return b.resolve(bulkID)
		}
	}
	return v
}

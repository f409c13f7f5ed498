package server

import (
	"cmp"
	"net/http"
	"slices"
	"strconv"
	"strings"
)

// BulkIDPrefix starts a reference to what another operation of the job creates.
const BulkIDPrefix = "bulkId:"

// BulkJob is a bulk request, and how far it has come.
type BulkJob struct {
	Ops          []*BulkOp
	FailOnErrors int // 0 for no limit
	Failures     int
}

// BulkOp is one operation of a job.
type BulkOp struct {
	Method, Path, BulkID, Version string
	Data                          Object

	Started bool
	ID      string // of what a POST created, or was promised in a cycle
	Result  Object // nil until it has run
}

func (c *Call) readBulkJob() (*BulkJob, error) {
	if err := c.requireSchema(BulkRequestURN); err != nil {
		return nil, err
	}
	items, ok := Field(c.Body, "Operations").([]any)
	if !ok || len(ObjectsIn(items)) != len(items) {
		return nil, BadRequest(InvalidSyntax, "Operations must be an array of objects")
	}
	if len(items) > c.Do.MaxOperations {
		return nil, Refuse(http.StatusRequestEntityTooLarge, "", "the request has more operations than maxOperations, %d", c.Do.MaxOperations)
	}
	job := &BulkJob{}
	if job.FailOnErrors, ok = WholeNumber(Field(c.Body, "failOnErrors"), 0); !ok || job.FailOnErrors < 0 {
		return nil, BadRequest(InvalidValue, "failOnErrors must be an integer that is not negative")
	}
	for _, o := range ObjectsIn(items) {
		job.Ops = append(job.Ops, &BulkOp{
			Method: strings.ToUpper(AsString(Field(o, "method"))), Path: AsString(Field(o, "path")),
			BulkID: AsString(Field(o, "bulkId")), Version: AsString(Field(o, "version")), Data: AsObject(Field(o, "data")),
		})
	}
	return job, nil
}

func (j *BulkJob) stopped() bool { return j.FailOnErrors > 0 && j.Failures >= j.FailOnErrors }

// creator returns the POST that a bulkId stands for, or nil.
func (j *BulkJob) creator(bulkID string) *BulkOp {
	for _, op := range j.Ops {
		if op.Method == http.MethodPost && op.BulkID == bulkID {
			return op
		}
	}
	return nil
}

// promised tells whether id belongs to a creation that is waiting for the current one.
func (j *BulkJob) promised(id string) bool {
	return id != "" && slices.ContainsFunc(j.Ops, func(op *BulkOp) bool { return op.ID == id && op.Result == nil })
}

// Bulk runs a job, and lists the results of the operations that ran.
func (c *Call) Bulk(job *BulkJob) (*Response, error) {
	results := []any{}
	for _, op := range job.Ops {
		if c.runBulkOp(job, op); op.Result != nil {
			results = append(results, op.Result)
		}
	}
	return Reply(http.StatusOK, Object{"schemas": []any{BulkResponseURN}, "Operations": results}), nil
}

// runBulkOp first runs the creations that op refers to, so references may point forwards.
func (c *Call) runBulkOp(job *BulkJob, op *BulkOp) {
	if op.Started || job.stopped() {
		return
	}
	op.Started = true
	refs := bulkReferences{call: c, job: job}
	path := refs.inPath("/" + strings.TrimPrefix(op.Path, "/"))
	data := AsObject(refs.inValue("", op.Data))
	if !job.stopped() {
		inner := &Call{Server: c.Server, Method: op.Method, Origin: c.Origin, Header: c.Header.Clone(), Body: data, Job: job, Reserved: op.ID}
		inner.URLPath, inner.RawQuery, _ = strings.Cut(c.Dialect.BasePath+path, "?")
		inner.Header.Del("If-None-Match")
		if inner.Header.Del("If-Match"); op.Version != "" {
			inner.Header.Set("If-Match", op.Version)
		}
		inner.prepare()
		job.record(op, inner.outcome(cmp.Or(job.check(op, inner), refs.err)), c.BaseURL()+path)
	}
	if op.ID != "" && c.Store.ByID[op.ID] == nil { // a promise that was not kept
		c.Store.Unlink(op.ID)
		op.ID = ""
	}
}

func (j *BulkJob) check(op *BulkOp, inner *Call) error {
	switch {
	case !slices.Contains([]string{http.MethodPost, http.MethodPut, http.MethodPatch, http.MethodDelete}, op.Method):
		return BadRequest(InvalidSyntax, "method must be POST, PUT, PATCH or DELETE, not %q", op.Method)
	case op.Path == "":
		return BadRequest(InvalidSyntax, "an operation needs a path")
	case inner.RouteErr != nil:
		return inner.RouteErr
	case inner.Op == OpSearch || inner.Op == OpBulk:
		return BadRequest(InvalidValue, "%s cannot be part of a bulk request", op.Path)
	case op.Data == nil && op.Method != http.MethodDelete:
		return BadRequest(InvalidSyntax, "a %s needs an object as its data", op.Method)
	case op.Method == http.MethodPost && op.BulkID == "":
		return BadRequest(InvalidValue, "a POST needs a bulkId")
	case op.Method == http.MethodPost && j.creator(op.BulkID) != op:
		return BadRequest(InvalidValue, "the bulkId %q is used twice", op.BulkID)
	}
	return nil
}

func (j *BulkJob) record(op *BulkOp, r *Response, url string) {
	op.Result = Object{"method": op.Method, "status": strconv.Itoa(r.Status)}
	if op.Method == http.MethodPost {
		url = ""
	}
	url = cmp.Or(r.Header.Get("Location"), url)
	for name, v := range map[string]string{"bulkId": op.BulkID, "location": url, "version": r.Header.Get("ETag")} {
		if v != "" {
			op.Result[name] = v
		}
	}
	if r.Status >= http.StatusBadRequest {
		j.Failures++
		op.Result["response"] = r.Body
	} else if op.Method == http.MethodPost {
		op.ID = AsString(r.Body["id"])
	}
}

// bulkReferences replaces bulkId references with ids, and keeps the first failure.
type bulkReferences struct {
	call *Call
	job  *BulkJob
	err  error
}

func (b *bulkReferences) resolve(bulkID string) string {
	op := b.job.creator(bulkID)
	if op == nil {
		b.err = cmp.Or(b.err, BadRequest(InvalidValue, "no POST in this request has the bulkId %q", bulkID))
		return BulkIDPrefix + bulkID
	}
	b.call.runBulkOp(b.job, op)
	if op.Result == nil && op.ID == "" && op.Started { // a cycle: promise the id now
		op.ID = b.call.Store.NewID()
	}
	if op.ID == "" {
		b.err = cmp.Or[error](b.err, Refuse(http.StatusConflict, "", "the operation with the bulkId %q created nothing", bulkID))
		return BulkIDPrefix + bulkID
	}
	return op.ID
}

// inPath handles references within a URL, or within the filter of a PATCH path.
func (b *bulkReferences) inPath(s string) string {
	before, after, found := strings.Cut(s, BulkIDPrefix)
	if !found {
		return s
	}
	end := strings.IndexAny(after+`"`, `"?`)
	return before + b.resolve(after[:end]) + b.inPath(after[end:])
}

func (b *bulkReferences) inValue(name string, v any) any {
	switch v := v.(type) {
	case Object:
		out := make(Object, len(v))
		for _, key := range SortedKeys(v) {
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
		if bulkID, ok := strings.CutPrefix(v, BulkIDPrefix); ok && (name == "value" || b.job.creator(bulkID) != nil) {
			return b.resolve(bulkID)
		}
	}
	return v
}

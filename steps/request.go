package steps

import (
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

const patchURN = "urn:ietf:params:scim:api:messages:2.0:PatchOp"

func requestSteps() []Step {
	return []Step{
		{Kind: Action, Phrase: `I read {name}[ with {text}]`, run: onResource(read),
			Meaning: "GETs the resource, with a query if one is given."},
		{Kind: Action, Phrase: `I replace {name} with:`, run: onResource(replaceMerged),
			Meaning: "PUTs what was last sent for the resource, with the JSON merged over it (null removes)."},
		{Kind: Action, Phrase: `I replace {name} with exactly:`, run: onResource(replaceExact),
			Meaning: "PUTs this text and nothing else."},
		{Kind: Action, Phrase: `I replace {name} without {names}`, run: onResource(replaceWithout),
			Meaning: "PUTs what was last sent, without these attributes."},
		{Kind: Action, Phrase: `I put {name} back with:`, run: onResource(putBack),
			Meaning: "Reads the resource and PUTs all of it, id and meta included, with the JSON merged over it."},
		{Kind: Action, Phrase: `I patch {name} with:`, run: onResource(patch),
			Meaning: "PATCHes the resource. An array is the operations of a PatchOp; anything else is sent as the whole body."},
		{Kind: Action, Phrase: `I patch {name} for each of {names} at once with:`, run: onResource(patchAtOnce),
			Meaning: "Sends one PATCH for each name side by side, with ${each.id} set. The response is the first that failed, if any did."},
		{Kind: Action, Phrase: `I delete {name}`, run: onResource(deleteResource),
			Meaning: "DELETEs the resource."},
		{Kind: Action, Phrase: `I send {method} {path}[ with:]`, run: sendRaw,
			Meaning: "Sends any request, to a path below the base URL or a URL on its origin. After a Bulk request, a bulkId is the name of what it created."},
	}
}

// onResource resolves a step's first argument to a resource that exists.
func onResource(run func(*scenario.World, *scenario.Resource, call) error) func(*scenario.World, call) error {
	return func(w *scenario.World, c call) error {
		r, err := w.Resource(c.args[0])
		if err != nil {
			return err
		}
		return run(w, r, c)
	}
}

func read(w *scenario.World, r *scenario.Resource, c call) error {
	query, err := encodeQuery(w, c.args[1])
	if err != nil {
		return err
	}
	plain := query == "" && w.Next.Query == "" && w.Next.Header == nil && w.Next.Credentials == exchange.Configured
	err = w.Act(client.Request{Method: http.MethodGet, Path: r.Path(), Query: query})
	// The next write then needs no read of its own.
	if err == nil && plain && w.Last.Succeeded() && !r.Stale() && !w.Profile.Frozen && w.Settle == 0 && w.MembersQuery == "" {
		r.Known, r.Fresh = w.Last.Body(), true
	}
	return err
}

// change first notes how the resource stands, so that a read-back can show what
// else the write touched.
func change(w *scenario.World, r *scenario.Resource, method, body string) error {
	if !w.SetUp && !w.NeverLooksBack {
		if err := w.Refresh(r); err != nil {
			return err
		}
	}
	r.Written()
	return w.Act(client.Request{Method: method, Path: r.Path(), Body: body})
}

// replace keeps r.Sent only if the server took it.
func replace(w *scenario.World, r *scenario.Resource, build func() (string, error)) error {
	previous := r.Sent
	body, err := build()
	if err == nil {
		err = change(w, r, http.MethodPut, body)
	}
	if err != nil || !w.Last.Succeeded() {
		r.Sent = previous
	}
	return err
}

func replaceMerged(w *scenario.World, r *scenario.Resource, c call) error {
	return replace(w, r, func() (string, error) { return merged(w, r, r.Sent, c.doc) })
}

func merged(w *scenario.World, r *scenario.Resource, base scimjson.Object, doc string) (string, error) {
	changes, err := w.Object(doc)
	if err != nil {
		return "", err
	}
	r.Sent = base
	err = w.Change(r, changes, true)
	return encode(r.Sent), err
}

func replaceExact(w *scenario.World, r *scenario.Resource, c call) error {
	return replace(w, r, func() (string, error) { return exactly(w, r, c.doc) })
}

func replaceWithout(w *scenario.World, r *scenario.Resource, c call) error {
	return replace(w, r, func() (string, error) {
		paths, err := c.expandedNames(w, 1)
		r.Sent = without(r.Sent, paths)
		return encode(r.Sent), err
	})
}

func putBack(w *scenario.World, r *scenario.Resource, c call) error {
	if err := w.Refresh(r); err != nil {
		return err
	}
	current, _ := r.Known.(scimjson.Object)
	for name, value := range r.Sent {
		// A PUT must hold what is required, even if no read shows it.
		if declared := w.Server.Attribute(r.Type, name); declared != nil && declared.Required && !returned(w, r, name) {
			current = scimjson.Merge(scimjson.Object{name: value}, current)
		}
	}
	return replace(w, r, func() (string, error) { return merged(w, r, current, c.doc) })
}

func patch(w *scenario.World, r *scenario.Resource, c call) error {
	body, err := patchBody(w, r, c.doc)
	if err != nil {
		return err
	}
	return change(w, r, http.MethodPatch, body)
}

func patchBody(w *scenario.World, r *scenario.Resource, doc string) (string, error) {
	if !strings.HasPrefix(strings.TrimSpace(doc), "[") {
		return w.Expand(doc, scenario.InJSON)
	}
	operations, err := w.JSON(doc)
	if err != nil {
		return "", err
	}
	if err := w.Touches(r, patchedPaths(r, operations.([]any)), true); err != nil {
		return "", err
	}
	for _, operation := range operations.([]any) {
		w.Writes(r, patchedPath(r, operation), scimjson.Field(operation, "value"))
	}
	return `{"schemas":["` + patchURN + `"],"Operations":` + scimjson.Encode(operations) + "}", nil
}

var valueFilter = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\[.*\]`) })

func patchedPath(r *scenario.Resource, operation any) string {
	return strings.TrimPrefix(valueFilter().ReplaceAllString(scimjson.String(operation, "path"), ""), r.Type.Schema+":")
}

// patchedPaths lists the attributes that operations touch.
func patchedPaths(r *scenario.Resource, operations []any) []string {
	var paths []string
	for _, operation := range operations {
		path := patchedPath(r, operation)
		paths = append(append(paths, path), subject.Paths(path, scimjson.Field(operation, "value"))...)
	}
	return paths
}

func patchAtOnce(w *scenario.World, r *scenario.Resource, c call) error {
	each, err := w.Resources(c.names(1))
	if err != nil {
		return err
	}
	shared := w.Modified(client.Request{Method: http.MethodPatch, Path: r.Path()})
	requests := slices.Repeat([]client.Request{shared}, len(each))
	for i, other := range each {
		w.Remember("each", scimjson.Merge(other.Sent, scimjson.Object{"id": other.ID}))
		if requests[i].Body, err = patchBody(w, r, c.doc); err != nil {
			return err
		}
	}
	if err := w.Refresh(r); err != nil {
		return err
	}
	answers, err := w.SendAll(requests, min(max(len(requests), 1), 32))
	if err != nil || len(answers) == 0 {
		return err
	}
	failed := slices.IndexFunc(answers, func(e *exchange.Exchange) bool { return !e.Succeeded() })
	w.Last, w.Pages, w.Repeat = answers[max(failed, 0)], answers, nil
	r.Written()
	return nil
}

func deleteResource(w *scenario.World, r *scenario.Resource, _ call) error {
	err := w.Act(client.Request{Method: http.MethodDelete, Path: r.Path()})
	r.Deleted = r.Deleted || (err == nil && w.Last.Succeeded())
	return err
}

func sendRaw(w *scenario.World, c call) (err error) {
	request := client.Request{Method: c.args[0]}
	path, query, _ := strings.Cut(c.args[1], "?")
	if request.Path, err = expandPath(w, path); err != nil {
		return err
	}
	if request.Query, err = encodeQuery(w, query); err != nil {
		return err
	}
	if request.Body, err = w.Expand(c.doc, scenario.InJSON); err != nil {
		return err
	}
	if err := w.Act(request); err != nil || w.Last.Reads() {
		return err
	}
	for _, r := range w.All() {
		r.Written()
		adopt(w.Last, r)
	}
	return nil
}

// expandPath escapes each variable, except one that starts the path and so is a URL.
func expandPath(w *scenario.World, path string) (string, error) {
	end := 0
	if strings.HasPrefix(path, "${") {
		end = strings.IndexByte(path, '}') + 1
	}
	start, err := w.Expand(path[:end], scenario.AsText)
	if err != nil {
		return "", err
	}
	rest, err := w.Expand(path[end:], scenario.InPath)
	if end > 0 {
		start = resolve(w.Base, start)
	}
	return start + rest, err
}

// resolve completes a URI that is relative to the origin, or to the base URL (RFC 7643 §2.3.7).
func resolve(base *client.Base, uri string) string {
	root, rootErr := url.Parse(base.Root() + "/")
	reference, err := url.Parse(uri)
	if rootErr != nil || err != nil || reference.IsAbs() {
		return uri
	}
	whole := root.ResolveReference(reference).String()
	if strings.HasPrefix(reference.Path, "/") && reference.Host == "" && !strings.HasPrefix(whole, root.String()) {
		return uri // a path below the base URL, as a step would write it
	}
	return whole
}

// adopt gives its id to a resource from ${new …} that a raw request created.
func adopt(e *exchange.Exchange, r *scenario.Resource) {
	if r.ID != "" {
		return
	}
	if e.Creates() && strings.Contains(e.RequestBody, scimjson.Encode(r.Sent)) {
		r.Created(e)
	}
	for _, operation := range scimjson.List(e.Body(), "Operations") {
		if scimjson.String(operation, "bulkId") == r.Name && strings.EqualFold(scimjson.String(operation, "method"), http.MethodPost) {
			r.ID = exchange.IDIn(scimjson.String(operation, "location"))
		}
	}
}

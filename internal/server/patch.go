package server

import (
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server/filter"
)

// A patchOp is one operation as the client sent it.
type patchOp struct {
	op, path string
	value    any
	hasValue bool // a null value differs from none
}

// is compares the operation's name in any case, since Entra ID capitalises it.
func (o patchOp) is(name string) bool { return strings.EqualFold(o.op, name) }

func (c *call) modify(r *resource) (*response, error) {
	ops, err := c.readPatch()
	if err != nil {
		return nil, err
	}
	doc := c.document(r)
	if err := c.do.patchAll(c, doc, ops); err != nil {
		return nil, err
	}
	if r, err = c.do.write(c, r, doc); err != nil {
		return nil, err
	}
	if c.do.quietPatch && !c.params.Has("attributes") && !c.params.Has("excludedAttributes") {
		return c.headersOnly(http.StatusNoContent, r), nil
	}
	return c.show(http.StatusOK, r), nil
}

func (c *call) readPatch() ([]patchOp, error) {
	if err := c.requireSchema(patchURN); err != nil {
		return nil, err
	}
	var ops []patchOp
	for _, item := range asList(field(c.body, "Operations")) {
		o := asObject(item)
		op := patchOp{op: asString(field(o, "op"))}
		op.value, op.hasValue = lookup(o, "value")
		if path := field(o, "path"); path != nil {
			var ok bool
			if op.path, ok = path.(string); !ok {
				return nil, badRequest(invalidPath, "path must be a string")
			}
		}
		ops = append(ops, op)
	}
	if ops == nil {
		return nil, badRequest(invalidSyntax, "Operations must be an array of one or more operations")
	}
	return ops, nil
}

// patchAll edits doc, a copy of the resource, so a failure leaves the stored one as it was.
func (c *call) patchAll(doc object, ops []patchOp) error {
	for _, op := range ops {
		if err := c.do.patch(c, doc, op); err != nil {
			return err
		}
	}
	return nil
}

func (c *call) patch(doc object, op patchOp) error {
	switch {
	case !op.is("add") && !op.is("replace") && !op.is("remove"):
		return badRequest(invalidSyntax, "op must be add, replace or remove, not %q", op.op)
	case op.is("remove") && op.path == "":
		return badRequest(noTarget, "remove needs a path")
	case !op.is("remove") && !op.hasValue:
		return badRequest(invalidValue, "%s needs a value", op.op)
	case op.path == "" || !op.is("remove") && strings.EqualFold(op.path, c.kind.root.name):
		return c.patchWithoutPath(doc, op)
	}
	return c.patchPath(doc, op)
}

// patchWithoutPath takes each key as a path, which admits the dotted and URN keys of Entra ID.
func (c *call) patchWithoutPath(doc object, op patchOp) error {
	values, ok := op.value.(object)
	if !ok {
		return badRequest(invalidValue, "without a path, the value must be an object of attributes")
	}
	for _, key := range sortedKeys(values) {
		if a := c.kind.root.sub(key); a != nil && echoed(a, doc, values[key]) {
			continue
		}
		if key == "" {
			return badRequest(invalidPath, "an attribute name cannot be empty")
		}
		if err := c.patch(doc, patchOp{op.op, key, values[key], true}); err != nil {
			return err
		}
	}
	return nil
}

// echoed tells whether a client is only sending back what it read, as Okta does with id.
func echoed(a *attribute, doc object, v any) bool {
	if a.name == "schemas" || a.name == "meta" {
		return true
	}
	return a.mutability == readOnly && (a.equal(doc[a.name], v) || doc[a.name] == nil && unassigned(v))
}

func (c *call) patchPath(doc object, op patchOp) error {
	e, path, err := c.resolveEdit(op)
	if err != nil {
		return err
	}
	if path[0].name != "schemas" {
		return e.apply(doc, path)
	}
	// Taking an extension out of schemas takes its attributes with it.
	doc["schemas"] = schemasOf(c.kind, doc)
	if err := e.apply(doc, path); err != nil {
		return err
	}
	if !containsFold(asList(doc["schemas"]), c.kind.root.name) {
		return badRequest(mutability, "schemas must keep %q", c.kind.root.name)
	}
	for _, extension := range c.kind.extensions() {
		if !containsFold(asList(doc["schemas"]), extension.name) {
			if err := assign(doc, extension, nil); err != nil {
				return err
			}
		}
	}
	return nil
}

func (c *call) resolveEdit(op patchOp) (*edit, attrPath, error) {
	parsed, err := filter.ParsePath(op.path)
	if errors.Is(err, filter.ErrPath) {
		return nil, nil, badRequest(invalidPath, "%v", err)
	} else if err != nil {
		return nil, nil, badRequest(invalidFilter, "the filter in the path is malformed: %v", err)
	}
	path := c.kind.resolve(parsed.Attr)
	if path == nil {
		return nil, nil, badRequest(invalidPath, "a %s has no attribute %q", c.kind.name, parsed.Attr)
	}
	e := &edit{call: c, patchOp: op, where: parsed.Where}
	if parsed.Where != nil {
		if e.filtered = path.last(); !e.filtered.multi && e.filtered.typ != complexType {
			return nil, nil, badRequest(invalidPath, "%s has no entries to select from", e.filtered.name)
		}
		if e.selects, err = c.compileForEntries(parsed.Where, e.filtered); err != nil {
			return nil, nil, err
		}
	}
	if parsed.Sub != "" {
		sub := path.last().sub(parsed.Sub)
		if sub == nil {
			return nil, nil, badRequest(invalidPath, "%s has no sub-attribute %q", path.last().name, parsed.Sub)
		}
		path = append(path, sub)
	}
	if slices.ContainsFunc(path, func(a *attribute) bool { return a.mutability == readOnly }) {
		return nil, nil, badRequest(mutability, "%s is read-only", op.path)
	}
	return e, path, nil
}

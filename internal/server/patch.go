package server

import (
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server/filter"
)

// A PatchOp is one operation as the client sent it.
type PatchOp struct {
	Op, Path string
	Value    any
	HasValue bool // a null value differs from none
}

// Is compares the operation's name in any case, since Entra ID capitalises it.
func (o PatchOp) Is(name string) bool { return strings.EqualFold(o.Op, name) }

func (c *Call) modify(r *Resource) (*Response, error) {
	ops, err := c.readPatch()
	if err != nil {
		return nil, err
	}
	doc := c.document(r)
	if err := c.Do.PatchAll(c, doc, ops); err != nil {
		return nil, err
	}
	if r, err = c.Do.Write(c, r, doc); err != nil {
		return nil, err
	}
	if c.Do.QuietPatch && !c.Params.Has("attributes") && !c.Params.Has("excludedAttributes") {
		return c.headersOnly(http.StatusNoContent, r), nil
	}
	return c.Show(http.StatusOK, r), nil
}

func (c *Call) readPatch() ([]PatchOp, error) {
	if err := c.requireSchema(PatchURN); err != nil {
		return nil, err
	}
	var ops []PatchOp
	for _, item := range AsList(Field(c.Body, "Operations")) {
		o := AsObject(item)
		op := PatchOp{Op: AsString(Field(o, "op"))}
		op.Value, op.HasValue = lookup(o, "value")
		if path := Field(o, "path"); path != nil {
			var ok bool
			if op.Path, ok = path.(string); !ok {
				return nil, BadRequest(InvalidPath, "path must be a string")
			}
		}
		ops = append(ops, op)
	}
	if ops == nil {
		return nil, BadRequest(InvalidSyntax, "Operations must be an array of one or more operations")
	}
	return ops, nil
}

// PatchAll edits doc, a copy of the resource, so a failure leaves the stored one as it was.
func (c *Call) PatchAll(doc Object, ops []PatchOp) error {
	for _, op := range ops {
		if err := c.Do.Patch(c, doc, op); err != nil {
			return err
		}
	}
	return nil
}

// Patch applies one operation to doc.
func (c *Call) Patch(doc Object, op PatchOp) error {
	switch {
	case !op.Is("add") && !op.Is("replace") && !op.Is("remove"):
		return BadRequest(InvalidSyntax, "op must be add, replace or remove, not %q", op.Op)
	case op.Is("remove") && op.Path == "":
		return BadRequest(NoTarget, "remove needs a path")
	case !op.Is("remove") && !op.HasValue:
		return BadRequest(InvalidValue, "%s needs a value", op.Op)
	case op.Path == "" || !op.Is("remove") && strings.EqualFold(op.Path, c.Kind.Root.Name):
		return c.patchWithoutPath(doc, op)
	}
	return c.patchPath(doc, op)
}

// patchWithoutPath takes each key as a path, which admits the dotted and URN keys of Entra ID.
func (c *Call) patchWithoutPath(doc Object, op PatchOp) error {
	values, ok := op.Value.(Object)
	if !ok {
		return BadRequest(InvalidValue, "without a path, the value must be an object of attributes")
	}
	for _, key := range SortedKeys(values) {
		if a := c.Kind.Root.Sub(key); a != nil && echoed(a, doc, values[key]) {
			continue
		}
		if key == "" {
			return BadRequest(InvalidPath, "an attribute name cannot be empty")
		}
		if err := c.Patch(doc, PatchOp{op.Op, key, values[key], true}); err != nil {
			return err
		}
	}
	return nil
}

// echoed tells whether a client is only sending back what it read, as Okta does with id.
func echoed(a *Attribute, doc Object, v any) bool {
	if a.Name == "schemas" || a.Name == "meta" {
		return true
	}
	return a.Mutability == ReadOnly && (a.Equal(doc[a.Name], v) || doc[a.Name] == nil && Unassigned(v))
}

func (c *Call) patchPath(doc Object, op PatchOp) error {
	e, path, err := c.ResolveEdit(op)
	if err != nil {
		return err
	}
	if path[0].Name != "schemas" {
		return e.Apply(doc, path)
	}
	// Taking an extension out of schemas takes its attributes with it.
	doc["schemas"] = schemasOf(c.Kind, doc)
	if err := e.Apply(doc, path); err != nil {
		return err
	}
	if !ContainsFold(AsList(doc["schemas"]), c.Kind.Root.Name) {
		return BadRequest(Mutability, "schemas must keep %q", c.Kind.Root.Name)
	}
	for _, extension := range c.Kind.Extensions() {
		if !ContainsFold(AsList(doc["schemas"]), extension.Name) {
			if err := assign(doc, extension, nil); err != nil {
				return err
			}
		}
	}
	return nil
}

// ResolveEdit finds what the path of an operation names, and compiles its filter.
func (c *Call) ResolveEdit(op PatchOp) (*Edit, AttrPath, error) {
	parsed, err := filter.ParsePath(op.Path)
	if errors.Is(err, filter.ErrPath) {
		return nil, nil, BadRequest(InvalidPath, "%v", err)
	} else if err != nil {
		return nil, nil, BadRequest(InvalidFilter, "the filter in the path is malformed: %v", err)
	}
	path := c.Kind.Resolve(parsed.Attr)
	if path == nil {
		return nil, nil, BadRequest(InvalidPath, "a %s has no attribute %q", c.Kind.Name, parsed.Attr)
	}
	e := &Edit{Call: c, PatchOp: op, Where: parsed.Where}
	if parsed.Where != nil {
		if e.Filtered = path.Last(); !e.Filtered.Multi && e.Filtered.Type != ComplexType {
			return nil, nil, BadRequest(InvalidPath, "%s has no entries to select from", e.Filtered.Name)
		}
		if e.Selects, err = c.CompileForEntries(parsed.Where, e.Filtered); err != nil {
			return nil, nil, err
		}
	}
	if parsed.Sub != "" {
		sub := path.Last().Sub(parsed.Sub)
		if sub == nil {
			return nil, nil, BadRequest(InvalidPath, "%s has no sub-attribute %q", path.Last().Name, parsed.Sub)
		}
		path = append(path, sub)
	}
	if slices.ContainsFunc(path, func(a *Attribute) bool { return a.Mutability == ReadOnly }) {
		return nil, nil, BadRequest(Mutability, "%s is read-only", op.Path)
	}
	return e, path, nil
}

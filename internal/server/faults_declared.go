package server

import (
	"encoding/json"
	"net/http"
	"slices"
	"strings"
)

// enforceCustom alters, for the engine alone, the top-level attributes of the custom
// extension and resource type that meet a condition.
func enforceCustom(applies func(*attribute) bool, traits ...trait) setup {
	return func(s *Server) {
		for _, t := range s.enforced {
			for _, schema := range append(t.extensions(), t.root) {
				for _, a := range schema.subs {
					if (schema.name == workplaceURN || schema.name == deviceURN) && !a.common && applies(a) {
						for _, apply := range traits {
							apply(a)
						}
					}
				}
			}
		}
	}
}

func customTypeFaults() []Fault {
	return []Fault{
		fault("declares-wrong-plurality", "Declares in /Schemas that a user has several displayNames.", declare("User", "displayName", multiValued)),
		fault("declares-wrong-type", "Declares in /Schemas that active is a string.",
			declare("User", "active", func(a *attribute) { a.typ = stringType })),
		fault("returns-undeclared-attribute", "Shows a column of its own that /Schemas does not declare.",
			onRender(func(_ *call, _ *resource, shown object) { shown["tenantKey"] = "main" })),
		fault("schemas-omit-custom-extension", "Leaves an extension that /ResourceTypes names out of /Schemas.",
			when(is(opSchemas), onOutput(func(_ *call, body object) {
				if schemas := asList(body["Resources"]); schemas != nil {
					schemas = slices.DeleteFunc(slices.Clone(schemas), func(s any) bool { return asObject(s)["id"] == workplaceURN })
					body["Resources"], body["totalResults"], body["itemsPerPage"] = schemas, len(schemas), len(schemas)
				}
			}))),
		fault("custom-type-not-stored", "Answers the POST of a custom resource with 201, and cannot find it afterwards.",
			when(all(on("Device"), is(opGet)), refuseWith(http.StatusNotFound, ""))),
		fault("custom-type-survives-delete", "Answers the DELETE of a custom resource with 204, and keeps it.",
			when(on("Device"), onDelete(func(*call, *resource) error { return nil }))),
		fault("custom-type-drops-external-id", "Does not store the externalId of a custom resource.",
			when(on("Device"), onStore(func(_ *call, _, next object) { delete(next, "externalId") }))),
		fault("custom-decimals-truncated", "Cuts the fraction off a decimal.",
			aroundValue(func(a *attribute, v any, next func(any) (any, error)) (any, error) {
				if n, ok := v.(json.Number); ok && a.typ == decimalType {
					whole, _, _ := strings.Cut(n.String(), ".")
					v = json.Number(whole)
				}
				return next(v)
			})),
		fault("custom-text-lower-cased", "Stores custom text in lower case, even where it is declared case-exact.",
			aroundValue(func(a *attribute, v any, next func(any) (any, error)) (any, error) {
				if s, ok := v.(string); ok && (a.name == "badgeCode" || a.name == "release") {
					v = strings.ToLower(s)
				}
				return next(v)
			})),
		fault("put-ignores-custom-attributes", "Keeps custom attributes as they were on PUT.",
			when(is(opReplace), onStore(func(_ *call, old, next object) {
				next[workplaceURN], next["tags"] = old[workplaceURN], old["tags"]
			}))),
		fault("custom-values-must-differ", "Refuses a repeated value of custom attributes that it does not declare unique.",
			enforceCustom(func(a *attribute) bool { return a.name == "skills" || a.name == "tags" }, unique)),
	}
}

// isUncommon holds for what a server written for one identity provider would not have mapped.
func (c *call) isUncommon(name string) bool {
	path := c.kind.resolve(name)
	if path == nil || path[0].common {
		return false
	}
	mapped := []string{"userName", "name", "displayName", "title", "active", "password", "emails", "addresses", "members", "groups",
		"employeeNumber", "department", "manager"}
	return c.kind.name == "Device" || !slices.ContainsFunc(path, func(a *attribute) bool { return slices.Contains(mapped, a.name) })
}

// onUncommonCompare decides the comparisons of the attributes that isUncommon holds for.
func onUncommonCompare(decide func(comparison) bool) hook {
	return func(c *call) {
		if c.kind == nil {
			return
		}
		uncommon := map[*attribute]bool{}
		var walk func(prefix string, parent *attribute)
		walk = func(prefix string, parent *attribute) {
			for _, a := range parent.subs {
				uncommon[a] = c.isUncommon(prefix + a.name)
				if a.isSchema() {
					walk(a.name+":", a)
				} else {
					walk(prefix+a.name+".", a)
				}
			}
		}
		walk("", c.kind.root)
		onCompare(func(x comparison) bool {
			if uncommon[x.attr] {
				return decide(x)
			}
			return x.holds()
		})(c)
	}
}

func uncommonAttributeFaults() []Fault {
	uncommon := func(c *call, _ object, op patchOp) bool { return c.isUncommon(op.path) }
	retyped := func(x comparison, alter trait) bool {
		a := *x.attr
		alter(&a)
		x.attr = &a
		return x.holds()
	}
	return []Fault{
		fault("patch-knows-few-attributes", "Passes over a PATCH of any but the most common attributes.", skipOps(uncommon)),
		fault("patch-cannot-remove-uncommon-attributes", "Passes over the removal of any but the most common attributes.", skipOps(opIs("remove"), uncommon)),
		fault("filter-knows-few-attributes", "Finds nothing by any but the most common attributes.",
			onUncommonCompare(func(comparison) bool { return false })),
		fault("filter-ignores-uncommon-attributes", "Takes any value of an uncommon attribute for a match.",
			onUncommonCompare(func(x comparison) bool { return x.have != nil })),
		fault("uncommon-filters-heed-case", "Compares uncommon attributes in exact case, whatever it declares.",
			onUncommonCompare(func(x comparison) bool { return retyped(x, caseExact) })),
		fault("custom-filters-ignore-case", "Compares custom attributes in any case, whatever it declares.",
			enforceCustom(func(a *attribute) bool { return a.caseExact }, func(a *attribute) { a.caseExact = false })),
		fault("numbers-compared-as-text", "Compares numbers as text in a filter, so that 10 is less than 9.",
			onCompare(func(x comparison) bool {
				have, isNumber := x.have.(json.Number)
				if want, ok := x.want.(json.Number); ok && isNumber {
					x.have, x.want = have.String(), want.String()
					return retyped(x, func(a *attribute) { a.typ = stringType })
				}
				return x.holds()
			})),
		fault("numbers-sorted-as-text", "Sorts numbers as text, so that 10 comes before 9.", onSortKey(func(r *resource, by string, key sortKey) sortKey {
			if path := r.kind.resolve(by); path != nil && (path.last().typ == integerType || path.last().typ == decimalType) {
				key.Text, _ = json.Marshal(key.Number) // a stored number is finite
				key.Number = 0
			}
			return key
		})),
	}
}

func characteristicFaults() []Fault {
	withMutability := func(how string) func(*attribute) bool { return func(a *attribute) bool { return a.mutability == how } }
	withReturned := func(when string) func(*attribute) bool { return func(a *attribute) bool { return a.returned == when } }
	return []Fault{
		fault("custom-required-not-enforced", "Stores a custom resource without an attribute that it declares required.",
			enforceCustom(func(a *attribute) bool { return a.required }, notRequired)),
		fault("custom-types-unchecked", "Stores text in custom attributes that it declares to be numbers or times.",
			aroundValue(func(a *attribute, v any, next func(any) (any, error)) (any, error) {
				if _, isText := v.(string); isText && (a.typ == integerType || a.typ == decimalType || a.typ == dateTimeType) {
					return v, nil
				}
				return next(v)
			})),
		fault("declared-uniqueness-not-enforced", "Lets resources share any value that it declares unique, userName aside.",
			enforceCustom(func(a *attribute) bool { return a.unique }, notUnique),
			enforce("Group", "displayName", notUnique)),
		fault("immutable-not-enforced", "Lets clients change attributes that it declares immutable.",
			enforceCustom(withMutability(immutable), mutable(readWrite))),
		fault("immutable-change-ignored", "Answers a PUT that changes an immutable attribute with 200, and keeps the old value.",
			onImmutableInPut(func(sent object, name string, _ any) error {
				delete(sent, name)
				return nil
			})),
		fault("put-refuses-same-immutable", "Refuses a PUT that repeats the value of an immutable attribute.",
			onImmutableInPut(func(_ object, name string, stored any) error {
				if stored != nil {
					return badRequest(mutability, "%s is immutable", name)
				}
				return nil
			})),
		fault("immutable-only-on-create", "Sets an immutable attribute only on POST, and passes over a first value that comes later.",
			onImmutableInPut(func(sent object, name string, stored any) error {
				if stored == nil {
					delete(sent, name)
				}
				return nil
			}),
			skipOps(opTargets(func(a *attribute, current any) bool { return a.mutability == immutable && current == nil }))),
		fault("custom-read-only-writable", "Lets clients set custom attributes that it declares read-only.",
			enforceCustom(withMutability(readOnly), mutable(readWrite))),
		fault("custom-secret-returned-when-asked", "Shows a custom attribute that it declares never returned, if a client asks for it.",
			enforceCustom(withReturned(never), mutable(readWrite), returned(onRequest))),
		fault("request-attributes-always-returned", "Shows attributes that it declares returned on request without being asked.",
			enforceCustom(withReturned(onRequest), returned(byDefault))),
		fault("request-attributes-never-returned", "Never shows attributes that it declares returned on request.",
			enforceCustom(withReturned(onRequest), returned(never))),
		fault("custom-always-attribute-optional", "Leaves out a custom attribute that it declares always returned, unless it is asked for.",
			enforceCustom(withReturned(always), returned(byDefault))),
	}
}

// onImmutableInPut visits each immutable attribute that a PUT holds, in the object that holds it.
func onImmutableInPut(visit func(sent object, name string, stored any) error) hook {
	var walk func(parent *attribute, sent, stored object) error
	walk = func(parent *attribute, sent, stored object) (err error) {
		for _, a := range parent.subs {
			switch {
			case err != nil || sent[a.name] == nil:
			case a.isSchema():
				err = walk(a, asObject(sent[a.name]), asObject(stored[a.name]))
			case a.mutability == immutable:
				err = visit(sent, a.name, stored[a.name])
			}
		}
		return err
	}
	return when(is(opReplace), refuseIf(func(c *call) error {
		if r := c.target(); r != nil {
			return walk(c.kind.root, c.body, r.attrs)
		}
		return nil
	}))
}

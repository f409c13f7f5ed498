package resource

import (
	"encoding/json"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(customTypeFaults, uncommonAttributeFaults, characteristicFaults) }

func customTypeFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("declares-wrong-plurality", "Declares in /Schemas that a user has several displayNames.", hook.Declare("User", "displayName", server.MultiValued)),
		faults.New("declares-wrong-type", "Declares in /Schemas that active is a string.",
			hook.Declare("User", "active", func(a *server.Attribute) { a.Type = server.StringType })),
		faults.New("returns-undeclared-attribute", "Shows a column of its own that /Schemas does not declare.",
			hook.OnRender(func(_ *server.Call, _ *server.Resource, shown server.Object) { shown["tenantKey"] = "main" })),
		faults.New("schemas-omit-custom-extension", "Leaves an extension that /ResourceTypes names out of /Schemas.",
			hook.When(hook.Is(server.OpSchemas), hook.OnOutput(func(_ *server.Call, body server.Object) {
				if schemas := server.AsList(body["Resources"]); schemas != nil {
					schemas = slices.DeleteFunc(slices.Clone(schemas), func(s any) bool { return server.AsObject(s)["id"] == server.WorkplaceURN })
					body["Resources"], body["totalResults"], body["itemsPerPage"] = schemas, len(schemas), len(schemas)
				}
			}))),
		faults.New("custom-type-not-stored", "Answers the POST of a custom resource with 201, and cannot find it afterwards.",
			hook.When(hook.All(hook.On("Device"), hook.Is(server.OpGet)), hook.RefuseWith(http.StatusNotFound, ""))),
		faults.New("custom-type-survives-delete", "Answers the DELETE of a custom resource with 204, and keeps it.",
			hook.When(hook.On("Device"), hook.OnDelete(func(*server.Call, *server.Resource) error { return nil }))),
		faults.New("custom-type-drops-external-id", "Does not store the externalId of a custom resource.",
			hook.When(hook.On("Device"), hook.OnStore(func(_ *server.Call, _, next server.Object) { delete(next, "externalId") }))),
		faults.New("custom-decimals-truncated", "Cuts the fraction off a decimal.",
			hook.AroundValue(func(a *server.Attribute, v any, next func(any) (any, error)) (any, error) {
				if n, ok := v.(json.Number); ok && a.Type == server.DecimalType {
					whole, _, _ := strings.Cut(n.String(), ".")
					v = json.Number(whole)
				}
				return next(v)
			})),
		faults.New("custom-text-lower-cased", "Stores custom text in lower case, even where it is declared case-exact.",
			hook.AroundValue(func(a *server.Attribute, v any, next func(any) (any, error)) (any, error) {
				if s, ok := v.(string); ok && (a.Name == "badgeCode" || a.Name == "release") {
					v = strings.ToLower(s)
				}
				return next(v)
			})),
		faults.New("put-ignores-custom-attributes", "Keeps custom attributes as they were on PUT.",
			hook.When(hook.Is(server.OpReplace), hook.OnStore(func(_ *server.Call, old, next server.Object) {
				next[server.WorkplaceURN], next["tags"] = old[server.WorkplaceURN], old["tags"]
			}))),
		faults.New("custom-values-must-differ", "Refuses a repeated value of custom attributes that it does not declare unique.",
			enforceCustom(func(a *server.Attribute) bool { return a.Name == "skills" || a.Name == "tags" }, server.Unique)),
	}
}

func uncommonAttributeFaults() []faults.Fault {
	uncommon := func(c *server.Call, _ server.Object, op server.PatchOp) bool { return isUncommon(c, op.Path) }
	retyped := func(x server.Comparison, alter server.Trait) bool {
		a := *x.Attr
		alter(&a)
		x.Attr = &a
		return x.Holds()
	}
	return []faults.Fault{
		faults.New("patch-knows-few-attributes", "Passes over a PATCH of any but the most common attributes.", hook.SkipOps(uncommon)),
		faults.New("patch-cannot-remove-uncommon-attributes", "Passes over the removal of any but the most common attributes.", hook.SkipOps(hook.OpIs("remove"), uncommon)),
		faults.New("filter-knows-few-attributes", "Finds nothing by any but the most common attributes.",
			onUncommonCompare(func(server.Comparison) bool { return false })),
		faults.New("filter-ignores-uncommon-attributes", "Takes any value of an uncommon attribute for a match.",
			onUncommonCompare(func(x server.Comparison) bool { return x.Have != nil })),
		faults.New("uncommon-filters-heed-case", "Compares uncommon attributes in exact case, whatever it declares.",
			onUncommonCompare(func(x server.Comparison) bool { return retyped(x, server.CaseExact) })),
		faults.New("custom-filters-ignore-case", "Compares custom attributes in any case, whatever it declares.",
			enforceCustom(func(a *server.Attribute) bool { return a.CaseExact }, func(a *server.Attribute) { a.CaseExact = false })),
		faults.New("numbers-compared-as-text", "Compares numbers as text in a filter, so that 10 is less than 9.",
			hook.OnCompare(func(x server.Comparison) bool {
				have, isNumber := x.Have.(json.Number)
				if want, ok := x.Want.(json.Number); ok && isNumber {
					x.Have, x.Want = have.String(), want.String()
					return retyped(x, func(a *server.Attribute) { a.Type = server.StringType })
				}
				return x.Holds()
			})),
		faults.New("numbers-sorted-as-text", "Sorts numbers as text, so that 10 comes before 9.", hook.OnSortKey(func(r *server.Resource, by string, key server.SortKey) server.SortKey {
			if path := r.Kind.Resolve(by); path != nil && (path.Last().Type == server.IntegerType || path.Last().Type == server.DecimalType) {
				key.Text, _ = json.Marshal(key.Number) // a stored number is finite
				key.Number = 0
			}
			return key
		})),
	}
}

func characteristicFaults() []faults.Fault {
	withMutability := func(how string) func(*server.Attribute) bool {
		return func(a *server.Attribute) bool { return a.Mutability == how }
	}
	withReturned := func(when string) func(*server.Attribute) bool {
		return func(a *server.Attribute) bool { return a.Returned == when }
	}
	return []faults.Fault{
		faults.New("custom-required-not-enforced", "Stores a custom resource without an attribute that it declares required.",
			enforceCustom(func(a *server.Attribute) bool { return a.Required }, hook.NotRequired)),
		faults.New("custom-types-unchecked", "Stores text in custom attributes that it declares to be numbers or times.",
			hook.AroundValue(func(a *server.Attribute, v any, next func(any) (any, error)) (any, error) {
				if _, isText := v.(string); isText && (a.Type == server.IntegerType || a.Type == server.DecimalType || a.Type == server.DateTimeType) {
					return v, nil
				}
				return next(v)
			})),
		faults.New("declared-uniqueness-not-enforced", "Lets resources share any value that it declares unique, userName aside.",
			enforceCustom(func(a *server.Attribute) bool { return a.Unique }, hook.NotUnique),
			hook.Enforce("Group", "displayName", hook.NotUnique)),
		faults.New("immutable-not-enforced", "Lets clients change attributes that it declares immutable.",
			enforceCustom(withMutability(server.Immutable), server.Mutable(server.ReadWrite))),
		faults.New("immutable-change-ignored", "Answers a PUT that changes an immutable attribute with 200, and keeps the old value.",
			onImmutableInPut(func(sent server.Object, name string, _ any) error {
				delete(sent, name)
				return nil
			})),
		faults.New("put-refuses-same-immutable", "Refuses a PUT that repeats the value of an immutable attribute.",
			onImmutableInPut(func(_ server.Object, name string, stored any) error {
				if stored != nil {
					return server.BadRequest(server.Mutability, "%s is immutable", name)
				}
				return nil
			})),
		faults.New("immutable-only-on-create", "Sets an immutable attribute only on POST, and passes over a first value that comes later.",
			onImmutableInPut(func(sent server.Object, name string, stored any) error {
				if stored == nil {
					delete(sent, name)
				}
				return nil
			}),
			hook.SkipOps(hook.OpTargets(func(a *server.Attribute, current any) bool { return a.Mutability == server.Immutable && current == nil }))),
		faults.New("custom-read-only-writable", "Lets clients set custom attributes that it declares read-only.",
			enforceCustom(withMutability(server.ReadOnly), server.Mutable(server.ReadWrite))),
		faults.New("custom-secret-returned-when-asked", "Shows a custom attribute that it declares never returned, if a client asks for it.",
			enforceCustom(withReturned(server.Never), server.Mutable(server.ReadWrite), server.Returned(server.OnRequest))),
		faults.New("request-attributes-always-returned", "Shows attributes that it declares returned on request without being asked.",
			enforceCustom(withReturned(server.OnRequest), server.Returned(server.ByDefault))),
		faults.New("request-attributes-never-returned", "Never shows attributes that it declares returned on request.",
			enforceCustom(withReturned(server.OnRequest), server.Returned(server.Never))),
		faults.New("custom-always-attribute-optional", "Leaves out a custom attribute that it declares always returned, unless it is asked for.",
			enforceCustom(withReturned(server.Always), server.Returned(server.ByDefault))),
	}
}

// enforceCustom alters, for the engine alone, the top-level attributes of the custom
// extension and resource type that meet a condition.
func enforceCustom(applies func(*server.Attribute) bool, traits ...server.Trait) server.Setup {
	return func(s *server.Server) {
		for _, t := range s.Enforced {
			for _, schema := range append(t.Extensions(), t.Root) {
				for _, a := range schema.Subs {
					if (schema.Name == server.WorkplaceURN || schema.Name == server.DeviceURN) && !a.Common && applies(a) {
						for _, apply := range traits {
							apply(a)
						}
					}
				}
			}
		}
	}
}

// onUncommonCompare decides the comparisons of the attributes that isUncommon holds for.
func onUncommonCompare(decide func(server.Comparison) bool) server.Hook {
	return func(c *server.Call) {
		if c.Kind == nil {
			return
		}
		uncommon := map[*server.Attribute]bool{}
		var walk func(prefix string, parent *server.Attribute)
		walk = func(prefix string, parent *server.Attribute) {
			for _, a := range parent.Subs {
				uncommon[a] = isUncommon(c, prefix+a.Name)
				if a.IsSchema() {
					walk(a.Name+":", a)
				} else {
					walk(prefix+a.Name+".", a)
				}
			}
		}
		walk("", c.Kind.Root)
		hook.OnCompare(func(x server.Comparison) bool {
			if uncommon[x.Attr] {
				return decide(x)
			}
			return x.Holds()
		})(c)
	}
}

// onImmutableInPut visits each immutable attribute that a PUT holds, in the object that holds it.
func onImmutableInPut(visit func(sent server.Object, name string, stored any) error) server.Hook {
	var walk func(parent *server.Attribute, sent, stored server.Object) error
	walk = func(parent *server.Attribute, sent, stored server.Object) (err error) {
		for _, a := range parent.Subs {
			switch {
			case err != nil || sent[a.Name] == nil:
			case a.IsSchema():
				err = walk(a, server.AsObject(sent[a.Name]), server.AsObject(stored[a.Name]))
			case a.Mutability == server.Immutable:
				err = visit(sent, a.Name, stored[a.Name])
			}
		}
		return err
	}
	return hook.When(hook.Is(server.OpReplace), hook.RefuseIf(func(c *server.Call) error {
		if r := c.Target(); r != nil {
			return walk(c.Kind.Root, c.Body, r.Attrs)
		}
		return nil
	}))
}

// isUncommon holds for what a server written for one identity provider would not have mapped.
func isUncommon(c *server.Call, name string) bool {
	path := c.Kind.Resolve(name)
	if path == nil || path[0].Common {
		return false
	}
	mapped := []string{"userName", "name", "displayName", "title", "active", "password", "emails", "addresses", "members", "groups",
		"employeeNumber", "department", "manager"}
	return c.Kind.Name == "Device" || !slices.ContainsFunc(path, func(a *server.Attribute) bool { return slices.Contains(mapped, a.Name) })
}

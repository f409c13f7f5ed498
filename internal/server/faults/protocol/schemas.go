package protocol

import (
	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(publishedSchemaFaults) }

func publishedSchemaFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("schemas-listed-by-name", "Gives each schema its name as its id, in place of its URI.",
			onSchema(func(schema server.Object) { schema["id"] = schema["name"] })),
		faults.New("schema-listed-twice", "Lists the User schema twice.", hook.When(hook.Is(server.OpSchemas), repeatFirstEntry())),
		faults.New("schemas-list-messages", "Lists the PatchOp message in /Schemas.", listExtraSchema(server.PatchURN)),
		faults.New("schema-urn-outside-registry", "Lists a schema under urn:ietf:params:scim:custom.", listExtraSchema("urn:ietf:params:scim:custom:Badge")),
		faults.New("schema-without-meta", "Leaves meta out of its schemas.", onSchema(func(schema server.Object) { delete(schema, "meta") })),

		faults.New("schema-has-unknown-type", "Declares title with the type text.", misdeclare("title", "type", "text")),
		faults.New("schema-flags-are-strings", "Writes required as a string in the definition of title.", misdeclare("title", "required", "false")),
		faults.New("schema-has-unknown-mutability", "Declares title with the mutability mutable.", misdeclare("title", "mutability", "mutable")),
		faults.New("schema-omits-multi-valued", "Does not say whether title is multi-valued.", misdeclare("title", "multiValued", nil)),
		faults.New("schema-omits-sub-attributes", "Declares addresses as complex, and lists none of its parts.", misdeclare("addresses", "subAttributes", nil)),
		faults.New("schema-gives-strings-reference-types", "Declares referenceTypes for title, which is a string.",
			misdeclare("title", "referenceTypes", []any{"external"})),
		faults.New("schema-gives-strings-parts", "Declares a sub-attribute for title, which is a string.",
			misdeclare("title", "subAttributes", []any{server.Describe(server.Text("short", "An abbreviation."))})),
		faults.New("schema-has-dotted-name", "Declares an attribute with a dot in its name.", misdeclare("title", "name", "job.title")),
		faults.New("schema-says-complex-is-unique", "Declares a uniqueness for addresses, which is complex.", misdeclare("addresses", "uniqueness", "server")),
		faults.New("schema-nests-complex", "Declares a complex sub-attribute within addresses.",
			hook.Declare("User", "addresses", server.Having(server.Define(server.ComplexType, "position", "A point on the map.", server.Having(server.Text("grid", "Its grid square.")))))),

		faults.New("schema-says-username-optional", "Declares in /Schemas that userName is not required.", misdeclare("userName", "required", false)),
		faults.New("schema-says-username-case-exact", "Declares in /Schemas that userName is case-exact.", misdeclare("userName", "caseExact", true)),
		faults.New("schema-says-username-not-unique", "Declares in /Schemas that userName need not be unique.", misdeclare("userName", "uniqueness", "none")),
		faults.New("schema-says-password-returned", "Declares in /Schemas that password can be read.",
			misdeclare("password", "returned", "default"), misdeclare("password", "mutability", "readWrite")),
		faults.New("schema-says-groups-writable", "Declares in /Schemas that a user's groups can be written.", misdeclare("groups", "mutability", "readWrite")),
		faults.New("schema-says-active-is-string", "Declares in /Schemas that active is a string.", misdeclare("active", "type", "string")),
		faults.New("schema-says-photos-singular", "Declares in /Schemas that photos holds one value.", misdeclare("photos", "multiValued", false)),
		faults.New("schema-says-members-singular", "Declares in /Schemas that members holds one value.", misdeclare("members", "multiValued", false)),
		faults.New("schemas-capitalise-keywords", "Writes a mutability in /Schemas as ReadWrite.", misdeclare("title", "mutability", "ReadWrite")),
		faults.New("schemas-hold-nulls", "Gives null as the description of each schema.", onSchema(func(schema server.Object) { schema["description"] = nil })),
	}
}

// misdeclare sets one characteristic of an attribute to any JSON, or leaves it out for nil.
func misdeclare(name, characteristic string, value any) server.Hook {
	return onSchema(func(schema server.Object) {
		for _, definition := range server.ObjectsIn(schema["attributes"]) {
			if definition["name"] == name {
				server.Set(definition, characteristic, server.DeepCopy(value))
			}
		}
	})
}

func listExtraSchema(urn string) server.Hook {
	return hook.When(hook.Is(server.OpSchemas), onEntries(func(c *server.Call, entries []any) []any {
		return append(entries, server.Object{
			"schemas": []any{server.SchemaURN}, "id": urn, "meta": c.DiscoveryMeta("Schema", "/Schemas/"+urn),
			"attributes": []any{server.Describe(server.Text("label", "A label."))},
		})
	}))
}

func onSchema(edit func(schema server.Object)) server.Hook {
	return hook.When(hook.Is(server.OpSchemas), onEntry(func(_ *server.Call, schema server.Object) { edit(schema) }))
}

package server

func publishedSchemaFaults() []Fault {
	return []Fault{
		fault("schemas-listed-by-name", "Gives each schema its name as its id, in place of its URI.",
			onSchema(func(schema object) { schema["id"] = schema["name"] })),
		fault("schema-listed-twice", "Lists the User schema twice.", when(is(opSchemas), repeatFirstEntry())),
		fault("schemas-list-messages", "Lists the PatchOp message in /Schemas.", listExtraSchema(patchURN)),
		fault("schema-urn-outside-registry", "Lists a schema under urn:ietf:params:scim:custom.", listExtraSchema("urn:ietf:params:scim:custom:Badge")),
		fault("schema-without-meta", "Leaves meta out of its schemas.", onSchema(func(schema object) { delete(schema, "meta") })),

		fault("schema-has-unknown-type", "Declares title with the type text.", misdeclare("title", "type", "text")),
		fault("schema-flags-are-strings", "Writes required as a string in the definition of title.", misdeclare("title", "required", "false")),
		fault("schema-has-unknown-mutability", "Declares title with the mutability mutable.", misdeclare("title", "mutability", "mutable")),
		fault("schema-omits-multi-valued", "Does not say whether title is multi-valued.", misdeclare("title", "multiValued", nil)),
		fault("schema-omits-sub-attributes", "Declares addresses as complex, and lists none of its parts.", misdeclare("addresses", "subAttributes", nil)),
		fault("schema-gives-strings-reference-types", "Declares referenceTypes for title, which is a string.",
			misdeclare("title", "referenceTypes", []any{"external"})),
		fault("schema-gives-strings-parts", "Declares a sub-attribute for title, which is a string.",
			misdeclare("title", "subAttributes", []any{describe(text("short", "An abbreviation."))})),
		fault("schema-has-dotted-name", "Declares an attribute with a dot in its name.", misdeclare("title", "name", "job.title")),
		fault("schema-says-complex-is-unique", "Declares a uniqueness for addresses, which is complex.", misdeclare("addresses", "uniqueness", "server")),
		fault("schema-nests-complex", "Declares a complex sub-attribute within addresses.",
			declare("User", "addresses", having(define(complexType, "position", "A point on the map.", having(text("grid", "Its grid square.")))))),

		fault("schema-says-username-optional", "Declares in /Schemas that userName is not required.", misdeclare("userName", "required", false)),
		fault("schema-says-username-case-exact", "Declares in /Schemas that userName is case-exact.", misdeclare("userName", "caseExact", true)),
		fault("schema-says-username-not-unique", "Declares in /Schemas that userName need not be unique.", misdeclare("userName", "uniqueness", "none")),
		fault("schema-says-password-returned", "Declares in /Schemas that password can be read.",
			misdeclare("password", "returned", "default"), misdeclare("password", "mutability", "readWrite")),
		fault("schema-says-groups-writable", "Declares in /Schemas that a user's groups can be written.", misdeclare("groups", "mutability", "readWrite")),
		fault("schema-says-active-is-string", "Declares in /Schemas that active is a string.", misdeclare("active", "type", "string")),
		fault("schema-says-photos-singular", "Declares in /Schemas that photos holds one value.", misdeclare("photos", "multiValued", false)),
		fault("schema-says-members-singular", "Declares in /Schemas that members holds one value.", misdeclare("members", "multiValued", false)),
	}
}

func onSchema(edit func(schema object)) hook {
	return when(is(opSchemas), onEntry(func(_ *call, schema object) { edit(schema) }))
}

// misdeclare sets one characteristic of an attribute to any JSON, or leaves it out for nil.
func misdeclare(name, characteristic string, value any) hook {
	return onSchema(func(schema object) {
		for _, definition := range objectsIn(schema["attributes"]) {
			if definition["name"] == name {
				put(definition, characteristic, deepCopy(value))
			}
		}
	})
}

func listExtraSchema(urn string) hook {
	return when(is(opSchemas), onEntries(func(c *call, entries []any) []any {
		return append(entries, object{
			"schemas": []any{schemaURN}, "id": urn, "meta": c.discoveryMeta("Schema", "/Schemas/"+urn),
			"attributes": []any{describe(text("label", "A label."))},
		})
	}))
}

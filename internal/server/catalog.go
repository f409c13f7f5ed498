package server

func standardCatalog() Catalog {
	return Catalog{
		NewResourceType("User", "/Users", UserSchema(), enterpriseSchema(), workplaceSchema()),
		NewResourceType("Group", "/Groups", GroupSchema()),
		NewResourceType("Device", "/Devices", deviceSchema()),
	}
}

func commonAttributes() []*Attribute {
	fixed := Mutable(ReadOnly)
	attributes := []*Attribute{
		Text("schemas", "The schemas in use.", MultiValued, Returned(Always)),
		Text("id", "The server's identifier.", CaseExact, fixed, Returned(Always)),
		Text("externalId", "The client's identifier.", CaseExact),
		Define(ComplexType, "meta", "What the server records about the resource.", fixed, Having(
			Text("resourceType", "The name of its type.", CaseExact, fixed),
			Define(DateTimeType, "created", "When it was made.", fixed),
			Define(DateTimeType, "lastModified", "When it last changed.", fixed),
			Define(ReferenceType, "location", "Its URL.", fixed),
			Text("version", "Its entity tag.", CaseExact, fixed),
		)),
	}
	for _, a := range attributes {
		a.Common = true
	}
	return attributes
}

// Labelled defines a list whose entries have a value, a display text, a type and a primary flag.
func Labelled(name, description string, value *Attribute, types ...string) *Attribute {
	return Define(ComplexType, name, description, MultiValued, Having(
		value,
		Text("display", "How to show the entry to people."),
		Text("type", "What the entry is for.", Canonical(types...)),
		Define(BooleanType, "primary", "Marks the one preferred entry."),
	))
}

// UserSchema builds the core schema of a user.
func UserSchema() *Attribute {
	fixed := Mutable(ReadOnly)
	return NewSchema(UserURN, "User", "A person's account.",
		Text("userName", "The name to sign in with.", Required, Unique),
		Define(ComplexType, "name", "The person's name, whole and in parts.", Having(
			Text("formatted", "The whole name, ready to print."),
			Text("familyName", "The surname."),
			Text("givenName", "The forename."),
			Text("middleName", "Any further forenames."),
			Text("honorificPrefix", "What precedes the name, such as Dr."),
			Text("honorificSuffix", "What follows the name, such as Jr."),
		)),
		Text("displayName", "The name that other people see."),
		Text("nickName", "An informal name."),
		Define(ReferenceType, "profileUrl", "A web page about the person.", refersTo("external")),
		Text("title", "The job title."),
		Text("userType", "How the person is tied to the organization."),
		Text("preferredLanguage", "The languages to use, as in Accept-Language."),
		Text("locale", "The language tag for dates, numbers and money."),
		Text("timezone", "A name from the IANA time zone database."),
		Define(BooleanType, "active", "Whether the account may be used."),
		Text("password", "A new password. It is never shown.", CaseExact, Mutable(WriteOnly), Returned(Never)),
		Labelled("emails", "Where to send email.", Text("value", "The address."), "work", "home", "other"),
		Labelled("phoneNumbers", "Where to call.", Text("value", "The number, kept as sent."), "work", "home", "mobile", "fax", "pager", "other"),
		Labelled("ims", "Chat handles.", Text("value", "The handle."), "aim", "gtalk", "icq", "xmpp", "msn", "skype", "qq", "yahoo"),
		Labelled("photos", "Pictures of the person.", Define(ReferenceType, "value", "The picture's URL.", refersTo("external")), "photo", "thumbnail"),
		Define(ComplexType, "addresses", "Where to send post.", MultiValued, Having(
			Text("formatted", "The whole address, on one or more lines."),
			Text("streetAddress", "The street and house, or the box."),
			Text("locality", "The town."),
			Text("region", "The state or province."),
			Text("postalCode", "The postcode."),
			Text("country", "The two-letter country code."),
			Text("type", "What the address is for.", Canonical("work", "home", "other")),
			Define(BooleanType, "primary", "Marks the one preferred address."),
		)),
		Define(ComplexType, "groups", "The groups that hold the user. Change them through the group.", MultiValued, fixed, Having(
			Text("value", "The group's id.", fixed),
			Define(ReferenceType, "$ref", "The group's URL.", fixed, refersTo("Group")),
			Text("display", "The group's name.", fixed),
			Text("type", "Whether the group lists the user itself or through another group.", fixed, Canonical("direct", "indirect")),
		)),
		Labelled("entitlements", "What the person has been granted.", Text("value", "The grant.")),
		Labelled("roles", "The parts that the person plays.", Text("value", "The role.")),
		Labelled("x509Certificates", "The person's certificates.", Define(BinaryType, "value", "One certificate, in DER.")),
	)
}

// GroupSchema builds the core schema of a group.
func GroupSchema() *Attribute {
	once := Mutable(Immutable)
	return NewSchema(GroupURN, "Group", "A set of users and other groups.",
		// Entra ID matches groups by name, and so needs the names to differ.
		Text("displayName", "The group's name.", Required, Unique),
		Define(ComplexType, "members", "The users and groups in the group.", MultiValued, Having(
			Text("value", "The member's id.", once),
			Define(ReferenceType, "$ref", "The member's URL.", once, refersTo("User", "Group")),
			Text("type", "The member's resource type.", once, Canonical("User", "Group")),
			Text("display", "The member's name.", Mutable(ReadOnly)),
		)),
	)
}

func enterpriseSchema() *Attribute {
	return NewSchema(EnterpriseURN, "EnterpriseUser", "A user's place in an organization.",
		Text("employeeNumber", "The number on the payroll."),
		Text("costCenter", "The budget that pays."),
		Text("organization", "The employer."),
		Text("division", "The part of the organization."),
		Text("department", "The part of the division."),
		Define(ComplexType, "manager", "Whom the person reports to.", Having(
			Text("value", "The manager's id.", CaseExact),
			Define(ReferenceType, "$ref", "The manager's URL.", refersTo("User")),
			Text("displayName", "The manager's name.", Mutable(ReadOnly)),
		)),
	)
}

// workplaceSchema and deviceSchema exist to show every data type and characteristic.
func workplaceSchema() *Attribute {
	return NewSchema(WorkplaceURN, "WorkplaceUser", "A user's access to the building.",
		Text("badgeCode", "The code on the badge.", CaseExact, Unique),
		Define(IntegerType, "floor", "The floor that the person works on."),
		Define(DecimalType, "weeklyHours", "The hours worked in a week."),
		Define(DateTimeType, "hiredAt", "When the person started."),
		Define(BooleanType, "remote", "Whether the person works from home."),
		Text("skills", "What the person can do.", MultiValued),
		Text("shift", "When the person works.", Canonical("early", "late", "night"), Closed),
		Text("firstSite", "Where the person started. It can be set once.", Mutable(Immutable)),
		Text("doorPin", "The code for the door. It is never shown.", CaseExact, Mutable(WriteOnly), Returned(Never)),
		Text("remarks", "Free text, shown only when asked for.", Returned(OnRequest)),
		Define(ComplexType, "desk", "Where the person sits.", Having(
			Text("building", "The building's name."),
			Define(IntegerType, "number", "The desk's number."),
		)),
	)
}

func deviceSchema() *Attribute {
	return NewSchema(DeviceURN, "Device", "A piece of managed equipment.",
		Text("displayName", "The device's name.", Required),
		Text("enrolledBy", "Who enrolled it. Only the server sets it.", Mutable(ReadOnly)),
		Text("serialNumber", "The maker's number. It can be set once.", CaseExact, Unique, Mutable(Immutable)),
		Text("assetTag", "The inventory label, shown in every response.", Returned(Always)),
		Text("category", "The sort of device.", Canonical("laptop", "phone", "tablet"), Closed),
		Define(BooleanType, "active", "Whether the device is in service."),
		Define(IntegerType, "memoryGigabytes", "The size of its memory."),
		Define(DecimalType, "weightKilograms", "Its weight."),
		Define(DateTimeType, "purchasedAt", "When it was bought."),
		Define(BinaryType, "publicKey", "The key that identifies it."),
		Define(ReferenceType, "manualUrl", "Where its manual is.", refersTo("external")),
		Text("tags", "Free labels.", MultiValued),
		Define(IntegerType, "openPorts", "The ports that it listens on.", MultiValued),
		Text("unlockCode", "The code that unlocks it. It is never shown.", CaseExact, Mutable(WriteOnly), Returned(Never)),
		Text("serviceLog", "Its repairs, shown only when asked for.", Returned(OnRequest)),
		Define(ComplexType, "system", "Its operating system.", Having(
			Text("name", "The system's name."),
			Text("release", "The system's version.", CaseExact),
			Define(DateTimeType, "updatedAt", "When it was last updated."),
		)),
		Labelled("interfaces", "Its network interfaces.", Text("value", "The hardware address."), "wired", "wireless"),
	)
}

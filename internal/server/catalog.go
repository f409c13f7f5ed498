package server

func standardCatalog() catalog {
	return catalog{
		newResourceType("User", "/Users", userSchema(), enterpriseSchema(), workplaceSchema()),
		newResourceType("Group", "/Groups", groupSchema()),
		newResourceType("Device", "/Devices", deviceSchema()),
	}
}

func commonAttributes() []*attribute {
	fixed := mutable(readOnly)
	attributes := []*attribute{
		text("schemas", "The schemas in use.", multiValued, returned(always)),
		text("id", "The server's identifier.", caseExact, fixed, returned(always)),
		text("externalId", "The client's identifier.", caseExact),
		define(complexType, "meta", "What the server records about the resource.", fixed, having(
			text("resourceType", "The name of its type.", caseExact, fixed),
			define(dateTimeType, "created", "When it was made.", fixed),
			define(dateTimeType, "lastModified", "When it last changed.", fixed),
			define(referenceType, "location", "Its URL.", fixed),
			text("version", "Its entity tag.", caseExact, fixed),
		)),
	}
	for _, a := range attributes {
		a.common = true
	}
	return attributes
}

// labelled defines a list whose entries have a value, a display text, a type and a primary flag.
func labelled(name, description string, value *attribute, types ...string) *attribute {
	return define(complexType, name, description, multiValued, having(
		value,
		text("display", "How to show the entry to people."),
		text("type", "What the entry is for.", canonical(types...)),
		define(booleanType, "primary", "Marks the one preferred entry."),
	))
}

func userSchema() *attribute {
	fixed := mutable(readOnly)
	return newSchema(userURN, "User", "A person's account.",
		text("userName", "The name to sign in with.", required, unique),
		define(complexType, "name", "The person's name, whole and in parts.", having(
			text("formatted", "The whole name, ready to print."),
			text("familyName", "The surname."),
			text("givenName", "The forename."),
			text("middleName", "Any further forenames."),
			text("honorificPrefix", "What precedes the name, such as Dr."),
			text("honorificSuffix", "What follows the name, such as Jr."),
		)),
		text("displayName", "The name that other people see."),
		text("nickName", "An informal name."),
		define(referenceType, "profileUrl", "A web page about the person.", refersTo("external")),
		text("title", "The job title."),
		text("userType", "How the person is tied to the organization."),
		text("preferredLanguage", "The languages to use, as in Accept-Language."),
		text("locale", "The language tag for dates, numbers and money."),
		text("timezone", "A name from the IANA time zone database."),
		define(booleanType, "active", "Whether the account may be used."),
		text("password", "A new password. It is never shown.", caseExact, mutable(writeOnly), returned(never)),
		labelled("emails", "Where to send email.", text("value", "The address."), "work", "home", "other"),
		labelled("phoneNumbers", "Where to call.", text("value", "The number, kept as sent."), "work", "home", "mobile", "fax", "pager", "other"),
		labelled("ims", "Chat handles.", text("value", "The handle."), "aim", "gtalk", "icq", "xmpp", "msn", "skype", "qq", "yahoo"),
		labelled("photos", "Pictures of the person.", define(referenceType, "value", "The picture's URL.", refersTo("external")), "photo", "thumbnail"),
		define(complexType, "addresses", "Where to send post.", multiValued, having(
			text("formatted", "The whole address, on one or more lines."),
			text("streetAddress", "The street and house, or the box."),
			text("locality", "The town."),
			text("region", "The state or province."),
			text("postalCode", "The postcode."),
			text("country", "The two-letter country code."),
			text("type", "What the address is for.", canonical("work", "home", "other")),
			define(booleanType, "primary", "Marks the one preferred address."),
		)),
		define(complexType, "groups", "The groups that hold the user. Change them through the group.", multiValued, fixed, having(
			text("value", "The group's id.", fixed),
			define(referenceType, "$ref", "The group's URL.", fixed, refersTo("Group")),
			text("display", "The group's name.", fixed),
			text("type", "Whether the group lists the user itself or through another group.", fixed, canonical("direct", "indirect")),
		)),
		labelled("entitlements", "What the person has been granted.", text("value", "The grant.")),
		labelled("roles", "The parts that the person plays.", text("value", "The role.")),
		labelled("x509Certificates", "The person's certificates.", define(binaryType, "value", "One certificate, in DER.")),
	)
}

func groupSchema() *attribute {
	once := mutable(immutable)
	return newSchema(groupURN, "Group", "A set of users and other groups.",
		// Entra ID matches groups by name, and so needs the names to differ.
		text("displayName", "The group's name.", required, unique),
		define(complexType, "members", "The users and groups in the group.", multiValued, having(
			text("value", "The member's id.", once),
			define(referenceType, "$ref", "The member's URL.", once, refersTo("User", "Group")),
			text("type", "The member's resource type.", once, canonical("User", "Group")),
			text("display", "The member's name.", mutable(readOnly)),
		)),
	)
}

func enterpriseSchema() *attribute {
	return newSchema(enterpriseURN, "EnterpriseUser", "A user's place in an organization.",
		text("employeeNumber", "The number on the payroll."),
		text("costCenter", "The budget that pays."),
		text("organization", "The employer."),
		text("division", "The part of the organization."),
		text("department", "The part of the division."),
		define(complexType, "manager", "Whom the person reports to.", having(
			text("value", "The manager's id.", caseExact),
			define(referenceType, "$ref", "The manager's URL.", refersTo("User")),
			text("displayName", "The manager's name.", mutable(readOnly)),
		)),
	)
}

// workplaceSchema and deviceSchema exist to show every data type and characteristic.
func workplaceSchema() *attribute {
	return newSchema(workplaceURN, "WorkplaceUser", "A user's access to the building.",
		text("badgeCode", "The code on the badge.", caseExact, unique),
		define(integerType, "floor", "The floor that the person works on."),
		define(decimalType, "weeklyHours", "The hours worked in a week."),
		define(dateTimeType, "hiredAt", "When the person started."),
		define(booleanType, "remote", "Whether the person works from home."),
		text("skills", "What the person can do.", multiValued),
		text("shift", "When the person works.", canonical("early", "late", "night"), closed),
		text("firstSite", "Where the person started. It can be set once.", mutable(immutable)),
		text("doorPin", "The code for the door. It is never shown.", caseExact, mutable(writeOnly), returned(never)),
		text("remarks", "Free text, shown only when asked for.", returned(onRequest)),
		define(complexType, "desk", "Where the person sits.", having(
			text("building", "The building's name."),
			define(integerType, "number", "The desk's number."),
		)),
	)
}

func deviceSchema() *attribute {
	return newSchema(deviceURN, "Device", "A piece of managed equipment.",
		text("displayName", "The device's name.", required),
		text("enrolledBy", "Who enrolled it. Only the server sets it.", mutable(readOnly)),
		text("serialNumber", "The maker's number. It can be set once.", caseExact, unique, mutable(immutable)),
		text("assetTag", "The inventory label, shown in every response.", returned(always)),
		text("category", "The sort of device.", canonical("laptop", "phone", "tablet"), closed),
		define(booleanType, "active", "Whether the device is in service."),
		define(integerType, "memoryGigabytes", "The size of its memory."),
		define(decimalType, "weightKilograms", "Its weight."),
		define(dateTimeType, "purchasedAt", "When it was bought."),
		define(binaryType, "publicKey", "The key that identifies it."),
		define(referenceType, "manualUrl", "Where its manual is.", refersTo("external")),
		text("tags", "Free labels.", multiValued),
		define(integerType, "openPorts", "The ports that it listens on.", multiValued),
		text("unlockCode", "The code that unlocks it. It is never shown.", caseExact, mutable(writeOnly), returned(never)),
		text("serviceLog", "Its repairs, shown only when asked for.", returned(onRequest)),
		define(complexType, "system", "Its operating system.", having(
			text("name", "The system's name."),
			text("release", "The system's version.", caseExact),
			define(dateTimeType, "updatedAt", "When it was last updated."),
		)),
		labelled("interfaces", "Its network interfaces.", text("value", "The hardware address."), "wired", "wireless"),
	)
}

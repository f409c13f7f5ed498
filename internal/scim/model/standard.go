package model

import (
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
)

type attributes = discovery.Attributes

// simple has the defaults of RFC 7643 §2.2.
func simple(name, dataType string) discovery.Attribute {
	return discovery.Attribute{Name: name, Type: dataType, Mutability: discovery.ReadWrite, Returned: "default", Uniqueness: "none"}
}

func texts(names string) (list attributes) {
	for name := range strings.FieldsSeq(names) {
		list = append(list, simple(name, "string"))
	}
	return list
}

func complexOf(name string, parts ...discovery.Attribute) discovery.Attribute {
	a := simple(name, "complex")
	a.SubAttributes = parts
	return a
}

func listOf(name, types string, parts ...discovery.Attribute) discovery.Attribute {
	label := simple(typePart, "string")
	label.CanonicalValues = strings.Fields(types)
	a := complexOf(name, append(parts, label, simple(primaryPart, "boolean"))...)
	a.MultiValued = true
	return a
}

func plural(name, valueType, types string) discovery.Attribute {
	return listOf(name, types, simple(valuePart, valueType), simple("display", "string"))
}

func links(name string) discovery.Attribute {
	a := complexOf(name, texts("value $ref type display")...)
	a.MultiValued = true
	return a
}

// common returns the attributes of RFC 7643 §3.1.
func common() attributes {
	id, externalID := simple("id", "string"), simple("externalId", "string")
	meta := complexOf("meta", simple("created", "datetime"), simple("lastModified", "datetime"), simple("resourceType", "string"))
	id.CaseExact, id.Mutability, id.Returned = true, discovery.ReadOnly, "always"
	externalID.CaseExact, meta.Mutability = true, discovery.ReadOnly
	return attributes{id, externalID, meta}
}

// standard returns the attributes of a schema of RFC 7643 §4, or none.
func standard(urn string) attributes {
	switch {
	case strings.EqualFold(urn, discovery.UserURN):
		return standardUser()
	case strings.EqualFold(urn, discovery.GroupURN):
		name := simple("displayName", "string")
		name.Required = true
		return attributes{name, links("members")}
	case strings.EqualFold(urn, discovery.EnterpriseURN):
		return append(texts("employeeNumber costCenter organization division department"), complexOf("manager", texts("value $ref displayName")...))
	}
	return nil
}

func standardUser() attributes {
	userName, password, groups := simple("userName", "string"), simple("password", "string"), links("groups")
	userName.Required, userName.Uniqueness = true, "server"
	password.Mutability, password.Returned = discovery.WriteOnly, "never"
	groups.Mutability = discovery.ReadOnly
	return append(
		append(attributes{userName}, texts("displayName nickName title userType preferredLanguage locale timezone")...),
		complexOf("name", texts("formatted familyName givenName middleName honorificPrefix honorificSuffix")...),
		simple("profileUrl", "reference"), simple("active", "boolean"), password, groups,
		plural("emails", "string", "work home other"), plural("phoneNumbers", "string", "work home mobile fax pager other"),
		plural("ims", "string", "aim gtalk icq xmpp msn skype qq yahoo"), plural("photos", "reference", "photo thumbnail"),
		listOf("addresses", "work home other", texts("formatted streetAddress locality region postalCode country")...),
		plural("entitlements", "string", ""), plural("roles", "string", ""), plural("x509Certificates", "binary", ""),
	)
}

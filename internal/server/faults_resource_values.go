package server

import (
	"bytes"
	"fmt"
	"html"
	"maps"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
)

func droppedAttributeFaults() []Fault {
	// Dropped after the checks, since a dialect may require it.
	faults := []Fault{fault("drops-external-id", "Accepts externalId and does not store it.",
		onStore(func(_ *call, _, next object) { delete(next, "externalId") }))}
	for name, attribute := range map[string]string{
		"display-name": "displayName", "middle-name": "middleName", "nick-name": "nickName",
		"profile-url": "profileUrl", "title": "title", "user-type": "userType", "preferred-language": "preferredLanguage",
		"locale": "locale", "timezone": "timezone", "phone-numbers": "phoneNumbers", "ims": "ims", "photos": "photos",
		"addresses": "addresses", "entitlements": "entitlements", "roles": "roles", "certificates": "x509Certificates",
		"types": "type", "primary": "primary", "enterprise": enterpriseURN, "employee-number": "employeeNumber",
		"cost-center": "costCenter", "organization": "organization", "division": "division", "manager": "manager",
	} {
		// A group cannot do without its displayName.
		optional := func(c *call) bool { return attribute != "displayName" || on("User")(c) }
		faults = append(faults, fault("drops-"+name, "Accepts "+attribute+" and does not store it.", when(optional, dropInput(attribute))))
	}
	return faults
}

func bodyFaults() []Fault {
	writes := is(opCreate, opReplace)
	return []Fault{
		fault("refuses-null", "Refuses null as a value.", refuseValues(func(_ *attribute, v any) bool { return v == nil })),
		fault("refuses-empty-arrays", "Refuses an empty array as a value.", refuseValues(func(_ *attribute, v any) bool { return isEmptyArray(v) })),
		fault("stores-null-as-text", "Stores the word null for a string that is sent as null.",
			when(writes, aroundValue(func(a *attribute, v any, next func(any) (any, error)) (any, error) {
				if v == nil && a.typ == stringType && !a.multi {
					v = "null"
				}
				return next(v)
			}))),
		fault("refuses-language-lists", "Takes only a single tag as preferredLanguage.",
			refuseValues(func(a *attribute, v any) bool {
				return a.name == "preferredLanguage" && strings.Contains(asString(v), ",")
			})),
		fault("body-names-are-case-sensitive", "Overlooks an attribute whose name is in another letter case.",
			when(writes, overlookRecased((*attribute).isSchema))),
		fault("sub-attribute-names-are-case-sensitive", "Overlooks a sub-attribute whose name is in another letter case.",
			when(writes, overlookRecased(func(a *attribute) bool { return !a.isSchema() }))),
		fault("schemas-must-come-before-user-name", "Parses a body in one pass, and refuses a userName that comes before schemas.",
			when(writes, refuseIf(func(c *call) error {
				if name := bytes.Index(c.raw, []byte(`"userName"`)); name >= 0 && name < bytes.Index(c.raw, []byte(`"schemas"`)) {
					return badRequest(invalidSyntax, "userName belongs to no schema")
				}
				return nil
			}))),
		fault("core-schema-must-be-first", "Takes the first of schemas for the core schema.",
			when(writes, refuseIf(func(c *call) error {
				if listed := asList(c.body["schemas"]); len(listed) > 0 && listed[0] != c.kind.root.name {
					return badRequest(invalidValue, "the schema does not fit the endpoint")
				}
				return nil
			}))),
		fault("keeps-unicode-escapes", "Stores a \\u escape of JSON as six characters.",
			onHTTP(func(c *call) { c.raw = bytes.ReplaceAll(c.raw, []byte(`\u`), []byte(`\\u`)) })),
	}
}

func overlookRecased(within func(*attribute) bool) hook {
	return aroundValue(func(a *attribute, v any, next func(any) (any, error)) (any, error) {
		for _, o := range objectsIn(v) {
			for name := range o {
				if sub := a.sub(name); sub != nil && sub.name != name && within(a) {
					delete(o, name)
				}
			}
		}
		return next(v)
	})
}

func textFaults() []Fault {
	return []Fault{
		fault("reads-body-as-latin1", "Reads the bytes of UTF-8 text as Latin-1.", garble(readAsLatin1)),
		fault("stores-latin1-only", "Stores a question mark for each character outside Latin-1.", garble(replacing(`[^\x00-\xff]`, "?"))),
		fault("cuts-text-at-emoji", "Cuts text off at its first four-byte character.", garble(replacing(`[^\x00-\x{ffff}].*`, ""))),
		fault("put-strips-non-ascii", "Loses everything but ASCII from the text of a PUT.",
			when(is(opReplace), garble(replacing(`[^\x00-\x7f]`, "")))),
		fault("doubles-apostrophes", "Escapes apostrophes for SQL once too often.", garble(replacing(`'`, "''"))),
		fault("strips-quotes", "Removes quotation marks from text.", garble(replacing(`"`, ""))),
		fault("strips-backslashes", "Removes backslashes from text.", garble(replacing(`\\`, ""))),
		fault("html-escapes-values", "Stores text escaped for HTML.", garble(html.EscapeString)),
		fault("url-decodes-values", "Decodes text as if it came from a form.", garble(func(s string) string {
			if decoded, err := url.QueryUnescape(s); err == nil {
				return decoded
			}
			return s
		})),
		fault("trims-leading-zeros", "Stores text that is all digits as a number.", garble(replacing(`^0+(\d+)$`, "$1"))),
		fault("takes-null-text-for-null", "Stores nothing for the text null.", garble(replacing(`^null$`, ""))),
		fault("truncates-long-text", "Cuts text off after 128 characters.", garble(replacing(`^(.{128}).+`, "$1"))),
		fault("keeps-first-line-only", "Cuts text off at its first line break.", garble(replacing(`(?s)\n.*`, ""))),
		fault("strips-plus-from-user-name", "Removes the part from + to @ of a userName.",
			garbleIf(func(a *attribute) bool { return a.name == "userName" }, replacing(`\+[^@]*`, ""))),
		fault("lowercases-external-id", "Stores externalId in lower case.",
			garbleIf(func(a *attribute) bool { return a.name == "externalId" }, strings.ToLower)),
		fault("lowercases-references", "Stores URLs in lower case.",
			garbleIf(func(a *attribute) bool { return a.typ == referenceType }, strings.ToLower)),
		fault("lowercases-binary", "Stores base64 in lower case.",
			garbleIf(func(a *attribute) bool { return a.typ == binaryType }, strings.ToLower)),
		fault("user-name-follows-email", "Stores the first email address as the userName.",
			onStore(func(_ *call, _, next object) {
				if emails := objectsIn(next["emails"]); len(emails) > 0 {
					next["userName"] = emails[0]["value"]
				}
			})),
		fault("swaps-name-parts", "Stores the given name as the family name, and the reverse.",
			editName(func(given, family string) (string, string) { return family, given })),
		fault("splits-name-at-space", "Stores one full name, and takes its first word for the given name.",
			editName(func(given, family string) (string, string) {
				given, family, _ = strings.Cut(given+" "+family, " ")
				return given, family
			})),
	}
}

func readAsLatin1(text string) string {
	characters := make([]rune, len(text))
	for i := range len(text) {
		characters[i] = rune(text[i])
	}
	return string(characters)
}

// replacing compiles its pattern only when a server has the fault.
func replacing(pattern, with string) func(string) string {
	compiled := sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
	return func(s string) string { return compiled().ReplaceAllString(s, with) }
}

func garble(alter func(string) string) hook {
	return garbleIf(func(a *attribute) bool { return a.typ == stringType }, alter)
}

func garbleIf(applies func(*attribute) bool, alter func(string) string) hook {
	return aroundValue(func(a *attribute, v any, next func(any) (any, error)) (any, error) {
		if s, ok := v.(string); ok && applies(a) {
			v = alter(s)
		}
		return next(v)
	})
}

func editName(edit func(given, family string) (string, string)) hook {
	return onStore(func(_ *call, _, next object) {
		if name := asObject(next["name"]); name["givenName"] != nil && name["familyName"] != nil {
			name["givenName"], name["familyName"] = edit(asString(name["givenName"]), asString(name["familyName"]))
		}
	})
}

func multiValuedFaults() []Fault {
	return []Fault{
		fault("keeps-first-email-only", "Stores only the first of a user's emails.", rewriteInput("emails", firstEntryOnly)),
		fault("keeps-one-value-per-type", "Stores only the first email of each type.",
			onStore(func(_ *call, _, next object) {
				next["emails"] = slices.CompactFunc(asList(next["emails"]), func(a, b any) bool { return asObject(a)["type"] == asObject(b)["type"] })
			})),
		fault("drops-values-without-type", "Accepts an email without a type and does not store it.",
			onStore(func(_ *call, _, next object) {
				next["emails"] = slices.DeleteFunc(asList(next["emails"]), func(email any) bool { return asObject(email)["type"] == nil })
			})),
		fault("first-value-is-primary", "Makes the first email the primary one.",
			onStore(func(_ *call, _, next object) {
				for i, email := range objectsIn(next["emails"]) {
					email["primary"] = i == 0
				}
			})),
		fault("stores-two-primaries", "Stores emails of which several are primary.",
			storeEmailsUnchecked(func(emails []object) bool { return isPrimary(emails[0]) && isPrimary(emails[1]) })),
		fault("stores-repeated-values", "Stores an email twice if it is sent twice.",
			storeEmailsUnchecked(func(emails []object) bool { return emails[0]["value"] == emails[1]["value"] })),
		fault("no-canonical-email", "Shows an email address only as it was sent.",
			editOutput("emails", func(email object) { delete(email, "display") })),
	}
}

// storeEmailsUnchecked hides several emails from the checks of a write, and stores them as they came.
func storeEmailsUnchecked(applies func([]object) bool) hook {
	return when(is(opCreate, opReplace), func(c *call) {
		write := c.do.write
		c.do.write = func(c *call, old *resource, next object) (*resource, error) {
			if sent := next["emails"]; len(asList(sent)) > 1 && applies(objectsIn(sent)) {
				delete(next, "emails")
				onStore(func(_ *call, _, checked object) { checked["emails"] = sent })(c)
			}
			return write(c, old, next)
		}
	})
}

func shapeFaults() []Fault {
	return []Fault{
		fault("active-is-text", "Shows active as a string.", rewriteOutput("active", func(v any) any { return fmt.Sprint(v) })),
		fault("omits-false", "Leaves active out when it is false.", rewriteOutput("active", func(v any) any {
			if v == false {
				return nil
			}
			return v
		})),
		fault("single-email-is-no-array", "Shows a user's only email as an object.", rewriteOutput("emails", func(v any) any {
			if list := asList(v); len(list) == 1 {
				return list[0]
			}
			return v
		})),
		fault("name-is-text", "Shows name as a string.",
			rewriteOutput("name", func(v any) any { return asObject(v)["familyName"] })),
		fault("flattens-enterprise", "Shows the attributes of the enterprise extension at the top level.",
			onRender(func(_ *call, _ *resource, shown object) {
				maps.Copy(shown, asObject(shown[enterpriseURN]))
				delete(shown, enterpriseURN)
			})),
		fault("employee-number-is-a-number", "Shows an employeeNumber that is all digits as a JSON number.",
			editOutput(enterpriseURN, func(enterprise object) {
				if number, err := strconv.Atoi(asString(enterprise["employeeNumber"])); err == nil {
					enterprise["employeeNumber"] = number
				}
			})),
		fault("manager-is-a-bare-id", "Shows manager as a string.",
			editOutput(enterpriseURN, func(enterprise object) { put(enterprise, "manager", asObject(enterprise["manager"])["value"]) })),
		fault("manager-lacks-ref", "Shows a manager without the $ref that was sent.",
			editOutput(enterpriseURN, func(enterprise object) { delete(asObject(enterprise["manager"]), "$ref") })),
		fault("manager-name-is-writable", "Stores and shows the manager's displayName that a client sends.",
			enforce("User", enterpriseURN+":manager.displayName", mutable(readWrite)),
			onRender(func(_ *call, r *resource, shown object) {
				sent := asObject(asObject(r.attrs[enterpriseURN])["manager"])["displayName"]
				if manager := asObject(asObject(shown[enterpriseURN])["manager"]); manager != nil && sent != nil {
					manager["displayName"] = sent
				}
			})),
	}
}

package resource

import (
	"html"
	"net/url"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(textFaults) }

func textFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("reads-body-as-latin1", "Reads the bytes of UTF-8 text as Latin-1.", garble(hook.ReadAsLatin1)),
		faults.New("stores-latin1-only", "Stores a question mark for each character outside Latin-1.", garble(hook.Replacing(`[^\x00-\xff]`, "?"))),
		faults.New("cuts-text-at-emoji", "Cuts text off at its first four-byte character.", garble(hook.Replacing(`[^\x00-\x{ffff}].*`, ""))),
		faults.New("put-strips-non-ascii", "Loses everything but ASCII from the text of a PUT.",
			hook.When(hook.Is(server.OpReplace), garble(hook.Replacing(`[^\x00-\x7f]`, "")))),
		faults.New("doubles-apostrophes", "Escapes apostrophes for SQL once too often.", garble(hook.Replacing(`'`, "''"))),
		faults.New("strips-quotes", "Removes quotation marks from text.", garble(hook.Replacing(`"`, ""))),
		faults.New("strips-backslashes", "Removes backslashes from text.", garble(hook.Replacing(`\\`, ""))),
		faults.New("html-escapes-values", "Stores text escaped for HTML.", garble(html.EscapeString)),
		faults.New("url-decodes-values", "Decodes text as if it came from a form.", garble(func(s string) string {
			if decoded, err := url.QueryUnescape(s); err == nil {
				return decoded
			}
			return s
		})),
		faults.New("trims-leading-zeros", "Stores text that is all digits as a number.", garble(hook.Replacing(`^0+(\d+)$`, "$1"))),
		faults.New("takes-null-text-for-null", "Stores nothing for the text null.", garble(hook.Replacing(`^null$`, ""))),
		faults.New("truncates-long-text", "Cuts text off after 128 characters.", garble(hook.Replacing(`^(.{128}).+`, "$1"))),
		faults.New("keeps-first-line-only", "Cuts text off at its first line break.", garble(hook.Replacing(`(?s)\n.*`, ""))),
		faults.New("strips-plus-from-user-name", "Removes the part from + to @ of a userName.",
			garbleIf(func(a *server.Attribute) bool { return a.Name == "userName" }, hook.Replacing(`\+[^@]*`, ""))),
		faults.New("lowercases-external-id", "Stores externalId in lower case.",
			garbleIf(func(a *server.Attribute) bool { return a.Name == "externalId" }, strings.ToLower)),
		faults.New("lowercases-references", "Stores URLs in lower case.",
			garbleIf(func(a *server.Attribute) bool { return a.Type == server.ReferenceType }, strings.ToLower)),
		faults.New("lowercases-binary", "Stores base64 in lower case.",
			garbleIf(func(a *server.Attribute) bool { return a.Type == server.BinaryType }, strings.ToLower)),
		faults.New("user-name-follows-email", "Stores the first email address as the userName.",
			hook.OnStore(func(_ *server.Call, _, next server.Object) {
				if emails := server.ObjectsIn(next["emails"]); len(emails) > 0 {
					next["userName"] = emails[0]["value"]
				}
			})),
		faults.New("swaps-name-parts", "Stores the given name as the family name, and the reverse.",
			editName(func(given, family string) (string, string) { return family, given })),
		faults.New("splits-name-at-space", "Stores one full name, and takes its first word for the given name.",
			editName(func(given, family string) (string, string) {
				given, family, _ = strings.Cut(given+" "+family, " ")
				return given, family
			})),
		faults.New("reformats-phone-numbers", "Stores a phone number as a plus sign and its digits.",
			hook.OnStore(func(_ *server.Call, _, next server.Object) {
				for _, phone := range server.ObjectsIn(next["phoneNumbers"]) {
					phone["value"] = "+" + hook.Replacing(`\D`, "")(server.AsString(phone["value"]))
				}
			})),
		faults.New("folds-user-name", "Stores userName in lower case.",
			hook.RewriteInput("userName", func(v any) any { return strings.ToLower(server.AsString(v)) })),
		faults.New("email-follows-user-name", "Stores the userName as the email address.",
			hook.When(hook.On("User"), hook.OnStore(func(_ *server.Call, _, next server.Object) {
				next["emails"] = []any{server.Object{"value": next["userName"], "type": "work", "primary": true}}
			}))),
		faults.New("truncates-identifiers", "Cuts a userName off after 64 characters, and an externalId or a displayName after 255.",
			garbleIf(func(a *server.Attribute) bool { return a.Name == "userName" }, hook.Replacing(`^(.{64}).+`, "$1")),
			garbleIf(func(a *server.Attribute) bool { return a.Name == "externalId" || a.Name == "displayName" }, hook.Replacing(`^(.{255}).+`, "$1"))),
		faults.New("truncates-group-name", "Cuts a group's name off after 64 characters.", hook.When(hook.On("Group"), garble(hook.Replacing(`^(.{64}).+`, "$1")))),
		faults.New("patch-strips-non-ascii", "Loses everything but ASCII from the text of a PATCH.", hook.When(hook.Is(server.OpPatch), garble(hook.Replacing(`[^\x00-\x7f]`, "")))),
		faults.New("patch-html-escapes-values", "Stores the text of a PATCH escaped for HTML.", hook.When(hook.Is(server.OpPatch), garble(html.EscapeString))),
	}
}

func garble(alter func(string) string) server.Hook {
	return garbleIf(func(a *server.Attribute) bool { return a.Type == server.StringType }, alter)
}

func garbleIf(applies func(*server.Attribute) bool, alter func(string) string) server.Hook {
	return hook.AroundValue(func(a *server.Attribute, v any, next func(any) (any, error)) (any, error) {
		if s, ok := v.(string); ok && applies(a) {
			v = alter(s)
		}
		return next(v)
	})
}

func editName(edit func(given, family string) (string, string)) server.Hook {
	return hook.OnStore(func(_ *server.Call, _, next server.Object) {
		if name := server.AsObject(next["name"]); name["givenName"] != nil && name["familyName"] != nil {
			name["givenName"], name["familyName"] = edit(server.AsString(name["givenName"]), server.AsString(name["familyName"]))
		}
	})
}

package narrow

import (
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/servertest"
)

type request struct{ line, body string }

func patch(target string, ops ...string) request {
	return request{"PATCH " + target, servertest.PatchOf(strings.Join(ops, ","))}
}

func op(name, path, value string) string {
	text := `{'op':'` + name + `'`
	if path != "" {
		text += `,'path':'` + strings.ReplaceAll(path, `'`, `\'`) + `'`
	}
	if value != "" {
		text += `,'value':` + value
	}
	return text + `}`
}

func putAda(members string) request {
	return request{"PUT " + ada, servertest.User(`'userName':'Ada',` + members)}
}

func set(target, path, value string) request { return patch(target, op("replace", path, value)) }

func postUser(members string) request { return request{"POST /Users", servertest.User(members)} }

func postDevice(members string) request {
	return request{"POST /Devices", servertest.Message(server.DeviceURN, members)}
}

func users(filter string) string   { return filtered("/Users", filter) }
func devices(filter string) string { return filtered("/Devices", filter) }

func filtered(endpoint, filter string) string {
	return endpoint + "?filter=" + url.QueryEscape(strings.ReplaceAll(filter, `'`, `"`))
}

const (
	ada, ben, ops, all, pc = "/Users/{ada}", "/Users/{ben}", "/Groups/{ops}", "/Groups/{all}", "/Devices/{pc}"
	names, emails, members = "Resources/*/userName=", "emails/*/value=", "members/*/value="
	work, home             = `emails[type eq 'work']`, `emails[type eq 'home']`

	// fixture is a filter that leaves out the token's owner, whom every server starts with.
	fixture = `userName ne 'token.owner@scimproof.example'`
)

// After its writes to a populated tenant, each case reads what is right from a correct server, and what is wrong from a faulty one.
var cases = map[string]struct {
	writes             []request
	read, right, wrong string
}{
	// Combination.
	"path-filter-misses-fresh-entry": {
		[]request{patch(ada, op("add", "emails", "[{'value':'n','type':'other'}]"), op("remove", "emails[type eq 'other']", ""))},
		ada, emails + "['z@work.test','a@home.test']", emails + "['z@work.test','a@home.test','n']",
	},
	"add-undoes-earlier-clearing": {
		[]request{patch(ops, op("remove", "members", ""), op("add", "members", "[{'value':'{cy}'}]"))},
		ops, members + "['{cy}']", members + "['{ada}','{ben}','{cy}']",
	},
	"second-sub-attribute-undoes-first": {
		[]request{patch(ada, op("replace", "name.givenName", "'G'"), op("replace", "name.familyName", "'F'"))},
		ada, "name/givenName='G'", "name/givenName='Ada'",
	},
	"second-removal-uses-old-positions": {
		[]request{patch(ada, op("add", "emails", "[{'value':'n','type':'other'}]")), patch(ada, op("remove", work, ""), op("remove", home, ""))},
		ada, emails + "['n']", emails + "['a@home.test']",
	},
	"repeated-operation-is-dropped": {
		[]request{patch(ada, op("add", "title", "'a'"), op("remove", "title", ""), op("add", "title", "'a'"))},
		ada, "title='a'", "title=null",
	},
	"first-new-primary-wins": {
		[]request{patch(ada, op("replace", home+".primary", "true"), op("add", "emails", "[{'value':'n','primary':true}]"))},
		ada, "emails/*/primary=[false,false,true]", "emails/*/primary=[false,true,false]",
	},
	"pathless-core-hides-extension": {
		[]request{set(ben, "", "{'title':'t','ENT':{'department':'D'}}")},
		ben, "ENT/department='D'", "title='t'; ENT/department='Ops'",
	},
	"failed-patch-keeps-extension-edits": {
		[]request{patch(ben, op("replace", "title", "'t'"), op("replace", "ENT:department", "'D'"), op("remove", "userName", ""))},
		ben, "ENT/department='Ops'", "title=null; ENT/department='D'",
	},
	"removal-skips-neighbour": {
		[]request{patch(ada, op("remove", "emails[value ew 'test']", ""))},
		ada, emails + "[]", emails + "['a@home.test']",
	},
	"inner-not-is-lost": {
		nil, users("not (displayName pr or title pr or not (active pr))"), names + "['ben']", names + "['Çy']",
	},
	"not-moves-into-brackets": {
		nil, users("not (emails[type eq 'home']) and " + fixture), names + "['ben','Çy']", names + "['Ada','ben']",
	},
	"two-brackets-share-an-entry": {
		nil, users(work + " and " + home), "totalResults=1", "totalResults=0",
	},
	"range-keeps-last-bound": {
		nil, users("WORK:floor gt 9 and WORK:floor lt 11"), names + "['Ada']", names + "['Ada','ben']",
	},
	"or-of-equalities-keeps-first-attribute": {
		nil, users("userName eq 'ben' or externalId eq 'X-1'"), names + "['Ada','ben']", names + "['ben']",
	},
	"or-in-brackets-loses-parentheses": {
		nil, users("emails[type eq 'home' and (value sw 'a' or value sw 'b')]"), names + "['Ada']", names + "['Ada','ben']",
	},
	"descending-puts-missing-last": {
		nil, users(fixture) + "&sortBy=WORK:floor&sortOrder=descending", names + "['Çy','Ada','ben']", names + "['Ada','ben','Çy']",
	},
	"or-filter-loses-sort-order": {
		nil, users("title pr or active eq false") + "&sortBy=userName&sortOrder=descending", names + "['ben','Ada']", names + "['Ada','ben']",
	},
	"filtered-total-is-zero-past-the-end": {
		nil, users("WORK:floor pr") + "&startIndex=3", "totalResults=2", "totalResults=0",
	},
	"attributes-keeps-one-part-per-parent": {
		nil, ada + "?attributes=name.givenName,name.familyName", "name/givenName='Ada'", "name={'familyName':'Quill'}",
	},
	"filter-misses-excluded-attribute": {
		nil, users("title pr") + "&excludedAttributes=title", "totalResults=1", "totalResults=0",
	},

	// History.
	"patched-away-name-stays-taken": {
		[]request{set(ben, "userName", "'bo'"), postUser("'userName':'ben'")},
		users("userName eq 'ben'"), "totalResults=1", "totalResults=0",
	},
	"restored-name-is-not-found": {
		[]request{set(ops, "displayName", "'dev'"), set(ops, "displayName", "'ops'")},
		filtered("/Groups", "displayName eq 'ops'"), "totalResults=1", "totalResults=0",
	},
	"deleting-former-holder-hides-name": {
		[]request{set(ben, "userName", "'bo'"), postUser("'userName':'ben'"), {"DELETE " + ben, ""}},
		users("userName eq 'ben'"), "totalResults=1", "totalResults=0",
	},
	"renamed-then-deleted-is-still-found": {
		[]request{set(ben, "userName", "'bo'"), {"DELETE " + ben, ""}},
		users("userName eq 'bo'"), "totalResults=0", "totalResults=1",
	},
	"removed-text-returns-with-next-patch": {
		[]request{patch(ada, op("remove", "externalId", "")), set(ada, "title", "'t'")},
		ada, "externalId=null", "externalId='X-1'",
	},
	"removed-text-still-matches": {
		[]request{patch(ada, op("remove", "externalId", ""))},
		users("externalId eq 'X-1'"), "totalResults=0", "totalResults=1",
	},
	"re-added-entry-regains-parts": {
		[]request{patch(ada, op("remove", home, "")), patch(ada, op("add", "emails", "[{'value':'a@home.test'}]"))},
		ada, "emails/*/type=['work',null]", "emails/*/type=['work','home']",
	},
	"emptied-list-loses-next-add": {
		[]request{patch(ben, op("remove", work, "")), patch(ben, op("add", "emails", "[{'value':'n','type':'other'}]"))},
		ben, emails + "['n']", emails + "[]",
	},
	"restarted-extension-regains-values": {
		[]request{patch(ben, op("remove", "ENT", "")), set(ben, "ENT:division", "'D'")},
		ben, "ENT={'division':'D'}", "ENT/department='Ops'",
	},
	"former-primary-cannot-return": {
		[]request{set(ada, home+".primary", "true"), set(ada, work+".primary", "true")},
		ada, "emails/*/primary=[true,false]", "emails/*/primary=[false,true]",
	},
	"patch-after-put-resumes-earlier-patch": {
		[]request{set(ada, "title", "'a'"), putAda("'title':'b'"), set(ada, "nickName", "'n'")},
		ada, "title='b'", "title='a'",
	},
	"repeated-put-is-skipped": {
		[]request{putAda("'title':'a'"), set(ada, "title", "'b'"), putAda("'title':'a'")},
		ada, "title='a'", "title='b'",
	},
	"put-keeps-patched-in-members": {
		[]request{patch(ops, op("add", "members", "[{'value':'{cy}'}]")), {"PUT " + ops, servertest.Group("'displayName':'ops','members':[{'value':'{ada}'}]")}},
		ops, members + "['{ada}']", members + "['{ada}','{cy}']",
	},
	"member-cannot-leave-twice": {
		[]request{patch(ops, op("remove", "members[value eq '{ben}']", "")), patch(ops, op("add", "members", "[{'value':'{ben}'}]")), patch(ops, op("remove", "members[value eq '{ben}']", ""))},
		ops, members + "['{ada}']", members + "['{ada}','{ben}']",
	},
	"late-immutable-stays-writable": {
		[]request{set(ben, "WORK:firstSite", "'a'"), set(ben, "WORK:firstSite", "'b'")},
		ben, "WORK/firstSite='a'", "WORK/firstSite='b'",
	},
	"sort-misses-patches": {
		[]request{set(ada, "userName", "'zed'")},
		users(fixture) + "&sortBy=userName", names + "['ben','Çy','zed']", names + "['zed','ben','Çy']",
	},
	"refused-create-holds-name": {
		[]request{postUser("'userName':'di','active':7"), postUser("'userName':'di'")},
		users("userName eq 'di'"), "totalResults=1", "totalResults=0",
	},
	"refused-patch-joins-next": {
		[]request{patch(ben, op("add", "title", "'t'"), op("remove", "userName", "")), set(ben, "nickName", "'n'")},
		ben, "title=null", "title='t'",
	},
	"refused-rename-hides-name": {
		[]request{set(ben, "userName", "'Ada'")},
		users("userName eq 'ben'"), "totalResults=1", "totalResults=0",
	},
	"narrowed-read-is-cached": {
		[]request{{"GET " + ada + "?attributes=title", ""}},
		ada, "userName='Ada'", "userName=null",
	},

	// Value.
	"large-integers-are-rounded": {
		[]request{set(pc, "memoryGigabytes", "9007199254740993")},
		devices("memoryGigabytes eq 9007199254740993"), "totalResults=1", "totalResults=0",
	},
	"decimal-loses-exponent": {
		[]request{set(pc, "weightKilograms", "2.5e-1")},
		pc, "weightKilograms=0.25", "weightKilograms=2.5",
	},
	"western-offset-loses-sign": {
		[]request{set(pc, "purchasedAt", "'2020-01-01T12:00:00-05:00'")},
		pc, "purchasedAt='2020-01-01T12:00:00-05:00'", "purchasedAt='2020-01-01T12:00:00+05:00'",
	},
	"early-times-become-epoch": {
		[]request{set(pc, "purchasedAt", "'1965-03-01T00:00:00Z'")},
		pc, "purchasedAt='1965-03-01T00:00:00Z'", "purchasedAt='1970-01-01T00:00:00.000Z'",
	},
	"binary-ends-at-zero-byte": {
		[]request{set(pc, "publicKey", "'YWJjAGRl'")},
		pc, "publicKey='YWJjAGRl'", "publicKey='YWJj'",
	},
	"reference-loses-fragment": {
		[]request{set(pc, "manualUrl", "'https://m.test/pc#fan'")},
		pc, "manualUrl='https://m.test/pc#fan'", "manualUrl='https://m.test/pc'",
	},
	"listed-text-splits-at-comma": {
		[]request{set(pc, "tags", "['a,b']")},
		pc, "tags=['a,b']", "tags=['a','b']",
	},
	"case-exact-serials-clash": {
		[]request{postDevice("'displayName':'tv','serialNumber':'s1'")},
		"/Devices", "totalResults=2", "totalResults=1",
	},
	"uniqueness-folds-only-ascii": {
		[]request{postUser("'userName':'çy'"), postUser("'userName':'BEN'")},
		users(fixture), "totalResults=3", "totalResults=4",
	},
	"patch-skips-zero": {
		[]request{set(ada, "WORK:floor", "0")},
		ada, "WORK/floor=0", "WORK/floor=10",
	},
	"put-drops-false-in-extension": {
		[]request{putAda("'WORK':{'remote':false}")},
		ada, "WORK/remote=false", "WORK/remote=null",
	},
	"patch-skips-recasing": {
		[]request{set(ada, "externalId", "'x-1'")},
		ada, "externalId='x-1'", "externalId='X-1'",
	},
	"add-skips-value-of-other-type": {
		[]request{patch(ben, op("add", "emails", "[{'value':'b@home.test','type':'home'}]"))},
		ben, "emails/*/type=['work','home']", "emails/*/type=['work']",
	},
	"path-filter-value-cut-at-colon": {
		[]request{set(ada, "roles", "[{'value':'app:admin'}]"), patch(ada, op("remove", "roles[value eq 'app:admin']", ""))},
		ada, "roles=null", "roles/*/value=['app:admin']",
	},
	"filter-drops-minus-sign": {
		nil, users("WORK:floor gt -10"), "totalResults=2", "totalResults=0",
	},
	"filter-drops-fractions-of-seconds": {
		[]request{set(pc, "purchasedAt", "'2020-01-01T00:00:00.5Z'")},
		devices("purchasedAt gt '2020-01-01T00:00:00Z'"), "totalResults=1", "totalResults=0",
	},
	"substring-filter-drops-backslash": {
		[]request{set(ben, "userName", `'corp\\ben'`)},
		users(`userName sw 'corp\\b'`), "totalResults=1", "totalResults=0",
	},
	"ew-misses-repeated-ending": {
		nil, users("userName ew 'a'"), "totalResults=1", "totalResults=0",
	},
	"sort-drops-fractions": {
		[]request{set(ada, "WORK:weeklyHours", "7.75"), set(ben, "WORK:weeklyHours", "7.25")},
		users(fixture) + "&sortBy=WORK:weeklyHours", names + "['ben','Ada','Çy']", names + "['Ada','ben','Çy']",
	},
	"sort-ignores-offsets": {
		[]request{set(ben, "WORK:hiredAt", "'2020-01-01T00:00:00Z'")},
		users(fixture) + "&sortBy=WORK:hiredAt", names + "['Ada','ben','Çy']", names + "['ben','Ada','Çy']",
	},
}

func TestEachFaultFires(t *testing.T) {
	if len(cases) != len(All()) {
		t.Errorf("%d cases for %d faults", len(cases), len(All()))
	}
	for _, f := range All() {
		t.Run(f.Name, func(t *testing.T) {
			tc, ok := cases[f.Name]
			if !ok {
				t.Fatal("no case")
			}
			for want, changes := range map[string][]server.Change{tc.right: nil, tc.wrong: f.Changes} {
				x := servertest.Populated(t, changes...)
				for _, w := range tc.writes {
					x.Send(w.line, w.body)
				}
				x.Expect(x.Send("GET "+tc.read, ""), "200; "+want)
			}
		})
	}
}

// A fault that every plain write or lookup shows would flatter the explorer.
func TestPlainUseShowsNoFault(t *testing.T) {
	for _, f := range All() {
		t.Run(f.Name, func(t *testing.T) {
			x := servertest.Populated(t, f.Changes...)
			for _, w := range []request{
				patch(ada, op("replace", "title", `'t'`)), patch(ada, op("add", "emails", `[{'value':'n'}]`)), patch(ada, op("remove", home, "")),
				patch(ada, op("replace", "active", "false")), patch(ops, op("remove", `members[value eq '{ben}']`, "")),
				{"PUT " + ben, servertest.User(`'userName':'bo','title':'u'`)},
			} {
				x.Send(w.line, w.body)
			}
			x.Expect(x.Send("GET "+ada, ""), "title='t'; active=false; "+emails+"['z@work.test','n']")
			x.Expect(x.Send("GET "+ops, ""), members+"['{ada}']")
			x.Expect(x.Send("GET "+users("title pr")+"&sortBy=userName", ""), names+"['Ada','bo']")
			x.Expect(x.Send("GET "+users(`userName eq 'bo'`), ""), "Resources/*/title=['u']")
		})
	}
}

func TestFaultsAreNotRegistered(t *testing.T) {
	registered := builtin.Faults()
	for _, f := range All() {
		if slices.ContainsFunc(registered, func(other faults.Fault) bool { return other.Name == f.Name }) {
			t.Errorf("%s is also the name of a registered fault", f.Name)
		}
	}
}

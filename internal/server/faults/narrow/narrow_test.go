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

func users(filter string) string {
	return "/Users?filter=" + url.QueryEscape(strings.ReplaceAll(filter, `'`, `"`))
}

const (
	ada, ben, ops, all, pc = "/Users/{ada}", "/Users/{ben}", "/Groups/{ops}", "/Groups/{all}", "/Devices/{pc}"
	names, emails, members = "Resources/*/userName=", "emails/*/value=", "members/*/value="
	work, home             = `emails[type eq 'work']`, `emails[type eq 'home']`
)

// After its writes to a populated tenant, each case reads what is right from a correct server, and what is wrong from a faulty one.
var cases = map[string]struct {
	writes             []request
	read, right, wrong string
}{
	"second-add-starts-from-stored-list": {[]request{patch(ada, op("add", "roles", `[{'value':'a'}]`), op("add", "roles", `[{'value':'b'}]`))},
		ada, "roles/*/value=['a','b']", "roles/*/value=['b']"},
	"filter-misses-entry-just-added": {[]request{patch(ada, op("add", "roles", `[{'value':'a'}]`), op("remove", `roles[value eq 'a']`, ""))},
		ada, "roles=null", "roles/*/value=['a']"},
	"removal-outlives-later-add": {[]request{patch(ada, op("remove", "title", ""), op("add", "title", `'t'`))}, ada, "title='t'", "title=null"},
	"second-name-part-undoes-first": {[]request{patch(ada, op("replace", "name.givenName", `'A'`), op("replace", "name.familyName", `'B'`))},
		ada, "name/givenName='A'", "name/givenName='Ada'; name/familyName='B'"},
	"second-removal-uses-old-position": {[]request{patch(ada, op("remove", work, ""), op("remove", home, ""))}, ada, "emails=null", emails + "['a@home.test']"},
	"extension-outlives-refused-patch": {[]request{patch(ben, op("replace", "ENT:department", `'Law'`), op("remove", "userName", ""))},
		ben, "ENT/department='Ops'", "ENT/department='Law'"},
	"pathless-operation-runs-last": {[]request{patch(ada, op("replace", "", `{'title':'a'}`), op("replace", "title", `'b'`))}, ada, "title='b'", "title='a'"},
	"second-extension-undoes-first": {[]request{patch(ben, op("replace", "ENT:department", `'Law'`), op("replace", "WORK:floor", "1"))},
		ben, "ENT/department='Law'", "ENT/department='Ops'; WORK/floor=1"},
	"primary-by-path-keeps-old-primary": {[]request{patch(ada, op("replace", home+".primary", "true"))},
		ada, "emails/*/primary=[false,true]", "emails/*/primary=[true,true]"},
	"path-filter-drops-right-of-or": {[]request{patch(ada, op("remove", `emails[type eq 'work' or type eq 'home']`, ""))}, ada, "emails=null", emails + "['a@home.test']"},

	"removed-value-returns-on-put":   {[]request{patch(ada, op("remove", "externalId", "")), putAda(`'title':'t'`)}, ada, "externalId=null", "externalId='X-1'"},
	"patch-after-put-restores-lists": {[]request{putAda(`'emails':[{'value':'n'}]`), patch(ada, op("add", "title", `'t'`))}, ada, emails + "['n']", emails + "['z@work.test','a@home.test']"},
	"removed-entry-cannot-return": {[]request{patch(ada, op("remove", home, "")), patch(ada, op("add", "emails", `[{'value':'a@home.test','type':'home'}]`))},
		ada, emails + "['z@work.test','a@home.test']", emails + "['z@work.test']"},
	"changing-back-is-lost": {[]request{patch(ada, op("replace", "externalId", `'X-2'`)), patch(ada, op("replace", "externalId", `'X-1'`))},
		ada, "externalId='X-1'", "externalId='X-2'"},
	"inactive-user-keeps-lists":     {[]request{patch(ben, op("remove", "emails", ""))}, ben, "emails=null", emails + "['b@home.test']"},
	"reactivation-drops-enterprise": {[]request{patch(ben, op("replace", "active", "true"))}, ben, "ENT/department='Ops'", "ENT=null"},
	"emptied-list-takes-no-add":     {[]request{patch(ada, op("remove", "emails", "")), patch(ada, op("add", "emails", `[{'value':'n'}]`))}, ada, emails + "['n']", "emails=null"},
	"refused-patch-is-flushed-later": {[]request{patch(ada, op("add", "nickName", `'n'`), op("remove", "userName", "")), patch(ada, op("add", "title", `'t'`))},
		ada, "nickName=null", "nickName='n'"},
	"second-rename-leaves-index": {[]request{patch(ada, op("replace", "userName", `'a2'`)), patch(ada, op("replace", "userName", `'a3'`))},
		users(`userName eq 'a3'`), names + "['a3']", "totalResults=0"},
	"removal-leaves-index":        {[]request{patch(ada, op("remove", "title", ""))}, users("title pr"), "totalResults=0", names + "['Ada']"},
	"put-leaves-email-index":      {[]request{putAda(`'emails':[{'value':'n'}]`)}, users(`emails.value eq 'n'`), names + "['Ada']", "totalResults=0"},
	"sort-key-is-set-at-creation": {[]request{patch(ada, op("replace", "userName", `'zoe'`))}, "/Users?sortBy=userName&count=1", names + "['ben']", names + "['zoe']"},

	"or-in-brackets-is-and":            {nil, users(`emails[type eq 'home' or value sw 'b']`), names + "['Ada','ben']", "totalResults=0"},
	"not-over-or-keeps-or":             {nil, users(`not (userName eq 'ada' or userName eq 'ben')`), "totalResults=2", "totalResults=4"},
	"not-over-brackets-moves-inside":   {nil, users(`not (` + work + `)`), names + "['Çy']", names + "['Ada']"},
	"two-brackets-share-one-entry":     {nil, users(work + " and " + home), names + "['Ada']", "totalResults=0"},
	"range-keeps-last-bound":           {nil, users("floor gt 9 and floor lt 11"), names + "['Ada']", names + "['Ada','ben']"},
	"total-counts-both-sides-of-or":    {nil, users("title pr or externalId pr"), "totalResults=1", "totalResults=2"},
	"sort-needs-selected-attribute":    {nil, users("floor pr") + "&sortBy=floor&attributes=userName", names + "['ben','Ada']", names + "['Ada','ben']"},
	"descending-reverses-the-page":     {nil, users("floor pr") + "&sortBy=floor&sortOrder=descending&count=1", names + "['Ada']", names + "['ben']"},
	"sort-by-part-drops-the-rest":      {nil, "/Users?sortBy=name.familyName", "totalResults=4", "totalResults=2"},
	"filter-misses-excluded-attribute": {nil, users("title pr") + "&excludedAttributes=title", names + "['Ada']", "totalResults=0"},

	"put-drops-zero":                        {[]request{putAda(`'WORK':{'floor':0}`)}, ada, "WORK/floor=0", "WORK/floor=null"},
	"patch-wraps-large-integers":            {[]request{patch(ada, op("replace", "WORK:floor", "2147483648"))}, ada, "WORK/floor=2147483648", "WORK/floor=-2147483648"},
	"patch-drops-zone-offset":               {[]request{patch(ada, op("replace", "WORK:hiredAt", `'2021-01-01T05:00:00+05:00'`))}, users(`hiredAt eq '2021-01-01T00:00:00Z'`), "totalResults=1", "totalResults=0"},
	"filtered-path-loses-emoji":             {[]request{patch(ada, op("add", work+".display", `'🙂'`), op("add", "title", `'🙂'`))}, ada, "emails/0/display='🙂'", "emails/0/display='?'; title='🙂'"},
	"pathless-patch-reads-digits-as-number": {[]request{patch(ada, op("replace", "", `{'title':'007'}`))}, ada, "title='007'", "title='7'"},
	"extension-path-escapes-twice":          {[]request{patch(ben, op("replace", "ENT:department", `'a\\b'`))}, ben, `ENT/department='a\\b'`, `ENT/department='a\\\\b'`},
	"add-skips-false":                       {[]request{patch(ada, op("add", "active", "false"))}, ada, "active=false", "active=true"},
	"filter-drops-minus-sign":               {nil, users("floor gt -9"), "totalResults=2", "totalResults=1"},

	"replace-drops-staying-members": {[]request{patch(ops, op("replace", "members", `[{'value':'{ben}'},{'value':'{cy}'}]`))}, ops, members + "['{ben}','{cy}']", members + "['{cy}']"},
	"member-change-undoes-rename":   {[]request{patch(ops, op("replace", "displayName", `'dev'`), op("remove", `members[value eq '{ada}']`, ""))}, ops, "displayName='dev'", "displayName='ops'"},
	"nested-group-takes-its-members-along": {[]request{patch(all, op("add", "members", `[{'value':'{ada}'}]`)), patch(all, op("remove", `members[value eq '{ops}']`, ""))},
		all, members + "['{ada}']", "members=null"},
	"put-keeps-patched-members": {[]request{patch(ops, op("add", "members", `[{'value':'{cy}'}]`)), {"PUT " + ops, servertest.Group(`'displayName':'ops','members':[{'value':'{ada}'}]`)}},
		ops, members + "['{ada}']", members + "['{ada}','{cy}']"},

	"tags-split-at-comma":           {[]request{patch(pc, op("add", "tags", `['a,b']`))}, pc, "tags=['a,b']", "tags=['a','b']"},
	"add-replaces-list-of-numbers":  {[]request{patch(pc, op("add", "openPorts", "[22]")), patch(pc, op("add", "openPorts", "[80]"))}, pc, "openPorts=[22,80]", "openPorts=[80]"},
	"patch-drops-request-attribute": {[]request{patch(pc, op("add", "serviceLog", `'fan'`)), patch(pc, op("add", "active", "true"))}, pc + "?attributes=serviceLog", "serviceLog='fan'", "serviceLog=null"},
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

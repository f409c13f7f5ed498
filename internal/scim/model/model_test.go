package model_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/match"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// parse takes ' for ", and ` for a quotation mark inside a string.
func parse(t *testing.T, text string) any {
	t.Helper()
	value, err := scimjson.Parse(strings.NewReplacer("'", `"`, "`", `\"`, "ENT", discovery.EnterpriseURN).Replace(text))
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return value
}

var users, groups = model.KindOf(nil, discovery.User), model.KindOf(nil, discovery.Group)

const (
	work = `{'value':'w@x','type':'work','primary':true}`
	home = `{'value':'h@x','type':'home'}`
	ada  = `{'userName':'ada','externalId':'E1','title':'boss','active':true,'displayName':'Ada Quill','name':{'givenName':'Ada','familyName':'Quill'},
		'emails':[` + work + `,` + home + `],'ENT':{'department':'ops','division':'north'}}`
)

// Each outcome is merged over ada. The patterns that found features hold must agree with the model.
func TestPatchAllowsTheLawfulOutcomesAndNoOthers(t *testing.T) {
	for _, c := range []struct {
		operations                string
		lawful, frowned, unlawful []string
	}{
		{`{'op':'Replace','path':'TITLE','value':'Chief'}`, []string{`{'title':'CHIEF'}`}, nil, []string{`{}`, `{'title':'Chief','active':false}`}},
		{`{'op':'replace','path':'externalId','value':'E2'}`, []string{`{'externalId':'E2'}`}, nil, []string{`{'externalId':'e2'}`}},
		{`{'op':'remove','path':'title'}`, []string{`{'title':null}`, `{'title':''}`}, nil, []string{`{}`}},
		{`{'op':'replace','path':'active','value':'False'}`, []string{`{'active':false}`}, nil, []string{`{}`, `{'active':'False'}`}},
		{`{'op':'remove','path':'title'},{'op':'add','path':'title','value':'x'}`, []string{`{'title':'x'}`}, nil, []string{`{'title':null}`}},
		{`{'op':'replace','path':'name','value':{'givenName':'Eve'}}`,
			[]string{`{'name':{'givenName':'Eve'}}`, `{'name':{'givenName':'Eve'},'displayName':'Eve Quill'}`}, nil,
			[]string{`{'name':{'givenName':'Eve','familyName':null}}`, `{'name':{'givenName':'Eve'},'displayName':null}`}},
		{`{'op':'add','value':{'ENT':{'department':'hr'}}}`, []string{`{'ENT':{'department':'hr'}}`}, []string{`{'ENT':{'department':'hr','division':null}}`}, []string{`{}`}},
		{`{'op':'add','path':'emails','value':[{'value':'n@x','primary':true}]}`,
			[]string{`{'emails':[{'value':'n@x','type':'other','primary':true},{'value':'w@x','type':'work'},` + home + `]}`}, nil,
			[]string{`{'emails':[{'value':'n@x','primary':true},` + work + `,` + home + `]}`, `{'emails':[{'value':'n@x','primary':true}]}`}},
		{`{'op':'add','path':'emails','value':[` + home + `]}`, []string{`{}`}, []string{`{'emails':[` + work + `,` + home + `,` + home + `]}`}, []string{`{'emails':[` + home + `]}`}},
		{"{'op':'remove','path':'emails[type eq `work`]'}",
			[]string{`{'emails':[` + home + `]}`, `{'emails':[{'value':'h@x','type':'home','primary':true}],'userName':'h@x'}`}, nil, []string{`{}`, `{'emails':null}`}},
		{"{'op':'replace','path':'emails[type eq `home`].type','value':'other'},{'op':'replace','path':'emails[type eq `other`].value','value':'o@x'}",
			[]string{`{'emails':[` + work + `,{'value':'o@x','type':'other'}]}`}, nil, []string{`{'emails':[` + work + `,{'value':'h@x','type':'other'}]}`}},
		{"{'op':'add','path':'emails[type eq `home`].display','value':'Flat'},{'op':'remove','path':'emails[type eq `home`].display'}",
			[]string{`{}`, `{'emails':[` + work + `,{'value':'h@x','type':'home','display':'h@x'}]}`}, nil,
			[]string{`{'emails':[` + work + `,{'value':'h@x','type':'home','display':'Flat'}]}`}},
		{"{'op':'remove','path':'emails[type eq `fax`]'}", []string{`{}`}, nil, []string{`{'emails':[` + work + `]}`}},
	} {
		before := parse(t, ada).(scimjson.Object)
		outcome := users.Read(before, model.View{}).Patch(parse(t, "["+c.operations+"]").([]any))
		for want, outcomes := range map[string][]string{"lawful": c.lawful, "frowned": c.frowned, "unlawful": c.unlawful} {
			for _, change := range outcomes {
				shown, got := scimjson.Merge(before, parse(t, change).(scimjson.Object)), "lawful"
				for _, d := range outcome.Differences(shown, model.View{}) {
					if got = "unlawful"; d.Discouraged {
						got = "frowned"
					}
					good, _ := d.Attribute.In(scimjson.Merge(before, parse(t, c.lawful[0]).(scimjson.Object)))
					if !admits(t, d.Pattern(), good) || admits(t, d.Pattern(), d.Got) {
						t.Errorf("%s: the pattern %s does not tell %v from %v", c.operations, scimjson.Encode(d.Pattern()), good, d.Got)
					}
				}
				if got != want {
					t.Errorf("%s: %s is %s, not %s", c.operations, change, got, want)
				}
			}
		}
	}
}

func admits(t *testing.T, pattern, value any) bool {
	t.Helper()
	mismatch, err := match.Compare(pattern, value)
	if err != nil {
		t.Fatal(err)
	}
	return mismatch == nil
}

func TestRefusals(t *testing.T) {
	for operation, want := range map[string]model.Truth{
		`{'op':'replace','path':'title','value':'x'}`:                       model.No,
		"{'op':'replace','path':'emails[type eq `fax`].value','value':'x'}": model.Yes,
		"{'op':'add','path':'emails[type eq `fax`].value','value':'x'}":     model.Maybe,
		`{'op':'remove'}`:                          model.Yes,
		`{'op':'remove','path':'userName'}`:        model.Yes,
		`{'op':'replace','path':'id','value':'1'}`: model.Maybe,
	} {
		if got := users.Read(parse(t, ada), model.View{}).Patch([]any{parse(t, operation)}); got.Refusal != want {
			t.Errorf("%s: refusal %v (%s), expected %v", operation, got.Refusal, got.Reason, want)
		}
	}
}

func differing(state *model.State, shown any, view model.View) string {
	var paths []string
	for _, d := range state.Differences(shown, view) {
		paths = append(paths, d.Attribute.Path)
	}
	return strings.Join(paths, " ")
}

func TestPutMayKeepClearOrDefaultOnlyWhatItLeavesOut(t *testing.T) {
	after := users.Read(parse(t, ada), model.View{}).Put(parse(t, `{'userName':'eve','externalId':null}`))
	for shown, want := range map[string]string{
		`{'userName':'eve'}`: "", `{'userName':'eve','title':'boss'}`: "", `{'userName':'eve','title':'staff'}`: "",
		`{'userName':'ada','externalId':'E1'}`: "externalId userName",
	} {
		if got := differing(after.State, parse(t, shown), model.View{}); got != want {
			t.Errorf("%s: %q differ, expected %q", shown, got, want)
		}
	}
	if got := differing(after.RuleOut(users.Find("title"), "old"), parse(t, `{'userName':'eve','title':'old'}`), model.View{}); got != "title" {
		t.Errorf("a value that was ruled out came back, and %q differ", got)
	}
}

func TestWritesToAnUnknownResourceStillSaySomething(t *testing.T) {
	after := groups.Unknown().Patch(parse(t, "[{'op':'add','path':'members','value':[{'value':'a'}]},{'op':'remove','path':'members[value eq `b`]'}]").([]any))
	for members, want := range map[string]string{`{'value':'z'},{'value':'a'}`: "", `{'value':'z'}`: "members", `{'value':'a'},{'value':'b'}`: "members"} {
		if got := differing(after.State, parse(t, `{'displayName':'any','members':[`+members+`]}`), model.View{}); got != want {
			t.Errorf("%s: %q differ, expected %q", members, got, want)
		}
	}
	left := after.Differences(parse(t, `{'members':[{'value':'a'},{'value':'b'}]}`), model.View{})[0]
	if admits(t, left.Pattern(), left.Got) || !admits(t, left.Pattern(), parse(t, `[{'value':'z'},{'value':'a'}]`)) {
		t.Errorf("the pattern %s does not tell a member who was removed from one who was never named", scimjson.Encode(left.Pattern()))
	}
}

func TestAPartThatIsRuledOutMayBeAnythingElse(t *testing.T) {
	after := users.Create(parse(t, `{'userName':'ada','emails':[`+home+`]}`)).RuleOutPart(users.Find("emails"), "h@x", "display", "Flat")
	for display, want := range map[string]string{`null`: "", `'h@x'`: "", `'Flat'`: "emails"} {
		if got := differing(after, parse(t, `{'userName':'ada','emails':[{'value':'h@x','type':'home','display':`+display+`}]}`), model.View{}); got != want {
			t.Errorf("%s: %q differ, expected %q", display, got, want)
		}
	}
}

func TestViews(t *testing.T) {
	state := users.Read(parse(t, ada), model.View{})
	for _, c := range []struct {
		view        model.View
		shown, want string
	}{
		{model.View{Attributes: []string{"name.givenName", "emails.value"}}, `{'name':{'givenName':'Ada'},'emails':[{'value':'h@x'},{'value':'w@x'}]}`, ""},
		{model.View{Attributes: []string{"title"}}, `{'userName':'ada'}`, "userName title"},
		{model.View{Excluded: []string{"name"}}, ada, "name.familyName name.givenName"},
		{model.View{Partial: true}, `{'title':'other'}`, "title"},
	} {
		if got := differing(state, parse(t, c.shown), c.view); got != c.want {
			t.Errorf("%+v: %q differ, expected %q", c.view, got, c.want)
		}
	}
}

func TestFilters(t *testing.T) {
	state := users.Read(parse(t, ada), model.View{})
	for text, want := range map[string]model.Truth{
		`userName eq "ADA"`: model.Yes, `externalId eq "e1"`: model.No, `title gt "Art" and title le "boss"`: model.Yes,
		`title gt "_"`: model.Maybe, `nickName ne "x"`: model.Maybe, `nickName ne "x" or name pr`: model.Yes, `not (nickName eq "x")`: model.Yes,
		`emails[type eq "home" and value sw "w"]`: model.No, `emails.type eq "home" and emails sw "w"`: model.Yes,
		`emails[not (primary eq true) and type eq "home"]`: model.Yes, `unknown eq 1`: model.Maybe, `active eq false or title co "OS" and ims pr`: model.No,
	} {
		filter, err := grammar.ParseFilter(text)
		if err != nil {
			t.Fatal(err)
		}
		if got := state.Matches(filter.Tree); got != want {
			t.Errorf("%s: got %v, expected %v", text, got, want)
		}
	}
}

func TestPlacesLeaveTiesOpenAndPutMissingValuesLast(t *testing.T) {
	var states []*model.State
	for _, resource := range []string{`{}`, `{'title':'b'}`, `{'title':'C'}`, `{'title':'B'}`} {
		states = append(states, users.Read(parse(t, resource), model.View{}))
	}
	for descending, want := range map[bool]string{false: "[[1 3] [1 3] [2] [0]]", true: "[[0] [2] [1 3] [1 3]]"} {
		if got := fmt.Sprint(model.Sort{By: "title", Descending: descending}.Places(states)); got != want {
			t.Errorf("descending %v: got %s, expected %s", descending, got, want)
		}
	}
}

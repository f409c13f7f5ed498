package suite

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/scimproof/scimproof/internal/report/result"
)

func tagged(t *testing.T, file, featureTags, scenarioTags string, profile *Profile) (*Scenario, error) {
	t.Helper()
	drafts, err := parseFeature(file, featureTags+"\nFeature: F\n"+scenarioTags+"\nScenario: S\nThen the request succeeds\n")
	if err != nil {
		t.Fatal(err)
	}
	return drafts[0].under(profile)
}

func TestTheInnermostHarmHolds(t *testing.T) {
	s, err := tagged(t, "a.feature", "@harm:form @quick", "@harm:access", &Profile{Name: CustomProfile})
	if err != nil {
		t.Fatal(err)
	}
	if s.Row().Harm != result.HarmAccess || !s.Quick || !slices.Equal(s.Tags, []string{"@quick", "@harm:access"}) {
		t.Errorf("harm %q, quick %t, tags %v", s.Row().Harm, s.Quick, s.Tags)
	}
	_, err = tagged(t, "a.feature", "", "@harm:high", &Profile{Name: "rfc"})
	if err == nil || !strings.Contains(err.Error(), `a.feature:4: "high" is no harm; use @harm:access`) {
		t.Errorf("error = %v", err)
	}
}

func TestOnlyTodaysScenariosTakeTheDataBesideTheFeatures(t *testing.T) {
	for _, frozen := range []bool{false, true} {
		profile := &Profile{Name: "rfc", dir: "rfc", Frozen: frozen}
		s, err := tagged(t, "features/rfc/a.feature", "", "@id:rfc.create.user @must @rfc7644:3.3 @fault:own", profile)
		if err != nil {
			t.Fatal(err)
		}
		linked := len(s.Faults) > 1 && len(s.Covers) > 0 && slices.Contains(s.Tags, "@covers:"+s.Covers[0])
		if s.Faults[0] != "own" || linked == frozen {
			t.Errorf("frozen is %t, and the tags are %v", frozen, s.Tags)
		}
	}
}

func TestLinksFromSeveralFilesAddUp(t *testing.T) {
	fsys := fstest.MapFS{
		"requirements/a.yaml": {Data: []byte("- {id: 7644-2-a, level: must, text: T, covered-by: [x.a.*]}")},
		"x/faults.yaml":       {Data: []byte("one: [x.a.b, x.other]")},
		"x/faults-more.yaml":  {Data: []byte("two: [<profile>.a.b]")},
		"x/order.yaml":        {Data: []byte("a.feature: [x.first]\nb.feature: [x.never]")},
		"y/faults.yaml":       {Data: []byte("elsewhere: [<profile>.a.b]")},
	}
	links, err := readLinks(fsys)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, link := range links {
		if link.AppliesTo(&Scenario{ID: "x.a.b", File: "features/x/a.feature"}) {
			got = append(got, link.Value)
		}
	}
	if want := []string{"x.first", "7644-2-a", "two", "one"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	fsys["x/order.yaml"].Data = []byte("x.a.b: x.first")
	if _, err := readLinks(fsys); err == nil || !strings.Contains(err.Error(), "features/x/order.yaml:1") {
		t.Errorf("error = %v", err)
	}
}

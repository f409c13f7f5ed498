package catalogue

import (
	"encoding/json"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func folder(contents ...string) fstest.MapFS {
	fsys := fstest.MapFS{}
	for i, content := range contents {
		fsys["requirements/"+string(rune('a'+i))+".yaml"] = &fstest.MapFile{Data: []byte(content)}
	}
	return fsys
}

func entry(id string) string {
	return "- {id: " + id + ", level: must, text: A rule.}\n"
}

func mustLoadShipped(t *testing.T) []Requirement {
	t.Helper()
	requirements, err := Load(os.DirFS("../../../features"))
	if err != nil {
		t.Fatal(err)
	}
	return requirements
}

func TestShippedCatalogueSpansTheThreeRFCs(t *testing.T) {
	var got []int
	for _, requirement := range mustLoadShipped(t) {
		got = append(got, requirement.RFC)
	}
	if got, want := slices.Compact(got), []int{7643, 7644, 9865}; !slices.Equal(got, want) {
		t.Errorf("RFCs = %v, want %v", got, want)
	}
}

func TestLoadSortsSectionsAsNumbers(t *testing.T) {
	requirements, err := Load(folder(
		entry("9865-2-a")+entry("7644-3.10-a")+entry("7644-3.2-z")+entry("7644-3.2-a"),
		entry("7644-3.2.1-a")+entry("7644-3-a")+entry("7643-10-a")+entry("7643-9-a"),
	))
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, requirement := range requirements {
		got = append(got, requirement.ID)
	}
	want := []string{"7643-9-a", "7643-10-a", "7644-3-a", "7644-3.2-z", "7644-3.2-a", "7644-3.2.1-a", "7644-3.10-a", "9865-2-a"}
	if !slices.Equal(got, want) {
		t.Errorf("order = %v, want %v", got, want)
	}
}

func TestJSONHoldsEveryFieldAndTheSource(t *testing.T) {
	requirements, err := Load(folder(entry("7643-2-a") +
		"- {id: 7644-3.12-307-kept, level: should, keyword: SHOULD NOT, text: T, erratum: 12, excluded: client, reason: R}"))
	if err != nil {
		t.Fatal(err)
	}
	got, err := json.Marshal(requirements)
	if err != nil {
		t.Fatal(err)
	}
	want := `[{"id":"7643-2-a","rfc":7643,"section":"2","level":"must","text":"A rule."},` +
		`{"id":"7644-3.12-307-kept","rfc":7644,"section":"3.12","level":"should","keyword":"SHOULD NOT",` +
		`"text":"T","erratum":12,"excluded":"client","reason":"R"}]`
	if string(got) != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestLoadNamesWhatIsWrong(t *testing.T) {
	with := func(fields string) fstest.MapFS { return folder("- {id: 7644-2-a, " + fields + "}") }
	for _, test := range []struct {
		fsys fstest.MapFS
		want string
	}{
		{folder(), "no requirements found"},
		{folder("# nothing\n"), "no requirements found"},
		{folder(entry("7644-2-a"), entry("7644-2-a")), `b.yaml: the id "7644-2-a" is already used in requirements/a.yaml`},
		{folder(entry("7644-2-a") + entry("7644-slug")), `a.yaml: entry 2 ("7644-slug"): an id is`},
		{folder(entry("7644-3.2")), "an id is"},
		{with("level: may, text: T"), `the level is "may"`},
		{with("level: must, keyword: MUSTNT, text: T"), `unknown keyword "MUSTNT"`},
		{with("level: must, keyword: SHOULD, text: T"), "has the level should, not must"},
		{with("level: must"), "the text is missing"},
		{with("level: must, text: T, excluded: hard, reason: R"), `excluded is "hard"`},
		{with("level: must, text: T, excluded: client"), "needs a reason"},
		{with("level: must, text: T, reason: R"), "is not excluded"},
		{with("level: must, text: T, section: 3"), `a.yaml:1: unknown key "section"`},
	} {
		t.Run(test.want, func(t *testing.T) {
			if _, err := Load(test.fsys); err == nil || !strings.Contains(err.Error(), test.want) {
				t.Errorf("error = %v", err)
			}
		})
	}
}

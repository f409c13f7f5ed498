package runner_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/dnaeon/go-vcr/v2/cassette"
	"github.com/google/go-cmp/cmp"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

const basics = "custom/basics.yaml"

// recorded returns a site with a fault, and the folder of its recording.
func recorded(t *testing.T) (*site, string) {
	t.Helper()
	s := newSite(t, "patch-does-nothing")
	c := s.options()
	expectVerdict(t, s.recordAndReplay(c), result.Nonconformant)
	return s, c.Record
}

func editManifest(t *testing.T, dir string, edit func(*recording.Manifest)) {
	t.Helper()
	var manifest recording.Manifest
	if err := json.Unmarshal([]byte(contents(t, dir)[recording.ManifestName]), &manifest); err != nil {
		t.Fatal(err)
	}
	edit(&manifest)
	text, _ := json.Marshal(manifest)
	write(t, filepath.Join(dir, recording.ManifestName), string(text))
}

func TestCassettesAreGoVCRsOwnWithoutCredentialsOrDelays(t *testing.T) {
	_, dir := recorded(t)
	tape, err := cassette.Load(filepath.Join(dir, strings.TrimSuffix(basics, ".yaml")))
	if err != nil || tape.Version != 1 || len(tape.Interactions) < 10 {
		t.Fatalf("go-vcr read %+v, %v", tape, err)
	}
	for _, interaction := range tape.Interactions {
		if interaction.Duration != 0 || interaction.Request.Headers.Get("Authorization") != "" {
			t.Errorf("recorded %+v", interaction)
		}
	}
}

func TestADamagedRecordingNeverPassesOrGoesLive(t *testing.T) {
	rewrite := func(name string, change func(string) string) func(*testing.T, string) {
		return func(t *testing.T, dir string) { write(t, filepath.Join(dir, name), change(contents(t, dir)[name])) }
	}
	for name, test := range map[string]struct {
		damage func(*testing.T, string)
		want   string
	}{
		"missing":      {func(_ *testing.T, dir string) { os.Remove(filepath.Join(dir, basics)) }, "basics.yaml is missing"},
		"empty":        {rewrite(basics, func(string) string { return "" }), "edited or cut"},
		"cut":          {rewrite(basics, func(text string) string { return text[:strings.LastIndex(text, "- request:")] }), "edited or cut"},
		"cut in a row": {rewrite(basics, func(text string) string { return text[:100] }), "basics.yaml:"},
		"edited":       {rewrite(basics, func(text string) string { return strings.ReplaceAll(text, "Quill", "Lovelace") }), "edited or cut"},
		"no manifest":  {func(_ *testing.T, dir string) { os.Remove(filepath.Join(dir, "manifest.json")) }, "is not a recording"},
		"cut manifest": {rewrite("manifest.json", func(text string) string { return text[:50] }), "is not a manifest"},
		"newer format": {rewrite("manifest.json", func(string) string { return `{"format": 2, "profiles": {}}` }), "upgrade scimproof"},
		"edited input": {rewrite("inputs/features/basics.feature", strings.ToLower), "edited or cut"},
		"escaping path": {func(t *testing.T, dir string) {
			editManifest(t, dir, func(m *recording.Manifest) { m.Cassettes["../outside.yaml"] = "x" })
		}, "outside.yaml"},
	} {
		t.Run(name, func(t *testing.T) {
			s, dir := recorded(t)
			test.damage(t, dir)
			sent := s.requests("")
			_, err := s.try(replayOf(dir))
			if expectError(t, err, test.want); s.requests("") != sent {
				t.Error("the replay went live")
			}
		})
	}
}

func TestRemovingEvidenceFromTheManifestIsAnError(t *testing.T) {
	for name, edit := range map[string]func(*recording.Manifest){
		"the cassette": func(m *recording.Manifest) { delete(m.Cassettes, basics) },
		"the scenario": func(m *recording.Manifest) { delete(m.Scenarios, "custom.rename") },
		"another seed": func(m *recording.Manifest) { m.Seed++ }, // the bodies differ, and so must not match
	} {
		t.Run(name, func(t *testing.T) {
			s, dir := recorded(t)
			editManifest(t, dir, edit)
			run := s.run(replayOf(dir))
			expectVerdict(t, run, result.Inconclusive)
			expectRow(t, run, "custom.rename", result.Error, "record again")
		})
	}
}

func TestScenariosThatChangedSinceAreSkippedAndCounted(t *testing.T) {
	s, dir := recorded(t)
	c := replayOf(dir)
	c.Features = filepath.Join(t.TempDir(), "basics.feature")
	today := strings.NewReplacer("Lovelace", "Byron", "A user is found", "A user is found again").Replace(contents(t, "testdata/basics")["basics.feature"])
	write(t, c.Features, today+"\n@id:new\nScenario: New\nWhen I list groups\nThen the request succeeds")
	run := s.run(c)
	expectVerdict(t, run, result.Partial)
	expectRow(t, run, "custom.find", result.Passed, "")
	expectRow(t, run, "custom.rename", result.Skipped, "has changed")
	expectRow(t, run, "custom.new", result.Skipped, "is newer")
	if len(run.Notes) != 1 || !strings.Contains(run.Notes[0], "skipped: 2") {
		t.Errorf("notes: %q", run.Notes)
	}
}

func TestARecordingSurvivesHowPeopleSaveFiles(t *testing.T) {
	for name, save := range map[string]func(string) string{
		"BOM and CRLF": func(text string) string { return "\ufeff" + strings.ReplaceAll(text, "\n", "\r\n") },
		"UTF-16": func(text string) string {
			var data []byte
			for _, unit := range utf16.Encode([]rune("\ufeff" + text)) {
				data = append(data, byte(unit), byte(unit>>8))
			}
			return string(data)
		},
		"trailing spaces": func(text string) string { return strings.ReplaceAll(text, "\n", "  \n") + "\n\n" },
	} {
		t.Run(name, func(t *testing.T) {
			s, dir := recorded(t)
			want := outcomes(s.run(replayOf(dir)))
			for file, text := range contents(t, dir) {
				write(t, filepath.Join(dir, file), save(text))
			}
			if diff := cmp.Diff(want, outcomes(s.run(replayOf(dir)))); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestAReplayCanBeNarrowedAndKeepsItsNarrowing(t *testing.T) {
	s := newSite(t)
	c := s.options()
	c.Selection.Skip = []string{"custom.find"}
	expectVerdict(t, s.recordAndReplay(c), result.Partial)
	replay := replayOf(c.Record)
	replay.Parallel, replay.Selection.Only = 1, []string{"custom.members"}
	if run := s.run(replay); run.Counts[result.Passed] != 1 {
		t.Errorf("rows: %q", outcomes(run))
	}
	replay.Selection.Only = []string{"custom.find"}
	_, err := s.try(replay)
	expectError(t, err, "none of them is in the recording")
}

func TestRecordingNeverClearsWhatIsNotARecording(t *testing.T) {
	s, dir := recorded(t)
	other := t.TempDir()
	write(t, filepath.Join(other, "manifest.json"), `{"name": "a web app"}`)
	write(t, filepath.Join(dir, "custom/notes.txt"), "mine")
	for folder, want := range map[string]string{other: "is not a recording", dir: "notes.txt is no part of the recording"} {
		c, before, sent := s.options(), contents(t, folder), s.requests("")
		c.Record = folder
		_, err := s.try(c)
		if expectError(t, err, want); !cmp.Equal(before, contents(t, folder)) || s.requests("") != sent {
			t.Errorf("%s was changed, or the run started", folder)
		}
	}
}

func TestTheBuiltInServerRecordsTheSameBytesAgain(t *testing.T) {
	s := newSite(t)
	c := config.New()
	c.Demo, c.Profiles, c.Features, c.Seed, c.Record = true, []string{"custom"}, "testdata/basics", 7, t.TempDir()
	s.run(c)
	first := contents(t, c.Record)
	run := s.run(c)
	if diff := cmp.Diff(first, contents(t, c.Record)); diff != "" || !run.BuiltIn || !s.run(replayOf(c.Record)).BuiltIn {
		t.Errorf("built-in: %t\n%s", run.BuiltIn, diff)
	}
}

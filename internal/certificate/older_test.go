package certificate

import (
	"bytes"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/scimproof/scimproof/features"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

// The certificates in testdata were issued by released binaries, and are never written again.
const (
	// olderSample is of sample.feature against a server with brokenPatch, signed with keyOf(1).
	olderSample    = "testdata/format-1/certificate.zip"
	olderRecording = "testdata/format-1/recording"
)

func opened(name string) *bundle {
	contents := must(defaultLimits.unpack(bytes.NewReader(must(os.ReadFile(name)))))
	return &bundle{must(decode(contents)), contents}
}

// falsePasses are the rows that a release passed and that fail today, each with its reason.
var falsePasses = map[string]map[string]string{}

// If this finds errors, a step sends another request than it did: keep the old one under Profile.Frozen.
func TestOldEvidenceOpensWhole(t *testing.T) {
	t.Parallel()
	for _, file := range must(filepath.Glob("testdata/*.*.*/*.zip")) {
		name := strings.TrimSuffix(strings.TrimPrefix(filepath.ToSlash(file), "testdata/"), ".zip")
		t.Run(name, func(t *testing.T) {
			b := opened(file)
			v := b.verify(t, nil)
			if v.Today == nil {
				t.Fatalf("it was not judged with its release's scenarios: %q", v.Differences)
			}
			for _, row := range v.Today.Results {
				if row.Outcome == result.Error || row.Skip == result.NotRecorded {
					t.Errorf("%s is %v", row.ID, row)
				}
			}
			excused := maps.Clone(falsePasses[name])
			for _, difference := range v.Differences {
				id, _, _ := strings.Cut(difference, ":")
				if excused[id] == "" {
					t.Error(difference)
				}
				delete(excused, id)
			}
			if len(excused) > 0 {
				t.Errorf("these no longer fail: %q", excused)
			}
			if b.Verdict == result.Conformant && len(v.Revised) > 0 || v.Today.Verdict != b.Verdict {
				t.Errorf("the verdict was %s and is %s:\n%s", b.Verdict, v.Today.Verdict, strings.Join(v.Revised, "\n"))
			}
		})
	}
}

// It replaces today's scenarios, and so is not parallel.
func TestAChangedScenarioIsStillJudged(t *testing.T) {
	const file = "github/3-create.feature"
	edited := fstest.MapFS{}
	for _, name := range must(fs.Glob(features.FS, "*/*")) {
		edited[name] = &fstest.MapFile{Data: must(fs.ReadFile(features.FS, name))}
	}
	edited[file].Data = bytes.ReplaceAll(edited[file].Data, []byte(`"ada"`), []byte(`"eve"`))
	before, today := must(suite.Load([]string{"github-org"}, suite.Custom{})), suite.Today
	t.Cleanup(func() { suite.Today = today })
	suite.Today = suite.NewRelease("", edited)
	if must(suite.Load([]string{"github-org"}, suite.Custom{})).Digest() == before.Digest() {
		t.Fatal("the edit changed no scenario")
	}

	b := opened("testdata/0.1.1/github-org.zip")
	v := b.verify(t, nil)
	if expectHolds(t, v); v.Rejudged != len(b.Results)-b.Counts[result.Skipped] {
		t.Errorf("judged %d rows of %v again", v.Rejudged, b.Counts)
	}
	run := must(runner.Replay(t.Context(), must(recording.OpenFS(b.contents.recording(), "")), config.New(), runner.Hooks{}))
	if run.Verdict != result.Conformant || !maps.Equal(run.Counts, b.Counts) {
		t.Errorf("the replay is %s with %v, and was %v", run.Verdict, run.Counts, b.Counts)
	}
}

func TestAnOlderSignatureHoldsAndItsRecordingIsCertifiedAgain(t *testing.T) {
	t.Parallel()
	older := opened(olderSample)
	expectHolds(t, older.verify(t, keyOf(1).Public))
	c, packed, err := Issue(t.Context(), olderRecording, acme, nil)
	if err != nil {
		t.Fatal(err)
	}
	v := must(Verify(t.Context(), bytes.NewReader(packed), nil))
	if expectHolds(t, v); v.Today != nil || c.Verdict != result.Nonconformant || c.Suite != older.Suite || len(c.Results) != len(older.Results) {
		t.Errorf("got %+v", c.Judgement)
	}
}

func TestWhatIsJudgedDifferentlyTodayIsListed(t *testing.T) {
	t.Parallel()
	for want, restate := range map[string]func(*bundle){
		"custom.create: the certificate says failed (must), and the replay gives passed": func(b *bundle) { b.row("custom.create").Outcome = result.Failed },
		"custom.rename: the certificate says unsupported":                                func(b *bundle) { b.row("custom.rename").Outcome = result.Unsupported },
		"custom.location.users: the certificate says failed (must), and the replay gives passed (must) as custom.location": func(b *bundle) {
			row := b.row("custom.location")
			row.ID, row.Outcome = row.ID+".users", result.Failed
		},
	} {
		b := opened(olderSample)
		restate(b)
		v := b.reconclude().verify(t, nil)
		if expectHolds(t, v); !strings.Contains(strings.Join(v.Revised, "\n"), want) || v.Today.Verdict != result.Nonconformant {
			t.Errorf("want %q, got %q and the verdict %s", want, v.Revised, v.Today.Verdict)
		}
	}
}

func TestAgeExcusesOnlyWhatACorrectionExplains(t *testing.T) {
	t.Parallel()
	unlist := func(pattern string) func(*bundle) {
		return func(b *bundle) {
			b.Results = slices.DeleteFunc(b.Results, func(row Row) bool { return must(path.Match(pattern, row.ID)) })
			b.editManifest(func(m *recording.Manifest) {
				maps.DeleteFunc(m.Scenarios, func(id, _ string) bool { return must(path.Match(pattern, id)) })
			})
		}
	}
	restate := func(outcome result.Outcome, level result.Level, reason result.SkipReason) func(*bundle) {
		return func(b *bundle) {
			row := b.row("custom.rename")
			row.Outcome, row.Level, row.Skip = outcome, level, reason
		}
	}
	const renameDiffers = "custom.rename: the certificate says "
	expectCaught(t, opened(olderSample), (*bundle).reconclude, map[string]alteration{
		"a scenario":          {unlist("custom.rename"), "the manifest lacks custom.rename,"},
		"a row of a template": {unlist("custom.list.group"), "the manifest lacks custom.list.group"},
		"a rule":              {unlist("custom.location"), "the manifest lacks custom.location"},
		"a row":               {func(b *bundle) { dropRows(b, "custom.rename") }, renameDiffers + "nothing"},
		"a rule's row":        {func(b *bundle) { dropRows(b, "custom.location") }, "custom.location: the certificate says nothing"},
		"an invented row":     {func(b *bundle) { b.Results = append(b.Results, Row{ID: "custom.x", Outcome: result.Passed}) }, "no such row"},
		"called passed":       {passAll, renameDiffers + "passed"},
		"called a warning":    {restate(result.Warning, result.Must, ""), renameDiffers + "warning"},
		"called advice":       {restate(result.Warning, result.Should, ""), renameDiffers + "warning"},
		"called left out":     {restate(result.Skipped, result.Must, result.NotSelected), renameDiffers + "skipped"},
		"called not recorded": {restate(result.Skipped, result.Must, result.NotRecorded), renameDiffers + "skipped"},
		"a claim":             {func(b *bundle) { b.Profiles[0].Claims = append(b.Profiles[0].Claims, "zoom") }, "claims"},
	})
	expectCaught(t, opened(olderSample), (*bundle).reseal, map[string]alteration{
		"verdict": {func(b *bundle) { b.Verdict = result.Conformant }, `verdict: the certificate says "conformant"`},
		"counts":  {func(b *bundle) { b.Counts[result.Passed]++ }, "counts: "},
	})
}

// An older certificate's verdict is checked by concluding its rows again.
func TestRowsOfFormat1ConcludeAsTheyDid(t *testing.T) {
	warning := Row{ID: "rfc.w", Level: result.Should, Outcome: result.Warning}
	for _, test := range []struct {
		row  Row
		want result.Verdict
	}{
		{Row{Outcome: result.Unsupported}, result.Conformant},
		{Row{Outcome: result.Skipped, Skip: result.NotEnabled}, result.Conformant},
		{Row{Outcome: result.Blocked, Level: result.Should, BlockedBy: warning.ID}, result.Conformant},
		{Row{Outcome: result.Blocked, Level: result.Must, BlockedBy: warning.ID}, result.Inconclusive},
		{Row{Outcome: result.Blocked, Level: result.Should}, result.Inconclusive},
		{Row{Outcome: result.Error}, result.Inconclusive},
		{Row{Outcome: result.Skipped, Skip: result.ReadOnly}, result.Partial},
		{Row{Outcome: result.Failed}, result.Nonconformant},
	} {
		test.row.ID = "rfc.x"
		got := Judgement{Profiles: []Profile{{Name: "rfc"}}, Results: []Row{warning, test.row}}.concluded()
		if got.Verdict != test.want || got.Profiles[0].Verdict != test.want {
			t.Errorf("%v gives %s and %s, want %s", test.row, got.Verdict, got.Profiles[0].Verdict, test.want)
		}
	}
}

package certificate

import (
	"bytes"
	"crypto/ed25519"
	"flag"
	"maps"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/release"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

// aged returns a certificate that a release with the sample's scenarios issued, as seen by a
// scimproof whose scenarios were edited since. The sample stands in for built-in
// scenarios, which a test cannot change.
func aged(t *testing.T, edits []string, faults ...string) *bundle {
	t.Helper()
	const input = "inputs/features/sample.feature"
	b := sample(t, faults...)
	b.history = release.History{release.Describe("0.0.1", must(suite.Load(nil, must(suite.ReadCustom(sampleFeature)))))}
	const added = "\n@id:added\nScenario: Added\nWhen I list users\nThen the request succeeds"
	today, dir := strings.NewReplacer(edits...).Replace(must(files.ReadText(sampleFeature)))+added, t.TempDir()
	// Saved as a recording only to learn its digest.
	if err := must(recording.NewRecorder(dir)).Save(dir, b.manifest(), map[string]string{input: today}); err != nil {
		t.Fatal(err)
	}
	b.contents[recordingDir+"/"+input] = []byte(today)
	b.editManifest(func(m *recording.Manifest) { m.Inputs = must(recording.Open(dir)).Manifest.Inputs })
	b.Tool = "0.0.1"
	return b.reseal()
}

var (
	renameChanged  = []string{"Lovelace", "Byron"}
	createsChanged = []string{`"ada"`, `"eve"`, `"ben"`, `"bob"`}
)

func TestAnOlderCertificateHolds(t *testing.T) {
	t.Parallel()
	for name, test := range map[string]struct {
		edits, faults, unconfirmed []string
	}{
		"one added":            {nil, nil, nil},
		"one changed":          {renameChanged, nil, []string{"custom.rename"}},
		"one renamed":          {[]string{"@id:create", "@id:make"}, nil, []string{"custom.create"}},
		"a level corrected":    {[]string{"@id:create", "@id:create @should"}, nil, nil},
		"a template changed":   {[]string{"?count=0", "?count=1"}, nil, []string{"custom.list.<type>"}},
		"an opt-in now always": {[]string{" @opt-in:extra", ""}, nil, nil},
		"a cause changed":      {renameChanged, []string{brokenPatch}, []string{"custom.rename", "custom.rename-again"}},
		"a rule's traffic changed": {
			createsChanged, []string{"no-location-header"}, []string{"custom.create", "custom.rename", "custom.rename-again", "custom.location"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			b := aged(t, test.edits, test.faults...)
			v := b.verify(t, nil)
			expectHolds(t, v)
			var unconfirmed []string
			for _, id := range v.Unconfirmed {
				unconfirmed = append(unconfirmed, regexp.MustCompile(`list\..*`).ReplaceAllString(b.row(id).scenario(), "list.<type>"))
			}
			ran := len(b.Results) - b.Counts[result.Skipped]
			if diff := cmp.Diff(test.unconfirmed, slices.Compact(unconfirmed)); diff != "" || v.Newer == 0 || v.Rejudged != ran-len(v.Unconfirmed) {
				t.Errorf("judged again %d of %d, newer %d\n%s", v.Rejudged, ran, v.Newer, diff)
			}
		})
	}
}

func TestACorrectedJudgementIsReportedAsSuch(t *testing.T) {
	t.Parallel()
	v := aged(t, []string{"@id:rename", "@should @id:rename"}, brokenPatch).verify(t, nil)
	expectDifference(t, v, "custom.rename: the certificate says failed (must, plain), and the replay gives warning")
	if v.Corrected != result.Conformant {
		t.Errorf("the corrected verdict is %q", v.Corrected)
	}
}

func TestAgeExcusesNothingThatTheReleaseHad(t *testing.T) {
	t.Parallel()
	unlist := func(pattern string) func(*bundle) {
		return func(b *bundle) {
			b.Results = slices.DeleteFunc(b.Results, func(row Row) bool { return must(path.Match(pattern, row.ID)) })
			b.editManifest(func(m *recording.Manifest) {
				maps.DeleteFunc(m.Scenarios, func(id, _ string) bool { return must(path.Match(pattern, id)) })
			})
		}
	}
	skip := func(reason result.SkipReason) func(*bundle) {
		return func(b *bundle) { b.row("custom.rename").Outcome, b.row("custom.rename").Skip = result.Skipped, reason }
	}
	others := certify(t, nil, func(c *config.Config) { c.Selection.Skip = []string{"custom.rename"} })
	expectCaught(t, aged(t, renameChanged, brokenPatch), (*bundle).reconclude, map[string]alteration{
		"an unchanged scenario": {unlist("custom.rename-again"), "the manifest lacks custom.rename-again, which is in the suite of scimproof 0.0.1"},
		"a changed scenario":    {unlist("custom.rename"), "the manifest lacks custom.rename,"},
		"a row of a template":   {unlist("custom.list.group"), "the manifest lacks custom.list.group"},
		"a whole template":      {unlist("custom.list.*"), "the manifest lacks custom.list.<type>"},
		"a changed one's row":   {func(b *bundle) { dropRows(b, "custom.rename") }, "custom.rename is in the suite of scimproof 0.0.1, and the certificate has no row"},
		"called left out":       {skip(result.NotSelected), "which the manifest rules out"},
		"called not recorded":   {skip(result.NotRecorded), "which the manifest rules out"},
		"an unchanged outcome":  {passAll, "custom.rename-again: the certificate says passed"},
		"a claim":               {func(b *bundle) { b.Profiles[0].Claims = append(b.Profiles[0].Claims, "zoom") }, "claims"},
		"a changed one's traffic": {func(b *bundle) {
			passAll(b)
			b.take(others, sampleCassette)
		}, "custom.rename: the certificate says passed (must, plain), and no cassette holds its traffic"},
		"a digest": {func(b *bundle) {
			b.editManifest(func(m *recording.Manifest) { m.Scenarios["custom.rename-again"] = "0" })
		}, "gives custom.rename-again another digest"},
	})
}

func TestACertificateCannotBeOlderThanItsRecording(t *testing.T) {
	t.Parallel()
	older := aged(t, nil)
	b := certify(t, nil, withFeature(t, "\n@id:added\nScenario: Added\nWhen I list users\nThen the status is 418"))
	b.history, b.Suite = older.history, older.Suite
	dropRows(b, "custom.added")
	expectDifference(t, b.reconclude().verify(t, nil), "older than that of its recording")
}

func TestAnOlderRecordingIsCertifiedAsPartial(t *testing.T) {
	t.Parallel()
	older, dir := aged(t, renameChanged), t.TempDir()
	if err := os.CopyFS(dir, older.contents.recording()); err != nil {
		t.Fatal(err)
	}
	c, contents, err := draw(t.Context(), dir, acme, older.history)
	if err != nil {
		t.Fatal(err)
	}
	b := (&bundle{c, contents, older.history}).reseal()
	expectHolds(t, b.verify(t, nil))
	if page := string(b.contents[pageName]); strings.Contains(page, "conformant") || !strings.Contains(page, "since the recording, and so not judged: 2.") {
		t.Errorf("the verdict is %s:\n%s", b.Verdict, page)
	}
}

var update = flag.Bool("update", false, "write the samples in testdata/format-1 again; never once they are in a release")

const (
	frozenRecording   = "testdata/format-1/recording"
	frozenCertificate = "testdata/format-1/certificate.zip"
)

func TestFrozenSamplesOpen(t *testing.T) {
	key := keyOf(1)
	if *update {
		freeze(t, key.Private)
	}
	v, err := Verify(t.Context(), bytes.NewReader(must(os.ReadFile(frozenCertificate))), key.Public)
	if err != nil {
		t.Fatal(err)
	}
	expectHolds(t, v)
	c := v.Certificate
	if c.Verdict != result.Nonconformant || c.Subject != acme || v.Rejudged+len(v.Unconfirmed) != len(c.Results)-c.Counts[result.Skipped] {
		t.Errorf("%+v is %s; judged again %d, and not %q", c.Subject, c.Verdict, v.Rejudged, v.Unconfirmed)
	}
	run, err := runner.Replay(t.Context(), must(recording.Open(frozenRecording)), config.New(), runner.Hooks{})
	if err != nil || len(run.Results) != len(c.Results) {
		t.Fatalf("the replay gave %+v, %v", run, err)
	}
	for i, row := range run.Results {
		changed := row.Skip == result.NotRecorded && slices.Contains(v.Unconfirmed, row.ID)
		if stated := c.Results[i]; !changed && (row.ID != stated.ID || row.Outcome != stated.Outcome) {
			t.Errorf("%s is %s, and was %v: %s", row.ID, row.Outcome, stated, row.Message)
		}
	}
}

// freeze uses a fault and options, so that the samples show most of the page.
func freeze(t *testing.T, key ed25519.PrivateKey) {
	dir := record(t, withFaults(brokenPatch), func(c *config.Config) {
		c.Record, c.Claims, c.Settings = frozenRecording, []string{"User.title"}, map[string]string{"region": "north"}
		c.Fixtures = map[string]string{"User": `{"title": "R&D + <ops>"}`}
	})
	_, packed, err := Issue(t.Context(), dir, acme, key)
	if err != nil {
		t.Fatal(err)
	}
	if err := files.WriteBytes(frozenCertificate, packed); err != nil {
		t.Fatal(err)
	}
}

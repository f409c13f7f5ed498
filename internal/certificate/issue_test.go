package certificate

import (
	"bytes"
	"encoding/xml"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/text/files"
)

func TestTheSameRecordingGivesTheSameBytes(t *testing.T) {
	t.Parallel()
	dir := record(t)
	_, first, err := Issue(t.Context(), dir, acme, keyOf(1).Private)
	if err != nil {
		t.Fatal(err)
	}
	// As after a checkout on Windows, with a stray file that must stay private.
	_ = filepath.WalkDir(dir, func(name string, entry fs.DirEntry, _ error) error {
		if !entry.IsDir() {
			return os.WriteFile(name, bytes.ReplaceAll(must(os.ReadFile(name)), []byte("\n"), []byte("\r\n")), 0o600)
		}
		return os.WriteFile(filepath.Join(name, ".env"), []byte("TOKEN=x"), 0o600)
	})
	if _, second, err := Issue(t.Context(), dir, acme, keyOf(1).Private); err != nil || !bytes.Equal(first, second) {
		t.Errorf("the second archive differs (error: %v)", err)
	}
}

// withFeature runs the sample with more scenarios after it.
func withFeature(t *testing.T, more string) func(*config.Config) {
	return withText(t, must(files.ReadText(sampleFeature))+more)
}

func withText(t *testing.T, text string) func(*config.Config) {
	return func(c *config.Config) {
		c.Features = filepath.Join(t.TempDir(), filepath.Base(sampleFeature))
		if err := os.WriteFile(c.Features, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func TestOnlyAWholeRunSaysConformant(t *testing.T) {
	t.Parallel()
	const onlyReads = "Feature: Reads\nScenario: It\nWhen I list users\nThen the request succeeds"
	// Its set-up fails, and the dialect plain would be conformant on its own.
	const blocked = "\n@dialect:other\nScenario: Blocked\nGiven I list users\nAnd the status is 418\nWhen I list users\nThen the request succeeds"
	for name, test := range map[string]struct {
		changes []func(*config.Config)
		want    result.Verdict
	}{
		"whole":     {nil, result.Conformant},
		"only":      {[]func(*config.Config){func(c *config.Config) { c.Selection.Only = []string{"custom.create"} }}, result.Partial},
		"read-only": {[]func(*config.Config){withText(t, onlyReads), func(c *config.Config) { c.ReadOnly = true }}, result.Partial},
		"a dialect left out": {
			[]func(*config.Config){withFeature(t, blocked), func(c *config.Config) { c.Selection.Tags = "not @dialect:other" }}, result.Partial,
		},
		"inconclusive": {[]func(*config.Config){withFeature(t, blocked)}, result.Inconclusive},
		"failing":      {[]func(*config.Config){withFaults(brokenPatch)}, result.Nonconformant},
	} {
		t.Run(name, func(t *testing.T) {
			b := certify(t, nil, test.changes...)
			expectHolds(t, b.verify(t, nil))
			for _, file := range []string{statementName, pageName, badgeName} {
				says := regexp.MustCompile(`\bconformant\b`).Match(b.contents[file])
				if b.Verdict != test.want || says != (test.want == result.Conformant) || !bytes.Contains(b.contents[file], []byte(test.want)) {
					t.Errorf("the verdict is %s, want %s; %s says conformant: %t", b.Verdict, test.want, file, says)
				}
			}
		})
	}
}

func TestTheFaceShowsWhatTheVerdictRestsOn(t *testing.T) {
	t.Parallel()
	const more = `
@id:advice @should
Scenario: Advice
When I list users
Then the status is 418

@needs:User.shoeSize
Scenario: Unclaimed
When I list users
Then the request succeeds`
	b := certify(t, keyOf(1).Private, withFeature(t, more), func(c *config.Config) {
		c.OptIns, c.Claims, c.Settle = []string{"extra"}, []string{"User.title"}, time.Second
		c.Fixtures, c.Settings = map[string]string{"User": `{"title": "<i>Dr</i>"}`}, map[string]string{"region": "north"}
	})
	expectHolds(t, b.verify(t, keyOf(1).Public))
	for _, want := range []string{
		"built-in server", "<b>1</b> warning", "<b>1</b> unsupported", "custom.advice", "Opt-ins</dt><dd>extra", "Added claims</dt><dd>User.title",
		"Fixture User", "&lt;i&gt;Dr", "region=north", "settle</dt><dd>1s", "Dialect plain", "filter, groups", "own scenarios", b.Fingerprint(),
	} {
		if !bytes.Contains(b.contents[pageName], []byte(want)) {
			t.Errorf("the page lacks %q", want)
		}
	}
	if !bytes.Contains(b.contents[badgeName], []byte(">built-in server")) {
		t.Errorf("the badge hides the built-in server:\n%s", b.contents[badgeName])
	}
}

func TestNamesStayText(t *testing.T) {
	t.Parallel()
	const hostile = `</title><script>alert("é&")</script>]]>`
	b := sample(t)
	b.Subject = Subject{hostile, hostile, hostile}
	expectHolds(t, b.reseal().verify(t, nil))
	var badge struct {
		Title string `xml:"title"`
	}
	if err := xml.Unmarshal(b.contents[badgeName], &badge); err != nil || strings.Count(badge.Title, hostile) != 3 {
		t.Errorf("the badge's title is %q (error: %v)", badge.Title, err)
	}
	if page := string(b.contents[pageName]); strings.Contains(page, "<script") || strings.Count(page, "&lt;script&gt;") != 5 {
		t.Errorf("the page does not show the names as text:\n%s", page)
	}
	for name, want := range map[string]string{
		" ": "missing", "a\nb": "control", "a\u202eb": "control", "\xff": "UTF-8", "a\uffff": "control", strings.Repeat("é", 121): "longer",
	} {
		expectError(t, Subject{"a", name, "1"}.Check(), want)
	}
}

func TestAnAlteredRecordingIsNotCertified(t *testing.T) {
	t.Parallel()
	for old, test := range map[string]struct{ with, want string }{
		`"suite": "sha256:`:  {`"suite": "sha256:0`, "no release"},
		`"custom.rename": "`: {`"custom.rename": "0`, "gives custom.rename another digest"},
	} {
		dir := record(t)
		name := filepath.Join(dir, "manifest.json")
		if err := os.WriteFile(name, bytes.Replace(must(os.ReadFile(name)), []byte(old), []byte(test.with), 1), 0o600); err != nil {
			t.Fatal(err)
		}
		_, _, err := Issue(t.Context(), dir, acme, nil)
		expectError(t, err, test.want)
	}
}

// Package recording keeps a run's traffic as a folder of go-vcr cassettes with a
// manifest, and plays it back without a network.
package recording

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/dnaeon/go-vcr/v2/cassette"
)

// format is the version of the folder's layout and of its manifest.
const format = 1

// ManifestName is the file that makes a folder a recording.
const ManifestName = "manifest.json"

// Manifest says how a recording was made and what it holds.
type Manifest struct {
	Format int    `json:"format"`
	Tool   string `json:"tool"`
	// Suite is the digest of the scenarios that the profiles had.
	Suite    string   `json:"suite"`
	Profiles []string `json:"profiles"`
	Target   string   `json:"target"`
	// BuiltIn marks traffic of the built-in server or its GitHub simulator.
	BuiltIn bool   `json:"builtIn"`
	Date    string `json:"date"`
	Options
	Selection Selection `json:"selection,omitzero"`
	// Cassettes maps each cassette's path to the digest of its interactions.
	Cassettes map[string]string `json:"cassettes"`
	// Inputs maps the path of each copied feature file or API description to its digest.
	Inputs map[string]string `json:"inputs,omitempty"`
	// Scenarios maps the id of each scenario that was run to the digest of its steps.
	Scenarios map[string]string `json:"scenarios"`
	// Tried holds the scenarios that a limit of the tenant touched.
	Tried map[string]Tried `json:"tried,omitempty"`
}

// digestOf covers what a cassette says and not how it is saved, so that an
// editor's or git's line endings do not break a recording.
func digestOf(interactions []*cassette.Interaction) string {
	hash := sha256.New()
	for _, i := range interactions {
		headers, _ := json.Marshal([]any{nonEmpty(i.Request.Headers), nonEmpty(i.Response.Headers)}) // cannot fail on strings
		for _, field := range []string{i.Method, i.URL, i.Request.Body, fmt.Sprint(i.Code), digestOfText(i.Response.Body), string(headers)} {
			fmt.Fprintf(hash, "%d:%s", len(field), field)
		}
	}
	return fmt.Sprintf("sha256:%x", hash.Sum(nil))
}

func nonEmpty(header map[string][]string) map[string][]string {
	if len(header) == 0 {
		return nil
	}
	return header
}

func digestOfText(text string) string {
	hash := sha256.New()
	for line := range strings.Lines(strings.TrimSpace(text)) {
		fmt.Fprintln(hash, strings.TrimRight(line, " \t\n"))
	}
	return fmt.Sprintf("sha256:%x", hash.Sum(nil))
}

// HasManifest reports whether dir claims to be a recording of either kind.
func HasManifest(dir string) bool {
	_, err := os.Stat(filepath.Join(dir, ManifestName))
	return err == nil
}

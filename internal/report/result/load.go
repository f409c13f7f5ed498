package result

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/text/files"
)

// FileName is the name under which a run is stored in a report folder.
const FileName = "results.json"

// Outcomes lists every outcome, the most pressing first.
func Outcomes() []Outcome {
	return []Outcome{Failed, Error, Warning, Blocked, Passed, Unsupported, Skipped}
}

// Load reads a results.json, given as the file or as its folder.
func Load(fileOrFolder string) (*Run, error) {
	path := fileOrFolder
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		path = filepath.Join(path, FileName)
	}
	text, err := files.ReadText(path)
	if err != nil {
		return nil, err
	}
	if strings.TrimSpace(text) == "" {
		return nil, fmt.Errorf("%s: the file is empty", path)
	}
	// The format is judged before the fields, which a later format may have changed.
	var run Run
	err = json.Unmarshal([]byte(text), &run)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return nil, fmt.Errorf("%s:%d: this is not a whole %s: %w", path, lineAt(text, syntax.Offset), FileName, err)
	}
	switch {
	case run.Format > Format:
		return nil, files.TooNew(path, run.Format, Format)
	case run.Format < 1:
		return nil, fmt.Errorf("%s: this is not a %s of scimproof: it has no \"format\" number", path, FileName)
	}
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return nil, fmt.Errorf("%s:%d: %q cannot be a JSON %s", path, lineAt(text, mismatch.Offset), mismatch.Field, mismatch.Value)
	}
	if err == nil {
		err = run.validate()
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return &run, nil
}

func lineAt(text string, offset int64) int {
	return 1 + strings.Count(text[:min(int(offset), len(text))], "\n")
}

func (r *Run) validate() error {
	if !slices.Contains([]Verdict{Conformant, Partial, Nonconformant, Inconclusive}, r.Verdict) {
		return fmt.Errorf("unknown verdict %q", r.Verdict)
	}
	if r.Results == nil {
		return errors.New(`the list "results" is missing`)
	}
	seen := make(map[string]bool, len(r.Results))
	for i := range r.Results {
		row := &r.Results[i]
		switch {
		case row.ID == "":
			return fmt.Errorf("result %d has no id", i+1)
		case seen[row.ID]:
			return fmt.Errorf("the id %q is there twice", row.ID)
		case !slices.Contains(Outcomes(), row.Outcome):
			return fmt.Errorf("%q has the unknown outcome %q", row.ID, row.Outcome)
		case slices.Contains(row.Exchanges, nil):
			return fmt.Errorf("%q has an exchange that is null", row.ID)
		}
		seen[row.ID] = true
	}
	return nil
}

package result

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// testdata/format-1 is frozen: every later release must read it.
func TestTheFrozenResultsStillLoad(t *testing.T) {
	for _, path := range []string{"testdata/format-1", "testdata/format-1/results.json"} {
		run, err := Load(path)
		if err != nil {
			t.Fatal(err)
		}
		row := run.Results[3]
		if run.Verdict != Nonconformant || run.Requests != 42 || len(run.Results) != 11 || run.Results[1].Family != "rfc.users.location" ||
			row.ID != "rfc.patch.remove-one-member" || row.Outcome != Failed || row.Exchanges[row.Evidence[0]].Line() != "PATCH /Groups/e9e3" {
			t.Errorf("%s was read as %+v", path, run)
		}
	}
}

func TestLoadRefuses(t *testing.T) {
	const head, row = `{"format":1,"verdict":"conformant","results":`, `{"id":"a","outcome":"passed"}`
	for text, want := range map[string]string{
		"":                                      "the file is empty",
		"<html>":                                ":1: this is not a whole results.json",
		head + "\n[" + row:                      ":2: this is not a whole results.json",
		head + "[]} {}":                         "not a whole results.json",
		`[]`:                                    `no "format" number`,
		`{"results":[]}`:                        `no "format" number`,
		`{"format":2,"results":{}}`:             "has format 2, and this scimproof reads up to 1; upgrade scimproof",
		`{"format":1,"results":[]}`:             `unknown verdict ""`,
		head + "null}":                          `"results" is missing`,
		head + `[{"id":7}]}`:                    `"results.id" cannot be a JSON number`,
		head + `[null]}`:                        "result 1 has no id",
		head + "[" + row + "," + row + "]}":     `"a" is there twice`,
		head + `[{"id":"a","outcome":"fine"}]}`: `unknown outcome "fine"`,
		head + `[{"id":"a","outcome":"failed","exchanges":[null]}]}`: "an exchange that is null",
	} {
		path := filepath.Join(t.TempDir(), FileName)
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := Load(path); err == nil || !strings.HasPrefix(err.Error(), path) || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want the path and %q", text, err, want)
		}
	}
	if _, err := Load(t.TempDir()); err == nil || !strings.Contains(err.Error(), FileName) {
		t.Errorf("an empty folder: got %v", err)
	}
}

package tenant

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/scimproof/scimproof/internal/wire/client"
)

func TestTheHourlyBudgetSpansRuns(t *testing.T) {
	dir := t.TempDir()
	base, _ := client.ParseBase("https://api.example.com/scim/v2")
	synctest.Test(t, func(t *testing.T) {
		for range 2 {
			if err := newBudget(dir, base, 2).spend(); err != nil {
				t.Fatal(err)
			}
		}
		if err := newBudget(dir, base, 2).spend(); err == nil || !strings.Contains(err.Error(), "2 new users an hour") {
			t.Errorf("the third create gave %v", err)
		}
		time.Sleep(time.Hour)
		if err := newBudget(dir, base, 2).spend(); err != nil {
			t.Error(err)
		}
	})
}

// The sample is frozen: every later release must open it.
func TestAFormatOneJournalThatWasCutByAKill(t *testing.T) {
	const sample = `{"format":1,"target":"http://localhost/scim/v2","marker":"sp1abcd"}
{"number":1,"endpoint":"/Users","attribute":"userName","name":"sp1abcd-ada"}
{"number":2,"endpoint":"/Groups","attribute":"displayName","name":"sp1abcd-ops"}
{"number":1,"endpoint":"/Users","attribute":"userName","name":"sp1abcd-ada","id":"7"}
{"number":3,"endpoint":"/Users","id":"8","removed":true}
{"number":4,"endp`
	path := filepath.Join(t.TempDir(), "run.jsonl")
	for text, want := range map[string]string{
		sample: `/Users/7 (userName "sp1abcd-ada"), /Groups (displayName "sp1abcd-ops")`,
		strings.Replace(sample, `"format":1`, `"format":2`, 1): "run.jsonl:1: this journal cannot be read: it has format 2",
		strings.Replace(sample, `"sp1abcd"`, `""`, 1):          "marker is missing",
	} {
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		opened, resources, err := readJournal(path)
		var lines []string
		for _, r := range resources {
			lines = append(lines, r.String())
		}
		if opened.close(false); err != nil {
			lines = []string{err.Error()}
		}
		if got := strings.Join(lines, ", "); !strings.Contains(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

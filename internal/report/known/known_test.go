package known

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
)

func save(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "known.yaml")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func load(t *testing.T, path string) *List {
	t.Helper()
	list, err := Load(path)
	if err != nil {
		t.Fatal(err)
	}
	return list
}

// runOf reads rows of the rfc profile, written as name=outcome or
// name=blocked:cause. The names rule and rule.* are a family.
func runOf(rows string) *result.Run {
	run := &result.Run{Date: "2026-03-01", Profiles: []result.Profile{{Name: "rfc"}}}
	for _, text := range strings.Fields(rows) {
		name, rest, _ := strings.Cut(text, "=")
		outcome, cause, _ := strings.Cut(rest, ":")
		row := result.Row{ID: "rfc." + name, Profile: "rfc", Level: result.Must, Outcome: result.Outcome(outcome), Message: "it broke:\n\x1b# badly"}
		if strings.HasPrefix(name, "rule") {
			row.Family = "rfc.rule"
		}
		if row.Outcome == result.Skipped {
			row.Skip = result.NotSelected
		}
		if cause != "" {
			row.BlockedBy = "rfc." + cause
		}
		run.Results = append(run.Results, row)
	}
	run.Conclude()
	return run
}

func TestApply(t *testing.T) {
	const ok, partial, bad, open = result.Conformant, result.Partial, result.Nonconformant, result.Inconclusive
	for name, test := range map[string]struct {
		entries, rows string
		want          result.Verdict
		stale         string
	}{
		"accepted":                 {"rfc.a", "a=failed b=passed", ok, ""},
		"another fails":            {"rfc.a", "a=failed b=failed", bad, ""},
		"a warning is left":        {"rfc.a", "a=failed b=warning", ok, ""},
		"glob":                     {"rfc.a.*", "a.x=failed a.y/z=warning a.z=passed", ok, ""},
		"two entries, one row":     {"rfc.a rfc.*", "a=failed", ok, ""},
		"blocked by it":            {"rfc.a", "a=failed b=blocked:a", ok, ""},
		"blocked by another":       {"rfc.a", "a=failed b=blocked:c c=warning", open, ""},
		"errors stay":              {"rfc.*", "a=failed b=error", open, ""},
		"passes":                   {"rfc.a", "a=passed", bad, "known.yaml:3: it now passes"},
		"unsupported":              {"rfc.a", "a=unsupported b=passed", ok, ""},
		"now a warning":            {"rfc.a", "a=warning", ok, ""},
		"now blocked":              {"rfc.a", "a=blocked:c c=warning", ok, ""},
		"now blocked by a failure": {"rfc.a", "a=blocked:c c=failed", bad, ""},
		"was blocked, now fails":   {"rfc.a", "a=failed b=failed", bad, ""},
		"matches nothing":          {"rfc.vanished", "a=passed", bad, "matches nothing"},
		"misspelt":                 {"rfc.craete", "create=failed", bad, `did you mean "rfc.create"`},
		"skipped":                  {"rfc.a", "a=skipped b=passed", partial, ""},
		"glob, partly skipped":     {"rfc.*", "a=passed b=skipped", partial, ""},
		"not judged":               {"rfc.a", "a=error", open, ""},
		"other profile":            {"okta.a", "a=passed", ok, ""},
		"no such profile":          {"no.such.scenario", "a=passed", bad, "matches nothing"},
		"place":                    {"rfc.rule.x", "rule.x=failed", ok, ""},
		"a new place":              {"rfc.rule.x", "rule.x=failed rule.y=failed", bad, ""},
		"place fixed":              {"rfc.rule.x", "rule=passed", bad, "now passes"},
		"one place fixed":          {"rfc.rule.x rfc.rule.y", "rule.y=failed", bad, "other places only"},
		"place not provoked":       {"rfc.rule.x", "a=skipped rule=passed", partial, ""},
		"rule not provoked":        {"rfc.rule", "a=skipped rule=passed", partial, ""},
		"rule partly provoked":     {"rfc.rule rfc.rule.x", "a=skipped rule.x=failed", partial, ""},
		"rule not selected":        {"rfc.rule.*", "a=passed rule=skipped", partial, ""},
		"a rule hides no place":    {"rfc.rule", "rule.x=failed", bad, "matches nothing"},
	} {
		text := "version: 1\nknown:\n"
		for _, id := range strings.Fields(test.entries) {
			text += "- {id: '" + id + "', reason: why}\n"
		}
		run := runOf(test.rows)
		before, stale := run.Verdict, ""
		load(t, save(t, text)).Apply(run, "rfc", "okta")
		for _, entry := range run.StaleKnown {
			stale += entry.Message
		}
		if got := Verdict(run); got != test.want || !strings.Contains(stale, test.stale) || (stale == "") != (test.stale == "") {
			t.Errorf("%s: got %s and %q, want %s and %q", name, got, stale, test.want, test.stale)
		}
		if run.Conclude(); run.Verdict != before {
			t.Errorf("%s: the verdict changed from %s to %s", name, before, run.Verdict)
		}
	}
}

func TestTheFrozenListStillApplies(t *testing.T) {
	list, run := load(t, "testdata/version-1.yaml"), runOf("patch.add=failed patch.remove=failed sort.ascending=warning")
	list.Apply(run)
	if a, b := run.Results[0].Known, run.Results[1].Known; a != "PATCH is being rewritten" || b != "Zoë's team: fixed in 2.1" {
		t.Errorf("the reasons are %q and %q", a, b)
	}
	if run.Strict = true; Verdict(run) != result.Nonconformant {
		t.Error("a strict run accepts a warning that is not listed")
	}
}

func TestAQuickRunFindsStaleOnlyWhatItPassed(t *testing.T) {
	run := runOf("a=passed b.x=passed rule=passed")
	run.Quick = true
	load(t, save(t, "version: 1\nknown: [{id: rfc.a, reason: r}, {id: rfc.b.*, reason: r}, {id: rfc.c, reason: r}, {id: rfc.rule, reason: r}]")).Apply(run)
	if len(run.StaleKnown) != 1 || run.StaleKnown[0].Pattern != "rfc.a" {
		t.Errorf("stale: %v", run.StaleKnown)
	}
}

func TestAnUpgradeAloneMakesNoEntryStale(t *testing.T) {
	const old = "version: 1\nknown: [{id: rfc.a, reason: 'Seen 2026-01-02: x'}, {id: rfc.b, reason: 'Seen 2026-01-02: y'}]"
	for _, test := range []struct {
		list, rows string
		stale      int
	}{
		{old, "a=failed b=passed", 0},
		{old, "a=passed b=passed", 2},
		{strings.ReplaceAll(old, "02:", "02 by scimproof 0.2.0:"), "a=failed b=passed", 1},
	} {
		run := runOf(test.rows)
		if load(t, save(t, test.list)).Apply(run); len(run.StaleKnown) != test.stale || (len(run.Notes) == 1) != (test.stale == 0) {
			t.Errorf("%s: stale %v, notes %q", test.rows, run.StaleKnown, run.Notes)
		}
	}
}

func TestNothingIsStaleAfterAProblem(t *testing.T) {
	run := runOf("")
	run.Problem = &result.Problem{Message: "unreachable"}
	load(t, "testdata/version-1.yaml").Apply(run)
	if got := Verdict(run); got != result.Inconclusive {
		t.Errorf("got %s with %v", got, run.StaleKnown)
	}
}

func TestBadLists(t *testing.T) {
	const head = "version: 1\nknown:\n"
	for text, want := range map[string]string{
		"":                                  `:1: "version: 1" is missing`,
		"rfc.a\nrfc.b\n":                    "looks like this",
		"version: 2\nother: 1\n":            "upgrade scimproof",
		head + "- rfc.a\n":                  ":3: expected keys with values",
		head + "- id: rfc.a\n":              `:3: "rfc.a" has no reason`,
		head + "- reason: x\n":              ":3: this entry has no id",
		head + "- id: a\n  reson: x\n":      `:4: unknown key "reson"; did you mean "reason"?`,
		head + "- id: a[\n  reason: x\n":    "not a valid glob",
		head + "- id: a\n  reason: \xe9t\n": ":4: this is not UTF-8",
		head + "- {id: a, reason: x}\n- {id: a, reason: y}\n": ":4: \"a\" is already listed on line 3",
	} {
		path := save(t, text)
		if _, err := Load(path); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), path) {
			t.Errorf("%q: got %v, want the path and %q", text, err, want)
		}
		if text == "" {
			continue
		}
		err := Write(path, runOf("a=failed"))
		if kept, _ := os.ReadFile(path); err == nil || string(kept) != text {
			t.Errorf("%q was overwritten", text)
		}
	}
}

func TestAWrittenListAcceptsItsRun(t *testing.T) {
	const mine = "# ours\nversion: 1\nknown:\n  # see the tracker\n  - id: rfc.a\n    reason: mine # really\n  - id: okta.b\n    reason: other\n"
	for before, kept := range map[string]string{
		"": "", "version: 1\n": "", "version: '1'\n": "", "version: 1\nknown:\n": "", "version: 1\nknown: []\n": "", "absent": "",
		mine: mine, "\ufeff" + strings.ReplaceAll(mine, "\n", "\r\n"): mine,
	} {
		path, run := save(t, before), runOf("a=failed b[0]*=failed b0x=passed c=warning")
		if before == "absent" {
			path += ".new"
		}
		for range 2 {
			if err := Write(path, run); err != nil {
				t.Fatal(err)
			}
		}
		run.Strict = true
		list := load(t, path)
		list.Apply(run)
		after, _ := os.ReadFile(path)
		if Verdict(run) != result.Conformant || !strings.HasPrefix(string(after), kept) || list.reason("rfc.b0x") != "" {
			t.Errorf("%q became:\n%s\nstale: %v", before, after, run.StaleKnown)
		}
	}
}

package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/test/syncer"
)

func TestServeJudgesAClient(t *testing.T) {
	for _, test := range []struct {
		flags          string
		mistake        syncer.Mistake
		exit, findings string
	}{
		{"--awkward short-pages,patch-204,hidden-members,passing-503,lost-answer", "", "exit 0", ""},
		{"--lenient", syncer.OmitsSchemas, "exit 1", "rfc.client.user-schema.schemas-missing"},
		{"--awkward short-pages", syncer.ReadsOnePage, "exit 1", "rfc.client.every-page.stops"},
		{"", syncer.CapitalisesOp, "exit 0", "rfc.client.entra-capitalised-op"},
		{"--strict", syncer.CapitalisesOp, "exit 1", "rfc.client.entra-capitalised-op"},
		{"--fault no-location-header", "", "exit 0", ""},
	} {
		t.Chdir(t.TempDir())
		base, stop := listening(t, strings.Fields("serve --judge --out judged --record recorded --token "+plantedToken+" "+test.flags)...)
		err := (&syncer.Client{Base: base, Token: plantedToken, Mistake: test.mistake}).Run()
		output := stop()
		if err != nil || !strings.HasSuffix(output, test.exit+"\n") || findingsIn(t, "judged") != test.findings {
			t.Fatalf("%s, %s: %v\n%s", test.flags, test.mistake, err, output)
		}
		for _, name := range []string{"junit.xml", "report.html", "summary.md"} {
			if _, err := os.Stat(filepath.Join("judged", name)); err != nil {
				t.Error(err)
			}
		}
		if strings.Contains(output+everyFile(t), plantedToken) {
			t.Error("the token was kept")
		}
		if _, output := scimproofSays(t, "audit recorded --side client --out again"); findingsIn(t, "again") != test.findings {
			t.Errorf("%s: the recording is judged otherwise:\n%s", test.flags, output)
		}
	}
}

func TestNoTrafficIsNoPass(t *testing.T) {
	t.Chdir(t.TempDir())
	_, stop := listening(t, "serve", "--judge", "--out", "judged")
	output := stop()
	if run, err := result.Load("judged"); err != nil || run.Verdict != result.Inconclusive || !strings.HasSuffix(output, "exit 3\n") || !strings.Contains(output, "no SCIM request") {
		t.Errorf("%v\n%s", err, output)
	}
}

func TestServeStartsWithNobodyWhomItDoesNotName(t *testing.T) {
	t.Chdir(t.TempDir())
	for flags, owner := range map[string]bool{"": true, "--judge": false} {
		base, stop := listening(t, strings.Fields("serve --token "+plantedToken+" "+flags)...)
		client := provisioner{t: t, base: base}
		client.send("GET", "/Users", "")
		if output := stop(); strings.Contains(client.log[0], "token.owner@") != owner || strings.Contains(output, "token.owner@") != owner {
			t.Errorf("%q: %s\n%s", flags, client.log[0], output)
		}
	}
}

func TestServeRefusesBadUsageBeforeItListens(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("file", nil, 0o600); err != nil {
		t.Fatal(err)
	}
	for line, want := range map[string]string{
		"--awkward slow":     "there are short-pages",
		"--strict":           "add --judge",
		"--judge --out file": "--out",
		"--judge --record . --out " + t.TempDir(): "not a recording",
		"--judge --record r --out r/judged":       "lies in the recording",
		"--judge --known absent.yaml":             "absent.yaml",
		"--judge --replay file":                   "for the built-in server",
		"--record=":                               "is empty",
	} {
		if code, output := scimproofSays(t, "serve --listen 0 "+line); code != 2 || !strings.Contains(output, want) {
			t.Errorf("%s: exit %d: %s", line, code, output)
		}
	}
}

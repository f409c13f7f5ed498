package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"os"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/scimproof/scimproof/internal/audit/traffic/hartest"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/server/builtin"
)

const plantedToken, plantedPassword = "planted-bearer-token", "planted-password-1"

// listening runs a command until stop, which returns all that it printed.
func listening(t *testing.T, args ...string) (base string, stop func() string) {
	t.Helper()
	ctx, cancel := context.WithCancel(t.Context())
	reader, writer := io.Pipe()
	go func() {
		fmt.Fprintln(writer, "exit", execute(ctx, append(args, "--listen", "0"), writer, writer))
		writer.Close()
	}()
	lines := bufio.NewReader(reader)
	first, _ := lines.ReadString('\n')
	rest := make(chan []byte, 1)
	go func() {
		text, _ := io.ReadAll(lines)
		rest <- text
	}()
	stop = sync.OnceValue(func() string {
		http.DefaultClient.CloseIdleConnections()
		cancel()
		return first + string(<-rest)
	})
	t.Cleanup(func() { stop() })
	if base = regexp.MustCompile(`http://127\.0\.0\.1:\S+`).FindString(first); base == "" {
		t.Fatal(stop())
	}
	return base, stop
}

func proxyBeforeBuiltIn(t *testing.T, fault string, flags ...string) (base string, stop func() string) {
	t.Helper()
	builtIn, err := builtin.New(builtin.Options{Token: plantedToken, Faults: strings.Fields(fault)})
	if err != nil {
		t.Fatal(err)
	}
	upstream := httptest.NewServer(builtIn)
	t.Cleanup(upstream.Close)
	return listening(t, append([]string{"proxy", "--url", upstream.URL + builtIn.BasePath(), "--record", "recorded"}, flags...)...)
}

// provisioner is a client that keeps a log of its answers.
type provisioner struct {
	t    *testing.T
	base string
	log  []string
}

// send returns the id in the answer.
func (p *provisioner) send(method, path, body string) string {
	request, _ := http.NewRequest(method, p.base+strings.NewReplacer(" ", "%20", "'", "%22").Replace(path), strings.NewReader(hartest.JSON(body)))
	request.Header = http.Header{"Authorization": {"Bearer " + plantedToken}, "Content-Type": {"application/scim+json"}}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		p.t.Error(err)
		return ""
	}
	defer response.Body.Close()
	text, _ := io.ReadAll(response.Body)
	p.log = append(p.log, fmt.Sprint(response.StatusCode, " ", string(text)))
	answer, _ := scimjson.Parse(string(text))
	return scimjson.String(answer, "id")
}

// joinAndLeave is what an IdP sends for two people, partly in Entra ID's dialect.
func (p *provisioner) joinAndLeave() {
	const ada = "'userName':'ada.quill@corp.test','externalId':'E-1815','name':{'familyName':'Quill'},'active':true,'password':'" + plantedPassword + "'"
	p.send("GET", "/Users?filter=userName eq 'ada.quill@corp.test'", "")
	first := p.send("POST", "/Users", hartest.User("", ada))
	second := p.send("POST", "/Users", hartest.User("", "'userName':'ben.quill@corp.test'"))
	p.send("POST", "/Users", hartest.User("", "'userName':'Ada.Quill@corp.test'"))
	group := p.send("POST", "/Groups", hartest.Group("", "'displayName':'Quill family','members':[{'value':'"+first+"'}]"))
	p.send("PATCH", "/Groups/"+group, hartest.Patch("{'op':'Add','path':'members','value':[{'value':'"+second+"'}]}"))
	p.send("GET", "/Groups/"+group, "")
	p.send("PUT", "/Users/"+first, hartest.User("", strings.Replace(ada, "true", "false", 1)))
	p.send("GET", "/Users?filter=userName eq 'ada.quill@corp.test'", "")
	p.send("DELETE", "/Users/"+second, "")
	p.send("GET", "/Users/"+second, "")
}

func scimproofSays(t *testing.T, line string) (code int, output string) {
	t.Helper()
	var out strings.Builder
	return execute(t.Context(), strings.Fields(line), &out, &out), out.String()
}

func findingsIn(t *testing.T, dir string) string {
	t.Helper()
	run, err := result.Load(dir)
	if err != nil {
		t.Fatal(err)
	}
	var ids []string
	for _, row := range run.Results {
		if row.Finding() {
			ids = append(ids, row.ID)
		}
	}
	return strings.Join(ids, " ")
}

// everyFile joins all that is in the working folder.
func everyFile(t *testing.T) (all string) {
	t.Helper()
	if err := fs.WalkDir(os.DirFS("."), ".", func(path string, _ fs.DirEntry, err error) error {
		text, _ := os.ReadFile(path)
		all += string(text)
		return err
	}); err != nil {
		t.Fatal(err)
	}
	return all
}

// An incident is recorded, judged, and kept as a test that fails until the server is mended.
func TestFromIncidentToRegressionTest(t *testing.T) {
	const habit = "rfc.client.entra-capitalised-op"
	for _, test := range []struct{ fault, flag, finding string }{
		{"put-ignores-active", "--verbose", " rfc.server.write-kept.user.active"},
		{"patch-add-replaces", "--pseudonymise", " rfc.server.write-kept.group.member-missing"},
		{"delete-does-nothing", "--pseudonymise", " rfc.server.stays-deleted.user-read"},
		{"allows-duplicate-username", "--pseudonymise", " rfc.server.unique-username"},
		{"no-location-header", "--verbose", " rfc.server.location-header.missing"},
		// The audit cannot prove these two, and the test still catches them.
		{"rejects-capitalised-op", "--verbose", ""},
		{"hides-inactive-users", "--verbose", ""},
	} {
		t.Run(test.fault, func(t *testing.T) {
			t.Chdir(t.TempDir())
			base, stop := proxyBeforeBuiltIn(t, test.fault, test.flag)
			(&provisioner{t: t, base: base}).joinAndLeave()
			printed := stop()
			for id := range strings.FieldsSeq(habit + test.finding) {
				if strings.Count(printed, id) != 1 || !strings.HasSuffix(printed, "exit 0\n") {
					t.Errorf("the proxy should print %s once:\n%s", id, printed)
				}
			}
			code, audited := scimproofSays(t, "audit recorded --out judged --feature tests/incident.feature")
			if got := findingsIn(t, "judged"); got != habit+test.finding || code != min(len(test.finding), 1) {
				t.Errorf("the audit exits with %d and finds %s:\n%s", code, got, audited)
			}
			all := strings.ToLower(everyFile(t) + printed + audited)
			if strings.Contains(all, "planted") || strings.Contains(all, "quill") == (test.flag == "--pseudonymise") {
				t.Error("a secret or a person was written, or a person is missing")
			}
			feature, _ := os.ReadFile("tests/incident.feature")
			for flags, want := range map[string]int{"": 0, "--fault " + test.fault: 1} {
				code, output := scimproofSays(t, "run --demo --profile custom --features tests "+flags)
				if code != want || strings.Contains(output, "unsupported") || strings.Contains(strings.ToLower(string(feature)), "quill") {
					t.Errorf("run %s exits with %d:\n%s\n%s", flags, code, output, feature)
				}
			}
		})
	}
}

func TestARecordingIsServedBack(t *testing.T) {
	t.Chdir(t.TempDir())
	base, stop := proxyBeforeBuiltIn(t, "")
	live := &provisioner{t: t, base: base}
	live.joinAndLeave()
	// The proxy has not closed its recording, as after a kill.
	if code, output := scimproofSays(t, "audit recorded"); code != 0 || !strings.Contains(output, "Judged 11 SCIM exchanges") || !strings.Contains(output, "was killed") {
		t.Errorf("exit %d:\n%s", code, output)
	}
	stop()
	base, _ = listening(t, "serve", "--replay", "recorded")
	replayed := &provisioner{t: t, base: base}
	replayed.joinAndLeave()
	if got, want := strings.Join(replayed.log, "\n"), strings.Join(live.log, "\n"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

// Whatever order racing requests take effect in, a correct server has no finding.
func TestRacingClientsRaiseNoFalseAlarm(t *testing.T) {
	t.Chdir(t.TempDir())
	base, stop := proxyBeforeBuiltIn(t, "")
	setUp := &provisioner{t: t, base: base}
	var ids []string
	for i := range 8 {
		ids = append(ids, setUp.send("POST", "/Users", hartest.User("", fmt.Sprintf("'userName':'u%d'", i))))
	}
	group := "/Groups/" + setUp.send("POST", "/Groups", hartest.Group("", "'displayName':'all'"))
	var clients sync.WaitGroup
	for seed := range uint64(3) {
		clients.Go(func() {
			p, random := &provisioner{t: t, base: base}, rand.New(rand.NewPCG(seed, 1))
			for range 60 {
				id, name, flag := ids[random.IntN(len(ids))], fmt.Sprintf("'userName':'u%d'", random.IntN(12)), random.IntN(2) == 0
				requests := [][3]string{
					{"GET", "/Users/" + id}, {"GET", "/Users"}, {"GET", group}, {"GET", group}, {"DELETE", "/Users/" + ids[random.IntN(2)]},
					{"POST", "/Users", hartest.User("", name)},
					{"PUT", "/Users/" + id, hartest.User("", fmt.Sprintf("%s,'active':%t", name, flag))},
					{"PATCH", "/Users/" + id, hartest.Patch(fmt.Sprintf("{'op':'replace','value':{'active':%t,'title':'t%t'}}", flag, flag))},
					{"PATCH", group, hartest.Patch("{'op':'add','path':'members','value':[{'value':'" + id + "'}]}")},
					{"PATCH", group, hartest.Patch(`{'op':'remove','path':'members[value eq \'` + id + `\']'}`)},
				}
				request := requests[random.IntN(len(requests))]
				p.send(request[0], request[1], request[2])
			}
		})
	}
	clients.Wait()
	if printed := stop(); !strings.Contains(printed, "SCIM exchanges: 189. Failed: 0. Warnings: 0.") {
		t.Error(printed)
	}
	if code, output := scimproofSays(t, "audit recorded -v"); code != 0 || !strings.Contains(output, "PASS  rfc.server.write-kept") {
		t.Errorf("exit %d:\n%s", code, output)
	}
}

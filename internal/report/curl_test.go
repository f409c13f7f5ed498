package report

import (
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/exchange"
)

// runInShell runs one line with sh, in an environment with no proxy and no .curlrc.
func runInShell(t *testing.T, line string) (string, error) {
	t.Helper()
	for _, tool := range []string{"sh", "curl"} {
		if _, err := exec.LookPath(tool); err != nil {
			t.Skip(tool + " is not installed")
		}
	}
	if !isPrintable(line) {
		t.Fatalf("not one printable line: %q", line)
	}
	command := exec.Command("sh")
	command.Dir, command.Stdin = t.TempDir(), strings.NewReader(line+"\n")
	command.Env = []string{"PATH=" + os.Getenv("PATH"), "HOME=" + command.Dir, "SCIMPROOF_TOKEN=main", "SCIMPROOF_READ_ONLY_TOKEN=other"}
	out, err := command.Output()
	return string(out), err
}

type received struct {
	Method, Target, Body string
	Header               http.Header
}

// repeat executes the curl line of an exchange whose URL is only a path.
func repeat(t *testing.T, e exchange.Exchange) received {
	t.Helper()
	requests := make(chan received, 1)
	server := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		requests <- received{r.Method, r.RequestURI, string(body), r.Header}
	}))
	defer server.Close()
	e.URL = server.URL + e.URL
	line := curlLine(runOf(), &e)
	if _, err := runInShell(t, line); err != nil {
		t.Fatalf("%s: %v", shorten(line, 300), err)
	}
	return <-requests
}

func TestCurlSendsAnyBodyExactly(t *testing.T) {
	everyByte := make([]byte, 256)
	for i := range everyByte {
		everyByte[i] = byte(i)
	}
	for _, body := range []string{
		`{"name":"O'Neil \"$HOME\" $(echo x) ` + "`echo x`" + ` !! \\ %s 山田"}`, "@file", "-n\n", "{\n\t\"a\": 1\r\n}\n\n", "\x001 %d \\n",
		hostile, string(everyByte), strings.Repeat("x", 200_000),
	} {
		got := repeat(t, exchange.Exchange{Method: "PATCH", URL: "/Users", RequestBody: body})
		if got.Method != http.MethodPatch || got.Body != body || got.Header["Content-Type"] != nil {
			t.Errorf("sent %.100q, received %s %.100q with %v", body, got.Method, got.Body, got.Header)
		}
	}
}

func TestCurlSendsAnyTargetExactly(t *testing.T) {
	for target, want := range map[string]string{
		"/Users?filter=emails[type+eq+%22a%22]&b={1,2}": "",
		"/Users/o'neil;$(echo)&x=`y`*":                  "",
		"/Users/../Groups/./1":                          "",
		"/Users/.":                                      "",
		"/Users/.?a":                                    "",
		"/Users/a b\né":                                 "/Users/a%20b%0A%C3%A9",
	} {
		if want == "" {
			want = target
		}
		if got := repeat(t, exchange.Exchange{Method: "GET", URL: target}); got.Target != want {
			t.Errorf("received %s, want %s", got.Target, want)
		}
	}
	for _, method := range []string{"HEAD", "DELETE", "GET"} {
		if got := repeat(t, exchange.Exchange{Method: method, URL: "/Users/1"}); got.Method != method {
			t.Errorf("received %s, want %s", got.Method, method)
		}
	}
}

func TestCurlHeaders(t *testing.T) {
	got := repeat(t, exchange.Exchange{Method: "POST", URL: "/Users", RequestBody: "{}", RequestHeader: http.Header{
		"Content-Type": {"application/scim+json"}, "Content-Length": {"999"}, "User-Agent": {""}, "Accept": {""}, "If-Match": {`W/"it's"`, "b"},
		"X-Odd": {"a\u202e\r\nX-Smuggled: 1"}, "X-Key": {exchange.Redacted}, "Authorization": {"old"}, "@file": {"x"}, ":path": {"/"},
	}})
	want := http.Header{
		"Authorization": {"Bearer main"}, "Content-Type": {"application/scim+json"}, "Content-Length": {"2"},
		"If-Match": {`W/"it's"`, "b"}, "X-Odd": {"a\u202e  X-Smuggled: 1"},
	}
	if diff := cmp.Diff(want, got.Header); diff != "" {
		t.Error(diff)
	}
}

func TestCurlCredentials(t *testing.T) {
	for credentials, want := range map[exchange.Credentials]string{
		exchange.Configured: "Bearer main", exchange.NoCredentials: "", exchange.WrongToken: "Bearer not-a-valid-token",
		"read-only-token": "Bearer other", "readOnlyToken": "Bearer other", `read"only$token`: "Bearer other",
	} {
		got := repeat(t, exchange.Exchange{Method: "GET", URL: "/Users", Credentials: credentials})
		if got := got.Header.Get("Authorization"); got != want {
			t.Errorf("%q: received %q, want %q", credentials, got, want)
		}
	}
}

func TestCurlOpensNoFile(t *testing.T) {
	file := filepath.Join(t.TempDir(), "private")
	if err := os.WriteFile(file, []byte("private"), 0o600); err != nil {
		t.Fatal(err)
	}
	if out, err := runInShell(t, curlLine(runOf(), &exchange.Exchange{Method: "GET", URL: "file://" + file})); err == nil || out != "" {
		t.Errorf("curl printed %q, with error %v", out, err)
	}
}

func TestRerunKeepsItsWords(t *testing.T) {
	run := &result.Run{Rerun: []string{"printf", "%s|", "it's $HOME", "", "~", "a\nb", "*"}}
	out, err := runInShell(t, rerunLine(run, &result.Row{ID: "rfc.a", SeenIn: "rfc.b"}))
	if want := "it's $HOME||~|a\nb|*|--only|rfc.a,rfc.b|"; err != nil || out != want {
		t.Errorf("got %q, %v; want %q", out, err, want)
	}
	if got := rerunLine(&result.Run{}, &result.Row{ID: "rfc.a"}); got != "" {
		t.Errorf("a run that cannot be repeated has the line %q", got)
	}
}

func TestARerunNamesOnlyAScenarioThatBreaksTheRule(t *testing.T) {
	row := result.Row{ID: "rfc.response.meta", Rule: "meta", SeenIn: "rfc.list.users", BrokenIn: []string{"rfc.list.users"}}
	if got := rerunLine(runOf(), &row); !strings.HasSuffix(got, " --only rfc.response.meta,rfc.list.users") {
		t.Errorf("got %s", got)
	}
	row.BrokenIn = nil // it only listed another's resource
	if got := rerunLine(runOf(), &row); got != "scimproof run --url "+base {
		t.Errorf("got %s", got)
	}
}

func TestCurlAsksForTheEncodingThatWasAskedFor(t *testing.T) {
	e := call("GET", "/Users", "", 200, "")
	e.RequestHeader.Set("Accept-Encoding", "gzip")
	if got := curlLine(runOf(), e); !strings.Contains(got, "-H 'Accept-Encoding: gzip'") || !strings.Contains(got, "--compressed") {
		t.Errorf("got %s", got)
	}
}

func TestAScriptTakesAnIdOnlyWhereItStandsAlone(t *testing.T) {
	e := call("PATCH", "/Groups/7", `{"path":"members[value eq \"7\"]","value":"7 and 77"}`, 204, "")
	got := strings.Join(curlWith(runOf(), e, []string{"7"}), " ")
	if strings.Count(got, `'"${id1:?}"'`) != 2 || !strings.Contains(got, `"7 and 77"`) {
		t.Errorf("got %s", got)
	}
}

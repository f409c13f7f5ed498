package traffic

import (
	"bytes"
	"compress/gzip"
	"compress/zlib"
	"encoding/base64"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/andybalholm/brotli"
	"golang.org/x/text/encoding/unicode"

	"github.com/scimproof/scimproof/internal/audit/traffic/hartest"
	"github.com/scimproof/scimproof/internal/scim/privacy"
)

const answer = `{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"zoë"}`

const cassette1 = `---
version: 1
interactions:
- request:
    body: ""
    headers:
      authorization: [Bearer planted-token-1]
    url: https://example.com/api/Users/1
    method: GET
  response:
    body: '` + answer + `'
    headers: {}
    status: 200 OK
    code: 200
    duration: ""
`

const interaction2 = `    - id: 0
      request:
        proto: HTTP/1.1
        body: ""
        url: https://example.com/api/Users/1
        method: GET
      response:
        body: '` + answer + `'
        headers:
            Date:
                - Tue, 16 Jun 2026 11:52:36 GMT
        code: 200
        duration: 1.28s
`

const cassette2 = "---\nversion: 2\ninteractions:\n" + interaction2

func har(response string) string {
	return `{"log":{"version":"1.2","pages":[{"id":"entries"}],"entries":[{"startedDateTime":"2026-03-01T10:00:00.000+01:00","time":3.5,
"request":{"method":"GET","url":"https://example.com/api/Users/1","headers":[{"name":":path","value":"/"},{"name":"accept","value":"application/scim+json"}]},
"response":{"status":200,` + response + `}}],"comment":""}}`
}

func inBase64(body, coding string) string {
	return har(fmt.Sprintf(`"headers":[{"name":"content-encoding","value":%q}],"content":{"encoding":"base64","text":%q}`, coding, base64.StdEncoding.EncodeToString([]byte(body))))
}

func compressed[W io.WriteCloser](newWriter func(io.Writer) W, text string) string {
	var out bytes.Buffer
	writer := newWriter(&out)
	_, _ = io.WriteString(writer, text) // a buffer takes everything
	writer.Close()
	return out.String()
}

func saved(t testing.TB, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "input")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func readAll(t testing.TB, path, base string) (entries []*Entry, err error) {
	t.Helper()
	collection, err := Survey(t.Context(), []string{path}, base, nil)
	if err != nil {
		return nil, err
	}
	err = collection.Read(t.Context(), collection.Parts()[0], func(e *Entry) error {
		entries = append(entries, e)
		return nil
	})
	return entries, err
}

func TestEveryFormatGivesTheSameExchange(t *testing.T) {
	plain := har(fmt.Sprintf(`"content":{"text":%q}`, answer))
	utf16 := func(order unicode.Endianness, mark unicode.BOMPolicy, text string) string {
		encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(text)
		return encoded
	}
	for name, text := range map[string]string{
		"HAR": plain, "cassette 1": cassette1, "cassette 2": cassette2,
		"base64":            inBase64(answer, ""),
		"already inflated":  inBase64(answer, "gzip"),
		"gzip body":         inBase64(compressed(gzip.NewWriter, answer), "gzip"),
		"deflate body":      inBase64(compressed(zlib.NewWriter, answer), "deflate"),
		"brotli body":       inBase64(compressed(brotli.NewWriter, answer), "br"),
		"gzip file":         compressed(gzip.NewWriter, plain),
		"mark":              "\ufeff\n" + plain,
		"UTF-16 HAR":        utf16(unicode.LittleEndian, unicode.UseBOM, plain),
		"UTF-16 cassette":   utf16(unicode.BigEndian, unicode.IgnoreBOM, cassette2),
		"lower-case method": strings.Replace(cassette1, "GET", "get", 1),
		"CRLF":              strings.ReplaceAll(cassette1, "\n", "\r\n"),
	} {
		entries, err := readAll(t, saved(t, text), "")
		if err != nil || len(entries) != 1 {
			t.Errorf("%s: %d entries, %v", name, len(entries), err)
		} else if e := entries[0]; e.Base != "https://example.com/api" || e.Line() != "GET /Users/1" || e.Status != 200 || e.ResponseBody != answer || e.ResponseUnseen {
			t.Errorf("%s: %+v", name, *e.Exchange)
		}
	}
}

func TestAProxysCassetteKeepsItsBytesOutsideItsFolder(t *testing.T) {
	entries, err := readAll(t, saved(t, `version: 1
interactions:
- {"request":{"method":"GET","url":"https://example.com/scim/v2/Users/1","body":""},"response":{"code":200,"body":"","bytes":"Wm/r"}}
`), "")
	if err != nil || entries[0].ResponseBody != "Zo\xeb" {
		t.Errorf("%v: %s", err, everything(t, entries))
	}
}

func TestABodyThatTheFileLacksIsUnseenAndNotEmpty(t *testing.T) {
	for text, unseen := range map[string]bool{
		har(`"content":{"size":80}`):                  true,
		har(`"content":{"size":0},"bodySize":-1`):     true,
		har(`"content":{"size":80,"text":"{\"a\":"}`): true,
		inBase64("\x28\xb5\x2f\xfd\x00", "zstd"):      true,
		har(`"content":{"size":0},"bodySize":0`):      false,
		har(`"content":{"size":5,"text":"{\"a\":"}`):  false,
	} {
		if entries, err := readAll(t, saved(t, text), ""); err != nil || entries[0].ResponseUnseen != unseen {
			t.Errorf("%s: want %t; %v", text, unseen, err)
		}
	}
}

func TestBadFilesAreExplained(t *testing.T) {
	for text, want := range map[string]string{
		" \n":                     "is empty",
		"hello":                   "is not a recording",
		"\x89PNG\x00\x01":         "is not a recording",
		"note: no interactions\n": "is not a recording",
		`{"format":1}`:            "not a HAR file",
		`{"log":{"entries":[]}}`:  "no exchanges",
		`{"log":{"entries":[{"request":{"method":1}}]}}`:               "in entry 1, Request.Method cannot be a JSON number",
		`{"log":{"entries":[{}]}}`:                                     "no method",
		`{"log":{"entries":[]}} {}`:                                    "text follows",
		`{"log":{"entries":[,]}}`:                                      "not valid JSON",
		har(`"content":{"text":"` + "\xe9" + `"}`):                     "not UTF-8",
		har(`"content":{"encoding":"base64","text":"?"}`):              "marked as base64",
		strings.ReplaceAll(inBase64("x", ""), "scim+json", "json"):     "holds no SCIM traffic",
		strings.Replace(cassette2, "version: 2", "version: 3", 1):      "formats 1 and 2",
		cassette2 + cassette2:                                          "second YAML document",
		strings.Replace(cassette1, "[Bearer planted-token-1]", "b", 1): "input:4: interaction 1",
	} {
		if _, err := readAll(t, saved(t, text), ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.50q: got %v, want %q", text, err, want)
		}
	}
}

func TestAFileThatIsCutAnywhereIsRefused(t *testing.T) {
	path := saved(t, "")
	for text, from := range map[string]int{
		inBase64(answer, ""): 0,
		// Between two interactions, nothing can tell that a cassette goes on.
		strings.TrimSpace(cassette2 + interaction2): len(cassette2) + len("    -"),
	} {
		for end := from; end < len(text); end += 1 + min(len(text)-end, 60)/20 {
			if err := os.WriteFile(path, []byte(text[:end]), 0o600); err != nil {
				t.Fatal(err)
			}
			if _, err := readAll(t, path, ""); err == nil {
				t.Errorf("no error for a file that ends in %q", text[max(end-30, 0):end])
			}
		}
	}
}

func TestBasesAreFound(t *testing.T) {
	other := func(line string) hartest.Call {
		return hartest.Call{Line: line, Status: 200, Header: map[string]string{"Content-Type": ""}, AnswerHeader: map[string]string{"Content-Type": "application/json"}}
	}
	scim := func(line string) hartest.Call { return hartest.Do(line, "", 200, "") }
	calls := []hartest.Call{
		other("GET https://a.example.com/api/Groups/7"), scim("GET https://A.example.com:443/api/Users/"), scim("GET https://a.example.com/api/Devices/1"),
		other("GET https://a.example.com/api/health"), other("GET https://a.example.com/v3/users/7"), other("GET https://b.example.com/api/Users"),
		other("GET https://b.example.com/scim/v2/organizations/users/Users/7"), scim("GET https://c.example.com/Users/Me"), other("GET https://c.example.com/users/7"),
		hartest.Do("POST https://a.example.com/api/token", "grant_type=client_credentials", 200, ""),
	}
	for base, want := range map[string]string{
		"":    "/Groups/7 /Users/ /Devices/1 - - - /Users/7 /Users/Me - -",
		"/v3": "- - - - /users/7 - - - - -",
	} {
		entries, err := readAll(t, hartest.File(t, calls...), base)
		var paths []string
		for _, e := range entries {
			paths = append(paths, map[bool]string{true: "-", false: e.Path}[e.Base == ""])
		}
		if got := strings.Join(paths, " "); err != nil || got != want {
			t.Errorf("base %q: got %s, %v", base, got, err)
		}
	}
}

func TestAHARWithoutTimesHasNoOrder(t *testing.T) {
	for text, unordered := range map[string]bool{inBase64(answer, ""): false, strings.Replace(inBase64(answer, ""), "2026-03", "March", 1): true} {
		if collection, err := Survey(t.Context(), []string{saved(t, text)}, "", nil); err != nil || collection.Parts()[0].Unordered != unordered {
			t.Errorf("want %t; %v", unordered, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(cassette1)
	f.Add(har(`"content":{"text":"{\"password\":\"a\\\"b\",\"path\":\"a[b eq \\\"c\\\"]\",\"n\":1e3}"}`))
	f.Fuzz(func(t *testing.T, text string) {
		entries, _ := readAll(t, saved(t, text), "")
		for _, e := range entries {
			_, before := e.ResponseJSON()
			e.Pseudonymise(privacy.ForEveryone())
			if _, after := e.ResponseJSON(); before == nil && after != nil {
				t.Errorf("pseudonyms broke a body: %v", after)
			}
		}
	})
}

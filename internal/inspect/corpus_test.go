package inspect

import (
	"encoding/json"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/scimproof/scimproof/internal/exchange"
)

func corpusFile(t *testing.T, name string) []byte {
	t.Helper()
	folder := os.Getenv("SCIMPROOF_CORPUS")
	if folder == "" {
		t.Skip("SCIMPROOF_CORPUS is not set")
	}
	data, err := os.ReadFile(filepath.Join(folder, name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func gitHubExamples(t *testing.T, set string) (exchanges []*exchange.Exchange) {
	t.Helper()
	var examples []struct {
		Method, Path      string
		Status            int
		Request, Response json.RawMessage
	}
	if err := json.Unmarshal(corpusFile(t, "github/examples/"+set+".json"), &examples); err != nil {
		t.Fatal(err)
	}
	for _, example := range examples {
		_, path, _ := strings.Cut(example.Path, "}")
		header := http.Header{"Content-Type": {scimJSON}}
		exchanges = append(exchanges, &exchange.Exchange{
			Method: example.Method, URL: "https://api.github.test" + example.Path, Path: path, Status: example.Status,
			RequestHeader: header, RequestBody: string(example.Request), ResponseHeader: header, ResponseBody: string(example.Response),
		})
	}
	return exchanges
}

func TestGitHubsExampleResponses(t *testing.T) {
	managed := []string{
		"GET /Groups member-ref-name", "POST /Groups member-ref-name", "GET /Groups/{scim_group_id} member-ref-name",
		"PUT /Groups/{scim_group_id} member-ref-name", "PATCH /Groups/{scim_group_id} member-ref-name",
	}
	for _, test := range []struct {
		set, examples string
		want          []string
	}{
		{"github-org", "github-org", nil},
		{"github-org-2020", "github-org-2020", nil},
		{"github-ghes", "github-ghes", managed},
		{"github-emu", "github-ghes", managed},
		{"github-enterprise-2020", "github-enterprise-2020", []string{
			"POST /Groups meta/created-format", "GET /Groups/{scim_group_id} meta/created-format", "PUT /Groups/{scim_group_id} meta/created-format",
		}},
	} {
		inspector := mustNew(t, Options{Set: test.set})
		var got []string
		for _, e := range gitHubExamples(t, test.examples) {
			report := inspector.Inspect(e)
			if len(report.Applied) < 3 {
				t.Errorf("%s: %s was subject only to %v", test.set, e.Line(), report.Applied)
			}
			for _, fault := range faults(report) {
				got = append(got, e.Line()+" "+fault)
			}
		}
		if diff := cmp.Diff(test.want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", test.set, diff)
		}
	}
}

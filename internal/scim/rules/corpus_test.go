package rules

import (
	"encoding/json"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"go.yaml.in/yaml/v3"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/schemas"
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

func TestGitHubsExampleRequests(t *testing.T) {
	// The requests of 2020 hold placeholders.
	for set, valid := range map[string]bool{"github-org": true, "github-ghes": true, "github-org-2020": false, "github-enterprise-2020": false} {
		for _, e := range gitHubExamples(t, set) {
			got := faults(mustNew(t, Options{Set: set}).InspectRequest(e))
			if (len(got) == 0) != (valid || e.RequestBody == "") {
				t.Errorf("%s: %s: %v", set, e.Line(), got)
			}
		}
	}
}

func TestGitHubsOwnDescription(t *testing.T) {
	api, err := schemas.LoadAPI("ghec.json", string(corpusFile(t, "github/openapi/ghec.json")))
	if err != nil {
		t.Fatal(err)
	}
	inspector := mustNew(t, Options{Set: "github-org", OpenAPI: api})
	examples := gitHubExamples(t, "github-org")
	for _, e := range examples {
		e.URL = strings.NewReplacer("{", "", "}", "").Replace(e.URL)
		e.Path = strings.NewReplacer("{", "", "}", "").Replace(e.Path)
		if report := inspector.Inspect(e); len(report.Violations) > 0 {
			t.Errorf("%s: %v", e.Line(), report.Violations)
		}
	}
	created := examples[1]
	created.Release()
	created.ResponseBody = with(created.ResponseBody, `"organization_id":"one"`)
	if diff := cmp.Diff([]string{"openapi-body/users.organization-id-type"}, faults(inspector.Inspect(created))); diff != "" {
		t.Error(diff)
	}
}

func TestRecordingsOfALiveTenant(t *testing.T) {
	type side struct {
		URL, Method, Body string
		Code              int
		Headers           http.Header
	}
	for _, name := range []string{"user", "group"} {
		var cassette struct {
			Interactions []struct{ Request, Response side }
		}
		err := yaml.Unmarshal(corpusFile(t, "field/recordings/sap-resource_"+name+"_updated.yaml"), &cassette)
		if err != nil || len(cassette.Interactions) == 0 {
			t.Fatalf("no interactions: %v", err)
		}
		for _, recorded := range cassette.Interactions {
			request, response := recorded.Request, recorded.Response
			e := answer(request.Method+" "+strings.TrimPrefix(request.URL, "https://tenant.example.test/scim"), response.Code, response.Body)
			e.ResponseHeader = response.Headers
			report := mustNew(t, Options{}).Inspect(e)
			// Its meta.version lacks the ETag's quotes, which is its one departure.
			others := slices.DeleteFunc(slices.Clone(report.Violations), func(v Violation) bool { return v.Rule == "etag-matches-version" && v.Key == "form" })
			if len(others) > 0 || len(report.Applied) == 0 {
				t.Errorf("%s: %v", e.Line(), report)
			}
		}
	}
}

// rfcExamples returns the examples that are JSON as they stand and name a schema.
func rfcExamples(text string) (examples []scimjson.Object) {
	text = regexp.MustCompile(`(?m)^(Hunt, et al|RFC \d{4} ).*$|\f`).ReplaceAllString(text, "")
	text = strings.Join(strings.Fields(text), " ")
	for start := 0; start < len(text); start++ {
		if text[start] != '{' {
			continue
		}
		var raw json.RawMessage
		if json.NewDecoder(strings.NewReader(text[start:])).Decode(&raw) == nil {
			examples = append(examples, object(string(raw)))
			start += len(raw) - 1
		}
	}
	return examples
}

func rfcPayload(example scimjson.Object) (schemas.Payload, bool) {
	if example["attributes"] != nil && example["id"] != nil {
		return schemas.Schema, true
	}
	urn := scimjson.String(example, "schemas.0")
	name := urn[strings.LastIndexByte(urn, ':')+1:]
	if example["meta"] == nil {
		name += " sent"
	}
	payload, ok := map[string]schemas.Payload{
		"User": schemas.User, "User sent": schemas.UserRequest, "Group": schemas.Group, "Group sent": schemas.GroupRequest,
		"ServiceProviderConfig": schemas.Config, "ResourceType": schemas.ResourceType, "ListResponse sent": schemas.List,
		"Error sent": schemas.Error, "PatchOp sent": schemas.PatchRequest, "SearchRequest sent": schemas.SearchRequest,
		"BulkRequest sent": schemas.BulkRequest, "BulkResponse sent": schemas.Bulk,
	}[name]
	return payload, ok
}

func TestTheRFCsExamples(t *testing.T) {
	set, _ := schemas.Open("rfc")
	checked, got := 0, map[string]int{}
	for _, name := range []string{"rfc7643", "rfc7644", "rfc9865"} {
		for _, example := range rfcExamples(string(corpusFile(t, "rfc/"+name+".txt"))) {
			if payload, ok := rfcPayload(example); ok {
				checked++
				for _, problem := range set.Validate(payload, example) {
					got[name+" "+string(payload)+" "+key(problem.Path, string(problem.Kind))]++
				}
			}
		}
	}
	want := map[string]int{
		"rfc7643 schema schemas-missing":             6, // added by erratum 8417
		"rfc7643 user x509certificates.value-format": 2, // the printed page breaks the string
	}
	if diff := cmp.Diff(want, got); diff != "" || checked < 40 {
		t.Errorf("%d examples (-want +got):\n%s", checked, diff)
	}
}

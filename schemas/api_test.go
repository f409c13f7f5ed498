package schemas

import (
	"fmt"
	"net/url"
	"strings"
	"testing"
)

const described = `
openapi: %s
info: {title: t, version: '1'}
servers: [{url: 'https://scim.example.test/api'}]
paths:
  %s/Users/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    get:
      responses:
        '200':
          description: d
          content:
            'application/scim+json; charset=utf-8': {schema: {$ref: '#/components/schemas/User'}}
        4XX: {description: d}
components:
  schemas:
    User:
      allOf:
        - {type: object, required: [id, userName]}
        - properties:
            active: {type: boolean}
            title: {oneOf: [{type: string}, {type: object, required: [text]}]}
            age: {type: integer, minimum: 0}
            nickName: {type: string, pattern: '^(?=a)'}
            groups:
              type: array
              items:
                allOf: [{required: [value], properties: {$ref: {type: string}}}]
`

func load(t *testing.T, text string) *API {
	t.Helper()
	api, err := LoadAPI("api.yaml", text)
	if err != nil {
		t.Fatal(err)
	}
	return api
}

func TestBodiesLabelledSCIMAreValidated(t *testing.T) {
	for _, version := range []string{"3.0.3", "3.1.0"} {
		text := fmt.Sprintf(described, version, "")
		for _, text := range []string{text, strings.Replace(text, "(?=a)", "a", 1)} {
			operation := load(t, text).Find("GET", "", "/Users/7")
			for body, want := range map[string]string{
				`{"id":"7","userName":"u","age":3,"nickName":"al"}`: "",
				`{"active":"yes","age":-1}`:                         "active:type age:value id:missing userName:missing",
				`{"id":"7","userName":"u","title":{}}`:              "title:value",
				`{"id":"7"}`:                                        "userName:missing",
				`{"id":"7","userName":"u","active":null}`:           "active:type",
				`{"id":"7","userName":"u","groups":[{"$ref":1}]}`:   "groups.$ref:type groups.value:missing",
			} {
				problems, checked := operation.CheckBody(200, "application/scim+json", parse(t, body))
				if got := summary(problems); got != want || !checked {
					t.Errorf("%s %s: got %q, want %q: %v", version, body, got, want, problems)
				}
			}
		}
	}
}

func TestUndescribedStatusesAndMediaTypesDoNotPass(t *testing.T) {
	api := load(t, fmt.Sprintf(described, "3.0.3", ""))
	for _, method := range []string{"GET", "HEAD"} {
		for status, passes := range map[int]bool{200: true, 404: true, 201: false, 304: false, 308: false} {
			if err := api.Find(method, "", "/Users/7").CheckStatus(status); (err == nil) != passes {
				t.Errorf("%s %d: got %v", method, status, err)
			}
		}
	}
	for contentType, passes := range map[string]bool{"application/scim+json": true, "Application/SCIM+json;charset=UTF-8": true, "application/json": false, "": false} {
		if err := api.Find("GET", "", "/Users/7").CheckMediaType(200, contentType); (err == nil) != passes {
			t.Errorf("%q: got %v", contentType, err)
		}
	}
}

func TestFindLooksPastAPrefix(t *testing.T) {
	for _, prefix := range []string{"", "/scim/v2"} {
		api := load(t, fmt.Sprintf(described, "3.0.3", prefix))
		for _, base := range []string{"", "/api/scim/v2", "/elsewhere"} {
			for request, found := range map[string]bool{
				"GET /Users/7": true, "GET /Users/7/": true, "PUT /Users/7": false, "GET /Users": false, "GET /7": false, "GET /": false, "GET /Groups/7": false,
			} {
				method, path, _ := strings.Cut(request, " ")
				if got := api.Find(method, base, path) != nil; got != found {
					t.Errorf("prefix %q, base %q, %s: found is %v", prefix, base, request, got)
				}
			}
		}
	}
}

func TestTheBasePathChoosesAmongServices(t *testing.T) {
	api := load(t, "\ufeff"+`{"openapi":"3.1.0","info":{"title":"t","version":"1"},"paths":{
		"/Users":{"get":{"responses":{"201":{"description":"d"}}}},
		"/a/Users":{"get":{"responses":{"202":{"description":"d"}}}},
		"/b/{tenant}/Users":{"parameters":[{"name":"tenant","in":"path","required":true,"schema":{"type":"string"}}],"get":{"responses":{"203":{"description":"d"}}}}}}`)
	for base, status := range map[string]int{"/": 201, "/x/a": 202, "/b/acme": 203} {
		if err := api.Find("GET", base, "/Users").CheckStatus(status); err != nil {
			t.Errorf("%s: %v", base, err)
		}
	}
	if sets["rfc"].API().Find("DELETE", "", "/Users/.search") != nil {
		t.Error(".search was taken for an id")
	}
}

func TestCheckQuery(t *testing.T) {
	query, _ := url.ParseQuery("count=few&startIndex=99999999999999999999&sortOrder=Descending&cursor=&mine=1")
	problems, undescribed := sets["rfc"].API().Find("GET", "", "/Users").CheckQuery(query)
	if got := fmt.Sprint(summary(problems), undescribed); got != "count:value[mine]" {
		t.Errorf("got %s", got)
	}
}

func TestLoadAPINamesTheCause(t *testing.T) {
	good := fmt.Sprintf(described, "3.0.3", "")
	referring := func(target string) string { return strings.Replace(good, "#/components/schemas/User", target, 1) }
	for text, want := range map[string]string{
		referring(untouchable(t) + "/user.yaml"):     "external reference",
		referring("user.yaml#/User"):                 `external reference "user.yaml#/User"`,
		referring("#/components/schemas/Nobody"):     "Nobody",
		" \n":                                        "empty",
		`{"openapi": "3.0.3", `:                      "cannot be read",
		"swagger: '2.0'":                             "Swagger 2.0",
		"name: something else":                       "not an OpenAPI description",
		"openapi: 3.1.0":                             "no paths",
		strings.Replace(good, "boolean", "truth", 1): "truth",
	} {
		if _, err := LoadAPI("api.yaml", text); err == nil || !strings.HasPrefix(err.Error(), "api.yaml: ") || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
}

func FuzzLoadAPI(f *testing.F) {
	f.Add(fmt.Sprintf(described, "3.0.3", "/v2"))
	f.Add(fmt.Sprintf(described, "3.1.0", ""))
	f.Add("openapi: 3.0.3\ninfo: {title: t, version: '1'}\npaths:\n  /Users/7:\n")
	f.Add("openapi: 3.1.0\ninfo: {title: t, version: '1'}\npaths:\n  /Users/7: {get: {}}\n")
	f.Add("openapi: 3.0.3\ninfo: {title: t, version: '1'}\npaths:\n  /Users/7: {get: {parameters: [~], responses: {'200': ~}}}\n")
	f.Add("openapi: 3.0.3\ninfo: {title: t, version: '1'}\npaths:\n  /Users/7: {get: {responses: {'200': {description: d, content: {application/json: ~}}}}}\n")
	f.Fuzz(func(t *testing.T, text string) {
		api, err := LoadAPI("api.yaml", text)
		if (api == nil) == (err == nil) {
			t.Fatalf("got %v and %v", api, err)
		}
		if err != nil {
			return
		}
		if operation := api.Find("GET", "", "/Users/7"); operation != nil {
			_, _ = operation.CheckStatus(200), operation.CheckMediaType(200, "text/html")
			operation.CheckBody(200, "application/json", map[string]any{"id": true})
		}
	})
}

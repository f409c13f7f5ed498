package rules

import (
	"cmp"
	"net/http"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

const (
	base        = "https://scim.example.test/v2"
	userURN     = `"` + discovery.UserURN + `"`
	enterprise  = `"` + discovery.EnterpriseURN + `"`
	goodTimes   = `"created":"2024-05-06T07:08:09Z","lastModified":"2024-05-06T07:08:10Z"`
	goodUser    = `{"schemas":[` + userURN + `],"id":"7","userName":"ada","active":true,"name":{"givenName":"Ada","familyName":"King"},"emails":[{"value":"ada@example.test","type":"work","primary":true},{"value":"ada@example.test","type":"home"}],"meta":{"resourceType":"User",` + goodTimes + `,"location":"` + base + `/Users/7","version":"W/\"1\""}}`
	goodGroup   = `{"schemas":["` + discovery.GroupURN + `"],"id":"8","displayName":"ops","members":[{"value":"7","$ref":"../Users/7"}],"meta":{"resourceType":"Group",` + goodTimes + `,"location":"Groups/8"}}`
	goodDevice  = `{"schemas":["urn:example:Device"],"id":"9","meta":{"resourceType":"Device",` + goodTimes + `,"location":"` + base + `/Devices/9"}}`
	goodError   = `{"schemas":["` + errorURN + `"],"status":"400","scimType":"invalidValue"}`
	goodType    = `{"schemas":["` + corePrefix + `ResourceType"],"name":"User","endpoint":"/Users","schema":` + userURN + `}`
	goodSchema  = `{"schemas":["` + corePrefix + `Schema"],"id":"urn:example:Device","attributes":[{"name":"a","type":"complex","subAttributes":[{"name":"b","type":"DateTime"}]}]}`
	unsupported = `{"supported":false,"maxOperations":0,"maxPayloadSize":0,"maxResults":0}`
	goodConfig  = `{"schemas":["` + corePrefix + `ServiceProviderConfig"],"patch":` + unsupported + `,"bulk":` + unsupported + `,"filter":` + unsupported + `,"changePassword":` + unsupported + `,"sort":` + unsupported + `,"etag":` + unsupported + `,"authenticationSchemes":[]}`
)

func mustNew(t testing.TB, options Options) *Inspector {
	t.Helper()
	inspector, err := New(options)
	if err != nil {
		t.Fatal(err)
	}
	return inspector
}

// faults lists a report's violations as rule/key, with a ? after a mild one.
func faults(report Report) (names []string) {
	for _, violation := range report.Violations {
		names = append(names, strings.TrimSuffix(violation.Rule+"/"+violation.Key, "/"))
		if violation.Mild {
			names[len(names)-1] += "?"
		}
	}
	return names
}

func object(text string) scimjson.Object {
	value, err := scimjson.Parse(text)
	if err != nil {
		panic(text + ": " + err.Error())
	}
	return value.(scimjson.Object)
}

// with merges attributes into a body; null removes one.
func with(body, attributes string) string {
	return scimjson.Encode(scimjson.Merge(object(body), object("{"+attributes+"}")))
}

func list(attributes string, resources ...string) string {
	count := scimjson.Encode(len(resources))
	return with(`{"schemas":["`+listURN+`"],"totalResults":`+count+`,"itemsPerPage":`+count+`,"startIndex":1,"Resources":[`+strings.Join(resources, ",")+`]}`, attributes)
}

// answer builds an exchange. Each extra is a response header, or after ">" a
// request header, or after "<" the request's body.
func answer(line string, status int, body string, extras ...string) *exchange.Exchange {
	method, target, _ := strings.Cut(line, " ")
	path, query, _ := strings.Cut(target, "?")
	e := &exchange.Exchange{
		Method: method, URL: base + target, Path: path, Query: query, Status: status, ResponseBody: body,
		RequestHeader:  http.Header{"Accept": {scimJSON}, "Content-Type": {scimJSON}},
		ResponseHeader: http.Header{"Content-Type": {scimJSON + "; charset=UTF-8"}},
	}
	for _, extra := range extras {
		name, value, _ := strings.Cut(extra, ": ")
		switch extra[0] {
		case '<':
			e.RequestBody = extra[1:]
		case '>':
			e.RequestHeader.Set(name[1:], value)
		default:
			e.ResponseHeader.Set(name, value)
		}
	}
	return e
}

func readUser(attributes string, extras ...string) *exchange.Exchange {
	return answer("GET /Users/7", 200, with(goodUser, attributes), extras...)
}

// declaring is a server with a custom resource type and a custom extension.
var declaring = discovery.Read(nil,
	object(list("", with(goodType, `"schemaExtensions":[{"schema":`+enterprise+`},{"schema":"urn:example:2.0:Badge"}]`),
		`{"name":"Device","endpoint":"/Devices","schema":"urn:example:Device"}`)),
	object(list("",
		`{"id":`+userURN+`,"attributes":[{"name":"userName"},{"name":"active","type":"boolean"},{"name":"password","returned":"never"},
			{"name":"name","type":"complex","subAttributes":[{"name":"givenName"},{"name":"familyName"}]},
			{"name":"emails","type":"complex","multiValued":true,"subAttributes":[{"name":"value"}]}]}`,
		`{"id":`+enterprise+`,"attributes":[{"name":"department"}]}`,
		`{"id":"urn:example:2.0:Badge","attributes":[{"name":"level","type":"integer"}]}`,
		`{"id":"urn:example:Device","attributes":[{"name":"ports","type":"integer","multiValued":true},{"name":"seen","type":"dateTime"},
			{"name":"weight","type":"decimal"},{"name":"key","type":"binary"},{"name":"pin","mutability":"writeOnly"},{"name":"log","returned":"request"}]}`)))

// example is an exchange with exactly the faults that it must give.
type example struct {
	name     string
	exchange *exchange.Exchange
	want     string
}

// suite is examples under the same options.
type suite struct {
	options  Options
	requests bool
	examples []example
}

func (s suite) inspect(t testing.TB, e *exchange.Exchange) Report {
	if s.requests {
		return mustNew(t, s.options).InspectRequest(e)
	}
	return mustNew(t, s.options).Inspect(e)
}

func (s suite) name(e example) string { return cmp.Or(s.options.Set, "rfc") + ": " + e.name }

package audit

import (
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/audit/ledger"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// request is one request under judgement. What the server made of it does not matter.
type request struct {
	*auditor
	*traffic.Entry
	endpoint, id string
	applied      []string
}

func (a *auditor) requestOf(e *traffic.Entry) *request {
	r := &request{auditor: a, Entry: e}
	r.endpoint, r.id = e.Resource()
	return r
}

func (r *request) apply(names ...string) {
	for _, name := range names {
		if !slices.Contains(r.applied, name) {
			r.applied = append(r.applied, name)
			r.check(result.ClientSide, name)
		}
	}
}

// forbid applies a rule, and breaks it if broken is true.
func (r *request) forbid(broken bool, name, key, format string, arguments ...any) {
	if r.apply(name); broken {
		r.fail(result.ClientSide, ledger.Finding{Rule: name, Key: key, Message: scimjson.Brief(fmt.Sprintf(format, arguments...), 600), At: r.Entry})
	}
}

// shown renders a value only if a message is made.
type shown struct{ value any }

func (s shown) String() string {
	if text, isString := s.value.(string); isString && strings.Contains(text, `"`) {
		return scimjson.Brief(text, 200)
	}
	return scimjson.Brief(scimjson.Encode(s.value), 200)
}

func (a *auditor) judgeClient(e *traffic.Entry) {
	r := a.requestOf(e)
	// The shared checks see the request as it would be without the faults that are
	// named here, so that none is reported twice.
	mended := &exchange.Exchange{Method: e.Method, URL: e.URL, Path: e.Path, Query: e.Query, RequestHeader: e.RequestHeader, RequestBody: e.RequestBody}
	if a.api.GitHub() {
		mended.Path = r.checkGitHub()
	}
	// Entra ID's flag is a part of the URL that its administrator entered.
	mended.Query = strings.Trim(strings.ReplaceAll(mended.Query, "aadOptscim062020", ""), "&")
	r.checkFilter()
	if body, err := e.RequestJSON(); err == nil && !e.Reads() {
		r.checkBody(e.Method, r.endpoint, body)
		if r.endpoint == "/Bulk" {
			r.checkBulk(body)
		} else if without, changed := withoutQuirks("", body); changed && e.Method != http.MethodPatch {
			mended.RequestBody = scimjson.Encode(without)
		}
	}
	report := a.server(e.Base).inspector.InspectRequest(mended)
	judged := func(name string) bool {
		return !e.RequestUnseen || name == "request-route" || name == "request-parameters"
	}
	for _, name := range report.Applied {
		if judged(name) {
			r.apply(strings.TrimPrefix(name, "request-"))
		}
	}
	for _, v := range report.Violations {
		name := strings.TrimPrefix(v.Rule, "request-")
		if a.api.GitHub() {
			name = r.gitHubRuleFor(name, v.Key)
		}
		if judged(v.Rule) && name != "" {
			r.forbid(true, name, v.Key, "%s", v.Message)
		}
	}
}

// filter also reads a filter that has a bare semicolon or percent sign, which
// net/url drops.
func (r *request) filter() string {
	text := r.Filter()
	for parameter := range strings.SplitSeq(r.Query, "&") {
		if raw, found := strings.CutPrefix(parameter, "filter="); found && text == "" {
			var err error
			if text, err = url.QueryUnescape(raw); err != nil {
				return ""
			}
		}
	}
	return text
}

func (r *request) checkFilter() {
	text := r.filter()
	if text == "" {
		return
	}
	filter, err := grammar.ParseFilter(text)
	if err != nil && r.api == "github-ghes" {
		filter, err = grammar.ParseFilter(asEnterpriseServerMeansIt(text))
	}
	if r.forbid(err != nil, filterSyntax, "", "in the filter %s, %v", shown{text}, err); err != nil {
		return
	}
	if r.fromEntra() {
		r.forbid(filter.Unquoted, entraUnquoted, "", "the filter %s has a string without quotes", shown{text})
	} else {
		r.forbid(filter.Unquoted, filterSyntax, "unquoted", "the filter %s has a string without double quotes", shown{text})
	}
	r.forbid(filter.PartAfterBrackets, entraFilterPart, "", "the filter %s compares a part after brackets, which the grammar lacks", shown{text})
	_, simple := filter.Equality()
	r.forbid(!simple, oneCondition, "", "the filter is %s; GitHub takes one eq condition", shown{text})
}

func (r *request) checkBulk(body any) {
	for _, operation := range scimjson.List(body, "Operations") {
		endpoint, _ := exchange.Target(scimjson.String(operation, "path"))
		r.checkBody(strings.ToUpper(scimjson.String(operation, "method")), endpoint, scimjson.Field(operation, "data"))
	}
}

func (r *request) checkBody(method, endpoint string, body any) {
	resource, isObject := body.(scimjson.Object)
	switch {
	case !isObject || endpoint == "/Bulk":
	case method == http.MethodPatch:
		for _, operation := range scimjson.List(body, "Operations") {
			r.checkOperation(endpoint, operation)
		}
	case method == http.MethodPost || method == http.MethodPut:
		r.checkResourceQuirks(endpoint, resource)
		r.checkRequired(method, endpoint, resource)
		r.checkAttributes(method, endpoint, resource)
	}
}

func (r *request) checkOperation(endpoint string, operation any) {
	op, text, value := scimjson.String(operation, "op"), scimjson.String(operation, "path"), scimjson.Field(operation, "value")
	lower := strings.ToLower(op)
	if lower != "add" && lower != "replace" && lower != "remove" {
		return // the schema's finding
	}
	r.forbid(op != lower, entraOp, "", "op is %s; the RFC has %q", shown{op}, lower)
	if text == "" {
		attributes, isObject := value.(scimjson.Object)
		r.forbid(!isObject && value != nil && lower != "remove", patchValue, "no-path", "an operation without a path has the value %s; expected an object of attributes", shown{value})
		r.checkKeys(attributes)
		r.checkValue("", value)
		return
	}
	path, err := grammar.ParsePath(text)
	if r.forbid(err != nil, pathSyntax, "", "in the path %s, %v", shown{text}, err); err != nil {
		return
	}
	r.checkTarget(endpoint, lower, text, path, value)
}

// withoutCoreURN shortens urn:…:core:2.0:User:name to name.
func withoutCoreURN(path string) string {
	for _, urn := range []string{discovery.UserURN, discovery.GroupURN} {
		if len(path) > len(urn) && strings.EqualFold(path[:len(urn)+1], urn+":") {
			return path[len(urn)+1:]
		}
	}
	return path
}

func (r *request) checkTarget(endpoint, op, text string, path grammar.Path, value any) {
	name := strings.ToLower(withoutCoreURN(path.Attribute))
	root, _, _ := strings.Cut(name, ".")
	isUser := endpoint == discovery.User.Endpoint
	r.forbid(root == "id" || root == "meta" || (root == "groups" && isUser && !r.api.GitHub()), patchReadOnly, root, "the path %s is read-only", shown{text})
	if isUser {
		r.forbid(path.Filter != nil, filteredPath, "", "the path %s has a filter, which GitHub does not apply", shown{text})
	}
	if !isUser || !r.api.GitHub() {
		r.forbid(op == "add" && path.Filter != nil, entraFilteredAdd, "", "an add has the path %s; the RFC does not say what it does if nothing matches", shown{text})
	}
	if op == "remove" {
		r.forbid(name == "members" && path.Filter == nil && !scimjson.Unassigned(value), entraRemove, "",
			"a remove of members lists them in value; to the letter of the RFC it removes every member")
		return
	}
	if (endpoint == discovery.Group.Endpoint || isUser) && !inVendorExtension(name) { // other types define these names as they like
		r.checkValue(strings.TrimSuffix(name+"."+strings.ToLower(path.Part), "."), value)
	}
}

// checkValue judges a PATCH value, whose type no schema gives.
func (r *request) checkValue(name string, value any) {
	r.checkValueQuirks(name, value)
	r.checkCountries(name, value)
	if name == "" {
		name, value = "active", scimjson.Field(value, "active")
	}
	_, isBoolean := value.(bool)
	_, isString := value.(string)
	switch {
	case value == nil:
	case name == "active":
		r.forbid(!isBoolean && !isStringBoolean(value), patchValue, name, "active is set to %s; expected true or false", shown{value})
	case name == "name":
		_, isObject := value.(scimjson.Object)
		r.forbid(!isObject, patchValue, name, "name is set to %s; expected an object", shown{value})
	case name == "members":
		list, isList := value.([]any)
		if !isList {
			list = []any{value}
		}
		bare := slices.ContainsFunc(list, func(member any) bool { _, isObject := member.(scimjson.Object); return !isObject })
		r.forbid(bare, patchValue, name, "members is given as %s; expected objects such as {\"value\": id}", shown{value})
	case slices.Contains([]string{"username", "displayname", "externalid", "title", "name.givenname", "name.familyname"}, name):
		r.forbid(!isString, patchValue, name, "%s is set to %s; expected a string", name, shown{value})
	}
}

// checkRequired adds what the server declares to what the RFC requires.
func (r *request) checkRequired(method, endpoint string, resource scimjson.Object) {
	declared := r.server(r.Base).declared
	kind, _ := declared.Type(endpoint)
	for _, part := range slices.Concat([]discovery.Extension{{Schema: kind.Schema}}, kind.Extensions) {
		schema, values := declared.Schema(part.Schema), any(resource)
		if part.Schema != kind.Schema {
			values = scimjson.Field(resource, part.Schema)
		}
		if schema == nil || (values == nil && !part.Required) {
			continue
		}
		for _, attribute := range schema.Attributes {
			name := strings.ToLower(attribute.Name)
			byRFC := (part.Schema == discovery.UserURN && name == "username") || (part.Schema == discovery.GroupURN && name == "displayname") || name == "schemas" || name == "id"
			sendable := attribute.Mutability != discovery.ReadOnly && (method == http.MethodPost || attribute.Mutability != discovery.WriteOnly)
			if attribute.Required && sendable && !byRFC {
				r.forbid(scimjson.Unassigned(scimjson.Field(values, attribute.Name)), declaredRequired, kind.Name+"."+name,
					"%s is missing, and the server's /Schemas requires it", shown{attribute.Name})
			}
		}
	}
}

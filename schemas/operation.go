package schemas

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/openapi3filter"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Operation is one method on one path of an API.
type Operation struct {
	described   *openapi3.Operation
	parameters  openapi3.Parameters
	bodyOptions []openapi3.SchemaValidationOption
}

// CheckStatus returns an error unless the status is described: by itself, by
// its class or by default. kin-openapi's ValidateResponse passes redirects and
// any answer to HEAD even when it is asked to check the status.
func (o *Operation) CheckStatus(status int) error {
	if o.described.Responses.Len() == 0 || o.response(status) != nil {
		return nil
	}
	return fmt.Errorf("the status is %d; expected one of %s", status, names(o.described.Responses.Map()))
}

func (o *Operation) response(status int) *openapi3.Response {
	if o.described.Responses == nil {
		return nil
	}
	if found := cmp.Or(o.described.Responses.Status(status), o.described.Responses.Default()); found != nil {
		return found.Value
	}
	return nil
}

func (o *Operation) content(status int) openapi3.Content {
	if response := o.response(status); response != nil {
		return response.Content
	}
	return nil
}

// CheckMediaType returns an error if the response has described media types
// and contentType is none of them.
func (o *Operation) CheckMediaType(status int, contentType string) error {
	return checkContent(o.content(status), contentType)
}

// CheckRequestMediaType is CheckMediaType for the request's body.
func (o *Operation) CheckRequestMediaType(contentType string) error {
	if o.described.RequestBody == nil {
		return nil
	}
	return checkContent(o.described.RequestBody.Value.Content, contentType)
}

func checkContent(content openapi3.Content, contentType string) error {
	if len(content) == 0 || findMedia(content, contentType) != nil {
		return nil
	}
	return fmt.Errorf("the Content-Type is %q; expected one of %s", scimjson.Brief(contentType, 80), names(content))
}

// findMedia also ignores parameters, such as charset, on the described side.
func findMedia(content openapi3.Content, contentType string) *openapi3.MediaType {
	if media := content.Get(contentType); media != nil {
		return media
	}
	for _, described := range slices.Sorted(maps.Keys(content)) {
		bare, _, _ := strings.Cut(described, ";")
		if media := (openapi3.Content{bare: content[described]}).Get(contentType); media != nil {
			return media
		}
	}
	return nil
}

func names[V any](described map[string]V) string {
	return strings.Join(slices.Sorted(maps.Keys(described)), ", ")
}

// CheckQuery returns the described parameters whose values do not fit, and the
// names of those that are not described. A parameter without a value is absent.
func (o *Operation) CheckQuery(query url.Values) (problems []Problem, undescribed []string) {
	input := &openapi3filter.RequestValidationInput{
		Request:     &http.Request{URL: &url.URL{}},
		QueryParams: query,
		Options:     &openapi3filter.Options{SkipSettingDefaults: true, RegexCompiler: compilePattern},
	}
	for name := range query {
		parameter := o.parameters.GetByInAndName(openapi3.ParameterInQuery, name)
		if parameter == nil {
			undescribed = append(undescribed, name)
			continue
		}
		value := query.Get(name)
		// A number too long for 64 bits is an integer all the same.
		if _, err := strconv.Atoi(value); value == "" || errors.Is(err, strconv.ErrRange) {
			continue
		}
		if openapi3filter.ValidateParameter(context.Background(), input, parameter) != nil {
			problems = append(problems, mismatch([]string{name}, WrongValue, value, expectation(parameter.Schema)))
		}
	}
	slices.Sort(undescribed)
	return distinct(problems), undescribed
}

func expectation(schema *openapi3.SchemaRef) string {
	switch {
	case schema != nil && strings.HasPrefix(schema.Value.Pattern, "(?i)^("):
		return keywords(schema.Value.Pattern)
	case schema != nil && schema.Value.Type.Is(openapi3.TypeInteger):
		return "an integer that the description allows"
	}
	return "a value that the description allows"
}

package schemas

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/scimproof/scimproof/internal/scimjson"
)

func bodyOptions(document *openapi3.T) []openapi3.SchemaValidationOption {
	options := []openapi3.SchemaValidationOption{
		openapi3.MultiErrors(), openapi3.VisitAsResponse(), openapi3.SetSchemaRegexCompiler(compilePattern),
	}
	if document.IsOpenAPI31OrLater() {
		options = append(options, openapi3.EnableJSONSchema2020(), openapi3.WithJSONSchema2020Cache(&openapi3.JSONSchema2020Cache{}))
	}
	return options
}

// CheckBody validates a decoded response body, and reports whether the
// description has a schema for it. The description is taken at its word: names
// keep their case, and null must be allowed. Taking decoded JSON avoids
// kin-openapi's decoders, which lack application/scim+json.
func (o *Operation) CheckBody(status int, contentType string, body any) (problems []Problem, described bool) {
	content := o.content(status)
	// A wrong media type must not hide a wrong body.
	media := cmp.Or(findMedia(content, contentType), findMedia(content, "application/scim+json"), findMedia(content, "application/json"))
	if media == nil || media.Schema == nil {
		return nil, false
	}
	return distinct(flatten(media.Schema.Value.VisitJSON(body, o.bodyOptions...), nil)), true
}

// flatten turns kin-openapi's tree of errors into its leaves.
func flatten(err error, above []string) (problems []Problem) {
	switch failure := err.(type) { //nolint:errorlint // errors.As would skip levels of the tree
	case nil:
		return nil
	case openapi3.MultiError:
		for _, inner := range failure {
			problems = append(problems, flatten(inner, above)...)
		}
		return problems
	case *openapi3.SchemaError:
		return flattenSchemaError(failure, above)
	}
	if inner := errors.Unwrap(err); inner != nil {
		return flatten(inner, above)
	}
	return []Problem{{withoutIndexes(above), WrongValue, oneLine(err.Error())}}
}

func flattenSchemaError(failure *openapi3.SchemaError, above []string) []Problem {
	names := slices.Concat(above, failure.JSONPointer())
	kind := WrongValue
	switch failure.SchemaField {
	case "required":
		return []Problem{missing(names)}
	case "type", "nullable":
		kind = WrongType
	case "format":
		kind = WrongFormat
	case "allOf", "":
		if failure.Origin != nil {
			return flatten(failure.Origin, names)
		}
	}
	return []Problem{mismatch(names, kind, failure.Value, "otherwise: "+oneLine(failure.Reason))}
}

func oneLine(text string) string { return scimjson.Brief(strings.Join(strings.Fields(text), " "), 200) }

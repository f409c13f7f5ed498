package schemas

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/santhosh-tekuri/jsonschema/v6"
	"github.com/santhosh-tekuri/jsonschema/v6/kind"
	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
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
	return distinct(flatten(media.Schema.Value.VisitJSON(body, o.bodyOptions...))), true
}

// flatten turns kin-openapi's tree of errors into its leaves.
func flatten(err error) (problems []Problem) {
	switch failure := err.(type) { //nolint:errorlint // errors.As would skip levels of the tree
	case nil:
		return nil
	case openapi3.MultiError:
		for _, inner := range failure {
			problems = append(problems, flatten(inner)...)
		}
		return problems
	case *openapi3.SchemaError:
		return flattenSchemaError(failure)
	}
	if inner := errors.Unwrap(err); inner != nil {
		return flatten(inner)
	}
	return []Problem{{"", WrongValue, oneLine(err.Error())}}
}

func flattenSchemaError(failure *openapi3.SchemaError) (problems []Problem) {
	// The causes of these are alternatives, of which the body need not meet all.
	whole := slices.Contains([]string{"oneOf", "anyOf", "not", "contains"}, failure.SchemaField)
	if causes, ok := errors.AsType[openapi3.MultiError](failure.Origin); ok && !whole {
		return flatten(causes)
	}
	names, reason := failure.JSONPointer(), failure.Reason
	// For OpenAPI 3.1 another validator is at work, which names missing attributes in its own error.
	if inner, ok := errors.AsType[*jsonschema.ValidationError](failure); ok && !whole {
		if required, ok := inner.ErrorKind.(*kind.Required); ok {
			for _, name := range required.Missing {
				problems = append(problems, missing(append(slices.Clip(names), name)))
			}
			return problems
		}
		reason = inner.ErrorKind.LocalizedString(message.NewPrinter(language.English))
	}
	switch {
	case failure.SchemaField == "required":
		return []Problem{missing(names)}
	case whole:
		reason = "it fails " + failure.SchemaField
	}
	return []Problem{refused(names, failure.SchemaField, failure.Value, reason)}
}

func refused(names []string, keyword string, value any, reason string) Problem {
	how := WrongValue
	switch keyword {
	case "type", "nullable":
		how = WrongType
	case "format":
		how = WrongFormat
	}
	return mismatch(names, how, value, "what the description allows ("+oneLine(reason)+")")
}

func oneLine(text string) string { return scimjson.Brief(strings.Join(strings.Fields(text), " "), 200) }

package schemas

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/xeipuuv/gojsonschema"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Kind says how a value departs from its schema.
type Kind string

// The kinds of Problem.
const (
	Missing     Kind = "missing"
	Empty       Kind = "empty"
	WrongType   Kind = "type"
	WrongFormat Kind = "format"
	WrongValue  Kind = "value"
)

// Problem is one way in which a body departs from its schema.
type Problem struct {
	// Path names the attribute without array indexes, such as emails.value. It
	// is empty for the body as a whole.
	Path string
	Kind Kind
	// Message is one line that says what is wrong and what is expected.
	Message string
}

// Validate checks JSON that was decoded with json.Decoder.UseNumber. Attribute
// names may be in any case, and null equals absent. The resources in a List and
// the extensions of a resource are payloads of their own.
func (s *Set) Validate(payload Payload, body any) []Problem {
	folded, _ := fold(body, spellings())
	result, err := s.schema(payload).Validate(gojsonschema.NewRawLoader(folded))
	if err != nil {
		return []Problem{{Kind: WrongType, Message: err.Error()}}
	}
	var problems []Problem
	for _, failure := range result.Errors() {
		// An allOf only repeats what its parts have reported.
		if failure.Type() != "number_all_of" {
			problems = append(problems, explain(failure))
		}
	}
	return distinct(problems)
}

func explain(failure gojsonschema.ResultError) Problem {
	names, details := strings.Split(failure.Context().String(), ".")[1:], failure.Details()
	switch failure.Type() {
	case "required":
		return missing(append(names, fmt.Sprint(details["property"])))
	case "invalid_type":
		types := strings.Split(strings.Trim(fmt.Sprint(details["expected"]), "[]"), ",")
		return mismatch(names, WrongType, failure.Value(), "the type "+strings.Join(types, " or "))
	case "string_gte", "array_min_items":
		return mismatch(names, Empty, failure.Value(), "it not to be empty")
	case "format":
		if details["format"] == "scim-binary" {
			return mismatch(names, WrongFormat, failure.Value(), "base64")
		}
		return mismatch(names, WrongFormat, failure.Value(), "a date and time such as 2024-05-06T07:08:09Z")
	case "pattern":
		return mismatch(names, WrongValue, failure.Value(), keywords(fmt.Sprint(details["pattern"])))
	case "number_gte":
		return mismatch(names, WrongValue, failure.Value(), fmt.Sprint("at least ", details["min"]))
	}
	return mismatch(names, WrongValue, failure.Value(), "otherwise: "+failure.Description())
}

// keywords words a pattern of the form (?i)^(a|b)$, our enum that ignores case.
func keywords(pattern string) string {
	list := strings.TrimSuffix(strings.TrimPrefix(pattern, "(?i)^("), ")$")
	return "one of " + strings.ReplaceAll(list, "|", ", ")
}

func missing(names []string) Problem {
	return Problem{withoutIndexes(names), Missing, strings.Join(names, ".") + " is missing, but is required"}
}

func mismatch(names []string, kind Kind, value any, expected string) Problem {
	place := cmp.Or(strings.Join(names, "."), "the body")
	message := fmt.Sprintf("%s is %s; expected %s", place, scimjson.Brief(scimjson.Encode(value), 60), expected)
	return Problem{withoutIndexes(names), kind, message}
}

func withoutIndexes(names []string) string {
	isIndex := func(name string) bool { return strings.Trim(name, "0123456789") == "" }
	return strings.Join(slices.DeleteFunc(slices.Clone(names), isIndex), ".")
}

// distinct keeps one problem for each path and kind, in an order that does not
// depend on the libraries' maps.
func distinct(problems []Problem) []Problem {
	slices.SortFunc(problems, func(a, b Problem) int {
		return cmp.Or(cmp.Compare(a.Path, b.Path), cmp.Compare(a.Kind, b.Kind), cmp.Compare(a.Message, b.Message))
	})
	return slices.CompactFunc(problems, func(a, b Problem) bool { return a.Path == b.Path && a.Kind == b.Kind })
}

package proofread

import (
	"encoding/json"
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/match"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/steps"
)

var (
	inlineJSON  = regexp.MustCompile(`^(?:I define|the response shows(?: the header)?) "[^"]+" as (.+)$`)
	sentAsIs    = regexp.MustCompile(`^I send |with exactly:$`)
	expects2xx  = regexp.MustCompile(`^(the request succeeds|the status is 2[^4]*)$`)
	aboutOne    = regexp.MustCompile(`^(?:(?:I create )?(?:a )?(?:user|group)s?|I (?:replace|put|patch)|reading) "([^"]+)"`)
	valueFilter = regexp.MustCompile(`\[.*\]`)
)

// checkJSON reads the JSON of step i, whose text is given without its conditions.
func (r *reading) checkJSON(i int, step steps.Step, text string) {
	line := r.scenario.Steps[i]
	source, firstLine := "", line.Line
	if inline := inlineJSON.FindStringSubmatch(text); inline != nil {
		source = inline[1]
	} else if line.DocString != nil {
		source, firstLine = *line.DocString, line.DocLine
	} else {
		return
	}
	filled, opaque := withSamples(source)
	var value any
	if err := json.Unmarshal([]byte(strings.TrimPrefix(filled, "\ufeff")), &value); err != nil {
		patchAsIs := strings.HasPrefix(text, "I patch ") && !strings.HasPrefix(strings.TrimSpace(source), "[")
		if (!patchAsIs && !sentAsIs.MatchString(text)) || (strings.HasPrefix(strings.TrimSpace(source), "{") && r.mustSucceed(i)) {
			offset, cause := explainJSON(filled, err)
			r.fatal(at(r.scenario.File, firstLine+strings.Count(filled[:offset], "\n")), "the JSON is not valid: %s", cause)
		}
		return
	}
	value, _ = scimjson.Parse(filled)
	place := at(r.scenario.File, firstLine)
	if _, err := match.Compare(value, nil); err != nil && step.Kind == steps.Check && !opaque {
		r.fatal(place, "%v", err)
	}
	// A request that is meant to be refused may misspell on purpose.
	if subject := aboutOne.FindStringSubmatch(text); subject != nil && isStandardType(r.typeOf(subject[1])) && (step.Kind == steps.Check || r.mustSucceed(i)) {
		r.checkAttributes(place, attributesOf(text, value)...)
	}
}

// mustSucceed reports whether the request of step i is set-up, or the next check wants a 2xx.
func (r *reading) mustSucceed(i int) bool {
	later := r.scenario.Steps[i+1:]
	return r.scenario.Steps[i].Phase == suite.Given || (len(later) > 0 && expects2xx.MatchString(later[0].Text))
}

func attributesOf(text string, value any) (paths []string) {
	if !strings.HasPrefix(text, "I patch ") {
		return pathsIn(value, "")
	}
	operations, _ := value.([]any)
	for _, operation := range operations {
		paths = append(paths, valueFilter.ReplaceAllString(scimjson.String(operation, "path"), ""))
	}
	return slices.DeleteFunc(paths, func(path string) bool { return path == "" })
}

// withSamples puts a value in the place of each variable, and keeps the lines. opaque
// reports a variable outside a string, which may stand for JSON of any type.
func withSamples(text string) (filled string, opaque bool) {
	var out strings.Builder
	inString := false
	for i := 0; i < len(text); i++ {
		end := strings.IndexAny(text[i:], "}\n")
		switch {
		case strings.HasPrefix(text[i:], "$${"):
			i++
		case strings.HasPrefix(text[i:], "${") && end > 0 && text[i+end] == '}':
			if i += end; inString {
				out.WriteString("2024-05-06T07:08:09Z") // fits every operator that takes text
			} else {
				opaque = true
				out.WriteByte('1')
			}
			continue
		case text[i] == '\\' && inString && i+1 < len(text):
			out.WriteByte(text[i])
			i++
		case text[i] == '"':
			inString = !inString
		}
		out.WriteByte(text[i])
	}
	return out.String(), opaque
}

// explainJSON returns where the text goes wrong, and the likely remedy.
func explainJSON(text string, err error) (offset int, cause string) {
	syntax, ok := errors.AsType[*json.SyntaxError](err)
	if !ok || strings.TrimSpace(text) == "" {
		return 0, "it is empty"
	}
	offset = max(0, min(int(syntax.Offset), len(text))-1)
	before, rest := strings.TrimRight(text[:offset], " \t\n"), text[offset:]
	switch {
	case strings.Contains(err.Error(), "end of"):
		return offset, `it ends too early; is a closing ", } or ] missing?`
	case strings.HasSuffix(before, ",") && strings.ContainsAny(rest[:1], "}]"):
		return len(before), "remove the comma before " + rest[:1]
	case rest[0] == '\'' || strings.HasPrefix(rest, "“") || strings.HasPrefix(rest, "”"):
		return offset, `write strings between plain double quotes (")`
	case strings.HasPrefix(rest, "\u00a0"):
		return offset, "replace the non-breaking space by a plain one"
	case rest[0] == '/' || rest[0] == '#':
		return offset, "JSON has no comments; put them above the step, after #"
	case rest[0] == '"' || rest[0] == '{':
		return offset, "a comma or a colon is missing before " + scimjson.Brief(firstLineOf(rest), 30)
	}
	return offset, "it cannot go on with " + scimjson.Brief(firstLineOf(rest), 30) + "; names and text need double quotes, and true, false and null small letters"
}

func firstLineOf(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

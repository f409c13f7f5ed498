package cause

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// manner is the way in which a finding came about.
type manner string

const (
	// refused is a valid request that was turned down, or that the server broke on.
	refused manner = "refused"
	// accepted is a request that succeeded and should not have.
	accepted manner = "accepted"
	// otherStatus is the right kind of answer with the wrong status or keyword.
	otherStatus manner = "other status"
	// wrongAnswer is a read that gave the wrong resources or values.
	wrongAnswer manner = "wrong answer"
	// wrongState is a write after which a resource is not as it should be.
	wrongState manner = "wrong state"
	// brokenRule is a row of a rule that every exchange must keep.
	brokenRule manner = "broken rule"
	// unknown is any finding that compares no value.
	unknown manner = "unknown"
)

// finding is a row with what its evidence says.
type finding struct {
	*result.Row
	manner manner
	// request is the one under test, and answer the one that showed the fault. Both may be nil.
	request, answer *exchange.Exchange
	// earlier are the scenario's exchanges before the request.
	earlier []*exchange.Exchange
	// attribute is the path that was compared, in lower case and without indexes.
	attribute string
	traits    []string
	// status and refusal are the answer's, if the finding is about them.
	status  int
	refusal string
	// reason is a refusal of a valid request without the words that quote the request.
	reason string
	// worded is set if the refusal could tell one fault from another.
	worded bool
	// outline is the line of the first example, if the row is one of a table.
	outline int
	// index is its place in the table of distances.
	index int
	// parent leads, step by step, to the one finding that all of a group reach.
	parent *finding
}

func (f *finding) root() *finding {
	for f.parent != nil {
		f = f.parent
	}
	return f
}

func join(findings ...*finding) {
	for _, f := range findings {
		if first, other := findings[0].root(), f.root(); other != first {
			other.parent = first
		}
	}
}

var (
	successStatus = regexp.MustCompile(`\b[23](\d\d|xx)\b`)
	itemLabel     = regexp.MustCompile(`\.?\[[^\]]*\]|\.\d+\b| of .*`)
	// generated matches what differs from one scenario to the next: tags, ids, times and numbers.
	generated = regexp.MustCompile(`(?i)sp\d[a-z0-9]{10}[\w.+@-]*|[0-9a-f]{8}-[0-9a-f-]{27}|\b[0-9a-f]*\d[0-9a-f]*\b`)
)

var errorFields = []string{"status", "detail", "scimtype", "schemas", "body", "content-type", "www-authenticate"}

func generalised(text string) string { return generated.ReplaceAllString(text, "*") }

func (f *finding) observe() {
	for _, i := range f.Evidence {
		if i < 0 || i >= len(f.Exchanges) {
			continue
		}
		if f.answer = f.Exchanges[i]; f.request == nil {
			f.request, f.earlier = f.answer, f.Exchanges[:i]
		}
	}
	before, _, compared := strings.Cut(f.Message, ": expected "+f.Expected)
	what := before[strings.LastIndex(before, "; ")+1:]
	switch {
	case f.Family != "" && f.Occurrences > 0:
		f.manner = brokenRule
	case !compared || f.Expected == "" || f.request == nil:
		f.manner = unknown
	case strings.Contains(what, "status of "):
		f.observeStatus()
	default:
		f.manner, f.attribute = wrongState, strings.ToLower(itemLabel.ReplaceAllString(strings.TrimSpace(what), ""))
		if f.request.Reads() {
			f.manner = wrongAnswer
		}
		if !f.aboutResults() {
			f.attribute = strings.TrimPrefix(f.attribute, "resources.")
		}
	}
	if f.request != nil && f.manner != brokenRule {
		f.observeAnswer()
		f.traits = traitsOf(f.request, f.earlier)
	}
}

func (f *finding) observeAnswer() {
	// A step that looks for a resource in a refusal says only that it is not there.
	if f.answer.Status >= 500 && f.manner == unknown || f.comparesValue() && f.answer.Status >= 400 && !slices.Contains(errorFields, f.name()) {
		f.manner = refused
	}
	if f.manner == refused || f.manner == accepted || f.manner == otherStatus {
		f.status = f.answer.Status
		f.refusal, f.worded = refusal(f.answer)
	}
	if f.manner == refused {
		sent := strings.ToLower(f.answer.Line() + f.answer.RequestBody)
		words := strings.FieldsFunc(strings.ToLower(f.refusal), isSeparator)
		f.reason = fmt.Sprint(f.status, slices.DeleteFunc(words, func(word string) bool { return strings.Contains(sent, word) }))
	}
}

func (f *finding) observeStatus() {
	wanted, got := successStatus.MatchString(f.Expected), f.answer.Status > 0 && f.answer.Status < 400
	switch {
	case wanted == got:
		f.manner = otherStatus
	case wanted:
		f.manner = refused
	default:
		f.manner = accepted
	}
}

// aboutResults reports whether the finding is about which resources a list holds.
func (f *finding) aboutResults() bool {
	return strings.HasSuffix(f.attribute, "results") || f.attribute == "resources" || f.attribute == "resources.id" || f.attribute == "body"
}

// name is the top-level attribute that was compared, without the URN of its schema.
func (f *finding) name() string { return topName(f.attribute) }

func topName(path string) string {
	path = strings.ToLower(path)
	if colon := strings.LastIndex(path, ":"); colon >= 0 {
		path = strings.TrimPrefix(path[colon+1:], "user.")
	}
	name, _, _ := strings.Cut(path, ".")
	return name
}

func (f *finding) comparesValue() bool { return f.manner == wrongAnswer || f.manner == wrongState }

func (f *finding) lost() bool { return f.Actual == "nothing" || f.Actual == "[]" }

// unchanged reports whether the wrong value is the one from before the request.
func (f *finding) unchanged() bool {
	return slices.ContainsFunc(f.earlier, func(e *exchange.Exchange) bool { return strings.Contains(e.ResponseBody, f.Actual) })
}

// written reports whether the request under test names the attribute that was compared.
func (f *finding) written() bool { return slices.Contains(f.traits, "writes "+f.name()) }

// rule is the name of the rule that the row is about, and key the place where it broke.
func (f *finding) rule() (name, key string) {
	name = cmp.Or(f.Rule, f.Family[strings.LastIndex(f.Family, ".")+1:])
	return string(f.Side) + " " + name, strings.TrimPrefix(f.ID, f.Family)
}

// refusal is the status with the server's own words, and whether those could tell one fault from another.
func refusal(e *exchange.Exchange) (text string, worded bool) {
	words := cmp.Or(scimjson.String(e.Body(), "detail"), scimjson.String(e.Body(), "message"))
	text = fmt.Sprint(e.Status, " ", scimjson.String(e.Body(), "scimType"), " ", generalised(words))
	return text, slices.ContainsFunc(strings.FieldsFunc(strings.ToLower(words), isSeparator), func(word string) bool {
		return !slices.Contains(emptyWords, word)
	})
}

func isSeparator(r rune) bool { return r < 'a' || r > 'z' && r < 0x80 }

// emptyWords are those of a refusal that any fault might get.
var emptyWords = strings.Fields(`a an the is was has be could not no your this to of or and in while please try again later
	bad invalid malformed unsupported supported implemented unexpected unknown internal server error errors occurred exception
	something went wrong failed failure unable process processing processed request body payload input value operation patch
	filter path syntax validation found forbidden conflict method allowed unprocessable entity scim`)

package play

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Header starts every found feature, and tells it from a file of the user's.
const Header = "# Found by scimproof explore. The next run into this folder replaces it; move it to keep it.\n"

// Gherkin writes a suspect in the ordinary vocabulary. Under When, a step reads a resource
// before it writes it, which hides some faults; with unread set, all writes stand under Given.
func (s *Suspect) Gherkin(unread bool) string {
	w := &writer{Suspect: s, phase: "Feature"}
	w.WriteString(Header)
	level := seq.If(s.isAdvisory(), result.Should, result.Must)
	fmt.Fprintf(w, "Feature: %s\n\n  @id:%s @%s @harm:%s %s\n", s.Check.Title, s.ID(), level, s.harm(), s.source())
	fmt.Fprintf(w, "  Scenario: %s: %s\n    %s\n\n", s.Check.Title, strings.Join(s.Shape(), ", then "), s.Check.Impact)
	last := len(s.Actions) - 1
	for i, a := range s.Actions {
		switch {
		case i < last && !a.Refused() && w.phase != "Then" && (i < s.Trigger() || unread):
			w.action("Given", a)
		case i < last:
			w.action("When", a)
			w.outcome(a)
		case a.Verb == Read && len(a.options) == 0 && w.phase == "Then" && s.expect[0].text == "the response matches:":
			condition := seq.If(s.Check == unchanged && s.Trigger() == last-1, "if it was refused, ", "")
			w.line("Then", line{text: fmt.Sprintf("%sreading %q back shows:", condition, a.Who), document: s.expect[0].document})
		default:
			w.action("When", a)
			if s.expect[0].document != nil || s.expect[0].inline != nil || s.remembers != "" {
				w.outcome(a)
			}
			for _, expected := range s.expect {
				w.line("Then", expected)
			}
		}
	}
	return w.String()
}

// isAdvisory also holds for what only shows with a form that the RFC does not define, a value that may be
// normalised, or the case of letters beyond ASCII, for which the RFC names no collation.
func (s *Suspect) isAdvisory() bool {
	return s.Advisory || (s.Check != noCrash && slices.ContainsFunc(s.Actions, func(a *Action) bool {
		return slices.Contains(a.Ingredients(), string(Capitalised)) || slices.ContainsFunc(a.Moves, func(m Move) bool { return m.Form.Is(Customary) || (m.Flavour != nil && m.Flavour.Negotiable) })
	}))
}

var grants = []string{"active", "members", "roles", "entitlements"}

func (s *Suspect) harm() result.Harm {
	about := s.Attribute
	if culprits := s.Culprits(); about == nil && len(culprits) > 0 && s.Check != refusal {
		about = culprits[0].Field.Attribute
	}
	if about != nil && slices.Contains(grants, strings.ToLower(about.Path)) && s.Check != Answer && s.Check != Shown && !s.Advisory {
		return result.HarmAccess
	}
	return s.Check.Harm
}

func (s *Suspect) source() string {
	trigger := s.Actions[s.Trigger()]
	section := map[Verb]string{Create: "3.3", Put: "3.5.1", Patch: "3.5.2", Remove: "3.6", Search: "3.4.2"}[trigger.Verb]
	switch {
	case s.Check == membership:
		return "@rfc7643:4.1.2"
	case s.Check == schemas:
		return "@rfc7643:3"
	case s.remembers != "":
		return "@rfc7643:3.1"
	case s.Check == paging && trigger.Query.SortBy != nil:
		return "@rfc7644:3.4.2.3 @rfc7644:3.4.2.4"
	case s.Check == Shown && !s.Actions[len(s.Actions)-1].Projects(), s.Check == noCrash:
		return "@rfc7644:" + cmp.Or(section, "3.4.1")
	}
	return "@rfc7644:" + cmp.Or(s.Check.section, section, "3.4.1")
}

type writer struct {
	*Suspect
	strings.Builder
	phase string
}

func (w *writer) line(phase string, l line) {
	keyword := phase
	if phase == w.phase {
		keyword = "And"
	}
	w.phase = phase
	if l.inline != nil {
		l.text += w.json(l.inline, "", 0)
	}
	fmt.Fprintf(w, "    %s %s\n", keyword, l.text)
	if l.document != nil {
		fmt.Fprintf(w, "      \"\"\"json\n      %s\n      \"\"\"\n", w.json(l.document, "      ", 100))
	}
}

// outcome says what status a request before the check may have.
func (w *writer) outcome(a *Action) {
	switch {
	case a.Refused() && (w.Check != unchanged || a != w.Actions[w.Trigger()]):
		w.line("Then", line{text: "the rest applies provided that the request is refused"})
	case a.Refused(), a.futile:
		w.line("Then", answered(a))
	case a.Disputable || slices.ContainsFunc(a.Moves, func(m Move) bool { return m.Flavour != nil }):
		w.line("Then", line{text: "the server may decline with 400 or 409"})
		fallthrough
	default:
		w.line("Then", line{text: "the request succeeds"})
	}
}

func (w *writer) action(phase string, a *Action) {
	var options []string
	for _, option := range a.options {
		options = append(options, option[0]+"="+option[1])
	}
	if a.Waits && w.remembers != "" {
		w.awaitClock(phase, a)
	}
	query, name := strconv.Quote(strings.Join(options, "&")), strconv.Quote(a.Who)
	if len(options) > 0 && a.Verb != Read && !a.Query.Posted {
		w.line(phase, line{text: "I add the query " + query})
	}
	one := seq.If(strings.ContainsAny(a.Kind.noun[:1], "AEIO"), "an ", "a ") + a.Kind.noun + " " + name
	changes, _ := a.document.(scimjson.Object)
	switch {
	case a.Verb == Create && len(changes) > 0:
		w.line(phase, line{text: "I create " + one + " with:", document: changes})
	case a.Verb == Create && phase == "Given":
		w.line(phase, line{text: one})
	case a.Verb == Create:
		w.line(phase, line{text: "I create " + one})
	case a.Verb == Put:
		w.line(phase, line{text: "I replace " + name + " with:", document: changes})
	case a.Verb == Patch:
		w.line(phase, line{text: "I patch " + name + " with:", document: a.document})
	case a.Verb == Remove:
		w.line(phase, line{text: "I delete " + name})
	case a.Verb == Read && len(options) > 0:
		w.line(phase, line{text: "I read " + name + " with " + query})
	case a.Verb == Read:
		w.line(phase, line{text: "I read " + name})
	case a.Query.Posted:
		w.line(phase, line{text: "I search " + a.Kind.noun + "s with:", document: a.searchRequest()})
	default:
		w.line(phase, line{text: "I filter " + a.Kind.noun + "s by " + w.symbolic(a.filter)})
	}
}

// awaitClock notes the time in meta before a write, and lets a later one differ from it.
func (w *writer) awaitClock(phase string, write *Action) {
	if last := w.Actions[slices.Index(w.Actions, write)-1]; last.Verb != Read || last.Who != write.Who {
		w.line(phase, line{text: "I read " + strconv.Quote(write.Who)})
	}
	w.line(phase, line{text: fmt.Sprintf(`I remember "meta.%s" as %[1]q`, w.remembers)})
	w.line(phase, line{text: "I wait for the clock to move on"})
}

var jsonString = regexp.MustCompile(`"(?:[^"\\]|\\.)*"`)

// symbolic puts variables for what belongs to one run into a value, a path or a filter.
func (w *writer) symbolic(text string) string {
	if name, isID := w.ids[text]; isID {
		return "${" + name + ".id}"
	}
	text = jsonString.ReplaceAllStringFunc(strings.ReplaceAll(text, "${", "$${"), func(quoted string) string {
		literal, _ := scimjson.Parse(quoted)
		if name, isID := w.ids[scimjson.Text(literal)]; isID {
			return `"${` + name + `.id}"`
		}
		return quoted
	})
	return strings.NewReplacer(w.tag, "${tag}", "@"+w.domain, "@${domain}", "//"+w.domain, "//${domain}").Replace(text)
}

// json writes a value for people to read: on one line if that is no longer than width, which 0 lifts.
func (w *writer) json(value any, indent string, width int) string {
	var items []string
	open, end := "[", "]"
	switch value := value.(type) {
	case string:
		return scimjson.Encode(w.symbolic(value))
	case []any:
		for _, item := range value {
			items = append(items, w.json(item, indent+"  ", width))
		}
	case scimjson.Object:
		open, end = "{", "}"
		for _, name := range slices.Sorted(maps.Keys(value)) {
			items = append(items, scimjson.Encode(name)+": "+w.json(value[name], indent+"  ", width))
		}
	default:
		return scimjson.Encode(value)
	}
	if flat := open + strings.Join(items, ", ") + end; width == 0 || len(items) == 0 || (len(flat) <= width && !strings.Contains(flat, "\n")) {
		return flat
	}
	return open + "\n" + indent + "  " + strings.Join(items, ",\n"+indent+"  ") + "\n" + indent + end
}

package suite

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	gherkin "github.com/cucumber/gherkin/go/v42"
	messages "github.com/cucumber/messages/go/v34"

	"github.com/scimproof/scimproof/internal/text/spelling"
)

// draft is a scenario before its tags are read for a profile.
type draft struct {
	Scenario
	// tags holds one list for each level, outermost first: feature, rule,
	// scenario, examples.
	tags [][]string
	// example is the row of an outline, as header and cell pairs.
	example [][2]string
}

var parserError = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\((\d+):\d+\): (.*)`) })

func parseFeature(file, text string) ([]*draft, error) {
	ids := (&messages.Incrementing{}).NewId
	document, err := gherkin.ParseGherkinDocument(strings.NewReader(text), ids)
	if err != nil {
		return nil, syntaxError(file, err)
	}
	if document.Feature == nil {
		return nil, fmt.Errorf("%s:1: the file holds no Feature", file)
	}
	index := indexOf(document.Feature, text)
	if index.err != nil {
		return nil, fmt.Errorf("%s:%w", file, index.err)
	}
	var drafts []*draft
	for _, pickle := range gherkin.Pickles(*document, file, ids) {
		d := index.scenarios[pickle.AstNodeIds[len(pickle.AstNodeIds)-1]]
		d.Title, d.Feature, d.File = pickle.Name, document.Feature.Name, file
		phase := Given
		for _, step := range pickle.Steps {
			source := index.steps[step.AstNodeIds[0]]
			if own, ok := phases[step.Type]; ok {
				phase = own
			}
			parsed := Step{Phase: phase, Keyword: strings.TrimSpace(source.Keyword), Text: step.Text, Line: int(source.Location.Line)}
			switch {
			case strings.ContainsAny(step.Text, "\r\n"):
				return nil, fmt.Errorf("%s:%d: an example puts a line break into this step", file, parsed.Line)
			case source.DataTable != nil:
				return nil, fmt.Errorf("%s:%d: no step takes a table; put JSON between lines of \"\"\"", file, parsed.Line)
			case source.DocString != nil:
				parsed.DocString, parsed.DocLine = new(withoutTrailingSpace(step.Argument.DocString.Content)), int(source.DocString.Location.Line)+1
			}
			d.Steps = append(d.Steps, parsed)
		}
		drafts = append(drafts, d)
	}
	if len(drafts) == 0 {
		return nil, fmt.Errorf("%s:%d: the feature holds no Scenario", file, document.Feature.Location.Line)
	}
	return drafts, nil
}

// withoutTrailingSpace keeps an editor's habits from changing a request or a digest.
func withoutTrailingSpace(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = strings.TrimRight(line, " \t")
	}
	return strings.Join(lines, "\n")
}

var phases = map[messages.PickleStepType]Phase{
	messages.PickleStepType_CONTEXT: Given, messages.PickleStepType_ACTION: When, messages.PickleStepType_OUTCOME: Then,
}

var keywords = []string{"Given", "When", "Then", "And", "But", "Feature:", "Background:", "Scenario:", "Examples:", "Rule:"}

func syntaxError(file string, err error) error {
	match := parserError().FindStringSubmatch(err.Error())
	if match == nil {
		return fmt.Errorf("%s: %w", file, err)
	}
	cause := match[2]
	if _, line, found := strings.Cut(cause, ", got "); found {
		cause = fmt.Sprintf("%s does not belong here; a line starts with Feature:, Scenario:, Given, When, Then, And, a tag or #", line)
		first, _, _ := strings.Cut(strings.Trim(line, "' \t"), " ")
		if meant := spelling.Meant(first, keywords); meant != "" {
			cause = fmt.Sprintf("%s does not belong here; did you mean %q?", line, meant)
		} else if strings.Contains(line, "\u00a0") {
			cause = line + " has non-breaking spaces, as text from a web page may; replace them by plain ones"
		}
	} else if strings.HasPrefix(cause, "unexpected end of file") {
		cause = `the file ends too early; is a closing """ missing?`
	}
	return fmt.Errorf("%s:%s: %s", file, match[1], cause)
}

// index finds, by node id, what Gherkin's compiled scenarios leave out.
type index struct {
	scenarios map[string]*draft
	steps     map[string]*messages.Step
	err       error
	// lines is the file, and prose the description above the scenario that is being added.
	lines []string
	prose []Prose
}

func indexOf(feature *messages.Feature, text string) *index {
	x := &index{scenarios: map[string]*draft{}, steps: map[string]*messages.Step{}, lines: strings.Split(text, "\n")}
	x.checkProse(feature.Description, feature.Location)
	for _, child := range feature.Children {
		x.add(child.Background, child.Scenario, names(feature.Tags), nil)
		if child.Rule != nil {
			x.checkProse(child.Rule.Description, child.Rule.Location)
			for _, inner := range child.Rule.Children {
				x.add(inner.Background, inner.Scenario, names(feature.Tags), names(child.Rule.Tags))
			}
		}
	}
	return x
}

func (x *index) add(background *messages.Background, scenario *messages.Scenario, featureTags, ruleTags []string) {
	if background != nil {
		x.checkProse(background.Description, background.Location)
		x.addSteps(background.Steps)
	}
	if scenario == nil {
		return
	}
	x.checkProse(scenario.Description, scenario.Location)
	x.addSteps(scenario.Steps)
	prose := x.prose
	x.prose = nil
	add := func(id string, location *messages.Location, exampleTags []string) *draft {
		d := &draft{tags: [][]string{featureTags, ruleTags, names(scenario.Tags), exampleTags}}
		d.Line, d.Impact = int(location.Line), strings.Join(strings.Fields(scenario.Description), " ")
		d.Prose, d.Outline = prose, len(scenario.Examples) > 0 || strings.Contains(scenario.Keyword, " ")
		x.scenarios[id] = d
		return d
	}
	add(scenario.Id, scenario.Location, nil)
	for _, examples := range scenario.Examples {
		if len(examples.TableBody) == 0 {
			x.err = fmt.Errorf("%d: these Examples have no rows, so nothing would run", examples.Location.Line)
		}
		for _, row := range examples.TableBody {
			d := add(row.Id, row.Location, names(examples.Tags))
			for i, cell := range row.Cells {
				d.example = append(d.example, [2]string{examples.TableHeader.Cells[i].Value, cell.Value})
				d.Columns = append(d.Columns, examples.TableHeader.Cells[i].Value)
			}
		}
	}
}

func (x *index) addSteps(steps []*messages.Step) {
	for _, step := range steps {
		x.steps[step.Id] = step
	}
}

var strayKeyword = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?m)^\s*((?i:scenario( outline)?)\s*:|Scenario |(Given|When|Then) (I |the request|the response|the status|a user "|a group "|users ")|(?i:given|when|then) (I |a user "|a group "|users ")).*`)
})

// checkProse catches a mistyped keyword, which Gherkin takes for description and drops.
func (x *index) checkProse(description string, location *messages.Location) {
	if description == "" {
		return
	}
	if line := strayKeyword().FindString(description); line != "" {
		x.err = fmt.Errorf("%d: %q is read as description and would not run; check the spelling, case and colon of its keyword and of the one above",
			x.lineOf(line, location), strings.TrimSpace(line))
	}
	for line := range strings.Lines(description) {
		if text := strings.TrimSpace(line); text != "" {
			x.prose = append(x.prose, Prose{text, x.lineOf(text, location)})
		}
	}
}

// lineOf finds a line of the description that follows a location.
func (x *index) lineOf(text string, below *messages.Location) int {
	text = strings.TrimSpace(text)
	start := min(int(below.Line), len(x.lines))
	return start + 1 + slices.IndexFunc(x.lines[start:], func(line string) bool { return strings.TrimSpace(line) == text })
}

func names(tags []*messages.Tag) []string {
	var list []string
	for _, tag := range tags {
		list = append(list, strings.TrimPrefix(tag.Name, "@"))
	}
	return list
}

package report

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
)

type junitTotals struct {
	Tests    int    `xml:"tests,attr"`
	Failures int    `xml:"failures,attr"`
	Errors   int    `xml:"errors,attr"`
	Skipped  int    `xml:"skipped,attr"`
	Time     string `xml:"time,attr"`
}

type junitFile struct {
	XMLName xml.Name `xml:"testsuites"`
	Name    string   `xml:"name,attr"`
	junitTotals
	Suites []junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	Name string `xml:"name,attr"`
	junitTotals
	File       string          `xml:"file,attr,omitempty"`
	Properties []junitProperty `xml:"properties>property"`
	Cases      []junitCase     `xml:"testcase"`
}

type junitProperty struct {
	Name  string `xml:"name,attr"`
	Value string `xml:"value,attr"`
}

type junitCase struct {
	Name    string       `xml:"name,attr"`
	Class   string       `xml:"classname,attr"`
	File    string       `xml:"file,attr,omitempty"`
	Line    int          `xml:"line,attr,omitempty"`
	Time    string       `xml:"time,attr"`
	Failure *junitDetail `xml:"failure"`
	Error   *junitDetail `xml:"error"`
	Skipped *junitDetail `xml:"skipped"`
	Output  *junitDetail `xml:"system-out"`

	feature feature
	seconds float64
}

type junitDetail struct {
	Message string `xml:"message,attr,omitempty"`
	Type    string `xml:"type,attr,omitempty"`
	// CDATA keeps the line breaks readable. The text is printable, so valid XML.
	Text string `xml:",cdata"`
}

func writeJUnit(w io.Writer, run *result.Run) error {
	var cases []junitCase
	for _, row := range allRows(run) {
		cases = append(cases, judgedCase(run, row))
	}
	for _, stale := range run.StaleKnown {
		c := ownCase("Known failures", stale.Pattern)
		c.Failure = briefDetail("stale", stale.Message)
		cases = append(cases, c)
	}
	if run.Problem != nil && len(rowsWith(run, result.Error)) == 0 {
		cases = append(cases, incompleteCase(run.Problem.Message+"\n"+run.Problem.Remedy))
	}
	return encodeJUnit(w, "scimproof", run, cases)
}

func judgedCase(run *result.Run, row *result.Row) junitCase {
	c := rowCase(row)
	switch {
	case row.Known != "":
		c.Skipped = skipDetail("known failure", row.Known)
		c.Output = &junitDetail{Text: FailureText(run, row)}
	case row.Outcome == result.Failed, row.Outcome == result.Warning && run.Strict:
		c.Failure = fullDetail(run, row, string(row.Outcome), row.Message)
	case row.Outcome == result.Error:
		c.Error = fullDetail(run, row, string(row.Outcome), row.Message)
	case row.Outcome == result.Warning:
		c.Output = &junitDetail{Text: FailureText(run, row)}
	case row.Outcome == result.Blocked && !strings.Contains(row.Message, row.BlockedBy):
		c.Skipped = skipDetail(blockedCause(row), row.Message)
	case row.Outcome != result.Passed:
		c.Skipped = skipDetail(string(row.Outcome), row.Message)
	case row.Note != "":
		c.Output = &junitDetail{Text: Printable(row.Note)}
	}
	return c
}

// rowCase is named by the permanent id alone, so that history survives a new title.
func rowCase(row *result.Row) junitCase {
	return junitCase{Name: Printable(row.ID), File: Printable(row.File), Line: row.Line, feature: featureOf(row), seconds: row.Seconds}
}

func ownCase(suite, name string) junitCase {
	return junitCase{Name: Printable(name), feature: feature{"scimproof", suite}}
}

// incompleteCase keeps a run that stopped early from looking green.
func incompleteCase(why string) junitCase {
	c := ownCase("Run", "the run is complete")
	c.Error = briefDetail("error", why)
	return c
}

func fullDetail(run *result.Run, row *result.Row, kind, message string) *junitDetail {
	return &junitDetail{Message: Printable(shorten(cmp.Or(message, row.Title), 1000)), Type: kind, Text: FailureText(run, row)}
}

func briefDetail(kind, text string) *junitDetail {
	lines := printableLines(text)
	return &junitDetail{Message: strings.Join(lines, " "), Type: kind, Text: strings.Join(lines, "\n")}
}

func skipDetail(kind, message string) *junitDetail {
	return &junitDetail{Message: Printable(strings.TrimSuffix(kind+": "+message, ": "))}
}

// conclusions are what other reports lead with. They are properties, so that the cases stay the rows.
func conclusions(run *result.Run) []fact {
	list := []fact{{"verdict", string(run.Verdict) + ": " + meaning(run)}}
	for _, side := range run.Sides {
		list = append(list, fact{"verdict on the " + string(side.Side), string(side.Verdict)})
	}
	for _, c := range WorksWith(run) {
		list = append(list, fact{"works with " + c.Name, strings.TrimSuffix(c.Answer+": "+c.Why, ": ")})
	}
	for _, area := range untestedAreas(run) {
		list = append(list, fact{"untested", area.Heading() + ": " + area.Reason + ". " + area.Remedy})
	}
	if run.Covered != "" {
		list = append(list, fact{"covered", run.Covered})
	}
	return list
}

func encodeJUnit(w io.Writer, name string, run *result.Run, cases []junitCase) error {
	var properties []junitProperty
	for _, f := range append(conclusions(run), facts(run)...) {
		properties = append(properties, junitProperty{Printable(f.Name), Printable(f.Value)})
	}
	if run.BuiltIn {
		name += " (built-in server)"
		properties = append(properties, junitProperty{"evidence", builtInLabel})
	}
	file := junitFile{Name: name}
	index := map[feature]int{}
	for _, c := range cases {
		i, ok := index[c.feature]
		if !ok {
			i, index[c.feature] = len(file.Suites), len(file.Suites)
			file.Suites = append(file.Suites, junitSuite{
				Name: Printable(c.feature.Profile + ": " + c.feature.Title), File: c.File, Properties: properties,
			})
		}
		// Jenkins splits a class name at its last dot, into package and class.
		c.Class = Printable(c.feature.Profile + "." + strings.ReplaceAll(c.feature.Title, ".", "_"))
		c.Time = fmt.Sprintf("%.3f", c.seconds)
		file.Suites[i].Cases = append(file.Suites[i].Cases, c)
	}
	for i := range file.Suites {
		file.Suites[i].junitTotals = totals(file.Suites[i].Cases)
	}
	file.junitTotals = totals(cases)
	file.Time = fmt.Sprintf("%.3f", run.Seconds)

	if _, err := io.WriteString(w, xml.Header); err != nil {
		return err
	}
	encoder := xml.NewEncoder(w)
	encoder.Indent("", "  ")
	if err := encoder.Encode(file); err != nil {
		return err
	}
	_, err := io.WriteString(w, "\n")
	return err
}

func totals(cases []junitCase) junitTotals {
	sum, seconds := junitTotals{Tests: len(cases)}, 0.0
	for _, c := range cases {
		seconds += c.seconds
		switch {
		case c.Failure != nil:
			sum.Failures++
		case c.Error != nil:
			sum.Errors++
		case c.Skipped != nil:
			sum.Skipped++
		}
	}
	sum.Time = fmt.Sprintf("%.3f", seconds)
	return sum
}

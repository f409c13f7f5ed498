package report

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/cause"
	"github.com/scimproof/scimproof/internal/report/result"
)

const (
	// summaryRows leaves a few of 100 rows to notices and the prompt.
	summaryRows = 96
	// causeRows are kept for the causes, however much else there is to say.
	causeRows = 30
	// mostDetailed is how many causes get more than a line when not all can.
	mostDetailed = 8
	// manyProfiles is the number above which each has to do with one row.
	manyProfiles = 3
)

// Summary prints the result: the verdicts, what was not tested, and the worst causes.
// Unless it is verbose, it takes at most 100 rows of any width.
func (t *Terminal) Summary(run *result.Run) {
	if !judgedAny(run) && len(run.Results) <= 1 && cleanUp(run) == "" { // it never began, so the diagnosis is all there is
		t.print(strings.Join(t.problem(run), "\n")+"\n", false)
		return
	}
	if t.verbose {
		t.print(t.everything(run).String(), false)
		return
	}
	causes := cause.List(run)
	// Each part takes its rows in the order of its weight, and is printed in the order of reading.
	room := summaryRows
	take := func(most int, items ...[]string) []string {
		lines := t.fit(items, min(most, room-1))
		if len(lines) > 0 {
			room -= t.height(lines) + 1
		}
		return lines
	}
	foot := take(14, t.footer(run, causes)...)
	reserved := min(causeRows, 10*len(causes))
	room -= reserved
	problem, stale, left := take(12, t.problem(run)), take(5, t.stale(run)...), take(6, t.leftovers(run)...)
	gaps := t.untested(run)
	verdicts := take(room-min(len(gaps)*6, room/3), t.verdicts(run)...)
	untested, errors := take(18, gaps...), take(12, t.errors(run)...)
	remarks := take(12, slices.Concat(t.known(run), t.notes(run), t.unjudged(run))...)

	var out paragraphs
	out.add(problem...)
	out.add(verdicts...)
	out.add(untested...)
	out.add(t.causes(run, causes, room+reserved)...)
	out.add(errors...)
	out.add(slices.Concat(remarks, stale, left)...)
	out.add(foot...)
	t.print(out.String(), false)
}

// fit keeps as many whole items as room allows, and counts the rest.
func (t *Terminal) fit(items [][]string, room int) (lines []string) {
	if all := slices.Concat(items...); t.height(all) <= room {
		return all
	}
	shown := 0
	for ; shown < len(items) && t.height(lines)+t.height(items[shown]) < room; shown++ {
		lines = append(lines, items[shown]...)
	}
	if shown == 0 && len(items) > 0 {
		lines, shown = t.clip(items[0], room-1), 1
	}
	more := "… --verbose shows the rest"
	if shown < len(items) {
		more = fmt.Sprintf("… and %d more; --verbose shows all", len(items)-shown)
	}
	return t.clip(append(lines, t.hang(indent, t.paint(faint, more), 1)...), room)
}

// causes gives each cause as much as room allows: all its evidence, a few lines, or one.
func (t *Terminal) causes(run *result.Run, causes []*cause.Cause, room int) []string {
	if len(causes) == 0 {
		return nil
	}
	lines := t.hang("", t.paint(bold, causeCount(causes)+", the worst first"), 1)
	if whole := append(slices.Clone(lines), t.inFull(run, causes, room)...); len(whole) > len(lines) && t.height(whole) <= room {
		return whole
	}
	shown := 0
	for _, c := range causes {
		more := append([]string{""}, t.brief(c)...)
		// A quarter of the room is for naming the causes that come after.
		spare := min(len(causes)-shown-1, room/4)
		if shown > 0 && t.height(lines)+t.height(more)+spare+1 > room || shown == mostDetailed && spare > 1 {
			break
		}
		lines, shown = append(lines, more...), shown+1
	}
	var rest [][]string
	for _, c := range causes[shown:] {
		rest = append(rest, t.oneLine(c))
	}
	if len(rest) > 0 {
		lines = append(lines, "")
	}
	return t.clip(append(lines, t.fit(rest, room-t.height(lines))...), room)
}

// inFull lays out every cause with its commands, or none if a line or the whole is too long.
func (t *Terminal) inFull(run *result.Run, causes []*cause.Cause, room int) (lines []string) {
	for _, c := range causes {
		also := slices.Concat(t.field("reach", reach(c)), t.field("also", someIDs(c.Findings[1:], 3)))
		lines = slices.Concat(lines, []string{""}, t.finding(run, c.Lead(), also...))
		if t.height(lines) > room {
			return nil
		}
	}
	if t.wraps && t.height(lines) > len(lines) {
		return nil
	}
	return lines
}

func (t *Terminal) oneLine(c *cause.Cause) []string {
	row := c.Lead()
	name := Printable(row.ID)
	if more := len(c.Findings) - 1; more > 0 {
		name += fmt.Sprintf(" +%d", more)
	}
	return t.hang(t.label(row), pad(Printable(string(row.Harm)), len(result.HarmAccess))+" "+name+"  "+t.paint(faint, Printable(row.Message)), 1)
}

// footer ends with what a reader does next. It repeats the verdict if that has scrolled away.
func (t *Terminal) footer(run *result.Run, causes []*cause.Cause) (items [][]string) {
	add := func(s style, text string) {
		if text != "" {
			items = append(items, t.hang("", t.paint(s, Printable(text)), t.rowsEach))
		}
	}
	if len(causes) > 0 && !t.verbose {
		add(verdictStyle(run.Verdict), string(run.Verdict)+": "+causeCount(causes))
	}
	if run.BuiltIn {
		add(yellow, builtInLabel)
	}
	add(faint, dotted(run.Target, string(run.Mode), fmt.Sprintf("%s in %.1fs", plural(run.Requests, "request"), run.Seconds),
		labelled("clean-up", cleanUp(run)), labelled("opt-ins", optIns(run))))
	if t.reports == "" || !judgedAny(run) {
		return items
	}
	if len(causes) > 0 && !t.verbose {
		explain := []string{"scimproof", "explain", shellWord(causes[0].Lead().ID), "--out " + shellWord(t.reports)}
		add(plain, "--verbose shows every finding. For one in full, with a curl line:")
		items = append(items, t.command("  ", explain))
	}
	add(plain, "Reports: "+filepath.Join(t.reports, htmlName)+", with results.json, junit.xml and summary.md")
	return items
}

// judgedAny is false for a run that a problem ended before its first result.
func judgedAny(run *result.Run) bool {
	return run.Problem == nil || run.Counts[result.Passed]+run.Counts[result.Failed]+run.Counts[result.Warning] > 0
}

func (t *Terminal) verdicts(run *result.Run) (items [][]string) {
	const heading = "Works with"
	type line struct {
		name    string
		verdict result.Verdict
		detail  string
	}
	lines := []line{{"Verdict", run.Verdict, Printable(meaning(run))}}
	clients := WorksWith(run)
	for _, profile := range run.Profiles {
		counts := maps.Clone(profile.Counts)
		if len(run.Profiles) > manyProfiles && !t.verbose && t.wraps {
			maps.DeleteFunc(counts, func(outcome result.Outcome, _ int) bool {
				return outcome == result.Unsupported || outcome == result.Skipped
			})
		}
		detail := t.counts(counts)
		if profile.Client == "" || len(clients) == 0 {
			detail = dotted(detail, Printable(standing(run, profile)))
		}
		lines = append(lines, line{profile.Name, profile.Verdict, detail})
		for _, dialect := range profile.Dialects {
			if t.verbose || slices.ContainsFunc(profile.Dialects, func(d result.Dialect) bool { return d.Verdict != profile.Verdict }) {
				lines = append(lines, line{"  " + dialect.Name, dialect.Verdict, ""})
			}
		}
	}
	for _, side := range run.Sides {
		lines = append(lines, line{"  " + string(side.Side), side.Verdict, t.counts(side.Counts)})
	}
	if !judgedAny(run) {
		lines, clients = lines[:1], nil
	}
	first, second := 0, 0
	for _, l := range lines {
		first, second = max(first, width(l.name)), max(second, len(l.verdict))
	}
	for _, c := range clients {
		first, second = max(first, len(heading)), max(second, width(c.Name))
	}
	add := func(name, word, detail string) {
		items = append(items, t.hang(pad(Printable(name), first+2)+pad(word, second+2), detail, t.rowsEach))
	}
	for _, l := range lines {
		add(l.name, t.paint(verdictStyle(l.verdict), string(l.verdict)), l.detail)
	}
	name := heading
	for _, c := range clients {
		add(name, Printable(c.Name), strings.TrimSuffix(t.paint(verdictStyle(c.Like), c.Answer)+": "+Printable(c.Why), ": "))
		name = ""
	}
	if len(clients) > 0 {
		items = append(items, t.hang(pad("", first+2), t.paint(faint, clientsCaveat), t.rowsEach))
	}
	if run.Covered != "" {
		items = append(items, t.hang(pad("Covered", first+2), Printable(run.Covered), 2*t.rowsEach))
	}
	return items
}

func verdictStyle(verdict result.Verdict) style {
	switch verdict {
	case result.Conformant:
		return green
	case result.Nonconformant:
		return red
	}
	return yellow
}

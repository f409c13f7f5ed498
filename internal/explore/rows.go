package explore

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/suite"
)

// report writes a suspect as a feature, and makes it a find if that fails as a run would play it.
func (c *campaign) report(s *suspect) {
	c.avoid(s, broken)
	f := &find{suspect: s, id: s.id()}
	if slices.ContainsFunc(c.finds, func(other *find) bool { return other.id == f.id }) {
		return
	}
	for attempt, unread := range []bool{false, true} {
		f.feature = s.feature(unread)
		loaded, err := suite.Load(nil, suite.Custom{Dir: foundDir, Files: map[string]string{f.file(): f.feature}})
		if err != nil {
			c.problems = append(c.problems, "scimproof wrote a feature that it cannot read: "+err.Error())
			return
		}
		// An id of its own for each attempt, as a recording needs.
		played := *loaded.Scenarios[0]
		played.ID = fmt.Sprintf("%s.%d-%d", played.ID, c.confirmations, attempt)
		c.confirmations++
		if f.row = c.session.Play(c.ctx, &played); f.row.Finding() && (unread || f.failsAtItsCheck()) {
			f.row.ID, f.row.Profile, f.row.Feature = f.id, profile, s.kind.Type.Name
			c.finds = append(c.finds, f)
			return
		} else if f.row.Outcome == result.Error {
			c.problems = append(c.problems, f.row.Message)
			return
		}
	}
	c.unrepeated++
}

func (f *find) failsAtItsCheck() bool {
	return len(f.row.Steps) > 0 && f.row.Steps[len(f.row.Steps)-1].Outcome != result.Skipped
}

func (f *find) file() string { return strings.TrimPrefix(f.id, profile+".") + ".feature" }

// conclude fills in the run's results. dir is where the found features will be.
func (c *campaign) conclude(outcome *result.Run, dir string) {
	slices.SortStableFunc(c.finds, func(a, b *find) int {
		return cmp.Or(len(a.shape())-len(b.shape()), len(a.id)-len(b.id), strings.Compare(a.id, b.id))
	})
	for _, k := range c.kinds {
		for _, one := range checks {
			outcome.Results = append(outcome.Results, c.checkRows(k, one, dir)...)
		}
		outcome.Results = append(outcome.Results, c.declinedRows(k)...)
	}
	if reasons := append(c.problems, c.limits...); len(reasons) > 0 && !c.ended() {
		row := result.Row{
			ID: profile + ".histories", Profile: profile, Level: result.Must, Outcome: result.Error, Source: "scimproof", Feature: "Explore",
			Title: "Every generated history can be judged", Message: fmt.Sprintf("%s (%d of %d histories)", reasons[0], len(reasons), c.histories),
		}
		if len(c.problems) == 0 {
			row.Outcome, row.Skip = result.Skipped, result.Limited
		}
		outcome.Results = append(outcome.Results, row)
	}
	for i := range outcome.Results {
		if row := &outcome.Results[i]; !c.session.Selects(row.ID) {
			*row = result.Row{
				ID: row.ID, Profile: profile, Level: row.Level, Source: row.Source, Title: row.Title, Feature: row.Feature,
				Outcome: result.Skipped, Skip: result.NotSelected, Message: "left out by --only or --skip",
			}
		}
	}
	outcome.Profiles = []result.Profile{{Name: profile, Title: "Generated tests (RFC 7643 and 7644)", Claims: c.session.Subject.Claimed(), Untested: c.untested()}}
	outcome.Covered = c.covered()
	if c.unrepeated > 0 {
		outcome.Notes = append(outcome.Notes, fmt.Sprintf("Checks that failed once and not again on fresh resources, and so are not reported: %d. If writes take time to show, give --settle.", c.unrepeated))
	}
	if c.unexamined > 0 {
		outcome.Notes = append(outcome.Notes, fmt.Sprintf("Failed checks that were not followed up, after %d others: %d. Mend these finds, and explore again.", maxInquiries, c.unexamined))
	}
}

// checkRows gives the finds of a check, or else one row that says how often it held.
func (c *campaign) checkRows(k *kind, one *check, dir string) (rows []result.Row) {
	finds := where(c.finds, func(f *find) bool { return f.kind == k && f.check == one })
	family, count := strings.Join([]string{profile, k.slug, one.name}, "."), c.checked[topic{kind: k, check: one}]
	for _, f := range finds {
		f.row.File, f.row.Family, f.row.Cause = path.Join(dir, f.file()), family, first(c.finds, f.resembles).id
		rows = append(rows, f.row)
	}
	if len(finds) > 0 || count == 0 {
		return rows
	}
	return []result.Row{{
		ID: family, Family: family, Checked: count, Profile: profile, Level: result.Must, Outcome: result.Passed,
		Source: "RFC 7644", Feature: k.Type.Name, Title: one.title, Harm: one.harm, Impact: one.impact,
	}}
}

// resembles holds for finds that are made of the same, on whatever type or attribute.
func (f *find) resembles(simpler *find) bool {
	essence := func(f *find) (words []string) {
		for _, name := range f.history().ingredients() {
			word, _, _ := strings.Cut(name, " ")
			words = append(words, word)
		}
		return slices.DeleteFunc(words, func(word string) bool { return word == setForm.name || word == replaceForm.name })
	}
	own, other := essence(f), essence(simpler)
	if len(other) == 0 || len(own) == 0 {
		_, ownShape, _ := strings.Cut(strings.TrimPrefix(f.id, profile+"."), ".")
		return strings.HasSuffix(simpler.id, "."+ownShape) && f.row.Outcome == simpler.row.Outcome
	}
	return f.check == simpler.check && containsAll(own, other) && containsAll(other, own) && f.row.Outcome == simpler.row.Outcome
}

// declinedRows names once each thing that the server turned down, or does otherwise as it may.
func (c *campaign) declinedRows(k *kind) (rows []result.Row) {
	var names []string
	traits := where(c.known.order, func(t trait) bool { return t.kind == k && c.known.seen[t].standing == declined })
	for _, t := range traits {
		if slices.Contains(names, t.name) {
			continue
		}
		names = append(names, t.name)
		var paths []string
		for _, other := range where(traits, func(other trait) bool { return other.name == t.name && other.path != "" }) {
			paths = append(paths, shortPath(other.path))
		}
		name, message := declinedName(t.name), "left out after the answer "+c.known.seen[t].answer
		if len(paths) > 0 {
			message += ", for " + inWords(paths)
		}
		rows = append(rows, result.Row{
			ID: strings.Join([]string{profile, k.slug, "declined", slug(name)}, "."), Profile: profile, Level: result.Must, Outcome: result.Unsupported,
			Source: "RFC 7644", Feature: k.Type.Name, Title: "The server takes " + name, Message: c.session.Subject.Base.Secrets.Redact(message),
		})
	}
	slices.SortFunc(rows, func(a, b result.Row) int { return strings.Compare(a.ID, b.ID) })
	return rows
}

func declinedName(name string) string {
	switch {
	case name == initialForm.name:
		return "attributes in a create"
	case name == "[]":
		return "filter with brackets"
	case name == parentheses:
		return "filter with parentheses"
	case slices.Contains(comparisons, name), slices.Contains([]string{"and", "or", "not", string(recased), string(near), string(wild), string(inCapitals), string(withURN)}, name):
		return "filter with " + name
	}
	return name
}

// untested lists the main areas that no history could reach.
func (c *campaign) untested() (areas []result.Untested) {
	note := func(missing bool, area, reason, remedy string) {
		if missing && c.cutShort {
			reason, remedy = "the budget did not reach so far", "Raise --max-requests."
		}
		if missing {
			areas = append(areas, result.Untested{Area: area, Reason: reason, Remedy: remedy})
		}
	}
	met := func(k *kind, path string) bool {
		return k != nil && slices.ContainsFunc(c.known.order, func(t trait) bool {
			return t.kind == k && strings.EqualFold(t.path, path) && t.name != initialForm.name && c.known.seen[t].standing != declined
		})
	}
	note(!met(first(c.kinds, (*kind).isGroup), "members"), "group membership", "no read showed the members of a group",
		"If a read shows members when asked, give that query with --members-query. If the server has groups and does not say so, give --claims groups.")
	note(!met(c.users, "active"), "deactivation", "the server keeps no attribute active", "If users have it, give --claims User.active.")
	note(c.users == nil || c.checked[topic{kind: c.users, check: results}] == 0, "lookup", "no filter was taken", "If the server filters, give --claims filter.")
	note(!c.patches, "PATCH", "nothing claims it", "If the server takes PATCH, give --claims patch.")
	return areas
}

func (c *campaign) covered() string {
	var types []string
	attributes, tried, values := 0, map[string]bool{}, map[string]bool{}
	for _, k := range where(c.kinds, func(k *kind) bool { return c.known.kept(k.name) }) {
		types, attributes = append(types, k.Type.Name), attributes+len(c.known.fields(k))
		for _, f := range k.fields {
			for _, how := range where(forms, func(how *form) bool { return c.known.seen[formTrait(f, how.name)].standing != untried }) {
				tried[how.name] = true
			}
			for _, fl := range where(flavoursOf(f), func(fl *flavour) bool { return c.known.seen[valueTrait(f, fl)].standing != untried }) {
				values[fmt.Sprint(fl.syntax, fl.name)] = true
			}
		}
	}
	if len(types) == 0 {
		return "Nothing was explored: no resource could be created and read back within --max-requests."
	}
	return fmt.Sprintf("Explored %d attributes of %s with %d of %d forms of writing, %d pairs of them and %d of %d kinds of value, in %d writes and %d queries (seed %d).",
		attributes, inWords(types), len(tried), len(forms), c.pairs, len(values), len(flavours), c.writes, c.asked, c.session.Subject.Seed)
}

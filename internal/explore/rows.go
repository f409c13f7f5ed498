package explore

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/explore/play"
	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/grammar"
)

// report writes a suspect as a feature, and makes it a find if that fails as a run would play it.
func (c *campaign) report(s *play.Suspect) {
	c.avoid(s, play.Broken)
	f := &find{Suspect: s, id: s.ID()}
	if slices.ContainsFunc(c.finds, func(other *find) bool { return other.id == f.id }) {
		return
	}
	for attempt, unread := range []bool{false, true} {
		f.feature = s.Gherkin(unread)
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
			f.row.ID, f.row.Profile, f.row.Feature = f.id, profile, s.Kind.Type.Name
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
		return cmp.Or(len(a.Shape())-len(b.Shape()), len(a.id)-len(b.id), strings.Compare(a.id, b.id))
	})
	for _, k := range c.kinds {
		for _, one := range play.Checks {
			outcome.Results = append(outcome.Results, c.checkRows(k, one, dir)...)
		}
		outcome.Results = append(outcome.Results, c.declinedRows(k)...)
	}
	if reasons := slices.Concat(c.problems, c.limits); len(reasons) > 0 && !c.ended() {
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
func (c *campaign) checkRows(k *play.Kind, one *play.Check, dir string) (rows []result.Row) {
	finds := seq.Where(c.finds, func(f *find) bool { return f.Kind == k && f.Check == one })
	family, count := strings.Join([]string{profile, k.Slug, one.Name}, "."), c.checked[play.Topic{Kind: k, Check: one}]
	for _, f := range finds {
		f.row.File, f.row.Family, f.row.Cause = path.Join(dir, f.file()), family, seq.First(c.finds, func(other *find) bool { return other.essence() == f.essence() }).id
		rows = append(rows, f.row)
	}
	if len(finds) > 0 || count == 0 {
		return rows
	}
	return []result.Row{{
		ID: family, Family: family, Checked: count, Profile: profile, Level: result.Must, Outcome: result.Passed,
		Source: "RFC 7644", Feature: k.Type.Name, Title: one.Title, Harm: one.Harm, Impact: one.Impact,
	}}
}

// essence is equal for finds that probably have one cause: those that are made of the
// same, on whatever type or attribute. If they are made of nothing special, it is the attribute.
func (f *find) essence() string {
	var words []string
	for _, name := range f.History().Ingredients() {
		word, _, _ := strings.Cut(name, " ")
		fl := seq.First(play.Flavours, func(fl *play.Flavour) bool { return fl.Name == word })
		switch {
		case slices.ContainsFunc(basicForms[:4], func(how *play.Form) bool { return how.Name == word }):
		case word == play.Including, word == play.Excluding:
			words = append(words, "projection")
		case word == play.CapitalFirst, word == string(play.Recased):
			words = append(words, "case")
		case word == "add-primary", word == "make-primary":
			words = append(words, "primary")
		case strings.HasSuffix(word, "-in-capitals"):
			words = append(words, string(play.InCapitals))
		case fl != nil && strings.ContainsAny(fl.Before+fl.After, "\"\\\n"):
			words = append(words, "escapes")
		default:
			words = append(words, strings.TrimSuffix(word, "-and-new"))
		}
	}
	if slices.Sort(words); len(words) == 0 && len(f.History().Ingredients()) <= 1 && f.Attribute != nil {
		words = []string{f.Attribute.Path}
	} else if len(words) == 0 {
		words = f.Shape()
	}
	check := f.Check
	if check == play.Answer && slices.Contains(words, "projection") {
		check = play.Shown
	}
	return fmt.Sprint(check.Name, f.row.Outcome, slices.Compact(words))
}

// declinedRows names once each thing that the server turned down, or does otherwise as it may.
func (c *campaign) declinedRows(k *play.Kind) (rows []result.Row) {
	var names []string
	traits := seq.Where(c.known.Order, func(t play.Trait) bool { return t.Kind == k && c.known.Seen[t].Standing == play.Declined })
	for _, t := range traits {
		if slices.Contains(names, t.Name) {
			continue
		}
		names = append(names, t.Name)
		var paths []string
		for _, other := range seq.Where(traits, func(other play.Trait) bool { return other.Name == t.Name && other.Path != "" }) {
			paths = append(paths, play.ShortPath(other.Path))
		}
		name, message := declinedName(t.Name), "left out after the answer "+c.known.Seen[t].Answer
		if len(paths) > 0 {
			message += ", for " + seq.InWords(paths)
		}
		rows = append(rows, result.Row{
			ID: strings.Join([]string{profile, k.Slug, "declined", play.Slug(name)}, "."), Profile: profile, Level: result.Must, Outcome: result.Unsupported,
			Source: "RFC 7644", Feature: k.Type.Name, Title: "The server takes " + name, Message: c.session.Subject.Base.Secrets.Redact(message),
		})
	}
	slices.SortFunc(rows, func(a, b result.Row) int { return strings.Compare(a.ID, b.ID) })
	return rows
}

func declinedName(name string) string {
	switch {
	case name == play.InitialForm.Name:
		return "attributes in a create"
	case name == grammar.Brackets:
		return "filter with brackets"
	case name == play.Parentheses:
		return "filter with parentheses"
	case slices.Contains(play.Comparisons, name), slices.Contains([]string{"and", "or", "not", string(play.Recased), string(play.Near), string(play.Wild), string(play.InCapitals), string(play.WithURN)}, name):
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
	met := func(k *play.Kind, path string) bool {
		return k != nil && slices.ContainsFunc(c.known.Order, func(t play.Trait) bool {
			return t.Kind == k && strings.EqualFold(t.Path, path) && t.Name != play.InitialForm.Name && c.known.Seen[t].Standing != play.Declined
		})
	}
	note(!met(seq.First(c.kinds, (*play.Kind).IsGroup), "members"), "group membership", "no read showed the members of a group",
		"If a read shows members when asked, give that query with --members-query. If the server has groups and does not say so, give --claims groups.")
	note(!met(c.users, "active"), "deactivation", "the server keeps no attribute active", "If users have it, give --claims User.active.")
	note(c.users == nil || c.checked[play.Topic{Kind: c.users, Check: play.Results}] == 0, "lookup", "no filter was taken", "If the server filters, give --claims filter.")
	note(!c.patches, "PATCH", "nothing claims it", "If the server takes PATCH, give --claims patch.")
	if c.cutShort && len(areas) == 0 {
		note(true, "part of the first phase", "", "")
	}
	return areas
}

func (c *campaign) covered() string {
	var types []string
	attributes, tried, values := 0, map[string]bool{}, map[string]bool{}
	for _, k := range seq.Where(c.kinds, func(k *play.Kind) bool { return c.known.Kept(k.Name) }) {
		types, attributes = append(types, k.Type.Name), attributes+len(c.known.Fields(k))
		for _, f := range k.Fields {
			for _, how := range seq.Where(play.Forms, func(how *play.Form) bool { return c.known.Seen[play.FormTrait(f, how.Name)].Standing != play.Untried }) {
				tried[how.Name] = true
			}
			for _, fl := range seq.Where(play.FlavoursOf(f), func(fl *play.Flavour) bool { return c.known.Seen[play.ValueTrait(f, fl)].Standing != play.Untried }) {
				values[fmt.Sprint(fl.Syntax, fl.Name)] = true
			}
		}
	}
	if len(types) == 0 {
		return "Nothing was explored: no resource could be created and read back within --max-requests."
	}
	return fmt.Sprintf("Explored %d attributes of %s with %d of %d forms of writing, %d pairs of them and %d of %d kinds of value, in %d writes and %d queries (seed %d).",
		attributes, seq.InWords(types), len(tried), len(play.Forms), c.pairs, len(values), len(play.Flavours), c.writes, c.asked, c.session.Subject.Seed)
}

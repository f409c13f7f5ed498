package suite

import (
	"cmp"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/rules"
	"github.com/scimproof/scimproof/internal/text/spelling"
)

type tag struct{ key, value string }

// expandedTags returns each level's tags with the outline's cells and the
// profile filled in. A cell may hold several values, or none.
func (d *draft) expandedTags(profile string) [][]tag {
	levels := make([][]tag, len(d.tags))
	for i, level := range d.tags {
		levels[i] = make([]tag, 0, len(level))
		for _, text := range level {
			key, value, valued := strings.Cut(d.fill(strings.ReplaceAll(text, "<profile>", profile), strings.HasPrefix(text, "id:")), ":")
			if !valued && key != "" {
				levels[i] = append(levels[i], tag{key, ""})
			}
			for part := range strings.FieldsFuncSeq(value, func(r rune) bool { return r == ' ' || r == ',' }) {
				levels[i] = append(levels[i], tag{key, part})
			}
		}
	}
	return levels
}

func (d *draft) fill(text string, asID bool) string {
	if !strings.Contains(text, "<") {
		return text
	}
	for _, cell := range d.example {
		if placeholder := "<" + cell[0] + ">"; strings.Contains(text, placeholder) {
			if asID {
				cell[1] = slug(cell[1])
			}
			text = strings.ReplaceAll(text, placeholder, cell[1])
		}
	}
	return text
}

// innermost returns the wanted tags of the innermost level that has any.
func innermost(levels [][]tag, wanted func(tag) bool) []tag {
	for _, level := range slices.Backward(levels) {
		if slices.ContainsFunc(level, wanted) {
			return slices.DeleteFunc(slices.Clone(level), func(t tag) bool { return !wanted(t) })
		}
	}
	return nil
}

// under returns the scenario as it runs under a profile, or nil if it does not.
func (d *draft) under(profile *Profile) (*Scenario, error) {
	levels := d.expandedTags(profile.Name)
	if only := innermost(levels, func(t tag) bool { return t.key == "profile" }); profile.Name != CustomProfile && only != nil &&
		!slices.Contains(only, tag{"profile", profile.Name}) {
		return nil, nil
	}
	s := d.Scenario
	s.Impact = d.fill(s.Impact, false)
	slip := s.apply(slices.Concat(levels...))
	if harm := innermost(levels, func(t tag) bool { return t.key == "harm" }); harm != nil && !profile.Frozen {
		// A team may have had a tag @harm of its own before it got a meaning.
		if err := s.setHarm(harm[len(harm)-1].value); profile.Name != CustomProfile {
			slip = cmp.Or(slip, err)
		}
	}
	linked, err := linkedTags(&s, profile)
	if err := cmp.Or(err, s.apply(linked)); err != nil {
		return nil, err
	}
	s.cite(profile, innermost(levels, func(t tag) bool { return t.key == "source" || (t.value != "" && rfcNumber(t.key) != "") }))
	if profile.Name == CustomProfile {
		d.completeCustom(&s)
	}
	s.BuildsOn = slices.DeleteFunc(s.BuildsOn, func(id string) bool { return id == s.ID })
	if err := cmp.Or(slip, s.validate()); err != nil {
		return nil, fmt.Errorf("%s:%d: %w", s.File, s.Line, err)
	}
	if rule, exists := rules.Find(s.Rule); exists {
		if s.Impact = cmp.Or(s.Impact, rule.Impact); s.Harm == "" {
			s.Harm, s.Tags = result.Harm(rule.Harm), append(s.Tags, "@harm:"+rule.Harm)
		}
	}
	return &s, nil
}

// apply sets what each tag stands for, and returns the first slip among them.
func (s *Scenario) apply(tags []tag) (slip error) {
	for _, t := range tags {
		s.Tags = append(s.Tags, strings.TrimSuffix("@"+t.key+":"+t.value, ":"))
		switch single, list := s.fieldFor(t.key); {
		case single != nil:
			*single = t.value
		case list != nil:
			if !slices.Contains(*list, t.value) {
				*list = append(*list, t.value)
			}
		case rfcNumber(t.key) != "":
		case t.key == string(result.Must), t.key == string(result.Should):
			s.Level = result.Level(t.key)
		case t.key == "quiet":
			s.Quiet = true
		case t.key == "quick":
			s.Quick = true
		default:
			slip = cmp.Or(slip, checkOwnTag(t))
		}
	}
	return slip
}

// setHarm also drops the harms that it overrides, so that --tags selects by the one that holds.
func (s *Scenario) setHarm(value string) error {
	if !slices.Contains(result.Harms, result.Harm(value)) {
		return fmt.Errorf("%q is no harm; use @harm:access, @harm:data, @harm:sync or @harm:form", value)
	}
	s.Harm = result.Harm(value)
	s.Tags = slices.DeleteFunc(s.Tags, func(text string) bool { return strings.HasPrefix(text, "@harm:") && text != "@harm:"+value })
	return nil
}

// fieldFor returns the field that a tag sets, or the list that it adds to.
func (s *Scenario) fieldFor(key string) (single *string, list *[]string) {
	switch key {
	case "id":
		return &s.ID, nil
	case "opt-in":
		return &s.OptIn, nil
	case "dialect":
		return &s.Dialect, nil
	case "each":
		return &s.Each, nil
	case "exclusive":
		return &s.Exclusive, nil
	case "needs":
		return nil, &s.Needs
	case "setting":
		return nil, &s.Settings
	case "builds-on":
		return nil, &s.BuildsOn
	case "covers":
		return nil, &s.Covers
	case "fault":
		return nil, &s.Faults
	}
	return nil, nil
}

// checkOwnTag lets a team have tags of its own, but not one that is ours misspelt.
func checkOwnTag(t tag) error {
	ours := []string{"should"}
	if t.value != "" {
		ours = []string{"needs", "setting", "opt-in", "dialect", "builds-on", "exclusive"}
	}
	if nearest, distance := spelling.Nearest(t.key, ours); nearest != t.key && (distance <= 1 || sameLetters(t.key, nearest)) {
		return fmt.Errorf("the tag @%s has no effect; did you mean %q?", t.key, "@"+nearest)
	}
	return nil
}

func sameLetters(a, b string) bool {
	return slices.Equal(slices.Sorted(slices.Values([]byte(a))), slices.Sorted(slices.Values([]byte(b))))
}

func rfcNumber(key string) string {
	if number, ok := strings.CutPrefix(key, "rfc"); ok && number != "" && strings.Trim(number, "0123456789") == "" {
		return number
	}
	return ""
}

func (s *Scenario) cite(profile *Profile, tags []tag) {
	var titles []string
	for _, t := range tags {
		source := profile.Sources[t.value]
		if number := rfcNumber(t.key); number != "" {
			source = Source{"RFC " + number + " §" + t.value, "https://www.rfc-editor.org/rfc/rfc" + number + "#section-" + t.value}
		} else if profile.Name == CustomProfile {
			source = Source{Title: t.value}
			if strings.HasPrefix(t.value, "https://") {
				source.URL = t.value
			}
		} else if source.Title == "" {
			s.Source = ""
			return
		}
		titles = append(titles, source.Title)
		s.Source, s.SourceURL = strings.Join(titles, ", "), cmp.Or(s.SourceURL, source.URL)
	}
}

// completeCustom lets a team's own scenario do without any tag.
func (d *draft) completeCustom(s *Scenario) {
	fromExample := slices.ContainsFunc(slices.Concat(d.tags...), func(text string) bool {
		return strings.HasPrefix(text, "id:") && strings.Contains(text, "<")
	})
	if s.ID == "" {
		s.ID = slug(strings.TrimSuffix(path.Base(s.File), ".feature")) + "." + slug(s.Title)
	}
	if len(d.example) > 0 && !fromExample && !strings.Contains(s.ID+"-", "-"+slug(d.example[0][1])+"-") {
		s.ID += "." + slug(d.example[0][1])
	}
	qualified := func(id string) string { return CustomProfile + "." + strings.TrimPrefix(id, CustomProfile+".") }
	s.ID = qualified(s.ID)
	// The base may be a built-in scenario, or one of the team's own without its prefix.
	for _, base := range s.BuildsOn {
		s.BuildsOn = append(s.BuildsOn, qualified(base))
	}
	s.Level, s.Source = cmp.Or(s.Level, result.Must), cmp.Or(s.Source, s.Feature, path.Base(s.File))
}

var (
	validID  = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[\pL\pN_-]+(\.([\pL\pN_-]|<\w+>)+)+$`) })
	ruleStep = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^every response keeps the rule "([^"]+)"$`) })
)

func (s *Scenario) validate() error {
	s.Profile, _, _ = strings.Cut(s.ID, ".")
	asserts := false
	for _, step := range s.Steps {
		asserts = asserts || step.Phase == Then
		if match := ruleStep().FindStringSubmatch(step.Text); match != nil {
			s.Rule = match[1]
		}
	}
	switch {
	case !validID().MatchString(s.ID) || (s.Each == "" && strings.Contains(s.ID, "<")):
		return fmt.Errorf("%q is no usable id; tag the scenario @id:NAME, with letters, digits, dots and dashes", s.ID)
	case s.Level == "":
		return fmt.Errorf("%s has no level; tag it @must or @should", s.ID)
	case s.Source == "":
		return fmt.Errorf("%s has no known source; tag it like @rfc7644:3.3, or @source:KEY with a key from profiles.yaml", s.ID)
	case !asserts:
		return fmt.Errorf("%s has no Then step, so it could never fail", s.ID)
	}
	return nil
}

// slug makes part of an id from any text: "Work email" gives work-email.
func slug(text string) string {
	words := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return strings.Join(words, "-")
}

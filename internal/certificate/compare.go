package certificate

import (
	"cmp"
	"encoding/json"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/suite"
)

// compare holds a certificate's statements against today's replay. It reports the
// verdicts first, and then the rows that explain them.
func (v *Verification) compare(r *replayed) {
	stated, found := v.Certificate, r.Judgement
	// With today's scenarios there is no correction to allow for, whichever version is named.
	if r.release != suite.Today && stated.Tool != runner.Version() {
		v.Today, found = &r.Judgement, asIssued(stated.Judgement, r.Judgement)
	}
	v.compareField("suite", stated.Suite, r.Manifest.Suite)
	v.compareSummary(found)
	v.compareRows(r.Judgement.Results)
}

// asIssued returns what an earlier scimproof would have concluded from the rows that it states.
func asIssued(stated, today Judgement) Judgement {
	today.Results, today.Profiles = stated.Results, slices.Clone(today.Profiles)
	for i := range min(len(today.Profiles), len(stated.Profiles)) {
		profile, then := &today.Profiles[i], stated.Profiles[i]
		// A later release may know of more features that a server can claim, and of more areas.
		profile.Claims = slices.DeleteFunc(slices.Clone(profile.Claims), func(claim string) bool { return !slices.Contains(then.Claims, claim) })
		profile.Untested, profile.Imitates = then.Untested, then.Imitates
	}
	return today.concluded()
}

func byID(rows []Row) map[string]Row {
	index := map[string]Row{}
	for _, row := range rows {
		index[row.ID] = row
	}
	return index
}

// scenario is the id under which the row's requests were recorded.
func (r Row) scenario() string { return cmp.Or(r.Family, r.ID) }

func (r Row) finding() bool { return r.Outcome == result.Failed || r.Outcome == result.Warning }

func (r Row) String() string {
	details := []string{string(r.Level), string(r.Skip), r.Dialect}
	if r.BlockedBy != "" {
		details = append(details, "by "+r.BlockedBy)
	}
	return fmt.Sprintf("%s (%s)", r.Outcome, strings.Join(slices.DeleteFunc(details, func(s string) bool { return s == "" }), ", "))
}

func (v *Verification) compareRows(replay []Row) {
	stated, now := byID(v.Certificate.Results), byID(replay)
	if len(stated) != len(v.Certificate.Results) {
		v.differs("the certificate has several rows with one id")
	}
	statedScenarios, scenarios := byScenario(v.Certificate.Results), byScenario(replay)
	for _, row := range v.Certificate.Results {
		today, exists := now[row.ID]
		if !exists {
			// A rule has a row for each way in which it was broken, and today's rules may tell other ways apart.
			today, exists = scenarios[row.Family]
		}
		switch {
		case !exists:
			v.contradicted(false, row.ID, row, "no such row")
		case row != today:
			v.contradicted(v.couldBeCorrected(row, today), row.ID, row, today.under(row.ID))
		case row.Outcome != result.Skipped:
			v.Rejudged++
		}
	}
	for _, today := range replay {
		if _, exists := stated[today.ID]; !exists {
			_, ruleStated := statedScenarios[today.Family]
			v.contradicted(ruleStated, today.ID, "nothing", today)
		}
	}
}

// byScenario maps each scenario to its row; a rule that has several, to one that failed if any did.
func byScenario(rows []Row) map[string]Row {
	index := map[string]Row{}
	for _, row := range rows {
		if index[row.scenario()].Outcome != result.Failed {
			index[row.scenario()] = row
		}
	}
	return index
}

// under describes a row in a sentence about the row with this id.
func (r Row) under(id string) string {
	if r.ID == id {
		return r.String()
	}
	return r.String() + " as " + r.ID
}

func (v *Verification) contradicted(correctable bool, id string, stated, now any) {
	text := fmt.Sprintf("%s: the certificate says %v, and the replay gives %v", id, stated, now)
	if correctable && v.Today != nil {
		v.Revised = append(v.Revised, text)
	} else {
		v.Differences = append(v.Differences, text)
	}
}

// couldBeCorrected reports whether two versions can give these rows for the same
// scenario and traffic, in a way that leaves the certificate standing.
func (v *Verification) couldBeCorrected(stated, now Row) bool {
	leftOut := func(row Row) bool {
		return row.Family == "" && (row.Skip == result.NotSelected || row.Skip == result.NotRecorded || row.Skip == result.Limited)
	}
	switch {
	case stated.Level != now.Level, stated.Dialect != now.Dialect, stated.Family != now.Family, leftOut(stated) != leftOut(now):
		return false // the scenarios and the manifest fix these
	case !strings.HasPrefix(stated.ID, stated.Family), !slices.Contains(result.Outcomes(), stated.Outcome), (stated.Skip != "") != (stated.Outcome == result.Skipped):
		return false
	case v.Certificate.Format == 1 && stated.finding() && stated.Outcome != stated.Level.Broken():
		return false // then the level alone told a failure from a warning
	}
	return stated.Outcome != result.Passed || (now.Outcome != result.Failed && now.Outcome != result.Error)
}

func (v *Verification) compareSummary(found Judgement) {
	stated := v.Certificate.Judgement
	v.compareField("verdict", stated.Verdict, found.Verdict)
	v.compareField("counts", stated.Counts, found.Counts)
	v.compareFields("evidence", stated.Evidence, found.Evidence)
	names := func(profiles []Profile) (list []string) {
		for _, profile := range profiles {
			list = append(list, profile.Name)
		}
		return list
	}
	if v.compareField("profiles", names(stated.Profiles), names(found.Profiles)) {
		for i, profile := range found.Profiles {
			v.compareFields("profile "+profile.Name, stated.Profiles[i], profile)
		}
	}
}

// compareFields goes by reflection, so that no field of a structure can go unchecked.
func (v *Verification) compareFields(name string, stated, found any) {
	for field, value := range reflect.ValueOf(stated).Fields() {
		key, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		v.compareField(name+", "+key, value.Interface(), reflect.ValueOf(found).FieldByIndex(field.Index).Interface())
	}
}

func (v *Verification) compareField(name string, stated, found any) (same bool) {
	show := func(value any) string {
		text, _ := json.Marshal(value) // cannot fail on strings and numbers
		if slices.Contains([]string{"null", "[]", "{}"}, string(text)) {
			return "none"
		}
		return string(text)
	}
	if same = show(stated) == show(found); !same {
		v.differs("%s: the certificate says %s, and the replay gives %s", name, show(stated), show(found))
	}
	return same
}

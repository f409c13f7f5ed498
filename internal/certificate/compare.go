package certificate

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/release"
)

// comparison holds a certificate's statements against today's replay.
type comparison struct {
	*Verification
	replay *replayed
	// issued is the suite by which the certificate was judged.
	issued *release.Suite
	// older is set if another scimproof issued the certificate.
	older bool
	// unseen is set if the issuer judged traffic that today's replay did not.
	unseen      bool
	stated, now map[string]Row
	// rows are the stated ones, with today's outcome wherever there is one.
	rows []Row
	// changed names the rows that the replay contradicts.
	changed []string
}

// compare reports the verdicts first, and then the rows that explain them.
func (v *Verification) compare(r *replayed, issued *release.Suite) {
	c := &comparison{
		Verification: v, replay: r, issued: issued, stated: byID(v.Certificate.Results), now: byID(r.Judgement.Results),
		older: issued.Digest != r.today.Digest || v.Certificate.Tool != runner.Version(),
	}
	c.unseen = slices.ContainsFunc(slices.Collect(maps.Keys(r.Manifest.Scenarios)), func(id string) bool {
		return issued.Shares(r.recorded, id) && !issued.Shares(r.today, id)
	})
	c.compareRows()
	c.checkCompleteness()
	found := Judgement{Evidence: r.Judgement.Evidence, Profiles: c.profiles(), Results: c.rows}.concluded()
	c.compareSummary(found)
	v.Differences = append(v.Differences, c.changed...)
	if c.older && len(c.changed) > 0 && len(r.flaws) == 0 {
		v.Corrected = found.Verdict
	}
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

func (c *comparison) compareRows() {
	contradict := func(id string, stated, now any) {
		c.changed = append(c.changed, fmt.Sprintf("%s: the certificate says %v, and the replay gives %v", id, stated, now))
	}
	for _, stated := range c.Certificate.Results {
		now, exists := c.now[stated.ID]
		switch {
		case exists && c.confirms(stated, now):
			if stated.Outcome != result.Skipped {
				c.Rejudged++
			}
		case c.beyondReplay(stated):
			c.checkUnconfirmed(stated)
		case exists:
			contradict(stated.ID, stated, now)
			stated = now
		default:
			contradict(stated.ID, stated, "no such row")
			continue
		}
		c.rows = append(c.rows, stated)
	}
	for _, now := range c.replay.Judgement.Results {
		_, exists := c.stated[now.ID]
		switch {
		case exists:
		case len(c.issued.Sources(now.scenario())) == 0:
			c.Newer++
		case !c.issued.Shares(c.replay.today, now.scenario()):
		case c.unseen && now.ID == now.Family && !now.finding() && c.statesFindingOf(now.Family):
		default:
			contradict(now.ID, "nothing", now)
			c.rows = append(c.rows, now)
		}
	}
}

// confirms lets a later release change a level or a blocked row's cause, where no verdict depends on it.
func (c *comparison) confirms(stated, now Row) bool {
	if c.older && stated.Outcome != result.Blocked {
		now.Level = stated.Level
	} else if c.older && stated.Level == result.Must {
		now.BlockedBy = stated.BlockedBy
	}
	return stated == now && c.issued.Shares(c.replay.today, stated.scenario())
}

func (c *comparison) statesFindingOf(rule string) bool {
	return slices.ContainsFunc(c.Certificate.Results, func(row Row) bool {
		return row.Family == rule && (row.finding() || row.Outcome == result.Blocked)
	})
}

// beyondReplay reports whether the row rests on a scenario that has changed since.
// Nothing here lets a stated outcome stand against a worse one that the replay saw.
func (c *comparison) beyondReplay(stated Row) bool {
	now, exists := c.now[stated.ID]
	switch {
	case len(c.issued.Sources(stated.scenario())) == 0:
		return false
	case !c.issued.Shares(c.replay.today, stated.scenario()):
		return true
	case !c.unseen:
		return false
	case stated.Outcome == result.Blocked && exists:
		// Its cause was not replayed, so today it is a finding of its own.
		cause := c.stated[stated.BlockedBy]
		return cause.finding() && !c.issued.Shares(c.replay.today, cause.scenario()) &&
			(now.Outcome == result.Blocked || now.Outcome == result.Warning || (now.Outcome == result.Failed && cause.Outcome == result.Failed))
	case stated.Family != "":
		// A rule is judged over all traffic, of which today's replay saw only a part.
		worse := stated.finding() || stated.Outcome == result.Blocked
		return (worse && !now.finding()) || (stated.Outcome == result.Passed && now.Outcome == result.Unsupported)
	}
	return false
}

// checkUnconfirmed holds a row that cannot be replayed to what the recording still shows.
func (c *comparison) checkUnconfirmed(row Row) {
	id, manifest := row.scenario(), c.replay.Manifest
	source := c.issued.Sources(id)[0]
	_, listed := manifest.Scenarios[id]
	ran := listed && c.issued.Shares(c.replay.recorded, id)
	var possible bool
	switch row.Skip {
	case result.NotSelected:
		possible = len(manifest.Selection.Only)+len(manifest.Selection.Skip) > 0 || manifest.Selection.Tags != ""
	case result.NotRecorded:
		possible = !ran
	case result.NotEnabled:
		// A step can also find that a setting or the credentials are missing.
		possible = ran || !source.Enabled(manifest.Options)
	default:
		possible = ran && slices.Contains(result.Outcomes(), row.Outcome)
	}
	switch {
	case !possible || (row.Skip != "") != (row.Outcome == result.Skipped) || source.Rule != (row.Family != "") || !strings.HasPrefix(row.ID, id):
		c.differs("%s: the certificate says %v, which the manifest rules out", row.ID, row)
	case row.Outcome == result.Passed && !source.Rule && c.replay.exchanges[id] == 0:
		c.differs("%s: the certificate says %v, and no cassette holds its traffic", row.ID, row)
	case ran:
		c.Unconfirmed = append(c.Unconfirmed, row.ID)
	}
}

// checkCompleteness finds rows that were dropped or repeated, whether or not they can be replayed.
func (c *comparison) checkCompleteness() {
	if len(c.stated) != len(c.Certificate.Results) {
		c.differs("the certificate has several rows with one id")
	}
	covered, sources := map[string]bool{}, map[*release.Scenario]bool{}
	for _, row := range c.rows {
		covered[row.scenario()] = true
		for _, source := range c.issued.Sources(row.scenario()) {
			sources[source] = true
		}
	}
	missing := map[string]bool{}
	for _, scenario := range c.issued.Scenarios {
		missing[scenario.ID] = !sources[scenario]
	}
	for id := range c.replay.Manifest.Scenarios {
		missing[id] = missing[id] || (!covered[id] && c.issued.Shares(c.replay.recorded, id))
	}
	for _, id := range slices.Sorted(maps.Keys(missing)) {
		if missing[id] {
			c.differs("%s is in %s, and the certificate has no row for it", id, c.issued.Name())
		}
	}
}

// profiles returns the replay's profiles, as the issuer would have described them.
func (c *comparison) profiles() []result.Profile {
	profiles := slices.Clone(c.replay.Judgement.Profiles)
	for i := range profiles {
		profile := &profiles[i]
		if i >= len(c.Certificate.Profiles) || !c.older {
			continue
		}
		stated := c.Certificate.Profiles[i]
		if stated.Title == c.issued.Titles[profile.Name] {
			profile.Title = stated.Title
		}
		// A later release may know of more features that a server can claim.
		profile.Claims = slices.DeleteFunc(slices.Concat(profile.Claims, c.issued.Claims[profile.Name]), func(claim string) bool {
			return !slices.Contains(stated.Claims, claim)
		})
		slices.Sort(profile.Claims)
		profile.Claims = slices.Compact(profile.Claims)
	}
	return profiles
}

func (c *comparison) compareSummary(found Judgement) {
	stated := c.Certificate.Judgement
	c.compareField("verdict", stated.Verdict, found.Verdict)
	c.compareField("counts", stated.Counts, found.Counts)
	c.compareFields("evidence", stated.Evidence, found.Evidence)
	names := func(profiles []result.Profile) (list []string) {
		for _, profile := range profiles {
			list = append(list, profile.Name)
		}
		return list
	}
	if c.compareField("profiles", names(stated.Profiles), names(found.Profiles)) {
		for i, profile := range found.Profiles {
			c.compareFields("profile "+profile.Name, stated.Profiles[i], profile)
		}
	}
}

// compareFields goes by reflection, so that no field of a structure can go unchecked.
func (c *comparison) compareFields(name string, stated, found any) {
	for field, value := range reflect.ValueOf(stated).Fields() {
		key, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		c.compareField(name+", "+key, value.Interface(), reflect.ValueOf(found).FieldByIndex(field.Index).Interface())
	}
}

func (c *comparison) compareField(name string, stated, found any) (same bool) {
	show := func(value any) string {
		text, _ := json.Marshal(value) // cannot fail on strings and numbers
		if slices.Contains([]string{"null", "[]", "{}"}, string(text)) {
			return "none"
		}
		return string(text)
	}
	if same = show(stated) == show(found); !same {
		c.differs("%s: the certificate says %s, and the replay gives %s", name, show(stated), show(found))
	}
	return same
}

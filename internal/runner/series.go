package runner

import (
	"context"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/exchange"
)

// The dense scenarios of one file are a series: they run in turn on the same few
// resources, so that a check costs a write and a read, and no create and delete.

// inSeries gives the jobs that are still to run, with one job for each series.
func (r *run) inSeries(jobs []*job) (pending []*job) {
	leads := map[string]*job{}
	for _, j := range jobs {
		// A replay plays all that was recorded, since each scenario starts where the last one ended.
		dense := j.OptIn == suite.QuickOptIn && j.Profile != suite.CustomProfile
		recorded := dense && j.row.Skip == result.NotSelected && len(r.selectors) > 1 && r.selectors[0].Selects(j.Scenario) && r.disabled(j.Scenario) == nil
		switch {
		case recorded:
			j = &job{Scenario: j.Scenario, row: j.Row()}
		case j.row.Outcome != "":
			continue
		case !dense:
			pending = append(pending, j)
			continue
		}
		lead := leads[j.Cassette()]
		if lead == nil {
			lead = &job{Scenario: new(*j.Scenario)}
			lead.Steps, lead.Needs, leads[j.Cassette()] = nil, nil, lead
			pending = append(pending, lead)
		}
		lead.series, lead.Steps, lead.Quiet = append(lead.series, j), slices.Concat(lead.Steps, j.Steps), lead.Quiet || j.Quiet
		if j.Harm.Rank() < lead.Harm.Rank() {
			lead.Harm = j.Harm
		}
	}
	return pending
}

// executeSeries is execute for a job that stands for a series.
func (r *run) executeSeries(ctx context.Context, lead *job, t *subject.Subject) {
	unit := lead.series[0].unit(t)
	unit.Need = r.needOf(lead, t)
	unit.Alone = true
	var stop *scenario.Stop
	for _, j := range lead.series {
		if stop == nil {
			stop = r.Source.Lacks(j.unit(t))
		}
	}
	if stop == nil {
		stop = r.try(ctx, t, unit, func(w *scenario.World, timed *stopwatch) bool { return playSeries(lead, w, timed.Line) })
	}
	for _, j := range lead.series {
		j.excuseLimit(t, stop)
		r.observe(j, t)
	}
}

func playSeries(lead *job, first *scenario.World, line Line) (passed bool) {
	series, plain := scenario.NewSeries(), usesPlain.Match(lead.Gherkin())
	left := lead.allowance()
	passed = true
	for i, j := range lead.series {
		w := first.InSeries(series, j.ID, line.For(j.unit(first.Subject)))
		switch *j = (job{Scenario: j.Scenario, row: j.Row()}); {
		case !j.applies(w.Subject):
		case left-series.Held() < reserved(lead.series[i:]):
			j.end(scenario.Skip(result.NotObserved, "earlier failures have used up the requests of a quick run; a full run tests this"))
		default:
			started := time.Now()
			w.UsesPlain = plain
			j.play(w)
			j.row.Seconds = seconds(time.Since(started))
			w.HandOn(j.row.Outcome == result.Passed)
		}
		left -= len(w.Exchanges)
		// No limit had a part in a failure that met no refusal.
		passed = passed && (j.row.Outcome == result.Passed || !slices.ContainsFunc(w.Exchanges, func(e *exchange.Exchange) bool { return !e.Succeeded() }))
	}
	return passed
}

// allowance is the most requests that a series may send, clean-up included. A failure
// costs a few more than a pass, since the next scenario may need fresh resources.
func (j *job) allowance() int {
	for _, tag := range j.Tags {
		if count, err := strconv.Atoi(strings.TrimPrefix(tag, "@requests:")); err == nil {
			return count
		}
	}
	return math.MaxInt
}

// reserved is what must be left for the first of these scenarios to run: a write and
// a read for it, and unless it is about access itself, for each later one that is.
func reserved(rest []*job) int {
	count := 1
	for _, later := range rest[1:] {
		if rest[0].Harm != result.HarmAccess && later.Harm == result.HarmAccess {
			count++
		}
	}
	return 2 * count
}

package runner

import (
	"cmp"
	"regexp"
	"slices"
	"sync"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/suite"
)

// queue hands out the jobs of a batch.
type queue struct {
	mu   sync.Mutex
	jobs []*job
	slow bool
}

// next turns to the shortest scenarios once the run is slow. Such a run may well be cut
// short, and they give the most answers for a request, and the plainest.
func (q *queue) next(slow bool) *job {
	q.mu.Lock()
	defer q.mu.Unlock()
	if slow && !q.slow {
		q.slow = true
		slices.SortStableFunc(q.jobs, func(a, b *job) int {
			return cmp.Or(a.stage()-b.stage(), quietLast(a)-quietLast(b), len(a.Steps)-len(b.Steps))
		})
		deletesFirst(q.jobs)
	}
	next := q.jobs[0]
	q.jobs = q.jobs[1:]
	return next
}

// batches puts the most harmful scenarios first. A batch is of one profile, or a list
// could by chance show what another profile has stored, and be judged for it.
func (r *run) batches(jobs []*job) (batches [][]*job) {
	// Long ones go before short ones, so that the workers finish together.
	slices.SortStableFunc(jobs, func(a, b *job) int { return len(b.Steps) - len(a.Steps) })
	deletesFirst(jobs)
	profiles := r.Suite.Names()
	for stage := range lastStage + 1 {
		for _, profile := range profiles {
			own := slices.DeleteFunc(slices.Clone(jobs), func(j *job) bool { return j.Profile != profile || j.stage() != stage })
			if last := len(batches) - 1; len(own) > 0 && last >= 0 && batches[last][0].Profile == profile {
				batches[last] = append(batches[last], own...)
			} else if len(own) > 0 {
				batches = append(batches, own)
			}
		}
		// Back and forth, since each change of profile waits for the slowest scenario.
		profiles = slices.Clone(profiles)
		slices.Reverse(profiles)
	}
	// A quiet scenario waits for the writes of all others, and would hold its room all that time.
	for _, batch := range batches {
		slices.SortStableFunc(batch, func(a, b *job) int {
			return cmp.Or(a.stage()/lastStage-b.stage()/lastStage, quietLast(a)-quietLast(b))
		})
	}
	return batches
}

// deletesFirst moves the simplest test of DELETE for each type to the front. A run
// stops soon on a server that does not delete, and should have that finding by then.
func deletesFirst(jobs []*job) {
	seen := map[string]bool{}
	for i, j := range jobs {
		if found := plainDelete.FindStringSubmatch(j.firstSteps(4)); found != nil && !seen[j.Profile+found[1]] {
			seen[j.Profile+found[1]] = true
			copy(jobs[1:i+1], jobs[:i])
			jobs[0] = j
		}
	}
}

var plainDelete = regexp.MustCompile(`^an? (.+) "\w+"\nI delete "\w+"\n.*\n"\w+" is gone\n$`)

// firstSteps is the text of a scenario that has no more steps than these, or else "".
func (j *job) firstSteps(most int) (text string) {
	if len(j.Steps) > most {
		return ""
	}
	for _, step := range j.Steps {
		text += step.Text + "\n"
	}
	return text
}

// lastStage is for the scenarios that fill a tenant.
var lastStage = len(result.Harms) + 1

func (j *job) stage() int {
	if j.OptIn == suite.ScaleOptIn {
		return lastStage
	}
	return j.Harm.Rank()
}

func quietLast(j *job) int {
	if j.Quiet {
		return 1
	}
	return 0
}

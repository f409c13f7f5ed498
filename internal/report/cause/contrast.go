package cause

import (
	"cmp"
	"maps"
	"slices"

	"github.com/scimproof/scimproof/internal/report/result"
)

const (
	// fewestPasses is how many scenarios must have passed before it means something
	// that none of them has a trait.
	fewestPasses = 50
	// findingsPerPass allows for scenarios that pass although they use what is broken,
	// because they check something else.
	findingsPerPass = 4
)

// suspect is one or two traits that a request has together.
type suspect [2]string

func suspects(traits []string) []suspect {
	var list []suspect
	for i, first := range traits {
		for _, second := range traits[i:] {
			list = append(list, suspect{first, second})
		}
	}
	return list
}

// working is what the passed scenarios of a run show.
type working struct {
	passes int
	// served and declined count the scenarios in which a request with these traits
	// succeeded, and in which one was refused.
	served, declined map[suspect]int
	refusals         map[string]bool
}

func whatWorks(run *result.Run) *working {
	w := &working{served: map[suspect]int{}, declined: map[suspect]int{}, refusals: map[string]bool{}}
	for i := range run.Results {
		row := &run.Results[i]
		if row.Outcome != result.Passed || row.Family != "" {
			continue
		}
		w.passes++
		served, declined := map[suspect]bool{}, map[suspect]bool{}
		for j, e := range row.Exchanges {
			seen := served
			if !e.Succeeded() {
				text, _ := refusal(e)
				seen, w.refusals[text] = declined, true
			}
			for _, s := range suspects(traitsOf(e, row.Exchanges[max(0, j-recent):j])) {
				seen[s] = true
			}
		}
		for s := range served {
			w.served[s]++
		}
		for s := range declined {
			w.declined[s]++
		}
		for _, e := range row.Exchanges {
			e.Release()
		}
	}
	return w
}

// recent bounds the look back in a scenario of thousands of requests.
const recent = 12

// joinByContrast joins findings whose requests share what hardly ever works in this run,
// such as an or in a filter. Each is joined once, by the suspect that explains the most.
func (w *working) joinByContrast(findings []*finding) {
	if w.passes < fewestPasses {
		return
	}
	having := map[suspect][]*finding{}
	for _, f := range findings {
		for _, s := range suspects(f.traits) {
			having[s] = append(having[s], f)
		}
	}
	passes := func(s suspect) int {
		if slices.ContainsFunc(having[s], func(f *finding) bool {
			return f.manner != accepted && successStatus.MatchString(f.Expected) || f.comparesValue()
		}) {
			return w.served[s]
		}
		return w.declined[s]
	}
	maps.DeleteFunc(having, func(s suspect, set []*finding) bool { return len(set) < 2 || passes(s)*findingsPerPass > len(set) })
	explained := map[*finding]bool{}
	for _, s := range slices.SortedFunc(maps.Keys(having), func(a, b suspect) int {
		return cmp.Or(len(having[b])-len(having[a]), slices.Compare(a[:], b[:]))
	}) {
		set := slices.DeleteFunc(slices.Clone(having[s]), func(f *finding) bool { return explained[f] })
		if len(set) < 2 || passes(s)*findingsPerPass > len(set) {
			continue
		}
		join(set...)
		for _, f := range set {
			explained[f] = true
		}
	}
}

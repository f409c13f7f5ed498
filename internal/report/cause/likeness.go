package cause

import (
	"math"
	"slices"
	"sort"
	"strings"
	"unicode"

	"github.com/scimproof/scimproof/internal/report/result"
)

// One fault tends to break the scenarios that are most alike. So two groups are joined if
// hardly any scenario that passed is as like their findings as those are like each other.
//
// The numbers in this file were fitted to a sample of the built-in faults. After a
// change, measure again as docs/results.md says.

const (
	// farthest is the greatest distance at which the only two groups of a run are joined.
	farthest = 0.4
	// recent bounds the look back in a scenario of thousands of requests.
	recent = 12
)

// sketch is what a scenario does: the traits of its request, and the words of its title and steps.
type sketch []string

func sketchOf(row *result.Row) sketch {
	s := sketch{"file " + row.File}
	if len(row.Evidence) > 0 && row.Evidence[0] >= 0 && row.Evidence[0] < len(row.Exchanges) {
		tested := row.Evidence[0]
		earlier := row.Exchanges[max(0, tested-recent):tested]
		s = append(s, traitsOf(row.Exchanges[tested], earlier)...)
		for _, e := range row.Exchanges[:tested+1] {
			e.Release()
		}
	}
	addWords := func(place, text string) {
		for word := range strings.FieldsFuncSeq(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
			if len(word) > 1 {
				s = append(s, place+word)
			}
		}
	}
	addWords("title ", row.Title)
	for _, step := range row.Steps {
		addWords("step ", step.Text+" "+step.DocString)
	}
	slices.Sort(s)
	return slices.Compact(s)
}

// passesOf sketches the scenarios that passed.
func passesOf(run *result.Run) (sketches []sketch) {
	for i := range run.Results {
		if row := &run.Results[i]; row.Outcome == result.Passed && row.Family == "" {
			sketches = append(sketches, sketchOf(row))
		}
	}
	return sketches
}

// likeness says how like each of the first n sketches every sketch is, from 0 to 1: the
// cosine of their features, of which the rare ones weigh the most.
func likeness(sketches []sketch, n int) [][]float64 {
	having := map[string][]int{}
	for i, s := range sketches {
		for _, feature := range s {
			having[feature] = append(having[feature], i)
		}
	}
	weight := func(feature string) float64 {
		if len(having[feature]) == 1 {
			return 0 // such as the name of an example, which says nothing about any other
		}
		rarity := math.Log(float64(len(sketches)) / float64(len(having[feature])))
		return rarity * rarity
	}
	lengths := make([]float64, len(sketches))
	for i, s := range sketches {
		for _, feature := range s {
			lengths[i] += weight(feature)
		}
	}
	table := make([][]float64, n)
	for i := range table {
		table[i] = make([]float64, len(sketches))
		for _, feature := range sketches[i] {
			w := weight(feature)
			for _, other := range having[feature] {
				table[i][other] += w
			}
		}
		for other, shared := range table[i] {
			if shared > 0 {
				table[i][other] = shared / math.Sqrt(lengths[i]*lengths[other])
			}
		}
	}
	return table
}

// distances are small for two findings that are alike, with few passes as alike, and that ended alike.
func distances(findings []*finding, passes []sketch) map[*finding][]float64 {
	n := len(findings)
	sketches := make([]sketch, n, n+len(passes))
	for i, f := range findings {
		sketches[i] = sketchOf(f.Row)
	}
	table := likeness(append(sketches, passes...), n)
	for _, row := range table {
		slices.Sort(row[n:])
	}
	// nearer is the share of the passes that are at least as like a as b is.
	nearer := func(a, b int) float64 {
		return float64(len(passes)-sort.SearchFloat64s(table[a][n:], table[a][b])+1) / float64(len(passes)+1)
	}
	all := map[*finding][]float64{}
	for a, f := range findings {
		f.index, all[f] = a, make([]float64, n)
		for b, other := range findings[:a] {
			distance := math.Sqrt(nearer(a, b)*nearer(b, a)) * chanceOfEnds(f, other) / (table[a][b] * table[a][b])
			all[f][b], all[other][a] = distance, distance
		}
	}
	return all
}

// chanceOfEnds is roughly how often unrelated findings end as much alike as these.
func chanceOfEnds(a, b *finding) float64 {
	sameRefusedStatus := a.status >= 300 && a.status == b.status
	switch {
	case sameRefusedStatus && a.refusal == b.refusal:
		return 0.03
	case a.worded && b.worded: // the server tells them apart
		return 0.5
	case sameRefusedStatus, a.comparesValue() && b.comparesValue() && !a.aboutResults() && a.name() == b.name():
		return 0.15
	case a.manner == b.manner:
		return 0.5
	}
	return 1
}

// joinAlike joins groups until none is near another. The more groups there
// are, the sooner one is near by chance, and so the nearer it must be.
func joinAlike(findings []*finding, passes []sketch) {
	distance := distances(findings, passes)
	// between is the geometric mean of the distances from each of a group to its nearest in another.
	between := func(group, other []*finding) float64 {
		logs := 0.0
		for _, f := range group {
			nearest := math.Inf(1)
			for _, o := range other {
				nearest = min(nearest, distance[f][o.index])
			}
			logs += math.Log(nearest)
		}
		return math.Exp(logs / float64(len(group)))
	}
	for before := len(findings) + 1; ; {
		groups := largestFirst(splitBy(findings, (*finding).root))
		if len(groups) == before {
			return
		}
		before = len(groups)
		for i, smaller := range groups {
			for _, larger := range groups[:i] {
				if between(smaller, larger)*float64(len(groups)-1) <= farthest && !refusedOtherwise(findings, smaller[0], larger[0]) {
					join(larger[0], smaller[0])
				}
			}
		}
	}
}

// refusedOtherwise reports whether the server refused requests of both groups, and never
// for the same reason. It then tells them apart itself, however alike they are.
func refusedOtherwise(findings []*finding, one, other *finding) bool {
	reasons := func(member *finding) (list []string) {
		for _, f := range findings {
			if f.reason != "" && f.root() == member.root() {
				list = append(list, f.reason)
			}
		}
		return list
	}
	a, b := reasons(one), reasons(other)
	return len(a) > 0 && len(b) > 0 && !slices.ContainsFunc(a, func(reason string) bool { return slices.Contains(b, reason) })
}

func largestFirst(sets [][]*finding) [][]*finding {
	slices.SortStableFunc(sets, func(a, b []*finding) int { return len(b) - len(a) })
	return sets
}

package explore_test

import (
	"flag"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/internal/server/faults/narrow"
)

var (
	narrowSeed = flag.Uint64("narrow.seed", 0, "measure how many of the narrow faults this seed catches with the default budget")
	narrowOnly = flag.String("narrow.only", "", "measure only the faults with these names, as a,b")
)

// A fault counts as caught if a found feature fails with it, and all pass without it.
func TestNarrowFaultsAreCaught(t *testing.T) {
	if *narrowSeed == 0 {
		t.Skip("it takes minutes; give -narrow.seed")
	}
	caught, tried := 0, 0
	for i, fault := range narrow.All() {
		if *narrowOnly != "" && !slices.Contains(strings.Split(*narrowOnly, ","), fault.Name) {
			continue
		}
		c := options(t, *narrowSeed, 5000)
		run := explored(t, c, serve(t, builtin.Options{Changes: fault.Changes}))
		found := findings(run)
		if tried++; len(found) == 0 {
			t.Logf("missed  %s %v", fault.Name, run.Notes)
			continue
		}
		dir := filepath.Join(c.Out, "found")
		faulty, mended := played(t, dir, serve(t, builtin.Options{Changes: narrow.All()[i].Changes})), played(t, dir, serve(t, builtin.Options{}))
		if len(findings(faulty)) != len(found) || mended.Counts[result.Passed] != len(found) {
			t.Errorf("%s: its %d features give %v with the fault, and %v without", fault.Name, len(found), faulty.Counts, mended.Counts)
			continue
		}
		caught++
		t.Logf("caught  %s: %s, %d requests: %s", fault.Name, run.Verdict, run.Requests, strings.Join(found, " "))
	}
	if t.Logf("caught %d of %d", caught, tried); caught*10 < tried*9 {
		t.Error("that is less than nine in ten")
	}
}

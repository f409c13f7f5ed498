//go:build interop

package interop

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/text/files"
)

// unchecked starts the reason of a finding that nobody has looked into.
const unchecked = "UNCHECKED: "

// A fault is the findings that a list accepts for one reason.
type fault struct {
	reason string
	rows   []*result.Row
}

func (f fault) unchecked() bool { return strings.HasPrefix(f.reason, unchecked) }

// faultsOf keeps the order of the rows, and puts what is unchecked last.
func faultsOf(run *result.Run) []fault {
	var faults []fault
	for i := range run.Results {
		row := &run.Results[i]
		if !row.Finding() {
			continue
		}
		at := slices.IndexFunc(faults, func(f fault) bool { return f.reason == row.Known })
		if at < 0 {
			at, faults = len(faults), append(faults, fault{reason: row.Known})
		}
		faults[at].rows = append(faults[at].rows, row)
	}
	checked := slices.DeleteFunc(slices.Clone(faults), fault.unchecked)
	return append(checked, slices.DeleteFunc(faults, func(f fault) bool { return !f.unchecked() })...)
}

// updateList writes the run's findings and no others. Each keeps the reason that it had.
func updateList(t *testing.T, path string, run *result.Run) {
	for i := range run.Results {
		if row := &run.Results[i]; row.Finding() && row.Known == "" {
			row.Known = fmt.Sprintf("%s(cause %s) %s", unchecked, row.Cause, row.Message)
		}
	}
	run.StaleKnown = nil
	var list bytes.Buffer
	list.WriteString("# Each fault was model-checked against its source and with curl. \"The launcher\" is the file in test/interop.\nversion: 1\nknown:\n")
	for _, f := range faultsOf(run) {
		anchor := strings.ReplaceAll(f.rows[0].ID, ".", "-")
		fmt.Fprintf(&list, "  - id: %s\n    reason: &%s %s\n", f.rows[0].ID, anchor, strconv.Quote(f.reason))
		for _, row := range f.rows[1:] {
			fmt.Fprintf(&list, "  - {id: %s, reason: *%s}\n", row.ID, anchor)
		}
	}
	if err := files.WriteBytes(path, list.Bytes()); err != nil {
		t.Fatal(err)
	}
}

func expectAllChecked(t *testing.T, run *result.Run) {
	for _, row := range run.Results {
		if row.Outcome == result.Error {
			t.Errorf("%s could not be judged: %s", row.ID, row.Message)
		}
		if row.Finding() && (row.Known == "" || strings.HasPrefix(row.Known, unchecked)) {
			t.Errorf("%s (cause %s) is new: %s", row.ID, row.Cause, row.Message)
		}
	}
	for _, stale := range run.StaleKnown {
		t.Error(stale.Message)
	}
	if t.Failed() {
		t.Log("run make interop INTEROP_FLAGS=-update, check each UNCHECKED entry against its source and with curl, and write its reason or the *anchor of an earlier one")
	}
}

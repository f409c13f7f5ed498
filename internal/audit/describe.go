package audit

import "github.com/scimproof/scimproof/internal/report/result"

// Rules returns the rows that an audit with these options has, before any traffic.
func Rules(options Options) []result.Row {
	a, err := newAuditor(options)
	if err != nil {
		return nil // an audit reports that; there are no rules to describe
	}
	return a.result("").Results
}

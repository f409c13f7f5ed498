// Package proofread finds the user's own mistakes in feature files and options before any
// request is sent, so that none is taken for the server's and none is ignored in silence.
package proofread

import (
	"errors"
	"fmt"
	"slices"
)

// Slip is one mistake.
type Slip struct {
	// Place is a file and a line, a flag or a variable.
	Place, Message string
	// Fatal is set if the verdict would be wrong. Any other slip only has no effect,
	// and must not stop a configuration that has worked so far.
	Fatal bool
}

func (s Slip) String() string { return s.Place + ": " + s.Message }

// Slips holds each mistake once, though every example of an outline repeats it.
type Slips []Slip

func (s *Slips) add(slip Slip) {
	if !slices.Contains(*s, slip) {
		*s = append(*s, slip)
	}
}

func (s *Slips) fatal(place, format string, args ...any) {
	s.add(Slip{place, fmt.Sprintf(format, args...), true})
}

func (s *Slips) notice(place, format string, args ...any) {
	s.add(Slip{place, fmt.Sprintf(format, args...), false})
}

// Err joins the fatal slips, or is nil.
func (s Slips) Err() error {
	var fatal []error
	for _, slip := range s {
		if slip.Fatal {
			fatal = append(fatal, errors.New(slip.String()))
		}
	}
	return errors.Join(fatal...)
}

// Lines words every slip.
func (s Slips) Lines() []string {
	var lines []string
	for _, slip := range s {
		lines = append(lines, slip.String())
	}
	return lines
}

func at(file string, line int) string { return fmt.Sprintf("%s:%d", file, line) }

package report

import (
	"fmt"
	"io"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/report/result"
)

const (
	eraseLine = "\r\x1b[K"
	// widestText keeps lines readable on a very wide screen.
	widestText = 160
)

// TerminalOptions describe where a Terminal writes to.
type TerminalOptions struct {
	// Color allows ANSI colours, and Interactive a line that is redrawn.
	Color, Interactive bool
	// Verbose lists every row and folds nothing.
	Verbose bool
	// Width is the number of columns, or 0 if that is unknown; lines are then not broken.
	Width int
}

// Terminal writes progress and results for a person. It is safe for concurrent use.
type Terminal struct {
	layout
	interactive, verbose bool
	reports              string

	mu  sync.Mutex
	out io.Writer
	// progress is the line now at the foot of the screen, and done its count.
	progress string
	done     int
}

// NewTerminal returns a Terminal that writes to w.
func NewTerminal(w io.Writer, options TerminalOptions) *Terminal {
	l := layout{screen: screen{colors(options.Color), 120, false}, body: 160, answer: 240, longestCommand: 2000, rowsEach: 3}
	if options.Width > 0 {
		l.columns, l.wraps = min(options.Width, widestText), true
		l.rowsEach = max(l.rowsEach, min(240/l.columns, 6))
	}
	if options.Verbose {
		l.body, l.answer, l.allAnswers, l.rowsEach = 1000, 1000, true, unlimited
	}
	return &Terminal{layout: l, interactive: options.Interactive, verbose: options.Verbose, out: w}
}

// WithReports has the summary point to the reports in dir.
func (t *Terminal) WithReports(dir string) *Terminal {
	t.reports = dir
	return t
}

// Progress redraws one line if the terminal is interactive. The line goes when
// done reaches total.
func (t *Terminal) Progress(done, total int) {
	t.mu.Lock()
	defer t.mu.Unlock()
	// Workers may report out of order; 0 starts over.
	if !t.interactive || done < 0 || (done != 0 && done < t.done) {
		return
	}
	t.done, t.progress = done, ""
	if done < total {
		const cells = 24
		filled := cells * done / total
		bar := strings.Repeat("█", filled) + strings.Repeat("░", cells-filled)
		// A line that wrapped could not be erased.
		t.progress = shorten(fmt.Sprintf("%s %d/%d", bar, done, total), max(1, t.columns-1))
	}
	_, _ = io.WriteString(t.out, eraseLine+t.progress)
}

// Notice prints a line about the run in progress.
func (t *Terminal) Notice(text string) {
	t.print(strings.Join(t.hang("", t.paint(yellow, Printable(text)), unlimited), "\n")+"\n", true)
}

// Finding prints one row with its evidence.
func (t *Terminal) Finding(run *result.Run, row *result.Row) {
	t.print(strings.Join(t.finding(run, row), "\n")+"\n\n", true)
}

// print writes above the progress line. A terminal that cannot be written to
// must not stop a run, whose files still matter.
func (t *Terminal) print(text string, keepProgress bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.progress != "" {
		text = eraseLine + text
	}
	if !keepProgress {
		t.progress = ""
	}
	_, _ = io.WriteString(t.out, text+t.progress)
}

// paragraphs collects text that is printed with empty lines between.
type paragraphs []string

func (p *paragraphs) add(lines ...string) {
	if len(lines) > 0 {
		*p = append(*p, strings.Join(lines, "\n"))
	}
}

func (p paragraphs) String() string { return strings.Join(p, "\n\n") + "\n" }

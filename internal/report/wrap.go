package report

import (
	"strings"

	"github.com/charmbracelet/x/ansi"
)

const (
	indent = "      "
	// unbroken is a space at which no line breaks. It cannot come from a server, whose text is printable.
	unbroken = "\u200b_"
	// unlimited stands for any number of rows.
	unlimited = 0
)

// screen is the width that text is laid out for.
type screen struct {
	colors
	columns int
	// wraps is off for files and pipes, where a phrase must stay on one line to be found.
	wraps bool
}

// hang puts printable text beside a lead, and its further rows below the text.
// What needs more than most rows ends in an ellipsis.
func (s screen) hang(lead, text string, most int) []string {
	if !s.wraps {
		if most != unlimited {
			text = ansi.Truncate(text, max(most*s.columns-width(lead), s.columns/2), "…")
		}
		return []string{finished(lead + text)}
	}
	margin := width(lead)
	if margin > s.columns/2 {
		// There is no room to hang, so the lead is wrapped with the text.
		lead, text, margin = "", strings.Join(strings.Fields(lead), " ")+" "+text, min(2, s.columns/2)
	}
	room := s.columns - margin
	if most != unlimited {
		text = ansi.Truncate(text, (most+1)*room, "…") // spares wrapping what will not be shown
	}
	rows := wrap(text, room)
	if most != unlimited && len(rows) > most {
		rest := strings.Join(rows[most-1:], " ")
		rows = append(rows[:most-1], ansi.Truncate(rest, room, "…"))
	}
	for i := range rows {
		rows[i], lead = finished(lead+rows[i]), strings.Repeat(" ", margin)
	}
	return rows
}

func finished(row string) string {
	return strings.TrimRight(strings.ReplaceAll(row, unbroken, " "), " ")
}

// wrap breaks at spaces, and a word that is longer than a row after its commas, as JSON
// needs. The library's own would also break an id at its hyphens.
func wrap(text string, room int) []string {
	var rows []string
	row := ""
	for i, word := range strings.Split(text, " ") {
		pieces, gap := []string{word}, " "[:min(i, 1)]
		if width(word) > room {
			pieces = strings.SplitAfter(word, ",")
		}
		for _, piece := range pieces {
			if width(row+gap+piece) <= room || strings.TrimSpace(row) == "" {
				row += gap + piece
			} else if piece != "" {
				rows, row = append(rows, row), piece
			}
			if gap = ""; width(row) > room {
				cut := strings.Split(ansi.Hardwrap(row, room, true), "\n")
				rows, row = append(rows, cut[:len(cut)-1]...), cut[len(cut)-1]
			}
		}
	}
	return append(rows, row)
}

// command breaks a command between its words only, so that it can still be pasted.
func (s screen) command(lead string, words []string) []string {
	const continued = ` \`
	rows := []string{lead + words[0]}
	for _, word := range words[1:] {
		if last := &rows[len(rows)-1]; !s.wraps || width(*last)+1+width(word)+len(continued) <= s.columns {
			*last += " " + word
		} else {
			*last += continued
			rows = append(rows, indent+"  "+word)
		}
	}
	return rows
}

// height counts the rows that lines take, with those that the screen breaks itself.
func (s screen) height(lines []string) int {
	rows := 0
	for _, line := range lines {
		rows += max(1, (width(line)+s.columns-1)/s.columns)
	}
	return rows
}

// clip keeps the lines that fit into room rows.
func (s screen) clip(lines []string, room int) []string {
	for i := range lines {
		if room -= s.height(lines[i : i+1]); room < 0 {
			if i > 0 && s.colors {
				lines[i-1] += ansi.ResetStyle
			}
			return lines[:i]
		}
	}
	return lines
}

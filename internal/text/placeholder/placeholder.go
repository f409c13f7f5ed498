// Package placeholder fills names such as <type> or ${tag} into text. Unlike a
// strings.Replacer it needs no set-up, which matters where values are used once.
package placeholder

import "strings"

// Style is the text before a name, and the text after it.
type Style struct{ Open, Close string }

// Fill replaces each name that has a value, and leaves any other as it is written.
// What it puts in is not searched again. convert may be nil.
func (s Style) Fill(text string, values map[string]string, convert func(string) string) string {
	var out strings.Builder
	for {
		before, rest, found := strings.Cut(text, s.Open)
		if !found && out.Len() == 0 {
			return text
		} else if !found {
			out.WriteString(text)
			return out.String()
		}
		out.Grow(2 * len(text))
		out.WriteString(before)
		name, after, closed := strings.Cut(rest, s.Close)
		value, known := values[name]
		switch {
		case !known || !closed:
			value, after = s.Open, rest
		case convert != nil:
			value = convert(value)
		}
		out.WriteString(value)
		text = after
	}
}

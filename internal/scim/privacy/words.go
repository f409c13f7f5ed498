package privacy

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

func inWord(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r) }

// Gist reduces a value to what a server that normalises it would keep: its words,
// without case or accents. Pseudonyms keep equal gists equal, and others apart.
func Gist(text string) string {
	words := strings.FieldsFunc(text, func(r rune) bool { return !inWord(r) })
	return plain(strings.Join(words, " "))
}

func plain(text string) string {
	text = strings.ToLower(text)
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return text
	}
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFD.String(text))
}

// replaceWords changes each word, and keeps the bytes between them.
func replaceWords(text string, change func(word string) string) string {
	var out strings.Builder
	for {
		start := strings.IndexFunc(text, inWord)
		if start < 0 {
			return out.String() + text
		}
		end := len(text) - len(strings.TrimLeftFunc(text[start:], inWord))
		out.WriteString(text[:start] + change(text[start:end]))
		text = text[end:]
	}
}

// Package files reads text as people save it, and writes files so that a crash
// never leaves half of one.
package files

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
)

// ReadText reads a text file and decodes it as DecodeText does.
func ReadText(path string) (string, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return "", Explain(path, err)
	}
	return DecodeText(path, data)
}

// Explain names the path and the cause, without the name of the system call.
func Explain(path string, err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return fmt.Errorf("%s: %w", path, err)
}

// DecodeText turns UTF-8 or UTF-16, with or without a byte-order mark, into
// UTF-8 with \n line ends. It does not guess at a legacy code page.
func DecodeText(name string, data []byte) (string, error) {
	if order, ok := utf16Order(data); ok {
		if len(data)%2 != 0 {
			return "", fmt.Errorf("%s: the UTF-16 text ends in half a character; the file is cut short", name)
		}
		decoded, err := unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(data)
		if err != nil {
			return "", fmt.Errorf("%s: %w", name, err)
		}
		data = decoded
	}
	text := strings.TrimLeft(string(data), "\ufeff")
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	if utf8.ValidString(text) && !strings.Contains(text, "\x00") {
		return text, nil
	}
	line := 1
	for content := range strings.Lines(text) {
		if !utf8.ValidString(content) || strings.Contains(content, "\x00") {
			break
		}
		line++
	}
	return "", fmt.Errorf("%s:%d: this is not UTF-8 or UTF-16 text; save the file as UTF-8", name, line)
}

// utf16Order relies on the mark, or on the zero byte of a first ASCII character.
func utf16Order(data []byte) (unicode.Endianness, bool) {
	switch {
	case len(data) < 2:
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), data[0] != 0 && data[1] == 0:
		return unicode.LittleEndian, true
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}), data[0] == 0 && data[1] != 0:
		return unicode.BigEndian, true
	}
	return unicode.BigEndian, false
}

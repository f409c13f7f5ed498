package files_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/scimproof/scimproof/internal/text/files"
)

func TestDecodeText(t *testing.T) {
	for data, want := range map[string]string{
		"\xef\xbb\xbfé\r\nb\rc":         "é\nb\nc",
		"\xff\xfe\xe9\x00\n\x00":        "é\n",
		"\xfe\xff\x00\xe9":              "é",
		"\x00a\x00b":                    "ab",
		"\xff\xfea\x00b":                "f: the UTF-16 text ends in half a character; the file is cut short",
		"one\ncaf\xe9":                  "f:2: this is not UTF-8 or UTF-16 text; save the file as UTF-8",
		"\xff\xfe\x00\x00a\x00\x00\x00": "f:1: this is not UTF-8 or UTF-16 text; save the file as UTF-8",
	} {
		got, err := files.DecodeText("f", []byte(data))
		if err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%q gives %q, want %q", data, got, want)
		}
	}
}

func TestAFailedWriteLeavesTheOldFileAndNothingElse(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new", "file")
	if err := files.WriteBytes(path, []byte("old")); err != nil {
		t.Fatal(err)
	}
	err := files.Write(path, func(w io.Writer) error {
		_, _ = w.Write(make([]byte, 1<<16))
		return errors.New("disk full")
	})
	text, _ := files.ReadText(path)
	if entries, _ := os.ReadDir(filepath.Dir(path)); err == nil || text != "old" || len(entries) != 1 {
		t.Errorf("error %v, %d bytes, %d files", err, len(text), len(entries))
	}
}

func FuzzDecodeText(f *testing.F) {
	f.Add([]byte("\xff\xfea\x00\r\x00"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if text, err := files.DecodeText("f", data); err == nil && (!utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00")) {
			t.Errorf("%q gives %q", data, text)
		}
	})
}

package certificate

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"strings"
	"testing"
)

type entry struct {
	name, text string
	mode       fs.FileMode
}

func zipOf(entries ...entry) []byte {
	var packed bytes.Buffer
	writer := zip.NewWriter(&packed)
	for _, e := range entries {
		header := &zip.FileHeader{Name: e.name, Method: zip.Deflate}
		header.SetMode(e.mode | 0o644)
		must(must(writer.CreateHeader(header)).Write([]byte(e.text)))
	}
	writer.Close()
	return packed.Bytes()
}

func TestArchivesAreReadWithinLimits(t *testing.T) {
	small := limits{files: 3, bytes: 10_000, ratio: 10, slack: 1000}
	whole := zipOf(entry{name: "a/"}, entry{name: "a/b", text: "text"})
	if unpacked, err := small.unpack(bytes.NewReader(whole)); err != nil || len(unpacked) != 1 || string(unpacked["a/b"]) != "text" {
		t.Fatalf("read %q, %v", unpacked, err)
	}
	understated := zipOf(entry{name: "a", text: strings.Repeat("a", 1<<16+1)})
	understated[bytes.Index(understated, []byte("PK\x01\x02"))+26] = 0 // the size's third byte
	for name, test := range map[string]struct {
		packed []byte
		want   string
	}{
		"empty":       {nil, "not a zip archive"},
		"cut":         {whole[:len(whole)-9], "not all of one"},
		"large":       {make([]byte, 10_001), "larger than the limit"},
		"many":        {zipOf(entry{name: "a"}, entry{name: "b"}, entry{name: "c"}, entry{name: "d"}), "4 entries"},
		"expanding":   {zipOf(entry{name: "a", text: strings.Repeat("a", 6000)}, entry{name: "b", text: strings.Repeat("a", 6000)}), "more than the limit"},
		"ratio":       {zipOf(entry{name: "a", text: strings.Repeat("a", 9000)}), "10 times its size"},
		"understated": {understated, "a is damaged"},
		"twice":       {zipOf(entry{name: "badge.svg"}, entry{name: "badge.svg"}), "twice"},
		"in capitals": {zipOf(entry{name: "badge.svg"}, entry{name: "BADGE.svg"}), "twice"},
		"parent":      {zipOf(entry{name: "recording/../../x"}), "leads out"},
		"absolute":    {zipOf(entry{name: "/x"}), "leads out"},
		"backslash":   {zipOf(entry{name: `..\x`}), "leads out"},
		"drive":       {zipOf(entry{name: "c:x"}), "leads out"},
		"link":        {zipOf(entry{name: "a", text: "../x", mode: fs.ModeSymlink}), "is a link"},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := small.unpack(bytes.NewReader(test.packed))
			expectError(t, err, test.want)
		})
	}
}

func TestWhatIsNoCertificateIsAnError(t *testing.T) {
	for text, want := range map[string]string{`{"format": 3, "files": []}`: "upgrade scimproof", `{"format": 1`: "cannot be read", `{}`: `no "format"`} {
		_, err := Verify(t.Context(), bytes.NewReader(zipOf(entry{name: statementName, text: text})), nil)
		expectError(t, err, want)
	}
	_, err := Verify(t.Context(), bytes.NewReader(zipOf(entry{name: "notes.txt"})), nil)
	expectError(t, err, "has no certificate.json")
}

// FuzzStatement checks that no certificate.json holds without its evidence, or causes a panic.
func FuzzStatement(f *testing.F) {
	f.Add(`{"format": 1, "profiles": [{"counts": null}], "results": [{}], "signer": "AA=="}`)
	f.Fuzz(func(t *testing.T, text string) {
		if v, err := verify(t.Context(), archive{statementName: []byte(text)}, nil); err == nil && len(v.Differences) == 0 {
			t.Error("it holds")
		}
	})
}

package report

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"encoding/json"
	"html/template"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
)

// plainDetailBytes is how much of the findings' evidence stands in the page as text,
// where a search of the file finds it. All else is packed, to a tenth of its size.
const plainDetailBytes = 1400 << 10

// details are what the script shows when a row is opened.
type details struct {
	plain map[*result.Row]template.JS
	// packed is gzip in base64 of a line of JSON for each row, empty for those that are plain.
	packed template.JS
}

// packDetails takes the rows in the order of the page, and those to keep plain in the order of their weight.
func packDetails(run *result.Run, rows, weighty []*result.Row) (*details, error) {
	d := &details{plain: map[*result.Row]template.JS{}}
	var line bytes.Buffer
	room := plainDetailBytes
	for _, row := range weighty {
		if err := writeDetail(&line, run, row); err != nil {
			return nil, err
		}
		if line.Len() <= room {
			var escaped bytes.Buffer
			json.HTMLEscape(&escaped, line.Bytes()) // so that no text can end the element that holds it
			d.plain[row], room = template.JS(escaped.String()), room-escaped.Len()
		}
	}
	var packed strings.Builder
	encoder := base64.NewEncoder(base64.StdEncoding, &packed)
	archive, err := gzip.NewWriterLevel(encoder, 3)
	for _, row := range rows {
		if line.Reset(); err == nil && d.plain[row] == "" {
			err = writeDetail(&line, run, row)
		}
		line.WriteByte('\n')
		_, _ = line.WriteTo(archive) // writing to memory cannot fail
	}
	_, _ = archive.Close(), encoder.Close()
	d.packed = template.JS(`"` + packed.String() + `"`)
	return d, err
}

// writeDetail replaces what line holds with one line of JSON.
func writeDetail(line *bytes.Buffer, run *result.Run, row *result.Row) error {
	detail := struct {
		*result.Row
		Seen        string `json:"seen,omitempty"`
		Curl        string `json:"curl,omitempty"`
		CurlRepeats string `json:"curlRepeats,omitempty"`
		Rerun       string `json:"rerun,omitempty"`
	}{Row: withoutExchanges(row), Seen: frequency(row), Rerun: rerunLine(run, row)}
	detail.BrokenIn, detail.BuildsOn, detail.Symptom = nil, nil, ""
	shown := evidence(row)
	if len(shown) == 0 && len(row.Exchanges) > 0 {
		shown = row.Exchanges[len(row.Exchanges)-1:]
	}
	if len(shown) > 0 {
		detail.Curl, detail.CurlRepeats = curlLine(run, shown[0]), shown[0].Line()
	}
	line.Reset()
	if err := json.NewEncoder(line).Encode(detail); err != nil {
		return err
	}
	line.Truncate(line.Len() - len("}\n"))
	if len(row.Exchanges) > 0 {
		line.WriteString(`,"exchanges":[`)
		writeExchanges(line, row.Exchanges, "")
		line.WriteByte(']')
	}
	return line.WriteByte('}')
}

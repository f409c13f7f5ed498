package report

import (
	"bytes"
	"encoding/json"
	"io"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/exchange"
)

// writeJSON encodes one row at a time, so that the file is never in memory whole.
// It is indented down to the exchanges, which take a line each.
func writeJSON(w io.Writer, run *result.Run) error {
	var buffer bytes.Buffer
	encoder := json.NewEncoder(&buffer)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	head := struct {
		*result.Run
		Results []result.Row `json:"results"`
	}{run, []result.Row{}}
	if err := encoder.Encode(head); err != nil {
		return err
	}
	buffer.Truncate(buffer.Len() - len("]\n}\n"))
	encoder.SetIndent("    ", "  ")
	for i := range run.Results {
		if i > 0 {
			buffer.WriteByte(',')
		}
		buffer.WriteString("\n    ")
		if err := encoder.Encode(withoutExchanges(&run.Results[i])); err != nil {
			return err
		}
		buffer.Truncate(buffer.Len() - len("\n    }\n"))
		if exchanges := run.Results[i].Exchanges; len(exchanges) > 0 {
			buffer.WriteString(",\n      \"exchanges\": [")
			writeExchanges(&buffer, exchanges, "\n        ")
			buffer.WriteString("\n      ]")
		}
		buffer.WriteString("\n    }")
		if _, err := buffer.WriteTo(w); err != nil {
			return err
		}
	}
	buffer.WriteString("\n  ]\n}\n")
	_, err := buffer.WriteTo(w)
	return err
}

func withoutExchanges(row *result.Row) *result.Row {
	rest := *row
	rest.Exchanges = nil
	return &rest
}

// writeExchanges writes the items of a JSON array, each after indent.
func writeExchanges(buffer *bytes.Buffer, exchanges []*exchange.Exchange, indent string) {
	for i, e := range exchanges {
		if i > 0 {
			buffer.WriteByte(',')
		}
		buffer.WriteString(indent)
		buffer.Write(e.AppendJSON(buffer.AvailableBuffer()))
	}
}

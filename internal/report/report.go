// Package report renders a run, or the difference between two, for the terminal
// and as files. Text from a server stays text in each of them.
package report

import (
	"bytes"
	"encoding/json"
	"io"
	"path/filepath"

	"golang.org/x/sync/errgroup"

	"github.com/scimproof/scimproof/internal/files"
	"github.com/scimproof/scimproof/internal/result"
)

const (
	junitName    = "junit.xml"
	htmlName     = "report.html"
	markdownName = "summary.md"
)

// WriteAll writes results.json, junit.xml, report.html and summary.md into dir.
// Each file is replaced whole or not at all.
func WriteAll(dir string, run *result.Run) error {
	return writeFiles(dir, run, map[string]func(io.Writer, *result.Run) error{
		result.FileName: writeJSON,
		junitName:       writeJUnit,
		htmlName:        writeHTML,
		markdownName:    writeMarkdown,
	})
}

func writeFiles[T any](dir string, subject T, writers map[string]func(io.Writer, T) error) error {
	var group errgroup.Group
	for name, write := range writers {
		group.Go(func() error {
			return files.Write(filepath.Join(dir, name), func(w io.Writer) error { return write(w, subject) })
		})
	}
	return group.Wait()
}

// writeJSON encodes one row at a time, so that the file is never in memory whole.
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
		if err := encoder.Encode(&run.Results[i]); err != nil {
			return err
		}
		buffer.Truncate(buffer.Len() - len("\n"))
		if _, err := buffer.WriteTo(w); err != nil {
			return err
		}
	}
	buffer.WriteString("\n  ]\n}\n")
	_, err := buffer.WriteTo(w)
	return err
}

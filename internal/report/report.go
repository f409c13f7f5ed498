// Package report renders a run, or the difference between two, for the terminal
// and as files. Text from a server stays text in each of them.
package report

import (
	"io"
	"path/filepath"

	"golang.org/x/sync/errgroup"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/text/files"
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

package report

import (
	"path/filepath"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/text/files"
)

// CheckWritable fails if WriteAll could not write to dir.
func CheckWritable(dir string) error {
	for _, name := range []string{result.FileName, junitName, htmlName, markdownName} {
		if err := files.CheckFile(filepath.Join(dir, name)); err != nil {
			return err
		}
	}
	return nil
}

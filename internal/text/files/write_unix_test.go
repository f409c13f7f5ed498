//go:build unix

package files_test

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/scimproof/scimproof/internal/text/files"
)

func TestAWriteKeepsALinkAndPermissions(t *testing.T) {
	file, link := filepath.Join(t.TempDir(), "file"), filepath.Join(t.TempDir(), "link")
	if err := errors.Join(os.WriteFile(file, []byte("old"), 0o600), os.Symlink(file, link), files.WriteBytes(link, []byte("new"))); err != nil {
		t.Fatal(err)
	}
	text, _ := files.ReadText(file)
	if info, err := os.Stat(file); err != nil || text != "new" || info.Mode().Perm() != 0o600 {
		t.Errorf("the file holds %q, as %v (%v)", text, info, err)
	}
}

func TestAWriteReplacesNothingButAFile(t *testing.T) {
	pipe := filepath.Join(t.TempDir(), "pipe")
	if err := syscall.Mkfifo(pipe, 0o600); err != nil {
		t.Fatal(err)
	}
	if err := files.WriteBytes(pipe, nil); err == nil || !strings.Contains(err.Error(), "where a file is needed") {
		t.Errorf("error %v", err)
	}
	if info, err := os.Stat(pipe); err != nil || info.Mode().Type() != fs.ModeNamedPipe {
		t.Errorf("the pipe is now %v (%v)", info, err)
	}
}

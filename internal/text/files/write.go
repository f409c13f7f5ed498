package files

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Write replaces the file at path with what fill writes, or leaves it as it
// was. It creates missing folders, follows a link, and keeps the file's permissions.
func Write(path string, fill func(io.Writer) error) error {
	mode := fs.FileMode(0o644)
	if info, err := os.Stat(path); err == nil {
		// The rename would put a file in the place of a device such as /dev/null.
		if !info.Mode().IsRegular() {
			return fmt.Errorf("%s is a folder, a device or a pipe, where a file is needed", path)
		}
		if mode = info.Mode().Perm(); isLink(path) {
			if path, err = filepath.EvalSymlinks(path); err != nil {
				return err
			}
		}
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return Explain(filepath.Dir(path), err)
	}
	temporary, err := os.CreateTemp(filepath.Dir(path), "."+filepath.Base(path)+".*")
	if err != nil {
		return Explain(path, err)
	}
	defer os.Remove(temporary.Name())
	buffered := bufio.NewWriterSize(temporary, 64<<10)
	if err = fill(buffered); err == nil {
		err = errors.Join(buffered.Flush(), temporary.Chmod(mode), temporary.Sync())
	}
	if err = errors.Join(err, temporary.Close()); err == nil {
		err = os.Rename(temporary.Name(), path)
	}
	if err != nil {
		return Explain(path, err)
	}
	return nil
}

func isLink(path string) bool {
	_, err := os.Readlink(path)
	return err == nil
}

// WriteBytes is Write for content that is already in memory.
func WriteBytes(path string, data []byte) error {
	return Write(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// CheckFolder fails if dir cannot be a folder because a file is in its way.
func CheckFolder(dir string) error {
	info, err := os.Stat(dir)
	switch {
	case err == nil && !info.IsDir():
		return fmt.Errorf("%s is a file, where a folder is needed", dir)
	case err != nil && !errors.Is(err, fs.ErrNotExist):
		return Explain(dir, err)
	}
	return nil
}

// Within reports whether path is dir or lies below it.
func Within(dir, path string) bool {
	dir, dirErr := filepath.Abs(dir)
	path, pathErr := filepath.Abs(path)
	below, err := filepath.Rel(dir, path)
	return errors.Join(dirErr, pathErr, err) == nil && filepath.IsLocal(below)
}

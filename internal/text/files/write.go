package files

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
)

// Write replaces the file at path with what fill writes, or leaves it as it
// was. It creates missing folders, follows a link, and keeps the file's permissions.
func Write(path string, fill func(io.Writer) error) error {
	mode := fs.FileMode(0o644)
	if info, err := os.Stat(path); err == nil {
		// The rename would put a file in the place of a device such as /dev/null.
		if !info.Mode().IsRegular() {
			return notAFile(path)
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
		err = replace(temporary.Name(), path)
	}
	if err != nil {
		return Explain(path, err)
	}
	return nil
}

// replace copies where path is mounted by itself, as a single file given to a container is.
func replace(temporary, path string) error {
	err := os.Rename(temporary, path)
	if !errors.Is(err, syscall.EBUSY) {
		return err
	}
	data, err := os.ReadFile(temporary)
	if err != nil {
		return err
	}
	return os.WriteFile(path, data, 0o600) // it exists, and keeps its permissions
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

// Create writes a file that does not exist yet, and its missing folders.
func Create(path string, mode fs.FileMode, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return Explain(filepath.Dir(path), err)
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return Explain(path, err)
	}
	_, err = file.Write(data)
	if err = errors.Join(err, file.Sync(), file.Close()); err != nil {
		os.Remove(path)
		return Explain(path, err)
	}
	return nil
}

// CheckFolder fails if files could not be written in dir, which need not exist yet.
// It tries, since permission bits tell nothing of read-only mounts, ACLs or a full disk.
func CheckFolder(dir string) error {
	existing := filepath.Clean(dir)
	for {
		info, err := os.Stat(existing)
		if err == nil && !info.IsDir() {
			return fmt.Errorf("%s is a file, where a folder is needed", existing)
		} else if err == nil {
			break
		}
		absent := errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR)
		if absent && isLink(existing) {
			return fmt.Errorf("%s is a link that leads nowhere, where a folder is needed", existing)
		} else if !absent || filepath.Dir(existing) == existing {
			return Explain(dir, err)
		}
		existing = filepath.Dir(existing)
	}
	trial, err := os.CreateTemp(existing, ".scimproof.*")
	if err == nil {
		_, err = trial.WriteString("\n")
		err = cmp.Or(err, trial.Close(), os.Remove(trial.Name()))
	}
	if err != nil {
		return Explain(dir+" cannot be written", err)
	}
	return nil
}

// CheckFile fails if Write could not write path.
func CheckFile(path string) error {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return notAFile(path)
	} else if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	}
	return CheckFolder(filepath.Dir(path))
}

func notAFile(path string) error {
	return fmt.Errorf("%s is a folder, a device or a pipe, where a file is needed", path)
}

// Within reports whether path is dir or lies below it.
func Within(dir, path string) bool {
	dir, dirErr := filepath.Abs(dir)
	path, pathErr := filepath.Abs(path)
	below, err := filepath.Rel(dir, path)
	return errors.Join(dirErr, pathErr, err) == nil && filepath.IsLocal(below)
}

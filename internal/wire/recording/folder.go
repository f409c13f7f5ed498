package recording

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/scimproof/scimproof/internal/text/files"
)

// checkReplaceable accepts a folder that is missing, empty, or a recording and
// nothing else. Whatever else it holds is the user's, and is never cleared.
func checkReplaceable(dir string) error {
	entries, err := os.ReadDir(dir)
	if errors.Is(err, fs.ErrNotExist) || (err == nil && len(entries) == 0) {
		return nil
	} else if err != nil {
		return files.Explain(dir, err)
	}
	folder := os.DirFS(dir)
	manifest, err := readManifest(folder, dir)
	if err != nil {
		return fmt.Errorf("%s holds files and is not a recording that can be replaced; record into a new or empty folder", dir)
	}
	return fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || name == ManifestName || entry.Name() == ".DS_Store" ||
			manifest.Cassettes[name] != "" || manifest.Inputs[name] != "" {
			return err
		}
		return fmt.Errorf("%s is no part of the recording in %s, and recording again would remove it; move it, or record elsewhere", name, dir)
	})
}

// replaceFolder builds the new folder beside the old one and then swaps them,
// because go-vcr writes its files in place.
func replaceFolder(dir string, fill func(staging string) error) error {
	if err := checkReplaceable(dir); err != nil {
		return err
	}
	if resolved, err := filepath.EvalSymlinks(dir); err == nil {
		dir = resolved
	}
	dir, err := filepath.Abs(dir)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(dir), 0o755); err != nil {
		return files.Explain(filepath.Dir(dir), err)
	}
	work, err := os.MkdirTemp(filepath.Dir(dir), "."+filepath.Base(dir)+".*")
	if err != nil {
		return files.Explain(dir, err)
	}
	fresh, previous := filepath.Join(work, "new"), filepath.Join(work, "previous")
	if err = fill(fresh); err == nil {
		if err = os.Rename(dir, previous); errors.Is(err, fs.ErrNotExist) {
			err = nil
		}
	}
	if err == nil {
		if err = os.Rename(fresh, dir); err != nil && os.Rename(previous, dir) != nil {
			return fmt.Errorf("%w; any earlier recording is in %s", files.Explain(dir, err), previous)
		}
	}
	os.RemoveAll(work)
	if err != nil {
		return files.Explain(dir, err)
	}
	return nil
}

package recording

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/text/files"
)

// workPrefix starts the name of the folder in which a new recording is built.
const workPrefix = ".scimproof-saving-"

// bystander reports what a file system, git or a crashed save leaves in a folder. It stays there.
func bystander(name string) bool {
	return slices.Contains([]string{".DS_Store", "lost+found", ".gitkeep", ".gitattributes", ".gitignore"}, name) || strings.HasPrefix(name, workPrefix)
}

// contentsOf lists a folder without its bystanders. A missing one is empty.
func contentsOf(dir string) ([]string, error) {
	entries, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, files.Explain(dir, err)
	}
	var names []string
	for _, entry := range entries {
		if !bystander(entry.Name()) {
			names = append(names, entry.Name())
		}
	}
	return names, nil
}

// checkReplaceable accepts a folder that is missing, empty, or a recording and
// nothing else. Whatever else it holds is the user's, and is never cleared.
func checkReplaceable(dir string) error {
	if err := files.CheckFolder(dir); err != nil {
		return err
	}
	if names, err := contentsOf(dir); len(names) == 0 {
		return err
	}
	folder := os.DirFS(dir)
	manifest, err := readManifest(folder, dir)
	if err != nil {
		return fmt.Errorf("%s holds files and is not a recording that can be replaced; record into a new or empty folder", dir)
	}
	return fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err == nil && entry.IsDir() && bystander(name):
			return fs.SkipDir
		case err != nil, entry.IsDir(), name == ManifestName, bystander(name), entry.Name() == ".DS_Store",
			manifest.Cassettes[name] != "", manifest.Inputs[name] != "":
			return err
		}
		return fmt.Errorf("%s is no part of the recording in %s, and recording again would remove it; move it, or record elsewhere", name, dir)
	})
}

// save never gives a finished recording up: if dir will not take it, it goes to a new
// folder that the error names.
func save(dir string, fill func(folder string) error) error {
	err := replaceContents(dir, fill)
	if err == nil {
		return nil
	}
	for _, parent := range []string{filepath.Dir(filepath.Clean(dir)), os.TempDir()} {
		if spare, spareErr := os.MkdirTemp(parent, "scimproof-recording-"); spareErr == nil {
			if fill(spare) == nil {
				return fmt.Errorf("%w\nThe new recording was saved in %s instead", err, spare)
			}
			os.RemoveAll(spare)
		}
	}
	return err
}

// replaceContents builds the recording inside dir and then swaps the entries. dir itself
// stays, since it may be a mount point or lie in a folder that cannot be written.
func replaceContents(dir string, fill func(folder string) error) error {
	if err := checkReplaceable(dir); err != nil {
		return err
	}
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return files.Explain(dir, err)
	}
	work, err := os.MkdirTemp(dir, workPrefix)
	if err != nil {
		return files.Explain(dir, err)
	}
	fresh, previous := filepath.Join(work, "new"), filepath.Join(work, "previous")
	if err = errors.Join(os.Mkdir(previous, 0o755), fill(fresh)); err == nil {
		if err = moveContents(dir, previous); err == nil {
			if err = moveContents(fresh, dir); err != nil {
				err = errors.Join(err, moveContents(dir, fresh))
			}
		}
		if err != nil && moveContents(previous, dir) != nil {
			return fmt.Errorf("%w; any earlier recording is in %s", files.Explain(dir, err), previous)
		}
	}
	os.RemoveAll(work)
	if err != nil {
		return files.Explain(dir, err)
	}
	return nil
}

func moveContents(from, to string) error {
	names, err := contentsOf(from)
	for _, name := range names {
		if err = os.Rename(filepath.Join(from, name), filepath.Join(to, name)); err != nil {
			break
		}
	}
	return err
}

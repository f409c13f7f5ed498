package recording

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func saveInto(t *testing.T, dir, input string) error {
	t.Helper()
	return (&Recorder{}).Save(dir, Manifest{Suite: "s", Profiles: []string{"rfc"}, Target: "http://localhost"}, map[string]string{input: "text"})
}

// A mount point can be neither renamed nor removed.
func TestTheFolderItselfStaysWithItsBystanders(t *testing.T) {
	dir := t.TempDir()
	if err := os.Mkdir(filepath.Join(dir, "lost+found"), 0o700); err != nil {
		t.Fatal(err)
	}
	before, _ := os.Stat(dir)
	if err := errors.Join(saveInto(t, dir, "old/input"), saveInto(t, dir, "new/input")); err != nil {
		t.Fatal(err)
	}
	after, _ := os.Stat(dir)
	entries, _ := os.ReadDir(dir)
	var names []string
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	if !os.SameFile(before, after) || !slices.Equal(names, []string{"lost+found", ManifestName, "new"}) {
		t.Errorf("the same folder: %t; it holds %v", os.SameFile(before, after), names)
	}
}

func TestAFinishedRecordingIsSavedElsewhereIfItMustBe(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "recording")
	notes := filepath.Join(dir, "notes.txt")
	if err := errors.Join(os.Mkdir(dir, 0o700), os.WriteFile(notes, []byte("written during the run"), 0o600)); err != nil {
		t.Fatal(err)
	}
	err := saveInto(t, dir, "input")
	spares, _ := filepath.Glob(filepath.Join(filepath.Dir(dir), "scimproof-recording-*"))
	if err == nil || len(spares) != 1 || !strings.Contains(err.Error(), spares[0]) || !HasManifest(spares[0]) {
		t.Errorf("got %v and the folders %v", err, spares)
	}
	if _, err := os.Stat(notes); err != nil {
		t.Error(err)
	}
}

func TestAFolderThatCannotBeMadeIsRefusedAtOnce(t *testing.T) {
	file := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(file, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	if _, err := NewRecorder(filepath.Join(file, "below", "recording")); err == nil || !strings.Contains(err.Error(), file+" is a file") {
		t.Errorf("got %v", err)
	}
}

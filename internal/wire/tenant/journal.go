package tenant

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/internal/wire/client"
)

const journalFormat = 1

// journalHeader is the first line of a journal. Each later line is a resource,
// and replaces the earlier lines with its number.
type journalHeader struct {
	Format int         `json:"format"`
	Target string      `json:"target"`
	Marker string      `json:"marker"`
	Header http.Header `json:"headers,omitempty"`
}

// journal outlives a killed run. A nil journal keeps nothing.
type journal struct {
	dir    string
	header journalHeader

	mu      sync.Mutex
	file    *os.File
	entries int
	// unwritten holds the lines that wait for the next write.
	unwritten bytes.Buffer
}

// DefaultStateDir is where journals go unless the user names a folder.
func DefaultStateDir() string {
	if cache, err := os.UserCacheDir(); err == nil {
		return filepath.Join(cache, "scimproof")
	}
	return ".scimproof"
}

func targetDir(stateDir string, base *client.Base) string {
	sum := sha256.Sum256([]byte(base.String()))
	return filepath.Join(stateDir, fmt.Sprintf("%x", sum[:8]))
}

// Journals lists the journals that runs against this server left behind.
func Journals(stateDir string, base *client.Base) []string {
	dir := targetDir(stateDir, base)
	entries, _ := os.ReadDir(dir) // no folder, no journals
	var paths []string
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) == ".jsonl" {
			paths = append(paths, filepath.Join(dir, entry.Name()))
		}
	}
	return paths
}

func newJournal(stateDir string, base *client.Base, options Options) *journal {
	if stateDir == "" {
		return nil
	}
	return &journal{dir: targetDir(stateDir, base), header: journalHeader{journalFormat, base.String(), options.Marker, options.Header}}
}

// add numbers and writes a resource. If that fails, the create must not be sent.
func (j *journal) add(r *resource) error {
	if j == nil {
		return nil
	}
	j.mu.Lock()
	defer j.mu.Unlock()
	err := j.start()
	if err == nil {
		j.entries++
		r.Number = j.entries
		err = j.write(r)
	}
	if err != nil {
		return fmt.Errorf("the clean-up journal cannot be written (%w); name another folder with --state-dir", err)
	}
	return nil
}

func (j *journal) start() (err error) {
	if j.file != nil {
		return nil
	}
	if err := os.MkdirAll(j.dir, 0o700); err != nil {
		return err
	}
	if j.file, err = os.CreateTemp(j.dir, j.header.Marker+"-*.jsonl"); err != nil {
		return err
	}
	return json.NewEncoder(j.file).Encode(j.header)
}

func (j *journal) update(r *resource) {
	if j == nil {
		return
	}
	j.mu.Lock()
	defer j.mu.Unlock()
	if r.Removed {
		// If this line is lost, a clean-up merely finds the resource gone.
		_ = json.NewEncoder(&j.unwritten).Encode(r)
		return
	}
	// If this line is lost, the first one still finds the resource by its name.
	_ = j.write(r)
}

func (j *journal) write(r *resource) error {
	defer j.unwritten.Reset()
	if err := json.NewEncoder(&j.unwritten).Encode(r); err != nil {
		return err
	}
	_, err := j.file.Write(j.unwritten.Bytes())
	return err
}

func (j *journal) close(clean bool) {
	if j == nil || j.file == nil {
		return
	}
	_, _ = j.unwritten.WriteTo(j.file)
	j.file.Close()
	if clean {
		os.Remove(j.file.Name())
		os.Remove(j.dir) // fails, as it should, while the folder holds anything
	}
}

// readJournal reopens a journal and returns the resources that it still lists.
func readJournal(path string) (*journal, []*resource, error) {
	text, err := files.ReadText(path)
	if err != nil {
		return nil, nil, err
	}
	opened, latest := &journal{dir: filepath.Dir(path)}, map[int]*resource{}
	// A kill can cut the last line short; the request that it announces was never sent.
	whole := text[:strings.LastIndexByte(text, '\n')+1]
	for number, line := range slices.Collect(strings.Lines(whole)) {
		if number == 0 {
			err = opened.header.read(line)
		} else {
			r := &resource{}
			err = json.Unmarshal([]byte(line), r)
			latest[r.Number], opened.entries = r, max(opened.entries, r.Number)
		}
		if err != nil {
			return nil, nil, fmt.Errorf("%s:%d: this journal cannot be read: %w", path, number+1, err)
		}
	}
	var open []*resource
	for _, number := range slices.Sorted(maps.Keys(latest)) {
		if !latest[number].Removed {
			open = append(open, latest[number])
		}
	}
	// By its path, since Windows truncates no file that was opened to append.
	if whole != text {
		err = os.Truncate(path, int64(len(whole)))
	}
	if err == nil {
		opened.file, err = os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	}
	return opened, open, err
}

func (h *journalHeader) read(line string) error {
	switch err := json.Unmarshal([]byte(line), h); {
	case err != nil:
		return err
	case h.Format != journalFormat:
		return fmt.Errorf("it has format %d, and this scimproof reads format %d", h.Format, journalFormat)
	case len(h.Marker) < len("sp0abcd"):
		// A shorter marker would be found in real people's names.
		return errors.New("its marker is missing")
	}
	return nil
}

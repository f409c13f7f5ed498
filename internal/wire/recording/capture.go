package recording

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/scimproof/scimproof/internal/text/files"
)

// captureKind marks the manifest of a recording that the proxy made.
const captureKind = "proxy"

// CaptureManifest describes a proxy's recording. Each start of the proxy adds one
// cassette to the folder, so that a restart loses nothing.
type CaptureManifest struct {
	Format        int    `json:"format"`
	Kind          string `json:"kind"`
	Tool          string `json:"tool"`
	Target        string `json:"target"`
	Profile       string `json:"profile"`
	Pseudonymised bool   `json:"pseudonymised"`
	// Closed gives the number of exchanges in each cassette whose proxy stopped in
	// good order. Only such a cassette can be told from one that was cut short.
	Closed map[string]int `json:"closed"`
}

// Capture appends to a go-vcr cassette, one line of JSON for each exchange. It is
// not safe for concurrent use.
type Capture struct {
	dir      string
	manifest CaptureManifest
	file     *os.File
	size     int64
	// count is for the open cassette, and total for all since Start.
	count, total int
	// gap is set from a lost exchange until the next one is stored.
	gap bool
}

const (
	capturePattern = "traffic-*.yaml"
	captureHead    = "version: 1\ninteractions:\n"
)

// IsCapture reports whether dir holds a recording that the proxy made.
func IsCapture(dir string) bool {
	text, _ := readText(os.DirFS(dir), dir, ManifestName)
	return isCapture(text)
}

func isCapture(manifest string) bool {
	var head struct{ Kind string }
	return json.Unmarshal([]byte(manifest), &head) == nil && head.Kind == captureKind
}

func readCaptureManifest(dir string) (manifest CaptureManifest, err error) {
	path := filepath.Join(dir, ManifestName)
	text, err := files.ReadText(path)
	if err != nil {
		return manifest, err
	}
	err = json.Unmarshal([]byte(text), &manifest)
	switch {
	case manifest.Format > format:
		return manifest, files.TooNew(path, manifest.Format, format)
	case err != nil:
		return manifest, fmt.Errorf("%s is not a manifest: %w", path, err)
	case manifest.Format < 1:
		return manifest, fmt.Errorf("%s is not a manifest: it lacks format", path)
	}
	return manifest, nil
}

// NewCapture checks that dir is missing, empty, or a recording of the same kind.
// It writes nothing before Start.
func NewCapture(dir string, manifest CaptureManifest) (*Capture, error) {
	manifest.Format, manifest.Kind, manifest.Closed = format, captureKind, map[string]int{}
	if err := files.CheckFolder(dir); err != nil {
		return nil, err
	}
	switch names, err := contentsOf(dir); {
	case err != nil:
		return nil, err
	case len(names) == 0:
		return &Capture{dir: dir, manifest: manifest}, nil
	case !IsCapture(dir):
		return nil, fmt.Errorf("%s holds files and is not a recording of the proxy; record into a new or empty folder", dir)
	}
	earlier, err := readCaptureManifest(dir)
	switch {
	case err != nil:
		return nil, err
	case earlier.Target != manifest.Target:
		return nil, fmt.Errorf("%s is a recording of %s; record another server into another folder", dir, earlier.Target)
	case earlier.Pseudonymised != manifest.Pseudonymised:
		return nil, fmt.Errorf("%s would mix real names with pseudonyms; record into another folder", dir)
	}
	return &Capture{dir: dir, manifest: manifest}, nil
}

// Start opens the next cassette, and returns how many were there before it.
func (c *Capture) Start() (earlier int, err error) {
	if err := c.saveManifest(); err != nil {
		return 0, err
	}
	names := captureNames(c.dir)
	for number := len(names) + 1; c.file == nil; number++ {
		path := filepath.Join(c.dir, strings.Replace(capturePattern, "*", fmt.Sprintf("%04d", number), 1))
		if c.file, err = os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644); err != nil && !errors.Is(err, fs.ErrExist) {
			return 0, files.Explain(path, err)
		}
	}
	return len(names), c.write([]byte(captureHead))
}

func captureNames(dir string) []string {
	names, _ := fs.Glob(os.DirFS(dir), capturePattern) // fails only for a bad pattern
	return names
}

func (c *Capture) saveManifest() error {
	if earlier, err := readCaptureManifest(c.dir); err == nil {
		for name, count := range earlier.Closed {
			c.manifest.Closed[name] = count
		}
	}
	text, err := json.MarshalIndent(c.manifest, "", "  ")
	if err != nil {
		return err
	}
	return files.WriteBytes(filepath.Join(c.dir, ManifestName), append(text, '\n'))
}

// Append hands the exchange to the system in one write, so a kill cannot lose it.
func (c *Capture) Append(captured *Captured) error {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(captured.stored()); err != nil {
		return err
	}
	line := []byte("- ")
	for _, r := range text.String() {
		// JSON allows these as they are, and YAML does not.
		if (r >= 0x7f && r <= 0x9f) || r == 0xfeff || r == 0xfffe || r == 0xffff {
			line = fmt.Appendf(line, `\u%04x`, r)
		} else {
			line = append(line, string(r)...)
		}
	}
	err := c.mend()
	if err == nil {
		err = c.write(line)
	}
	if c.gap = err != nil; !c.gap {
		c.count, c.total = c.count+1, c.total+1
	}
	return err
}

// mend goes on in a new cassette after a lost exchange, since an audit would judge
// across the gap. The one before it is never marked as whole.
func (c *Capture) mend() (err error) {
	if c.gap && c.count > 0 {
		c.file.Close()
		c.file, c.size, c.count = nil, 0, 0
	}
	if c.file == nil {
		_, err = c.Start()
	} else if c.size == 0 {
		err = c.write([]byte(captureHead))
	}
	return err
}

func (c *Capture) write(data []byte) error {
	if _, err := c.file.WriteAt(data, c.size); err != nil {
		// Half a line would spoil the lines after it. Windows cannot truncate a file that is open for appending.
		return errors.Join(files.Explain(c.file.Name(), err), c.file.Truncate(c.size))
	}
	c.size += int64(len(data))
	return nil
}

// Count is the number of exchanges that were appended.
func (c *Capture) Count() int { return c.total }

// Close marks the cassette as whole, unless its last exchange was lost.
func (c *Capture) Close() error {
	if c.file == nil {
		return nil
	}
	if err := errors.Join(c.file.Sync(), c.file.Close()); err != nil {
		return files.Explain(c.file.Name(), err)
	}
	if !c.gap {
		c.manifest.Closed[filepath.Base(c.file.Name())] = c.count
	}
	return c.saveManifest()
}

package traffic

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"compress/zlib"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

// Source is a file or folder that the user named.
type Source struct {
	Path  string
	Parts []*Part
	// Profiles are those that recordings name, and targets their base URLs.
	Profiles, targets []string
	// BuiltIn marks traffic of the built-in server.
	BuiltIn bool
	// Date is the day of a recording whose entries have no times.
	Date string
	// Notes are what a reader of the results should know about the files.
	Notes []string
}

// Part is a stretch of traffic. Nothing is known about the order between parts.
type Part struct {
	Name string
	// Unordered is set by Survey if the order of the entries cannot be told.
	Unordered bool
	// SettlesLate marks a run's traffic with a server whose reads may lag.
	SettlesLate bool
	file        string
	read        func(each func(*Entry) error) error
}

// open finds the traffic in a file, a recording, or a folder of either.
func open(path string) (*Source, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, files.Explain(path, err)
	}
	s := &Source{Path: path}
	switch {
	case info.IsDir():
		err = s.addFolder(path)
	case !info.Mode().IsRegular():
		err = fmt.Errorf("%s is a pipe or a device, and traffic is read twice; save it as a file", path)
	case info.Name() == recording.ManifestName:
		err = s.addFolder(filepath.Dir(path))
	default:
		s.addFile(path)
	}
	return s, err
}

func (s *Source) addFolder(root string) error {
	// The separator makes the walk follow a root that is a link.
	return filepath.WalkDir(root+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
		path = filepath.Clean(path)
		switch {
		case err != nil:
			return files.Explain(path, err)
		case strings.HasPrefix(entry.Name(), ".") && path != filepath.Clean(root):
			if entry.IsDir() {
				return fs.SkipDir
			}
		case entry.IsDir() && recording.HasManifest(path):
			if err := s.addRecording(path); err != nil {
				return err
			}
			return fs.SkipDir
		case !entry.IsDir() && mayHoldTraffic(path):
			s.addFile(path)
		}
		return nil
	})
}

// mayHoldTraffic looks into a .json file, since most of those are something else.
func mayHoldTraffic(path string) (may bool) {
	ending := filepath.Ext(strings.TrimSuffix(strings.ToLower(path), ".gz"))
	if ending == ".json" {
		_ = withText(path, func(text *bufio.Reader) error { // what cannot be read is passed over with the rest
			start, _ := text.Peek(4096)
			may = startsCassette.Match(start) || startsHAR.Match(start)
			return nil
		})
	}
	return may || slices.Contains([]string{".har", ".zhar", ".yaml", ".yml"}, ending)
}

var (
	startsCassette = regexp.MustCompile(`^\s*\{\s*("\w+"\s*:\s*(\d+|"[^"]*")\s*,\s*)*"(http_)?interactions"\s*:\s*\[`)
	startsHAR      = regexp.MustCompile(`^\s*\{\s*"log"\s*:\s*\{\s*"(version|creator|entries|pages|browser)"`)
)

func (s *Source) addFile(path string) {
	s.Parts = append(s.Parts, &Part{Name: path, file: path, read: func(each func(*Entry) error) error {
		return withText(path, func(text *bufio.Reader) error {
			start, _ := text.Peek(4096)
			switch start = bytes.TrimSpace(start); {
			case len(start) == 0:
				return fmt.Errorf("%s is empty", path)
			case start[0] == '{' && !startsCassette.Match(start):
				return readHAR(path, transform.NewReader(text, encoding.UTF8Validator), each)
			}
			return readCassette(path, text, each)
		})
	}})
}

func (s *Source) addRecording(dir string) error {
	if recording.IsCapture(dir) {
		return s.addCapture(dir)
	}
	opened, err := recording.Open(dir)
	if err != nil {
		return err
	}
	manifest := opened.Manifest
	s.targets, s.Profiles, s.Date = append(s.targets, manifest.Target), append(s.Profiles, manifest.Profiles[0]), manifest.Date
	s.BuiltIn = s.BuiltIn || manifest.BuiltIn
	for _, conversation := range opened.Conversations() {
		s.Parts = append(s.Parts, &Part{Name: conversation.Scenario, file: dir, SettlesLate: manifest.Settle > 0, read: func(each func(*Entry) error) error {
			for i, e := range conversation.Exchanges {
				own := *e
				own.RequestHeader, own.ResponseHeader = e.RequestHeader.Clone(), e.ResponseHeader.Clone()
				entry := newEntry(&own)
				entry.Number, entry.Sequential = i+1, true
				if err := each(entry); err != nil {
					return err
				}
			}
			return nil
		}})
	}
	return nil
}

func (s *Source) addCapture(dir string) error {
	manifest, names, err := recording.OpenCapture(dir)
	if err != nil {
		return err
	}
	s.Profiles = append(s.Profiles, manifest.Profile)
	if _, path := SplitURL(manifest.Target); path != "" {
		s.targets = append(s.targets, manifest.Target)
	}
	if manifest.Pseudonymised {
		s.Notes = append(s.Notes, fmt.Sprintf("People in %s have pseudonyms.", dir))
	}
	for _, name := range names {
		path := filepath.Join(dir, name)
		if _, closed := manifest.Closed[name]; !closed {
			s.Notes = append(s.Notes, fmt.Sprintf("The proxy that wrote %s was killed, could not write, or is still running; the last exchanges are missing.", path))
		}
		s.Parts = append(s.Parts, &Part{Name: path, file: path, read: func(each func(*Entry) error) error {
			number := 0
			return withText(path, func(text *bufio.Reader) error {
				return recording.ReadCaptured(path, text, manifest, func(captured *recording.Captured, line int) error {
					number++
					return each(&Entry{Captured: *captured, Number: number, FileLine: line, AllHeaders: true, Pseudonymised: manifest.Pseudonymised})
				})
			})
		}})
	}
	return nil
}

// withText streams a file as UTF-8, whether it is gzipped, UTF-16 or has a mark.
func withText(path string, use func(*bufio.Reader) error) error {
	file, err := os.Open(path)
	if err != nil {
		return files.Explain(path, err)
	}
	defer file.Close()
	text := bufio.NewReaderSize(file, 64<<10)
	if start, _ := text.Peek(2); string(start) == "\x1f\x8b" {
		inflated, err := gzip.NewReader(text)
		if err != nil {
			return files.Explain(path, errors.Join(errors.New("the gzip data is damaged or cut short"), err))
		}
		text = bufio.NewReaderSize(inflated, 64<<10)
	}
	if strings.EqualFold(filepath.Ext(path), ".zhar") { // as mitmproxy compresses HAR
		inflated, err := zlib.NewReader(text)
		if err != nil {
			return files.Explain(path, errors.Join(errors.New("the zlib data is damaged or cut short"), err))
		}
		text = bufio.NewReaderSize(inflated, 64<<10)
	}
	text = bufio.NewReader(asUTF8(text))
	for start, _ := text.Peek(3); string(start) == "\ufeff"; start, _ = text.Peek(3) {
		_, _ = text.Discard(3) // they were just seen
	}
	return use(text)
}

func asUTF8(text *bufio.Reader) io.Reader {
	start, _ := text.Peek(2)
	order := unicode.BigEndian
	switch {
	case len(start) < 2:
		return text
	case string(start) == "\xff\xfe" || (start[0] != 0 && start[1] == 0):
		order = unicode.LittleEndian
	case string(start) != "\xfe\xff" && (start[0] != 0 || start[1] == 0):
		return text
	}
	return unicode.UTF16(order, unicode.UseBOM).NewDecoder().Reader(text)
}

// inOrder passes on the part's entries, each after clean, in the order in which they
// began. It may be called again.
func (p *Part) inOrder(clean func(*Entry), each func(*Entry) error) error {
	var window Window
	release := func(all bool) error {
		for window.Full() || (all && window.First() != nil) {
			if err := each(window.Take()); err != nil {
				return err
			}
		}
		return nil
	}
	var order timeline
	err := p.read(func(e *Entry) error {
		e.File = p.file
		e.Inflate()
		clean(e)
		if e.Sequential || !order.place(e) {
			return each(e)
		}
		p.Unordered = !window.Put(e) || p.Unordered
		return release(false)
	})
	if err != nil {
		return err
	}
	p.Unordered = p.Unordered || !order.tellsOrder()
	return release(true)
}

// timeline follows the times of a file whose entries need not be in order.
type timeline struct {
	entries, starts int
	last            Entry
}

// place puts an entry without a time right after the one before it, and reports false if that has none either.
func (t *timeline) place(e *Entry) bool {
	switch t.entries++; {
	case e.Start.IsZero() && t.last.End.IsZero():
		return false
	case e.Start.IsZero():
		e.Start = t.last.End.Add(time.Microsecond)
		e.End = e.Start
	case !e.Start.Equal(t.last.Start):
		t.starts++
	}
	t.last.Start, t.last.End = e.Start, e.End
	return true
}

// tellsOrder is false where there are no times, or all are that of the export, as in Insomnia's files.
func (t *timeline) tellsOrder() bool { return t.starts >= min(t.entries, 2) }

package certificate

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"testing/fstest"
	"time"
)

// archive maps names to content. It is only ever held in memory.
type archive map[string][]byte

// limits bound what reading an archive may cost.
type limits struct {
	files int
	// bytes bounds the archive and, apart from that, all that it expands to.
	bytes int64
	// ratio bounds the expansion of an archive that expands to more than slack.
	ratio, slack int64
}

var defaultLimits = limits{files: 4096, bytes: 128 << 20, ratio: 200, slack: 8 << 20}

// pack gives the same bytes for the same content.
func (a archive) pack() ([]byte, error) {
	var packed bytes.Buffer
	writer := zip.NewWriter(&packed)
	for _, name := range slices.Sorted(maps.Keys(a)) {
		header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Date(2020, 1, 1, 0, 0, 0, 0, time.UTC)}
		header.SetMode(0o644)
		file, err := writer.CreateHeader(header)
		if err != nil {
			return nil, err
		}
		if _, err := file.Write(a[name]); err != nil {
			return nil, err
		}
	}
	err := writer.Close()
	return packed.Bytes(), err
}

func (l limits) unpack(source io.Reader) (archive, error) {
	packed, err := io.ReadAll(io.LimitReader(source, l.bytes+1))
	if err != nil {
		return nil, err
	} else if int64(len(packed)) > l.bytes {
		return nil, fmt.Errorf("the archive is larger than the limit of %d bytes", l.bytes)
	}
	reader, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, errors.New("this is not a zip archive, or not all of one; give the file that scimproof certify wrote")
	}
	if err := l.check(reader.File, int64(len(packed))); err != nil {
		return nil, err
	}
	unpacked := archive{}
	for _, file := range reader.File {
		if !strings.HasSuffix(file.Name, "/") {
			if unpacked[file.Name], err = expand(file); err != nil {
				return nil, fmt.Errorf("%s is damaged: %w", file.Name, err)
			}
		}
	}
	return unpacked, nil
}

// check can rely on the declared sizes, because archive/zip reads no byte beyond them.
func (l limits) check(entries []*zip.File, packedSize int64) error {
	if len(entries) > l.files {
		return fmt.Errorf("the archive has %d entries, and the limit is %d", len(entries), l.files)
	}
	left, seen := uint64(l.bytes), map[string]bool{}
	for _, entry := range entries {
		name, isFolder := strings.CutSuffix(entry.Name, "/")
		// Some file systems ignore case, and there one file would replace the other.
		folded := strings.ToLower(name)
		switch {
		case !fs.ValidPath(name) || strings.Contains(name, `\`) || strings.Index(name, ":") == 1:
			return fmt.Errorf("the name %q leads out of the archive, or is no plain path", entry.Name)
		case seen[folded]:
			return fmt.Errorf("the name %q is in the archive twice", entry.Name)
		case !isFolder && !entry.Mode().IsRegular():
			return fmt.Errorf("%q is a link or a device, and not a file", entry.Name)
		case entry.UncompressedSize64 > left:
			return fmt.Errorf("the archive expands to more than the limit of %d bytes", l.bytes)
		}
		seen[folded], left = true, left-entry.UncompressedSize64
	}
	if l.bytes-int64(left) > max(l.slack, l.ratio*packedSize) {
		return fmt.Errorf("the archive expands to more than %d times its size", l.ratio)
	}
	return nil
}

func expand(file *zip.File) ([]byte, error) {
	content, err := file.Open()
	if err != nil {
		return nil, err
	}
	defer content.Close()
	return io.ReadAll(content)
}

// recording returns the files below recording/.
func (a archive) recording() fs.FS {
	folder := fstest.MapFS{}
	for name, data := range a {
		if below, ok := strings.CutPrefix(name, recordingDir+"/"); ok {
			folder[below] = &fstest.MapFile{Data: data}
		}
	}
	return folder
}

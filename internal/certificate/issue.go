package certificate

import (
	"bytes"
	"cmp"
	"context"
	"crypto/ed25519"
	"crypto/sha256"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"sync"

	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

// Issue replays the recording in dir, and returns the certificate of whatever
// verdict that gives, with its archive. key may be nil.
func Issue(ctx context.Context, dir string, subject Subject, key ed25519.PrivateKey) (*Certificate, []byte, error) {
	if err := subject.Check(); err != nil {
		return nil, nil, err
	}
	c, contents, err := draw(ctx, dir, subject)
	if err != nil {
		return nil, nil, err
	}
	if err := c.seal(contents, key); err != nil {
		return nil, nil, err
	}
	packed, err := contents.pack()
	if err != nil {
		return nil, nil, err
	}
	if _, err := defaultLimits.unpack(bytes.NewReader(packed)); err != nil {
		return nil, nil, fmt.Errorf("%s gives a certificate that verify would refuse: %w", dir, err)
	}
	return c, packed, nil
}

// draw returns the certificate before it is sealed, and the recording's files.
func draw(ctx context.Context, dir string, subject Subject) (*Certificate, archive, error) {
	if info, err := os.Stat(dir); err != nil {
		return nil, nil, files.Explain(dir, err)
	} else if !info.IsDir() {
		return nil, nil, fmt.Errorf("%s is a file; name the folder that run --record wrote", dir)
	}
	folder := &copyingFS{FS: os.DirFS(dir), copies: archive{}}
	opened, err := recording.OpenFS(folder, dir)
	if err != nil {
		return nil, nil, err
	}
	r, err := replay(ctx, opened)
	if err == nil {
		err = r.altered()
	}
	if err = cmp.Or(ctx.Err(), err); err != nil {
		return nil, nil, fmt.Errorf("%s: %w", dir, err)
	}
	tool, err := executableDigest()
	return &Certificate{
		Format: format, Subject: subject, Tool: runner.Version(), ToolDigest: tool, Suite: r.Manifest.Suite, Judgement: r.Judgement,
	}, folder.copies, err
}

// seal adds the page, the badge, certificate.json and the signature to a recording's files.
func (c *Certificate) seal(contents archive, key ed25519.PrivateKey) error {
	if key != nil {
		c.Signer = encodeSigner(key.Public().(ed25519.PublicKey))
	}
	c.Files = map[string]string{}
	for name, data := range contents {
		c.Files[name] = digestOf(data)
	}
	rendered, err := c.render()
	for name, data := range rendered {
		contents[name], c.Files[name] = data, digestOf(data)
	}
	if contents[statementName] = c.encode(); key != nil {
		contents[signatureName] = ed25519.Sign(key, contents[statementName])
	}
	return err
}

// copyingFS keeps what is read through it, so that the archive gets the very text
// that was judged, and no stray file that lies beside it.
type copyingFS struct {
	fs.FS
	mu     sync.Mutex
	copies archive
}

func (c *copyingFS) ReadFile(name string) ([]byte, error) {
	data, err := fs.ReadFile(c.FS, name)
	// Decoded, so that a checkout's line endings do not change the archive. The
	// recording reports text that cannot be.
	if text, undecodable := files.DecodeText(name, data); err == nil && undecodable == nil {
		c.mu.Lock()
		defer c.mu.Unlock()
		c.copies[path.Join(recordingDir, name)] = []byte(text)
	}
	return data, err
}

var executableDigest = sync.OnceValues(func() (string, error) {
	name, err := os.Executable()
	if err != nil {
		return "", err
	}
	file, err := os.Open(name)
	if err != nil {
		return "", files.Explain(name, err)
	}
	defer file.Close()
	hash := sha256.New()
	_, err = io.Copy(hash, file)
	return fmt.Sprintf("sha256:%x", hash.Sum(nil)), err
})

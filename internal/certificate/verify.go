package certificate

import (
	"bytes"
	"context"
	"crypto/ed25519"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

// Verification is what checking a certificate found.
type Verification struct {
	// Certificate is what the archive states.
	Certificate *Certificate
	// Differences name each thing that is not as stated. It holds if there is none.
	Differences []string
	// Rejudged counts the rows that ran, and to which the replay gives the stated outcome.
	Rejudged int
	// Revised describes the rows of an earlier release's certificate that are judged
	// differently today. They are no differences, unless one that passed now fails.
	Revised []string
	// Today is the judgement of this scimproof. It is set if another one issued the
	// certificate, with scenarios that have been frozen since.
	Today *Judgement
}

func (v *Verification) differs(format string, args ...any) {
	v.Differences = append(v.Differences, fmt.Sprintf(format, args...))
}

// Verify checks an archive, offline and in memory. key may be nil, and the signer
// is then unchecked. An error means that this is no certificate that it can read.
func Verify(ctx context.Context, source io.Reader, key ed25519.PublicKey) (*Verification, error) {
	contents, err := defaultLimits.unpack(source)
	if err != nil {
		return nil, err
	}
	return verify(ctx, contents, key)
}

func verify(ctx context.Context, contents archive, key ed25519.PublicKey) (*Verification, error) {
	c, err := decode(contents)
	if err != nil {
		return nil, err
	}
	v := &Verification{Certificate: c}
	v.checkDigests(contents)
	v.checkSignature(contents, key)
	if err := v.checkEvidence(ctx, contents); err != nil {
		v.differs("%v", err)
	}
	v.checkRendering(contents)
	if err := c.Check(); err != nil {
		v.differs("certify would not have written this: %v", err)
	}
	// Another reader could take a repeated or unknown key for the truth.
	if !sameTokens(contents[statementName], c.encode()) {
		v.differs("%s has keys that are unknown, repeated or out of order", statementName)
	}
	return v, ctx.Err()
}

func decode(contents archive) (*Certificate, error) {
	text, ok := contents[statementName]
	if !ok {
		return nil, fmt.Errorf("this archive is not a certificate: it has no %s at its top", statementName)
	}
	// The format is judged before the fields, which a later format may have changed.
	c := &Certificate{}
	switch err := json.Unmarshal(text, c); {
	case c.Format > format:
		return nil, files.TooNew("the certificate", c.Format, format)
	case err != nil:
		return nil, fmt.Errorf("%s cannot be read: %w", statementName, err)
	case c.Format < 1:
		return nil, fmt.Errorf("this archive is not a certificate: its %s has no \"format\" number", statementName)
	}
	return c, nil
}

func sameTokens(a, b []byte) bool {
	first, second := json.NewDecoder(bytes.NewReader(a)), json.NewDecoder(bytes.NewReader(b))
	for {
		one, err := first.Token()
		other, otherErr := second.Token()
		if one != other || err != nil || otherErr != nil {
			return errors.Is(err, io.EOF) && errors.Is(otherErr, io.EOF)
		}
	}
}

func (v *Verification) checkDigests(contents archive) {
	listed := v.Certificate.Files
	for _, name := range slices.Sorted(maps.Keys(listed)) {
		if data, ok := contents[name]; !ok {
			v.differs("%s was removed from the archive", name)
		} else if digestOf(data) != listed[name] {
			v.differs("%s was edited: its digest is not the one in %s", name, statementName)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(contents)) {
		_, isListed := listed[name]
		switch {
		case name == statementName || name == signatureName:
		case !isListed:
			v.differs("%s was added to the archive", name)
		case name != pageName && name != badgeName && !strings.HasPrefix(name, recordingDir+"/"):
			v.differs("%s is no part of a certificate", name)
		}
	}
}

func (v *Verification) checkSignature(contents archive, key ed25519.PublicKey) {
	c := v.Certificate
	signature, signed := contents[signatureName]
	signer, err := decodeSigner(c.Signer)
	switch {
	case c.Signer == "" && !signed:
		if key != nil {
			v.differs("the certificate has no signature, so it is not from the holder of the given key")
		}
	case !signed:
		v.differs("the signature %s was removed from the archive", signatureName)
	case err != nil:
		v.differs("there is a signature, and %s names no Ed25519 key as its signer", statementName)
	case !ed25519.Verify(signer, contents[statementName], signature):
		v.differs("the signature does not match: %s was changed after it was signed", statementName)
	case key != nil && !key.Equal(signer):
		v.differs("the signature is by the key %s, and not by the given key %s", c.Fingerprint(), fingerprint(encodeSigner(key)))
	}
}

func (v *Verification) checkRendering(contents archive) {
	rendered, err := v.Certificate.render()
	if err != nil {
		v.differs("%s cannot be shown as a page: %v", statementName, err)
	}
	for _, name := range slices.Sorted(maps.Keys(rendered)) {
		if !bytes.Equal(contents[name], rendered[name]) {
			v.differs("%s is not what %s renders to", name, statementName)
		}
	}
}

// checkEvidence returns an error for a difference that leaves nothing to compare.
func (v *Verification) checkEvidence(ctx context.Context, contents archive) error {
	opened, err := recording.OpenFS(contents.recording(), recordingDir)
	if err != nil {
		return err
	}
	for _, name := range slices.Sorted(maps.Keys(contents)) {
		below, recorded := strings.CutPrefix(name, recordingDir+"/")
		if recorded && below != recording.ManifestName && opened.Manifest.Cassettes[below] == "" && opened.Manifest.Inputs[below] == "" {
			v.differs("%s is no part of the recording: the manifest does not list it", name)
		}
	}
	r, err := replay(ctx, opened)
	if err != nil {
		return err
	}
	v.Differences = append(v.Differences, r.flaws...)
	v.compare(r)
	return nil
}

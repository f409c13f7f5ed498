package certificate

import (
	"bytes"
	"crypto/ed25519"
	"encoding/json"
	"maps"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

const (
	sampleFeature  = "testdata/sample.feature"
	sampleCassette = "custom/sample.yaml"
	manifestName   = recordingDir + "/" + recording.ManifestName
	brokenPatch    = "patch-does-nothing"
)

var acme = Subject{"Acme", "Acme ID", "4.2"}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func keyOf(seed byte) Key {
	private := ed25519.NewKeyFromSeed(bytes.Repeat([]byte{seed}, ed25519.SeedSize))
	return Key{private.Public().(ed25519.PublicKey), private}
}

func withFaults(names ...string) func(*config.Config) {
	return func(c *config.Config) { c.Faults = names }
}

// record runs the sample against the built-in server, and returns the recording's folder.
func record(t *testing.T, changes ...func(*config.Config)) string {
	t.Helper()
	c := config.New()
	c.Demo, c.Profiles, c.Features, c.Record = true, []string{"custom"}, sampleFeature, filepath.Join(t.TempDir(), "recording")
	for _, change := range changes {
		change(c)
	}
	if _, err := runner.Run(t.Context(), c, runner.Hooks{}); err != nil {
		t.Fatal(err)
	}
	return c.Record
}

// bundle is a certificate that a test can alter.
type bundle struct {
	*Certificate
	contents archive
}

func certify(t *testing.T, key ed25519.PrivateKey, changes ...func(*config.Config)) *bundle {
	t.Helper()
	c, packed, err := Issue(t.Context(), record(t, changes...), acme, key)
	if err != nil {
		t.Fatal(err)
	}
	return &bundle{Certificate: c, contents: must(defaultLimits.unpack(bytes.NewReader(packed)))}
}

var samples sync.Map

// sample returns a copy of the unsigned certificate of a server with these faults.
func sample(t *testing.T, faults ...string) *bundle {
	once, _ := samples.LoadOrStore(strings.Join(faults, ","), sync.OnceValue(func() *bundle { return certify(t, nil, withFaults(faults...)) }))
	return once.(func() *bundle)().clone()
}

func (b *bundle) clone() *bundle {
	return &bundle{must(decode(b.contents)), maps.Clone(b.contents)}
}

func (b *bundle) manifest() (m recording.Manifest) {
	if err := json.Unmarshal(b.contents[manifestName], &m); err != nil {
		panic(err)
	}
	return m
}

func (b *bundle) editManifest(edit func(*recording.Manifest)) {
	m := b.manifest()
	edit(&m)
	b.contents[manifestName] = must(json.Marshal(m))
}

// take puts the cassette of another recording in this one, with the digest that it has there.
func (b *bundle) take(from *bundle, as string) {
	b.contents[recordingDir+"/"+as] = from.contents[recordingDir+"/"+sampleCassette]
	b.editManifest(func(m *recording.Manifest) { m.Cassettes[as] = from.manifest().Cassettes[sampleCassette] })
}

func (b *bundle) replace(name, old, with string) {
	if !bytes.Contains(b.contents[name], []byte(old)) {
		panic(name + " lacks " + old)
	}
	b.contents[name] = bytes.ReplaceAll(b.contents[name], []byte(old), []byte(with))
}

func (b *bundle) row(id string) *Row {
	for i := range b.Results {
		if b.Results[i].ID == id {
			return &b.Results[i]
		}
	}
	panic("no row " + id)
}

// reseal makes the page, the badge and every digest match what was altered.
func (b *bundle) reseal() *bundle {
	for _, name := range []string{statementName, signatureName, pageName, badgeName} {
		delete(b.contents, name)
	}
	b.Signer = ""
	if err := b.seal(b.contents, nil); err != nil {
		panic(err)
	}
	return b
}

// reconclude also makes the counts and verdicts match the rows.
func (b *bundle) reconclude() *bundle {
	b.Judgement = b.concluded()
	return b.reseal()
}

func (b *bundle) verify(t *testing.T, key ed25519.PublicKey) *Verification {
	t.Helper()
	v, err := verify(t.Context(), b.contents, key)
	if err != nil {
		t.Fatal(err)
	}
	return v
}

func expectHolds(t *testing.T, v *Verification) {
	t.Helper()
	if len(v.Differences) > 0 {
		t.Fatalf("it does not hold:\n%s", strings.Join(v.Differences, "\n"))
	}
}

func expectDifference(t *testing.T, v *Verification, want string) {
	t.Helper()
	if got := strings.Join(v.Differences, "\n"); !strings.Contains(got, want) {
		t.Errorf("want a difference with %q, got:\n%s", want, got)
	}
}

func expectError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("want an error with %q, got %v", want, err)
	}
}

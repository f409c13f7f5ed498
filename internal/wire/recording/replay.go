package recording

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"sync/atomic"

	"github.com/dnaeon/go-vcr/v2/cassette"
	"go.yaml.in/yaml/v3"
	"golang.org/x/sync/errgroup"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// Recording is a folder that was read whole and found intact. It is replayed from
// go-vcr's cassettes without go-vcr's recorder, which goes live when a file is
// missing: nothing here can open a socket.
type Recording struct {
	Manifest Manifest
	// Inputs holds the text of each file in Manifest.Inputs.
	Inputs map[string]string
	// Traffic counts the interactions of each cassette by scenario.
	Traffic map[string]map[string]int

	byScenario map[string][]*cassette.Interaction
	replayed   atomic.Int64
}

// Open reads the recording in dir.
func Open(dir string) (*Recording, error) {
	if info, err := os.Stat(dir); err != nil {
		return nil, files.Explain(dir, err)
	} else if !info.IsDir() {
		return nil, fmt.Errorf("%s is a file; name the folder that holds %s", dir, ManifestName)
	}
	return OpenFS(os.DirFS(dir), dir)
}

// OpenFS reads a recording from any file system. label names it in errors.
func OpenFS(folder fs.FS, label string) (*Recording, error) {
	manifest, err := readManifest(folder, label)
	if err != nil {
		return nil, err
	}
	r := &Recording{Manifest: *manifest, Inputs: map[string]string{}, byScenario: map[string][]*cassette.Interaction{}}
	for name, digest := range manifest.Inputs {
		if r.Inputs[name], err = readText(folder, label, name); err != nil {
			return nil, err
		}
		if digestOfText(r.Inputs[name]) != digest {
			return nil, changed(label, name)
		}
	}
	names := slices.Sorted(maps.Keys(manifest.Cassettes))
	tapes, failures := make([][]*cassette.Interaction, len(names)), make([]error, len(names))
	var group errgroup.Group
	group.SetLimit(min(runtime.GOMAXPROCS(0), 4))
	for i, name := range names {
		group.Go(func() error {
			tapes[i], failures[i] = readCassette(folder, label, name, manifest.Cassettes[name])
			return failures[i]
		})
	}
	if group.Wait() != nil {
		return nil, cmp.Or(failures...)
	}
	r.Traffic = map[string]map[string]int{}
	for i, name := range names {
		r.Traffic[name] = map[string]int{}
		for _, interaction := range tapes[i] {
			id := interaction.Request.Headers.Get(client.ScenarioHeader)
			r.byScenario[id] = append(r.byScenario[id], interaction)
			r.Traffic[name][id]++
		}
	}
	return r, nil
}

func readText(folder fs.FS, label, name string) (string, error) {
	data, err := fs.ReadFile(folder, name)
	if errors.Is(err, fs.ErrNotExist) {
		return "", fmt.Errorf("%s is missing from the recording; restore it or record again", filepath.Join(label, name))
	} else if err != nil {
		return "", files.Explain(filepath.Join(label, name), err)
	}
	return files.DecodeText(filepath.Join(label, name), data)
}

func changed(label, name string) error {
	return fmt.Errorf("%s was edited or cut after it was recorded; restore it or record again", filepath.Join(label, name))
}

func readManifest(folder fs.FS, label string) (*Manifest, error) {
	if _, err := fs.Stat(folder, ManifestName); errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s is not a recording: it has no %s; make one with run --record", label, ManifestName)
	}
	text, err := readText(folder, label, ManifestName)
	if err != nil {
		return nil, err
	}
	path, manifest := filepath.Join(label, ManifestName), &Manifest{}
	err = json.Unmarshal([]byte(text), manifest)
	switch {
	case manifest.Format > format:
		return nil, files.TooNew(path, manifest.Format, format)
	case isCapture(text):
		return nil, fmt.Errorf("%s was recorded by the proxy and holds no scenarios; judge it with scimproof audit, or serve it with scimproof serve --replay", label)
	case err != nil:
		return nil, fmt.Errorf("%s is not a manifest: %w", path, err)
	case manifest.Format < 1 || manifest.Suite == "" || len(manifest.Profiles) == 0 || manifest.Target == "":
		return nil, fmt.Errorf("%s is not a manifest: it lacks format, suite, profiles or target", path)
	}
	return manifest, nil
}

func readCassette(folder fs.FS, label, name, digest string) ([]*cassette.Interaction, error) {
	text, err := readText(folder, label, name)
	if err != nil {
		return nil, err
	}
	tape := cassette.New(name)
	if err := yaml.Unmarshal([]byte(text), tape); err != nil {
		return nil, fmt.Errorf("%w; the cassette is damaged, so restore it or record again", files.YAMLError(filepath.Join(label, name), err))
	}
	if slices.Contains(tape.Interactions, nil) || digestOf(tape.Interactions) != digest {
		return nil, changed(label, name)
	}
	return tape.Interactions, nil
}

// Replayed counts the answers given so far.
func (r *Recording) Replayed() int { return int(r.replayed.Load()) }

// Track returns a sender that gives one scenario its recorded answers, each once
// and in the recorded order among equal requests.
func (r *Recording) Track(id string) exchange.Sender {
	tape := cassette.New(id)
	tape.Matcher = matches
	for _, interaction := range r.byScenario[id] {
		unplayed := *interaction
		tape.AddInteraction(&unplayed)
	}
	return player{r, tape}
}

type player struct {
	recording *Recording
	tape      *cassette.Cassette
}

func (p player) Send(ctx context.Context, e *exchange.Exchange) {
	request, err := asRequest(ctx, e)
	if err != nil {
		e.Fail("%v", err)
		return
	}
	interaction, err := p.tape.GetInteraction(request)
	if err != nil {
		e.Fail("the recording holds no answer to this request; record again")
		return
	}
	p.recording.replayed.Add(1)
	answer(e, interaction.Response)
}

// Conversation is the traffic of one scenario in a run's recording.
type Conversation struct {
	Scenario  string
	Exchanges []*exchange.Exchange
}

// Conversations returns each scenario's traffic, in the order of their ids.
func (r *Recording) Conversations() []Conversation {
	var all []Conversation
	for _, id := range slices.Sorted(maps.Keys(r.byScenario)) {
		conversation := Conversation{Scenario: id}
		for _, interaction := range r.byScenario[id] {
			e := &exchange.Exchange{
				Method: interaction.Method, URL: interaction.URL,
				RequestHeader: interaction.Request.Headers.Clone(), RequestBody: interaction.Request.Body,
			}
			answer(e, interaction.Response)
			conversation.Exchanges = append(conversation.Exchanges, e)
		}
		all = append(all, conversation)
	}
	return all
}

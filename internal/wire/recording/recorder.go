package recording

import (
	"context"
	"encoding/json"
	"io"
	"maps"
	"net/http"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/dnaeon/go-vcr/v2/cassette"
	vcr "github.com/dnaeon/go-vcr/v2/recorder"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/text/files"
)

// Recorder collects a run's traffic in memory until Save.
type Recorder struct {
	mu     sync.Mutex
	tracks map[string]*track
	tried  map[string]Tried
}

// track is the traffic of one scenario.
type track struct {
	cassette, digest string
	next             exchange.Sender

	mu           sync.Mutex
	interactions []*cassette.Interaction
}

// NewRecorder fails at once if dir could not take a recording later.
func NewRecorder(dir string) (*Recorder, error) {
	if err := checkReplaceable(dir); err != nil {
		return nil, err
	}
	return &Recorder{tracks: map[string]*track{}, tried: map[string]Tried{}}, nil
}

// Track returns a sender that records one scenario's requests to next.
func (r *Recorder) Track(id, digest, cassetteName string, next exchange.Sender) exchange.Sender {
	t := &track{cassette: cassetteName + ".yaml", digest: digest, next: next}
	r.mu.Lock()
	defer r.mu.Unlock()
	r.tracks[id] = t
	return t
}

type roundTripper func(*http.Request) (*http.Response, error)

func (f roundTripper) RoundTrip(request *http.Request) (*http.Response, error) { return f(request) }

// Send shows go-vcr only the redacted request; credentials are added further on.
func (t *track) Send(ctx context.Context, e *exchange.Exchange) {
	if err := t.record(ctx, e); err != nil {
		e.Fail("the request cannot be recorded: %v", err)
	}
}

func (t *track) record(ctx context.Context, e *exchange.Exchange) error {
	recorder, err := vcr.NewAsMode("", vcr.ModeRecording, roundTripper(func(request *http.Request) (*http.Response, error) {
		// go-vcr stores as much of the body as the transport reads.
		if _, err := io.Copy(io.Discard, request.Body); err != nil {
			return nil, err
		}
		t.next.Send(ctx, e)
		return asResponse(e), nil
	}))
	if err != nil {
		return err
	}
	recorder.SkipRequestLatency = true
	recorder.AddFilter(func(interaction *cassette.Interaction) error {
		// Without timings, the same traffic gives the same bytes.
		interaction.Duration, interaction.Form = 0, nil
		interaction.Request.Body, interaction.Response.Body = e.RequestBody, e.ResponseBody // one copy in memory
		if maps.EqualFunc(interaction.Request.Headers, e.RequestHeader, slices.Equal) {
			interaction.Request.Headers = e.RequestHeader
		}
		t.mu.Lock()
		defer t.mu.Unlock()
		t.interactions = append(t.interactions, interaction)
		return nil
	})
	request, err := asRequest(context.WithoutCancel(ctx), e)
	if err != nil {
		return err
	}
	response, err := recorder.RoundTrip(request)
	if err != nil {
		return err
	}
	return response.Body.Close()
}

// Save replaces dir with the recording, whole or not at all. inputs maps paths in
// the folder to the text of the user's own files, so that a replay needs no flags.
func (r *Recorder) Save(dir string, manifest Manifest, inputs map[string]string) error {
	manifest.Format, manifest.Tried = format, r.tried
	manifest.Scenarios, manifest.Cassettes, manifest.Inputs = map[string]string{}, map[string]string{}, map[string]string{}
	byCassette := map[string][]*cassette.Interaction{}
	for _, id := range slices.Sorted(maps.Keys(r.tracks)) {
		t := r.tracks[id]
		manifest.Scenarios[id] = t.digest
		if len(t.interactions) > 0 {
			byCassette[t.cassette] = append(byCassette[t.cassette], t.interactions...)
		}
	}
	return save(dir, func(staging string) error {
		for name, interactions := range byCassette {
			tape := cassette.New(filepath.Join(staging, strings.TrimSuffix(name, ".yaml")))
			tape.Interactions, manifest.Cassettes[name] = interactions, digestOf(interactions)
			if err := tape.Save(); err != nil {
				return err
			}
		}
		for name, text := range inputs {
			manifest.Inputs[name] = digestOfText(text)
			if err := files.WriteBytes(filepath.Join(staging, name), []byte(text)); err != nil {
				return err
			}
		}
		return files.Write(filepath.Join(staging, ManifestName), func(w io.Writer) error {
			encoder := json.NewEncoder(w)
			encoder.SetIndent("", "  ")
			encoder.SetEscapeHTML(false)
			return encoder.Encode(manifest)
		})
	})
}

package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/scimproof/scimproof/internal/audit"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

// watch records and judges traffic as it passes, for proxy and serve.
type watch struct {
	terminal *report.Terminal
	verbose  bool
	// live is nil if nothing is judged, and capture if nothing is recorded.
	live    *audit.Live
	capture *recording.Capture
	dir     string
	// started is closed once the capture is open, or cannot be.
	started chan struct{}
	// lost is the first reason why something was not recorded.
	lost error
}

// watched is a handler that can wait for its exchanges to end.
type watched interface {
	http.Handler
	Wait()
}

func (w *watch) judge(options audit.Options) (err error) {
	options.Found = func(found audit.Occurrence) {
		if found.First {
			w.terminal.Finding(&result.Run{CurlAuth: audit.CurlAuth}, found.Row)
		}
	}
	w.live, err = audit.NewLive(options)
	return err
}

// record checks the folder, if there is one, and writes nothing yet.
func (w *watch) record(dir string, manifest recording.CaptureManifest) (err error) {
	if w.dir, manifest.Tool = dir, runner.Version(); dir != "" {
		w.capture, err = recording.NewCapture(dir, manifest)
	}
	return err
}

// serve listens until ctx ends. ready is told where the traffic is recorded, or "".
func (w *watch) serve(ctx context.Context, address string, handler watched, ready func(origin, recordedIn string)) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	w.started = make(chan struct{})
	var startErr error
	// Nothing is written before the address is known to be free.
	err := listen(ctx, address, handler, func(origin string) {
		defer close(w.started)
		recordedIn := ""
		if w.capture != nil {
			var earlier int
			if earlier, startErr = w.capture.Start(); startErr != nil {
				stop()
				return
			}
			if recordedIn = "Recording in " + report.Printable(w.dir); earlier > 0 {
				recordedIn += ", after what it already holds"
			}
		}
		ready(origin, recordedIn)
	})
	handler.Wait()
	if w.capture != nil {
		w.lost = errors.Join(w.lost, w.capture.Close())
	}
	return cmp.Or(startErr, err)
}

func (w *watch) ended(e *traffic.Entry, horizon time.Time) {
	<-w.started
	if w.capture != nil {
		if err := w.capture.Append(&e.Captured); err != nil && w.lost == nil {
			w.lost = fmt.Errorf("exchange %d, and maybe later ones, could not be recorded: %w", e.Number, err)
			w.terminal.Notice(w.lost.Error())
		}
	}
	if e.Error != "" {
		w.terminal.Notice(fmt.Sprintf("%d  %s  no answer: %s", e.Number, e.Line(), e.Error))
	} else if w.verbose {
		w.terminal.Notice(fmt.Sprintf("%d  %s  %d", e.Number, e.Line(), e.Status))
	}
	if w.live != nil {
		w.live.Add(e, horizon)
	}
}

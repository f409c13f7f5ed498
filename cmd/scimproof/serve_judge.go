package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/spf13/cobra"

	"github.com/scimproof/scimproof/internal/audit/proxy"
	"github.com/scimproof/scimproof/internal/report/known"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

// runWatched serves while it records the traffic, judges the client, or both.
func (j *serveJob) runWatched(command *cobra.Command) (err error) {
	out := command.OutOrStdout()
	w, accepted := watch{terminal: newTerminal(out, false)}, &known.List{}
	if j.judge {
		if accepted, err = j.prepareJudge(&w); err != nil {
			return err
		}
	}
	// The port is left out, so that a start on another one can add to the folder.
	if err := w.record(j.record, recording.CaptureManifest{Target: "scimproof serve " + j.builtIn.BasePath(), Profile: j.profile.Name}); err != nil {
		return err
	}
	local := proxy.NewLocal(j.handler, j.builtIn.BasePath(), proxy.Watch{MaxBody: j.reporting.MaxBody, Ended: w.ended})
	started, target := time.Now(), ""
	err = w.serve(command.Context(), j.address, local, func(origin, recordedIn string) {
		target = origin + j.builtIn.BasePath()
		if j.greet(out, origin); recordedIn != "" {
			fmt.Fprintln(out, recordedIn)
		}
		if j.judge {
			fmt.Fprint(out, "Judging the client. Stop with Ctrl-C for the verdict.\n\n")
		}
	})
	if err != nil || !j.judge {
		return cmp.Or(err, w.lost)
	}
	outcome := w.live.Result("a client of the built-in server at " + target)
	outcome.Tool, outcome.Seconds = runner.Version(), time.Since(started).Round(time.Millisecond).Seconds()
	outcome.Date = cmp.Or(outcome.Date, started.UTC().Format(time.DateOnly))
	if j.lenient {
		outcome.Notes = append(outcome.Notes, "The server was lenient: it served wrong requests, and they count all the same.")
	}
	return cmp.Or(errors.Join(w.lost, publish(command, j.reporting, accepted, outcome)), exitFor(known.Verdict(outcome)))
}

// prepareJudge finds out before the first request that the reports would have nowhere to go.
func (j *serveJob) prepareJudge(w *watch) (*known.List, error) {
	c := j.reporting
	if err := c.Resolve(os.Getenv); err != nil {
		return nil, err
	}
	// These may have come from settings that are meant for run.
	c.Record, c.Replay, c.OpenAPI = j.record, "", ""
	options, err := optionsFor(c, j.profile)
	if err != nil {
		return nil, err
	}
	options.Side, w.verbose = result.ClientSide, c.Verbose
	if err := cmp.Or(checkOutputs(c), w.judge(options)); err != nil {
		return nil, err
	}
	return loadKnown(c)
}

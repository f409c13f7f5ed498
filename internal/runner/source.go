package runner

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/text/shell"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/recording"
	"github.com/scimproof/scimproof/internal/wire/tenant"
)

// Source is where a run's answers come from: liveSource or replaySource.
type Source interface {
	// Lacks says why a scenario cannot be answered, or returns nil.
	Lacks(Unit) *scenario.Stop
	// Try plays a scenario as [tenant.Tenant.Try] does.
	Try(ctx context.Context, unit Unit, play func(line Line, attempt int) (passed bool)) (limit string)
	// Instant reports that there is no need to wait for anything.
	Instant() bool
	// Slow reports that requests wait for a rate limit.
	Slow() bool
	// Stopped returns why the run cannot go on, or nil.
	Stopped() *client.Halt
	// Finish ends the run, and says in the result what the evidence is.
	Finish(context.Context, *result.Run)
}

// Unit is the traffic of one scenario.
type Unit struct {
	ID, Profile, Cassette string
	tenant.Need
	// Digest is a function because only recordings need it.
	Digest func() string
}

// Line carries one scenario's requests.
type Line interface {
	exchange.Sender
	// For carries the requests of another scenario that works on the same resources.
	For(Unit) exchange.Sender
}

// liveSource is a running server.
type liveSource struct {
	*tenant.Tenant
	// Recorder may be nil.
	Recorder *recording.Recorder
	BuiltIn  bool
}

// Lacks returns nil: a live server can be asked anything. A recording lists the
// scenario from now on, even if a limit keeps it from starting.
func (l liveSource) Lacks(unit Unit) *scenario.Stop {
	l.line(unit, nil)
	return nil
}

// Try records the last attempt.
func (l liveSource) Try(ctx context.Context, unit Unit, play func(Line, int) bool) string {
	var tried recording.Tried
	tried.Limit = l.Tenant.Try(ctx, unit.Need, func(scope *tenant.Scope, attempt int) bool {
		tried.Attempt = attempt
		return play(l.line(unit, scope), attempt)
	})
	if l.Recorder != nil {
		l.Recorder.Tried(unit.ID, tried)
	}
	return tried.Limit
}

func (l liveSource) line(unit Unit, scope exchange.Sender) Line {
	return newLine(unit, func(unit Unit) exchange.Sender {
		if l.Recorder == nil {
			return scope
		}
		return l.Recorder.Track(unit.ID, unit.Digest(), unit.Cassette, scope)
	})
}

type line struct {
	exchange.Sender
	carry func(Unit) exchange.Sender
}

func newLine(unit Unit, carry func(Unit) exchange.Sender) Line { return line{carry(unit), carry} }

func (l line) For(unit Unit) exchange.Sender { return l.carry(unit) }

// Instant holds for the built-in server, whose clock moves with each write.
func (l liveSource) Instant() bool { return l.BuiltIn }

// Finish sweeps the tenant, and gives the account of what the run created.
func (l liveSource) Finish(ctx context.Context, run *result.Run) {
	account := l.Close(ctx)
	run.Leftovers, run.MayExist, run.Removed = slices.Concat(account.Left, account.Deactivated), account.MayExist, len(account.Removed)
	if run.Notes = append(run.Notes, l.Notes()...); account.Journal {
		run.Notes = append(run.Notes, "To try again to remove what is left: scimproof cleanup --url "+shell.Quote(run.Target))
	}
	run.Mode, run.BuiltIn, run.Requests, run.Date = result.Live, run.BuiltIn || l.BuiltIn, l.Usage().Requests, time.Now().UTC().Format(time.DateOnly)
}

// replaySource is a recording.
type replaySource struct {
	*recording.Recording
	// SameSuite is set if the recording was made with today's scenarios.
	SameSuite bool
	// OwnFeaturesGiven is set if the user's files replace the recording's copies.
	OwnFeaturesGiven bool
}

// Lacks excuses a missing scenario only if the suite has changed since.
func (r replaySource) Lacks(unit Unit) *scenario.Stop {
	digest, recorded := r.Manifest.Scenarios[unit.ID]
	excused := !slices.Contains(r.Manifest.Profiles, unit.Profile) || (unit.Profile == suite.CustomProfile && r.OwnFeaturesGiven)
	switch {
	case digest == unit.Digest():
		return nil
	case r.SameSuite && !excused:
		return &scenario.Stop{Outcome: result.Error, Message: "the recording should hold this scenario and does not; restore it or record again"}
	case recorded:
		return scenario.Skip(result.NotRecorded, "not recorded: the scenario has changed since the recording was made")
	}
	return scenario.Skip(result.NotRecorded, "not recorded: the scenario is newer than the recording")
}

// Try plays the attempt that was recorded.
func (r replaySource) Try(_ context.Context, unit Unit, play func(Line, int) bool) string {
	tried := r.Manifest.Tried[unit.ID]
	play(newLine(unit, func(unit Unit) exchange.Sender { return r.Track(unit.ID) }), tried.Attempt)
	return tried.Limit
}

// Instant holds, since the answers are already there.
func (replaySource) Instant() bool { return true }

// Slow is false, since a replay does not wait.
func (replaySource) Slow() bool { return false }

// Stopped returns nil: a run that had to stop is not saved.
func (replaySource) Stopped() *client.Halt { return nil }

// Finish dates the result by the recording.
func (r replaySource) Finish(_ context.Context, run *result.Run) {
	run.Mode, run.BuiltIn, run.Requests, run.Date = result.Replay, run.BuiltIn || r.Manifest.BuiltIn, r.Replayed(), r.Manifest.Date
	missing := 0
	for i := range run.Results {
		if run.Results[i].Skip == result.NotRecorded {
			missing++
		}
	}
	if missing > 0 {
		run.Notes = append(run.Notes, fmt.Sprintf("The recording is from another suite (scimproof %s). Scenarios added or changed since, and so skipped: %d. Record again to judge them.", r.Manifest.Tool, missing))
	}
}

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
	"github.com/scimproof/scimproof/internal/wire/recording"
	"github.com/scimproof/scimproof/internal/wire/tenant"
)

// Source is where a run's answers come from: liveSource or replaySource.
type Source interface {
	// Lacks says why a scenario cannot be answered, or returns nil.
	Lacks(Unit) *scenario.Stop
	Open(Unit) Line
	// Instant reports that there is no need to wait for anything.
	Instant() bool
	// Refused reports that the credentials have stopped working.
	Refused() bool
	// Finish ends the run, and says in the result what the evidence is.
	Finish(context.Context, *result.Run)
}

// Unit is the traffic of one scenario.
type Unit struct {
	ID, Profile, Cassette string
	Quiet                 bool
	// Digest is a function because only recordings need it.
	Digest func() string
}

// Line carries one scenario's requests. Close removes what they created.
type Line interface {
	exchange.Sender
	// For carries the requests of another scenario that works on the same resources.
	For(Unit) exchange.Sender
	Close(context.Context)
}

// liveSource is a running server.
type liveSource struct {
	*tenant.Tenant
	// Recorder may be nil.
	Recorder *recording.Recorder
	BuiltIn  bool
}

// Lacks returns nil: a live server can be asked anything.
func (liveSource) Lacks(Unit) *scenario.Stop { return nil }

// Open starts a scenario.
func (l liveSource) Open(unit Unit) Line {
	scope := l.Scope(unit.Quiet)
	carry := func(unit Unit) exchange.Sender {
		if l.Recorder == nil {
			return scope
		}
		return l.Recorder.Track(unit.ID, unit.Digest(), unit.Cassette, scope)
	}
	return line{carry(unit), carry, scope.Close}
}

type line struct {
	exchange.Sender
	carry func(Unit) exchange.Sender
	close func(context.Context)
}

func (l line) For(unit Unit) exchange.Sender { return l.carry(unit) }

func (l line) Close(ctx context.Context) { l.close(ctx) }

// Instant holds for the built-in server, whose clock moves with each write.
func (l liveSource) Instant() bool { return l.BuiltIn }

// Finish tries once more to remove what is left.
func (l liveSource) Finish(ctx context.Context, run *result.Run) {
	run.Leftovers = l.Close(ctx)
	run.Mode, run.BuiltIn, run.Requests, run.Date = result.Live, run.BuiltIn || l.BuiltIn, l.Sent(), time.Now().UTC().Format(time.DateOnly)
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

// Open starts a scenario.
func (r replaySource) Open(unit Unit) Line {
	carry := func(unit Unit) exchange.Sender { return r.Track(unit.ID) }
	return line{carry(unit), carry, func(context.Context) {}}
}

// Instant holds, since the answers are already there.
func (replaySource) Instant() bool { return true }

// Refused is false: a run that lost its credentials is not saved.
func (replaySource) Refused() bool { return false }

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

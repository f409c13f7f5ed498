package runner

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/connect"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// Cost is what a run asks of a server that has every feature and no fault.
type Cost struct {
	// Requests includes the Writes and the clean-up. Users is how many are created in all.
	Requests, Writes, Users int
	// FewestSeats is what its largest scenario needs, and Seats the most that it ever holds.
	FewestSeats, Seats int
	// LeftOut counts the scenarios that need more than --seats allows.
	LeftOut int
	// Time is the least that it takes at its rate, and 0 without one.
	Time time.Duration

	rate   float64
	limits suite.Limits
	// exact is set if the requests are a budget, and the users unknown.
	exact bool
}

// Estimate works out the cost of the run that c describes, and sends nothing to its server.
// generated says that it is one of explore.
func Estimate(ctx context.Context, c *config.Config, generated bool) (*Cost, error) {
	if c.Replay != "" {
		return nil, errors.New("--plan is for a live run; a replay sends nothing")
	}
	l, err := newLive(c, Hooks{})
	if err != nil {
		return nil, err
	}
	return l.estimate(ctx, generated)
}

// estimate rehearses the run against the built-in server, so that the figures are counted and not guessed.
func (l *live) estimate(ctx context.Context, generated bool) (*Cost, error) {
	profile := l.plan.Suite.Base()
	base, err := client.ParseBase(l.URL)
	paced := l.Rate == 0 && len(profile.Limits.Writes) > 0 && !l.Demo && (err != nil || !base.Loopback())
	cost := &Cost{Requests: l.MaxRequests, Seats: connect.Room(l.Config, paced), rate: l.Rate, limits: profile.Limits, exact: generated}
	if !cost.exact {
		if err := l.rehearse(ctx, cost); err != nil {
			return nil, err
		}
		cost.Seats = max(min(cost.Seats, cost.Users), cost.FewestSeats)
	}
	if l.Seats > 0 {
		cost.Seats = min(cost.Seats, l.Seats)
	}
	if l.Rate > 0 {
		cost.Time = time.Duration(float64(cost.Requests) / l.Rate * float64(time.Second))
	} else if paced {
		cost.Time = profile.Limits.Writes.Time(cost.Writes)
	}
	return cost, nil
}

// rehearse runs one scenario at a time, so that the most seats held are those of the largest.
func (l *live) rehearse(ctx context.Context, cost *Cost) error {
	c := *l.Config
	c.Demo, c.Record, c.Faults, c.Parallel, c.Rate, c.Settle, c.Timeout = true, "", nil, 1, 0, 0, client.DefaultTimeout
	rehearsal := &live{Config: &c, inputs: l.inputs, plan: l.plan, rehearsal: !l.Demo}
	rehearsal.plan.Options.Settle, rehearsal.plan.Options.Fixtures = 0, nil
	run, err := rehearsal.runBuiltIn(ctx)
	if err != nil {
		return err
	} else if run.Problem != nil {
		return fmt.Errorf("the run could not be rehearsed against the built-in server: %s", run.Problem.Message)
	}
	usage := rehearsal.usage
	cost.Requests, cost.Writes, cost.Users, cost.FewestSeats = usage.Requests, usage.Writes, usage.Users, usage.Seats
	for i := range run.Results {
		if run.Results[i].Skip == result.Limited {
			cost.LeftOut++
		}
	}
	return nil
}

// String gives the figures as whole sentences, one a line.
func (c *Cost) String() string {
	lines := []string{fmt.Sprintf("The run sends about %d requests, clean-up included, and fewer to a server with fewer features.", c.Requests)}
	switch {
	case c.exact:
		lines = []string{
			fmt.Sprintf("The run sends up to %d requests (--max-requests), and those of its clean-up.", c.Requests),
			fmt.Sprintf("It holds at most %d seats at once; --seats lowers that.", c.Seats),
		}
	case c.Users == 0:
		lines = append(lines, "It needs no seats.")
	default:
		lines = append(lines, fmt.Sprintf("It needs %s, and holds at most %d at once; --seats lowers that. It creates %s in all.", counted(c.FewestSeats, "free seat"), c.Seats, counted(c.Users, "user")))
		if c.LeftOut > 0 {
			lines = append(lines, fmt.Sprintf("--seats %d leaves out %s, so the verdict is partial at best.", c.Seats, counted(c.LeftOut, "scenario")))
		}
		if c.limits.UserCost != "" {
			lines = append(lines, fmt.Sprintf("That makes %d %s.", c.Users, strings.TrimSuffix(c.limits.UserCost, ".")))
		}
		if c.limits.UsersPerDay > 0 && c.Users > c.limits.UsersPerDay {
			lines = append(lines, fmt.Sprintf("The server may allow only %d a day; --quick needs far fewer.", c.limits.UsersPerDay))
		}
	}
	switch {
	case c.rate > 0:
		lines = append(lines, fmt.Sprintf("At %s it takes about %s.", rateInWords(c.rate), timeInWords(c.Time)))
	case c.Time > 0:
		lines = append(lines, fmt.Sprintf("Its %d writes keep to the server's documented limits, so it takes at least %s; --rate replaces them.", c.Writes, timeInWords(c.Time)))
	default:
		lines = append(lines, fmt.Sprintf("No --rate is given; at 100 requests a minute it would take about %s.", timeInWords(time.Duration(c.Requests)*time.Minute/100)))
	}
	return strings.Join(lines, "\n")
}

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

func rateInWords(perSecond float64) string {
	count, unit := perSecond*3600, "an hour"
	if whole := func(n float64) bool { return math.Abs(n-math.Round(n)) < 1e-6 }; whole(perSecond) {
		count, unit = perSecond, "a second"
	} else if whole(perSecond * 60) {
		count, unit = perSecond*60, "a minute"
	}
	return fmt.Sprintf("%.6g requests %s", count, unit)
}

func timeInWords(d time.Duration) string {
	switch {
	case d < 2*time.Minute:
		return fmt.Sprintf("%.0f seconds", max(d.Seconds(), 2))
	case d < 10*time.Minute:
		return fmt.Sprintf("%.1f minutes", d.Minutes())
	case d < 2*time.Hour:
		return fmt.Sprintf("%.0f minutes", d.Minutes())
	}
	return fmt.Sprintf("%.1f hours", d.Hours())
}

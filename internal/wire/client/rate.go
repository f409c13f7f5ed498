package client

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
)

// Rate is so many requests in a span of time. The zero value is no limit.
type Rate struct {
	Count float64
	Per   time.Duration
}

var rateUnits = map[string]time.Duration{
	"s": time.Second, "sec": time.Second, "second": time.Second,
	"m": time.Minute, "min": time.Minute, "minute": time.Minute,
	"h": time.Hour, "hr": time.Hour, "hour": time.Hour,
}

// ParseRate reads 5, 100/m, 1000/h or 30/10s. A bare number is a second's.
func ParseRate(text string) (Rate, error) {
	number, unit, hasUnit := strings.Cut(strings.ToLower(strings.ReplaceAll(text, " ", "")), "/")
	count, err := strconv.ParseFloat(number, 64)
	per, known := rateUnits[unit]
	if !hasUnit {
		per = time.Second
	} else if !known {
		per, _ = time.ParseDuration(unit)
	}
	// Less than one request a day is a slip, and would overflow.
	if err != nil || per <= 0 || !(count >= 0) || math.IsInf(count, 0) || (count > 0 && per.Hours()/count > 24) {
		return Rate{}, fmt.Errorf("expected a rate such as 5 (a second), 100/m or 1000/h, found %q", text)
	}
	return Rate{count, per}, nil
}

// UnmarshalText lets a profile state a rate.
func (r *Rate) UnmarshalText(text []byte) (err error) {
	*r, err = ParseRate(string(text))
	return err
}

// PerSecond is the rate's average.
func (r Rate) PerSecond() float64 {
	if r.Per == 0 {
		return 0
	}
	return r.Count / r.Per.Seconds()
}

// Windows lets no span of time hold more requests than one of its rates allows.
type Windows []Rate

// next returns when another request may follow those that were made at these times.
func (w Windows) next(made []time.Time) (due time.Time) {
	for _, rate := range w {
		if i := len(made) - max(int(rate.Count), 1); i >= 0 && made[i].Add(rate.Per).After(due) {
			due = made[i].Add(rate.Per)
		}
	}
	return due
}

// Time is how long so many requests take at least.
func (w Windows) Time(requests int) time.Duration {
	start := time.Now()
	made := []time.Time{start}
	for len(w) > 0 && len(made) < requests {
		due := w.next(made)
		if last := made[len(made)-1]; due.Before(last) {
			due = last
		}
		made = append(made, due)
	}
	return made[len(made)-1].Sub(start)
}

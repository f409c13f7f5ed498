package config

import (
	"strconv"

	"github.com/spf13/pflag"

	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/tenant"
)

func (c *Config) bindLimits(f *pflag.FlagSet) {
	f.BoolVar(&c.Plan, "plan", false, "say how many requests and seats the run needs, and how long it takes, and send nothing")
	f.IntVar(&c.Seats, "seats", 0, "never hold more than `N` users at once")
	f.Var(&rateFlag{perSecond: &c.Rate}, "rate", "send at most `RATE` requests: 5 (a second), 100/m or 1000/h")
	f.IntVar(&c.MaxLeft, "max-left", tenant.DefaultMaxLeft, "stop once `N` resources could not be removed")
}

// rateFlag keeps the user's own words, for the rerun line.
type rateFlag struct {
	perSecond *float64
	text      string
}

func (r *rateFlag) Set(text string) error {
	rate, err := client.ParseRate(text)
	if err == nil {
		*r.perSecond, r.text = rate.PerSecond(), text
	}
	return err
}

func (r *rateFlag) String() string {
	if r.text == "" {
		return strconv.FormatFloat(*r.perSecond, 'g', -1, 64)
	}
	return r.text
}

func (*rateFlag) Type() string { return "rate" }

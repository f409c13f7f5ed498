package runner

import (
	"context"
	"maps"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/loopback"
)

// runBuiltIn is the one place where the judge meets the built-in server.
func (l *live) runBuiltIn(ctx context.Context) (*result.Run, error) {
	profile, options := l.plan.Suite.Base(), &l.plan.Options
	builtIn, err := builtin.New(builtin.Options{Profile: profile.Name, Faults: l.Faults, Deterministic: true, Seed: options.Seed})
	if err != nil {
		return nil, err
	}
	if l.plan.Base, err = client.ParseBase(loopback.URL(builtIn.BasePath())); err != nil {
		return nil, err
	}
	settings, tokens := map[string]string{}, maps.Clone(profile.Demo.Tokens)
	maps.Copy(settings, options.Settings)
	maps.Copy(settings, profile.Demo.Settings)
	if l.rehearsal {
		// It takes only the scenarios that the real run has the settings for.
		maps.DeleteFunc(settings, func(name, _ string) bool { return options.Settings[name] == "" })
		maps.DeleteFunc(tokens, func(name, _ string) bool { return !l.HasToken(name) })
	} else {
		options.OptIns = append(options.OptIns, profile.Demo.OptIns...)
	}
	options.Settings = settings
	return l.run(ctx, client.Options{
		Transport: loopback.Serve(builtIn), Auth: client.Auth{Token: server.DefaultToken, Tokens: tokens},
		Rate: l.Rate, Timeout: l.Timeout, MaxWait: l.MaxWait, MaxBody: l.MaxBody,
	}, "")
}

package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/internal/server/github"
)

func serveCommand() *cobra.Command {
	var options builtin.Options
	var address string
	command := &cobra.Command{
		Use:   "serve",
		Short: "Run the built-in SCIM server",
		Long:  "Run the built-in SCIM server. It keeps its data in memory, and stops at Ctrl-C.",
		Example: `  scimproof serve
  scimproof serve --listen 127.0.0.1:9000 --fault no-location-header
  scimproof serve --profile github-emu --user-limit 5 --limit-window 10s`,
		Args: noArguments,
		RunE: func(command *cobra.Command, _ []string) error {
			options.Token = cmp.Or(options.Token, os.Getenv("SCIMPROOF_TOKEN"), server.DefaultToken)
			if _, err := suite.FindProfile(options.Profile); err != nil {
				return err
			}
			if err := checkLimits(options); err != nil {
				return err
			}
			builtIn, err := builtin.New(options)
			if err != nil {
				return err
			}
			return listen(command.Context(), address, builtIn, func(origin string) {
				token := "the one that you gave"
				if options.Token == server.DefaultToken {
					token = server.DefaultToken
				}
				fmt.Fprintf(command.OutOrStdout(), "Serving %s at %s%s\nBearer token: %s\n", options.Profile, origin, builtIn.BasePath(), token)
				if options.Token != server.DefaultToken {
					token = "YOURS"
				}
				for _, line := range github.Guide(builtIn, token) {
					fmt.Fprintln(command.OutOrStdout(), line)
				}
			})
		},
	}
	flags := command.Flags()
	flags.StringVar(&address, "listen", "127.0.0.1:8080", "listen on `ADDR`; port 0 picks a free one")
	flags.StringVar(&options.Token, "token", "", "accept the bearer token `T` (default SCIMPROOF_TOKEN, or "+server.DefaultToken+")")
	flags.StringVar(&options.Profile, "profile", suite.DefaultProfile, "behave as the profile `P` describes")
	flags.StringSliceVar(&options.Faults, "fault", nil, "misbehave in the way called `NAME`; see scimproof list faults")
	limitFlags(command, &options.Limits)
	completeProfiles(command)
	return withReplay(command, &address)
}

func limitFlags(command *cobra.Command, limits *github.Limits) {
	flags := command.Flags()
	flags.IntVar(&limits.Users, "user-limit", 0, "GitHub: answer 429 beyond `N` new users in a window; -1 for no limit (default 1000 on github-emu)")
	flags.IntVar(&limits.Members, "member-limit", 0, "GitHub: the same for `N` new members of one group (default 1000 on github-emu)")
	flags.IntVar(&limits.Requests, "request-limit", 0, "GitHub: the same for `N` requests")
	flags.IntVar(&limits.AuditQueries, "audit-log-limit", 0, "GitHub: the same for `N` audit log queries (default 1750)")
	flags.IntVar(&limits.Invitations, "invitation-limit", 0, "GitHub: the same for `N` new users in a day")
	flags.IntVar(&limits.Seats, "seat-limit", 0, "GitHub: answer 403 to a new user while there are `N`")
	flags.BoolVar(&limits.Secondary, "secondary-limit", false, "GitHub: answer 403, without Retry-After, beyond 80 writes a minute or 500 an hour")
	flags.BoolVar(&limits.AnonymousSpent, "anonymous-quota-spent", false, "GitHub: answer 403 to a request without a valid token, as on a shared address")
	flags.DurationVar(&limits.Window, "limit-window", 0, "GitHub: let `D` stand for an hour in every limit (default 1h)")
}

func checkLimits(options builtin.Options) error {
	if options.Limits != (github.Limits{}) && !strings.HasPrefix(options.Profile, "github-") {
		return fmt.Errorf("the profile %s has no rate limits; they are for the GitHub profiles, such as --profile github-emu", options.Profile)
	}
	if options.Limits.Window < 0 {
		return errors.New("--limit-window must be a positive time, such as 10s")
	}
	return nil
}

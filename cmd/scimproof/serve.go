package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/scimproof/scimproof/internal/audit/conduct"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/awkward"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/internal/server/github"
	"github.com/scimproof/scimproof/internal/server/lenient"
)

// serveJob is one use of the serve command.
type serveJob struct {
	options         builtin.Options
	address, record string
	judge, lenient  bool
	awkward         []string
	// reporting holds the settings of --judge.
	reporting *config.Config

	profile *suite.Profile
	builtIn *server.Server
	handler http.Handler
}

// judgeFlags mean nothing without --judge.
var judgeFlags = []string{"out", "known", "write-known", "strict", "verbose", "config"}

func serveCommand() *cobra.Command {
	job := serveJob{reporting: config.New()}
	command := &cobra.Command{
		Use:   "serve",
		Short: "Run the built-in SCIM server, and judge a client that uses it",
		Long: `Run the built-in SCIM server. It keeps its data in memory, and stops at Ctrl-C or SIGTERM.

With --judge it tests a client: it prints each of the client's mistakes as it happens, and
when it stops, it writes the same reports as run.

Exit codes of --judge: 0 conformant or partial, 1 nonconformant, 2 bad usage, 3 inconclusive.`,
		Example: `  scimproof serve
  scimproof serve --judge --lenient
  scimproof serve --judge --awkward short-pages,rate-limit --record recordings/client
  scimproof serve --listen 127.0.0.1:9000 --fault no-location-header
  scimproof serve --profile github-emu --user-limit 5 --limit-window 10s`,
		Args: noArguments,
		RunE: func(command *cobra.Command, _ []string) error { return job.run(command) },
	}
	flags := command.Flags()
	flags.StringVar(&job.address, "listen", "127.0.0.1:8080", "listen on `ADDR`; port 0 picks a free one")
	flags.StringVar(&job.options.Token, "token", "", "accept the bearer token `T` (default SCIMPROOF_TOKEN, or "+server.DefaultToken+")")
	flags.StringVar(&job.options.Profile, "profile", suite.DefaultProfile, "behave as the profile `P` describes")
	flags.StringSliceVar(&job.options.Faults, "fault", nil, "misbehave in the way called `NAME`; see scimproof list faults")
	flags.StringSliceVar(&job.awkward, "awkward", nil, "be lawful but hard on a client in the way called `NAME`; see scimproof list awkward")
	flags.BoolVar(&job.lenient, "lenient", false, "serve a wrong request as a forgiving server would; --judge still reports it")
	flags.StringVar(&job.record, "record", "", "keep the traffic in `DIR`, for audit and serve --replay")
	flags.BoolVar(&job.judge, "judge", false, "judge the client, and write reports at the end")
	job.reporting.AddFlags(flags, judgeFlags...)
	command.Flag("verbose").Usage = "print every exchange, and at the end every rule"
	limitFlags(command, &job.options.Limits)
	return withReplay(command, &job.address)
}

func (j *serveJob) run(command *cobra.Command) (err error) {
	for _, name := range judgeFlags {
		if command.Flags().Changed(name) && !j.judge {
			return fmt.Errorf("--%s is for the reports on a client; add --judge", name)
		}
	}
	if command.Flags().Changed("record") && strings.TrimSpace(j.record) == "" {
		return errors.New("--record is empty; give it a value or leave it out")
	}
	if j.profile, err = suite.FindProfile(j.options.Profile); err != nil {
		return err
	}
	if err := cmp.Or(checkLimits(j.options), j.build()); err != nil {
		return err
	}
	if j.judge || j.record != "" {
		return j.runWatched(command)
	}
	return listen(command.Context(), j.address, j.handler, func(origin string) { j.greet(command.OutOrStdout(), origin) })
}

func (j *serveJob) build() (err error) {
	j.options.Token = cmp.Or(j.options.Token, os.Getenv("SCIMPROOF_TOKEN"), server.DefaultToken)
	for i, name := range j.awkward {
		j.awkward[i] = strings.TrimSpace(name)
	}
	if j.options.Changes, err = awkward.Changes(j.awkward); err != nil {
		return err
	}
	trials := slices.Clone(j.awkward)
	if j.judge {
		if trials = append(trials, conduct.Judged); len(j.options.Faults) == 0 {
			trials = append(trials, conduct.Reference)
		}
	}
	if len(trials) > 0 {
		j.options.Changes = append(j.options.Changes, awkward.Announce(trials))
	}
	if j.lenient {
		j.options.Changes = append(j.options.Changes, lenient.Change())
	}
	if j.builtIn, err = builtin.New(j.options); err != nil {
		return err
	}
	if j.handler = j.builtIn; j.lenient {
		j.handler = lenient.Handler(j.builtIn)
	}
	// A client that syncs would take the user behind /Me for a stray, and delete it.
	if j.judge {
		for _, owner := range j.builtIn.Store.ByID {
			j.builtIn.Store.Drop(owner)
		}
	}
	return nil
}

func (j *serveJob) greet(out io.Writer, origin string) {
	token, inCommands := "the one that you gave", "YOURS"
	if j.options.Token == server.DefaultToken {
		token, inCommands = server.DefaultToken, server.DefaultToken
	}
	lines := []string{fmt.Sprintf("Serving %s at %s%s", j.options.Profile, origin, j.builtIn.BasePath()), "Bearer token: " + token}
	if subject := j.builtIn.Dialect.Subject; subject != nil && !j.judge {
		lines = append(lines, fmt.Sprintf("It starts with one user, %s, who is /Me. With --judge it starts empty.", subject["userName"]))
	}
	for _, way := range awkward.All() {
		if slices.Contains(j.awkward, way.Name) {
			lines = append(lines, way.Name+": "+way.Description)
		}
	}
	fmt.Fprintln(out, strings.Join(append(lines, github.Guide(j.builtIn, inCommands)...), "\n"))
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

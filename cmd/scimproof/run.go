package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/report/known"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/text/files"
)

func runCommand() *cobra.Command {
	c := config.New()
	command := &cobra.Command{
		Use:   "run (--url URL | --replay DIR | --demo)",
		Short: "Judge a server, a recording or the built-in server",
		Long: `Judge a live server, a recording or the built-in server, and write results.json,
junit.xml, report.html and summary.md.

The bearer token comes from SCIMPROOF_TOKEN or --token-file. Each flag can also be a
variable (SCIMPROOF_URL) or a key in scimproof.yaml (url).

Exit codes: 0 conformant or partial, 1 nonconformant, 2 bad usage or input, 3 inconclusive.`,
		Example: `  scimproof run --demo
  scimproof run --url http://localhost:8080/scim/v2 --record cassettes/local
  scimproof run --replay cassettes/local --only 'rfc.patch.*'
  scimproof run --url https://staging.example.com/scim/v2 --allow-writes --profile rfc,entra,okta`,
		Args: noArguments,
		RunE: func(command *cobra.Command, _ []string) error { return judge(command, c, runner.Run) },
	}
	c.AddFlags(command.Flags())
	return command
}

func noArguments(command *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	return fmt.Errorf("%s takes flags only, and got %q; put a pattern in quotes, and see %[1]s --help", command.CommandPath(), args[0])
}

func profileNames() []string {
	profiles, _ := suite.Profiles() // an error shows as soon as one is used
	var names []string
	for _, profile := range profiles {
		names = append(names, profile.Name)
	}
	return names
}

// judge is the body of run and explore, which differ in do.
func judge(command *cobra.Command, c *config.Config, do func(context.Context, *config.Config, runner.Hooks) (*result.Run, error)) error {
	if err := c.Resolve(os.Getenv); err != nil {
		return err
	}
	if c.Plan {
		return plan(command, c)
	}
	accepted, err := loadKnown(c)
	if err != nil {
		return err
	}
	if err := checkOutputs(c); err != nil {
		return err
	}
	progress := newTerminal(command.ErrOrStderr(), false)
	for _, notice := range c.MistypedVariables(os.Environ()) {
		progress.Notice(notice)
	}
	defer context.AfterFunc(command.Context(), func() {
		progress.Notice("interrupted: removing what the run created; interrupt again to leave that to scimproof cleanup")
	})()
	outcome, err := do(command.Context(), c, runner.Hooks{Notice: progress.Notice, Progress: progress.Progress, Lasting: lasting(command.Context())})
	if outcome == nil {
		return err
	}
	if err := errors.Join(err, publish(command, c, accepted, outcome)); err != nil {
		return err
	}
	return exitFor(known.Verdict(outcome))
}

func plan(command *cobra.Command, c *config.Config) error {
	cost, err := runner.Estimate(command.Context(), c, command.Name() == "explore")
	if err == nil {
		fmt.Fprintf(command.OutOrStdout(), "%s\nNothing was sent.\n", cost)
	}
	return err
}

// checkOutputs finds out before the run that its results would have nowhere to go.
func checkOutputs(c *config.Config) error {
	for _, dir := range []string{c.Record, c.Replay} {
		if dir != "" && files.Within(dir, c.Out) {
			return fmt.Errorf("--out %s lies in the recording %s, which must hold nothing else; name another folder", c.Out, dir)
		}
	}
	if c.WriteKnown != "" {
		if err := known.CheckWritable(c.WriteKnown); err != nil {
			return fmt.Errorf("--write-known: %w", err)
		}
	}
	if err := report.CheckWritable(c.Out); err != nil {
		return fmt.Errorf("--out: %w", err)
	}
	return nil
}

func loadKnown(c *config.Config) (*known.List, error) {
	if c.Known == "" {
		return &known.List{}, nil
	}
	return known.Load(c.Known)
}

// publish marks the known findings, writes the reports and prints the summary.
func publish(command *cobra.Command, c *config.Config, accepted *known.List, outcome *result.Run) error {
	accepted.Apply(outcome, profileNames()...)
	var listErr error
	if c.WriteKnown != "" && outcome.Problem == nil {
		listErr = known.Write(c.WriteKnown, outcome)
	}
	err := report.WriteAll(c.Out, outcome)
	terminal := newTerminal(command.OutOrStdout(), c.Verbose)
	if err == nil {
		terminal.WithReports(c.Out)
	}
	terminal.Summary(outcome)
	return errors.Join(listErr, err)
}

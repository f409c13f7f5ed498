package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/connect"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/tenant"
)

func cleanupCommand() *cobra.Command {
	c := config.New()
	command := &cobra.Command{
		Use:   "cleanup --url URL",
		Short: "Remove what a killed run left on a server",
		Long: `Remove what a killed run left on a server. Each create is noted in a journal on this
machine before it is sent; cleanup removes what the journals list, after a read has
shown it to be the run's own. Do not use it while a run against that server is under way.

Exit codes: 0 nothing is left, 1 something could not be removed, 2 bad usage or input.`,
		Example: "  scimproof cleanup --url http://localhost:8080/scim/v2",
		Args:    noArguments,
		RunE:    func(command *cobra.Command, _ []string) error { return cleanup(command, c) },
	}
	c.AddFlags(command.Flags(), append([]string{"allow-writes"}, config.Connection...)...)
	// Asking for a clean-up is consent enough, but a script may share its flags with run.
	command.Flag("allow-writes").Hidden = true
	return command
}

func cleanup(command *cobra.Command, c *config.Config) error {
	if err := c.Resolve(os.Getenv); err != nil {
		return err
	}
	if c.URL == "" {
		return errors.New("give --url, as it was given to the run")
	}
	server, err := connect.Locate(c, connect.Access{}, nil)
	if err != nil {
		return err
	}
	base := server.Base
	server.Network.Notice = newTerminal(command.ErrOrStderr(), false).Notice
	swept, err := tenant.Sweep(command.Context(), base, client.NewNetwork(base, server.Network), c.StateDir)
	out := command.OutOrStdout()
	for _, line := range swept.Removed {
		fmt.Fprintln(out, "removed ", report.Printable(line))
	}
	for _, line := range swept.Leftovers {
		fmt.Fprintln(out, "left    ", report.Printable(line))
	}
	switch {
	case err != nil:
		return err
	case len(swept.Leftovers) > 0:
		fmt.Fprintf(out, "Removed %d; %d could not be removed and stay in the journal.\n", len(swept.Removed), len(swept.Leftovers))
		return exitFindings
	case len(swept.Removed) == 0:
		fmt.Fprintf(out, "Nothing to remove: no journal in %s lists anything on %s.\n", report.Printable(c.StateDir), report.Printable(base.String()))
	default:
		fmt.Fprintf(out, "Removed %d; nothing is left.\n", len(swept.Removed))
	}
	return nil
}

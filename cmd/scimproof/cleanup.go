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
	server.Network.Lasting = lasting(command.Context())
	account, err := tenant.CleanUp(command.Context(), base, client.NewNetwork(base, server.Network), c.StateDir)
	out := command.OutOrStdout()
	for _, part := range []struct {
		label string
		lines []string
	}{{"removed  ", account.Removed}, {"inactive ", account.Deactivated}, {"may exist", account.MayExist}, {"left     ", account.Left}} {
		for _, line := range part.lines {
			fmt.Fprintln(out, part.label, report.Printable(line))
		}
	}
	switch {
	case err != nil:
		return err
	case len(account.Left)+len(account.MayExist) > 0:
		fmt.Fprintf(out, "Removed %d; %d could not be removed and %d may exist. They stay in the journal.\n", len(account.Removed), len(account.Left), len(account.MayExist))
		return exitFindings
	case len(account.Deactivated) > 0:
		fmt.Fprintf(out, "Removed %d; the server only deactivated %d, which SCIM cannot remove.\n", len(account.Removed), len(account.Deactivated))
	case len(account.Removed) == 0:
		fmt.Fprintf(out, "Nothing to remove: no journal in %s lists anything that is on %s.\n", report.Printable(c.StateDir), report.Printable(base.String()))
	default:
		fmt.Fprintf(out, "Removed %d; nothing is left.\n", len(account.Removed))
	}
	return nil
}

// Command scimproof tells whether a SCIM implementation works, shows why not, and
// leaves evidence that anyone can judge again offline.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/scimproof/scimproof/cmd/scimproof/internal/early"
	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
)

// exitCode is the error of a command that has already said what it found. Any
// other error is bad usage or input.
type exitCode int

const (
	exitFindings     exitCode = 1
	exitUsage        exitCode = 2
	exitInconclusive exitCode = 3
)

func (c exitCode) Error() string { return fmt.Sprintf("exit code %d", int(c)) }

// exitFor returns nil for the verdicts that exit with 0.
func exitFor(verdict result.Verdict) error {
	switch verdict {
	case result.Conformant, result.Partial:
		return nil
	case result.Nonconformant:
		return exitFindings
	}
	return exitInconclusive
}

func init() { early.RestorePath() }

func main() {
	os.Exit(execute(handleSignals(), os.Args[1:], os.Stdout, os.Stderr))
}

func execute(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	root := rootCommand()
	root.SetArgs(args)
	root.SetOut(stdout)
	root.SetErr(stderr)
	err := root.ExecuteContext(ctx)
	if code, ok := errors.AsType[exitCode](err); ok || err == nil {
		return int(code)
	}
	prefix := "scimproof: "
	for line := range strings.SplitSeq(strings.TrimSpace(err.Error()), "\n") {
		fmt.Fprintln(stderr, prefix+report.Printable(strings.ReplaceAll(line, "\t", "  ")))
		prefix = ""
	}
	return int(exitUsage)
}

func rootCommand() *cobra.Command {
	cobra.EnableCommandSorting = false
	root := &cobra.Command{
		Use:   "scimproof",
		Short: "Test a SCIM implementation, and keep evidence that anyone can judge again",
		Example: `  scimproof run --demo
  SCIMPROOF_TOKEN=… scimproof run --url http://localhost:8080/scim/v2 --profile rfc,entra,okta`,
		Version:       runner.Version(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetFlagErrorFunc(func(command *cobra.Command, err error) error {
		return fmt.Errorf("%w; %ssee %s --help", err, suggestFlag(command, err), command.CommandPath())
	})
	root.AddCommand(runCommand())
	root.AddCommand(exploreCommand())
	root.AddCommand(explainCommand())
	root.AddCommand(serveCommand())
	root.AddCommand(listCommand())
	root.AddCommand(diffCommand())
	root.AddCommand(certifyCommand())
	root.AddCommand(verifyCommand())
	root.AddCommand(auditCommand())
	root.AddCommand(proxyCommand())
	root.AddCommand(cleanupCommand())
	completeFlags(root)
	return root
}

// newTerminal uses colour and a progress line only for a person at a terminal.
func newTerminal(w io.Writer, verbose bool) *report.Terminal {
	options := report.TerminalOptions{Verbose: verbose}
	options.Width, _ = strconv.Atoi(os.Getenv("COLUMNS"))
	if file, ok := w.(*os.File); ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb" {
		options.Interactive, options.Color = true, os.Getenv("NO_COLOR") == ""
		if columns, _, err := term.GetSize(int(file.Fd())); err == nil && columns > 0 {
			options.Width = columns
		}
	}
	return report.NewTerminal(w, options)
}

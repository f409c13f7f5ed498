package main

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/runner/inventory"
	"github.com/scimproof/scimproof/internal/text/spelling"
)

func listCommand() *cobra.Command {
	var asJSON bool
	var scope inventory.Scope
	command := &cobra.Command{
		Use:   "list " + strings.Join(inventory.Topics, "|"),
		Short: "List the scenarios, steps, profiles, faults, requirements, rules or awkward servers",
		Example: `  scimproof list scenarios --profile entra
  scimproof list requirements --only '7644-3.5.2*' --json`,
		ValidArgs: inventory.Topics,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 1 {
				return fmt.Errorf("name one thing to list: %s", strings.Join(inventory.Topics, ", "))
			}
			if !slices.Contains(inventory.Topics, args[0]) {
				return fmt.Errorf("there is no list of %q%s", args[0], spelling.Suggest(args[0], inventory.Topics))
			}
			return nil
		},
		RunE: func(command *cobra.Command, args []string) error {
			listing, err := inventory.List(args[0], scope)
			if err != nil {
				return err
			}
			for _, notice := range listing.Notices {
				newTerminal(command.ErrOrStderr(), false).Notice(notice)
			}
			return printListing(command.OutOrStdout(), listing, asJSON)
		},
	}
	flags := command.Flags()
	flags.BoolVar(&asJSON, "json", false, "print a JSON array")
	flags.StringSliceVar(&scope.Profiles, "profile", nil, "only the scenarios of these profiles, as `a,b`")
	flags.StringSliceVar(&scope.Selection.Only, "only", nil, "only what matches a `PATTERN`, by its own id or by a scenario's")
	flags.StringSliceVar(&scope.Selection.Skip, "skip", nil, "not what matches a `PATTERN`")
	flags.StringVar(&scope.Selection.Tags, "tags", "", "only the scenarios that a tag `EXPR` selects")
	flags.StringVar(&scope.Features, "features", "", "check and list your own scenarios in `DIR`")
	return command
}

func printListing(w io.Writer, listing inventory.Listing, asJSON bool) error {
	if asJSON {
		encoder := json.NewEncoder(w)
		encoder.SetIndent("", "  ")
		encoder.SetEscapeHTML(false)
		return encoder.Encode(listing.Items)
	}
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, row := range listing.Rows {
		for i := range row {
			row[i] = report.Printable(row[i])
		}
		fmt.Fprintln(table, strings.Join(row, "\t"))
	}
	if listing.Total != "" {
		fmt.Fprintf(table, "\n%s\n", listing.Total)
	}
	_ = table.Flush() // the reader may be head, which has seen enough
	return nil
}

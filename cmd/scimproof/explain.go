package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/scimproof/scimproof/internal/report/cause"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/explain"
)

func explainCommand() *cobra.Command {
	var out, ownFeatures string
	index := func(command *cobra.Command) (*explain.Index, error) {
		run, err := result.Load(out)
		if err == nil {
			cause.Assign(run) // an earlier release stored no causes
		} else if command.Flags().Changed("out") {
			return nil, err
		}
		return explain.NewIndex(ownFeatures, run)
	}
	command := &cobra.Command{
		Use:   "explain ID",
		Short: "Show what a row asks for and why, and what a run saw",
		Long: `Show a scenario or rule: its text, the requirement, its source, who is hurt if it is
broken, and a right answer. If --out holds a run, also what happened there, with a curl line.
Nothing is sent anywhere.`,
		Example: `  scimproof explain rfc.patch.remove-one-member
  scimproof explain rfc.response.location-header.missing --out reports/staging`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 1 || args[0] == "" {
				return errors.New("explain takes one id, such as rfc.patch.remove-one-member; scimproof list scenarios shows them")
			}
			return nil
		},
		ValidArgsFunction: func(command *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
			known, err := index(command)
			if err != nil || len(args) > 0 {
				return nil, cobra.ShellCompDirectiveNoFileComp
			}
			return completions(known.Titles(), typed)
		},
		RunE: func(command *cobra.Command, args []string) error {
			known, err := index(command)
			if err != nil {
				return err
			}
			explanation, err := known.Explain(command.Context(), args[0])
			if err != nil {
				return err
			}
			if len(explanation.Happened) == 0 && !command.Flags().Changed("out") {
				explanation.Run = nil // nobody asked about the run that happens to lie there
			}
			newTerminal(command.OutOrStdout(), true).Explain(explanation)
			return nil
		},
	}
	command.Flags().StringVar(&out, "out", "reports/latest", "read the run whose reports are in `DIR`")
	command.Flags().StringVar(&ownFeatures, "features", "", "also know your own scenarios in `DIR`")
	return command
}

package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/report/diff"
	"github.com/scimproof/scimproof/internal/report/result"
)

func diffCommand() *cobra.Command {
	var out string
	var verbose bool
	command := &cobra.Command{
		Use:   "diff OLD NEW",
		Short: "Show what became better and worse between two runs",
		Long: `Compare two results.json files, or their folders: regressions, lost coverage, fixes and
new scenarios. A scenario that passed and is no longer judged counts as a regression.

Exit codes: 0 no regression, 1 a regression, 2 bad usage or input, 3 no regression, but
NEW could not judge everything.`,
		Example: "  scimproof diff reports/main reports/latest --out reports/diff",
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 2 {
				return errors.New("diff takes OLD and NEW: two results.json files, or their folders")
			}
			return nil
		},
		RunE: func(command *cobra.Command, args []string) error {
			comparison, err := compareRuns(args[0], args[1])
			if err != nil {
				return err
			}
			if out != "" {
				if err := writeComparison(out, comparison); err != nil {
					return err
				}
			}
			newTerminal(command.OutOrStdout(), verbose).Diff(comparison)
			switch {
			case comparison.Regressed():
				return exitFindings
			case comparison.Inconclusive():
				return exitInconclusive
			}
			return nil
		},
	}
	command.Flags().StringVar(&out, "out", "", "write junit.xml and summary.md into `DIR`")
	command.Flags().BoolVarP(&verbose, "verbose", "v", false, "give every changed scenario a line of its own")
	return command
}

func compareRuns(oldPath, newPath string) (*diff.Comparison, error) {
	oldRun, oldErr := result.Load(oldPath)
	newRun, newErr := result.Load(newPath)
	if err := errors.Join(oldErr, newErr); err != nil {
		return nil, err
	}
	return diff.Compare(oldRun, newRun), nil
}

func writeComparison(dir string, comparison *diff.Comparison) error {
	if _, err := os.Stat(filepath.Join(dir, result.FileName)); err == nil {
		return fmt.Errorf("--out %s holds the reports of a run, which this would overwrite; name another folder", dir)
	}
	return report.WriteDiff(dir, comparison)
}

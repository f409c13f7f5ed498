package main

import (
	"github.com/spf13/cobra"

	"github.com/scimproof/scimproof/internal/explore"
	"github.com/scimproof/scimproof/internal/runner/config"
)

func exploreCommand() *cobra.Command {
	c := config.New()
	command := &cobra.Command{
		Use:   "explore (--url URL | --replay DIR | --demo)",
		Short: "Generate tests, to find the faults that no scenario names",
		Long: `Generate writes and queries from what the server declares and does, alone, in pairs
and in long histories, and hold every answer to a model of RFC 7643 and RFC 7644.

Each failure is confirmed on fresh resources, shrunk, and written to found/ under --out
as a feature, which fails under scimproof run --features until the server is mended.
The same --seed sends the same requests. Shrinking comes on top of --max-requests.

Exit codes: 0 nothing failed, 1 something did, 2 bad usage or input, 3 inconclusive.`,
		Example: `  scimproof explore --url http://localhost:8080/scim/v2
  scimproof explore --url http://localhost:8080/scim/v2 --seed 7 --max-requests 20000
  scimproof run --url http://localhost:8080/scim/v2 --profile custom --features reports/latest/found`,
		Args: noArguments,
		RunE: func(command *cobra.Command, _ []string) error { return judge(command, c, explore.Run) },
	}
	c.AddExploreFlags(command.Flags())
	return command
}

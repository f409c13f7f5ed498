package main

import (
	"cmp"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/suite"
)

func serveCommand() *cobra.Command {
	var options server.Options
	var address string
	command := &cobra.Command{
		Use:   "serve",
		Short: "Run the built-in SCIM server",
		Long:  "Run the built-in SCIM server. It keeps its data in memory, and stops at Ctrl-C.",
		Example: `  scimproof serve
  scimproof serve --listen 127.0.0.1:9000 --fault no-location-header`,
		Args: noArguments,
		RunE: func(command *cobra.Command, _ []string) error {
			options.Token = cmp.Or(options.Token, os.Getenv("SCIMPROOF_TOKEN"), server.DefaultToken)
			if _, err := suite.FindProfile(options.Profile); err != nil {
				return err
			}
			builtIn, err := server.New(options)
			if err != nil {
				return err
			}
			return listen(command.Context(), address, builtIn, func(origin string) {
				token := "the one that you gave"
				if options.Token == server.DefaultToken {
					token = server.DefaultToken
				}
				fmt.Fprintf(command.OutOrStdout(), "Serving %s at %s%s\nBearer token: %s\n", options.Profile, origin, builtIn.BasePath(), token)
			})
		},
	}
	flags := command.Flags()
	flags.StringVar(&address, "listen", "127.0.0.1:8080", "listen on `ADDR`; port 0 picks a free one")
	flags.StringVar(&options.Token, "token", "", "accept the bearer token `T` (default SCIMPROOF_TOKEN, or "+server.DefaultToken+")")
	flags.StringVar(&options.Profile, "profile", suite.DefaultProfile, "behave as the profile `P` describes")
	flags.StringSliceVar(&options.Faults, "fault", nil, "misbehave in the way called `NAME`; see scimproof list faults")
	completeProfiles(command)
	return command
}

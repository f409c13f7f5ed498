package main

import (
	"crypto/subtle"
	"errors"
	"fmt"
	"net/http"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/scimproof/scimproof/internal/audit/playback"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/report"
)

// withReplay lets the serve command play recorded traffic in place of the built-in server.
func withReplay(command *cobra.Command, address *string) *cobra.Command {
	path := command.Flags().String("replay", "", "answer from the recording, cassette or HAR file at `PATH` instead")
	command.Example += "\n  scimproof serve --replay recordings/incident"
	serveBuiltIn := command.RunE
	command.RunE = func(command *cobra.Command, args []string) error {
		if !command.Flags().Changed("replay") {
			return serveBuiltIn(command, args)
		}
		return serveReplay(command, *path, *address)
	}
	return command
}

func serveReplay(command *cobra.Command, path, address string) (err error) {
	if path == "" {
		return errors.New("--replay is empty; give it a value or leave it out")
	}
	command.Flags().Visit(func(flag *pflag.Flag) {
		if !slices.Contains([]string{"replay", "listen", "token"}, flag.Name) {
			err = fmt.Errorf("--%s is for the built-in server, and --replay serves only what was recorded; choose one", flag.Name)
		}
	})
	if err != nil {
		return err
	}
	player, err := playback.Load(command.Context(), path)
	if err != nil {
		return err
	}
	player.Missed = newTerminal(command.ErrOrStderr(), false).Notice
	token := command.Flag("token").Value.String()
	guarded := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if token != "" && subtle.ConstantTimeCompare([]byte(r.Header.Get("Authorization")), []byte("Bearer "+token)) == 0 {
			w.Header().Set("WWW-Authenticate", "Bearer")
			traffic.Refuse(w, http.StatusUnauthorized, "scimproof: this is not the token that --token names")
			return
		}
		player.ServeHTTP(w, r)
	})
	return listen(command.Context(), address, guarded, func(origin string) {
		fmt.Fprintf(command.OutOrStdout(), "Serving %d recorded exchanges at %s\n", player.Exchanges, report.Printable(origin+player.BasePath))
	})
}

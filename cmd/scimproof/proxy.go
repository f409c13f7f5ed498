package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/scimproof/scimproof/internal/audit/proxy"
	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/text/shell"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

// proxyJob is one use of the proxy command.
type proxyJob struct {
	*config.Config
	address      string
	pseudonymise bool
	watch        watch
}

func proxyCommand() *cobra.Command {
	job := proxyJob{Config: config.New()}
	command := &cobra.Command{
		Use:   "proxy --url URL [--record DIR]",
		Short: "Stand between a client and a server, record their traffic and judge it",
		Long: `Pass traffic between a client and one server unchanged, record it without its secrets,
and print each finding as it first occurs. Give the client the proxy's address as its
SCIM URL; it keeps its own credentials. Ctrl-C stops the proxy.

Exit codes: 0 stopped, whatever was found; 2 bad usage, or traffic that could not be recorded.`,
		Example: "  scimproof proxy --url https://staging.example.com/scim/v2 --record recordings/incident --pseudonymise",
		Args:    noArguments,
		RunE:    func(command *cobra.Command, _ []string) error { return job.run(command) },
	}
	flags := command.Flags()
	flags.StringVar(&job.address, "listen", "127.0.0.1:8081", "listen on `ADDR`; port 0 picks a free one")
	pseudonymiseFlag(flags, &job.pseudonymise, "recorded or printed")
	job.AddFlags(flags, "url", "record", "profile", "openapi", "verbose", "settle", "max-body", "ca-file", "cert-file", "key-file", "config")
	command.Flag("profile").Usage = "hold the traffic to the profile `P` (default rfc)"
	command.Flag("verbose").Usage = "print every exchange"
	command.Flag("max-body").Usage = "pass on a body of more than `BYTES` without recording it"
	return command
}

func (j *proxyJob) prepare() (*proxy.Proxy, string, error) {
	if err := j.Resolve(os.Getenv); err != nil {
		return nil, "", err
	}
	if j.URL == "" {
		return nil, "", errors.New("give --url, the server that the proxy forwards to")
	}
	base, err := client.ParseBase(j.URL)
	if err != nil {
		return nil, "", fmt.Errorf("--url: %w", err)
	}
	options, optionsErr := auditOptions(j.Config, nil)
	tls, tlsErr := j.TLS()
	if err := cmp.Or(optionsErr, tlsErr); err != nil {
		return nil, "", err
	}
	err = cmp.Or(j.watch.judge(options), j.watch.record(j.Record, recording.CaptureManifest{Target: base.String(), Profile: options.Profile, Pseudonymised: j.pseudonymise}))
	if err != nil {
		return nil, "", err
	}
	transport := client.NewTransport(tls)
	transport.DisableCompression = true
	forwarder, err := proxy.New(proxy.Options{URL: j.URL, Transport: transport, Watch: proxy.Watch{MaxBody: j.MaxBody, Pseudonymise: j.pseudonymise, Ended: j.watch.ended}})
	return forwarder, base.String(), err
}

func (j *proxyJob) run(command *cobra.Command) error {
	out := command.OutOrStdout()
	j.watch.terminal = newTerminal(out, false)
	forwarder, target, err := j.prepare()
	if err != nil {
		return err
	}
	j.watch.verbose = j.Verbose
	err = j.watch.serve(command.Context(), j.address, forwarder, func(origin, recordedIn string) {
		fmt.Fprintf(out, "Forwarding %s to %s\n%s\n\n", report.Printable(origin+forwarder.BasePath()), report.Printable(target),
			cmp.Or(recordedIn, "Nothing is recorded without --record."))
	})
	if err != nil {
		return err
	}
	outcome := j.watch.live.Result(target)
	fmt.Fprintf(out, "SCIM exchanges: %d. Failed: %d. Warnings: %d.\n", outcome.Requests, outcome.Counts[result.Failed], outcome.Counts[result.Warning])
	if j.watch.capture != nil && j.watch.capture.Count() > 0 {
		fmt.Fprintf(out, "For the reports: scimproof audit %s\n", report.Printable(shell.Quote(j.Record)))
	}
	return j.watch.lost
}

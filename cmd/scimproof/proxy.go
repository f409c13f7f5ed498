package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/spf13/cobra"

	"github.com/scimproof/scimproof/internal/audit"
	"github.com/scimproof/scimproof/internal/audit/proxy"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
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

	terminal *report.Terminal
	live     *audit.Live
	capture  *recording.Capture
	// started is closed once the capture is open, or cannot be.
	started chan struct{}
	// lost is the first reason why something was not recorded.
	lost error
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
	flags.BoolVar(&job.pseudonymise, "pseudonymise", false, "replace people's data by pseudonyms in all that is recorded or printed")
	flags.BoolVar(&job.pseudonymise, "pseudonymize", false, "")
	job.AddFlags(flags, "url", "record", "profile", "openapi", "verbose", "settle", "max-body", "ca-file", "cert-file", "key-file", "config")
	command.Flag("pseudonymize").Hidden = true
	command.Flag("profile").Usage = "hold the traffic to the profile `P` (default rfc)"
	command.Flag("verbose").Usage = "print every exchange"
	command.Flag("max-body").Usage = "pass on a body of more than `BYTES` without recording it"
	completeProfiles(command)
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
	options.Found = j.found
	if j.live, err = audit.NewLive(options); err == nil && j.Record != "" {
		j.capture, err = recording.NewCapture(j.Record, recording.CaptureManifest{
			Tool: runner.Version(), Target: base.String(), Profile: options.Profile, Pseudonymised: j.pseudonymise,
		})
	}
	if err != nil {
		return nil, "", err
	}
	transport := client.NewTransport(tls)
	transport.DisableCompression = true
	forwarder, err := proxy.New(proxy.Options{URL: j.URL, Transport: transport, MaxBody: j.MaxBody, Pseudonymise: j.pseudonymise, Ended: j.ended})
	return forwarder, base.String(), err
}

func (j *proxyJob) run(command *cobra.Command) error {
	out := command.OutOrStdout()
	j.terminal, j.started = newTerminal(out, false), make(chan struct{})
	forwarder, target, err := j.prepare()
	if err != nil {
		return err
	}
	ctx, stop := context.WithCancel(command.Context())
	defer stop()
	var startErr error
	// Nothing is written before the address is known to be free.
	err = listen(ctx, j.address, forwarder, func(origin string) {
		defer close(j.started)
		recordedIn := "Nothing is recorded without --record."
		if j.capture != nil {
			var earlier int
			if earlier, startErr = j.capture.Start(); startErr != nil {
				stop()
				return
			}
			if recordedIn = "Recording in " + j.Record; earlier > 0 {
				recordedIn += ", after what it already holds"
			}
		}
		fmt.Fprintf(out, "Forwarding %s to %s\n%s\n\n", report.Printable(origin+forwarder.BasePath()), report.Printable(target), report.Printable(recordedIn))
	})
	forwarder.Wait()
	if err = cmp.Or(startErr, err); j.capture != nil {
		err = errors.Join(err, j.capture.Close())
	}
	if err != nil {
		return err
	}
	outcome := j.live.Result(target)
	fmt.Fprintf(out, "SCIM exchanges: %d. Failed: %d. Warnings: %d.\n", outcome.Requests, outcome.Counts[result.Failed], outcome.Counts[result.Warning])
	if j.capture != nil && j.capture.Count() > 0 {
		fmt.Fprintf(out, "For the reports: scimproof audit %s\n", report.Printable(shell.Quote(j.Record)))
	}
	return j.lost
}

func (j *proxyJob) ended(e *traffic.Entry, horizon time.Time) {
	<-j.started
	if j.capture != nil {
		if err := j.capture.Append(&e.Captured); err != nil && j.lost == nil {
			j.lost = fmt.Errorf("exchange %d, and maybe later ones, could not be recorded: %w", e.Number, err)
			j.terminal.Notice(j.lost.Error())
		}
	}
	if e.Error != "" {
		j.terminal.Notice(fmt.Sprintf("%d  %s  no answer: %s", e.Number, e.Line(), e.Error))
	} else if j.Verbose {
		j.terminal.Notice(fmt.Sprintf("%d  %s  %d", e.Number, e.Line(), e.Status))
	}
	j.live.Add(e, horizon)
}

func (j *proxyJob) found(found audit.Occurrence) {
	if found.First {
		j.terminal.Finding(&result.Run{CurlAuth: audit.CurlAuth}, found.Row)
	}
}

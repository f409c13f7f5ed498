package main

import (
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/scimproof/scimproof/internal/certificate"
	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/text/files"
)

func verifyCommand() *cobra.Command {
	var keyFile string
	var verbose bool
	command := &cobra.Command{
		Use:   "verify FILE",
		Short: "Check a certificate by judging its recording again, offline",
		Long: `Check a certificate's digests and signature, replay its recording with no network, and
compare every statement, the page and the badge with what the replay gives. This cannot
prove which server made the traffic.

Exit codes: 0 the certificate holds (whichever verdict it states), 1 it does not, 2 bad
usage, or not a certificate that this scimproof can read, 3 nothing differs, but it is
too old for any scenario to be judged again.`,
		Example: "  scimproof verify acme.zip --key acme.pub.pem",
		Args:    oneArgument("verify takes FILE: the archive that certify wrote"),
		RunE: func(command *cobra.Command, args []string) error {
			key, err := givenKey(command, keyFile)
			if err != nil {
				return err
			}
			file, err := os.Open(args[0])
			if err != nil {
				return files.Explain(args[0], err)
			}
			defer file.Close()
			v, err := certificate.Verify(command.Context(), file, key.Public)
			if err != nil {
				return files.Explain(args[0], err)
			}
			return printVerification(command.OutOrStdout(), v, key.Public != nil, verbose)
		},
	}
	command.Flags().StringVar(&keyFile, "key", "", "require a signature by the Ed25519 key in this PEM `FILE`, public or private")
	command.Flags().BoolVarP(&verbose, "verbose", "v", false, "list every difference, and every row that could not be judged again")
	return command
}

// printVerification returns the exit code that goes with what it says.
func printVerification(w io.Writer, v *certificate.Verification, keyGiven, verbose bool) error {
	c := v.Certificate
	if len(v.Differences) > 0 {
		fmt.Fprintln(w, "The certificate does not hold:")
		printList(w, v.Differences, verbose)
		if v.Corrected != "" {
			fmt.Fprintf(w, "\nIt names scimproof %s as its issuer, and this is %s. Unless it was altered, the judgement\n"+
				"has been corrected since. With today's outcomes the verdict is %s.\n", report.Printable(c.Tool), runner.Version(), v.Corrected)
		}
		return exitFindings
	}
	if v.Rejudged == 0 && len(v.Unconfirmed) > 0 {
		fmt.Fprintf(w, "The certificate is intact, but every scenario that it ran has changed since, so its verdict\n"+
			"cannot be confirmed. Verify it with scimproof %s.\n", report.Printable(c.Tool))
		return exitInconclusive
	}
	if len(v.Unconfirmed) > 0 {
		fmt.Fprintf(w, "The certificate holds as far as this scimproof can judge: %d of %d rows.\n\n", v.Rejudged, v.Rejudged+len(v.Unconfirmed))
	} else {
		fmt.Fprint(w, "The certificate holds.\n\n")
	}
	printCertificate(w, c)
	printFact(w, "Judged again", fmt.Sprintf("rows with the stated outcome: %d", v.Rejudged))
	if v.Newer > 0 {
		printFact(w, "", fmt.Sprintf("scenarios added since, and so not recorded: %d", v.Newer))
	}
	if len(v.Unconfirmed) > 0 {
		printFact(w, "Not confirmed", fmt.Sprintf("rows whose scenarios have changed since: %d. They rest on the issuer's word; scimproof %s can judge them.", len(v.Unconfirmed), c.Tool))
		if verbose {
			printList(w, v.Unconfirmed, true)
		}
	}
	switch {
	case keyGiven:
		printFact(w, "Signer", "the given key, "+c.Fingerprint())
	case c.Signer != "":
		printFact(w, "Signer", "unchecked: anyone could have made this signature. Give --key with the vendor's public key.")
		printFact(w, "", "It is by the key "+c.Fingerprint())
	default:
		printFact(w, "Signer", "unchecked: the certificate is not signed, so anyone could have made it.")
	}
	fmt.Fprint(w, `
This proves that the recorded traffic gives the outcomes that were judged again, and that
the verdict, the page and the badge follow from the outcomes. It cannot prove which server
made the traffic, or that the issuer did not edit it.
`)
	return nil
}

func printList(w io.Writer, items []string, all bool) {
	const shown = 20
	for i, item := range items {
		if i == shown && !all {
			fmt.Fprintf(w, "  and %d more; --verbose lists them\n", len(items)-shown)
			return
		}
		fmt.Fprintln(w, "  - "+report.Printable(strings.ReplaceAll(item, "\n", "; ")))
	}
}

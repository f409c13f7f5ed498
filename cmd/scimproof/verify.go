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
prove which server made the traffic. A certificate of an earlier release is judged with
that release's scenarios. Rows that are judged differently today are listed, and it
still holds unless one that it states as passed now fails.

Exit codes: 0 the certificate holds (whichever verdict it states), 1 it does not, 2 bad
usage, or not a certificate that this scimproof can read.`,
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
	command.Flags().StringVar(&keyFile, "key", "", "require a signature by the Ed25519 key in this PEM or OpenSSH `FILE`, public or private")
	command.Flags().BoolVarP(&verbose, "verbose", "v", false, "list every difference, and every row that is judged differently today")
	return command
}

// printVerification returns the exit code that goes with what it says.
func printVerification(w io.Writer, v *certificate.Verification, keyGiven, verbose bool) error {
	c := v.Certificate
	if len(v.Differences) > 0 {
		fmt.Fprintln(w, "The certificate does not hold:")
		printList(w, v.Differences, verbose)
		printRevision(w, v, verbose)
		return exitFindings
	}
	if v.Today != nil && v.Today.Verdict != c.Verdict {
		fmt.Fprintf(w, "The certificate holds as issued, but today its verdict would be %s.\n\n", v.Today.Verdict)
	} else {
		fmt.Fprint(w, "The certificate holds.\n\n")
	}
	printCertificate(w, c)
	printFact(w, "Judged again", fmt.Sprintf("rows with the stated outcome: %d", v.Rejudged))
	switch {
	case keyGiven:
		printFact(w, "Signer", "the given key, "+c.Fingerprint())
	case c.Signer != "":
		printFact(w, "Signer", "unchecked: anyone could have made this signature. Give --key with the vendor's public key.")
		printFact(w, "", "It is by the key "+c.Fingerprint())
	default:
		printFact(w, "Signer", "unchecked: the certificate is not signed, so anyone could have made it.")
	}
	printRevision(w, v, verbose)
	fmt.Fprint(w, `
This proves that the recorded traffic gives the outcomes that were judged again, and that
the verdict, the page and the badge follow from the outcomes. It cannot prove which server
made the traffic, or that the issuer did not edit it.
`)
	return nil
}

// printRevision says what has become of an earlier release's judgement.
func printRevision(w io.Writer, v *certificate.Verification, verbose bool) {
	if v.Today == nil {
		return
	}
	fmt.Fprintf(w, "\nIt names scimproof %s as its issuer, and was judged again with that release's scenarios.\n"+
		"The verdict of scimproof %s on them is %s.\n", report.Printable(v.Certificate.Tool), runner.Version(), v.Today.Verdict)
	for _, profile := range v.Today.Profiles {
		for _, area := range profile.Untested {
			fmt.Fprintln(w, report.Printable(fmt.Sprintf("Not tested in %s: %s.", profile.Name, area)))
		}
	}
	if len(v.Revised) > 0 {
		fmt.Fprintf(w, "Rows judged differently today, by a correction unless the certificate was altered: %d\n", len(v.Revised))
		printList(w, v.Revised, verbose)
	}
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

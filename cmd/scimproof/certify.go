package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/scimproof/scimproof/internal/certificate"
	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/internal/text/shell"
)

func certifyCommand() *cobra.Command {
	var subject certificate.Subject
	var output, keyFile, newKeyFile string
	command := &cobra.Command{
		Use:   "certify DIR --vendor V --product P --product-version X --output FILE",
		Short: "Pack a recording and its verdict into a certificate that anyone can check",
		Long: `Replay the recording in DIR, and write one zip archive: certificate.json, a printable
certificate.html, badge.svg, the recording, and a signature if --key is given. The
certificate states whatever verdict the replay gives.

--new-key makes a key and signs with it; without DIR it only makes the key. --key also
takes an OpenSSH Ed25519 key, with any passphrase in ` + certificate.PassphraseVariable + `.

Exit codes: 0 conformant or partial, 1 nonconformant, 2 bad usage or input (nothing is
written), 3 inconclusive.`,
		Example: `  scimproof run --url http://localhost:8080/scim/v2 --record cassettes/acme
  scimproof certify --new-key key.pem
  scimproof certify cassettes/acme --vendor Acme --product 'Acme ID' --product-version 4.2 --output acme.zip --key key.pem`,
		RunE: func(command *cobra.Command, args []string) error {
			out := command.OutOrStdout()
			if newKeyFile != "" && len(args) == 0 && command.Flags().NFlag() == 1 {
				return saveKey(out, certificate.NewKey(), newKeyFile)
			}
			if err := oneArgument("certify takes DIR: the folder that run --record wrote; put a name with spaces in quotes")(command, args); err != nil {
				return err
			}
			if err := errors.Join(subject.Check(), checkCertificatePath(output, args[0], keyFile)); err != nil {
				return err
			}
			key, err := signingKey(command, keyFile, newKeyFile, output, args[0])
			if err != nil {
				return err
			}
			issued, archive, err := certificate.Issue(command.Context(), args[0], subject, key.Private)
			if err != nil {
				return err
			}
			signer, check := "none; give --key or --new-key to sign", ""
			if newKeyFile != "" {
				signer, check = issued.Fingerprint(), " --key "+report.Printable(shell.Quote(certificate.PublicKeyFile(newKeyFile)))
				err = saveKey(out, key, newKeyFile)
			} else if key.Private != nil {
				signer, check = issued.Fingerprint(), " --key PUBLIC-KEY"
			}
			if err != nil {
				return err
			}
			if err := files.WriteBytes(output, archive); err != nil {
				return err
			}
			printCertificate(out, issued)
			printFact(out, "Signing key", signer)
			fmt.Fprintf(out, "\nWrote %s, with certificate.html and badge.svg inside. Anyone can check it:\n  scimproof verify %s%s\n",
				report.Printable(output), report.Printable(shell.Quote(output)), check)
			return exitFor(issued.Verdict)
		},
	}
	flags := command.Flags()
	flags.SortFlags = false
	flags.StringVar(&subject.Vendor, "vendor", "", "the `NAME` of who makes the product")
	flags.StringVar(&subject.Product, "product", "", "the product's `NAME`")
	flags.StringVar(&subject.ProductVersion, "product-version", "", "the `VERSION` that was tested")
	flags.StringVar(&output, "output", "", "write the archive to `FILE`")
	flags.StringVar(&keyFile, "key", "", "sign with the Ed25519 private key in this PEM or OpenSSH `FILE`")
	flags.StringVar(&newKeyFile, "new-key", "", "make a key, and write it to `FILE` with its public half beside it")
	command.MarkFlagsMutuallyExclusive("key", "new-key")
	return command
}

// signingKey returns the given key, a new one that is not saved yet, or the zero key.
func signingKey(command *cobra.Command, keyFile, newKeyFile, output, recordingDir string) (certificate.Key, error) {
	switch {
	case !command.Flags().Changed("new-key"):
		key, err := givenKey(command, keyFile)
		if err == nil && key.Public != nil && key.Private == nil {
			err = fmt.Errorf("%s holds a public key, and signing needs the private one", keyFile)
		}
		return key, err
	case newKeyFile == "":
		return certificate.Key{}, errors.New("--new-key is empty; name a file, such as key.pem")
	case files.Within(recordingDir, newKeyFile):
		return certificate.Key{}, fmt.Errorf("--new-key %s lies in the recording %s, which must hold nothing else; name another place", newKeyFile, recordingDir)
	case files.Within(newKeyFile, output), files.Within(certificate.PublicKeyFile(newKeyFile), output):
		return certificate.Key{}, fmt.Errorf("--output %s would overwrite the key; name another file", output)
	}
	return certificate.NewKey(), nil
}

func saveKey(w io.Writer, key certificate.Key, path string) error {
	if err := key.Save(path); errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%w, and --new-key replaces no file; sign with it by --key, or name another", err)
	} else if err != nil {
		return err
	}
	fmt.Fprintf(w, "Wrote the private key %s; keep it secret. Publish %s where people know that it is yours.\n",
		report.Printable(path), report.Printable(certificate.PublicKeyFile(path)))
	return nil
}

func oneArgument(usage string) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		if len(args) != 1 || args[0] == "" {
			return errors.New(usage)
		}
		return nil
	}
}

// givenKey returns the zero key if there is no --key. An empty one, as from an unset
// variable, must not turn signing or its check off.
func givenKey(command *cobra.Command, file string) (certificate.Key, error) {
	switch {
	case !command.Flags().Changed("key"):
		return certificate.Key{}, nil
	case file == "":
		return certificate.Key{}, errors.New("--key is empty; name a key's file, or leave the flag out")
	}
	return certificate.ReadKey(file, os.Getenv(certificate.PassphraseVariable))
}

func checkCertificatePath(output, recordingDir, keyFile string) error {
	existing, err := os.Stat(output)
	key, keyErr := os.Stat(keyFile)
	switch {
	case output == "":
		return errors.New("--output is missing or empty; name the archive to write, such as certificate.zip")
	case files.Within(recordingDir, output):
		return fmt.Errorf("--output %s lies in the recording %s, which must hold nothing else; name another place", output, recordingDir)
	case os.IsPathSeparator(output[len(output)-1]) || (err == nil && !existing.Mode().IsRegular()):
		return fmt.Errorf("--output %s is a folder or a device; name a file, such as certificate.zip", output)
	case err == nil && keyErr == nil && os.SameFile(existing, key):
		return fmt.Errorf("--output %s would overwrite the key; name another file", output)
	}
	return files.CheckFile(output)
}

func printFact(w io.Writer, name, value string) {
	fmt.Fprintf(w, "%-15s %s\n", report.Printable(name), report.Printable(value))
}

// printCertificate shows what the page shows.
func printCertificate(w io.Writer, c *certificate.Certificate) {
	printFact(w, "Product", fmt.Sprintf("%s %s, by %s", c.Product, c.ProductVersion, c.Vendor))
	printFact(w, "Verdict", fmt.Sprintf("%s. %s", c.Verdict, c.Meaning()))
	if c.Evidence.BuiltIn {
		printFact(w, "", "These answers came from scimproof's built-in server. They say nothing about any real product.")
	}
	for _, caveat := range c.Caveats() {
		printFact(w, "", caveat)
	}
	for _, profile := range c.Profiles {
		var counts []string
		for _, outcome := range result.Outcomes() {
			if number := profile.Counts[outcome]; number > 0 {
				counts = append(counts, fmt.Sprintf("%s %d", outcome, number))
			}
		}
		printFact(w, "Profile", fmt.Sprintf("%s: %s (%s)", profile.Name, profile.Verdict, strings.Join(counts, ", ")))
		for _, dialect := range profile.Dialects {
			printFact(w, "", fmt.Sprintf("dialect %s: %s", dialect.Name, dialect.Verdict))
		}
		if len(profile.Claims) > 0 {
			printFact(w, "", "claims "+strings.Join(profile.Claims, ", "))
		}
	}
	for _, condition := range c.Conditions() {
		printFact(w, condition.Name, condition.Value)
	}
	printFact(w, "Evidence", fmt.Sprintf("%d exchanges with %s on %s", c.Evidence.Exchanges, c.Evidence.Target, c.Evidence.Date))
}

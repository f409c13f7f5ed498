package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/scimproof/scimproof/internal/audit"
	"github.com/scimproof/scimproof/internal/audit/tofeature"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/report/known"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/internal/wire/recording"
	"github.com/scimproof/scimproof/schemas"
)

// auditJob is one use of the audit command.
type auditJob struct {
	*config.Config
	paths               []string
	base, feature, side string
	pseudonymise        bool
}

func auditCommand() *cobra.Command {
	job := auditJob{Config: config.New()}
	command := &cobra.Command{
		Use:   "audit FILE|DIR...",
		Short: "Judge recorded traffic, and say whether the client or the server is wrong",
		Long: `Judge traffic that someone else made: HAR files, cassettes of go-vcr, vcrpy and Ruby's
VCR, and scimproof's own recordings. The client and the server each get a verdict. It
sends nothing, and writes the same reports as run.

Exit codes: 0 conformant, 1 nonconformant, 2 bad usage or input, 3 inconclusive.`,
		Example: `  scimproof audit incident.har
  scimproof audit incident.har --side server --pseudonymise
  scimproof audit recordings/okta --profile github-emu
  scimproof audit incident.har --feature my-features/incident.feature`,
		RunE: func(command *cobra.Command, paths []string) error {
			job.paths = paths
			return job.run(command)
		},
	}
	flags := command.Flags()
	job.AddFlags(flags, "profile", "openapi", "out", "known", "write-known", "strict", "verbose", "settle", "config")
	flags.StringVar(&job.base, "base", "", "judge only what lies below this SCIM base `URL` or path (default: find it)")
	flags.StringVar(&job.feature, "feature", "", "also write the conversation as a test to `FILE`, for run --features")
	flags.StringVar(&job.side, "side", "", "judge only one `SIDE`: client or server")
	pseudonymiseFlag(flags, &job.pseudonymise, "written or printed")
	command.Flag("profile").Usage = "hold the traffic to the profile `P` (default: the recording's, or rfc)"
	return command
}

func pseudonymiseFlag(flags *pflag.FlagSet, value *bool, where string) {
	flags.BoolVar(value, "pseudonymise", false, "replace people's data by pseudonyms in all that is "+where)
	flags.BoolVar(value, "pseudonymize", false, "")
	flags.Lookup("pseudonymize").Hidden = true
}

func (j *auditJob) check() error {
	if len(j.paths) == 0 {
		return errors.New("name the traffic to judge: a HAR file, a cassette or a recording")
	}
	if err := j.Resolve(os.Getenv); err != nil {
		return err
	}
	if side := result.Side(j.side); side != "" && side != result.ClientSide && side != result.ServerSide {
		return fmt.Errorf("--side is %q; it must be client or server", j.side)
	}
	if j.feature != "" && j.side != "" {
		return errors.New("--feature needs the findings of both sides; leave --side out")
	}
	if j.feature != "" && filepath.Ext(j.feature) != ".feature" {
		return fmt.Errorf("--feature %s: the name must end in .feature, or run --features will not find it", j.feature)
	}
	if j.base != "" && !strings.HasPrefix(j.base, "/") && !strings.Contains(j.base, "://") {
		return errors.New("--base must be a URL such as https://host/scim/v2, or a path such as /scim/v2")
	}
	for _, path := range j.paths {
		if filepath.Base(path) == recording.ManifestName {
			path = filepath.Dir(path)
		}
		if recording.HasManifest(path) && files.Within(path, j.Out) {
			return fmt.Errorf("--out %s lies in the recording %s, which must hold nothing else; name another folder", j.Out, path)
		}
	}
	j.Record, j.Replay = "", "" // settings for run
	return checkOutputs(j.Config)
}

func (j *auditJob) run(command *cobra.Command) error {
	if err := j.check(); err != nil {
		return err
	}
	accepted, err := loadKnown(j.Config)
	if err != nil {
		return err
	}
	var conversation tofeature.Transcript
	var options audit.Options
	started := time.Now()
	outcome, err := audit.Files(command.Context(), j.paths, j.base, func(recorded []string) (_ audit.Options, err error) {
		if options, err = auditOptions(j.Config, recorded); j.feature != "" {
			options.Found = conversation.Found
		}
		options.Side, options.Pseudonymise = result.Side(j.side), j.pseudonymise
		return options, err
	}, func(part *traffic.Part, e *traffic.Entry) error {
		if j.feature == "" {
			return nil
		}
		return conversation.Add(part, e)
	})
	if err != nil {
		return err
	}
	outcome.Tool, outcome.Seconds = runner.Version(), time.Since(started).Round(time.Millisecond).Seconds()
	if err = publish(command, j.Config, accepted, outcome); err == nil && j.feature != "" {
		err = j.writeFeature(command, &conversation, options)
	}
	return cmp.Or(err, exitFor(known.Verdict(outcome)))
}

func (j *auditJob) writeFeature(command *cobra.Command, conversation *tofeature.Transcript, options audit.Options) error {
	text, err := conversation.Feature(options.Dialect())
	if err == nil {
		err = files.WriteBytes(j.feature, []byte(text))
	}
	if err == nil {
		fmt.Fprintf(command.OutOrStdout(), "Feature: %s; read it, and run it with scimproof run --features\n", report.Printable(j.feature))
	}
	return err
}

// auditProfile prefers a flag to the profile that a recording names, and that to a
// setting which may be meant for run.
func auditProfile(c *config.Config, recorded []string) (*suite.Profile, error) {
	recorded = slices.DeleteFunc(recorded, func(name string) bool {
		return name == "" || name == suite.CustomProfile || name == suite.OpenAPIProfile
	})
	switch {
	case c.Flagged("profile") && len(c.Profiles) > 1:
		return nil, errors.New("traffic is held to one profile; entra and okta each include the rules of rfc")
	case c.Flagged("profile") || len(recorded) == 0:
		return suite.FindProfile(append(c.Profiles, suite.DefaultProfile)[0])
	}
	first, err := suite.FindProfile(recorded[0])
	for _, name := range recorded {
		if other, _ := suite.FindProfile(name); first != nil && other != nil && other.Surface != first.Surface {
			return nil, fmt.Errorf("the recordings are of different APIs, %s and %s; audit them one at a time, or name one with --profile", first.Name, name)
		}
	}
	return first, err
}

func auditOptions(c *config.Config, recorded []string) (options audit.Options, err error) {
	profile, err := auditProfile(c, recorded)
	if err != nil {
		return options, err
	}
	return optionsFor(c, profile)
}

func optionsFor(c *config.Config, profile *suite.Profile) (options audit.Options, err error) {
	if profile.Surface == "" {
		return options, fmt.Errorf("the profile %s describes no API; name rfc, entra, okta or one of GitHub's", profile.Name)
	}
	options = audit.Options{Profile: profile.Name, Title: profile.Title, Surface: profile.Surface, Settle: c.Settle, Strict: c.Strict}
	if c.OpenAPI == "" {
		return options, nil
	}
	text, err := files.ReadText(c.OpenAPI)
	if err == nil {
		options.OpenAPI, err = schemas.LoadAPI(c.OpenAPI, text)
	}
	return options, err
}

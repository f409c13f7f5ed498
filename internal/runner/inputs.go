package runner

import (
	"cmp"
	"errors"
	"path"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/schemas"
)

// Where a recording keeps its copies of the user's own files.
const (
	storedFeatures = "inputs/features/"
	storedAPI      = "inputs/openapi"
)

// inputs are the user's own feature files and API description.
type inputs struct {
	custom           suite.Custom
	apiName, apiText string
	// release supplies the built-in scenarios. It is nil for today's.
	release *suite.Release
}

func readInputs(c *config.Config) (in inputs, err error) {
	if c.Features != "" {
		if in.custom, err = suite.ReadCustom(c.Features); err != nil {
			return in, err
		}
	}
	if in.apiName = c.OpenAPI; in.apiName != "" {
		in.apiText, err = files.ReadText(in.apiName)
	}
	return in, err
}

// restore takes from a recording what the user did not name again.
func (in *inputs) restore(dir string, stored map[string]string) {
	if text, ok := stored[storedAPI]; ok && in.apiName == "" {
		in.apiName, in.apiText = path.Join(dir, storedAPI), text
	}
	if len(in.custom.Files) > 0 {
		return
	}
	in.custom = suite.Custom{Dir: path.Join(dir, storedFeatures), Files: map[string]string{}}
	for name, text := range stored {
		if below, ok := strings.CutPrefix(name, storedFeatures); ok {
			in.custom.Files[below] = text
		}
	}
}

// stored returns the copies for a recording, without any password written in them.
func (in inputs) stored(base *client.Base) map[string]string {
	copies := map[string]string{}
	for name, text := range in.custom.Files {
		copies[storedFeatures+name] = base.Secrets.RedactText(text)
	}
	if in.apiName != "" {
		copies[storedAPI] = base.Secrets.Redact(in.apiText)
	}
	return copies
}

func (in inputs) plan(profiles []string) (plan Plan, err error) {
	if len(profiles) == 0 {
		profiles = []string{suite.DefaultProfile}
	}
	if in.apiName != "" {
		if plan.API, err = schemas.LoadAPI(in.apiName, in.apiText); err != nil {
			return plan, err
		}
		profiles = append(slices.Clone(profiles), suite.OpenAPIProfile)
	} else if slices.Contains(profiles, suite.OpenAPIProfile) {
		return plan, errors.New("the profile openapi checks your own API description; name its file with --openapi")
	}
	plan.Suite, err = cmp.Or(in.release, suite.Today).Load(profiles, in.custom)
	return plan, err
}

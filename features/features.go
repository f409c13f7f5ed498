// Package features embeds the Gherkin scenarios, the profiles that group them and
// the catalogue of requirements that they cover.
package features

import "embed"

// FS holds one folder for each family of profiles, with its profiles.yaml and
// .feature files, and the folder requirements.
//
//go:embed */*.yaml */*.feature
var FS embed.FS

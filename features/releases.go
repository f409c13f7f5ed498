package features

import _ "embed"

// Releases is the text of releases.yaml: the scenarios that each release had.
//
//go:embed releases.yaml
var Releases string

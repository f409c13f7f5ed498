package features

import _ "embed" // for go:embed

// Releases is a zip archive with the scenarios that each release had: a folder like FS for
// each version, oldest first. Only scripts/freeze.sh writes it. 0.1.1 also stands for 0.1.0,
// which had the same.
//
//go:embed releases.zip
var Releases string

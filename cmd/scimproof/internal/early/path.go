// Package early prepares the process before other packages are initialised.
//
// Go initialises a package as soon as its imports are ready, so this one, which
// imports almost nothing, goes before any that can start a program.
package early

import "syscall"

var path, hidden = syscall.Getenv("PATH")

// godog runs "go env" as it is initialised, for a feature that is not used here. That
// doubles the start-up time, and in a Go module's folder may download a toolchain.
func init() {
	if hidden {
		_ = syscall.Setenv("PATH", "") // on failure the start is merely slower
	}
}

// RestorePath puts PATH back, which is empty until then.
func RestorePath() {
	if hidden {
		_ = syscall.Setenv("PATH", path) // it was valid a moment ago
	}
}

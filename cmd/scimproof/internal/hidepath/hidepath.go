// Package hidepath empties PATH while other packages are initialised. godog runs
// "go env" at that time, for a feature that is not used here. That doubles the
// start-up time, and in a Go module's folder may download a toolchain.
//
// Go initialises a package as soon as its imports are ready, so this one, which
// imports almost nothing, goes before any that can start a program.
package hidepath

import "syscall"

var path, hidden = syscall.Getenv("PATH")

func init() {
	if hidden {
		_ = syscall.Setenv("PATH", "") // on failure the start is merely slower
	}
}

// Restore puts PATH back.
func Restore() {
	if hidden {
		_ = syscall.Setenv("PATH", path) // it was valid a moment ago
	}
}

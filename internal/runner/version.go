package runner

import (
	"runtime/debug"
	"strings"
)

// version is what a build from source reports; make dist sets a release's.
var version = "0.2.0"

// Version is scimproof's version: the module's if it was installed by one.
func Version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Path == "github.com/scimproof/scimproof" &&
		strings.HasPrefix(info.Main.Version, "v") && !strings.ContainsAny(info.Main.Version, "-+") {
		return info.Main.Version[1:]
	}
	return version
}

package suite

import (
	"archive/zip"
	"cmp"
	"io/fs"
	"slices"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/features"
)

// Release is the built-in profiles and feature files of one version of scimproof.
type Release struct {
	// Version is empty for this build's own.
	Version string

	files    fs.FS
	profiles func() ([]*Profile, error)
	links    func() ([]Link, error)
	// suites caches those without custom files, for tests that make hundreds of runs.
	suites sync.Map
}

// Today is this build's release.
var Today = NewRelease("", features.FS)

// NewRelease reads a folder that is laid out like features.FS.
func NewRelease(version string, files fs.FS) *Release {
	r := &Release{Version: version, files: files}
	r.profiles = sync.OnceValues(r.readProfiles)
	r.links = sync.OnceValues(func() ([]Link, error) { return readLinks(files) })
	return r
}

// earlier returns the frozen releases, oldest first.
var earlier = sync.OnceValue(func() (releases []*Release) {
	archive, err := zip.NewReader(strings.NewReader(features.Releases), int64(len(features.Releases)))
	if err != nil {
		panic("features/releases.zip: " + err.Error()) // embedded, so no test passes with it
	}
	for _, file := range archive.File {
		version, _, _ := strings.Cut(file.Name, "/")
		if len(releases) == 0 || releases[len(releases)-1].Version != version {
			folder, _ := fs.Sub(archive, version) // the name is valid
			releases = append(releases, NewRelease(version, folder))
		}
	}
	return releases
})

// ordinal counts releases from 1. It is part of every digest, because a step may send
// other requests than it did in the release before, while its scenario reads the same.
func ordinal(version string) int {
	if i := slices.IndexFunc(earlier(), func(r *Release) bool { return r.Version == version }); i >= 0 {
		return i + 1
	}
	return len(earlier()) + 1
}

// ReleaseOf returns the release whose suite for these profiles and custom files has
// this digest. If there is none, it returns Today.
func ReleaseOf(digest string, names []string, custom Custom) *Release {
	for _, release := range slices.Backward(append(slices.Clone(earlier()), Today)) {
		if loaded, err := release.Load(names, custom); err == nil && loaded.Digest() == digest {
			return release
		}
	}
	return Today
}

// borrowFromToday gives an earlier release's suite what only describes it: which areas
// a verdict must rest on, and what a failure costs. Steps and levels stay the release's.
func (s *Suite) borrowFromToday() {
	for i, profile := range s.Profiles {
		today, err := Today.Load([]string{profile.Name}, Custom{})
		if err != nil {
			continue // the profile is custom, or is gone
		}
		withAreas := *profile
		withAreas.Areas, withAreas.Client, withAreas.Basis = today.Profiles[0].Areas, today.Profiles[0].Client, today.Profiles[0].Basis
		s.Profiles[i] = &withAreas
		byID := map[string]*Scenario{}
		for _, scenario := range today.Scenarios {
			byID[scenario.ID] = scenario
		}
		for _, scenario := range s.Scenarios {
			if heir := byID[scenario.ID]; heir != nil {
				scenario.Harm, scenario.Impact = heir.Harm, cmp.Or(scenario.Impact, heir.Impact)
			}
		}
	}
}

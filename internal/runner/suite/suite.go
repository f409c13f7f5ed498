package suite

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/internal/text/spelling"
)

// Suite is the scenarios of some profiles, in the order of their files.
type Suite struct {
	Release   *Release
	Profiles  []*Profile
	Scenarios []*Scenario
	// PassedOver names the team's files that look like features and were not read.
	PassedOver []string

	base   *Profile
	digest func() string
}

// Base is the first profile with a surface; the others take their assumptions from it.
func (s *Suite) Base() *Profile { return s.base }

// Custom is a team's own feature files.
type Custom struct {
	// Dir is how messages refer to the folder.
	Dir string
	// Files maps slash-separated paths below it to their text.
	Files map[string]string

	passedOver []string
}

// ReadCustom reads one .feature file, or every one in and below a folder.
func ReadCustom(dir string) (Custom, error) {
	custom := Custom{Dir: dir, Files: map[string]string{}}
	root, err := filepath.EvalSymlinks(dir)
	if err != nil {
		return custom, files.Explain(dir, err)
	}
	err = filepath.WalkDir(root, func(file string, entry fs.DirEntry, err error) error {
		if err != nil {
			return files.Explain(file, err)
		}
		if entry.IsDir() || strings.HasPrefix(entry.Name(), ".") {
			return nil
		}
		name, _ := filepath.Rel(root, file) // file is below root
		if ending := strings.ToLower(filepath.Ext(file)); ending != ".feature" {
			if spelling.Meant(ending, []string{".feature"}) != "" || strings.HasSuffix(file, ".feature.txt") {
				custom.passedOver = append(custom.passedOver, filepath.Join(dir, name))
			}
			return nil
		}
		if file == root {
			custom.Dir, name = filepath.Dir(dir), filepath.Base(dir)
		}
		custom.Files[filepath.ToSlash(name)], err = files.ReadText(filepath.Join(custom.Dir, name))
		return err
	})
	if err == nil && len(custom.Files) == 0 {
		err = fmt.Errorf("%s holds no .feature file", dir)
	}
	return custom, err
}

// Load returns the named profiles' scenarios, which callers must not change.
// Custom files add the profile "custom".
func Load(names []string, custom Custom) (*Suite, error) { return Today.Load(names, custom) }

// Load is the function of that name, for any release.
func (r *Release) Load(names []string, custom Custom) (*Suite, error) {
	if len(custom.Files) > 0 {
		return r.load(append(slices.Clone(names), CustomProfile), custom)
	}
	once, _ := r.suites.LoadOrStore(fmt.Sprintf("%q", names), sync.OnceValues(func() (*Suite, error) { return r.load(names, custom) }))
	return once.(func() (*Suite, error))()
}

func (r *Release) load(names []string, custom Custom) (*Suite, error) {
	s := &Suite{Release: r, PassedOver: custom.passedOver}
	s.digest = sync.OnceValue(s.computeDigest)
	if err := s.addProfiles(r.Expand(names)); err != nil {
		return nil, err
	}
	seen := map[string]*Scenario{}
	for _, profile := range s.Profiles {
		drafts, err := r.draftsOf(profile, custom)
		if err != nil {
			return nil, err
		}
		for _, d := range drafts {
			scenario, err := d.under(profile)
			if err != nil {
				return nil, err
			}
			if scenario == nil {
				continue
			}
			if scenario.Profile != profile.Name {
				return nil, fmt.Errorf("%s:%d: the id %s must start with its profile, %s", scenario.File, scenario.Line, scenario.ID, profile.Name)
			}
			if first := seen[scenario.ID]; first != nil {
				return nil, fmt.Errorf("%s:%d: the id %s is already used at %s:%d; give each scenario or example its own name",
					scenario.File, scenario.Line, scenario.ID, first.File, first.Line)
			}
			seen[scenario.ID] = scenario
			s.Scenarios = append(s.Scenarios, scenario)
		}
	}
	if r.Version != "" {
		s.borrowFromToday()
	}
	return s, nil
}

func (s *Suite) addProfiles(names []string) error {
	for _, name := range names {
		profile, err := s.Release.profile(name)
		if err != nil {
			return err
		}
		if !slices.Contains(s.Profiles, profile) {
			s.Profiles = append(s.Profiles, profile)
		}
	}
	var err error
	if s.base, err = s.Release.profile(DefaultProfile); err != nil {
		return err
	}
	if first := slices.IndexFunc(s.Profiles, func(p *Profile) bool { return p.Surface != "" }); first >= 0 {
		s.base = s.Profiles[first]
	}
	for i, profile := range s.Profiles {
		s.Profiles[i] = profile.inheriting(s.base)
	}
	return nil
}

// Profile returns the suite's profile with this name, or nil.
func (s *Suite) Profile(name string) *Profile {
	for _, profile := range s.Profiles {
		if profile.Name == name {
			return profile
		}
	}
	return nil
}

// Names lists the suite's profiles.
func (s *Suite) Names() []string {
	var names []string
	for _, profile := range s.Profiles {
		names = append(names, profile.Name)
	}
	return names
}

func (r *Release) draftsOf(profile *Profile, custom Custom) ([]*draft, error) {
	if profile.Name == CustomProfile {
		if len(custom.Files) == 0 {
			return nil, errors.New("the profile custom holds your own scenarios; name their folder with --features")
		}
		return parseAll(filepath.ToSlash(custom.Dir), custom.Files)
	}
	names, err := fs.Glob(r.files, profile.dir+"/*.feature")
	texts := map[string]string{}
	for _, name := range names {
		data, readErr := fs.ReadFile(r.files, name)
		texts[name], err = string(data), errors.Join(err, readErr)
	}
	if err != nil {
		return nil, err
	}
	return parseAll("features", texts)
}

func parseAll(dir string, texts map[string]string) ([]*draft, error) {
	var all []*draft
	var failures []error
	for _, name := range slices.SortedFunc(maps.Keys(texts), bySection) {
		drafts, err := parseFeature(path.Join(dir, name), texts[name])
		all, failures = append(all, drafts...), append(failures, err)
	}
	return all, errors.Join(failures...)
}

// bySection sorts 3.9-x before 3.10-x, and 3.5-x before 3.5.1-x.
func bySection(a, b string) int {
	numbers := func(name string) []int {
		var list []int
		for part := range strings.FieldsFuncSeq(path.Base(name), func(r rune) bool { return r == '.' || r == '-' }) {
			number, err := strconv.Atoi(part)
			if err != nil {
				break
			}
			list = append(list, number)
		}
		return list
	}
	return cmp.Or(strings.Compare(path.Dir(a), path.Dir(b)), slices.Compare(numbers(a), numbers(b)), strings.Compare(a, b))
}

// Package suite turns feature files into scenarios with an id, a level and a
// source, groups them into profiles, and selects among them.
package suite

import (
	"fmt"
	"io/fs"
	"net/http"
	"path"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/internal/text/spelling"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// The profiles that the tool itself refers to.
const (
	// DefaultProfile is run when none is named.
	DefaultProfile = "rfc"
	// CustomProfile holds the scenarios of --features.
	CustomProfile = "custom"
	// OpenAPIProfile holds the traffic to the description given by --openapi.
	OpenAPIProfile = "openapi"
	// ClientProfiles stands for every profile that imitates a client.
	ClientProfiles = "clients"
)

// Profile is a named set of scenarios, and what they assume about a server.
type Profile struct {
	Name  string `yaml:"name" json:"name"`
	Title string `yaml:"title" json:"title"`
	// Client is the identity provider that the profile imitates, such as Okta.
	Client string `yaml:"client" json:"client,omitempty"`
	// Basis says what that imitation rests on, and that the client itself was not run.
	Basis string `yaml:"basis" json:"basis,omitempty"`
	// Surface names the API that the profile describes: its schemas, and the
	// built-in server's dialect. Profiles of one run share a surface. One without
	// a surface takes it, and all that follows, from the run's first profile.
	Surface string `yaml:"surface" json:"surface,omitempty"`
	// Discovery says whether to read what the server declares about itself.
	Discovery bool `yaml:"discovery" json:"-"`
	// Probe says whether to try out, before the run, what the server really does.
	Probe bool `yaml:"probe" json:"-"`
	// Areas are what a verdict of conformant must rest on.
	Areas []Area `yaml:"areas" json:"-"`
	// Release is the version of an earlier release's profile, and empty for today's. Its steps
	// must send the very requests that they sent then, since a recording holds no other answers.
	Release string `yaml:"-" json:"-"`
	// Frozen is set if that release is 0.1, which sent no probe and knew one fixture of each type.
	Frozen bool `yaml:"-" json:"-"`
	// Claims hold for every server that is run under the profile.
	Claims []string `yaml:"claims" json:"-"`
	// Attributes are assumed of a server that declares no schemas, as User.title.
	Attributes []string          `yaml:"attributes" json:"-"`
	Headers    map[string]string `yaml:"headers" json:"-"`
	// Fixtures maps a resource type to the JSON from which its resources start.
	Fixtures map[string]string `yaml:"fixtures" json:"-"`
	// MembersMayBeHidden is set if a read of a group need not show its members.
	MembersMayBeHidden bool `yaml:"members-may-be-hidden" json:"-"`
	// Sources are the pages that @source tags name.
	Sources map[string]Source `yaml:"sources" json:"-"`
	// Caution is said before the first write to a real tenant.
	Caution      string `yaml:"caution" json:"-"`
	UsersPerHour int    `yaml:"users-per-hour" json:"-"`
	Limits       Limits `yaml:"limits" json:"-"`
	// Demo holds the settings and tokens that the built-in server accepts.
	Demo struct {
		Settings map[string]string `yaml:"settings"`
		Tokens   map[string]string `yaml:"tokens"`
		OptIns   []string          `yaml:"opt-in"`
	} `yaml:"demo" json:"-"`

	dir     string
	release *Release
}

// Limits are what a hosted server documents. A run keeps to them, unless it is on loopback.
type Limits struct {
	// Writes go out one at a time within these rates, unless the user gives a rate.
	Writes client.Windows `yaml:"writes"`
	// UsersPerDay and UserCost are for the plan, which says "That makes 63 <UserCost>."
	UsersPerDay int    `yaml:"users-per-day"`
	UserCost    string `yaml:"user-cost"`
	// AnonymousQuota is set if requests without valid credentials draw on a quota that
	// others share. A scenario that it holds back then does not narrow the run.
	AnonymousQuota bool `yaml:"anonymous-quota"`
}

// Area is a main part of a profile, such as group membership.
type Area struct {
	Name string `yaml:"name"`
	// ShownBy holds patterns of ids. The area was observed if one of them was judged.
	ShownBy []string `yaml:"shown-by"`
}

// Source is a document that scenarios rest on.
type Source struct {
	Title string `yaml:"title"`
	URL   string `yaml:"url"`
}

// Header returns the headers that go with every request of the profile.
func (p *Profile) Header() http.Header {
	header := http.Header{}
	for name, value := range p.Headers {
		header.Set(name, value)
	}
	return header
}

// Profiles returns the built-in profiles, the default one first.
func Profiles() ([]*Profile, error) { return Today.profiles() }

func (r *Release) readProfiles() ([]*Profile, error) {
	names, err := fs.Glob(r.files, "*/profiles.yaml")
	if err != nil {
		return nil, err
	}
	var all []*Profile
	for _, name := range names {
		text, err := fs.ReadFile(r.files, name)
		if err != nil {
			return nil, err
		}
		var profiles []*Profile
		if err := files.DecodeYAML("features/"+name, string(text), &profiles); err != nil {
			return nil, err
		}
		for _, profile := range profiles {
			profile.dir, profile.release = path.Dir(name), r
			profile.Release, profile.Frozen = r.Version, strings.HasPrefix(r.Version, "0.1.")
		}
		all = append(all, profiles...)
	}
	rank := func(p *Profile) int {
		return slices.Index([]bool{p.Name == DefaultProfile, p.Surface == DefaultProfile, p.Surface != "", true}, true)
	}
	slices.SortStableFunc(all, func(a, b *Profile) int { return rank(a) - rank(b) })
	return all, nil
}

// FindProfile returns the built-in profile with this name.
func FindProfile(name string) (*Profile, error) { return Today.profile(name) }

func (r *Release) profile(name string) (*Profile, error) {
	all, err := r.profiles()
	if err != nil {
		return nil, err
	}
	var names []string
	for _, profile := range all {
		if profile.Name == name {
			return profile, nil
		}
		names = append(names, profile.Name)
	}
	return nil, fmt.Errorf("there is no profile %q%s", name, spelling.Suggest(name, names))
}

// Expand replaces ClientProfiles by the names that it stands for.
func (r *Release) Expand(names []string) []string {
	i := slices.Index(names, ClientProfiles)
	if i < 0 {
		return names
	}
	var clients []string
	all, _ := r.profiles() // an error shows as soon as one is used
	for _, profile := range all {
		if today, err := FindProfile(profile.Name); err == nil && today.Client != "" {
			clients = append(clients, profile.Name)
		}
	}
	return slices.Concat(names[:i], clients, r.Expand(names[i+1:]))
}

// inheriting returns p with the assumptions of base, if it has none of its own.
func (p *Profile) inheriting(base *Profile) *Profile {
	if p.Surface != "" {
		return p
	}
	derived := *base
	derived.Name, derived.Title, derived.Sources, derived.Areas, derived.dir = p.Name, p.Title, p.Sources, p.Areas, p.dir
	derived.Client, derived.Basis = p.Client, p.Basis
	return &derived
}

package suite

import (
	"cmp"
	"fmt"
	"io/fs"
	"path"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/scimproof/scimproof/internal/runner/catalogue"
	"github.com/scimproof/scimproof/internal/text/files"
)

// Link gives built-in scenarios a tag from the data beside the features, which keeps
// out of their text what a reader does not need: faults, requirements and order.
type Link struct {
	// Origin is the file or the requirement that states the link.
	Origin string
	// Scenarios is an id, a pattern of ids, or the name of a feature file.
	Scenarios string
	// Key and Value make the tag: fault, covers or builds-on.
	Key, Value string

	dir string
}

// AppliesTo reports whether the link names the scenario.
func (l *Link) AppliesTo(s *Scenario) bool {
	if strings.HasSuffix(l.Scenarios, ".feature") {
		return s.File == "features/"+l.dir+"/"+l.Scenarios
	}
	pattern, id := l.Scenarios, s.ID
	if rest, shared := strings.CutPrefix(pattern, "<profile>."); shared {
		pattern = rest
		_, id, _ = strings.Cut(id, ".")
	}
	fixed, _, _ := strings.Cut(pattern, "*")
	return strings.HasPrefix(id, fixed) && glob(pattern, id) && path.Base(path.Dir(s.File)) == l.dir
}

// Links returns what every faults*.yaml, order*.yaml and requirement says about scenarios.
func Links() ([]Link, error) { return Today.links() }

func readLinks(fsys fs.FS) ([]Link, error) {
	var links []Link
	err := eachEntry(fsys, "*/order*.yaml", func(file, scenarios, base string) {
		links = append(links, Link{file, scenarios, "builds-on", base, path.Dir(file)})
	})
	if err != nil {
		return nil, err
	}
	requirements, err := catalogue.Load(fsys)
	if err != nil {
		return nil, err
	}
	for _, requirement := range requirements {
		for _, scenarios := range requirement.CoveredBy {
			dir, _, _ := strings.Cut(scenarios, ".")
			links = append(links, Link{requirement.ID, scenarios, "covers", requirement.ID, dir})
		}
	}
	err = eachEntry(fsys, "*/faults*.yaml", func(file, fault, scenarios string) {
		links = append(links, Link{file, scenarios, "fault", fault, path.Dir(file)})
	})
	return links, err
}

// eachEntry visits, in the order of the files, every item of their lines "key: [items]".
func eachEntry(fsys fs.FS, pattern string, visit func(file, key, item string)) error {
	names, err := fs.Glob(fsys, pattern)
	if err != nil {
		return err
	}
	for _, name := range names {
		text, err := fs.ReadFile(fsys, name)
		if err != nil {
			return err
		}
		root, err := files.ParseYAML("features/"+name, string(text))
		if err != nil {
			return err
		} else if root == nil {
			continue
		}
		if root.Kind != yaml.MappingNode {
			return fmt.Errorf("features/%s: write each entry as name: [id, id]", name)
		}
		for i := 0; i < len(root.Content); i += 2 {
			var items []string
			if err := root.Content[i+1].Decode(&items); err != nil {
				return files.YAMLError("features/"+name, err)
			}
			for _, item := range items {
				visit(name, root.Content[i].Value, item)
			}
		}
	}
	return nil
}

// linkedTags returns the tags that its release's data gives a built-in scenario.
func linkedTags(s *Scenario, profile *Profile) ([]tag, error) {
	if profile.Frozen || profile.Name == CustomProfile {
		return nil, nil
	}
	links, err := cmp.Or(profile.release, Today).links()
	var tags []tag
	for i := range links {
		if link := &links[i]; link.dir == profile.dir && link.AppliesTo(s) {
			tags = append(tags, tag{link.Key, strings.Replace(link.Value, "<profile>", profile.Name, 1)})
		}
	}
	return tags, err
}

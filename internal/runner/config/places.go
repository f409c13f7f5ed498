package config

import (
	"fmt"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/scimproof/scimproof/internal/text/spelling"
)

// notePlaces keeps the line of each key and list item, down to a fixture's attributes.
func (c *Config) notePlaces(file string, node *yaml.Node, path ...string) {
	note := func(name *yaml.Node) []string {
		below := append(slices.Clone(path), strings.TrimSpace(name.Value))
		put(&c.places, strings.Join(below, "\x00"), fmt.Sprintf("%s:%d", file, name.Line))
		return below
	}
	switch {
	case len(path) > 2:
	case node.Kind == yaml.MappingNode:
		for pair := range slices.Chunk(node.Content, 2) {
			c.notePlaces(file, pair[1], note(pair[0])...)
		}
	case node.Kind == yaml.SequenceNode:
		for _, item := range node.Content {
			note(item)
		}
	}
}

// Place says where an option, or an entry below it, was given: a file and a line, a flag or a variable.
func (c *Config) Place(option string, entry ...string) string {
	switch {
	case option == "settings" && slices.ContainsFunc(c.assigns, func(assignment string) bool { return strings.HasPrefix(assignment, entry[0]+"=") }):
		if c.origins["set"] == fromEnvironment {
			return Variable("set")
		}
		return "--set"
	case c.origins[option] == fromEnvironment:
		return Variable(option)
	case c.origins[option] == fromFlag:
		return "--" + option
	}
	for path := append([]string{option}, entry...); len(path) > 0; path = path[:len(path)-1] {
		if place := c.places[strings.Join(path, "\x00")]; place != "" {
			return place
		}
	}
	return option
}

// MistypedVariables describes each variable of the environment whose name is nearly an option's.
func (c *Config) MistypedVariables(environment []string) (notices []string) {
	var known []string
	for _, key := range append(c.keys(), "config", "set", "token", "password", "oauth-client-secret") {
		if !slices.Contains([]string{"format", "settings", "token-files", "fixtures"}, key) {
			known = append(known, strings.TrimPrefix(Variable(key), Variable("")))
		}
	}
	for _, entry := range environment {
		name, _, _ := strings.Cut(entry, "=")
		if short, ours := strings.CutPrefix(name, Variable("")); ours && spelling.Meant(short, known) != "" {
			notices = append(notices, fmt.Sprintf("the variable %s has no effect; did you mean %s?", name, Variable(spelling.Meant(short, known))))
		}
	}
	return notices
}

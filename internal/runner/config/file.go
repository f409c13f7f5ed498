package config

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"
	"go.yaml.in/yaml/v3"

	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/internal/text/spelling"
)

// defaultFile is read from the current folder if it is there.
const defaultFile = "scimproof.yaml"

// fileFormat is the version of scimproof.yaml; a file without one has this.
const fileFormat = 1

func (c *Config) readFile() error {
	path := cmp.Or(c.file, defaultFile)
	text, err := files.ReadText(path)
	if c.file == "" && errors.Is(err, fs.ErrNotExist) {
		if _, err := os.Stat("scimproof.yml"); err == nil {
			return fmt.Errorf("scimproof.yml would be ignored; rename it to %s, or name it with --config", defaultFile)
		}
		return nil
	} else if err != nil {
		return err
	}
	root, err := files.ParseYAML(path, text)
	if err != nil || root == nil {
		return err
	}
	c.notePlaces(path, root)
	return eachPair(path, root, func(key string, value *yaml.Node) error { return c.apply(path, key, value) })
}

// lineError is an error that already names its file and line.
type lineError struct{ error }

func eachPair(path string, node *yaml.Node, visit func(key string, value *yaml.Node) error) error {
	if node.Kind != yaml.MappingNode {
		return lineError{fmt.Errorf("%s:%d: expected lines of the form key: value", path, node.Line)}
	}
	seen := map[string]bool{}
	for pair := range slices.Chunk(node.Content, 2) {
		key, err := pair[0].Value, errors.New("this key is given twice")
		if !seen[key] {
			seen[key], err = true, visit(key, cmp.Or(pair[1].Alias, pair[1]))
		}
		if _, located := errors.AsType[lineError](err); located {
			return err
		} else if err != nil {
			return lineError{fmt.Errorf("%s:%d: %s: %w", path, pair[0].Line, key, err)}
		}
	}
	return nil
}

func (c *Config) apply(path, key string, value *yaml.Node) error {
	flag := c.flags.Lookup(key)
	switch {
	case key == "format":
		if format, err := strconv.Atoi(value.Value); err != nil || format != fileFormat {
			return fmt.Errorf("this scimproof reads format %d, not %q", fileFormat, value.Value)
		}
		return nil
	case key == "token", key == "password", key == "oauth-client-secret":
		return fmt.Errorf("secrets stay out of this file; use %s, or %s-file", Variable(key), key)
	case key == "settings", key == "token-files", key == "fixtures":
		if value.Tag == "!!null" {
			return nil
		}
		return eachPair(path, value, func(name string, entry *yaml.Node) error { return c.applyEntry(path, key, name, entry) })
	case flag == nil || key == "config" || key == "set":
		return fmt.Errorf("unknown key%s", spelling.Suggest(key, c.keys()))
	case c.Given(key) || slices.Contains(c.ignored, key) || value.Tag == "!!null":
		return nil
	}
	c.origins[key] = fromFile
	if err := applyFlag(path, flag, value); err != nil || key != "profile" {
		return err
	}
	for _, name := range suite.Today.Expand(c.Profiles) {
		if _, err := suite.FindProfile(strings.TrimSpace(name)); err != nil && strings.TrimSpace(name) != suite.ClientProfiles {
			return err
		}
	}
	return nil
}

func (c *Config) keys() []string {
	keys := []string{"format", "settings", "token-files", "fixtures"}
	c.flags.VisitAll(func(flag *pflag.Flag) {
		if flag.Name != "config" && flag.Name != "set" {
			keys = append(keys, flag.Name)
		}
	})
	return keys
}

func applyFlag(path string, flag *pflag.Flag, value *yaml.Node) error {
	items := []*yaml.Node{value}
	if _, isList := flag.Value.(pflag.SliceValue); isList && value.Kind != yaml.ScalarNode {
		items = value.Content
		if value.Kind == yaml.MappingNode {
			items = []*yaml.Node{value}
		}
	}
	for _, item := range items {
		texts, err := scalars(flag.Name, cmp.Or(item.Alias, item))
		for _, text := range texts {
			if placeholder, _ := pflag.UnquoteUsage(flag); placeholder == "DIR" || placeholder == "FILE" {
				text = beside(path, text)
			}
			err = cmp.Or(err, set(flag, text))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// scalars also reads a header that was written without quotes, which YAML takes for a key.
func scalars(option string, node *yaml.Node) ([]string, error) {
	if node.Kind == yaml.ScalarNode {
		return []string{strings.TrimSpace(node.Value)}, nil
	}
	if option != "header" || node.Kind != yaml.MappingNode {
		return nil, errors.New("expected a single value")
	}
	var lines []string
	for pair := range slices.Chunk(node.Content, 2) {
		lines = append(lines, pair[0].Value+": "+pair[1].Value)
	}
	return lines, nil
}

// beside makes a path in the file relative to the file's own folder.
func beside(file, path string) string {
	if path == "" || filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(filepath.Dir(file), path)
}

func (c *Config) applyEntry(path, section, name string, entry *yaml.Node) error {
	switch {
	case section == "fixtures":
		fixture, isObject := asJSON(entry, 0).(scimjson.Object)
		if !isObject {
			return errors.New("expected the attributes to change, as keys with values")
		}
		put(&c.Fixtures, name, scimjson.Encode(fixture))
	case entry.Kind != yaml.ScalarNode:
		return errors.New("expected a single value")
	case section == "settings":
		put(&c.Settings, name, entry.Value)
	default:
		put(&c.TokenFiles, name, beside(path, entry.Value))
	}
	return nil
}

// asJSON keeps as text what YAML alone would turn into a date or an octal number.
func asJSON(node *yaml.Node, depth int) any {
	if node = cmp.Or(node.Alias, node); depth > 8 {
		return nil // an alias that contains itself
	}
	switch node.Kind {
	case yaml.MappingNode:
		object := scimjson.Object{}
		for pair := range slices.Chunk(node.Content, 2) {
			object[pair[0].Value] = asJSON(pair[1], depth+1)
		}
		return object
	case yaml.SequenceNode:
		list := []any{}
		for _, item := range node.Content {
			list = append(list, asJSON(item, depth+1))
		}
		return list
	}
	if value, err := scimjson.Parse(strings.ToLower(node.Value)); node.Tag == "!!null" || (err == nil && node.Tag != "!!str") {
		return value
	}
	return node.Value
}

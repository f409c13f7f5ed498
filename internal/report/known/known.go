// Package known reads, applies and writes the list of accepted failures. The
// list changes the exit code and JUnit, never the verdict.
package known

import (
	"errors"
	"fmt"
	"path"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/scimproof/scimproof/internal/text/files"
)

const version = 1

// List is a known-failure list.
type List struct {
	name    string
	entries []entry
}

type document struct {
	Version string  `yaml:"version"`
	Known   []entry `yaml:"known"`
}

type entry struct {
	// ID is a row's id, or a glob over ids.
	ID     string `yaml:"id"`
	Reason string `yaml:"reason"`

	line int
}

// Load reads the list at path.
func Load(path string) (*List, error) {
	list, _, err := read(path)
	return list, err
}

// read also returns the YAML tree, which has the lines and the comments.
func read(name string) (*List, *yaml.Node, error) {
	text, err := files.ReadText(name)
	if err != nil {
		return nil, nil, err
	}
	// The version is judged before the keys, which a later version may have changed.
	var tree yaml.Node
	var head struct{ Version int }
	if yaml.Unmarshal([]byte(text), &tree) == nil && tree.Decode(&head) == nil && head.Version > version {
		return nil, nil, files.TooNew(name, head.Version, version)
	}
	var content document
	if err := files.DecodeYAML(name, text, &content); err != nil {
		return nil, nil, fmt.Errorf("%w\n%s", err, shape)
	}
	if content.Version != strconv.Itoa(version) {
		return nil, nil, fmt.Errorf("%s:1: \"version: %d\" is missing\n%s", name, version, shape)
	}
	list := &List{name: name}
	for _, node := range entriesNode(&tree).Content {
		e := entry{line: node.Line}
		if err := node.Decode(&e); err != nil {
			return nil, nil, files.YAMLError(name, err)
		}
		if err := list.add(e); err != nil {
			return nil, nil, fmt.Errorf("%s:%d: %w", name, e.line, err)
		}
	}
	return list, &tree, nil
}

const shape = `a known-failure list looks like this:
  version: 1
  known:
    - id: rfc.patch.remove-one-member
      reason: why this failure is accepted`

// entriesNode finds the value of the key "known", and adds the key if it is absent.
func entriesNode(tree *yaml.Node) *yaml.Node {
	root := tree.Content[0]
	for i := 0; i < len(root.Content); i += 2 {
		if root.Content[i].Value == "known" {
			return root.Content[i+1]
		}
	}
	node := &yaml.Node{Kind: yaml.SequenceNode}
	root.Content = append(root.Content, &yaml.Node{Kind: yaml.ScalarNode, Value: "known"}, node)
	return node
}

func (l *List) add(e entry) error {
	e.ID, e.Reason = strings.TrimSpace(e.ID), strings.Join(strings.Fields(e.Reason), " ")
	if e.ID == "" {
		return errors.New("this entry has no id")
	}
	if e.Reason == "" {
		return fmt.Errorf("%q has no reason; say why the failure is accepted", e.ID)
	}
	if _, err := path.Match(e.ID, ""); err != nil {
		return fmt.Errorf("%q is not a valid glob; close each [ or write it as \\[", e.ID)
	}
	for _, earlier := range l.entries {
		if earlier.ID == e.ID {
			return fmt.Errorf("%q is already listed on line %d", e.ID, earlier.line)
		}
	}
	l.entries = append(l.entries, e)
	return nil
}

func (e entry) matches(id string) bool {
	// A slash in an id is no boundary, as it would be to path.Match.
	matched, _ := path.Match(strings.ReplaceAll(e.ID, "/", "\x00"), strings.ReplaceAll(id, "/", "\x00"))
	return matched || e.ID == id
}

// reason returns why the list accepts a row, or "". An exact id wins over a glob.
func (l *List) reason(id string) string {
	reason := ""
	for _, e := range l.entries {
		if e.ID == id || (reason == "" && e.matches(id)) {
			reason = e.Reason
		}
	}
	return reason
}

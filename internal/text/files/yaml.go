package files

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"

	"github.com/scimproof/scimproof/internal/text/spelling"
)

// DecodeYAML fills the struct that target points to from YAML that a person
// wrote. Errors give name and line, and an unknown key gets a suggestion.
func DecodeYAML(name, text string, target any) error {
	root, err := ParseYAML(name, text)
	if err != nil || root == nil {
		return err
	}
	if err := checkKeys(name, root, reflect.TypeOf(target)); err != nil {
		return err
	}
	if err := root.Decode(target); err != nil {
		return YAMLError(name, err)
	}
	return nil
}

// ParseYAML returns the root of the one document in text, or nil if it is empty.
func ParseYAML(name, text string) (*yaml.Node, error) {
	decoder := yaml.NewDecoder(strings.NewReader(text))
	var root *yaml.Node
	for {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF):
			return root, nil
		case err != nil:
			return nil, YAMLError(name, err)
		case document.Content[0].Tag == "!!null":
		case root != nil:
			return nil, fmt.Errorf("%s:%d: a second YAML document starts here; keep everything in one", name, document.Line)
		default:
			root = document.Content[0]
		}
	}
}

var (
	yamlLine     = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`line (\d+): (.*)`) })
	yamlMismatch = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile("cannot unmarshal !!(\\w+) ?(`.*`)? into (.*)") })
)

// YAMLError rewrites a YAML library's error as name:line: cause.
func YAMLError(name string, err error) error {
	match := yamlLine().FindStringSubmatch(err.Error())
	if match == nil { // the library leaves out the number of the first line
		match = []string{"", "1", strings.TrimPrefix(err.Error(), "yaml: ")}
	}
	cause := match[2]
	switch {
	case strings.Contains(cause, "cannot start any token"):
		cause += "; indent with spaces and not tabs, and put quotes around a value that starts with @, ` or %"
	case strings.Contains(cause, "mapping values are not allowed"), strings.Contains(cause, "could not find expected ':'"):
		cause += "; check the indentation, and that a plain space follows each key's colon here and on the line before"
	}
	if mismatch := yamlMismatch().FindStringSubmatch(cause); mismatch != nil {
		found := map[string]string{"seq": "a list", "map": "keys with values"}[mismatch[1]] + mismatch[2]
		cause = fmt.Sprintf("expected %s, found %s", describeType(mismatch[3]), found)
	}
	return fmt.Errorf("%s:%s: %s", name, match[1], cause)
}

func describeType(goType string) string {
	switch {
	case goType == "string":
		return "text"
	case goType == "bool":
		return "true or false"
	case goType == "time.Duration":
		return "a duration such as 30s"
	case strings.HasPrefix(goType, "[]"):
		return "a list"
	case strings.HasPrefix(goType, "int"), strings.HasPrefix(goType, "uint"), strings.HasPrefix(goType, "float"):
		return "a number"
	}
	return "keys with values"
}

func checkKeys(name string, node *yaml.Node, into reflect.Type) error {
	for into.Kind() == reflect.Pointer {
		into = into.Elem()
	}
	if node.Kind == yaml.SequenceNode && into.Kind() == reflect.Slice {
		for _, item := range node.Content {
			if err := checkKeys(name, item, into.Elem()); err != nil {
				return err
			}
		}
	}
	if node.Kind != yaml.MappingNode || into.Kind() != reflect.Struct {
		return nil
	}
	fields := yamlFields(into)
	for pair := range slices.Chunk(node.Content, 2) {
		field, ok := fields[pair[0].Value]
		if pair[0].Tag == "!!merge" {
			field, ok = into, true
		}
		if !ok {
			return fmt.Errorf("%s:%d: unknown key %q%s", name, pair[0].Line, pair[0].Value,
				spelling.Suggest(pair[0].Value, slices.Sorted(maps.Keys(fields))))
		}
		if err := checkKeys(name, pair[1], field); err != nil {
			return err
		}
	}
	return nil
}

func yamlFields(structure reflect.Type) map[string]reflect.Type {
	fields := map[string]reflect.Type{}
	for field := range structure.Fields() {
		key, options, _ := strings.Cut(field.Tag.Get("yaml"), ",")
		if options == "inline" {
			maps.Copy(fields, yamlFields(field.Type))
		} else if key != "" && key != "-" {
			fields[key] = field.Type
		}
	}
	return fields
}

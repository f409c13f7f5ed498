package known

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/text/files"
)

const emptyList = `# Findings that are accepted for now: scimproof run --known THIS-FILE
# An id may be a glob. An entry that passes or matches nothing fails the run.
version: 1
known: []
`

// open reads the list at path, or starts one if the file is missing or blank.
func open(path string) (list *List, tree *yaml.Node, created bool, err error) {
	if text, err := files.ReadText(path); !errors.Is(err, fs.ErrNotExist) && (err != nil || strings.TrimSpace(text) != "") {
		list, tree, err = read(path)
		return list, tree, false, err
	}
	tree = &yaml.Node{}
	return &List{}, tree, true, yaml.Unmarshal([]byte(emptyList), tree)
}

// CheckWritable fails if Write could not add to the list at path.
func CheckWritable(path string) error {
	if err := files.CheckFile(path); err != nil {
		return err
	}
	_, _, _, err := open(path)
	return err
}

// Write adds the run's findings to the list at path, which it creates if need
// be. Every entry, reason and comment of an existing list stays, and a file
// that is not a list is left untouched.
func Write(path string, run *result.Run) error {
	list, tree, created, err := open(path)
	if err != nil {
		return err
	}
	entries := entriesNode(tree)
	listed := len(entries.Content)
	for i := range run.Results {
		row := &run.Results[i]
		if !row.Finding() || list.reason(row.ID) != "" {
			continue
		}
		var node yaml.Node
		if err := node.Encode(entry{ID: literal(row.ID), Reason: firstReason(run, row)}); err != nil {
			return err
		}
		entries.Kind, entries.Tag, entries.Style, entries.Value = yaml.SequenceNode, "!!seq", 0, ""
		entries.Content = append(entries.Content, &node)
	}
	if !created && len(entries.Content) == listed {
		return nil
	}
	return files.Write(path, func(w io.Writer) error {
		encoder := yaml.NewEncoder(w)
		encoder.SetIndent(2)
		return errors.Join(encoder.Encode(tree), encoder.Close())
	})
}

// literal is the glob that matches id and nothing else.
func literal(id string) string {
	return strings.NewReplacer(`\`, `\\`, "*", `\*`, "?", `\?`, "[", `\[`).Replace(id)
}

// firstReason stands until a person writes a better one.
func firstReason(run *result.Run, row *result.Row) string {
	what := []rune(strings.Join(strings.Fields(cmp.Or(row.Message, row.Title)), " "))
	if len(what) > 160 {
		what = append(what[:159], '…')
	}
	return strings.Join(strings.Fields("Seen "+run.Date+" by scimproof "+run.Tool), " ") + ": " + string(what)
}

package narrow

import (
	"encoding/json"
	"regexp"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/filter"
	"github.com/scimproof/scimproof/internal/server/hook"
)

// valueFaults spoil a value that RFC 7643 §2.3 allows, in one way of writing or asking.
func valueFaults() []faults.Fault {
	put, patch := hook.Is(server.OpReplace), hook.Is(server.OpPatch)
	pathless := func(op server.PatchOp) bool { return op.Path == "" }
	return []faults.Fault{
		faults.New("put-drops-zero", "Takes the number 0 in a PUT for no value.",
			hook.When(put, rewrite(func(_ *server.Attribute, n json.Number) any {
				if f, _ := n.Float64(); f == 0 {
					return nil
				}
				return n
			}))),
		faults.New("patch-wraps-large-integers", "Passes an integer in a PATCH through 32 bits.",
			hook.When(patch, rewrite(func(a *server.Attribute, n json.Number) any {
				if i, err := n.Int64(); err == nil && a.Type == server.IntegerType {
					return json.Number(strconv.Itoa(int(int32(i))))
				}
				return n
			}))),
		faults.New("patch-drops-zone-offset", "Reads a time in a PATCH as UTC, whatever its offset.",
			hook.When(patch, rewrite(func(a *server.Attribute, s string) any {
				if a.Type == server.DateTimeType {
					return zoneOffset.ReplaceAllString(s, "Z")
				}
				return s
			}))),
		faults.New("filtered-path-loses-emoji", "Writes a question mark for a character of four bytes that comes through a filtered path.",
			inOperations(hasFilter, rewriteText(func(s string) string {
				return strings.Map(func(r rune) rune {
					if r > 0xFFFF {
						return '?'
					}
					return r
				}, s)
			}))),
		faults.New("pathless-patch-reads-digits-as-number", "Guesses the type of a string in a PATCH without a path, so that 007 becomes 7.",
			inOperations(pathless, rewriteText(func(s string) string {
				if n, err := strconv.Atoi(s); err == nil {
					return strconv.Itoa(n)
				}
				return s
			}))),
		faults.New("extension-path-escapes-twice", "Encodes a string twice when a PATCH path leads into an extension, so that quotes gain a backslash.",
			inOperations(func(op server.PatchOp) bool { return strings.Contains(op.Path, ":extension:") },
				rewriteText(strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace))),
		faults.New("add-skips-false", "Takes false for no value in a PATCH add.",
			hook.SkipOps(hook.OpIs("add"), func(_ *server.Call, _ server.Object, op server.PatchOp) bool { return op.Value == false })),
		faults.New("filter-drops-minus-sign", "Reads a negative number in a filter as positive.",
			hook.OnFilterNode(func(n filter.Comparison) filter.Expr {
				if number, ok := n.Value.(json.Number); ok {
					n.Value = json.Number(strings.TrimPrefix(string(number), "-"))
				}
				return n
			})),
	}
}

var zoneOffset = regexp.MustCompile(`[+-]\d\d:\d\d$`)

// rewrite alters each simple value of type V that a client writes.
func rewrite[V any](alter func(a *server.Attribute, v V) any) server.Hook {
	return hook.AroundValue(func(a *server.Attribute, v any, next func(any) (any, error)) (any, error) {
		if typed, ok := v.(V); ok {
			v = alter(a, typed)
		}
		return next(v)
	})
}

func rewriteText(alter func(string) string) server.Hook {
	return rewrite(func(a *server.Attribute, s string) any {
		if a.Type == server.StringType {
			return alter(s)
		}
		return s
	})
}

// inOperations applies a hook only while a PATCH operation that meets test is carried out.
func inOperations(test func(server.PatchOp) bool, h server.Hook) server.Hook {
	return onStep(func(s step) error {
		if test(s.PatchOp) {
			defer func(seams server.Seams) { s.call.Do = seams }(s.call.Do)
			h(s.call)
		}
		return s.proceed()
	})
}

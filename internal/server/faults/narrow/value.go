package narrow

import (
	"bytes"
	"encoding/base64"
	"encoding/json"
	"maps"
	"math"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/filter"
	"github.com/scimproof/scimproof/internal/server/hook"
)

// valueFaults show only with a certain kind of value.
func valueFaults() []faults.Fault {
	return slices.Concat(storedValueFaults(), updatedValueFaults(), comparedValueFaults())
}

func storedValueFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("large-integers-are-rounded", "Stores integers as floats, which changes the last digits of large ones.",
			rewriteValues(server.IntegerType, func(n json.Number) json.Number {
				f, _ := n.Float64() // checked already
				return json.Number(strconv.FormatFloat(f, 'f', 0, 64))
			})),
		faults.New("decimal-loses-exponent", "Stores a decimal without its exponent.",
			rewriteValues(server.DecimalType, func(n json.Number) json.Number {
				mantissa, _, _ := strings.Cut(strings.ToLower(string(n)), "e")
				return json.Number(mantissa)
			})),
		faults.New("western-offset-loses-sign", "Stores a dateTime west of UTC as if it were as far east.",
			rewriteValues(server.DateTimeType, hook.Replacing(`-(\d\d:\d\d)$`, "+$1"))),
		faults.New("early-times-become-epoch", "Stores a dateTime before 1970 as the start of that year.",
			rewriteValues(server.DateTimeType, func(text string) string {
				if t, _ := server.ParseDateTime(text); t.Unix() < 0 {
					return server.FormatDateTime(time.Unix(0, 0).UTC())
				}
				return text
			})),
		faults.New("binary-ends-at-zero-byte", "Cuts a binary value off at its first zero byte.",
			rewriteValues(server.BinaryType, func(text string) string {
				data, _ := base64.RawStdEncoding.DecodeString(strings.TrimRight(text, "=")) // checked already
				if start, _, cut := bytes.Cut(data, []byte{0}); cut {
					return base64.StdEncoding.EncodeToString(start)
				}
				return text
			})),
		faults.New("reference-loses-fragment", "Stores a URL without its fragment.",
			rewriteValues(server.ReferenceType, hook.Replacing(`#.*`, ""))),
		faults.New("listed-text-splits-at-comma", "Stores a list of strings joined by commas, so a string with a comma becomes two.",
			hook.AroundValue(splitListedTexts)),
		faults.New("case-exact-serials-clash", "Refuses a new device whose case-exact serialNumber differs from another's only in case.",
			hook.When(hook.All(hook.On("Device"), hook.Is(server.OpCreate)), hook.RefuseIf(refuseRecasedSerial))),
		faults.New("uniqueness-folds-only-ascii", "Lets two users have names that differ only in the case of a letter outside ASCII.",
			hook.When(hook.On("User"), admitNamesRecasedBeyondASCII)),
	}
}

// rewriteValues alters each valid value of a type that a client writes, alone or in a list.
func rewriteValues[T ~string](typ server.DataType, rewrite func(T) T) server.Hook {
	return hook.AroundValue(func(a *server.Attribute, v any, next func(any) (any, error)) (any, error) {
		converted, err := next(v)
		if a.Type != typ {
			return converted, err
		}
		if single, ok := converted.(T); ok {
			return rewrite(single), err
		}
		list := server.AsList(converted)
		for i, item := range list {
			if value, ok := item.(T); ok {
				list[i] = rewrite(value)
			}
		}
		return converted, err
	})
}

func splitListedTexts(a *server.Attribute, v any, next func(any) (any, error)) (any, error) {
	converted, err := next(v)
	if converted == nil || !a.Multi || a.Common || a.Type != server.StringType {
		return converted, err
	}
	var pieces []string
	for _, item := range server.AsList(converted) {
		pieces = append(pieces, strings.Split(server.AsString(item), ",")...)
	}
	return server.ListOf(pieces), err
}

func refuseRecasedSerial(c *server.Call) error {
	serial := server.Field(c.Body, "serialNumber")
	for _, other := range c.Store.ByKind[c.Kind] {
		if differOnlyInCase(serial, other.Attrs["serialNumber"]) {
			return hook.NameTaken()
		}
	}
	return nil
}

func differOnlyInCase(a, b any) bool {
	x, y := server.AsString(a), server.AsString(b)
	return x != y && strings.EqualFold(x, y)
}

func admitNamesRecasedBeyondASCII(c *server.Call) {
	write := c.Do.Write
	c.Do.Write = func(c *server.Call, old *server.Resource, next server.Object) (*server.Resource, error) {
		r, err := write(c, old, next)
		if !hook.HasStatus(err, http.StatusConflict) {
			return r, err
		}
		overlooked := false
		for _, other := range c.Store.ByKind[c.Kind] {
			if other == old || !hook.ShareName(other.Attrs, next) {
				continue
			}
			if lowerASCII(other.Attrs["userName"]) == lowerASCII(next["userName"]) {
				return nil, err
			}
			overlooked = true
		}
		if !overlooked { // the conflict is over another attribute
			return nil, err
		}
		delete(next, "schemas")
		return hook.WriteUnchecked(c, old, next)
	}
}

func lowerASCII(text any) string {
	return strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII {
			return r
		}
		return unicode.ToLower(r)
	}, server.AsString(text))
}

func updatedValueFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("patch-skips-zero", "Passes over an operation whose value is the number 0.",
			hook.SkipOps(func(_ *server.Call, _ server.Object, op server.PatchOp) bool {
				n, _ := op.Value.(json.Number)
				f, err := n.Float64()
				return err == nil && f == 0
			})),
		faults.New("put-drops-false-in-extension", "Stores nothing for a boolean of an extension that a PUT sets to false.",
			hook.OnPutStore(func(c *server.Call, _, next server.Object) {
				for _, extension := range c.Kind.Extensions() {
					maps.DeleteFunc(server.AsObject(next[extension.Name]), func(_ string, v any) bool { return v == false })
				}
			})),
		faults.New("patch-skips-recasing", "Passes over an operation that changes only the letter case of a case-exact attribute.",
			hook.SkipOps(func(c *server.Call, doc server.Object, op server.PatchOp) bool {
				path := c.Kind.Resolve(op.Path)
				return path != nil && path.Last().CaseExact && path.Last().Mutability == server.ReadWrite &&
					differOnlyInCase(valueAt(doc, path), op.Value)
			})),
		faults.New("add-skips-value-of-other-type", "Does not add an entry whose value is in the list already under another type.",
			onStep(skipValuesOfOtherType)),
		faults.New("path-filter-value-cut-at-colon", "Takes what precedes a colon in a string of a path's filter for a URN, and drops it.",
			hook.When(hook.Is(server.OpPatch), hook.OnCompare(func(x server.Comparison) bool {
				if text, ok := x.Want.(string); ok {
					x.Want = text[strings.LastIndexByte(text, ':')+1:]
				}
				return x.Holds()
			}))),
	}
}

func skipValuesOfOtherType(s step) error {
	if !s.Is("add") || hasFilter(s.PatchOp) || !slices.Contains(listsOf(s.call.Kind), s.top()) || server.AsList(s.Value) == nil {
		return s.proceed()
	}
	s.Value = slices.DeleteFunc(slices.Clone(server.AsList(s.Value)), func(item any) bool {
		entry := server.AsObject(item)
		present := hook.EntryWithValue(s.doc[s.top().Name], entry["value"])
		return present["value"] != nil && entry["type"] != nil && !strings.EqualFold(server.AsString(present["type"]), server.AsString(entry["type"]))
	})
	return s.proceed()
}

func comparedValueFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("filter-drops-minus-sign", "Reads a negative number in a filter as positive.",
			hook.OnFilterNode(func(n filter.Comparison) filter.Expr {
				if number, ok := n.Value.(json.Number); ok {
					n.Value = json.Number(strings.TrimPrefix(string(number), "-"))
				}
				return n
			})),
		faults.New("filter-drops-fractions-of-seconds", "Compares the dateTimes that clients wrote by whole seconds, although it shows their fractions.",
			hook.InQueries(hook.OnCompare(compareByWholeSeconds))),
		faults.New("substring-filter-drops-backslash", "Takes a backslash in the string of co, sw or ew for an escape, as SQL's LIKE does.",
			hook.OnFilterNode(func(n filter.Comparison) filter.Expr {
				if text, ok := n.Value.(string); ok && slices.Contains([]string{"co", "sw", "ew"}, n.Op) {
					n.Value = strings.NewReplacer(`\\`, `\`, `\`, "").Replace(text)
				}
				return n
			})),
		faults.New("ew-misses-repeated-ending", "Does not let ew match a string in which the ending also occurs earlier.",
			hook.InQueries(hook.OnCompare(func(x server.Comparison) bool {
				if x.Op != "ew" {
					return x.Holds()
				}
				text, ending := x.Attr.Comparable(x.Have), x.Attr.Comparable(x.Want)
				return x.Holds() && (ending == "" || strings.Index(text, ending) == len(text)-len(ending))
			}))),
		faults.New("sort-drops-fractions", "Sorts decimals by their whole part.",
			hook.OnSortKey(func(_ *server.Resource, _ string, key server.SortKey) server.SortKey {
				key.Number = math.Trunc(key.Number) // the other keys are whole already
				return key
			})),
		faults.New("sort-ignores-offsets", "Sorts dateTimes by their local time, whatever their offsets from UTC.",
			hook.OnSortKey(func(r *server.Resource, sortBy string, key server.SortKey) server.SortKey {
				if path := r.Kind.Resolve(sortBy); path != nil && path.Last().Type == server.DateTimeType {
					t, _ := server.ParseDateTime(server.AsString(valueAt(r.Attrs, path))) // without a value, the offset is 0
					_, offset := t.Zone()
					key.Number += float64((time.Duration(offset) * time.Second).Microseconds())
				}
				return key
			})),
	}
}

// compareByWholeSeconds spares meta, where the outcome would depend on the clock.
func compareByWholeSeconds(x server.Comparison) bool {
	if x.Attr.Type == server.DateTimeType && x.Attr.Mutability != server.ReadOnly {
		x.Have, x.Want = wholeSeconds(x.Have), wholeSeconds(x.Want)
	}
	return x.Holds()
}

func wholeSeconds(v any) any {
	t, err := server.ParseDateTime(server.AsString(v))
	if err != nil {
		return v
	}
	return t.Format(time.RFC3339)
}

package server

import (
	"bytes"
	"cmp"
	"encoding/json"
	"slices"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
)

// A SortKey orders values of any type. Its fields are exported because cursors carry it.
type SortKey struct {
	Missing bool    `json:"m,omitempty"`
	Number  float64 `json:"n,omitempty"`
	Text    []byte  `json:"t,omitempty"`
}

// A position is a place in a sorted list, which stays meaningful as resources come and go.
type position struct {
	Key      SortKey `json:"k"`
	Sequence int     `json:"s"`
}

type row struct {
	position
	resource *Resource
}

func (q *Query) order(a, b position) int {
	byKey := cmp.Or(cmp.Compare(rank(a.Key.Missing), rank(b.Key.Missing)),
		cmp.Compare(a.Key.Number, b.Key.Number), bytes.Compare(a.Key.Text, b.Key.Text))
	if q.Descending {
		byKey = -byKey
	}
	return cmp.Or(byKey, cmp.Compare(a.Sequence, b.Sequence))
}

func rank(b bool) float64 {
	if b {
		return 1
	}
	return 0
}

func (c *Call) sorted(found []*Resource, q *Query) ([]row, error) {
	rows := make([]row, len(found))
	for i, r := range found {
		rows[i] = row{position{Sequence: r.Sequence}, r}
	}
	if q.SortBy == "" {
		return rows, nil
	}
	for _, kind := range c.queried() {
		if path := kind.Resolve(q.SortBy); path != nil && path.significant().Last().Type == ComplexType {
			return nil, BadRequest(InvalidValue, "sortBy must name a sub-attribute of %s", q.SortBy)
		}
	}
	for i := range rows {
		rows[i].Key = c.Do.SortKey(c, rows[i].resource, q.SortBy)
	}
	slices.SortFunc(rows, func(a, b row) int { return q.order(a.position, b.position) })
	return rows, nil
}

// SortKey is what places r in a list that is sorted by this attribute.
func (c *Call) SortKey(r *Resource, sortBy string) SortKey {
	path := r.Kind.Resolve(sortBy)
	if path == nil || path.Last().secret() {
		return SortKey{Missing: true}
	}
	path = path.significant()
	v := representative(c.Do.Read(c, r, path[0]))
	for _, a := range path[1:] {
		v = representative(AsObject(v)[a.Name])
	}
	return c.keyOf(path.Last(), v)
}

// representative picks the primary entry of a list, or else the first.
func representative(v any) any {
	values := ValuesOf(v)
	if len(values) == 0 {
		return nil
	}
	return values[max(slices.IndexFunc(values, IsPrimary), 0)]
}

func (c *Call) keyOf(a *Attribute, v any) SortKey {
	switch v := v.(type) {
	case bool:
		return SortKey{Number: rank(v)}
	case json.Number:
		n, _ := v.Float64() // checked when it was stored
		return SortKey{Number: n}
	case string:
		if a.Type == DateTimeType {
			t, _ := ParseDateTime(v)
			return SortKey{Number: float64(t.UnixMicro())}
		}
		if a.CaseExact {
			return SortKey{Text: []byte(v)}
		}
		if c.collator == nil {
			c.collator = collate.New(language.Und)
		}
		return SortKey{Text: bytes.Clone(c.collator.KeyFromString(new(collate.Buffer), Fold(v)))}
	}
	return SortKey{Missing: true}
}

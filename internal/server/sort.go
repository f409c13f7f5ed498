package server

import (
	"bytes"
	"cmp"
	"encoding/json"
	"slices"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
)

// A sortKey orders values of any type. Its fields are exported because cursors carry it.
type sortKey struct {
	Missing bool    `json:"m,omitempty"`
	Number  float64 `json:"n,omitempty"`
	Text    []byte  `json:"t,omitempty"`
}

// A position is a place in a sorted list, which stays meaningful as resources come and go.
type position struct {
	Key      sortKey `json:"k"`
	Sequence int     `json:"s"`
}

type row struct {
	position
	resource *resource
}

func (q *query) order(a, b position) int {
	byKey := cmp.Or(cmp.Compare(rank(a.Key.Missing), rank(b.Key.Missing)),
		cmp.Compare(a.Key.Number, b.Key.Number), bytes.Compare(a.Key.Text, b.Key.Text))
	if q.descending {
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

func (c *call) sorted(found []*resource, q *query) ([]row, error) {
	rows := make([]row, len(found))
	for i, r := range found {
		rows[i] = row{position{Sequence: r.sequence}, r}
	}
	if q.sortBy == "" {
		return rows, nil
	}
	for _, kind := range c.queried() {
		if path := kind.resolve(q.sortBy); path != nil && path.significant().last().typ == complexType {
			return nil, badRequest(invalidValue, "sortBy must name a sub-attribute of %s", q.sortBy)
		}
	}
	for i := range rows {
		rows[i].Key = c.do.sortKey(c, rows[i].resource, q.sortBy)
	}
	slices.SortFunc(rows, func(a, b row) int { return q.order(a.position, b.position) })
	return rows, nil
}

func (c *call) sortKey(r *resource, sortBy string) sortKey {
	path := r.kind.resolve(sortBy)
	if path == nil || path.last().secret() {
		return sortKey{Missing: true}
	}
	path = path.significant()
	v := representative(c.do.read(c, r, path[0]))
	for _, a := range path[1:] {
		v = representative(asObject(v)[a.name])
	}
	return c.keyOf(path.last(), v)
}

// representative picks the primary entry of a list, or else the first.
func representative(v any) any {
	values := valuesOf(v)
	if len(values) == 0 {
		return nil
	}
	return values[max(slices.IndexFunc(values, isPrimary), 0)]
}

func (c *call) keyOf(a *attribute, v any) sortKey {
	switch v := v.(type) {
	case bool:
		return sortKey{Number: rank(v)}
	case json.Number:
		n, _ := v.Float64() // checked when it was stored
		return sortKey{Number: n}
	case string:
		if a.typ == dateTimeType {
			t, _ := parseDateTime(v)
			return sortKey{Number: float64(t.UnixMicro())}
		}
		if a.caseExact {
			return sortKey{Text: []byte(v)}
		}
		if c.collator == nil {
			c.collator = collate.New(language.Und)
		}
		return sortKey{Text: bytes.Clone(c.collator.KeyFromString(new(collate.Buffer), fold(v)))}
	}
	return sortKey{Missing: true}
}

package server

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"sort"
	"strings"
)

// CursorTimeoutSeconds is how long a cursor stays valid.
const CursorTimeoutSeconds = 3600

const cursorSealSize = 12

// A Cursor marks the gap after a position, so a page never shifts when earlier resources go.
type Cursor struct {
	After    position `json:"a"`
	Backward bool     `json:"b,omitempty"` // the page ends at the gap, instead of starting there
	Count    int      `json:"c"`
	Issued   int64    `json:"i"`
}

func pageByCursor(c *Call, rows []row, q *Query) ([]row, Object, error) {
	count := max(q.Count, 0)
	if count > MaxResults {
		return nil, nil, BadRequest(InvalidCount, "count must not be above maxPageSize, %d", MaxResults)
	}
	size := min(count, c.Do.MaxResults)
	from, to := 0, min(size, len(rows))
	if q.Cursor != "" {
		at, err := c.OpenCursor(q)
		if err != nil {
			return nil, nil, err
		}
		gap := sort.Search(len(rows), func(i int) bool { return q.order(rows[i].position, at.After) > 0 })
		if from, to = gap, min(gap+size, len(rows)); at.Backward {
			from, to = max(gap-size, 0), gap
		}
	}
	paging := Object{}
	issued := c.Store.Now().Unix()
	if from > 0 {
		paging["previousCursor"] = c.sealCursor(q, Cursor{rows[from-1].position, true, count, issued})
	}
	if to > 0 && to < len(rows) {
		paging["nextCursor"] = c.sealCursor(q, Cursor{rows[to-1].position, false, count, issued})
	}
	return rows[from:to], paging, nil
}

// seal ties a cursor to its query, so that it cannot be forged or used with another.
func (c *Call) seal(q *Query, payload []byte) []byte {
	mac := hmac.New(sha256.New, fmt.Appendf(nil, "cursor %d", c.Store.seed))
	endpoint := strings.TrimSuffix(c.Path, "/.search")
	mac.Write(fmt.Appendf(nil, "%q %q %q %t %s", endpoint, q.FilterText, q.SortBy, q.Descending, payload))
	return mac.Sum(nil)[:cursorSealSize]
}

func (c *Call) sealCursor(q *Query, at Cursor) string {
	payload, _ := json.Marshal(at) // its numbers are finite
	return base64.RawURLEncoding.EncodeToString(append(c.seal(q, payload), payload...))
}

// OpenCursor refuses a cursor that is forged, has expired, or comes with another count.
func (c *Call) OpenCursor(q *Query) (Cursor, error) {
	var at Cursor
	raw, err := base64.RawURLEncoding.Strict().DecodeString(q.Cursor)
	if err != nil || len(raw) < cursorSealSize ||
		!hmac.Equal(raw[:cursorSealSize], c.seal(q, raw[cursorSealSize:])) || json.Unmarshal(raw[cursorSealSize:], &at) != nil {
		return at, BadRequest(InvalidCursor, "the cursor was not issued for this query")
	}
	if c.Store.Now().Unix()-at.Issued > CursorTimeoutSeconds {
		return at, BadRequest(ExpiredCursor, "the cursor is more than %d seconds old", CursorTimeoutSeconds)
	}
	if at.Count != max(q.Count, 0) {
		return at, BadRequest(InvalidCount, "count must stay %d, as on the first page", at.Count)
	}
	return at, nil
}

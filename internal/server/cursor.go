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

const (
	cursorTimeoutSeconds = 3600
	cursorSealSize       = 12
)

// A cursor marks the gap after a position, so a page never shifts when earlier resources go.
type cursor struct {
	After    position `json:"a"`
	Backward bool     `json:"b,omitempty"` // the page ends at the gap, instead of starting there
	Count    int      `json:"c"`
	Issued   int64    `json:"i"`
}

func pageByCursor(c *call, rows []row, q *query) ([]row, object, error) {
	count := max(q.count, 0)
	if count > maxResults {
		return nil, nil, badRequest(invalidCount, "count must not be above maxPageSize, %d", maxResults)
	}
	size := min(count, c.do.maxResults)
	from, to := 0, min(size, len(rows))
	if q.cursor != "" {
		at, err := c.openCursor(q)
		if err != nil {
			return nil, nil, err
		}
		gap := sort.Search(len(rows), func(i int) bool { return q.order(rows[i].position, at.After) > 0 })
		if from, to = gap, min(gap+size, len(rows)); at.Backward {
			from, to = max(gap-size, 0), gap
		}
	}
	paging := object{}
	issued := c.store.now().Unix()
	if from > 0 {
		paging["previousCursor"] = c.sealCursor(q, cursor{rows[from-1].position, true, count, issued})
	}
	if to > 0 && to < len(rows) {
		paging["nextCursor"] = c.sealCursor(q, cursor{rows[to-1].position, false, count, issued})
	}
	return rows[from:to], paging, nil
}

// seal ties a cursor to its query, so that it cannot be forged or used with another.
func (c *call) seal(q *query, payload []byte) []byte {
	mac := hmac.New(sha256.New, fmt.Appendf(nil, "cursor %d", c.store.seed))
	endpoint := strings.TrimSuffix(c.path, "/.search")
	mac.Write(fmt.Appendf(nil, "%q %q %q %t %s", endpoint, q.filterText, q.sortBy, q.descending, payload))
	return mac.Sum(nil)[:cursorSealSize]
}

func (c *call) sealCursor(q *query, at cursor) string {
	payload, _ := json.Marshal(at) // its numbers are finite
	return base64.RawURLEncoding.EncodeToString(append(c.seal(q, payload), payload...))
}

func (c *call) openCursor(q *query) (cursor, error) {
	var at cursor
	raw, err := base64.RawURLEncoding.Strict().DecodeString(q.cursor)
	if err != nil || len(raw) < cursorSealSize ||
		!hmac.Equal(raw[:cursorSealSize], c.seal(q, raw[cursorSealSize:])) || json.Unmarshal(raw[cursorSealSize:], &at) != nil {
		return at, badRequest(invalidCursor, "the cursor was not issued for this query")
	}
	if c.store.now().Unix()-at.Issued > cursorTimeoutSeconds {
		return at, badRequest(expiredCursor, "the cursor is more than %d seconds old", cursorTimeoutSeconds)
	}
	if at.Count != max(q.count, 0) {
		return at, badRequest(invalidCount, "count must stay %d, as on the first page", at.Count)
	}
	return at, nil
}

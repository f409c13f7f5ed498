package conduct

import (
	"maps"
	"net/http"
	"slices"
	"strconv"

	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// paging follows a client through lists that take more than a page.
type paging struct {
	walks map[string]*walk
	// abandoned are the walks that a new one took the place of.
	abandoned []*walk
	// thorough holds the endpoints at which the client has read such a list to its end.
	thorough map[string]bool
}

type walk struct {
	endpoint string
	// last is the latest page. It is kept under the trial only.
	last *traffic.Entry
	// read holds the positions of the results that were returned, and total is the fewest that were announced.
	read         map[int]bool
	total, pages int
	// next is where the results go on after the latest page, and step where a fixed step would.
	next, step int
	// short marks a page with less than was asked for, and uneven pages that overlap.
	short, uneven bool
}

const maxWalks = 1000

func (c *client) page(r *request) {
	total, counted := scimjson.Int(r.Body(), "totalResults")
	if !r.Reads() || r.id != "" || r.Status != http.StatusOK || !counted {
		return
	}
	key, listed := r.endpoint+"?"+r.Filter()+"&"+r.Option("sortBy")+r.Option("sortOrder"), len(scimjson.List(r.Body(), "Resources"))
	asked, _ := strconv.Atoi(r.Option("startIndex"))
	count, countErr := strconv.Atoi(r.Option("count"))
	w, start := c.walks[key], max(asked, 1)
	if w != nil && r.Option("cursor") != "" {
		start = w.next
	}
	if w == nil || start == 1 {
		if w = c.startWalk(key, r, start == 1 && listed > 0 && listed < total); w == nil {
			return
		}
		w.total = total
	} else if c.checkStep(r, w, start) {
		delete(c.walks, key)
		return
	}
	w.total, w.pages, w.next, w.step = min(w.total, total), w.pages+1, start+listed, start+count
	w.short = w.short || ((countErr != nil || listed < count) && w.next <= total)
	if !r.under(shortPages) {
		return
	}
	w.last, w.uneven = r.Entry, w.uneven || w.read[start]
	for position := start; position < w.next; position++ {
		w.read[position] = true
	}
	if w.firstUnread() > w.total {
		c.thorough[w.endpoint] = true
		c.Met(shortPages)
		c.Checked(everyPage)
		delete(c.walks, key)
	}
}

// startWalk returns nil unless the page is the first of several.
func (c *client) startWalk(key string, r *request, first bool) *walk {
	if c.walks == nil {
		c.walks, c.thorough = map[string]*walk{}, map[string]bool{}
	}
	if old := c.walks[key]; old != nil && old.last != nil && len(c.abandoned) < maxWalks {
		c.abandoned = append(c.abandoned, old)
	}
	if delete(c.walks, key); !first || len(c.walks) >= maxWalks {
		return nil
	}
	c.walks[key] = &walk{endpoint: r.endpoint, read: map[int]bool{}}
	return c.walks[key]
}

// checkStep reports whether the client steps by count over a server's shorter pages.
func (c *client) checkStep(r *request, w *walk, start int) bool {
	skips, rule, key := start == w.step && w.next < start && w.next <= w.total, fixedPageStep, ""
	if r.under(shortPages) {
		if rule, key = everyPage, "skips"; !skips {
			return false
		}
		c.Met(shortPages)
	}
	if c.Checked(rule); skips {
		c.report(rule, key, r.Entry, w.last, "the page before ended at result %d and this one starts at %d, so those between are never read", w.next-1, start)
	}
	return skips
}

func (w *walk) firstUnread() int {
	position := 1
	for w.read[position] {
		position++
	}
	return position
}

func (c *client) closeWalks() {
	for _, key := range slices.Sorted(maps.Keys(c.walks)) {
		c.abandoned = append(c.abandoned, c.walks[key])
	}
	for _, w := range c.abandoned {
		unread := w.firstUnread()
		skipped := w.uneven || len(w.read) >= unread
		// One full page may be all that the client wanted. So may a few, if it has shown that it can go on.
		if w.last == nil || (!skipped && (c.thorough[w.endpoint] || (w.pages == 1 && !w.short))) {
			continue
		}
		c.Met(shortPages)
		c.Checked(everyPage)
		c.report(everyPage, "stops", w.last, nil, "the client read %d of the %d results of %s, and never result %d", len(w.read), w.total, w.endpoint, unread)
	}
}

package audit

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/audit/ledger"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/rules"
)

// census counts what a reader must know to weigh the verdict.
type census struct {
	scim, other, own, cached           int
	unanswered, unauthorised, answered int
	unseen, seen, forgotten            int
	bases                              []string
	first                              time.Time
	unordered                          []string
}

const maxNamed = 5

func (c *census) count(e *traffic.Entry) {
	if e.Cached {
		c.cached++
		return
	}
	if e.Base == "" {
		c.other++
		return
	}
	if c.scim++; len(c.bases) <= maxNamed && !slices.Contains(c.bases, e.Base) {
		c.bases = append(c.bases, e.Base)
	}
	if c.first.IsZero() {
		c.first = e.End
	}
	if e.Scenario() != "" {
		c.own++
	}
	switch {
	case e.Status == 0, e.Status == http.StatusTooManyRequests, e.Status >= http.StatusBadGateway, e.Status/100 == 3, e.Method == http.MethodOptions:
		c.unanswered++
	case e.Status == http.StatusUnauthorized, e.Status == http.StatusForbidden:
		c.unauthorised++
	default:
		c.answered++
	}
	if e.ResponseUnseen || e.RequestUnseen {
		c.unseen++
	} else if e.ResponseBody != "" {
		c.seen++
	}
}

func (c *census) close(name string, ledger *ledger.Ledger, ordered bool) {
	if c.forgotten += ledger.Forgotten; !ordered || ledger.Overwhelmed {
		c.unordered = append(c.unordered, name)
	}
}

func some(names []string) string {
	if len(names) > maxNamed {
		return strings.Join(names[:maxNamed], ", ") + " and more"
	}
	return strings.Join(names, ", ")
}

func exchanges(n int, kind string) string {
	if n == 1 {
		return "1 " + kind + "exchange"
	}
	return fmt.Sprintf("%d %sexchanges", n, kind)
}

func (c *census) notes(api rules.Surface) []string {
	var notes []string
	note := func(applies bool, format string, arguments ...any) {
		if applies {
			notes = append(notes, fmt.Sprintf(format, arguments...))
		}
	}
	note(c.scim > 0, "Judged %s at %s.", exchanges(c.scim, "SCIM "), some(c.bases))
	note(c.cached > 0, "Passed over %s that a browser answered from its cache.", exchanges(c.cached, ""))
	note(c.other > 0, "Passed over %s: not SCIM.", exchanges(c.other, "other "))
	note(c.own > 0, "The client was not judged in %s that scimproof's own scenarios sent, some wrong on purpose.", exchanges(c.own, ""))
	note(c.unseen > 0, "In %s a body was left out, cut, too large or in an unknown coding, and was not judged.", exchanges(c.unseen, ""))
	note(len(c.unordered) > 0, "Nothing was judged across exchanges in %s: their order cannot be told, or reads may lag.", some(c.unordered))
	note(c.forgotten > 0, "To bound memory, the %d resources that had gone unused for longest were forgotten along the way.", c.forgotten)
	atGitHub := func(base string) bool {
		return strings.Contains(base, "//api.github.com/") || strings.Contains(base, ".ghe.com/")
	}
	note(!api.GitHub() && slices.ContainsFunc(c.bases, atGitHub), "This is GitHub, which departs from the RFC on purpose; name its profile with --profile.")
	return notes
}

// problem keeps traffic that shows next to nothing of the server from passing.
func (c *census) problem() *result.Problem {
	switch {
	case c.scim == 0:
		return &result.Problem{Message: "no SCIM request arrived", Remedy: "give the client the URL and the token that were printed at the start"}
	case c.answered == 0 && c.unauthorised > 0:
		return &result.Problem{Message: "the server refused the client's credentials each time", Remedy: "mend the client's token, and record again"}
	case c.answered == 0:
		return &result.Problem{Message: "the server answered none of the requests", Remedy: "record again while it can be reached"}
	case c.seen == 0 && c.unseen > 0:
		return &result.Problem{Message: "the traffic holds none of the server's bodies", Remedy: "export it again, with content"}
	}
	return nil
}

package server

import (
	"cmp"
	"encoding/json"
	"errors"
	"math"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/server/filter"
)

// A query is the same whether it came in a URL or in the body of a search.
type query struct {
	filterText string
	filter     filter.Expr // nil matches everything
	sortBy     string
	descending bool
	startIndex int // as sent; 1 if it was not
	count      int // as sent; the default page size if it was not
	byCursor   bool
	cursor     string
	projection projection
}

func (c *call) readQuery() (*query, error) {
	given, err := c.queryParameters()
	if err != nil {
		return nil, err
	}
	q := &query{
		filterText: asString(given["filter"]), sortBy: asString(given["sortBy"]),
		cursor: asString(given["cursor"]), byCursor: given["cursor"] != nil,
		projection: projection{namesIn(given["attributes"]), namesIn(given["excludedAttributes"])},
	}
	if given["filter"] != nil {
		if q.filter, err = c.do.parseFilter(c, q.filterText); err != nil {
			return nil, err
		}
	}
	order := strings.ToLower(asString(given["sortOrder"]))
	if q.descending = order == "descending"; !q.descending && order != "ascending" && order != "" {
		return nil, badRequest(invalidValue, "sortOrder must be ascending or descending")
	}
	countError := invalidValue
	if q.byCursor {
		if countError = invalidCount; given["startIndex"] != nil {
			return nil, badRequest(invalidValue, "page with either cursor or startIndex, not both")
		}
	}
	var ok bool
	if q.startIndex, ok = wholeNumber(given["startIndex"], 1); !ok {
		return nil, badRequest(invalidValue, "startIndex must be an integer")
	}
	if q.count, ok = wholeNumber(given["count"], c.do.defaultPageSize); !ok {
		return nil, badRequest(countError, "count must be an integer")
	}
	return q, nil
}

// queryParameters gathers the parameters of a query; those in a body override those in the URL.
func (c *call) queryParameters() (object, error) {
	if c.op == opSearch {
		if err := c.requireSchema(searchURN); err != nil {
			return nil, err
		}
	}
	given := object{}
	for _, name := range []string{"filter", "sortBy", "sortOrder", "cursor", "startIndex", "count", "attributes", "excludedAttributes"} {
		isList := strings.HasSuffix(name, "ttributes")
		if isList {
			given[name] = listOf(c.params[name])
		} else if c.params.Has(name) {
			given[name] = c.params.Get(name)
		}
		switch v := field(c.body, name).(type) {
		case nil:
		case string:
			given[name] = v
		default:
			if !isList && name != "startIndex" && name != "count" || isList && asList(v) == nil {
				return nil, badRequest(invalidSyntax, "%s has a value of the wrong type", name)
			}
			given[name] = v
		}
	}
	return given, nil
}

func namesIn(v any) []string {
	var lists []string
	for _, item := range valuesOf(v) {
		lists = append(lists, asString(item))
	}
	return splitNames(lists)
}

// wholeNumber reads an integer, and takes one that is too large as merely very large.
func wholeNumber(v any, fallback int) (int, bool) {
	if v == nil {
		return fallback, true
	}
	number, _ := v.(json.Number)
	n, err := strconv.ParseInt(cmp.Or(string(number), asString(v)), 10, 64)
	return int(max(min(n, math.MaxInt32), math.MinInt32)), err == nil || errors.Is(err, strconv.ErrRange)
}

func (c *call) search(q *query) (*response, error) {
	found, err := c.do.find(c, q)
	if err != nil {
		return nil, err
	}
	rows, err := c.sorted(found, q)
	if err != nil {
		return nil, err
	}
	page := pageByIndex
	if q.byCursor {
		page = pageByCursor
	}
	shown, paging, err := page(c, rows, q)
	if err != nil {
		return nil, err
	}
	resources := make([]any, len(shown))
	for i, row := range shown {
		resources[i] = c.do.render(c, row.resource, q.projection)
	}
	list := listResponse(len(rows), resources)
	for name, v := range paging {
		list[name] = v
	}
	return reply(http.StatusOK, list), nil
}

func listResponse(total int, resources []any) object {
	return object{"schemas": []any{listURN}, "totalResults": total, "itemsPerPage": len(resources), "Resources": resources}
}

func pageByIndex(c *call, rows []row, q *query) ([]row, object, error) {
	startIndex := max(q.startIndex, 1)
	rows = rows[min(startIndex-1, len(rows)):]
	return rows[:min(max(q.count, 0), c.do.maxResults, len(rows))], object{"startIndex": startIndex}, nil
}

// queried lists the resource types that a query covers.
func (c *call) queried() catalog {
	if c.kind == nil {
		return c.enforced
	}
	return catalog{c.kind}
}

// find returns what matches, in order of creation.
func (c *call) find(q *query) ([]*resource, error) {
	if c.id != "" && c.target() == nil {
		return nil, notFound("there is no %s with the id %q", c.kind.name, c.id)
	}
	var found []*resource
	for _, kind := range c.queried() {
		matches, err := c.compile(q.filter, kind.resolve)
		if err != nil {
			return nil, err
		}
		var current *resource
		values := func(a *attribute) any { return c.do.read(c, current, a) }
		for _, current = range c.candidates(kind, q.filter) {
			if (c.id == "" || c.id == current.id) && matches(values) {
				found = append(found, current)
			}
		}
	}
	slices.SortFunc(found, bySequence)
	return slices.Compact(found), nil
}

// candidates narrows a search by the first indexed equality that every match must satisfy.
func (c *call) candidates(kind *resourceType, e filter.Expr) []*resource {
	for _, part := range filter.Conjuncts(e) {
		n, _ := part.(filter.Comparison)
		want, isString := n.Value.(string)
		if !c.do.useIndexes || n.Op != "eq" || !isString {
			continue
		}
		switch path := kind.resolve(n.Attr); {
		case path == nil:
		case path.last().indexed():
			return c.store.byValue[indexKey{path.last(), fold(want)}]
		case path[0].name == "id":
			if r := c.store.byID[fold(want)]; r != nil && r.kind == kind {
				return []*resource{r}
			}
		}
	}
	return c.store.byKind[kind]
}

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

// A Query is the same whether it came in a URL or in the body of a search.
type Query struct {
	FilterText string
	Filter     filter.Expr // nil matches everything
	SortBy     string
	Descending bool
	StartIndex int // as sent; 1 if it was not
	Count      int // as sent; the default page size if it was not
	ByCursor   bool
	Cursor     string
	Projection Projection
}

// ReadQuery reads a query from the URL, and from the body of a search.
func (c *Call) ReadQuery() (*Query, error) {
	given, err := c.queryParameters()
	if err != nil {
		return nil, err
	}
	q := &Query{
		FilterText: AsString(given["filter"]), SortBy: AsString(given["sortBy"]),
		Cursor: AsString(given["cursor"]), ByCursor: given["cursor"] != nil,
		Projection: Projection{namesIn(given["attributes"]), namesIn(given["excludedAttributes"])},
	}
	if given["filter"] != nil {
		if q.Filter, err = c.Do.ParseFilter(c, q.FilterText); err != nil {
			return nil, err
		}
	}
	order := strings.ToLower(AsString(given["sortOrder"]))
	if q.Descending = order == "descending"; !q.Descending && order != "ascending" && order != "" {
		return nil, BadRequest(InvalidValue, "sortOrder must be ascending or descending")
	}
	countError := InvalidValue
	if q.ByCursor {
		if countError = InvalidCount; given["startIndex"] != nil {
			return nil, BadRequest(InvalidValue, "page with either cursor or startIndex, not both")
		}
	}
	var ok bool
	if q.StartIndex, ok = WholeNumber(given["startIndex"], 1); !ok {
		return nil, BadRequest(InvalidValue, "startIndex must be an integer")
	}
	if q.Count, ok = WholeNumber(given["count"], c.Do.DefaultPageSize); !ok {
		return nil, BadRequest(countError, "count must be an integer")
	}
	return q, nil
}

// queryParameters gathers the parameters of a query; those in a body override those in the URL.
func (c *Call) queryParameters() (Object, error) {
	if c.Op == OpSearch {
		if err := c.requireSchema(SearchURN); err != nil {
			return nil, err
		}
	}
	given := Object{}
	for _, name := range []string{"filter", "sortBy", "sortOrder", "cursor", "startIndex", "count", "attributes", "excludedAttributes"} {
		isList := strings.HasSuffix(name, "ttributes")
		if isList {
			given[name] = ListOf(c.Params[name])
		} else if c.Params.Has(name) {
			given[name] = c.Params.Get(name)
		}
		switch v := Field(c.Body, name).(type) {
		case nil:
		case string:
			given[name] = v
		default:
			if !isList && name != "startIndex" && name != "count" || isList && AsList(v) == nil {
				return nil, BadRequest(InvalidSyntax, "%s has a value of the wrong type", name)
			}
			given[name] = v
		}
	}
	return given, nil
}

func namesIn(v any) []string {
	var lists []string
	for _, item := range ValuesOf(v) {
		lists = append(lists, AsString(item))
	}
	return splitNames(lists)
}

// WholeNumber reads an integer, and takes one that is too large as merely very large.
func WholeNumber(v any, fallback int) (int, bool) {
	if v == nil {
		return fallback, true
	}
	number, _ := v.(json.Number)
	n, err := strconv.ParseInt(cmp.Or(string(number), AsString(v)), 10, 64)
	return int(max(min(n, math.MaxInt32), math.MinInt32)), err == nil || errors.Is(err, strconv.ErrRange)
}

// Search finds, sorts, pages and renders.
func (c *Call) Search(q *Query) (*Response, error) {
	found, err := c.Do.Find(c, q)
	if err != nil {
		return nil, err
	}
	rows, err := c.sorted(found, q)
	if err != nil {
		return nil, err
	}
	page := pageByIndex
	if q.ByCursor {
		page = pageByCursor
	}
	shown, paging, err := page(c, rows, q)
	if err != nil {
		return nil, err
	}
	resources := make([]any, len(shown))
	for i, row := range shown {
		resources[i] = c.Do.Render(c, row.resource, q.Projection)
	}
	list := ListResponse(len(rows), resources)
	for name, v := range paging {
		list[name] = v
	}
	return Reply(http.StatusOK, list), nil
}

// ListResponse wraps one page of resources.
func ListResponse(total int, resources []any) Object {
	return Object{"schemas": []any{ListURN}, "totalResults": total, "itemsPerPage": len(resources), "Resources": resources}
}

func pageByIndex(c *Call, rows []row, q *Query) ([]row, Object, error) {
	startIndex := max(q.StartIndex, 1)
	rows = rows[min(startIndex-1, len(rows)):]
	return rows[:min(max(q.Count, 0), c.Do.MaxResults, len(rows))], Object{"startIndex": startIndex}, nil
}

// queried lists the resource types that a query covers.
func (c *Call) queried() Catalog {
	if c.Kind == nil {
		return c.Enforced
	}
	return Catalog{c.Kind}
}

// Find returns what matches, in order of creation.
func (c *Call) Find(q *Query) ([]*Resource, error) {
	if c.ID != "" && c.Target() == nil {
		return nil, NotFound("there is no %s with the id %q", c.Kind.Name, c.ID)
	}
	var found []*Resource
	for _, kind := range c.queried() {
		matches, err := c.Compile(q.Filter, kind.Resolve)
		if err != nil {
			return nil, err
		}
		var current *Resource
		values := func(a *Attribute) any { return c.Do.Read(c, current, a) }
		for _, current = range c.Candidates(kind, q.Filter) {
			if (c.ID == "" || c.ID == current.ID) && matches(values) {
				found = append(found, current)
			}
		}
	}
	slices.SortFunc(found, BySequence)
	return slices.Compact(found), nil
}

// Candidates narrows a search by the first indexed equality that every match must satisfy.
func (c *Call) Candidates(kind *ResourceType, e filter.Expr) []*Resource {
	for _, part := range filter.Conjuncts(e) {
		n, _ := part.(filter.Comparison)
		want, isString := n.Value.(string)
		if !c.Do.UseIndexes || n.Op != "eq" || !isString {
			continue
		}
		switch path := kind.Resolve(n.Attr); {
		case path == nil:
		case path.Last().indexed():
			return c.Store.byValue[indexKey{path.Last(), Fold(want)}]
		case path[0].Name == "id":
			if r := c.Store.ByID[Fold(want)]; r != nil && r.Kind == kind {
				return []*Resource{r}
			}
		}
	}
	return c.Store.ByKind[kind]
}

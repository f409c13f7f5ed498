package server

func init() { declareFaults(queryFaults) }

func queryFaults() []Fault {
	return []Fault{
		fault("ignores-count", "Returns a full page whatever count says.",
			onQuery(func(_ *call, q *query) { q.count = maxResults })),
		fault("total-is-page-size", "Reports the size of the page as totalResults.",
			when(is(opList, opSearch), onOutput(func(_ *call, list object) { list["totalResults"] = list["itemsPerPage"] }))),
		fault("listed-resources-lack-schemas", "Leaves schemas out of the resources in a list.",
			when(is(opList, opSearch), onRender(func(_ *call, _ *resource, shown object) { delete(shown, "schemas") }))),
	}
}

// aroundSearch edits the list that answers a query, knowing the query.
func aroundSearch(edit func(c *call, q *query, list object)) hook {
	return func(c *call) {
		search := c.do.search
		c.do.search = func(c *call, q *query) (*response, error) {
			r, err := search(c, q)
			if err == nil {
				edit(c, q, r.body)
			}
			return r, err
		}
	}
}

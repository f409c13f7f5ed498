package audit

import (
	"net/http"
	"slices"
	"time"

	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/rules"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

const (
	maxDescribed, maxSchemas, maxArchived = 100, 100, 1000
	// current is how long before and after it was given a description is taken to hold.
	current = 24 * time.Hour
)

// descriptions holds what servers have said of themselves.
type descriptions struct {
	inspection rules.Options
	// servers holds what was declared at a base URL; others share undeclared.
	servers    map[string]*described
	undeclared *described
	// archive holds the descriptions of all files. servers was made from it for file and at.
	archive archive
	file    string
	at      time.Time
}

// described is what the traffic has shown of one server's description.
type described struct {
	config                 any
	resourceTypes, schemas []any
	declared               *discovery.Server
	inspector              *rules.Inspector
}

func (d *descriptions) startDescribing(options Options) error {
	d.inspection, d.servers, d.undeclared = rules.Options{Set: options.Surface, OpenAPI: options.OpenAPI}, map[string]*described{}, &described{}
	return d.describe(d.undeclared)
}

func (d *descriptions) describe(s *described) (err error) {
	options := d.inspection
	options.Server = discovery.Read(s.config, s.resourceTypes, s.schemas)
	s.declared = options.Server
	s.inspector, err = rules.New(options)
	return err
}

func (d *descriptions) server(base string) *described {
	if s := d.servers[base]; s != nil {
		return s
	}
	return d.undeclared
}

func isDescription(e *traffic.Entry) bool {
	endpoint, _ := e.Resource()
	return e.Base != "" && exchange.Describes(endpoint) && e.Method == http.MethodGet && e.Status == http.StatusOK && e.Body() != nil &&
		e.Option("attributes")+e.Option("excludedAttributes") == ""
}

// archive holds the answers of discovery endpoints, since each also holds for the exchanges before it.
type archive []*traffic.Entry

func (a *archive) keep(e *traffic.Entry) {
	repeats := func(known *traffic.Entry) bool {
		return known.URL == e.URL && known.File == e.File && known.End.Sub(e.End).Abs() < current/2
	}
	if len(*a) < maxArchived && isDescription(e) && !slices.ContainsFunc(*a, repeats) {
		*a = append(*a, e)
	}
}

// recall chooses the descriptions that hold for an entry: a server may change from one day to the next.
func (d *descriptions) recall(e *traffic.Entry) {
	if e.Base == "" || (e.File == d.file && (e.End.IsZero() || d.at.IsZero() || d.at.Sub(e.End).Abs() < current/2)) {
		return
	}
	d.file, d.at = e.File, e.End
	clear(d.servers)
	// The file's own come last, and so prevail.
	for _, own := range []bool{false, true} {
		for _, known := range d.archive {
			undated := e.End.IsZero() || known.End.IsZero()
			if own == (known.File == e.File) && ((undated && own) || (!undated && known.End.Sub(e.End).Abs() < current)) {
				d.learn(known)
			}
		}
	}
}

// learn keeps what an answer of a discovery endpoint declares.
func (d *descriptions) learn(e *traffic.Entry) {
	if !isDescription(e) || rules.Surface(d.inspection.Set).GitHub() || (d.servers[e.Base] == nil && len(d.servers) >= maxDescribed) {
		return
	}
	endpoint, id := e.Resource()
	before := d.server(e.Base)
	s, listed := *before, definitionsIn(e)
	switch total, _ := scimjson.Int(e.Body(), "totalResults"); {
	case endpoint == "/ServiceProviderConfig":
		s.config = e.Body()
	case endpoint == "/Schemas":
		s.schemas = slices.Clone(s.schemas)
		for _, schema := range listed {
			if at := slices.IndexFunc(s.schemas, func(known any) bool { return scimjson.ID(known) == scimjson.ID(schema) }); at >= 0 {
				s.schemas[at] = schema
			} else if len(s.schemas) < maxSchemas {
				s.schemas = append(s.schemas, schema)
			}
		}
	case id == "" && e.Filter() == "" && total <= len(listed):
		// A part of the list would make the other types look undeclared.
		s.resourceTypes = listed
	}
	// What is known of the resources rests on the description, and goes with it.
	if s.text() != before.text() && d.describe(&s) == nil {
		d.servers[e.Base] = &s
	}
}

func (s *described) text() string {
	return scimjson.Encode([]any{s.config, s.resourceTypes, s.schemas})
}

// definitionsIn returns the schemas or resource types of an answer, in whatever form it lists them.
func definitionsIn(e *traffic.Entry) []any {
	if bare, isList := e.Body().([]any); isList {
		return bare
	}
	if _, id := e.Resource(); id != "" {
		return []any{e.Body()}
	}
	return scimjson.List(e.Body(), "Resources")
}

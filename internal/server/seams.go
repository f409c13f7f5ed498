package server

import "github.com/scimproof/scimproof/internal/server/filter"

// seams are the steps and settings of the engine that a dialect or fault can alter,
// in about the order that a request meets them.
type seams struct {
	serve        func(*call) *response // a whole HTTP request; not the operations of a bulk job
	authenticate func(*call) error
	negotiate    func(*call) (mediaType string, err error)
	decode       func(*call) (object, error)
	operate      func(*call) (*response, error) // a routed, decoded operation; also within a bulk job
	precondition func(*call, *resource) error

	search      func(*call, *query) (*response, error)
	parseFilter func(*call, string) (filter.Expr, error)
	compare     func(*call, comparison) bool // in queries and in PATCH paths
	find        func(*call, *query) ([]*resource, error)
	sortKey     func(*call, *resource, string) sortKey

	convert  func(*call, *attribute, any) (any, error) // a client's value, at every level
	patchAll func(*call, object, []patchOp) error
	patch    func(*call, object, patchOp) error
	write    func(c *call, old *resource, next object) (*resource, error) // checks, then commits
	commit   func(c *call, old *resource, next object) *resource
	remove   func(*call, *resource) error
	bulk     func(*call, *bulkJob) (*response, error)

	read        func(*call, *resource, *attribute) any // a top-level value, for output, filters and PATCH
	render      func(*call, *resource, projection) object
	renderError func(*call, *scimError) *response

	defaultPageSize, maxResults   int
	maxOperations, maxPayloadSize int
	// useIndexes lets an eq filter skip resources; hooks that change what matches turn it off.
	useIndexes bool
	// quietPatch answers 204 to a PATCH that asks for no particular attributes.
	quietPatch bool
}

const (
	defaultPageSize = 100
	maxResults      = 200
	maxOperations   = 50
	maxPayloadSize  = 64 << 10
)

func (c *call) correctSeams() seams {
	return seams{
		serve:        (*call).serve,
		authenticate: (*call).authenticate,
		negotiate:    (*call).negotiate,
		decode:       (*call).decode,
		operate:      (*call).operate,
		precondition: (*call).precondition,
		search:       (*call).search,
		parseFilter:  (*call).parseFilter,
		compare:      func(_ *call, x comparison) bool { return x.holds() },
		find:         (*call).find,
		sortKey:      (*call).sortKey,
		convert:      (*call).convert,
		patchAll:     (*call).patchAll,
		patch:        (*call).patch,
		write:        (*call).write,
		commit:       (*call).commit,
		remove:       (*call).remove,
		bulk:         (*call).bulk,
		read:         (*call).read,
		render:       (*call).render,
		renderError:  (*call).renderError,

		defaultPageSize: defaultPageSize,
		maxResults:      maxResults,
		maxOperations:   maxOperations,
		maxPayloadSize:  maxPayloadSize,
		useIndexes:      true,
		// A group can be huge, and Entra ID would rather not get it back.
		quietPatch: c.kind != nil && c.kind.name == "Group",
	}
}

package server

import "github.com/scimproof/scimproof/internal/server/filter"

// A Change is a hook or a setup: one part of a dialect or of a fault.
type Change interface{ Install(*Server) }

// A Hook alters c.Do at the start of each call, once it is routed. It can wrap any seam or alter any setting.
type Hook func(c *Call)

// A Setup alters a server once, before its first request.
type Setup func(*Server)

// Install makes the hook wrap those before it.
func (h Hook) Install(s *Server) { s.hooks = append(s.hooks, h) }

// Install runs the setup.
func (f Setup) Install(s *Server) { f(s) }

// Seams are the steps and settings of the engine that a dialect or fault can alter,
// in about the order that a request meets them.
type Seams struct {
	Serve        func(*Call) *Response // a whole HTTP request; not the operations of a bulk job
	Authenticate func(*Call) error
	Negotiate    func(*Call) (mediaType string, err error)
	Decode       func(*Call) (Object, error)
	Operate      func(*Call) (*Response, error) // a routed, decoded operation; also within a bulk job
	Precondition func(*Call, *Resource) error

	Search      func(*Call, *Query) (*Response, error)
	ParseFilter func(*Call, string) (filter.Expr, error)
	Compare     func(*Call, Comparison) bool // in queries and in PATCH paths
	Find        func(*Call, *Query) ([]*Resource, error)
	SortKey     func(*Call, *Resource, string) SortKey

	Convert  func(*Call, *Attribute, any) (any, error) // a client's value, at every level
	PatchAll func(*Call, Object, []PatchOp) error
	Patch    func(*Call, Object, PatchOp) error
	Write    func(c *Call, old *Resource, next Object) (*Resource, error) // checks, then commits
	Commit   func(c *Call, old *Resource, next Object) *Resource
	Remove   func(*Call, *Resource) error
	Bulk     func(*Call, *BulkJob) (*Response, error)

	Read        func(*Call, *Resource, *Attribute) any // a top-level value, for output, filters and PATCH
	Render      func(*Call, *Resource, Projection) Object
	RenderError func(*Call, *Error) *Response

	DefaultPageSize, MaxResults   int
	MaxOperations, MaxPayloadSize int
	// UseIndexes lets an eq filter skip resources; hooks that change what matches turn it off.
	UseIndexes bool
	// QuietPatch answers 204 to a PATCH that asks for no particular attributes.
	QuietPatch bool
}

// The limits that /ServiceProviderConfig states.
const (
	DefaultPageSize = 100
	MaxResults      = 200
	MaxOperations   = 50
	MaxPayloadSize  = 64 << 10
)

func (c *Call) correctSeams() Seams {
	return Seams{
		Serve:        (*Call).Serve,
		Authenticate: (*Call).Authenticate,
		Negotiate:    (*Call).Negotiate,
		Decode:       (*Call).Decode,
		Operate:      (*Call).Operate,
		Precondition: (*Call).Precondition,
		Search:       (*Call).Search,
		ParseFilter:  (*Call).ParseFilter,
		Compare:      func(_ *Call, x Comparison) bool { return x.Holds() },
		Find:         (*Call).Find,
		SortKey:      (*Call).SortKey,
		Convert:      (*Call).Convert,
		PatchAll:     (*Call).PatchAll,
		Patch:        (*Call).Patch,
		Write:        (*Call).Write,
		Commit:       (*Call).Commit,
		Remove:       (*Call).Remove,
		Bulk:         (*Call).Bulk,
		Read:         (*Call).Read,
		Render:       (*Call).Render,
		RenderError:  (*Call).RenderError,

		DefaultPageSize: DefaultPageSize,
		MaxResults:      MaxResults,
		MaxOperations:   MaxOperations,
		MaxPayloadSize:  MaxPayloadSize,
		UseIndexes:      true,
		// A group can be huge, and Entra ID would rather not get it back.
		QuietPatch: c.Kind != nil && c.Kind.Name == "Group",
	}
}

package server

import (
	"errors"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strconv"
	"strings"
)

// The values of scimType.
const (
	invalidFilter = "invalidFilter"
	tooMany       = "tooMany"
	uniqueness    = "uniqueness"
	mutability    = "mutability"
	invalidSyntax = "invalidSyntax"
	invalidPath   = "invalidPath"
	noTarget      = "noTarget"
	invalidValue  = "invalidValue"
	invalidVers   = "invalidVers"
	sensitive     = "sensitive"
	invalidCursor = "invalidCursor"
	expiredCursor = "expiredCursor"
	invalidCount  = "invalidCount"
)

type scimError struct {
	status           int
	scimType, detail string
	header           http.Header
}

func (e *scimError) Error() string { return e.detail }

func (e *scimError) with(header, value string) *scimError {
	e.header.Set(header, value)
	return e
}

func refuse(status int, scimType, format string, args ...any) *scimError {
	return &scimError{status, scimType, fmt.Sprintf(format, args...), http.Header{}}
}

func badRequest(scimType, format string, args ...any) error {
	return refuse(http.StatusBadRequest, scimType, format, args...)
}

func notFound(format string, args ...any) error {
	return refuse(http.StatusNotFound, "", format, args...)
}

func methodNotAllowed(method string, allowed map[string]operation) error {
	allow := strings.Join(slices.Sorted(maps.Keys(allowed)), ", ")
	return refuse(http.StatusMethodNotAllowed, "", "this endpoint takes %s, not %s", allow, method).with("Allow", allow)
}

// failure renders an error; one that is not a scimError is a 500.
func (c *call) failure(err error) *response {
	e, ok := errors.AsType[*scimError](err)
	if !ok {
		e = refuse(http.StatusInternalServerError, "", "%v", err)
	}
	own := *e // hooks may edit it, and a fault may share one error between calls
	return c.do.renderError(c, &own)
}

func (c *call) renderError(e *scimError) *response {
	r := reply(e.status, object{"schemas": []any{errorURN}, "status": strconv.Itoa(e.status), "detail": e.detail})
	if e.scimType != "" {
		r.body["scimType"] = e.scimType
	}
	maps.Copy(r.header, e.header)
	return r
}

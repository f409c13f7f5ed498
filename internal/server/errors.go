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
	InvalidFilter = "invalidFilter"
	TooMany       = "tooMany"
	Uniqueness    = "uniqueness"
	Mutability    = "mutability"
	InvalidSyntax = "invalidSyntax"
	InvalidPath   = "invalidPath"
	NoTarget      = "noTarget"
	InvalidValue  = "invalidValue"
	InvalidVers   = "invalidVers"
	Sensitive     = "sensitive"
	InvalidCursor = "invalidCursor"
	ExpiredCursor = "expiredCursor"
	InvalidCount  = "invalidCount"
)

// Error is a refusal that has not been rendered yet.
type Error struct {
	Status           int
	SCIMType, Detail string
	Header           http.Header
}

func (e *Error) Error() string { return e.Detail }

// With adds a header to the answer.
func (e *Error) With(header, value string) *Error {
	e.Header.Set(header, value)
	return e
}

// Refuse makes an error with a detail; scimType may be empty.
func Refuse(status int, scimType, format string, args ...any) *Error {
	return &Error{status, scimType, fmt.Sprintf(format, args...), http.Header{}}
}

// BadRequest refuses with 400.
func BadRequest(scimType, format string, args ...any) error {
	return Refuse(http.StatusBadRequest, scimType, format, args...)
}

// NotFound refuses with 404.
func NotFound(format string, args ...any) error {
	return Refuse(http.StatusNotFound, "", format, args...)
}

// MethodNotAllowed refuses with 405, and names the methods that are allowed.
func MethodNotAllowed(method string, allowed map[string]Operation) error {
	allow := strings.Join(slices.Sorted(maps.Keys(allowed)), ", ")
	return Refuse(http.StatusMethodNotAllowed, "", "this endpoint takes %s, not %s", allow, method).With("Allow", allow)
}

// Failure renders an error; one that is not an [Error] is a 500.
func (c *Call) Failure(err error) *Response {
	e, ok := errors.AsType[*Error](err)
	if !ok {
		e = Refuse(http.StatusInternalServerError, "", "%v", err)
	}
	own := *e // hooks may edit it, and a fault may share one error between calls
	return c.Do.RenderError(c, &own)
}

// RenderError writes the error of RFC 7644 §3.12.
func (c *Call) RenderError(e *Error) *Response {
	r := Reply(e.Status, Object{"schemas": []any{ErrorURN}, "status": strconv.Itoa(e.Status), "detail": e.Detail})
	if e.SCIMType != "" {
		r.Body["scimType"] = e.SCIMType
	}
	maps.Copy(r.Header, e.Header)
	return r
}

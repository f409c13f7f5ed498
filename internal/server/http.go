package server

import (
	"bytes"
	"cmp"
	"crypto/subtle"
	"encoding/json"
	"errors"
	"io"
	"maps"
	"mime"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// The media types that are read and written.
const (
	SCIMJSON  = "application/scim+json"
	PlainJSON = "application/json"
)

// A Response shares no data with the store, so hooks may edit it freely.
type Response struct {
	Status int
	Header http.Header
	Body   Object
	Raw    []byte // sent in place of body if not nil
}

// Reply makes a response, labelled as SCIM if it has a body.
func Reply(status int, body Object) *Response {
	r := &Response{Status: status, Header: http.Header{}, Body: body}
	if body != nil {
		r.Header.Set("Content-Type", SCIMJSON)
	}
	return r
}

// SendAs sends text in place of the body.
func (r *Response) SendAs(mediaType, text string) {
	r.Header.Set("Content-Type", mediaType)
	r.Raw = []byte(text)
}

func (r *Response) writeTo(w http.ResponseWriter) {
	payload := r.Raw
	if payload == nil && r.Body != nil {
		var buf bytes.Buffer
		encoder := json.NewEncoder(&buf)
		encoder.SetEscapeHTML(false)
		if err := encoder.Encode(r.Body); err != nil {
			http.Error(w, "cannot encode the response: "+err.Error(), http.StatusInternalServerError)
			return
		}
		payload = buf.Bytes()
	}
	w.Header()["Content-Type"] = nil // or net/http would guess one
	maps.Copy(w.Header(), r.Header)
	if len(payload) > 0 {
		w.Header().Set("Content-Length", strconv.Itoa(len(payload)))
	}
	w.WriteHeader(r.Status)
	_, _ = w.Write(payload) // the client has gone, and nobody is left to tell
}

// Serve authenticates, decodes and carries out an HTTP request.
func (c *Call) Serve() *Response {
	mediaType, unacceptable := c.Do.Negotiate(c)
	err := cmp.Or(c.Do.Authenticate(c), c.RouteErr, unacceptable)
	if err == nil && slices.Contains([]Operation{OpCreate, OpReplace, OpPatch, OpSearch, OpBulk}, c.Op) {
		c.Body, err = c.Do.Decode(c)
	}
	r := c.outcome(err)
	if mediaType != "" && r.Header.Get("Content-Type") == SCIMJSON {
		r.Header.Set("Content-Type", mediaType)
	}
	return r
}

// outcome performs the operation, unless it has been refused already.
func (c *Call) outcome(refusal error) *Response {
	if refusal != nil {
		return c.Failure(refusal)
	}
	r, err := c.Do.Operate(c)
	if err != nil {
		r = c.Failure(err)
	}
	if subject := c.Store.ByID[c.subject]; c.ViaMe && c.Op != OpCreate && subject != nil {
		r.Header.Set("Location", c.Location(subject))
	}
	return r
}

// BearerToken returns the token of the request, or "" if it has none.
func (c *Call) BearerToken() string {
	scheme, token, _ := strings.Cut(c.Header.Get("Authorization"), " ")
	if !strings.EqualFold(scheme, "Bearer") {
		return ""
	}
	return strings.TrimSpace(token)
}

// Authenticate checks the bearer token.
func (c *Call) Authenticate() error {
	token := c.BearerToken()
	if subtle.ConstantTimeCompare([]byte(token), []byte(c.Options.Token)) == 1 {
		return nil
	}
	if token == "" && c.Op == OpConfig {
		return nil // RFC 7643 §5: how to authenticate should be public
	}
	if token == "" {
		return Refuse(http.StatusUnauthorized, "", "send a bearer token in the Authorization header").
			With("WWW-Authenticate", `Bearer realm="scim"`)
	}
	return Refuse(http.StatusUnauthorized, "", "the bearer token is not valid").
		With("WWW-Authenticate", `Bearer realm="scim", error="invalid_token"`)
}

// Negotiate picks the media type that Accept prefers.
func (c *Call) Negotiate() (string, error) {
	accept := strings.Join(c.Header.Values("Accept"), ",")
	if strings.TrimSpace(accept) == "" {
		return SCIMJSON, nil
	}
	weights := map[string]float64{}
	for item := range strings.SplitSeq(accept, ",") {
		name, params, _ := mime.ParseMediaType(item)
		weight, err := strconv.ParseFloat(params["q"], 64)
		if err != nil {
			weight = 1
		}
		weights[name] = weight
	}
	weightOf := func(mediaType string) float64 {
		for _, name := range []string{mediaType, "application/*", "*/*"} {
			if weight, ok := weights[name]; ok {
				return weight
			}
		}
		return 0
	}
	switch scim, plain := weightOf(SCIMJSON), weightOf(PlainJSON); {
	case plain > scim:
		return PlainJSON, nil
	case scim > 0:
		return SCIMJSON, nil
	}
	return "", Refuse(http.StatusNotAcceptable, "", "only %s and %s can be produced", SCIMJSON, PlainJSON)
}

// Decode checks the size and media type of the body, and parses it.
func (c *Call) Decode() (Object, error) {
	if c.Op == OpBulk && len(c.Raw) > c.Do.MaxPayloadSize {
		return nil, Refuse(http.StatusRequestEntityTooLarge, "", "the request is larger than maxPayloadSize, %d bytes", c.Do.MaxPayloadSize)
	}
	if len(c.Raw) >= MaxBodySize {
		return nil, Refuse(http.StatusRequestEntityTooLarge, "", "a request must be smaller than %d bytes", MaxBodySize)
	}
	if contentType := c.Header.Get("Content-Type"); contentType != "" {
		name, params, _ := mime.ParseMediaType(contentType)
		if name != SCIMJSON && name != PlainJSON || !strings.EqualFold(cmp.Or(params["charset"], "utf-8"), "utf-8") {
			return nil, Refuse(http.StatusUnsupportedMediaType, "", "send %s in UTF-8, not %q", SCIMJSON, contentType)
		}
	}
	return DecodeObject(c.Raw)
}

// DecodeObject parses one JSON object in UTF-8, and keeps numbers as they were written.
func DecodeObject(raw []byte) (Object, error) {
	if !utf8.Valid(raw) {
		return nil, BadRequest(InvalidSyntax, "the body is not UTF-8")
	}
	decoder := json.NewDecoder(bytes.NewReader(raw))
	decoder.UseNumber()
	var value any
	if err := decoder.Decode(&value); err != nil {
		return nil, BadRequest(InvalidSyntax, "the body is not JSON: %v", err)
	}
	body, ok := value.(Object)
	if _, err := decoder.Token(); !ok || !errors.Is(err, io.EOF) {
		return nil, BadRequest(InvalidSyntax, "the body must be one JSON object")
	}
	return body, nil
}

// requireSchema tolerates further URIs, known or not, because Entra ID adds its own.
func (c *Call) requireSchema(urn string) error {
	if !ContainsFold(AsList(Field(c.Body, "schemas")), urn) {
		return BadRequest(InvalidSyntax, "schemas must be an array that holds %q", urn)
	}
	return nil
}

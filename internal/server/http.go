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

const (
	scimJSON  = "application/scim+json"
	plainJSON = "application/json"
)

// A response shares no data with the store, so hooks may edit it freely.
type response struct {
	status int
	header http.Header
	body   object
	raw    []byte // sent in place of body if not nil
}

func reply(status int, body object) *response {
	r := &response{status: status, header: http.Header{}, body: body}
	if body != nil {
		r.header.Set("Content-Type", scimJSON)
	}
	return r
}

func (r *response) writeTo(w http.ResponseWriter) {
	payload := r.raw
	if payload == nil && r.body != nil {
		var buf bytes.Buffer
		encoder := json.NewEncoder(&buf)
		encoder.SetEscapeHTML(false)
		if err := encoder.Encode(r.body); err != nil {
			http.Error(w, "cannot encode the response: "+err.Error(), http.StatusInternalServerError)
			return
		}
		payload = buf.Bytes()
	}
	w.Header()["Content-Type"] = nil // or net/http would guess one
	maps.Copy(w.Header(), r.header)
	if len(payload) > 0 {
		w.Header().Set("Content-Length", strconv.Itoa(len(payload)))
	}
	w.WriteHeader(r.status)
	_, _ = w.Write(payload) // the client has gone, and nobody is left to tell
}

func (c *call) serve() *response {
	mediaType, unacceptable := c.do.negotiate(c)
	err := cmp.Or(c.do.authenticate(c), c.routeErr, unacceptable)
	if err == nil && slices.Contains([]operation{opCreate, opReplace, opPatch, opSearch, opBulk}, c.op) {
		c.body, err = c.do.decode(c)
	}
	r := c.outcome(err)
	if mediaType != "" && r.header.Get("Content-Type") == scimJSON {
		r.header.Set("Content-Type", mediaType)
	}
	return r
}

// outcome performs the operation, unless it has been refused already.
func (c *call) outcome(refusal error) *response {
	if refusal != nil {
		return c.failure(refusal)
	}
	r, err := c.do.operate(c)
	if err != nil {
		r = c.failure(err)
	}
	if subject := c.store.byID[c.subject]; c.viaMe && c.op != opCreate && subject != nil {
		r.header.Set("Location", c.location(subject))
	}
	return r
}

// bearerToken returns the token of the request, or "" if it has none.
func (c *call) bearerToken() string {
	scheme, token, _ := strings.Cut(c.header.Get("Authorization"), " ")
	if !strings.EqualFold(scheme, "Bearer") {
		return ""
	}
	return strings.TrimSpace(token)
}

func (c *call) authenticate() error {
	token := c.bearerToken()
	if subtle.ConstantTimeCompare([]byte(token), []byte(c.options.Token)) == 1 {
		return nil
	}
	if token == "" && c.op == opConfig {
		return nil // RFC 7643 §5: how to authenticate should be public
	}
	if token == "" {
		return refuse(http.StatusUnauthorized, "", "send a bearer token in the Authorization header").
			with("WWW-Authenticate", `Bearer realm="scim"`)
	}
	return refuse(http.StatusUnauthorized, "", "the bearer token is not valid").
		with("WWW-Authenticate", `Bearer realm="scim", error="invalid_token"`)
}

func (c *call) negotiate() (string, error) {
	accept := strings.Join(c.header.Values("Accept"), ",")
	if strings.TrimSpace(accept) == "" {
		return scimJSON, nil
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
	switch scim, plain := weightOf(scimJSON), weightOf(plainJSON); {
	case plain > scim:
		return plainJSON, nil
	case scim > 0:
		return scimJSON, nil
	}
	return "", refuse(http.StatusNotAcceptable, "", "only %s and %s can be produced", scimJSON, plainJSON)
}

func (c *call) decode() (object, error) {
	if c.op == opBulk && len(c.raw) > c.do.maxPayloadSize {
		return nil, refuse(http.StatusRequestEntityTooLarge, "", "the request is larger than maxPayloadSize, %d bytes", c.do.maxPayloadSize)
	}
	if len(c.raw) >= maxBodySize {
		return nil, refuse(http.StatusRequestEntityTooLarge, "", "a request must be smaller than %d bytes", maxBodySize)
	}
	if contentType := c.header.Get("Content-Type"); contentType != "" {
		name, params, _ := mime.ParseMediaType(contentType)
		if name != scimJSON && name != plainJSON || !strings.EqualFold(cmp.Or(params["charset"], "utf-8"), "utf-8") {
			return nil, refuse(http.StatusUnsupportedMediaType, "", "send %s in UTF-8, not %q", scimJSON, contentType)
		}
	}
	return decodeObject(c.raw)
}

func decodeObject(raw []byte) (object, error) {
	if !utf8.Valid(raw) {
		return nil, badRequest(invalidSyntax, "the body is not UTF-8")
	}
	decoder := json.NewDecoder(bytes.NewReader(raw))
	decoder.UseNumber()
	var value any
	if err := decoder.Decode(&value); err != nil {
		return nil, badRequest(invalidSyntax, "the body is not JSON: %v", err)
	}
	body, ok := value.(object)
	if _, err := decoder.Token(); !ok || !errors.Is(err, io.EOF) {
		return nil, badRequest(invalidSyntax, "the body must be one JSON object")
	}
	return body, nil
}

// requireSchema tolerates further URIs, known or not, because Entra ID adds its own.
func (c *call) requireSchema(urn string) error {
	if !containsFold(asList(field(c.body, "schemas")), urn) {
		return badRequest(invalidSyntax, "schemas must be an array that holds %q", urn)
	}
	return nil
}

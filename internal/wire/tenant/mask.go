package tenant

import (
	"fmt"
	"maps"
	"reflect"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/naming"
)

// mask replaces the people and groups that the run did not create. An answer
// that holds none keeps its bytes.
func (t *Tenant) mask(e *exchange.Exchange) {
	endpoint, _ := e.Target()
	if e.Error != "" || exchange.Describes(endpoint) {
		return
	}
	for name, values := range e.ResponseHeader {
		for i, value := range values {
			if (name == "Location" || name == "Content-Location") && t.locatesStranger(e) {
				values[i] = t.pseudonyms.Location(value)
			} else if strings.Contains(value, "@") {
				values[i] = t.pseudonyms.Prose(value)
			}
		}
	}
	body, err := e.ResponseJSON()
	switch {
	case e.ResponseBody == "":
	case err != nil && e.Succeeded() && strings.Contains(e.ResponseBody, `":`):
		// Broken JSON cannot be searched for people, so none of it is kept.
		e.SetResponseBody(fmt.Sprintf("(%d bytes withheld: not JSON, because %v)", len(e.ResponseBody), err))
	case err != nil:
		e.SetResponseBody(t.pseudonyms.Prose(e.ResponseBody))
	case scimjson.ID(body) != "" && e.Path != "" && e.Succeeded() && t.bearsMarker(body) && standsAlone(body): // most answers
	default:
		if masked := t.maskBody(e, body); !reflect.DeepEqual(masked, body) {
			e.SetResponseBody(scimjson.Encode(masked))
		}
	}
}

// standsAlone reports whether a resource says nothing about any other.
func standsAlone(resource any) bool {
	object, _ := resource.(scimjson.Object)
	for name, value := range object {
		if refersToOthers(name) || strings.EqualFold(name, "Resources") || strings.EqualFold(name, "Operations") || !standsAlone(value) {
			return false
		}
	}
	return true
}

func (t *Tenant) locatesStranger(e *exchange.Exchange) bool {
	endpoint, _ := e.Target()
	return strings.EqualFold(endpoint, "/Me") || (scimjson.ID(e.Body()) != "" && !t.ours(e.Body()))
}

func (t *Tenant) maskBody(e *exchange.Exchange, body any) any {
	if e.Path == "" && e.Succeeded() && scimjson.ID(body) == "" && scimjson.Field(body, "Resources") == nil {
		// Not SCIM, such as an audit log: any value may name a person.
		return t.pseudonyms.Value(body)
	}
	return t.maskWithin(body)
}

// maskWithin finds resources wherever a server put them: alone, in a list, or
// in a Bulk answer.
func (t *Tenant) maskWithin(value any) any {
	switch value := value.(type) {
	case []any:
		return mapped(value, t.maskWithin)
	case scimjson.Object:
		if isResource(value) {
			if !t.ours(value) {
				return t.pseudonyms.Value(value)
			}
			return t.maskReferences(value)
		}
		masked := maps.Clone(value)
		for name, inner := range value {
			if text, ok := inner.(string); ok && (strings.EqualFold(name, "detail") || strings.EqualFold(name, "message")) {
				masked[name] = t.pseudonyms.Prose(text)
			} else {
				masked[name] = t.maskWithin(inner)
			}
		}
		return masked
	}
	return value
}

func isResource(object scimjson.Object) bool {
	has := func(name string) bool { return scimjson.Field(object, name) != nil }
	// Lists, Bulk answers and errors may carry an id of their own.
	if has("Resources") || has("totalResults") || has("Operations") || (has("status") && !has("meta") && !has("userName")) {
		return false
	}
	_, name := scimjson.NameOf(object, "")
	return name != "" || scimjson.ID(object) != "" || has("emails")
}

func (t *Tenant) ours(resource any) bool {
	confirmed, claimed := t.claimed(scimjson.ID(resource))
	if confirmed || t.bearsMarker(resource) {
		return true
	}
	// A projection may leave nothing but the id to go by.
	_, name := scimjson.NameOf(resource, "")
	t.mu.Lock()
	defer t.mu.Unlock()
	return claimed && (name == "" || t.literals[strings.ToLower(name)])
}

// maskReferences hides strangers among the groups, members and manager of one of
// the run's own resources.
func (t *Tenant) maskReferences(resource scimjson.Object) scimjson.Object {
	masked := maps.Clone(resource)
	for name, value := range resource {
		if refersToOthers(name) {
			masked[name] = t.maskReference(value)
		} else if extension, ok := value.(scimjson.Object); ok {
			masked[name] = t.maskReferences(extension)
		}
	}
	return masked
}

func (t *Tenant) maskReference(reference any) any {
	if list, ok := reference.([]any); ok {
		return mapped(list, t.maskReference)
	}
	id := scimjson.Text(scimjson.Field(reference, "value"))
	if text, ok := reference.(string); ok {
		id = text
	}
	if _, claimed := t.claimed(id); claimed || naming.MadeUp(t.options.Marker, id) || strings.HasPrefix(id, "bulkId:") {
		return reference
	}
	return t.pseudonyms.Value(reference)
}

func mapped(list []any, change func(any) any) []any {
	changed := make([]any, len(list))
	for i, item := range list {
		changed[i] = change(item)
	}
	return changed
}

package privacy

import (
	"fmt"
	"maps"
	"reflect"
	"regexp"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Own tells what a run created from the other people on its tenant.
type Own struct {
	Resource func(resource any) bool
	ID       func(id string) bool
}

type mask struct {
	*Pseudonyms
	own Own
}

// HideStrangers replaces the people and groups in an answer that are not the run's
// own. An answer that holds none keeps its bytes.
func (p *Pseudonyms) HideStrangers(e *exchange.Exchange, own Own) {
	endpoint, _ := e.Target()
	if e.Error != "" || exchange.Describes(endpoint) {
		return
	}
	body, err := e.ResponseJSON()
	for name, values := range e.ResponseHeader {
		for i, value := range values {
			if locates(name) && (strings.EqualFold(endpoint, "/Me") || (scimjson.ID(body) != "" && !own.Resource(body))) {
				values[i] = p.location(value)
			} else if strings.Contains(value, "@") {
				values[i] = p.Prose(value)
			}
		}
	}
	switch {
	case err != nil && e.Succeeded() && strings.Contains(e.ResponseBody, `":`):
		// Broken JSON cannot be searched for people, so none of it is kept.
		e.SetResponseBody(fmt.Sprintf("(%d bytes withheld: not JSON, because %v)", len(e.ResponseBody), err))
	case err != nil:
		e.SetResponseBody(p.Prose(e.ResponseBody))
	default:
		hide := mask{p, own}.within
		if e.Path == "" && e.Succeeded() && scimjson.ID(body) == "" && scimjson.Field(body, "Resources") == nil {
			hide = p.Value // not SCIM, such as an audit log: any value may name a person
		}
		if masked := hide(body); !reflect.DeepEqual(masked, body) {
			e.SetResponseBody(scimjson.Encode(masked))
		}
	}
}

var proseWord = regexp.MustCompile(`[\pL\pN][\pL\pN._%+@-]*[\pL\pN]`)

// Prose replaces email addresses, and values that were replaced before, in free text.
func (p *Pseudonyms) Prose(text string) string {
	return proseWord.ReplaceAllStringFunc(text, func(word string) string {
		p.mu.Lock()
		seen := p.replaced[word]
		p.mu.Unlock()
		if _, domain, _ := strings.Cut(word, "@"); seen || strings.Contains(domain, ".") {
			return p.text(word)
		}
		return word
	})
}

// within finds resources wherever a server put them: alone, in a list, or in a Bulk answer.
func (m mask) within(value any) any {
	switch value := value.(type) {
	case []any:
		return mapped(value, m.within)
	case scimjson.Object:
		if isResource(value) && m.own.Resource(value) {
			return m.references(value)
		} else if isResource(value) {
			return m.Value(value)
		}
		masked := maps.Clone(value)
		for name, inner := range value {
			if text, ok := inner.(string); ok && (strings.EqualFold(name, "detail") || strings.EqualFold(name, "message")) {
				masked[name] = m.Prose(text)
			} else {
				masked[name] = m.within(inner)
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

// RefersToOthers reports whether an attribute's values describe other resources.
func RefersToOthers(attribute string) bool {
	return strings.EqualFold(attribute, "members") || strings.EqualFold(attribute, "groups") || strings.EqualFold(attribute, "manager")
}

// references hides strangers among the groups, members and manager of one of the
// run's own resources.
func (m mask) references(resource scimjson.Object) scimjson.Object {
	masked := maps.Clone(resource)
	for name, value := range resource {
		if RefersToOthers(name) {
			masked[name] = m.reference(value)
		} else if extension, ok := value.(scimjson.Object); ok {
			masked[name] = m.references(extension)
		}
	}
	return masked
}

func (m mask) reference(reference any) any {
	if list, ok := reference.([]any); ok {
		return mapped(list, m.reference)
	}
	id, isID := reference.(string)
	if !isID {
		id = scimjson.Text(scimjson.Field(reference, "value"))
	}
	if m.own.ID(id) || strings.HasPrefix(id, "bulkId:") {
		return reference
	}
	return m.Value(reference)
}

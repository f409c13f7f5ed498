package tenant

import (
	"encoding/json"
	"maps"
	"strconv"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

const (
	// largeAnswer is the size above which few answers are worked on at once, and
	// those that stay so large count against maxKept.
	largeAnswer = 256 << 10
	// maxKept bounds what stays in memory for the reports.
	maxKept = 32 << 20
	// maxStrangers is how many other people of one list, or of one group, are kept.
	maxStrangers = 200
	// trimmedHeader tells a reader of the evidence that the server sent more.
	trimmedHeader = "X-Scimproof-Trimmed"
)

// digest makes an answer fit to keep: it learns from it, and leaves of other people
// only a bounded number of pseudonyms.
func (s *Scope) digest(e *exchange.Exchange) {
	if len(e.ResponseBody) > largeAnswer {
		// Parsed JSON takes ten times its size and more.
		s.parsing <- struct{}{}
		defer func() {
			e.Release()
			<-s.parsing
		}()
		s.trim(e)
	} else {
		s.lastBody.Share(e)
	}
	if e.Reads() {
		s.confirmFromRead(e)
	}
	s.mask(e)
	if size := int64(len(e.ResponseBody)); size > largeAnswer && s.kept.Add(size) > maxKept {
		e.Fail("the server has sent more than %d MiB of large answers in this run, which is the limit", maxKept>>20)
	}
}

// trim leaves what a server that caps its pages would have sent. A page that was
// longer than count stays so, and a true itemsPerPage stays true.
func (t *Tenant) trim(e *exchange.Exchange) {
	body, _ := e.Body().(scimjson.Object)
	key, isList := scimjson.Key(body, "Resources")
	if endpoint, _ := e.Target(); !isList || exchange.Describes(endpoint) {
		return
	}
	request, _ := e.RequestJSON()
	inQuery, _ := strconv.Atoi(e.Parameter("count"))
	inBody, _ := scimjson.Int(request, "count")
	listed, room := scimjson.List(body, key), max(maxStrangers, inQuery+1, inBody+1)
	kept, dropped := []any{}, 0
	for _, resource := range listed {
		if !t.ours(resource) {
			if room--; room < 0 {
				dropped++
				continue
			}
			resource = shortLists(resource, &dropped)
		}
		kept = append(kept, resource)
	}
	if dropped == 0 {
		return
	}
	trimmed := maps.Clone(body)
	trimmed[key] = kept
	if size, _ := scimjson.Key(body, "itemsPerPage"); body[size] == json.Number(strconv.Itoa(len(listed))) {
		trimmed[size] = json.Number(strconv.Itoa(len(kept)))
	}
	e.SetResponseBody(scimjson.Encode(trimmed))
	e.ResponseHeader.Set(trimmedHeader, strconv.Itoa(dropped)+" resources or members that the run did not create")
}

func shortLists(resource any, dropped *int) any {
	object, ok := resource.(scimjson.Object)
	if !ok {
		return resource
	}
	short := maps.Clone(object)
	for name, value := range object {
		if list, ok := value.([]any); ok && len(list) > maxStrangers {
			short[name], *dropped = list[:maxStrangers], *dropped+len(list)-maxStrangers
		}
	}
	return short
}

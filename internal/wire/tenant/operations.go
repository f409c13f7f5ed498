package tenant

import (
	"cmp"
	"net/http"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// operation is one write: a whole request, or one part of a Bulk request.
type operation struct {
	method, endpoint, id string
	bulkID               string
	data                 any
	outside, inBulk      bool

	resource *resource
	// crowding is from just before it was sent.
	crowding crowding
	// status is 0 if no answer came for this operation.
	status int
	newID  string
}

func (o *operation) creates() bool {
	return (&exchange.Exchange{Method: o.method, Path: o.endpoint}).Creates() && o.id == ""
}

func (o *operation) mayDeactivate() bool {
	text := strings.ToLower(scimjson.Encode(o.data))
	return strings.Contains(text, `active"`) && strings.Contains(text, "false")
}

func operationsOf(e *exchange.Exchange) []*operation {
	// A body that is malformed on purpose yields no data, and a create without a name.
	body, _ := e.RequestJSON()
	whole := &operation{method: e.Method, data: body, outside: e.Path == ""}
	whole.endpoint, whole.id = e.Target()
	if !strings.EqualFold(whole.endpoint, "/Bulk") || whole.id != "" {
		return []*operation{whole}
	}
	var operations []*operation
	for _, entry := range scimjson.List(body, "Operations") {
		part := &operation{
			method: strings.ToUpper(scimjson.String(entry, "method")), inBulk: true,
			bulkID: scimjson.String(entry, "bulkId"), data: scimjson.Field(entry, "data"),
		}
		if target := scimjson.String(entry, "path"); target != "" && !exchange.Reads(part.method, target) {
			part.endpoint, part.id = exchange.Target(target)
			operations = append(operations, part)
		}
	}
	return operations
}

// withAnswers gives each operation its status and the id that it created.
func withAnswers(operations []*operation, e *exchange.Exchange) []*operation {
	for _, o := range operations {
		if !o.inBulk {
			if o.method != http.MethodDelete || wentWell(e) {
				o.status, o.newID = e.Status, e.CreatedID()
			}
			continue
		}
		if e.Refused() {
			o.status = e.Status
		}
		for _, answer := range scimjson.List(e.Body(), "Operations") {
			id := cmp.Or(exchange.IDIn(scimjson.String(answer, "location")), scimjson.ID(scimjson.Field(answer, "response")))
			same := o.bulkID != "" && scimjson.String(answer, "bulkId") == o.bulkID
			if o.method != http.MethodPost {
				same = id == o.id
			}
			if same && strings.EqualFold(scimjson.String(answer, "method"), o.method) {
				o.status, o.newID = exchange.BulkStatus(answer), id
				break
			}
		}
	}
	return operations
}

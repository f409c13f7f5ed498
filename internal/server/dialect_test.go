package server

import (
	"net/http"
	"testing"
)

func TestDialectVariesTheServerAndTakesFaults(t *testing.T) {
	acme := dialect{
		basePath: "/scim/acme",
		mount:    func(string) (string, error) { return "/scim/acme", nil },
		catalog:  func() catalog { return catalog{newResourceType("User", "/Users", userSchema())} },
		changes: []change{
			enforce("User", "externalId", required),
			when(is(opBulk), refuseWith(http.StatusNotFound, "")),
			hook(func(c *call) { c.do.defaultPageSize = 1 }),
			onErrorResponse(func(_ *call, r *response) { r.body["message"] = "no" }),
		},
	}

	x := newTenant(t)
	var err error
	if x.server, err = acme.newServer(Options{Faults: []string{"drops-external-id"}}); err != nil {
		t.Fatal(err)
	}
	x.expect(x.send("POST /Users", user(`'userName':'a'`)), "400; message='no'")
	x.add("a", "/Users", user(`'userName':'a','externalId':'1'`))
	x.add("b", "/Users", user(`'userName':'b','externalId':'2'`))
	x.expect(x.send("GET /Users", ""), "totalResults=2; Resources/*/externalId=[null]; Resources/0/meta/location='http://example.com/scim/acme/Users/{a}'")
	x.expect(x.send("GET /Groups", ""), "404")
	x.expect(x.send("GET /Me", ""), "404")
	x.expect(x.send("POST /Bulk", bulkOf("")), "404")
}

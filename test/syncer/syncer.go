// Package syncer is a small provisioning client for tests. It copes with every awkward
// server, unless it is told to make a mistake.
package syncer

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"time"
)

// Mistake is one thing that the client does wrong.
type Mistake string

// The mistakes.
const (
	OmitsSchemas      Mistake = "omits schemas"
	MisquotesFilters  Mistake = "puts a filter's value in single quotes"
	SendsPlainText    Mistake = "labels its bodies text/plain"
	SendsBareEmails   Mistake = "sends emails as strings"
	InventsAttributes Mistake = "sends firstName"
	UsesPointers      Mistake = "writes a path as a JSON pointer"
	PatchesUnknown    Mistake = "patches an attribute that does not exist"
	CapitalisesOp     Mistake = "capitalises op"
	NamesMembers      Mistake = "gives a member's userName for its id"
	UsesSingular      Mistake = "posts to /User"
	RetriesAtOnce     Mistake = "ignores Retry-After"
	DropsRefused      Mistake = "drops a PATCH that met a 429 or 503"
	RepostsBlindly    Mistake = "posts again after a lost answer"
	PostsTwice        Mistake = "posts a user twice"
	ReadsOnePage      Mistake = "reads the first page only"
	StepsByCount      Mistake = "pages by count"
	CountsFromZero    Mistake = "pages from 0"
	NeedsPatchBody    Mistake = "takes a 204 for a failure"
	WritesGroupBack   Mistake = "renames a group by reading it and putting it back"
	TrustsPlainRead   Mistake = "takes a group's members from a plain read"
)

// Client provisions to one server.
type Client struct {
	HTTP       *http.Client
	Base       string
	Token      string
	Mistake    Mistake
	firstError error
}

type object = map[string]any

const (
	core  = "urn:ietf:params:scim:schemas:core:2.0:"
	count = 100
)

// Run takes six people and a group through their lives. It stops at its first error.
func (c *Client) Run() error {
	ids := map[string]string{}
	for _, name := range []string{"ada", "ben", "cy", "dee", "eli", "fay"} {
		ids[name] = c.create("/Users", "userName", c.user(name))
	}
	if c.Mistake == PostsTwice {
		c.send(http.MethodPost, "/Users", c.user("ada"))
	}
	c.listUsers()
	path := map[Mistake]string{UsesPointers: "/name/familyName", PatchesUnknown: "lastName"}[c.Mistake]
	c.patch("/Users/"+ids["ada"], "replace", cmp.Or(path, "name.familyName"), "Lovelace")

	group := "/Groups/" + c.create("/Groups", "displayName", object{"schemas": []string{core + "Group"}, "displayName": "Ops", "externalId": "g-1"})
	if c.Mistake == NamesMembers {
		ids["ben"] = "ben@example.com"
	}
	c.setMembers(group, ids["ada"], ids["ben"])
	c.setMembers(group, ids["ada"], ids["cy"])
	if c.Mistake == WritesGroupBack {
		read := c.expect(http.MethodGet, group, nil)
		read["displayName"] = "Operations"
		c.expect(http.MethodPut, group, read)
	} else {
		c.patch(group, "replace", "displayName", "Operations")
	}

	c.patch("/Users/"+ids["cy"], "replace", "active", false)
	c.expect(http.MethodDelete, group, nil)
	c.expect(http.MethodDelete, "/Users/"+ids["cy"], nil)
	return c.firstError
}

func (c *Client) user(name string) object {
	address := name + "@example.com"
	user := object{
		"schemas": []string{core + "User"}, "userName": address, "externalId": "e-" + name, "active": true,
		"name": object{"givenName": name, "familyName": "Quill"}, "emails": []object{{"value": address, "type": "work", "primary": true}},
	}
	switch c.Mistake {
	case OmitsSchemas:
		delete(user, "schemas")
	case SendsBareEmails:
		user["emails"] = []string{address}
	case InventsAttributes:
		user["firstName"] = name
	}
	return user
}

func resourcesIn(list object) []any {
	resources, _ := list["Resources"].([]any)
	return resources
}

func (c *Client) find(endpoint, key, name string) string {
	quoted := strconv.Quote(name)
	if c.Mistake == MisquotesFilters {
		quoted = "'" + name + "'"
	}
	for _, found := range resourcesIn(c.expect(http.MethodGet, endpoint+"?filter="+url.QueryEscape(key+" eq "+quoted), nil)) {
		return fmt.Sprint(found.(object)["id"])
	}
	return ""
}

func (c *Client) create(endpoint, key string, resource object) string {
	name, target := resource[key].(string), endpoint
	if id := c.find(endpoint, key, name); id != "" {
		return id
	}
	if c.Mistake == UsesSingular && endpoint == "/Users" {
		target = "/User"
	}
	status, answer := c.send(http.MethodPost, target, resource)
	if status == http.StatusGatewayTimeout && c.Mistake == RepostsBlindly {
		status, answer = c.send(http.MethodPost, target, resource)
	}
	if status == http.StatusGatewayTimeout || status == http.StatusConflict {
		return c.find(endpoint, key, name)
	}
	c.check(http.MethodPost, target, status)
	return fmt.Sprint(answer["id"])
}

func (c *Client) listUsers() {
	start := 1
	if c.Mistake == CountsFromZero {
		start = 0
	}
	for {
		page := c.expect(http.MethodGet, fmt.Sprintf("/Users?startIndex=%d&count=%d", start, count), nil)
		listed := len(resourcesIn(page))
		total, _ := page["totalResults"].(float64)
		if c.Mistake == StepsByCount && listed > 0 {
			start += count
			continue
		}
		if start += listed; listed == 0 || start > int(total) || c.Mistake == ReadsOnePage || (c.Mistake == CountsFromZero && start == int(total)) {
			return
		}
	}
}

func (c *Client) setMembers(group string, wanted ...string) {
	query := "?attributes=members"
	if c.Mistake == TrustsPlainRead {
		query = ""
	}
	members, _ := c.expect(http.MethodGet, group+query, nil)["members"].([]any)
	for _, member := range members {
		id := fmt.Sprint(member.(object)["value"])
		if at := slices.Index(wanted, id); at >= 0 {
			wanted = slices.Delete(wanted, at, at+1)
		} else {
			c.patch(group, "remove", fmt.Sprintf("members[value eq %q]", id), nil)
		}
	}
	for _, id := range wanted {
		c.patch(group, "add", "members", []object{{"value": id}})
	}
}

func (c *Client) patch(target, op, path string, value any) {
	if c.Mistake == CapitalisesOp {
		op = string(op[0]-'a'+'A') + op[1:]
	}
	operation := object{"op": op, "path": path}
	if value != nil {
		operation["value"] = value
	}
	body := object{"schemas": []string{"urn:ietf:params:scim:api:messages:2.0:PatchOp"}, "Operations": []object{operation}}
	status, _ := c.send(http.MethodPatch, target, body)
	if status == http.StatusNoContent && c.Mistake == NeedsPatchBody {
		c.send(http.MethodPatch, target, body)
	}
	if c.Mistake != DropsRefused {
		c.check(http.MethodPatch, target, status)
	}
}

func (c *Client) expect(method, path string, body object) object {
	status, answer := c.send(method, path, body)
	c.check(method, path, status)
	return answer
}

func (c *Client) check(method, path string, status int) {
	if status/100 != 2 && c.firstError == nil {
		c.firstError = fmt.Errorf("%s %s: %d", method, path, status)
	}
}

func (c *Client) send(method, path string, body object) (status int, answer object) {
	answer = object{}
	for attempt := 0; attempt < 30 && c.firstError == nil; attempt++ {
		var header http.Header
		status, header, c.firstError = c.once(method, path, body, &answer)
		if (status != http.StatusTooManyRequests && status != http.StatusServiceUnavailable) || (c.Mistake == DropsRefused && method == http.MethodPatch) {
			break
		}
		seconds, _ := strconv.Atoi(header.Get("Retry-After"))
		if c.Mistake == RetriesAtOnce {
			time.Sleep(100 * time.Millisecond)
		} else {
			time.Sleep(time.Duration(seconds) * time.Second)
		}
	}
	return status, answer
}

func (c *Client) once(method, path string, body object, answer *object) (int, http.Header, error) {
	var content io.Reader = http.NoBody
	if body != nil {
		text, _ := json.Marshal(body) // maps and strings
		content = bytes.NewReader(text)
	}
	request, err := http.NewRequest(method, c.Base+path, content)
	if err != nil {
		return 0, nil, err
	}
	request.Header = http.Header{"Authorization": {"Bearer " + c.Token}, "Content-Type": {"application/scim+json"}}
	if c.Mistake == SendsPlainText {
		request.Header.Set("Content-Type", "text/plain")
	}
	response, err := cmp.Or(c.HTTP, http.DefaultClient).Do(request)
	if err != nil {
		return 0, nil, err
	}
	defer response.Body.Close()
	clear(*answer)
	_ = json.NewDecoder(response.Body).Decode(answer) // a 204 has nothing to decode
	return response.StatusCode, response.Header, nil
}

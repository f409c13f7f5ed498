package conduct

import (
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/audit/ledger"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Step is one part of the life of a user or a group.
type Step string

const (
	findUser     Step = "finding a user"
	createUser   Step = "creating a user"
	changeUser   Step = "changing a user"
	removeUser   Step = "deactivating or deleting a user"
	createGroup  Step = "creating a group"
	addMember    Step = "adding a member"
	removeMember Step = "removing a member"
	deleteGroup  Step = "deleting a group"
)

// Remedy says what would make a client take the step.
func (s Step) Remedy() string {
	return "while the judge runs, " + map[Step]string{
		findUser:     "have the client look a user up, or list the users",
		createUser:   "give the client someone to provision",
		changeUser:   "change a provisioned person's name or address",
		removeUser:   "suspend or remove a provisioned person",
		createGroup:  "give the client a group to provision",
		addMember:    "put a provisioned person into a provisioned group",
		removeMember: "take a person out of a provisioned group",
		deleteGroup:  "remove a provisioned group",
	}[s]
}

// LifeCycle lists the steps of an API with or without groups.
func LifeCycle(groups bool) []Step {
	steps := []Step{findUser, createUser, changeUser, removeUser}
	if groups {
		steps = append(steps, createGroup, addMember, removeMember, deleteGroup)
	}
	return steps
}

func (c *client) noteSteps(r *request) {
	switch {
	case !r.Succeeded() && !r.stored():
	case r.endpoint == discovery.User.Endpoint:
		c.noteUser(r)
	case r.isGroup() && !r.Reads():
		c.noteGroup(r)
	case r.endpoint == "/Bulk":
		c.noteBulk(r)
	}
}

func (c *client) note(step Step, done bool) {
	if done {
		c.Did(step)
	}
}

func (c *client) noteUser(r *request) {
	updates := r.Method == http.MethodPut || r.Method == http.MethodPatch
	// A PATCH of active alone is a deactivation or its reverse.
	onlyActive := len(r.write.Claims) > 0 && !slices.ContainsFunc(r.write.Claims, func(claim ledger.Claim) bool { return claim.Path != "active" })
	c.note(findUser, r.Reads())
	c.note(createUser, r.creates())
	c.note(changeUser, updates && !onlyActive && (r.Method == http.MethodPatch || !r.write.Deactivates()))
	c.note(removeUser, r.Method == http.MethodDelete || (updates && r.write.Deactivates()))
}

func (c *client) noteGroup(r *request) {
	c.note(createGroup, r.creates())
	c.note(deleteGroup, r.Method == http.MethodDelete)
	for _, in := range r.write.Members {
		c.note(addMember, in)
		c.note(removeMember, !in)
	}
	if t := c.byID[r.endpoint+"/"+r.id]; t != nil && r.setsAllMembers() {
		for id := range t.members {
			c.note(removeMember, !r.write.Members[id])
		}
	}
}

// noteBulk goes by the order of the operations, which servers keep.
func (c *client) noteBulk(r *request) {
	sent, answered := scimjson.List(r.sent(), "Operations"), scimjson.List(r.Body(), "Operations")
	for i, operation := range sent[:min(len(sent), len(answered))] {
		e := &traffic.Entry{}
		e.Exchange = &exchange.Exchange{
			Method: strings.ToUpper(scimjson.String(operation, "method")), Path: scimjson.String(operation, "path"),
			RequestBody: scimjson.Text(scimjson.Field(operation, "data")), Status: exchange.BulkStatus(answered[i]),
		}
		c.noteSteps(c.requestOf(e))
	}
}

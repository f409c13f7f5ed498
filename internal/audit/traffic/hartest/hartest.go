// Package hartest writes HAR files for tests.
package hartest

import (
	"bufio"
	"cmp"
	"encoding/json"
	"io"
	"iter"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

// Base is where a call goes unless it names a whole URL.
const Base = "https://tenant.example.com/scim/v2"

// Call is one exchange. In its bodies, ' stands for ".
type Call struct {
	// Line is the method and the path or URL.
	Line, Body string
	Status     int
	Answer     string
	// Header and AnswerHeader override the defaults; an empty value removes one.
	Header, AnswerHeader map[string]string
	// At is when it begins, by default a second after the one before. It takes Took, or 10 ms.
	At, Took time.Duration
}

// Do is a call with its defaults.
func Do(line, body string, status int, answer string) Call {
	return Call{Line: line, Body: body, Status: status, Answer: answer}
}

// During sets the call's times.
func (c Call) During(at, took time.Duration) Call {
	c.At, c.Took = at, took
	return c
}

// With sets one header of the request.
func (c Call) With(name, value string) Call {
	c.Header = map[string]string{name: value}
	return c
}

const (
	core  = "urn:ietf:params:scim:schemas:core:2.0:"
	times = "'created':'2026-03-01T09:00:00Z','lastModified':'2026-03-01T09:00:00Z'"
)

func resource(kind, id, attributes string) string {
	if id != "" {
		attributes = "'id':'" + id + "'," + attributes
		if !strings.Contains(attributes, "'meta'") {
			attributes += ",'meta':{'resourceType':'" + kind + "'," + times + ",'location':'" + Base + "/" + kind + "s/" + id + "'}"
		}
	}
	return "{'schemas':['" + core + kind + "']," + attributes + "}"
}

// User is a user as a server returns it or, without an id, as a client sends it.
func User(id, attributes string) string { return resource("User", id, attributes) }

// Group is the same for a group.
func Group(id, attributes string) string { return resource("Group", id, attributes) }

// Patch is a PatchOp.
func Patch(operations string) string {
	return "{'schemas':['urn:ietf:params:scim:api:messages:2.0:PatchOp'],'Operations':[" + operations + "]}"
}

// List is a ListResponse.
func List(resources ...string) string {
	total, _ := json.Marshal(len(resources)) // cannot fail
	return "{'schemas':['urn:ietf:params:scim:api:messages:2.0:ListResponse'],'totalResults':" + string(total) + ",'Resources':[" + strings.Join(resources, ",") + "]}"
}

// Refusal is a SCIM error.
func Refusal(status string) string {
	return "{'schemas':['urn:ietf:params:scim:api:messages:2.0:Error'],'status':'" + status + "'}"
}

// JSON turns the quotes of a test's body into JSON's.
func JSON(text string) string { return strings.ReplaceAll(text, "'", `"`) }

type object = map[string]any

func fields(defaults, overrides map[string]string) []object {
	for name, value := range overrides {
		defaults[name] = value
	}
	list := []object{}
	for name, value := range defaults {
		if value != "" {
			list = append(list, object{"name": name, "value": value})
		}
	}
	return list
}

func (c Call) entry() object {
	method, address, _ := strings.Cut(c.Line, " ")
	if strings.HasPrefix(address, "/") {
		address = Base + strings.NewReplacer(" ", "%20", "'", "%22").Replace(address)
	}
	sent := map[string]string{"User-Agent": "test", "Authorization": "Bearer the-usual-token", "Content-Type": "application/scim+json"}
	answered := map[string]string{"Content-Type": "application/scim+json"}
	if _, rest, found := strings.Cut(c.Answer, "'location':'"); found && c.Status == http.StatusCreated {
		answered["Location"], _, _ = strings.Cut(rest, "'")
	}
	return object{
		"startedDateTime": time.Date(2026, 3, 1, 9, 0, 0, 0, time.UTC).Add(c.At), "time": cmp.Or(c.Took, 10*time.Millisecond).Milliseconds(),
		"request":  object{"method": method, "url": address, "headers": fields(sent, c.Header), "postData": object{"text": JSON(c.Body)}},
		"response": object{"status": c.Status, "headers": fields(answered, c.AnswerHeader), "content": object{"text": JSON(c.Answer)}},
	}
}

// File writes the calls to a new file, and returns its path.
func File(t testing.TB, calls ...Call) string { return Stream(t, slices.Values(calls)) }

// Stream is File for more calls than should be in memory.
func Stream(t testing.TB, calls iter.Seq[Call]) string {
	t.Helper()
	file, err := os.Create(filepath.Join(t.TempDir(), "traffic.har"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	out, separator, at := bufio.NewWriter(file), "", time.Duration(0)
	_, _ = io.WriteString(out, `{"log":{"version":"1.2","entries":[`) // Flush reports any error
	for call := range calls {
		at = cmp.Or(call.At, at+time.Second)
		call.At = at
		_, _ = io.WriteString(out, separator)
		_ = json.NewEncoder(out).Encode(call.entry())
		separator = ","
	}
	_, _ = io.WriteString(out, "]}}\n")
	if err := out.Flush(); err != nil {
		t.Fatal(err)
	}
	return file.Name()
}

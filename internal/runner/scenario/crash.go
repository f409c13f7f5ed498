package scenario

import (
	"fmt"
	"net/http"
	"slices"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// IsCrash reports a 5xx other than 501, by which a server declines what it lacks.
// A gateway's errors never get this far.
func IsCrash(status int) bool { return status >= 500 && status != http.StatusNotImplemented }

// Crashed reports a dropped connection or a crash, also of one operation of a Bulk request.
func Crashed(e *exchange.Exchange) bool {
	return e.Dropped() || IsCrash(e.Status) ||
		slices.ContainsFunc(scimjson.List(e.Body(), "Operations"), func(operation any) bool { return IsCrash(exchange.BulkStatus(operation)) })
}

// confirmCrash tells a request that breaks the server from a server that is down
// or had a bad moment: another request works, and this one fails again.
func (w *World) confirmCrash(stop *Stop) {
	e := stop.About
	// An older recording cannot show whether a crash repeats.
	if e == nil || !Crashed(e) || w.Profile.Frozen {
		return
	}
	if stop.Outcome == result.Unsupported { // a crash declines nothing
		if *stop = *WrongStatus(e, "2xx or a refusal"); e.Succeeded() {
			*stop = *Differs("status of an operation of the Bulk request", "2xx or a refusal", "a 5xx")
			stop.About = e
		}
	}
	if len(w.Pages) > 1 && !e.Reads() {
		return // the loser of a race would not lose again alone
	}
	control := client.Request{Method: http.MethodGet, Path: "/Users", Query: "count=1"}
	if answer, err := w.Send(control); err != nil || !answer.Succeeded() {
		return
	}
	again, _ := w.SendAll([]client.Request{w.requests[e]}, 1)
	if len(again) == 0 || !Crashed(again[0]) {
		return
	}
	if e.Dropped() {
		*stop = *Differs("status of "+shape(e), "an answer", "a closed connection")
		stop.About, stop.Symptom = e, Symptom(shape(e)+" dropped", "")
	}
	stop.Message += fmt.Sprintf(" (again on a second try, while GET %s worked)", control.Path)
	// A scenario may send something invalid on purpose; its level then decides.
	stop.Crash = w.SetUp || !slices.Contains(w.Pages, e) || w.ExpectsRefusal == nil || !w.ExpectsRefusal(w.Passed)
}

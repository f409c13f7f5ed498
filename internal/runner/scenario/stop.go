package scenario

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Stop is the error with which a step ends a scenario. Any other error from a
// step means that the scenario itself is at fault.
type Stop struct {
	// Outcome is Failed for a broken expectation of any level.
	Outcome          result.Outcome
	Skip             result.SkipReason
	Message          string
	Expected, Actual string
	// About is the exchange that shows the cause, if there is a single one.
	About *exchange.Exchange
	// Symptom is equal for stops that ended in the same way; see [Symptom].
	Symptom string
	// Crash is set if a valid request broke the server each time that it was sent.
	Crash bool
	// Declined is set if the server turned down the values of a set-up.
	Declined bool
	// Evidence indexes the world's exchanges; End fills it in.
	Evidence []int
}

func (s *Stop) Error() string { return s.Message }

// Fail is a broken expectation.
func Fail(format string, args ...any) *Stop {
	return &Stop{Outcome: result.Failed, Message: fmt.Sprintf(format, args...), Symptom: Symptom(format, "")}
}

// Differs is a broken expectation about one value.
func Differs(what, expected, actual string) *Stop {
	stop := Fail("%s: expected %s, got %s", what, expected, actual)
	stop.Expected, stop.Actual, stop.Symptom = expected, actual, Symptom(what, generalised(actual))
	return stop
}

// Unsupported ends a scenario that does not apply to this server.
func Unsupported(format string, args ...any) *Stop {
	return &Stop{Outcome: result.Unsupported, Message: fmt.Sprintf(format, args...)}
}

// Skip ends a scenario that the user's options rule out.
func Skip(reason result.SkipReason, format string, args ...any) *Stop {
	return &Stop{Outcome: result.Skipped, Skip: reason, Message: fmt.Sprintf(format, args...)}
}

// IsFailure reports whether err is a broken expectation.
func IsFailure(err error) bool {
	stop, ok := errors.AsType[*Stop](err)
	return ok && stop.Outcome == result.Failed
}

// ExpectSuccess fails unless the answer is 2xx.
func ExpectSuccess(e *exchange.Exchange) error {
	if e.Succeeded() {
		return nil
	}
	return WrongStatus(e, "2xx")
}

// WrongStatus reports an unexpected status, with the server's own words.
func WrongStatus(e *exchange.Exchange, expected string) *Stop {
	request := shape(e)
	stop := Differs("status of "+request, expected, Answer(e))
	if stop.About, stop.Symptom = e, Symptom(fmt.Sprint(request, " ", e.Status), generalised(Answer(e))); e.Succeeded() {
		stop.Symptom += ", not " + expected
	}
	denied := e.Status == http.StatusUnauthorized || e.Status == http.StatusForbidden
	if denied && strings.HasPrefix(expected, "2") && request == "POST /Users" && e.Credentials == exchange.Configured {
		// A token without the right to write is no fault of the server's.
		stop.Outcome = result.Error
		stop.Message = fmt.Sprintf("the credentials may not create this user (%s); use some that may, or run with --read-only", Answer(e))
	}
	return stop
}

// Answer is the status with the scimType and detail of an error.
func Answer(e *exchange.Exchange) string {
	answer := fmt.Sprint(e.Status)
	if e.Succeeded() {
		return answer
	}
	if scimType := scimjson.String(e.Body(), "scimType"); scimType != "" {
		answer += " " + scimjson.Brief(scimType, 40)
	}
	if detail := cmp.Or(scimjson.String(e.Body(), "detail"), scimjson.String(e.Body(), "message")); detail != "" {
		answer += fmt.Sprintf(" %q", scimjson.Brief(detail, 200))
	}
	return answer
}

// SetUpFailed starts the message of a scenario that did not get as far as its test.
const SetUpFailed = "set-up failed: "

// BadStep starts the message of a step that is itself at fault.
const BadStep = "the step cannot run: "

// Begin starts a step.
func (w *World) Begin(setUp bool) { w.SetUp, w.stepStart = setUp, len(w.Exchanges) }

// End takes the result of a step, and returns the Stop if it ends the scenario.
func (w *World) End(err error) *Stop {
	if err == nil {
		w.Passed++
		return nil
	}
	stop, ok := errors.AsType[*Stop](err)
	if !ok {
		stop = &Stop{Outcome: result.Error, Message: BadStep + err.Error()}
	}
	w.confirmCrash(stop)
	w.completeSymptom(stop)
	if e := stop.About; w.WholeFixture && stop.Outcome == result.Failed && e != nil && e.Creates() && !e.Succeeded() {
		for _, r := range w.resources {
			if remark := w.Fits[r.Type.Name].Remark(); r.created == e && remark != "" {
				stop.Message += "; " + remark
			}
		}
	}
	if reason := w.excuse(stop); reason != "" {
		stop = &Stop{Outcome: result.Unsupported, Message: reason + "; " + stop.Message, About: stop.About}
	}
	stop.Message = w.Base.Secrets.Redact(stop.Message)
	stop.Expected, stop.Actual = w.Base.Secrets.Redact(stop.Expected), w.Base.Secrets.Redact(stop.Actual)
	shown := []*exchange.Exchange{w.Last, stop.About}
	if w.SetUp && stop.Outcome == result.Failed {
		stop.Outcome, stop.Message = result.Blocked, SetUpFailed+stop.Message
	}
	if stop.About != nil && stop.Outcome != result.Failed {
		shown = shown[1:]
	} else if stop.About == nil {
		shown = append(shown, w.Exchanges[max(w.stepStart, len(w.Exchanges)-3):]...)
	}
	for _, e := range shown {
		if index := slices.Index(w.Exchanges, e); index >= 0 && !slices.Contains(stop.Evidence, index) {
			stop.Evidence = append(stop.Evidence, index)
		}
	}
	w.Stop = stop
	return stop
}

// Writes notes what the server may turn down in a value that is about to be sent.
func (w *World) Writes(r *Resource, path string, value any) {
	w.excuses = append(w.excuses, w.Excuses(r.Type, path, value)...)
}

// excuse returns why a failure is within the server's rights, or "".
func (w *World) excuse(stop *Stop) string {
	if stop.Outcome != result.Failed || stop.Crash {
		return ""
	}
	for _, excuse := range w.excuses {
		shows := func(e *exchange.Exchange) bool {
			return e.Succeeded() && strings.Contains(strings.ToLower(e.ResponseBody), strings.ToLower(scimjson.Encode(excuse.Value)))
		}
		if (excuse.Value == "" && RefusesValues(stop.About)) || (excuse.Value != "" && !slices.ContainsFunc(w.Exchanges, shows)) {
			return excuse.Reason
		}
	}
	return ""
}

// RefusesValues reports whether a write was turned down for what it holds.
func RefusesValues(e *exchange.Exchange) bool {
	return e != nil && !e.Reads() && e.Status == http.StatusBadRequest && ScimType(e) == "invalidValue"
}

// ScimType takes a refusal that names no cause for invalidValue, since no section
// makes a server send that keyword.
func ScimType(e *exchange.Exchange) string {
	return cmp.Or(scimjson.String(e.Body(), "scimType"), "invalidValue")
}

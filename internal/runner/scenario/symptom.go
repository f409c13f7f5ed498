package scenario

import (
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

const symptomSeparator = " | "

// Symptom says where something went wrong, such as "PATCH /Users/{id} 400" or
// "User.title", and how. It holds nothing that differs between scenarios or seeds.
func Symptom(where, how string) string { return where + symptomSeparator + how }

// SamePlace reports whether two symptoms agree in where, if not in how.
func SamePlace(a, b string) bool {
	whereA, _, _ := strings.Cut(a, symptomSeparator)
	whereB, _, _ := strings.Cut(b, symptomSeparator)
	return a != "" && whereA == whereB
}

// Names of a run, ids and times all have a digit and some length; a status or a limit is short.
var particular = regexp.MustCompile(`[\w@.:%+-]*\d[\w@.:%+-]*`)

func generalised(text string) string {
	return particular.ReplaceAllStringFunc(scimjson.Brief(text, 240), func(word string) string {
		if len(word) <= 4 {
			return word
		}
		return "…"
	})
}

// shape is a request without what is particular to it, as in PATCH /Users/{id}.
func shape(e *exchange.Exchange) string {
	endpoint, id := e.Target()
	if id != "" {
		return e.Method + " " + endpoint + "/{id}"
	}
	return e.Method + " " + endpoint
}

// completeSymptom adds the request that led to a wrong value: a title that a
// PUT loses is another symptom than one that a PATCH loses.
func (w *World) completeSymptom(stop *Stop) {
	if stop.Outcome != result.Failed || w.Last == nil || (stop.About != nil && strings.HasPrefix(stop.Symptom, shape(stop.About)+" ")) {
		return
	}
	body, _ := w.Last.RequestJSON()
	var operations []string
	for _, operation := range scimjson.List(body, "Operations") {
		operations = append(operations, strings.ToLower(scimjson.String(operation, "op")))
	}
	slices.Sort(operations)
	stop.Symptom = strings.TrimSpace(stop.Symptom + " after " + shape(w.Last) + " " + strings.Join(slices.Compact(operations), ","))
}

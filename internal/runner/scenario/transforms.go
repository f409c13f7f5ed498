package scenario

import (
	"encoding/json"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// transform applies what follows a | in a variable.
func (w *World) transform(name string, value any) (any, error) {
	text := scimjson.Text(value)
	switch name {
	case "upper":
		return strings.ToUpper(text), nil
	case "lower":
		return strings.ToLower(text), nil
	case "path":
		return InPath(text), nil
	case "json":
		return InJSON(text), nil
	}
	if _, err := time.ParseDuration(name); err == nil || strings.HasPrefix(name, "zone ") {
		return shifted(text, name)
	}
	number, err := strconv.Atoi(text)
	offset, notSum := strconv.Atoi(name)
	template, repeats := strings.CutPrefix(name, "times ")
	switch {
	case notSum != nil && !repeats && name != "characters":
		return nil, fmt.Errorf("|%s is unknown; there are |upper, |lower, |json, |path, |characters, |times NAME, |zone +02:00, and sums such as |+1 or |-1h", name)
	case err != nil:
		return nil, Fail("expected a whole number, got %s", scimjson.Brief(text, 40))
	case notSum == nil:
		return json.Number(strconv.Itoa(number + offset)), nil
	case number < 0 || number > maxCharacters || (repeats && number > maxCopies):
		return nil, Unsupported("a size of %d cannot be tried politely", number)
	case repeats:
		return w.copies(template, number)
	}
	return strings.Repeat("x", number), nil
}

// shifted moves a time by a duration, or writes the same instant in another zone.
func shifted(text, how string) (any, error) {
	instant, err := time.Parse(time.RFC3339Nano, text)
	if err != nil {
		return nil, Unsupported("%q is not a time with a zone, so its instant is unknown", scimjson.Brief(text, 40))
	}
	if duration, err := time.ParseDuration(how); err == nil {
		return instant.Add(duration).Format(time.RFC3339Nano), nil
	}
	zoned, err := time.Parse("zone -07:00", how)
	if err != nil {
		return nil, fmt.Errorf("|%s is not like |zone +02:00", how)
	}
	_, offset := zoned.Zone()
	return instant.In(time.FixedZone("", offset)).Format(time.RFC3339Nano), nil
}

const (
	maxCharacters = 2 << 20
	maxCopies     = 2000
)

// copies repeats a remembered value, with each # in it replaced by its number.
func (w *World) copies(name string, count int) (any, error) {
	template, ok := w.remembered[name]
	if !ok {
		return nil, fmt.Errorf("there is no variable ${%s}", name)
	}
	list, text := make([]any, count), scimjson.Encode(template)
	for i := range list {
		var err error
		if list[i], err = scimjson.Parse(strings.ReplaceAll(text, "#", strconv.Itoa(i+1))); err != nil {
			return nil, err
		}
	}
	return list, nil
}

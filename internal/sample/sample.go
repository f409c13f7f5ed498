// Package sample makes up values that respect an attribute's declared characteristics.
package sample

import (
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/discovery"
	"github.com/scimproof/scimproof/internal/scimjson"
)

// Source makes values for one resource.
type Source struct {
	// Unique is part of every free-form string, and seeds every number.
	Unique string
	Domain string
}

// Complete adds the required attributes that object lacks. If named is set, it
// also makes sure of one free-form string, by which the run knows the resource.
func (s Source) Complete(object scimjson.Object, attributes discovery.Attributes, named bool) {
	for _, attribute := range attributes {
		if attribute.Mutability == "readonly" {
			continue
		}
		value := scimjson.Field(object, attribute.Name)
		freeForm := attribute.Type == "string" && !attribute.MultiValued && len(attribute.CanonicalValues) == 0 &&
			attribute.Returned != "never" && attribute.Returned != "request"
		if value == nil && (attribute.Required || (named && freeForm)) {
			object[attribute.Name] = s.Value(attribute, 0)
			named = named && !freeForm
		}
		items, isList := value.([]any)
		if !isList {
			items = []any{value}
		}
		for _, item := range items {
			if part, ok := item.(scimjson.Object); ok {
				s.Complete(part, attribute.SubAttributes, false)
			}
		}
	}
}

// Value returns a valid value. Variants 0 and 1 differ wherever two values exist.
func (s Source) Value(attribute discovery.Attribute, variant int) any {
	value := s.single(attribute, variant)
	if attribute.MultiValued {
		return []any{value}
	}
	return value
}

func (s Source) single(attribute discovery.Attribute, variant int) any {
	sum := sha256.Sum256([]byte(s.Unique + attribute.Name))
	number := int(binary.BigEndian.Uint32(sum[:])%1_000_000)*2 + variant
	switch attribute.Type {
	case "boolean":
		return variant == 0
	case "integer":
		return json.Number(strconv.Itoa(number))
	case "decimal":
		return json.Number(strconv.Itoa(number%1000) + ".25")
	case "datetime":
		return fmt.Sprintf("2021-03-%02dT10:20:30Z", 4+variant)
	case "binary":
		return base64.StdEncoding.EncodeToString(append(sum[:8], byte(variant)))
	case "reference":
		return fmt.Sprintf("https://%s/%s/%d", s.Domain, s.Unique, variant)
	case "complex":
		object := scimjson.Object{}
		if inner := attribute.SubAttributes.Find("value"); inner != nil {
			object[inner.Name] = s.Value(renamed(*inner, attribute.Name), variant)
		}
		s.Complete(object, attribute.SubAttributes, len(object) == 0)
		return object
	}
	return s.text(attribute, variant)
}

// renamed lets emails.value be made up as an email.
func renamed(attribute discovery.Attribute, name string) discovery.Attribute {
	attribute.Name = name
	return attribute
}

// formatted holds two values for each standard attribute whose text has a syntax.
var formatted = map[string][2]string{
	"locale": {"en-US", "de-DE"}, "preferredlanguage": {"en-US", "de-DE"}, "country": {"US", "DE"},
	"timezone": {"Europe/Berlin", "America/Chicago"}, "phonenumbers": {"tel:+1-201-555-0142", "tel:+1-201-555-0143"},
}

func (s Source) text(attribute discovery.Attribute, variant int) string {
	name := strings.ToLower(attribute.Name)
	if pair, ok := formatted[name]; ok && len(attribute.CanonicalValues) == 0 {
		return pair[variant%2]
	}
	switch {
	case len(attribute.CanonicalValues) > 0:
		return attribute.CanonicalValues[variant%len(attribute.CanonicalValues)]
	case name == "password":
		return Password()
	case strings.Contains(name, "email"):
		return fmt.Sprintf("%s-%d@%s", s.Unique, variant, s.Domain)
	}
	return fmt.Sprintf("%s-%d", s.Unique, variant)
}

// Password returns a password that meets common policies. It is random, not seeded,
// so that a recording does not give away the password of a leftover user.
func Password() string { return "aZ7-" + rand.Text()[:20] }

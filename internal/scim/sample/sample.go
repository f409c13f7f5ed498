// Package sample makes up values that respect an attribute's declared characteristics.
package sample

import (
	"crypto/ed25519"
	"crypto/rand"
	"crypto/sha256"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/base64"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Source makes values for one resource.
type Source struct {
	// Unique is part of every free-form string, and seeds every number.
	Unique string
	Domain string
	// salt varies the numbers where Unique is a variable that is filled in later.
	salt string
}

// Complete adds the required attributes that object lacks. If named is set, it
// also makes sure of one free-form string, by which the run knows the resource.
// A reference to another resource cannot be made up, and is left to the user's fixture.
func (s Source) Complete(object scimjson.Object, attributes discovery.Attributes, named bool) {
	for _, attribute := range attributes {
		if attribute.Mutability == discovery.ReadOnly || isCommon(attribute) || !demandsAnything(attribute) {
			continue
		}
		value := scimjson.Field(object, attribute.Name)
		if value == nil && attribute.Required && !refersToResource(attribute) {
			object[attribute.Name] = s.Value(attribute, 0)
			named = named && !canName(attribute)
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
	if named {
		s.name(object, attributes)
	}
}

func demandsAnything(a discovery.Attribute) bool {
	return a.Required || slices.ContainsFunc(a.SubAttributes, demandsAnything)
}

// name prefers the attributes by which resources are looked up.
func (s Source) name(object scimjson.Object, attributes discovery.Attributes) {
	candidates := []*discovery.Attribute{attributes.Find("displayName"), attributes.Find("name")}
	for i := range attributes {
		candidates = append(candidates, &attributes[i])
	}
	for _, attribute := range candidates {
		if attribute != nil && canName(*attribute) && scimjson.Field(object, attribute.Name) == nil {
			object[attribute.Name] = s.Value(*attribute, 0)
			return
		}
	}
}

func canName(a discovery.Attribute) bool {
	return isFreeText(a) && !a.MultiValued && a.Mutability != discovery.ReadOnly && a.Shown() && !isCommon(a)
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
	sum := sha256.Sum256([]byte(s.Unique + s.salt + attribute.Name))
	switch attribute.Type {
	case "boolean":
		return variant == 0
	case "integer", "decimal":
		return number(attribute, int(binary.BigEndian.Uint32(sum[:])>>1), variant)
	case "datetime":
		return fmt.Sprintf("2021-03-%02dT10:20:30Z", 4+variant)
	case "binary":
		if strings.EqualFold(attribute.Name, "x509Certificates") {
			return base64.StdEncoding.EncodeToString(certificate(sum, variant))
		}
		return base64.StdEncoding.EncodeToString(append(sum[:8], byte(variant)))
	case "reference":
		if strings.EqualFold(attribute.Name, "photos") {
			return fmt.Sprintf("https://%s/%s/%d.png", s.Domain, s.Unique, variant)
		}
		return fmt.Sprintf("https://%s/%s/%d", s.Domain, s.Unique, variant)
	case "complex":
		object := scimjson.Object{}
		if inner := attribute.SubAttributes.Find("value"); inner != nil && inner.Mutability != discovery.ReadOnly {
			object[inner.Name] = s.Value(part(attribute, *inner), variant)
		}
		s.Complete(object, attribute.SubAttributes, len(object) == 0)
		return object
	}
	return s.text(attribute, variant)
}

// number stays small unless it must be unique, since a server may have a range in mind.
func number(attribute discovery.Attribute, seed, variant int) json.Number {
	if choices := attribute.CanonicalValues; len(choices) > 0 {
		parsed, _ := scimjson.Parse(choices[variant%len(choices)])
		if chosen, ok := parsed.(json.Number); ok {
			return chosen
		}
	}
	whole := 2 + seed%10*2 + variant
	if isUnique(attribute) {
		whole = 1000 + seed%1_000_000*2 + variant
	}
	if attribute.Type == "decimal" {
		return json.Number(strconv.Itoa(whole) + ".25")
	}
	return json.Number(strconv.Itoa(whole))
}

// certificate is self-signed with Ed25519, whose signatures are the same in every run.
func certificate(seed [ed25519.SeedSize]byte, variant int) []byte {
	key := ed25519.NewKeyFromSeed(seed[:])
	template := &x509.Certificate{
		SerialNumber: big.NewInt(int64(variant + 1)), Subject: pkix.Name{CommonName: "scimproof sample"},
		NotBefore: time.Date(2021, 1, 1, 0, 0, 0, 0, time.UTC), NotAfter: time.Date(2049, 1, 1, 0, 0, 0, 0, time.UTC),
	}
	der, _ := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key) // only the key varies, and any is valid
	return der
}

// part returns a sub-attribute under the name that tells its syntax, so that
// emails.value is made up as an email.
func part(parent, sub discovery.Attribute) discovery.Attribute {
	if strings.EqualFold(sub.Name, "value") {
		sub.Name = parent.Name
	}
	return sub
}

// A syntax has two values, and expressions for the forms in which a server may return them.
type syntax struct{ values, returned [2]string }

var language = syntax{[2]string{"fr-FR", "de-DE"}, [2]string{`(?i)^fr([-_]fr)?$`, `(?i)^de([-_]de)?$`}}

// syntaxes holds the standard attributes whose text has one.
var syntaxes = map[string]syntax{
	"locale": language, "preferredlanguage": language,
	"country":      {[2]string{"US", "DE"}, [2]string{`(?i)^US$`, `(?i)^DE$`}},
	"timezone":     {[2]string{"Europe/Berlin", "America/Chicago"}, [2]string{`(?i)^Europe/Berlin$`, `(?i)^America/Chicago$`}},
	"phonenumbers": {[2]string{"tel:+1-201-555-0142", "tel:+1-201-555-0143"}, [2]string{`201\D*555\D*0142$`, `201\D*555\D*0143$`}},
}

func syntaxOf(a discovery.Attribute) (syntax, bool) {
	found, ok := syntaxes[strings.ToLower(a.Name)]
	return found, ok && a.Type == "string" && len(a.CanonicalValues) == 0
}

func (s Source) text(attribute discovery.Attribute, variant int) string {
	if known, ok := syntaxOf(attribute); ok {
		return known.values[variant%2]
	}
	name := strings.ToLower(attribute.Name)
	switch {
	case len(attribute.CanonicalValues) > 0:
		return attribute.CanonicalValues[variant%len(attribute.CanonicalValues)]
	case name == "password":
		return Password()
	case strings.Contains(name, "email") || name == "username":
		return fmt.Sprintf("%s-%d@%s", s.Unique, variant, s.Domain)
	}
	// The letters differ between attributes, so that a server which mixes two up is seen to.
	sum := sha256.Sum256([]byte(name))
	letters := string([]byte{'a' + sum[0]%26, 'a' + sum[1]%26, 'a' + sum[2]%26})
	if attribute.CaseExact {
		letters = strings.ToUpper(letters[:1]) + letters[1:]
	}
	return fmt.Sprintf("%s-%s%d", s.Unique, letters, variant)
}

// Password returns a password that meets common policies. It is random, not seeded,
// so that a recording does not give away the password of a leftover user.
func Password() string { return "aZ7-" + rand.Text()[:20] }

func isUnique(a discovery.Attribute) bool {
	return a.Uniqueness == "server" || a.Uniqueness == "global"
}

// isFreeText reports whether the attribute's values hold Source.Unique.
func isFreeText(a discovery.Attribute) bool {
	_, hasSyntax := syntaxOf(a)
	return a.Type == "string" && len(a.CanonicalValues) == 0 && !hasSyntax && !strings.EqualFold(a.Name, "password")
}

// isCommon holds for what RFC 7643 §3.1 leaves to the server, whatever a schema says of it.
func isCommon(a discovery.Attribute) bool {
	return strings.EqualFold(a.Name, "meta") || strings.EqualFold(a.Name, "schemas")
}

// refersToResource reports whether a value must name a resource that exists.
func refersToResource(a discovery.Attribute) bool {
	if a.Type == "complex" {
		return a.SubAttributes.Find("$ref") != nil ||
			slices.ContainsFunc(a.SubAttributes, func(sub discovery.Attribute) bool { return sub.Required && refersToResource(sub) })
	}
	external := func(target string) bool {
		return strings.EqualFold(target, "external") || strings.EqualFold(target, "uri")
	}
	return a.Type == "reference" && (a.Name == "$ref" || len(a.ReferenceTypes) > 0 && !slices.ContainsFunc(a.ReferenceTypes, external))
}

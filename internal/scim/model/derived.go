package model

import (
	"maps"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
)

// leaders lists, for the attributes of a user that servers make from others, what
// they are made from. No section forbids that.
var leaders = map[string][]string{
	"displayname":     {"name.givenname", "name.familyname", "name.middlename", "name.formatted", "name.honorificprefix", "name.honorificsuffix", "username"},
	"name.formatted":  {"name.givenname", "name.familyname", "name.middlename", "name.honorificprefix", "name.honorificsuffix", "displayname"},
	"name.givenname":  {"displayname", "name.formatted"},
	"name.familyname": {"displayname", "name.formatted"},
	"username":        {"emails"},
	"emails":          {"username"},
}

func (k *Kind) isUser() bool { return strings.EqualFold(k.Type.Schema, discovery.UserURN) }

func isNamePart(a *Attribute) bool {
	return strings.EqualFold(a.Path, "name.givenName") || strings.EqualFold(a.Path, "name.familyName")
}

// follow lets the attributes that an operation has left alone follow those that it wrote.
func (o *Outcome) follow(written []*Attribute) {
	if !o.Kind.isUser() {
		return
	}
	for _, leader := range written {
		for path, from := range leaders {
			follower := o.Kind.Find(path)
			if follower != nil && !slices.Contains(written, follower) && slices.Contains(from, strings.ToLower(leader.Path)) {
				o.set(follower, slices.Concat(o.Of(follower), o.madeFrom(follower, o.Of(leader)[0]))...)
			}
		}
	}
}

func (o *Outcome) madeFrom(follower *Attribute, leader Option) (made Options) {
	text, _ := leader.Value.(string)
	switch {
	case leader.Free || leader.Open:
		return anything
	case follower.MultiValued:
		return addressesAfterRename(o.Of(follower)[0], text)
	case strings.EqualFold(follower.Path, "userName"):
		for _, entry := range leader.Entries {
			if entry[valuePart] != nil {
				made = append(made, Option{Value: entry[valuePart]})
			}
		}
		return made
	case text == "":
		return anything
	case isNamePart(follower):
		first, rest, _ := strings.Cut(text, " ")
		last := max(strings.LastIndexByte(text, ' '), 0)
		for _, words := range []string{first, rest, text[:last], strings.TrimSpace(text[last:])} {
			made = append(made, Option{Value: words})
		}
		return made
	}
	return Options{{Value: text, Derived: true}}
}

func addressesAfterRename(emails Option, userName string) (made Options) {
	if len(emails.Entries) == 0 {
		return Options{{Entries: []Entry{{valuePart: userName}}, Open: emails.Open}}
	}
	for i := range emails.Entries {
		changed := emails
		changed.Entries = slices.Clone(emails.Entries)
		changed.Entries[i] = maps.Clone(emails.Entries[i])
		changed.Entries[i][valuePart] = userName
		made = append(made, changed)
	}
	return made
}

package server

import (
	"errors"
	"fmt"
	"net/http"
	"strings"
)

// errNotModified is how a precondition asks for a 304.
var errNotModified = errors.New("not modified")

// ETag is weak, and changes with each version.
func (r *Resource) ETag() string { return fmt.Sprintf(`W/"%.8s-%d"`, r.ID, r.Version) }

// Precondition applies If-Match and If-None-Match.
func (c *Call) Precondition(r *Resource) error {
	if tags := c.Header.Values("If-Match"); len(tags) > 0 && !MatchesTag(tags, r.ETag()) {
		return Refuse(http.StatusPreconditionFailed, "", "the resource is no longer at the version in If-Match")
	}
	if !MatchesTag(c.Header.Values("If-None-Match"), r.ETag()) {
		return nil
	}
	if c.Op == OpGet {
		return errNotModified
	}
	return Refuse(http.StatusPreconditionFailed, "", "the resource is at a version in If-None-Match")
}

// MatchesTag compares weakly even for If-Match, because SCIM sends weak tags there.
func MatchesTag(headers []string, current string) bool {
	for tag := range strings.SplitSeq(strings.Join(headers, ","), ",") {
		if tag = strings.TrimSpace(tag); tag == "*" || strings.TrimPrefix(tag, "W/") == strings.TrimPrefix(current, "W/") {
			return true
		}
	}
	return false
}

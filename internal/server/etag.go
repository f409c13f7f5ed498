package server

import (
	"errors"
	"fmt"
	"net/http"
	"strings"
)

// errNotModified is how a precondition asks for a 304.
var errNotModified = errors.New("not modified")

func (r *resource) etag() string { return fmt.Sprintf(`W/"%.8s-%d"`, r.id, r.version) }

func (c *call) precondition(r *resource) error {
	if tags := c.header.Values("If-Match"); len(tags) > 0 && !matchesTag(tags, r.etag()) {
		return refuse(http.StatusPreconditionFailed, "", "the resource is no longer at the version in If-Match")
	}
	if !matchesTag(c.header.Values("If-None-Match"), r.etag()) {
		return nil
	}
	if c.op == opGet {
		return errNotModified
	}
	return refuse(http.StatusPreconditionFailed, "", "the resource is at a version in If-None-Match")
}

// matchesTag compares weakly even for If-Match, because SCIM sends weak tags there.
func matchesTag(headers []string, current string) bool {
	for tag := range strings.SplitSeq(strings.Join(headers, ","), ",") {
		if tag = strings.TrimSpace(tag); tag == "*" || strings.TrimPrefix(tag, "W/") == strings.TrimPrefix(current, "W/") {
			return true
		}
	}
	return false
}

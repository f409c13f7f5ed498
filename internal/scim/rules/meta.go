package rules

import (
	"net/url"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/schemas"
)

func (c *check) checkMeta(r *resource) {
	meta := scimjson.Field(r.body, "meta")
	if meta == nil {
		return
	}
	c.apply(resourceMeta)
	if name, ok := scimjson.Field(meta, "resourceType").(string); ok && r.kind.Name != "" && name != r.kind.Name {
		c.fail(resourceMeta, "resourcetype-value", "meta.resourceType is %s; expected %s", show(name), show(r.kind.Name))
	}
	createdText, modifiedText := scimjson.String(meta, "created"), scimjson.String(meta, "lastModified")
	created, hasCreated := schemas.ParseDateTime(createdText)
	modified, hasModified := schemas.ParseDateTime(modifiedText)
	// Whole seconds, because the two may be stored with different precision.
	if hasCreated && hasModified && modified.Before(created.Truncate(time.Second)) {
		c.fail(resourceMeta, "order", "meta.lastModified is %s; expected nothing earlier than meta.created, %s", modifiedText, createdText)
	}
	// In GitHub's examples of these groups, the location ends in another id.
	if c.managed && r.kind.Name == discovery.Group.Name {
		return
	}
	if location, ok := scimjson.Field(meta, "location").(string); ok && !locates(location, r.kind, r.body) {
		c.fail(resourceMeta, "location-value", "meta.location is %s; expected it to end in %s", show(location), show(ending(r.kind, r.body)))
	}
}

func ending(kind discovery.ResourceType, body any) string {
	return kind.Endpoint + "/" + scimjson.String(body, "id")
}

// locates reports whether a URI, absolute or relative, may be the resource's.
// The host and the base path are open, because proxies change them.
func locates(uri string, kind discovery.ResourceType, body any) bool {
	if scimjson.String(body, "id") == "" {
		return true
	}
	want := strings.ToLower(ending(kind, body))
	path := strings.ToLower("/" + uri)
	if strings.HasSuffix(path, want) {
		return true
	}
	address, err := url.Parse(path[1:])
	return err == nil && strings.HasSuffix("/"+strings.TrimSuffix(address.Path, "/"), want)
}

// sameLocation compares two URIs as far as both are spelt out.
func sameLocation(a, b string) bool {
	if a == b {
		return true
	}
	first, err1 := url.Parse(a)
	second, err2 := url.Parse(b)
	if err1 != nil || err2 != nil {
		return false
	}
	one, other := "/"+strings.Trim(first.Path, "/"), "/"+strings.Trim(second.Path, "/")
	if first.Host == "" || second.Host == "" {
		return strings.HasSuffix(one, other) || strings.HasSuffix(other, one)
	}
	return one == other && strings.EqualFold(first.Hostname(), second.Hostname())
}

func isPlainHTTP(uri string) bool { return strings.HasPrefix(strings.ToLower(uri), "http://") }

func (c *check) checkLocationHeader() {
	header := c.ResponseHeader.Get("Location")
	if header == "" && c.github {
		return // GitHub's pages promise none
	}
	c.apply(locationHeader)
	if header == "" {
		c.fail(locationHeader, "missing", "the 201 has no Location header; expected the URI of the new resource")
		return
	}
	body, _ := c.Body().(scimjson.Object)
	c.compareLocation(locationHeader, "Location", body)
}

// compareLocation stays silent where meta.location is the one at fault.
func (c *check) compareLocation(r rule, name string, body scimjson.Object) {
	header, location := c.ResponseHeader.Get(name), scimjson.String(scimjson.Field(body, "meta"), "location")
	if header == "" || header == location {
		return
	}
	kind := c.typeOf(body)
	switch {
	case !locates(header, kind, body):
		c.fail(r, "other-resource", "the %s header is %s; expected it to end in %s", name, show(header), show(ending(kind, body)))
	case location != "" && locates(location, kind, body) && !sameLocation(header, location):
		c.fail(r, "differs", "the %s header is %s; expected meta.location, %s", name, show(header), show(location))
	case locates(location, kind, body) && isPlainHTTP(header) != isPlainHTTP(location) && strings.Contains(header, "://") && strings.Contains(location, "://"):
		c.warn(r, "scheme", "the %s header is %s and meta.location is %s; expected one scheme (only a warning, since a proxy may rewrite the header)",
			name, show(header), show(location))
	}
}

func (c *check) checkResourceHeaders(body scimjson.Object) {
	if c.ResponseHeader.Get("Content-Location") != "" && scimjson.ID(body) != "" {
		c.apply(contentLocation)
		c.compareLocation(contentLocation, "Content-Location", body)
	}
	etag, version := c.ResponseHeader.Get("ETag"), scimjson.String(scimjson.Field(body, "meta"), "version")
	if etag == "" || version == "" {
		return
	}
	switch c.apply(etagMatchesVersion); {
	case etag == version || c.compressedTag(etag, version):
	case opaqueTag(etag) != opaqueTag(version):
		c.fail(etagMatchesVersion, "", "the ETag header is %s; expected meta.version, %s", scimjson.Brief(etag, 80), scimjson.Brief(version, 80))
	default:
		c.warn(etagMatchesVersion, "form", "the ETag header is %s and meta.version is %s; expected the same text, with the quotes and any W/ (only a warning, since the tag itself is the same)",
			scimjson.Brief(etag, 80), scimjson.Brief(version, 80))
	}
}

// compressedTag reports the changes of a compressing proxy, where there is a sign of one.
func (c *check) compressedTag(etag, version string) bool {
	for _, encoding := range encodings {
		if etag == strings.TrimSuffix(version, `"`)+encoding+`"` {
			return true
		}
	}
	varies := strings.Contains(strings.ToLower(strings.Join(c.ResponseHeader.Values("Vary"), ",")), "accept-encoding")
	return etag == "W/"+version && strings.HasPrefix(version, `"`) && (varies || c.ResponseHeader.Get("Content-Encoding") != "")
}

var encodings = []string{"-gzip", "-br", "-zstd"}

// opaqueTag is the part of a tag that tells versions apart.
func opaqueTag(tag string) string {
	tag = strings.Trim(strings.TrimPrefix(tag, "W/"), `"`)
	for _, suffix := range encodings {
		tag = strings.TrimSuffix(tag, suffix)
	}
	return tag
}

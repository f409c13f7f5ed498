package server

func init() { declareFaults(etagFaults) }

func etagFaults() []Fault {
	return []Fault{
		fault("ignores-if-match", "Applies a write whose If-Match is out of date.", ignoreHeader("If-Match")),
		fault("no-etag-header", "Claims to support entity tags and sends no ETag header.", omitHeader("ETag")),
	}
}

package traffic

import (
	"io"
	"net/http"
	"strconv"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// Refuse writes a SCIM error, for those who stand in for a server.
func Refuse(w http.ResponseWriter, status int, detail string) {
	w.Header().Set("Content-Type", client.MediaType)
	w.Header().Set("X-Content-Type-Options", "nosniff")
	w.WriteHeader(status)
	_, _ = io.WriteString(w, scimjson.Encode(scimjson.Object{ // the client may have gone
		"schemas": []any{"urn:ietf:params:scim:api:messages:2.0:Error"}, "status": strconv.Itoa(status), "detail": detail,
	}))
}

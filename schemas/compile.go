package schemas

import (
	"fmt"
	"strings"
	"sync"

	"github.com/xeipuuv/gojsonschema"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

const embeddedURL = "embedded://schemas/"

// registerFormats uses names of our own, because gojsonschema's table is
// shared with whatever else the program validates.
var registerFormats = sync.OnceFunc(func() {
	gojsonschema.FormatCheckers.Add("scim-date-time", stringFormat(isDateTime))
	gojsonschema.FormatCheckers.Add("scim-binary", stringFormat(IsBinary))
})

type stringFormat func(string) bool

func (valid stringFormat) IsFormat(value any) bool {
	text, ok := value.(string)
	return !ok || valid(text)
}

func compile(file string) *gojsonschema.Schema {
	registerFormats()
	schema, err := gojsonschema.NewSchema(embeddedLoader{}.New(embeddedURL + file))
	if err != nil {
		panic(fmt.Sprintf("schemas: %s: %v", file, err))
	}
	return schema
}

// embeddedLoader replaces gojsonschema's loader, which fetches any URL that a $ref names.
type embeddedLoader struct {
	gojsonschema.JSONLoader
	url string
}

func (embeddedLoader) New(url string) gojsonschema.JSONLoader {
	return embeddedLoader{gojsonschema.NewReferenceLoader(url), url}
}

func (l embeddedLoader) LoaderFactory() gojsonschema.JSONLoaderFactory { return l }

func (l embeddedLoader) LoadJSON() (any, error) {
	url, _, _ := strings.Cut(l.url, "#")
	file, ok := strings.CutPrefix(url, embeddedURL)
	if !ok {
		return nil, fmt.Errorf("%s is not an embedded schema", l.url)
	}
	return readJSON(file)
}

func readJSON(file string) (any, error) {
	data, err := embedded.ReadFile(file)
	if err != nil {
		return nil, err
	}
	return scimjson.Parse(string(data))
}

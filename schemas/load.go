package schemas

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
)

// LoadAPI reads an OpenAPI 3.0 or 3.1 description from JSON or YAML text; name
// is what errors call it. Its paths may carry a prefix such as /scim/v2.
// References to other files or URLs are refused.
func LoadAPI(name, text string) (*API, error) {
	document, err := parseAPI(text)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return newAPI(document), nil
}

func parseAPI(text string) (*openapi3.T, error) {
	if strings.TrimSpace(text) == "" {
		return nil, errors.New("it is empty; expected an OpenAPI description")
	}
	document, err := openapi3.NewLoader().LoadFromData([]byte(strings.TrimPrefix(text, "\ufeff")))
	if external, ok := errors.AsType[*openapi3.DisallowedExternalRefError](err); ok {
		return nil, fmt.Errorf("the external reference %q is not followed; bundle the description into one file", external.Ref)
	}
	switch {
	case err != nil:
		return nil, fmt.Errorf("it cannot be read as OpenAPI: %w", err)
	case document.Extensions["swagger"] != nil:
		return nil, errors.New("it is Swagger 2.0; convert it to OpenAPI 3.0 or 3.1")
	case !strings.HasPrefix(document.OpenAPI, "3."):
		return nil, errors.New(`it is not an OpenAPI description: expected "openapi" to be 3.0 or 3.1`)
	case document.Paths.Len() == 0:
		return nil, errors.New("it describes no paths, so there is nothing to check")
	}
	// Examples, defaults and notes beside a $ref decide nothing, so their flaws are let through.
	err = document.Validate(context.Background(), openapi3.DisableExamplesValidation(),
		openapi3.DisableSchemaDefaultsValidation(), openapi3.SetRegexCompiler(compilePattern),
		openapi3.AllowExtraSiblingFields("description", "summary", "title", "example", "examples", "nullable", "readOnly"))
	if err != nil {
		return nil, fmt.Errorf("it is not valid OpenAPI: %w", err)
	}
	return document, nil
}

// compilePattern lets anything match a pattern that Go cannot compile, such as
// one with a look-ahead: that is no fault of the server's.
func compilePattern(pattern string) (openapi3.RegexMatcher, error) {
	if compiled, err := regexp.Compile(pattern); err == nil {
		return compiled, nil
	}
	return regexp.MustCompile(""), nil
}

func readEmbeddedAPI(file string) *openapi3.T {
	loader := openapi3.NewLoader()
	loader.ReadFromURIFunc = func(_ *openapi3.Loader, location *url.URL) ([]byte, error) {
		return embedded.ReadFile(location.Path)
	}
	document, err := loader.LoadFromURI(&url.URL{Path: file})
	if err != nil {
		panic(fmt.Sprintf("schemas: %s: %v", file, err))
	}
	return document
}

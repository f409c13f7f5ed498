package traffic

import (
	"context"
	"errors"
	"fmt"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/privacy"
)

// Collection is traffic that was read once, and found whole.
type Collection struct {
	Sources []*Source
	// Origins are those at which there is SCIM traffic.
	Origins map[string]bool
	// People, if it is set, replaces the people in what Read passes on.
	People   *privacy.Pseudonyms
	bases    Bases
	redactor *Redactor
}

// Survey reads the paths once to find the base URLs, since an exchange may show
// that earlier ones were SCIM too. base is the user's word on that, or "". see,
// which may be nil, is shown each exchange with a discovery endpoint that is known by then.
func Survey(ctx context.Context, paths []string, base string, see func(*Entry)) (*Collection, error) {
	c := &Collection{Origins: map[string]bool{}, bases: Bases{Given: base}, redactor: NewRedactor()}
	for _, path := range paths {
		source, err := open(path)
		if err != nil {
			return nil, err
		}
		for _, target := range source.targets {
			c.bases.Add(target)
		}
		total, scim := 0, 0
		var parts []*Part
		for _, part := range source.Parts {
			// Redaction is most of the cost of reading, and these entries go nowhere.
			err := c.read(ctx, part, func(e *Entry) { c.redactor.secrets.Skim(e.Exchange) }, func(e *Entry) error {
				if total++; e.Base == "" {
					return nil
				}
				origin, _ := SplitURL(e.Base)
				scim, c.Origins[origin] = scim+1, true
				if endpoint, _ := e.Resource(); see != nil && exchange.Describes(endpoint) {
					c.redactor.Redact(e)
					see(e)
				}
				return nil
			})
			switch {
			case err == nil:
				parts = append(parts, part)
			case part.file != path && errors.Is(err, errNotRecording):
				source.Notes = append(source.Notes, fmt.Sprintf("Passed over %s, which is no recording.", part.file))
			default:
				return nil, err
			}
		}
		source.Parts = parts
		switch {
		case len(parts) == 0:
			return nil, fmt.Errorf("%s holds no recording, no .har file and no cassette", path)
		case total == 0:
			return nil, fmt.Errorf("%s holds no SCIM traffic: it has no exchanges", path)
		case scim == 0 && base != "":
			return nil, fmt.Errorf("%s holds no SCIM traffic: none of its %d exchanges is below the base that was given", path, total)
		case scim == 0:
			return nil, fmt.Errorf("%s holds no SCIM traffic: none of its %d exchanges has the paths and media type or schemas of SCIM 2.0", path, total)
		}
		c.Sources = append(c.Sources, source)
	}
	return c, nil
}

// Read passes on a part's entries without their secrets, with Base set on those that are SCIM.
func (c *Collection) Read(ctx context.Context, part *Part, each func(*Entry) error) error {
	return c.read(ctx, part, c.redactor.Redact, each)
}

func (c *Collection) read(ctx context.Context, part *Part, clean func(*Entry), each func(*Entry) error) error {
	return part.inOrder(clean, func(e *Entry) error {
		if ctx.Err() != nil {
			return errors.New("interrupted")
		}
		if c.bases.Locate(e); c.People != nil {
			e.Pseudonymise(c.People)
		}
		return each(e)
	})
}

// Parts returns the parts of all sources.
func (c *Collection) Parts() (parts []*Part) {
	for _, source := range c.Sources {
		parts = append(parts, source.Parts...)
	}
	return parts
}

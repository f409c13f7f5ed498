package traffic

import (
	"context"
	"errors"
	"fmt"

	"github.com/scimproof/scimproof/internal/scim/privacy"
)

// Collection is traffic that was read once, and found whole.
type Collection struct {
	Sources []*Source
	// People, if it is set, replaces the people in what Read passes on.
	People   *privacy.Pseudonyms
	bases    Bases
	redactor *Redactor
}

// Survey reads the paths once to find the base URLs, since an exchange may show
// that earlier ones were SCIM too. base is the user's word on that, or "". see,
// which may be nil, is shown each exchange that is known to be SCIM by then.
func Survey(ctx context.Context, paths []string, base string, see func(*Entry)) (*Collection, error) {
	c := &Collection{bases: Bases{Given: base}, redactor: NewRedactor()}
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
			err := c.Read(ctx, part, func(e *Entry) error {
				if total++; e.Base != "" {
					if scim++; see != nil {
						see(e)
					}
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

// Read passes on a part's entries, with Base set on those that are SCIM.
func (c *Collection) Read(ctx context.Context, part *Part, each func(*Entry) error) error {
	return part.Read(c.redactor, func(e *Entry) error {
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

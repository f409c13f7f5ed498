package traffic

import (
	"context"
	"errors"
	"fmt"
)

// Collection is traffic that was read once, and found whole.
type Collection struct {
	Sources  []*Source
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
		for _, part := range source.Parts {
			err := c.Read(ctx, part, func(e *Entry) error {
				if total++; e.Base != "" {
					if scim++; see != nil {
						see(e)
					}
				}
				return nil
			})
			if err != nil {
				return nil, err
			}
		}
		switch {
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
		c.bases.Locate(e)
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

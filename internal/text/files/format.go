package files

import "fmt"

// TooNew explains a file that a later release has written.
func TooNew(name string, format, newest int) error {
	return fmt.Errorf("%s has format %d, and this scimproof reads up to %d; upgrade scimproof", name, format, newest)
}

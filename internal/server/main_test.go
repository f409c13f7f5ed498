package server_test

import (
	"flag"
	"testing"
)

// TestMain fixes the seed of the property tests; -rapid.seed still overrides it.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "7644"); err != nil {
		panic(err)
	}
	m.Run()
}

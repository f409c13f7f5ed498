package config

import (
	"slices"
	"strings"

	"github.com/spf13/pflag"
)

// Rerun returns the command that repeats the run, without its selection, its
// outputs or any secret.
func (c *Config) Rerun(redactedURL string) []string {
	words := []string{"scimproof", "run"}
	dropped := []string{"url", "record", "only", "skip", "tags", "out", "known", "write-known", "max-requests", "verbose", "seed", "parallel", "header", "plan"}
	if c.URL != "" {
		words = append(words, "--url", redactedURL)
	}
	c.flags.VisitAll(func(flag *pflag.Flag) {
		list, isList := flag.Value.(pflag.SliceValue)
		switch {
		case !c.Flagged(flag.Name) || slices.Contains(dropped, flag.Name):
		case flag.Value.Type() == "bool" && flag.Value.String() == "true":
			words = append(words, "--"+flag.Name)
		case flag.Value.Type() == "bool":
			words = append(words, "--"+flag.Name+"=false")
		case flag.Value.Type() == "stringSlice":
			words = append(words, "--"+flag.Name, strings.Join(list.GetSlice(), ","))
		case isList:
			for _, value := range list.GetSlice() {
				words = append(words, "--"+flag.Name, value)
			}
		default:
			words = append(words, "--"+flag.Name, flag.Value.String())
		}
	})
	if c.Flagged("header") {
		for _, line := range c.Headers {
			words = append(words, "--header", shownHeader(line))
		}
	}
	return words
}

package config

import (
	"strings"

	"github.com/scimproof/scimproof/internal/text/shell"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// CurlAuth returns the shell text with which curl authenticates as the run did.
// Secrets appear as the variables or files that hold them.
func (c *Config) CurlAuth(auth client.Auth) string {
	var parts []string
	secret := func(name, file string) string {
		if c.secretFile(name, file) != "" {
			return "$(cat " + shell.Quote(file) + ")"
		}
		return "$" + Variable(name)
	}
	switch {
	case auth.Username != "":
		parts = append(parts, "-u "+shell.Quote(auth.Username+":")+`"`+secret("password", c.PasswordFile)+`"`)
	case auth.Token != "" || auth.OAuth != nil:
		parts = append(parts, `-H "Authorization: Bearer `+secret("token", c.TokenFile)+`"`)
	}
	for _, line := range c.Headers {
		parts = append(parts, "-H "+withVariables(shownHeader(line)))
	}
	for _, option := range [][2]string{{"--cacert", c.CAFile}, {"--cert", c.CertFile}, {"--key", c.KeyFile}} {
		if option[1] != "" {
			parts = append(parts, option[0]+" "+shell.Quote(option[1]))
		}
	}
	return strings.Join(parts, " ")
}

// withVariables quotes text so that the shell expands its ${VARIABLES} and nothing else.
func withVariables(text string) string {
	word, variables := "", reference().FindAllString(text, -1)
	for i, literal := range reference().Split(text, -1) {
		if literal != "" {
			word += shell.Quote(literal)
		}
		if i < len(variables) {
			word += `"` + variables[i] + `"`
		}
	}
	return word
}

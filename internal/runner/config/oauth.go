package config

import (
	"crypto"
	"crypto/ed25519"
	"encoding/pem"
	"errors"
	"fmt"
	"net/url"
	"strings"

	"golang.org/x/crypto/ssh"

	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/internal/wire/client"
)

func (c *Config) oauth() (o *client.OAuth, err error) {
	o = &client.OAuth{KeyID: c.OAuthKeyID}
	o.TokenURL, o.ClientID, o.Scopes, o.EndpointParams = c.OAuthTokenURL, c.OAuthClientID, c.OAuthScopes, url.Values{}
	if c.OAuthKeyFile != "" {
		o.Key, o.Certificate, err = readClientKey(c.OAuthKeyFile)
	} else {
		o.ClientSecret, err = c.secret("oauth-client-secret", c.OAuthSecretFile)
	}
	if err != nil {
		return nil, err
	}
	if o.TokenURL == "" || o.ClientID == "" || (o.ClientSecret == "" && o.Key == nil) {
		return nil, errors.New("OAuth needs --oauth-token-url, --oauth-client-id, and the secret in SCIMPROOF_OAUTH_CLIENT_SECRET or --oauth-client-secret-file, or a key in --oauth-key-file")
	}
	if _, err := client.ParseBase(o.TokenURL); err != nil {
		return nil, fmt.Errorf("--oauth-token-url: %w", err)
	}
	for i, parameter := range c.OAuthParams {
		switch name, value, _ := strings.Cut(parameter, "="); {
		case strings.TrimSpace(name) == "" || value == "":
			return nil, fmt.Errorf("--oauth-param number %d is not of the form NAME=VALUE, such as audience=https://api.example.com", i+1)
		case name == "client_secret", name == "password", name == "client_assertion", name == "refresh_token":
			return nil, fmt.Errorf("--oauth-param %s would put a secret on the command line and in the reports; use SCIMPROOF_OAUTH_CLIENT_SECRET or --oauth-key-file", name)
		case name == "scope":
			o.Scopes = append(o.Scopes, value)
		default:
			o.EndpointParams.Add(strings.TrimSpace(name), value)
		}
	}
	return o, nil
}

// readClientKey reads a private key, and its certificate if the file holds that too.
func readClientKey(path string) (key crypto.Signer, certificate []byte, err error) {
	if strings.Contains(path, "PRIVATE KEY") {
		return nil, nil, errors.New("--oauth-key-file takes the name of a file, and was given the key itself")
	}
	text, err := files.ReadText(path)
	if err != nil {
		return nil, nil, fmt.Errorf("--oauth-key-file: %w", err)
	}
	// As it comes out of a YAML block, or of a JSON string.
	text = strings.Join(trimmedLines(strings.ReplaceAll(text, `\n`, "\n")), "\n")
	for block, rest := pem.Decode([]byte(text)); block != nil; block, rest = pem.Decode(rest) {
		if block.Type == "CERTIFICATE" && certificate == nil {
			certificate = block.Bytes
		} else if strings.HasSuffix(block.Type, "PRIVATE KEY") {
			parsed, err := ssh.ParseRawPrivateKey(pem.EncodeToMemory(block))
			if pointer, ok := parsed.(*ed25519.PrivateKey); ok {
				parsed = *pointer
			}
			if key, _ = parsed.(crypto.Signer); err != nil || key == nil {
				return nil, nil, fmt.Errorf("%s holds a key that cannot be used; it must be an RSA, EC or Ed25519 key without a passphrase", path)
			}
		}
	}
	if key == nil {
		return nil, nil, fmt.Errorf("%s holds no private key in PEM form", path)
	}
	return key, certificate, nil
}

func trimmedLines(text string) (lines []string) {
	for line := range strings.Lines(text) {
		if line = strings.Trim(line, " \t\r\n\u00a0\"'"); line != "" {
			lines = append(lines, line)
		}
	}
	return lines
}

package config

import (
	"cmp"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"os"
	"regexp"
	"strings"
	"sync"

	"github.com/spf13/pflag"

	"github.com/scimproof/scimproof/internal/scim/privacy"
	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// Credentials says where the secrets are. None is ever the value of a flag, where
// other users of the machine could read it.
type Credentials struct {
	TokenFile                    string
	Username, PasswordFile       string
	OAuthTokenURL, OAuthClientID string
	OAuthSecretFile              string
	OAuthKeyFile, OAuthKeyID     string
	OAuthParams                  []string
	OAuthScopes, Headers         []string
	CAFile, CertFile, KeyFile    string
	TokenFiles                   map[string]string
}

func (c *Credentials) bindCredentials(f *pflag.FlagSet) {
	f.StringVar(&c.TokenFile, "token-file", "", "read the bearer token from `FILE`, in place of SCIMPROOF_TOKEN")
	f.StringVar(&c.Username, "username", "", "use basic authentication as `NAME`, with SCIMPROOF_PASSWORD")
	f.StringVar(&c.PasswordFile, "password-file", "", "read that password from `FILE`")
	f.StringVar(&c.OAuthTokenURL, "oauth-token-url", "", "get tokens from this `URL` by OAuth 2 client credentials")
	f.StringVar(&c.OAuthClientID, "oauth-client-id", "", "the OAuth client's `ID`; its secret is SCIMPROOF_OAUTH_CLIENT_SECRET")
	f.StringVar(&c.OAuthSecretFile, "oauth-client-secret-file", "", "read that secret from `FILE`")
	f.StringSliceVar(&c.OAuthScopes, "oauth-scope", nil, "ask for these OAuth scopes, as `a,b`")
	f.StringArrayVar(&c.OAuthParams, "oauth-param", nil, "add `NAME=VALUE` to the token request, such as audience=… or resource=…")
	f.StringVar(&c.OAuthKeyFile, "oauth-key-file", "", "in place of a secret, sign with the private key in this PEM `FILE` (private_key_jwt)")
	f.StringVar(&c.OAuthKeyID, "oauth-key-id", "", "the `ID` under which the endpoint knows that key (kid)")
	f.StringArrayVar(&c.Headers, "header", nil, "add `'Name: value'` to every request; ${VAR} is read from the environment")
	f.StringVar(&c.CAFile, "ca-file", "", "also trust the CA certificates in this PEM `FILE`")
	f.StringVar(&c.CertFile, "cert-file", "", "present the client certificate in this PEM `FILE`")
	f.StringVar(&c.KeyFile, "key-file", "", "that certificate's key, if it is in another `FILE`")
}

// Network reads the secrets and certificates, and returns how to reach the server.
// tokens names the settings for which another token may be configured.
func (c *Config) Network(tokens []string) (options client.Options, err error) {
	options = client.Options{Rate: c.Rate, Timeout: c.Timeout, MaxWait: c.MaxWait, MaxBody: c.MaxBody}
	if options.Auth, err = c.auth(); err != nil {
		return options, err
	}
	if options.Auth.Header, err = c.header(); err != nil {
		return options, err
	}
	for _, name := range tokens {
		token, err := c.token(name, c.TokenFiles[name])
		if err != nil {
			return options, err
		} else if token != "" {
			put(&options.Auth.Tokens, name, token)
		}
	}
	options.TLS, err = c.TLS()
	return options, err
}

func (c *Config) auth() (auth client.Auth, err error) {
	switch oauth := c.OAuthTokenURL != "" || c.OAuthClientID != ""; {
	case oauth && c.Username != "":
		err = errors.New("--username and --oauth-token-url exclude each other; choose one way to authenticate")
	case oauth:
		auth.OAuth, err = c.oauth()
	case c.Username != "":
		auth.Username = c.Username
		if auth.Password, err = c.secret("password", c.PasswordFile); err == nil && auth.Password == "" {
			err = errors.New("--username needs a password, in SCIMPROOF_PASSWORD or --password-file")
		}
	default:
		auth.Token, err = c.token("token", c.TokenFile)
	}
	return auth, err
}

// secretFile returns file, or "" if the secret's variable was given in a stronger place.
func (c *Config) secretFile(name, file string) string {
	if c.getenv(Variable(name)) != "" && c.origins[name+"-file"] <= fromFile {
		return ""
	}
	return file
}

// secret reads a variable or a file. Its errors never show the secret.
func (c *Config) secret(name, file string) (string, error) {
	source, text := Variable(name), c.getenv(Variable(name))
	if c.secretFile(name, file) != "" {
		var err error
		if text, err = readSecretFile(name, file); err != nil {
			return "", err
		}
		if source = file; strings.TrimSpace(text) == "" {
			return "", fmt.Errorf("%s is empty; it should hold the %s", file, name)
		}
	}
	text = strings.Trim(text, " \t\r\n\u00a0\ufeff\u200b")
	if strings.ContainsAny(text, "\r\n") {
		return "", fmt.Errorf("%s holds more than one line; it should hold the %s alone", source, name)
	}
	return text, nil
}

// readSecretFile does not name a file that is missing, since what was given may be the secret itself.
func readSecretFile(name, file string) (string, error) {
	if _, err := os.Stat(file); err != nil {
		if pathError, ok := errors.AsType[*fs.PathError](err); ok {
			err = pathError.Err
		}
		return "", fmt.Errorf("the file for the %s cannot be read: %w. Its name is not shown, in case it is the secret itself, which belongs in %s",
			name, err, Variable(name))
	}
	return files.ReadText(file)
}

var pastedPrefix = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?i)^(authorization:\s*)?bearer[\s\x{a0}]+`) })

func (c *Config) token(name, file string) (string, error) {
	token, err := c.secret(name, file)
	token = unquoted(pastedPrefix().ReplaceAllString(unquoted(token), ""))
	if strings.ContainsFunc(token, func(r rune) bool { return r <= ' ' || r > '~' }) {
		return "", fmt.Errorf("the %s in %s holds a space or a character that no token has; copy it again", name, cmp.Or(c.secretFile(name, file), Variable(name)))
	}
	return token, err
}

// unquoted drops the quotes that Windows' echo and copied code leave around a token.
func unquoted(text string) string {
	if len(text) > 1 && (text[0] == '"' || text[0] == '\'') && text[len(text)-1] == text[0] {
		return text[1 : len(text)-1]
	}
	return text
}

var (
	headerLine = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\s*([\w.-]+)\s*:\s*(\S.*?)\s*$`) })
	reference  = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\$\{\w+\}`) })
)

func (c *Config) header() (http.Header, error) {
	header := http.Header{}
	for i, line := range c.Headers {
		parts := headerLine().FindStringSubmatch(line)
		if parts == nil {
			return nil, fmt.Errorf("--header number %d is not of the form 'Name: value'", i+1)
		}
		var err error
		value := reference().ReplaceAllStringFunc(parts[2], func(variable string) string {
			value := strings.TrimSpace(c.getenv(variable[2 : len(variable)-1]))
			if value == "" {
				err = fmt.Errorf("--header %s: %s is not set", parts[1], variable)
			}
			return value
		})
		if err != nil {
			return nil, err
		}
		header.Add(parts[1], value)
	}
	return header, nil
}

// shownHeader names a variable in place of a value that may be secret.
func shownHeader(line string) string {
	name, value, _ := strings.Cut(line, ":")
	name, value = strings.TrimSpace(name), strings.TrimSpace(value)
	if !reference().MatchString(value) && (privacy.Sensitive(name) || len(value) >= 16) {
		value = "${" + Variable("header-"+strings.ReplaceAll(name, ".", "-")) + "}"
	}
	return name + ": " + value
}

// TLS reads the certificates, and returns nil if there are none.
func (c *Config) TLS() (*tls.Config, error) {
	if c.CAFile == "" && c.CertFile == "" && c.KeyFile == "" {
		return nil, nil
	}
	config := &tls.Config{}
	if c.CAFile != "" {
		pem, err := files.ReadText(c.CAFile)
		if err != nil {
			return nil, err
		}
		if config.RootCAs, err = x509.SystemCertPool(); err != nil {
			config.RootCAs = x509.NewCertPool()
		}
		if !config.RootCAs.AppendCertsFromPEM([]byte(pem)) {
			return nil, fmt.Errorf("%s holds no PEM certificate", c.CAFile)
		}
	}
	if c.CertFile == "" && c.KeyFile != "" {
		return nil, errors.New("--key-file needs --cert-file")
	} else if c.CertFile == "" {
		return config, nil
	}
	certificate, certificateErr := files.ReadText(c.CertFile)
	key, keyErr := files.ReadText(cmp.Or(c.KeyFile, c.CertFile))
	if err := cmp.Or(certificateErr, keyErr); err != nil {
		return nil, err
	}
	pair, err := tls.X509KeyPair([]byte(certificate), []byte(key))
	if err != nil {
		return nil, fmt.Errorf("%s and its key are not a usable pair: %w", c.CertFile, err)
	}
	config.Certificates = []tls.Certificate{pair}
	return config, nil
}

// HasToken reports whether another token is configured for this setting.
func (c *Config) HasToken(name string) bool {
	return c.TokenFiles[name] != "" || c.getenv(Variable(name)) != ""
}

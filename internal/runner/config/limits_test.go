package config

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"encoding/pem"
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestLimits(t *testing.T) {
	c, err := resolve(t, "--rate 120/m --plan", "SCIMPROOF_SEATS=25")
	if err != nil || c.Rate != 2 || c.Seats != 25 || !slices.Equal(c.Rerun("")[2:], []string{"--rate", "120/m"}) {
		t.Errorf("rate %v, seats %d, rerun %q: %v", c.Rate, c.Seats, c.Rerun(""), err)
	}
	for yaml, want := range map[string]string{
		"rate: 100 a minute": "scimproof.yaml:1: rate: expected a rate such as 5, 100/m or 1000/h",
		"seats: 0":           "--seats must be at least 1",
		"max-left: 0":        "--max-left must be at least 1",
	} {
		if _, err := resolve(t, "", "", defaultFile, yaml); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s: %v", yaml, err)
		}
	}
}

func TestOAuthOptions(t *testing.T) {
	key, _ := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	der, _ := x509.MarshalPKCS8PrivateKey(key)
	block := func(kind string, der []byte) string {
		return string(pem.EncodeToMemory(&pem.Block{Type: kind, Bytes: der}))
	}
	private, certificate := block("PRIVATE KEY", der), block("CERTIFICATE", []byte("abc"))
	for _, test := range []struct{ args, file, want string }{
		{"--oauth-param audience=https://a?b=c --oauth-param scope=scim", private, `key true, certificate "", map[audience:[https://a?b=c]] [scim]`},
		{"", "\ufeff" + strings.ReplaceAll(certificate+private, "\n", "\r\n"), `key true, certificate "abc"`},
		{"", "  " + strings.ReplaceAll(private, "\n", "\n  "), "key true"},
		{"", strings.ReplaceAll(private, "\n", `\n`), "key true"},
		{"", certificate, "key.pem holds no private key"},
		{"", block("ENCRYPTED PRIVATE KEY", der), "without a passphrase"},
		{"--oauth-param audience", private, "not of the form NAME=VALUE"},
		{"--oauth-param client_secret=s3cr3t", private, "would put a secret on the command line"},
	} {
		c, err := resolve(t, "--oauth-token-url https://login.example.com/token --oauth-client-id id --oauth-key-file key.pem "+test.args, "", "key.pem", test.file)
		if err != nil {
			t.Fatal(err)
		}
		o, err := c.oauth()
		got := fmt.Sprint(err)
		if err == nil {
			got = fmt.Sprintf("key %t, certificate %q, %v %v", key.Equal(o.Key), o.Certificate, o.EndpointParams, o.Scopes)
		}
		if !strings.Contains(got, test.want) || strings.Contains(got, "s3cr3t") {
			t.Errorf("%q gives %s, want %s", test.args, got, test.want)
		}
	}
}

package certificate

import (
	"crypto/ecdh"
	"crypto/x509"
	"encoding/pem"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/crypto/ssh"
	"golang.org/x/text/encoding/unicode"
)

func pemOf(kind string, der []byte) string {
	return string(pem.EncodeToMemory(&pem.Block{Type: kind, Bytes: der}))
}

func readKeyText(t *testing.T, text string) (Key, error) {
	name := filepath.Join(t.TempDir(), "key.pem")
	if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return ReadKey(name, "")
}

func TestKeysAsPeopleSaveThem(t *testing.T) {
	want := keyOf(1)
	private, public := pemOf("PRIVATE KEY", must(x509.MarshalPKCS8PrivateKey(want.Private))), pemOf("PUBLIC KEY", must(x509.MarshalPKIXPublicKey(want.Public)))
	for name, text := range map[string]string{
		"plain":            private,
		"BOM and CRLF":     "\ufeff" + strings.ReplaceAll(private, "\n", "\r\n"),
		"UTF-16":           must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(private)),
		"indented":         "key: |\n  " + strings.ReplaceAll(private, "\n", " \n  "),
		"on one line":      strings.ReplaceAll(private, "\n", " "),
		"escaped":          `"` + strings.ReplaceAll(private, "\n", `\n`) + `"`,
		"OpenSSH":          string(pem.EncodeToMemory(must(ssh.MarshalPrivateKey(want.Private, "ada")))),
		"after the public": public + private,
	} {
		if key, err := readKeyText(t, text); err != nil || !want.Private.Equal(key.Private) || !want.Public.Equal(key.Public) {
			t.Errorf("%s: %v", name, err)
		}
	}
	if key, err := readKeyText(t, public); err != nil || key.Private != nil || !want.Public.Equal(key.Public) {
		t.Errorf("the public key: %v", err)
	}
	for text, want := range map[string]string{
		"":                                    "no whole PEM key",
		private[:60]:                          "no whole PEM key",
		"ssh-ed25519 AAAA ada@example.com":    "damaged",
		pemOf("OPENSSH PRIVATE KEY", nil):     "damaged",
		pemOf("ENCRYPTED PRIVATE KEY", nil):   "passphrase",
		pemOf("RSA PRIVATE KEY", []byte("x")): "holds RSA PRIVATE KEY",
		pemOf("PRIVATE KEY", []byte("x")):     "damaged",
		"\x30\x2e\x02\x01\x00\xff":            "must be a PEM or OpenSSH file",
		pemOf("PRIVATE KEY", must(x509.MarshalPKCS8PrivateKey(must(ecdh.X25519().NewPrivateKey(make([]byte, 32)))))): "another kind",
	} {
		_, err := readKeyText(t, text)
		expectError(t, err, want)
	}
	if _, err := ReadKey(private, ""); err == nil || strings.Contains(err.Error(), strings.Fields(private)[3]) {
		t.Errorf("a key in place of its file's name gave %v", err)
	}
}

func TestOpenSSHKeys(t *testing.T) {
	want := keyOf(1)
	line := func(key Key) string { return string(ssh.MarshalAuthorizedKey(must(ssh.NewPublicKey(key.Public)))) }
	for _, text := range []string{line(want), "ada@example.com " + strings.TrimSpace(line(want)) + " Ada's laptop\r\n", line(want) + line(want)} {
		if key, err := readKeyText(t, text); err != nil || key.Private != nil || !want.Public.Equal(key.Public) {
			t.Errorf("%q: %v", text, err)
		}
	}
	_, err := readKeyText(t, line(want)+line(keyOf(2)))
	expectError(t, err, "several")

	locked := string(pem.EncodeToMemory(must(ssh.MarshalPrivateKeyWithPassphrase(want.Private, "", []byte("open")))))
	if key, err := parseKey(locked, "open"); err != nil || !want.Private.Equal(key.Private) {
		t.Errorf("with its passphrase: %v", err)
	}
	_, err = parseKey(locked, "")
	expectError(t, err, "put that in SCIMPROOF_KEY_PASSPHRASE")
	_, err = parseKey(locked, "shut")
	expectError(t, err, "is not this key's passphrase")
}

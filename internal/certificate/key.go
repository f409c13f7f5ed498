package certificate

import (
	"crypto/ed25519"
	"crypto/x509"
	"encoding/base64"
	"encoding/pem"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/scimproof/scimproof/internal/text/files"
)

const makeKey = "make one with: scimproof certify --new-key key.pem"

// Key is an Ed25519 key. Private is nil if the file held only the public half.
type Key struct {
	Public  ed25519.PublicKey
	Private ed25519.PrivateKey
}

// ReadKey reads a private or a public key, in PEM or as OpenSSH writes it. passphrase
// opens a private OpenSSH key that has one.
func ReadKey(path, passphrase string) (Key, error) {
	if strings.Contains(path, "-----BEGIN") {
		// Naming the file in an error would print the key.
		return Key{}, errors.New("--key takes the name of a file, and not the key itself")
	}
	text, err := files.ReadText(path)
	if err != nil {
		return Key{}, fmt.Errorf("%w (the key must be a PEM or OpenSSH file)", err)
	}
	key, err := parseKey(text, passphrase)
	if err != nil {
		return Key{}, fmt.Errorf("%s: %w", path, err)
	}
	return key, nil
}

// NewKey makes a key.
func NewKey() Key {
	public, private, _ := ed25519.GenerateKey(nil) // the system's randomness cannot fail
	return Key{public, private}
}

// PublicKeyFile is where Save puts the public half: key.pem gives key.pub.pem.
func PublicKeyFile(path string) string {
	if stem, isPEM := strings.CutSuffix(path, ".pem"); isPEM {
		return stem + ".pub.pem"
	}
	return path + ".pub"
}

// Save writes the private key for its owner alone, and the public one beside it.
// It never replaces a file, which might be the only copy of another key.
func (k Key) Save(path string) error {
	private, _ := x509.MarshalPKCS8PrivateKey(k.Private) // neither can fail on an Ed25519 key
	public, _ := x509.MarshalPKIXPublicKey(k.Public)
	if err := files.Create(path, 0o600, pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: private})); err != nil {
		return err
	}
	err := files.Create(PublicKeyFile(path), 0o644, pem.EncodeToMemory(&pem.Block{Type: "PUBLIC KEY", Bytes: public}))
	if err != nil {
		os.Remove(path)
	}
	return err
}

func parseKey(text, passphrase string) (Key, error) {
	var public Key
	var others []string
	for block, rest := pem.Decode(tidyPEM(text)); block != nil; block, rest = pem.Decode(rest) {
		switch block.Type {
		case "OPENSSH PRIVATE KEY":
			return openSSHPrivate(block, passphrase)
		case "ENCRYPTED PRIVATE KEY":
			return Key{}, errors.New("the key is protected by a passphrase; write a copy without one with: openssl pkey -in FILE -out key.pem")
		case "PRIVATE KEY":
			private, err := asEd25519[ed25519.PrivateKey](x509.ParsePKCS8PrivateKey(block.Bytes))
			if err != nil {
				return Key{}, err
			}
			return Key{private.Public().(ed25519.PublicKey), private}, nil
		case "PUBLIC KEY":
			var err error
			if public.Public, err = asEd25519[ed25519.PublicKey](x509.ParsePKIXPublicKey(block.Bytes)); err != nil {
				return Key{}, err
			}
		default:
			others = append(others, block.Type)
		}
	}
	switch {
	case public.Public != nil:
		return public, nil
	case sshKeyLine.MatchString(text):
		return openSSHPublic(text)
	case len(others) > 0:
		return Key{}, fmt.Errorf("this holds %s, and no Ed25519 key; %s", strings.Join(others, " and "), makeKey)
	}
	return Key{}, errors.New("this holds no whole PEM key, from a BEGIN line to an END line; " + makeKey)
}

// tidyPEM undoes what pasting does to a key: indentation, quotes, and line breaks
// that became spaces or \n in a CI variable.
func tidyPEM(text string) []byte {
	parts := strings.Split(strings.NewReplacer(`\r`, "", `\n`, "\n").Replace(text), "-----")
	var tidy []byte
	for i, part := range parts {
		if strings.HasPrefix(part, "BEGIN ") && i+2 < len(parts) {
			tidy = fmt.Appendf(tidy, "-----%s-----\n%s\n-----%s-----\n", part, strings.Join(strings.Fields(parts[i+1]), ""), parts[i+2])
		}
	}
	return tidy
}

func asEd25519[K ed25519.PublicKey | ed25519.PrivateKey](parsed any, err error) (K, error) {
	if err != nil {
		return nil, errors.New("the key is damaged, or not Ed25519; " + makeKey)
	}
	key, ok := parsed.(K)
	if !ok {
		return nil, errors.New("this is another kind of key than Ed25519; " + makeKey)
	}
	return key, nil
}

func encodeSigner(key ed25519.PublicKey) string {
	der, _ := x509.MarshalPKIXPublicKey(key) // cannot fail on an Ed25519 key
	return base64.StdEncoding.EncodeToString(der)
}

func decodeSigner(signer string) (ed25519.PublicKey, error) {
	der, err := base64.StdEncoding.DecodeString(signer)
	if err != nil {
		return nil, err
	}
	return asEd25519[ed25519.PublicKey](x509.ParsePKIXPublicKey(der))
}

// fingerprint is the digest of the public key in DER, which openssl can also give.
func fingerprint(signer string) string {
	der, _ := base64.StdEncoding.DecodeString(signer) // verify reports a signer that is no key
	return digestOf(der)
}

// Fingerprint identifies the signer's key. It is empty if there is none.
func (c *Certificate) Fingerprint() string {
	if c.Signer == "" {
		return ""
	}
	return fingerprint(c.Signer)
}

package certificate

import (
	"crypto/ed25519"
	"crypto/x509"
	"encoding/pem"
	"errors"
	"regexp"

	"golang.org/x/crypto/ssh"
)

// PassphraseVariable holds the passphrase of a private OpenSSH key.
const PassphraseVariable = "SCIMPROOF_KEY_PASSPHRASE"

// sshKeyLine finds a public key in a .pub file, or among others in authorized_keys.
var sshKeyLine = regexp.MustCompile(`(?:ssh|ecdsa|sk)-[\w@.-]+\s+AAAA[\w+/=]*`)

func openSSHPrivate(block *pem.Block, passphrase string) (Key, error) {
	parsed, err := ssh.ParseRawPrivateKey(pem.EncodeToMemory(block))
	if _, locked := errors.AsType[*ssh.PassphraseMissingError](err); locked {
		if passphrase == "" {
			return Key{}, errors.New("the key is protected by a passphrase; put that in " + PassphraseVariable)
		}
		parsed, err = ssh.ParseRawPrivateKeyWithPassphrase(pem.EncodeToMemory(block), []byte(passphrase))
		if errors.Is(err, x509.IncorrectPasswordError) {
			return Key{}, errors.New(PassphraseVariable + " is not this key's passphrase")
		}
	}
	if pointer, ok := parsed.(*ed25519.PrivateKey); ok {
		parsed = *pointer
	}
	private, err := asEd25519[ed25519.PrivateKey](parsed, err)
	if err != nil {
		return Key{}, err
	}
	return Key{private.Public().(ed25519.PublicKey), private}, nil
}

func openSSHPublic(text string) (key Key, err error) {
	for _, line := range sshKeyLine.FindAllString(text, -1) {
		parsed, _, _, _, err := ssh.ParseAuthorizedKey([]byte(line))
		if err != nil {
			return Key{}, errors.New("the key is damaged; copy its whole line again")
		}
		if parsed.Type() != ssh.KeyAlgoED25519 {
			continue
		}
		public := parsed.(ssh.CryptoPublicKey).CryptoPublicKey().(ed25519.PublicKey)
		if key.Public != nil && !key.Public.Equal(public) {
			return Key{}, errors.New("this holds several Ed25519 keys; keep only the signer's line")
		}
		key.Public = public
	}
	if key.Public == nil {
		err = errors.New("this is another kind of key than Ed25519; " + makeKey)
	}
	return key, err
}

package config

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/spf13/pflag"
)

// resolve works in a new folder with these files; args and env are split at spaces and |.
func resolve(t *testing.T, args, env string, files ...string) (*Config, error) {
	t.Helper()
	t.Chdir(t.TempDir())
	if err := os.Mkdir("conf", 0o755); err != nil {
		t.Fatal(err)
	}
	for i := 0; i < len(files); i += 2 {
		if err := os.WriteFile(files[i], []byte(files[i+1]), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	c, flags := New(), pflag.NewFlagSet("", pflag.ContinueOnError)
	c.AddFlags(flags)
	if err := flags.Parse(strings.Fields(args)); err != nil {
		t.Fatal(err)
	}
	return c, c.Resolve(func(name string) string {
		for variable := range strings.SplitSeq(env, "|") {
			if value, ok := strings.CutPrefix(variable, name+"="); ok {
				return value
			}
		}
		return ""
	})
}

func TestFlagsOverrideVariablesWhichOverrideTheFile(t *testing.T) {
	c, err := resolve(t, "--parallel 1 --read-only --set a=flag", "SCIMPROOF_PARALLEL=2|SCIMPROOF_RATE=2|SCIMPROOF_DEMO=true", defaultFile,
		"parallel: 3\nrate: 3\ntimeout: 3s\nurl: http://h\nallow-writes: yes\nprofile: rfc, entra\nsettings: {a: file, b: 007}")
	if err != nil {
		t.Fatal(err)
	}
	got := fmt.Sprint(c.Parallel, c.Rate, c.Timeout, c.URL == "", c.AllowWrites, c.Profiles, c.Settings)
	if want := "1 2 3s true false [rfc entra] map[a:flag b:007]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// The sample is frozen: every later release must read it like this.
func TestAFormatOneFile(t *testing.T) {
	const sample = "\ufeffformat: 1\r\ntoken-file: token.txt  \r\nonly: [rfc.patch.*, 'rfc.sort.*']\r\nheader:\r\n  - X-Tenant: a, b\r\n  - 'X-Key: ${KEY}'\r\n" +
		"token-files:\r\n  read-token: read.txt\r\nfixtures:\r\n  User: {title: ~, active: True, code: 007, since: 2020-01-02, n: 3, tags: ['1']}\r\n"
	c, err := resolve(t, "--config conf/s.yaml", "KEY=k", "conf/s.yaml", sample, "conf/token.txt", "t", "conf/read.txt", "r")
	if err != nil {
		t.Fatal(err)
	}
	network, err := c.Network([]string{"read-token"})
	got := fmt.Sprintln(err, network.Auth.Token, network.Auth.Tokens, network.Auth.Header, c.Selection.Only, c.Fixtures)
	want := `<nil> t map[read-token:r] map[X-Key:[k] X-Tenant:[a, b]] [rfc.patch.* rfc.sort.*] ` +
		`map[User:{"active":true,"code":"007","n":3,"since":"2020-01-02","tags":["1"],"title":null}]` + "\n"
	if got != want {
		t.Errorf("got  %swant %s", got, want)
	}
}

func TestBadOptionsNameTheirCause(t *testing.T) {
	for _, test := range [][4]string{
		{"", "", "\nparallels: 2", `scimproof.yaml:2: parallels: unknown key; did you mean "parallel"?`},
		{"", "", "timeout: 30", `scimproof.yaml:1: timeout: expected a duration such as 30s, found "30"`},
		{"", "", "url: [a, b]", "expected a single value"},
		{"", "", "url: a\nurl: b", "scimproof.yaml:2: url: this key is given twice"},
		{"", "", "token: s3cr3t", "use SCIMPROOF_TOKEN, or token-file"},
		{"", "", "format: 2", "reads format 1"},
		{"", "", "url=x", "key: value"},
		{"", "", "a: 1\n\tb: 2", "scimproof.yaml:2:"},
		{"", "", "domain: caf\xe9", "scimproof.yaml:1: this is not UTF-8"},
		{"", "", "fixtures:\n  User: text", "scimproof.yaml:2: User: expected the attributes"},
		{"", "SCIMPROOF_STRICT=maybe", "", "SCIMPROOF_STRICT: expected true or false"},
		{"--url=", "SCIMPROOF_URL=http://h", "", "--url is empty"},
		{"--only=", "", "", "--only is empty"},
		{"--demo --url http://h", "", "", "exclude each other"},
		{"--allow-writes --read-only", "", "", "exclude each other"},
		{"--parallel 0", "", "", "from 1 to 256"},
		{"--config missing.yaml", "", "", "missing.yaml: no such file"},
	} {
		if _, err := resolve(t, test[0], test[1], defaultFile, test[2]); err == nil || !strings.Contains(err.Error(), test[3]) || strings.Contains(err.Error(), "s3cr3t") {
			t.Errorf("%q gives %v", test, err)
		}
	}
}

func TestTokensAsPeopleSaveThem(t *testing.T) {
	for text, want := range map[string]string{
		"abc\n": "abc", "\ufeffabc \r\n\r\n": "abc", "\xff\xfea\x00b\x00c\x00\r\x00\n\x00": "abc", "a\x00b\x00c\x00": "abc",
		"Bearer abc": "abc", "Authorization: bearer  abc": "abc", `"Bearer abc" `: "abc",
		" \n": "is empty", "abc\ns3cr3t": "more than one line", "s3cr3t s3cr3t": "holds a space",
	} {
		c, _ := resolve(t, "--token-file token", "SCIMPROOF_TOKEN=loses", "token", text)
		network, err := c.Network(nil)
		if got := network.Auth.Token; got != want && (err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "s3cr3t")) {
			t.Errorf("%q gives %q, %v", text, got, err)
		}
	}
}

func TestRerunAndCurlHoldNoSecret(t *testing.T) {
	c, err := resolve(t, "--url http://h --username o'neil --header X-Api-Key:s3cr3t --header X-Tenant:${TENANT}$x --only a --strict --profile a,b",
		"SCIMPROOF_PASSWORD=s3cr3t|TENANT=7")
	if err != nil {
		t.Fatal(err)
	}
	network, _ := c.Network(nil)
	for got, want := range map[string]string{
		strings.Join(c.Rerun("http://h"), " "): "scimproof run --url http://h --profile a,b --strict --username o'neil --header X-Api-Key: ${SCIMPROOF_HEADER_X_API_KEY} --header X-Tenant: ${TENANT}$x",
		c.CurlAuth(network.Auth):               `-u 'o'\''neil:'"$SCIMPROOF_PASSWORD" -H 'X-Api-Key: '"${SCIMPROOF_HEADER_X_API_KEY}" -H 'X-Tenant: '"${TENANT}"'$x'`,
	} {
		if got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestCurlTakesTheTokenFromWhereTheRunDid(t *testing.T) {
	for args, want := range map[string]string{"--token-file given": "in-file $(cat given)", "": "in-variable $SCIMPROOF_TOKEN"} {
		c, err := resolve(t, args, "SCIMPROOF_TOKEN=in-variable", "given", "in-file", defaultFile, "token-file: given")
		if err != nil {
			t.Fatal(err)
		}
		network, _ := c.Network(nil)
		if token, word, _ := strings.Cut(want, " "); network.Auth.Token != token || !strings.Contains(c.CurlAuth(network.Auth), word) {
			t.Errorf("%q: the run uses %s, and curl %s", args, network.Auth.Token, c.CurlAuth(network.Auth))
		}
	}
}

func TestASecretGivenAsItsFileIsNotPrinted(t *testing.T) {
	for _, args := range []string{"--token-file s3cr3t", "--token-file s3cr3t/+==", "--username ada --password-file s3cr3t", "--token-file s3cr3t" + strings.Repeat("x", 300)} {
		c, _ := resolve(t, args, "")
		if _, err := c.Network(nil); err == nil || strings.Contains(err.Error(), "s3cr3t") || !strings.Contains(err.Error(), "cannot be read") {
			t.Errorf("%.40s: %v", args, err)
		}
	}
}

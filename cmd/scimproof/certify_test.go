package main

import (
	"errors"
	"os"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/certificate"
	"github.com/scimproof/scimproof/internal/report/result"
)

const certifiedFeature = `Feature: Own
@id:rename
Scenario: Renaming
  Given a user "ada"
  When I patch "ada" with:
    """json
    [{"op": "replace", "path": "displayName", "value": "Countess"}]
    """
  Then reading "ada" back shows only this change:
    """json
    {"displayName": "Countess"}
    """
@id:list
Scenario: Listing
  When I list users
  Then the request succeeds`

func TestCertifyAndVerifyCommands(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := errors.Join(
		os.WriteFile("own.feature", []byte(certifiedFeature), 0o600),
		os.WriteFile("known.yaml", []byte("version: 1\nknown: [{id: custom.rename, reason: Later.}]"), 0o600),
	); err != nil {
		t.Fatal(err)
	}
	const run, certify = "run --demo --profile custom --features own.feature ", "certify --vendor Acme --product ID --product-version 1 "
	for _, test := range []struct {
		args string
		code int
		want string
	}{
		{"certify --new-key acme.pem", 0, "Publish acme.pub.pem"},
		{"certify --new-key acme.pem", 2, "replaces no file"},
		{run + "--record good", 0, ""},
		{certify + "good --output other.zip --new-key other", 0, "verify other.zip --key other.pub"},
		{"verify other.zip --key other.pub", 0, "the given key"},
		{certify + "good --output x.zip --new-key acme.pem", 2, "replaces no file"},
		{certify + "good --output x.zip --new-key x.zip", 2, "overwrite the key"},
		{run + "--record narrow --only custom.list", 0, ""},
		{run + "--record bad --fault patch-does-nothing --known known.yaml", 0, ""},
		{certify + "good --output out/good.zip --key acme.pem", 0, "built-in server"},
		{certify + "narrow --output narrow.zip", 0, "partial. "},
		{certify + "bad --output bad.zip", 1, "nonconformant. "},
		{"verify out/good.zip --key acme.pub.pem", 0, "the given key, sha256:"},
		{"verify out/good.zip --key acme.pem", 0, "cannot prove which server"},
		{"verify out/good.zip", 0, "unchecked: anyone could have made this signature"},
		{"verify narrow.zip", 0, "unchecked: the certificate is not signed"},
		{"verify bad.zip", 0, "nonconformant. "},
		{"verify out/good.zip --key other.pub", 1, "not by the given key"},
		{"verify bad.zip --key acme.pub.pem", 1, "has no signature"},
		{"verify out/good.zip --key=", 2, "--key is empty"},
		{"verify own.feature", 2, "not a zip archive"},
		{"verify good", 2, "good: "},
		{"verify", 2, "takes FILE"},
		{"certify good --output x.zip", 2, "--vendor is missing"},
		{certify + "good", 2, "--output is missing"},
		{certify + "good --output x.zip --key acme.pub.pem", 2, "needs the private one"},
		{certify + "good --output acme.pem --key acme.pem", 2, "overwrite the key"},
		{certify + "good --output good/x.zip", 2, "lies in the recording"},
		{certify + "good --output out", 2, "is a folder"},
		{certify + "reports/latest --output x.zip", 2, "is not a recording"},
	} {
		var out strings.Builder
		if code := execute(t.Context(), strings.Fields(test.args), &out, &out); code != test.code || !strings.Contains(out.String(), test.want) {
			t.Errorf("%s: exit %d, want %d and %q:\n%s", test.args, code, test.code, test.want, &out)
		}
	}
	if _, err := os.Stat("x.zip"); err == nil {
		t.Error("a refused certify wrote its output")
	}
}

func TestVerifySaysWhatIsJudgedDifferentlyToday(t *testing.T) {
	today := &certificate.Judgement{Verdict: result.Partial, Profiles: []certificate.Profile{{Name: "okta", Untested: []string{"groups"}}}}
	for want, test := range map[string]struct {
		certificate.Verification
		exit error
	}{
		"but today its verdict would be partial": {certificate.Verification{Today: today}, nil},
		"Not tested in okta: groups":             {certificate.Verification{Today: today}, nil},
		"was altered: 1\n  - rfc.a":              {certificate.Verification{Today: today, Revised: []string{"rfc.a"}}, nil},
		"on them is partial":                     {certificate.Verification{Today: today, Differences: []string{"rfc.a"}}, exitFindings},
		"and 2 more; --verbose":                  {certificate.Verification{Differences: make([]string, 22)}, exitFindings},
	} {
		var out strings.Builder
		test.Certificate = &certificate.Certificate{Tool: "0.0.1"}
		if err := printVerification(&out, &test.Verification, false, false); !errors.Is(err, test.exit) || !strings.Contains(out.String(), want) {
			t.Errorf("got %v, want %v and %q:\n%s", err, test.exit, want, &out)
		}
	}
}

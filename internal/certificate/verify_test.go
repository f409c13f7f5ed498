package certificate

import (
	"slices"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

type alteration struct {
	alter func(*bundle)
	want  string
}

// expectCaught alters copies of a certificate that holds. finish runs after each alteration.
func expectCaught(t *testing.T, genuine *bundle, finish func(*bundle) *bundle, alterations map[string]alteration) {
	t.Helper()
	expectHolds(t, finish(genuine.clone()).verify(t, nil))
	for name, test := range alterations {
		t.Run(name, func(t *testing.T) {
			b := genuine.clone()
			test.alter(b)
			expectDifference(t, finish(b).verify(t, nil), test.want)
		})
	}
}

const cassetteName = recordingDir + "/" + sampleCassette

func TestAnEditedFileIsNamed(t *testing.T) {
	t.Parallel()
	redigest := func(b *bundle, name string) {
		b.Files[name] = digestOf(b.contents[name])
		b.contents[statementName] = b.encode()
	}
	expectCaught(t, sample(t, brokenPatch), func(b *bundle) *bundle { return b }, map[string]alteration{
		"verdict":          {func(b *bundle) { b.replace(statementName, `"nonconformant"`, `"conformant"`) }, `verdict: the certificate says "conformant"`},
		"product":          {func(b *bundle) { b.replace(statementName, "Acme ID", "Other") }, "certificate.html is not what"},
		"cassette":         {func(b *bundle) { b.replace(cassetteName, "Quill", "Lovelace") }, cassetteName + " was edited"},
		"removed cassette": {func(b *bundle) { delete(b.contents, cassetteName) }, cassetteName + " was removed"},
		"added file":       {func(b *bundle) { b.contents["award.html"] = nil }, "award.html was added"},
		"badge":            {func(b *bundle) { b.replace(badgeName, "nonconformant", "conformant"); redigest(b, badgeName) }, "badge.svg is not what"},
		"page":             {func(b *bundle) { b.replace(pageName, "built-in", "real"); redigest(b, pageName) }, "certificate.html is not what"},
		"repeated key":     {func(b *bundle) { b.replace(statementName, `"format": 2,`, `"verdict": "conformant", "format": 2,`) }, "repeated"},
		"unknown key":      {func(b *bundle) { b.replace(statementName, `"format": 2,`, `"format": 2, "approved": true,`) }, "unknown"},
	})
}

func TestAStatementIsRecomputedWhateverTheDigestsSay(t *testing.T) {
	t.Parallel()
	expectCaught(t, sample(t, brokenPatch), (*bundle).reseal, map[string]alteration{
		"verdict":         {func(b *bundle) { b.Verdict = result.Conformant }, `verdict: the certificate says "conformant", and the replay gives "nonconformant"`},
		"counts":          {func(b *bundle) { b.Counts[result.Passed] += 100 }, "counts: "},
		"profile verdict": {func(b *bundle) { b.Profiles[0].Verdict = result.Conformant }, "profile custom, verdict"},
		"profile name":    {func(b *bundle) { b.Profiles[0].Name = "rfc" }, "profiles: "},
		"profile title":   {func(b *bundle) { b.Profiles[0].Title = "All of SCIM" }, "profile custom, title"},
		"dialect":         {func(b *bundle) { b.Profiles[0].Dialects[0].Verdict = result.Conformant }, "profile custom, dialects"},
		"claim":           {func(b *bundle) { b.Profiles[0].Claims = append(b.Profiles[0].Claims, "magic") }, "profile custom, claims"},
		"opt-in":          {func(b *bundle) { b.Evidence.OptIns = []string{"scale"} }, "evidence, optIns"},
		"date":            {func(b *bundle) { b.Evidence.Date = "2099-01-01" }, "evidence, date"},
		"suite":           {func(b *bundle) { b.Suite = "sha256:0" }, `suite: the certificate says "sha256:0"`},
		"name":            {func(b *bundle) { b.Vendor = "a\u202eb" }, "control character"},
		"built-in label": {func(b *bundle) {
			b.Evidence.BuiltIn = false
			b.editManifest(func(m *recording.Manifest) { m.BuiltIn = false })
		}, "evidence, builtIn"},
	})
}

func passAll(b *bundle) {
	for _, id := range []string{"custom.rename", "custom.rename-again"} {
		b.row(id).Outcome, b.row(id).BlockedBy = result.Passed, ""
	}
}

func dropRows(b *bundle, ids ...string) {
	b.Results = slices.DeleteFunc(b.Results, func(row Row) bool { return slices.Contains(ids, row.ID) })
}

func TestRowsAreJudgedAgain(t *testing.T) {
	t.Parallel()
	expectCaught(t, sample(t, brokenPatch), (*bundle).reconclude, map[string]alteration{
		"outcome":                       {passAll, "custom.rename: the certificate says passed (must, plain), and the replay gives failed"},
		"by an older version":           {func(b *bundle) { passAll(b); b.Tool = "0.0.1" }, "the replay gives failed"},
		"softened, by an older version": {func(b *bundle) { b.row("custom.rename").Outcome, b.Tool = result.Unsupported, "0.1.1" }, "the replay gives failed"},
		"level":                         {func(b *bundle) { b.row("custom.create").Level = result.Should }, "custom.create: "},
		"dropped":                       {func(b *bundle) { dropRows(b, "custom.rename", "custom.rename-again") }, "custom.rename: the certificate says nothing"},
		"invented":                      {func(b *bundle) { b.Results = append(b.Results, Row{ID: "custom.x", Outcome: result.Passed}) }, "no such row"},
		"repeated":                      {func(b *bundle) { b.Results = append(b.Results, b.Results[0]) }, "several rows"},
	})
}

func TestEvidenceIsCheckedWhateverTheDigestsSay(t *testing.T) {
	t.Parallel()
	broken, extra := sample(t, brokenPatch), certify(t, nil, func(c *config.Config) {
		c.OptIns, c.Selection.Only = []string{"extra"}, []string{"custom.extra"}
	})
	remove := func(name string) func(*bundle) {
		return func(b *bundle) {
			delete(b.contents, recordingDir+"/"+name)
			b.editManifest(func(m *recording.Manifest) { delete(m.Cassettes, name) })
		}
	}
	manifest := func(edit func(*recording.Manifest)) func(*bundle) { return func(b *bundle) { b.editManifest(edit) } }
	expectCaught(t, sample(t), (*bundle).reseal, map[string]alteration{
		"edited":            {func(b *bundle) { b.take(broken, sampleCassette) }, "custom.rename: the certificate says passed"},
		"edited in place":   {func(b *bundle) { b.replace(cassetteName, "Lovelace", "Byron") }, "sample.yaml was edited or cut"},
		"removed":           {remove(sampleCassette), "missing from the cassette custom/sample.yaml"},
		"discovery removed": {remove("discovery.yaml"), "discovery.yaml"},
		"copied":            {func(b *bundle) { b.take(b, "custom/copy.yaml") }, "custom/copy.yaml and custom/sample.yaml both hold"},
		"added":             {func(b *bundle) { b.take(extra, "more.yaml") }, `more.yaml holds traffic of "custom.extra"`},
		"added and listed": {func(b *bundle) {
			b.take(extra, "more.yaml")
			b.editManifest(func(m *recording.Manifest) { m.Scenarios["custom.extra"] = extra.manifest().Scenarios["custom.extra"] })
		}, "more.yaml holds traffic of custom.extra, which a run with these options does not send"},
		"added and empty": {func(b *bundle) {
			b.contents[recordingDir+"/more.yaml"] = []byte("version: 1")
			b.editManifest(func(m *recording.Manifest) { m.Cassettes["more.yaml"] = digestOf(nil) })
		}, "more.yaml holds no traffic"},
		"added unlisted":    {func(b *bundle) { b.contents[recordingDir+"/more.yaml"] = nil }, "more.yaml is no part of the recording"},
		"added beside":      {func(b *bundle) { b.contents["award.html"] = nil }, "award.html is no part of a certificate"},
		"scenario removed":  {manifest(func(m *recording.Manifest) { delete(m.Scenarios, "custom.rename") }), "the manifest lacks custom.rename"},
		"scenario invented": {manifest(func(m *recording.Manifest) { m.Scenarios["custom.x"] = "0" }), "lists custom.x, which is not in its suite"},
		"made to look old":  {manifest(func(m *recording.Manifest) { m.Suite = digestOf(nil) }), "no release"},
	})
}

func TestSignatures(t *testing.T) {
	t.Parallel()
	vendor, other := keyOf(1), keyOf(2)
	signed := certify(t, vendor.Private)
	expectHolds(t, signed.verify(t, vendor.Public))
	expectDifference(t, signed.verify(t, other.Public), "not by the given key")
	expectDifference(t, signed.clone().reseal().verify(t, vendor.Public), "has no signature")
	expectCaught(t, signed, func(b *bundle) *bundle { return b }, map[string]alteration{
		"removed":       {func(b *bundle) { delete(b.contents, signatureName) }, "certificate.sig was removed"},
		"cut":           {func(b *bundle) { b.contents[signatureName] = b.contents[signatureName][:9] }, "does not match"},
		"other signer":  {func(b *bundle) { b.replace(statementName, b.Signer, encodeSigner(other.Public)) }, "does not match"},
		"signer no key": {func(b *bundle) { b.replace(statementName, b.Signer, "AAAA") }, "names no Ed25519 key"},
		"other product": {func(b *bundle) {
			signature := b.contents[signatureName]
			b.Product = "Other"
			_ = b.seal(b.reseal().contents, vendor.Private)
			b.contents[signatureName] = signature
		}, "changed after it was signed"},
	})
}

package traffic

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/audit/traffic/hartest"
	"github.com/scimproof/scimproof/internal/scim/privacy"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

func everything(t *testing.T, entries []*Entry) string {
	t.Helper()
	text, err := json.Marshal(entries)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestNoSecretLeavesTheReader(t *testing.T) {
	echo := func(line, body, secret string) hartest.Call {
		return hartest.Do(line, body, 400, "{'detail':'cannot use "+secret+" here'}")
	}
	basic := base64.StdEncoding.EncodeToString([]byte("admin:planted-basic"))
	setsCookie := echo("GET /Users", "", "planted-new-session-cookie")
	setsCookie.AnswerHeader = map[string]string{"Set-Cookie": "sid=planted-new-session-cookie; Path=/", "X-Debug": "saw planted-key", "Location": "https://example.com/in?code=planted-code#access_token=planted-fragment"}
	entries, err := readAll(t, hartest.File(t,
		echo("GET /Users", "", "planted-bearer").With("authorization", "Bearer planted-bearer"),
		echo("GET /Users", "", "planted-basic "+basic).With("Authorization", "Basic "+basic),
		echo("GET /Users", "", "planted-session-cookie").With("Cookie", "theme=dark; sid=planted-session-cookie"),
		echo("GET /Users", "", "planted-key").With("X-Api-Key", "planted-key"),
		echo("GET /Users", "", "").With("Referer", "https://example.com/?token=planted-referer"),
		setsCookie,
		echo("GET /Users?access_token=planted%2Bquery&count=1", "", "planted+query"),
		echo("GET https://admin:planted-userinfo@tenant.example.com/scim/v2/Users", "", "planted-userinfo"),
		echo("GET /Users?filter=password eq 'planted-filter'", "", ""),
		echo("POST /Users", `{'Password': 'planted-\u00e9-1'}`, `planted-\u00E9-1`),
		echo("POST /Users", "{'userName':'a','password':'planted-broken", ""),
		echo("POST /Users", "{'urn:example:User':{'initialPassword':'planted-custom'}}", ""),
		echo("PATCH /Users/1", hartest.Patch("{'value':'planted-patch','path':'password','op':'replace'}"), "planted-patch"),
		echo("PATCH /Users/1", "{'Operations':[{'op':'replace','path':'password','value':'planted-cut'},", ""),
		echo("POST /Users", "{'password':{'value':'planted-object'}}", ""),
		echo("POST /Users", "{'password':['planted-first','planted-second']}", ""),
		echo("PATCH /Users/1", hartest.Patch("{'op':'replace','path':'password','value':90817263}"), ""),
		echo("POST /Bulk", "{'Operations':[{'data':"+hartest.Patch("{'op':'add','path':'password','value':'planted-bulk'}")+"}]}", ""),
		hartest.Do("POST https://login.example.com/token", "grant_type=password&client_secret=planted-client&password=planted-owner", 200,
			"{'access_token':'planted-access','refresh_token':'planted-refresh','token_type':'Bearer'}"),
		echo("GET /Users", "", "planted-access"),
	), "")
	if err != nil {
		t.Fatal(err)
	}
	for _, e := range entries {
		if text := everything(t, []*Entry{e}); strings.Contains(text, "planted") || strings.Contains(text, basic) || strings.Contains(text, "90817263") {
			t.Errorf("entry %d keeps a secret: %s", e.Number, text)
		}
	}
	if text := everything(t, entries); !strings.Contains(text, "count=1") || !strings.Contains(text, `\"token_type\":\"Bearer\"`) {
		t.Error("what is no secret was removed too")
	}
}

func TestRedactionLeavesAPayloadWhole(t *testing.T) {
	user := hartest.User("1", `'userName':'test', 'title':'a \'token\'','changePassword':{'supported':true}`)
	parsed, _ := scimjson.Parse(hartest.JSON(user))
	created := scimjson.String(parsed, "meta.created")
	entries, err := readAll(t, hartest.File(t, hartest.Do("GET /Users/1", "", 200, user).With("Authorization", "Bearer test").With("Cookie", "seen="+created)), "")
	if err != nil || entries[0].ResponseBody != hartest.JSON(user) {
		t.Errorf("%v: %s", err, everything(t, entries))
	}
}

func TestPseudonymsHideEveryoneAndStayConsistent(t *testing.T) {
	const ada = "'userName':'Ada.Quill@corp.test','name':{'familyName':'Quill'},'phoneNumbers':[{'value':'+1 5550100','type':'work'}],'urn:example:User':{'badge':5550100,'status':{'changedBy':'Quill'},'attributes':[{'mail':'quill@corp.test'}]}"
	entries, err := readAll(t, hartest.File(t,
		hartest.Do("POST /Users", hartest.User("", ada), 201, hartest.User("quill-77", ada)).With("X-Actor", "Quill"),
		hartest.Do("GET /Users?filter=userName eq 'Ada.Quill@corp.test'", "", 200, hartest.List(hartest.User("quill-77", ada))),
		hartest.Do("PATCH /Groups/9", hartest.Patch(`{'op':'remove','path':'members[value eq \'quill-77\']'},{'op':'add','path':'emails[type eq \'work\'].type','value':'home'}`), 204, ""),
		hartest.Do("GET /Users/quill-77", "", 409, "{'status':'409','detail':'Quill already exists'}"),
		hartest.Do("GET /Users?filter=displayName = Ada Quill", "", 500, "<p>no Quill</p>"),
		hartest.Do("POST /Users", "{userName: Quill", 400, ""),
		hartest.Do("GET https://tenant.example.com/people/quill?q=quill", "", 200, "{'quill@corp.test':1}").With("Content-Type", ""),
	), "")
	if err != nil {
		t.Fatal(err)
	}
	people := privacy.ForEveryone()
	for _, e := range entries {
		e.Pseudonymise(people)
	}
	text := everything(t, entries)
	for _, personal := range []string{"quill", "corp", "5550100"} {
		if at := strings.Index(strings.ToLower(text), personal); at >= 0 {
			t.Errorf("%s is left in …%s", personal, text[at-60:at+10])
		}
	}
	id, name := entries[0].CreatedID(), scimjson.String(entries[0].Body(), "userName")
	for i, want := range []string{hartest.Base + "/Users/" + id, name, id, "/Users/" + id} {
		got := fmt.Sprint(entries[i].ResponseHeader["Location"], entries[i].Line(), entries[i].RequestBody)
		if !strings.Contains(got, want) {
			t.Errorf("entry %d lacks %s: %s", i+1, want, got)
		}
	}
	if body := entries[2].RequestBody; !strings.Contains(body, `emails[type eq \"work\"].type","value":"home"`) || !strings.HasSuffix(entries[3].ResponseBody, ` already exists","status":"409"}`) {
		t.Errorf("the protocol's own words are gone: %s %s", body, entries[3].ResponseBody)
	}
}

package traffic

import (
	"bytes"
	"compress/gzip"
	"compress/zlib"
	"encoding/base64"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// gistOf reads a folder with these files, and says in one line what its SCIM entries hold.
func gistOf(t *testing.T, files map[string]string) (gist string, notes []string) {
	t.Helper()
	dir := t.TempDir()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	collection, err := Survey(t.Context(), []string{dir}, "/v2", nil)
	if err == nil {
		err = collection.Read(t.Context(), collection.Parts()[0], func(e *Entry) error {
			if gist += fmt.Sprintf("%s <%s> %d <%s>", e.Line(), e.RequestBody, e.Status, e.ResponseBody); e.RequestUnseen || e.ResponseUnseen {
				gist += " unseen"
			}
			return nil
		})
	}
	if err != nil {
		return strings.ReplaceAll(err.Error(), dir, ""), nil
	}
	return gist, collection.Sources[0].Notes
}

func exported(creator, request, response, rest string) string {
	return strings.ReplaceAll(fmt.Sprintf(`{'log':{'creator':{'name':'%s'},'entries':[{'request':{'method':'GET','url':'https://h/v2/Users',%s},'response':{'status':200,%s}%s}]}}`,
		creator, request, response, rest), "'", `"`)
}

func TestEachExportersHAR(t *testing.T) {
	const plain, empty, passedOver = "'headers':[]", "'content':{'text':'{}'}", "none of its 1 exchanges"
	for _, test := range []struct{ creator, request, response, rest, want string }{
		{"Insomnia", "'queryString':[{'name':'filter','value':'a eq 1+1'},{'name':'x','value':'1','disabled':true}]", empty, "", "GET /Users?filter=a eq 1+1 <>"},
		{"Insomnia", "'url':'https://h/v2/Users?count=1','queryString':[{'name':'filter','value':'a%20pr'}]", empty, "", "GET /Users?count=1&filter=a pr <>"},
		{"Insomnia", "'method':'POST','postData':{'text':'eyJhIjoxfQ=='}", empty, "", `POST /Users <{"a":1}>`},
		{"Insomnia", plain, "'status':0,'content':{'size':0}", "", "GET /Users <> 0 <>"},
		{"WebInspector", "'url':'https://h/v2/Users?filter=a%20pr','queryString':[{'name':'filter','value':'a%20pr'}]", empty, "", "GET /Users?filter=a pr <>"},
		{"WebInspector", plain, empty, ",'_fromCache':'memory'", passedOver},
		{"WebInspector", plain, empty + ",'_fetchedViaServiceWorker':true", "", passedOver},
		{"WebInspector", plain, empty + ",'_fetchedViaServiceWorker':false", ",'cache':{}", "200 <{}>"},
		{"WebInspector", plain, empty + ",'status':304", "", "304 <>"},
		{"WebKit Web Inspector", plain, empty, ",'_fetchType':'Disk Cache'", passedOver},
		{"Firefox", plain, empty, ",'cache':{'afterRequest':null}", passedOver},
		{"Firefox", "'url':'https://h/v2/Users#top'", "'content':{'size':-1,'comment':'Response bodies are not included.'}", "", "GET /Users <> 200 <> unseen"},
		{"Firefox", "'method':'PUT','bodySize':0,'postData':{'text':'','comment':'Request bodies are not included.'}", empty, "", "unseen"},
		{"Charles Proxy", plain, "'status':'200','statusText':null,'headers':[{'name':':status','value':200}],'content':{'encoding':'base64','text':'e30='}", "", "200 <{}>"},
		{"Charles Proxy", plain, "'_charlesStatus':'EXCEPTION','content':{'text':'{'}", "", "unseen"},
		{"Charles Proxy", "'method':'POST','bodySize':0,'postData':{'params':[{'name':'{}','value':''}]}", empty, "", "unseen"},
		{"Fiddler", plain, "'content':{'size':900000,'comment':'The body was omitted.'}", ",'cache':{'afterRequest':null}", "unseen"},
		{"mitmproxy", plain, "'status':0,'content':{},'_error':null", ",'timings':{'send':null}", "0 <>"},
	} {
		if got, _ := gistOf(t, map[string]string{"a.har": exported(test.creator, test.request, test.response, test.rest)}); !strings.Contains(got, test.want) {
			t.Errorf("%+v gives %s", test, got)
		}
	}
}

func TestCassettesOfPythonAndRuby(t *testing.T) {
	var zipped bytes.Buffer
	writer := gzip.NewWriter(&zipped)
	fmt.Fprint(writer, `{"id":"1"}`)
	writer.Close()
	const want, request = `POST /Users <{"a":"/"}> 201 <{"id":"1"}>`, `method: post, uri: "https://h/v2/Users"`
	for name, text := range map[string]string{
		"gzip.yaml": `{interactions: [{request: {` + request + `, body: !!binary eyJhIjoiLyJ9}, response: {status: {code: 201}, headers: {content-encoding: [gzip]},
			body: {string: !!binary ` + base64.StdEncoding.EncodeToString(zipped.Bytes()) + `}}}], version: 1}`,
		"python2.yaml": `{interactions: [{request: {` + request + `, body: !!python/unicode '{"a":"/"}'}, response: {status: {code: 201}, body: {string: !!python/unicode '{"id":"1"}'}}}], version: 1}`,
		"httpx.yaml":   `{interactions: [{request: {` + request + `, body: '{"a":"/"}'}, response: {status_code: 201, content: '{"id":"1"}'}}], version: 1}`,
		"aiohttp.yaml": `{interactions: [{request: {` + request + `, body: {a: /}, headers: {Accept: x}}, response: {status: {code: 201}, body: {string: '{"id":"1"}'}}}], version: 1}`,
		"ruby.yml": `{http_interactions: [{request: {` + request + `, body: {encoding: UTF-8, string: '{"a":"/"}'}, headers: },
			response: {status: {code: 201}, body: {encoding: ASCII-8BIT, string: !binary eyJpZCI6IjEifQ==}}}], recorded_with: VCR 6.2.0}`,
		"ruby.json": `{"http_interactions":[{"request":{"method":"post","uri":"https:\/\/h\/v2\/Users","body":{"string":"{\"a\":\"\/\"}"},"headers":{"X":["\ud83d\ude00"]}},
			"response":{"status":{"code":201},"body":{"base64_string":"eyJpZCI6\nIjEifQ==\n"}}}]}`,
		"vcrpy.json": `{"version": 1, "interactions": [{"request":{"method":"POST","uri":"https://h/v2/Users","body":"{\"a\":\"/\"}"},"response":{"status":{"code":201},"body":{"string":"{\"id\":\"1\"}"}}}]}`,
	} {
		if !strings.HasSuffix(name, ".json") {
			text = "---\n" + strings.ReplaceAll(text, "\t", " ")
		}
		if got, _ := gistOf(t, map[string]string{name: text}); got != want {
			t.Errorf("%s gives %s", name, got)
		}
	}
	cut := "http_interactions:\n- request: {" + request + "}\n  response:\n    status: {code: 201}\n"
	if got, _ := gistOf(t, map[string]string{"cut.yml": cut}); !strings.Contains(got, "cut.yml:2: interaction 1 is not whole") {
		t.Error(got)
	}
}

func TestAFolderMayHoldOtherFiles(t *testing.T) {
	var packed bytes.Buffer
	writer := zlib.NewWriter(&packed)
	fmt.Fprint(writer, exported("mitmproxy", "'headers':[]", "'content':{'text':'{}'}", ""))
	writer.Close()
	got, notes := gistOf(t, map[string]string{"flows.zhar": packed.String(), "compose.yaml": "services: {}", "package.json": "{"})
	if got != "GET /Users <> 200 <{}>" || !strings.Contains(fmt.Sprint(notes), "compose.yaml, which is no recording") {
		t.Errorf("%s; %q", got, notes)
	}
}

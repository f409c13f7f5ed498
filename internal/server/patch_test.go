package server_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/servertest"
)

const (
	adaPath = "/Users/{ada}"
	benPath = "/Users/{ben}"
	opsPath = "/Groups/{ops}"
)

// patchCases give the resource, the operations, and what a fresh read then shows.
func patchCases() [][3]string {
	return [][3]string{
		{adaPath, `{'op':'Replace','path':'active','value':'False'}`, "active=false"},
		{adaPath, `{'op':'replace','path':'name','value':{'givenName':null,'middleName':'M'}}`, "name={'familyName':'Quill','middleName':'M'}"},
		{adaPath, `{'op':'add','value':{'id':'{ada}','name.givenName':'A','ENT:division':'D','WORK':{'floor':1}}}`, "name={'familyName':'Quill','givenName':'A'}; ENT={'division':'D'}; WORK/floor=1; WORK/firstSite='Oslo'"},
		{adaPath, `{'op':'add','path':'emails','value':[{'value':'n','primary':true}]}`, "emails/*/primary=[false,null,true]"},
		{adaPath, `{'op':'replace','path':'emails[type eq \'home\'].primary','value':true}`, "emails/*/primary=[false,true]"},
		{adaPath, `{'op':'replace','path':'emails[type eq \'work\']','value':{'value':'n'}}`, "emails/0={'value':'n'}; emails/1/type='home'"},
		{adaPath, `{'op':'replace','path':'emails','value':[{'value':'n'}]}`, "emails=[{'value':'n'}]"},
		{adaPath, `{'op':'Add','path':'ims[type eq \'qq\'].Value','value':'n'}`, "ims=[{'type':'qq','value':'n'}]"},
		{adaPath, `{'op':'Add','path':'roles[primary eq \'True\'].value','value':'n'}`, "roles=[{'primary':true,'value':'n'}]"},
		{adaPath, `{'op':'remove','path':'emails.type'}`, "emails/*/type=[null,null]"},
		{adaPath, `{'op':'remove','path':'emails[value pr]'}`, "emails=null"},
		{adaPath, `{'op':'remove','path':'WORK:skills[value eq \'go\']'},{'op':'add','path':'WORK:skills','value':['SQL','c']}`, "WORK/skills=['sql','c']"},
		{adaPath, `{'op':'Add','path':'ENT:manager','value':'{ben}'}`, "ENT/manager={'$ref':'{base}/Users/{ben}','value':'{ben}'}"},
		{benPath, `{'op':'Add','path':'manager','value':[{'value':'nobody'}]}`, "ENT/manager={'value':'nobody'}"},
		{benPath, `{'op':'replace','path':'ENT:manager','value':{'value':''}}`, "ENT={'department':'Ops'}"},
		{benPath, `{'op':'remove','path':'ENT'}`, "ENT=null; schemas/1='WORK'"},
		{benPath, `{'op':'remove','path':'schemas[value eq \'ENT\']'}`, "ENT=null"},
		{benPath, `{'op':'add','path':'WORK:firstSite','value':'Rome'}`, "WORK/firstSite='Rome'"},
		{opsPath, `{'op':'Remove','path':'members','value':[{'$ref':null,'value':'{ada}'}]}`, "members/*/value=['{ben}']"},
		{opsPath, `{'op':'remove','path':'members[value eq \'{ben}\']'},{'op':'add','path':'members','value':[{'value':'{cy}','display':'x'}]}`, "members/*/display=['Ada','Çy']"},
		{opsPath, `{'op':'remove','path':'members'}`, "members=null"},
		{opsPath, `{'op':'replace','value':{'id':'{ops}','displayName':'n'}}`, "displayName='n'; members/*/value=['{ada}','{ben}']"},
	}
}

func TestPatch(t *testing.T) {
	for _, tc := range patchCases() {
		t.Run(tc[1], func(t *testing.T) {
			x := servertest.Populated(t)
			x.Expect(x.Send("PATCH "+tc[0]+"?attributes=id", servertest.PatchOf(tc[1])), "200")
			x.Expect(x.Send("GET "+tc[0], ""), tc[2])
		})
	}
}

func TestPatchThatChangesNothing(t *testing.T) {
	x := servertest.Populated(t)
	for _, tc := range [][3]string{
		{opsPath, `{'op':'add','path':'members','value':[{'value':'{ada}'}]}`, "204"},
		{opsPath, `{'op':'remove','path':'members[value eq \'{cy}\']'}`, "204"},
		{opsPath, `{'op':'remove','path':'members','value':[]}`, "204"},
		{adaPath, `{'op':'add','path':'emails','value':[{'value':'z@work.test','type':'work'}]}`, "200"},
		{benPath, `{'op':'remove','path':'nickName'}`, "200"},
		{adaPath, `{'op':'add','path':'title','value':'t'},{'op':'remove'}`, "400; noTarget"},
		{adaPath, `{'op':'replace','path':'emails[type eq \'other\'].value','value':'n'}`, "400; noTarget"},
		{adaPath, `{'op':'remove','path':'userName'}`, "400; mutability"},
		{adaPath, `{'op':'replace','value':{'id':'other'}}`, "400; mutability"},
		{adaPath, `{'op':'add','path':'groups','value':[{'value':'{all}'}]}`, "400; mutability"},
		{adaPath, `{'op':'replace','path':'WORK:firstSite','value':'Rome'}`, "400; mutability"},
		{opsPath, `{'op':'replace','path':'members[value eq \'{ada}\'].value','value':'{cy}'}`, "400; mutability"},
		{adaPath, `{'op':'add','path':'nonesuch','value':1}`, "400; invalidPath"},
		{adaPath, `{'op':'remove','path':'emails[type'}`, "400; invalidPath"},
		{adaPath, `{'op':'remove','path':'emails[type is 1]'}`, "400; invalidFilter"},
		{adaPath, `{'op':'add','path':'title'}`, "400; invalidValue"},
		{adaPath, `{'op':'add','path':'active','value':'maybe'}`, "400; invalidValue"},
		{adaPath, `{'op':'move','path':'title'}`, "400; invalidSyntax"},
		{adaPath, ``, "400; invalidSyntax"},
		{adaPath, `{'op':'replace','path':'userName','value':'Ben'}`, "409; uniqueness"},
	} {
		t.Run(tc[1], func(t *testing.T) {
			x.T = t
			before := x.Send("GET "+tc[0], "").Text
			x.Expect(x.Send("PATCH "+tc[0], servertest.PatchOf(tc[1])), tc[2])
			if after := x.Send("GET "+tc[0], "").Text; after != before {
				t.Errorf("changed from %s to %s", before, after)
			}
		})
	}
}

// The model is a map from the type of a phone number to its value.
func TestPatchesAgreeWithAModel(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x := servertest.NewTenant(t)
		model := map[string]string{}
		for range rapid.IntRange(1, 4).Draw(t, "requests") {
			next, status := maps.Clone(model), "200"
			var operations []string
			for range rapid.IntRange(1, 4).Draw(t, "operations") {
				op := rapid.SampledFrom([]string{"add", "replace", "remove"}).Draw(t, "op")
				label := rapid.SampledFrom([]string{"work", "home", "fax"}).Draw(t, "type")
				value := rapid.StringMatching("[0-2]").Draw(t, "value")
				if _, present := next[label]; op == "replace" && !present {
					status = "400; noTarget"
				}
				if op == "remove" {
					delete(next, label)
					operations = append(operations, `{'op':'remove','path':'phoneNumbers[type eq \'`+label+`\']'}`)
					continue
				}
				next[label] = value
				operations = append(operations, fmt.Sprintf(`{'op':'%s','path':'phoneNumbers[type eq \'%s\'].value','value':'%s'}`, op, label, value))
			}
			x.Expect(x.Send("PATCH /Me", servertest.PatchOf(strings.Join(operations, ","))), status)
			if status == "200" {
				model = next
			}
			entries := server.ObjectsIn(x.Send("GET /Me", "").Body["phoneNumbers"])
			if len(entries) != len(model) || slices.ContainsFunc(entries, func(o server.Object) bool { return model[server.AsString(o["type"])] != o["value"] }) {
				t.Fatalf("want %v, got %v", model, entries)
			}
		}
	})
}

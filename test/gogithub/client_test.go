// Package gogithub_test drives the simulator with google/go-github, a client that was written
// for the real service. It is a module of its own, so that scimproof does not depend on that client.
package gogithub_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-github/v93/github"
)

const (
	organization = "octo-org"
	enterprise   = "octo-corp"
	token        = "test-token"
)

var binary string

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "scimproof")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(dir)
	binary = filepath.Join(dir, "scimproof.exe")
	build := exec.Command("go", "build", "-trimpath", "-o", binary, "./cmd/scimproof")
	build.Dir = "../.."
	if output, err := build.CombinedOutput(); err != nil {
		panic(fmt.Sprintf("%v: %s", err, output))
	}
	m.Run()
}

// serve starts a simulator on a free port, and returns the root of its REST API.
func serve(t *testing.T, profile string, flags ...string) string {
	t.Helper()
	base, _ := start(t, append([]string{"serve", "--profile", profile, "--token", token}, flags...)...)
	root, _, _ := strings.Cut(base.String(), "scim/v2")
	return root
}

func connect(t *testing.T, root, token string) *github.Client {
	t.Helper()
	client, err := github.NewClient(github.WithURLs(&root, &root), github.WithAuthToken(token))
	if err != nil {
		t.Fatal(err)
	}
	return client
}

func succeeds(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func refused(t *testing.T, err error, status int) {
	t.Helper()
	refusal, ok := errors.AsType[*github.ErrorResponse](err)
	if !ok || refusal.Response.StatusCode != status || refusal.Message == "" || refusal.DocumentationURL == "" {
		t.Fatalf("want a %d in GitHub's shape, got %v", status, err)
	}
}

func equal[T comparable](t *testing.T, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("got %v, want %v", got, want)
	}
}

func TestOrganizationLifeCycle(t *testing.T) {
	root, verdict := judge(t, "--profile", "github-org")
	defer func() { equal(t, verdict(), "0 conformant github-org.client.inactive-deletes") }()
	scim, ctx := connect(t, root, token).SCIM, t.Context()
	ada := &github.SCIMUserAttributes{
		UserName: "ada@example.com", Name: github.SCIMUserName{GivenName: "Ada", FamilyName: "Quill"},
		Emails: []*github.SCIMUserEmail{{Value: "ada@example.com"}}, ExternalID: new("a1"),
	}
	created, _, err := scim.ProvisionAndInviteSCIMUser(ctx, organization, ada)
	succeeds(t, err)
	equal(t, created.GetActive(), true)
	equal(t, created.GetMeta().GetCreated().IsZero(), false)
	id := created.GetID()
	_, _, err = scim.ProvisionAndInviteSCIMUser(ctx, organization, ada)
	refused(t, err, http.StatusConflict)

	list, _, err := scim.ListSCIMProvisionedIdentities(ctx, organization, &github.ListSCIMProvisionedIdentitiesOptions{Filter: new(`emails eq "ada@example.com"`)})
	succeeds(t, err)
	equal(t, list.GetTotalResults(), 1)
	equal(t, list.Resources[0].GetID(), id)

	_, _, err = scim.UpdateProvisionedOrgMembership(ctx, organization, id, github.UpdateProvisionedOrgMembershipRequest{
		UserName: ada.UserName, Name: github.SCIMUserName{GivenName: "Ada", FamilyName: "Lovelace"}, Emails: ada.Emails,
	})
	succeeds(t, err)
	replace := func(value string) {
		_, _, err := scim.UpdateAttributeForSCIMUser(ctx, organization, id, github.UpdateAttributeForSCIMUserRequest{
			Operations: []*github.UpdateAttributeForSCIMUserOperations{{Op: "replace", Value: json.RawMessage(value)}},
		})
		succeeds(t, err)
	}
	replace(`{"displayName": "The Countess"}`)
	read, _, err := scim.GetSCIMProvisioningInfoForUser(ctx, organization, id)
	succeeds(t, err)
	equal(t, [3]string{read.Name.FamilyName, read.GetDisplayName(), read.GetExternalID()}, [3]string{"Lovelace", "The Countess", ""})

	replace(`{"active": false}`)
	_, _, err = scim.GetSCIMProvisioningInfoForUser(ctx, organization, id)
	refused(t, err, http.StatusNotFound)

	created, _, err = scim.ProvisionAndInviteSCIMUser(ctx, organization, ada)
	succeeds(t, err)
	_, err = scim.DeleteSCIMUserFromOrg(ctx, organization, created.GetID())
	succeeds(t, err)
	list, _, err = scim.ListSCIMProvisionedIdentities(ctx, organization, nil)
	succeeds(t, err)
	equal(t, len(list.Resources), 0)
}

func managedUser(name string) github.SCIMEnterpriseUserAttributes {
	return github.SCIMEnterpriseUserAttributes{
		Schemas: []string{github.SCIMSchemasURINamespacesUser}, UserName: name + "@example.com", ExternalID: name, DisplayName: name, Active: true,
		Emails: []*github.SCIMEnterpriseUserEmail{{Value: name + "@example.com", Type: "work", Primary: true}},
	}
}

func operation(op, path string, value any) github.SCIMEnterpriseAttribute {
	return github.SCIMEnterpriseAttribute{
		Schemas:    []string{github.SCIMSchemasURINamespacesPatchOp},
		Operations: []*github.SCIMEnterpriseAttributeOperation{{Op: op, Path: &path, Value: value}},
	}
}

func TestEnterpriseLifeCycle(t *testing.T) {
	for _, profile := range []string{"github-emu", "github-ghes"} {
		t.Run(profile, func(t *testing.T) {
			root, verdict := judge(t, "--profile", profile)
			defer func() { equal(t, verdict(), "0 conformant") }()
			scim, ctx := connect(t, root, token).Enterprise, t.Context()
			ada, _, err := scim.ProvisionSCIMUser(ctx, enterprise, managedUser("ada"))
			succeeds(t, err)
			ben, _, err := scim.ProvisionSCIMUser(ctx, enterprise, managedUser("ben"))
			succeeds(t, err)
			groupLifeCycle(t, scim, ada.GetID(), ben.GetID())

			ada.DisplayName = "The Countess"
			_, _, err = scim.SetProvisionedSCIMUser(ctx, enterprise, ada.GetID(), *ada)
			succeeds(t, err)
			for _, active := range []bool{false, true} {
				_, _, err = scim.UpdateSCIMUserAttribute(ctx, enterprise, ada.GetID(), operation("replace", "active", active))
				succeeds(t, err)
				list, _, err := scim.ListProvisionedSCIMUsers(ctx, enterprise, &github.ListProvisionedSCIMUsersEnterpriseOptions{Filter: new(`displayName eq "The Countess"`)})
				succeeds(t, err)
				equal(t, len(list.Resources), 1)
				equal(t, list.Resources[0].Active, active)
			}
			_, err = scim.DeleteSCIMUser(ctx, enterprise, ada.GetID())
			succeeds(t, err)
			_, _, err = scim.GetProvisionedSCIMUser(ctx, enterprise, ada.GetID())
			refused(t, err, http.StatusNotFound)
		})
	}
}

func groupLifeCycle(t *testing.T, scim *github.EnterpriseService, ada, ben string) {
	ctx := t.Context()
	ops, _, err := scim.ProvisionSCIMGroup(ctx, enterprise, github.SCIMEnterpriseGroupAttributes{
		Schemas: []string{github.SCIMSchemasURINamespacesGroups}, DisplayName: "ops", ExternalID: "g1",
		Members: []*github.SCIMEnterpriseDisplayReference{{Value: ada, Display: new("Ada")}},
	})
	succeeds(t, err)
	patched, _, err := scim.UpdateSCIMGroupAttribute(ctx, enterprise, ops.GetID(), operation("add", "members", []*github.SCIMEnterpriseDisplayReference{{Value: ben}}))
	succeeds(t, err)
	equal(t, len(patched.Members), 2)
	member, _, err := scim.GetProvisionedSCIMUser(ctx, enterprise, ben)
	succeeds(t, err)
	equal(t, len(member.Groups), 1)

	ops.DisplayName = "operations"
	_, _, err = scim.SetProvisionedSCIMGroup(ctx, enterprise, ops.GetID(), *ops)
	succeeds(t, err)
	read, _, err := scim.GetProvisionedSCIMGroup(ctx, enterprise, ops.GetID(), nil)
	succeeds(t, err)
	equal(t, len(read.Members), 1)
	equal(t, read.Members[0].Value, ada)
	list, _, err := scim.ListProvisionedSCIMGroups(ctx, enterprise, &github.ListProvisionedSCIMGroupsEnterpriseOptions{
		Filter: new(`displayName eq "operations"`), ExcludedAttributes: new("members"),
	})
	succeeds(t, err)
	equal(t, len(list.Resources), 1)
	equal(t, len(list.Resources[0].Members), 0)

	_, err = scim.DeleteSCIMGroup(ctx, enterprise, ops.GetID())
	succeeds(t, err)
	_, _, err = scim.GetProvisionedSCIMGroup(ctx, enterprise, ops.GetID(), nil)
	refused(t, err, http.StatusNotFound)
}

func TestRateLimitAndAuditLog(t *testing.T) {
	root, ctx := serve(t, "github-emu", "--user-limit", "1"), t.Context()
	scim := connect(t, root, token).Enterprise
	_, _, err := scim.ProvisionSCIMUser(ctx, enterprise, managedUser("ada"))
	succeeds(t, err)
	_, response, err := scim.ProvisionSCIMUser(ctx, enterprise, managedUser("ben"))
	refused(t, err, http.StatusTooManyRequests)
	equal(t, response.Header.Get("Retry-After") != "", true)

	log := connect(t, root, token+"-audit-log").Enterprise
	options := &github.GetAuditLogOptions{Order: new("asc"), ListCursorOptions: github.ListCursorOptions{PerPage: 3}}
	var actions []string
	for more := true; more; more = options.After != "" {
		entries, response, err := log.GetAuditLog(ctx, enterprise, options)
		succeeds(t, err)
		for _, entry := range entries {
			equal(t, entry.GetTimestamp().Year() > 2020, true)
			actions = append(actions, entry.GetAction())
		}
		options.After = response.After
	}
	want := []string{"external_identity.provision", "user.create", "external_identity.scim_api_success", "external_identity.scim_api_failure"}
	if !slices.Equal(actions, want) {
		t.Errorf("got %v, want %v", actions, want)
	}
}

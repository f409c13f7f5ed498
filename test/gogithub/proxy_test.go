package gogithub_test

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-github/v81/github"
)

const plantedToken = "planted-bearer-token"

// start runs a command that listens. kill gives it no chance to tidy up.
func start(t *testing.T, args ...string) (base *url.URL, kill func()) {
	t.Helper()
	return listening(t, exec.Command(binary, append(args, "--listen", "0")...))
}

func listening(t *testing.T, command *exec.Cmd) (base *url.URL, kill func()) {
	t.Helper()
	command.Stderr = t.Output()
	out, err := command.StdoutPipe()
	if err == nil {
		err = command.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	kill = sync.OnceFunc(func() { _, _ = command.Process.Kill(), command.Wait() })
	t.Cleanup(kill)
	first, _ := bufio.NewReader(out).ReadString('\n')
	go io.Copy(io.Discard, out) //nolint:errcheck // it ends with the process
	if base, err = url.Parse(regexp.MustCompile(`http://\S+`).FindString(first)); err != nil || base.Host == "" {
		t.Fatalf("%s printed %q", command.Args[1], first)
	}
	return base, kill
}

// session notes the outcome of each call as go-github saw it.
type session struct {
	*github.Client
	outcomes, statuses []string
}

func newSession(base *url.URL) *session {
	client := github.NewClient(nil).WithAuthToken(plantedToken)
	client.BaseURL = &url.URL{Scheme: "http", Host: base.Host, Path: "/"}
	return &session{Client: client}
}

func (s *session) note(value any, response *github.Response, err error) {
	status := fmt.Sprint(err)
	if _, refused := errors.AsType[*github.ErrorResponse](err); err == nil || refused {
		status = fmt.Sprint(response.StatusCode)
	}
	text, _ := json.Marshal(value) // it was decoded from JSON
	s.statuses, s.outcomes = append(s.statuses, status), append(s.outcomes, status+" "+string(text))
}

func (s *session) done(response *github.Response, err error) { s.note(nil, response, err) }

func managedUsers(t *testing.T, s *session) {
	const core = "urn:ietf:params:scim:schemas:core:2.0:"
	ctx, api := t.Context(), s.Enterprise
	replace := func(path, value string) github.SCIMEnterpriseAttribute {
		return github.SCIMEnterpriseAttribute{
			Schemas:    []string{"urn:ietf:params:scim:api:messages:2.0:PatchOp"},
			Operations: []*github.SCIMEnterpriseAttributeOperation{{Op: "replace", Path: &path, Value: &value}},
		}
	}
	lookUp := &github.ListProvisionedSCIMUsersEnterpriseOptions{Filter: github.Ptr(`userName eq "ada"`)}
	ada := github.SCIMEnterpriseUserAttributes{
		Schemas: []string{core + "User"}, UserName: "ada", DisplayName: "Ada Quill", ExternalID: "e-1", Active: true,
		Emails: []*github.SCIMEnterpriseUserEmail{{Value: "ada@example.com", Type: "work", Primary: true}},
	}
	s.note(api.ListProvisionedSCIMUsers(ctx, enterprise, lookUp))
	user, response, err := api.ProvisionSCIMUser(ctx, enterprise, ada)
	s.note(user, response, err)
	s.note(api.ProvisionSCIMUser(ctx, enterprise, ada))
	s.note(api.ListProvisionedSCIMUsers(ctx, enterprise, lookUp))
	s.note(api.UpdateSCIMUserAttribute(ctx, enterprise, user.GetID(), replace("displayName", "Ada Lovelace")))
	group, response, err := api.ProvisionSCIMGroup(ctx, enterprise, github.SCIMEnterpriseGroupAttributes{
		Schemas: []string{core + "Group"}, DisplayName: github.Ptr("Ops"), ExternalID: github.Ptr("g-1"),
		Members: []*github.SCIMEnterpriseDisplayReference{{Value: user.GetID()}},
	})
	s.note(group, response, err)
	s.note(api.GetProvisionedSCIMGroup(ctx, enterprise, group.GetID(), nil))
	ada.Active = false
	s.note(api.SetProvisionedSCIMUser(ctx, enterprise, user.GetID(), ada))
	s.note(api.GetProvisionedSCIMUser(ctx, enterprise, user.GetID()))
	s.done(api.DeleteSCIMGroup(ctx, enterprise, group.GetID()))
	s.done(api.DeleteSCIMUser(ctx, enterprise, user.GetID()))
	s.note(api.GetProvisionedSCIMUser(ctx, enterprise, user.GetID()))
}

func organizationUsers(t *testing.T, s *session) {
	ctx, api := t.Context(), s.SCIM
	ada := &github.SCIMUserAttributes{
		UserName: "ada@example.com", Name: github.SCIMUserName{GivenName: "Ada", FamilyName: "Quill"}, Emails: []*github.SCIMUserEmail{{Value: "ada@example.com"}},
	}
	user, response, err := api.ProvisionAndInviteSCIMUser(ctx, organization, ada)
	s.note(user, response, err)
	s.note(api.ListSCIMProvisionedIdentities(ctx, organization, nil))
	// This release puts the attributes of a PUT into the query, and sends no body.
	s.done(api.UpdateProvisionedOrgMembership(ctx, organization, user.GetID(), ada))
	s.done(api.DeleteSCIMUserFromOrg(ctx, organization, user.GetID()))
	s.note(api.GetSCIMProvisioningInfoForUser(ctx, organization, user.GetID()))
}

func audit(t *testing.T, recording string) (requests int, findings string) {
	t.Helper()
	out := t.TempDir()
	output, _ := exec.Command(binary, "audit", recording, "--out", out).CombinedOutput() // the findings say more than the exit code
	run := resultsIn(t, out, string(output))
	return run.Requests, run.findings()
}

type results struct {
	Verdict  string
	Requests int
	Results  []struct{ ID, Outcome string }
}

func resultsIn(t *testing.T, out, said string) (run results) {
	t.Helper()
	if text, err := os.ReadFile(filepath.Join(out, "results.json")); err != nil || json.Unmarshal(text, &run) != nil {
		t.Fatalf("no results: %v\n%s", err, said)
	}
	return run
}

func (r results) findings() (ids string) {
	for _, row := range r.Results {
		if row.Outcome != "passed" && row.Outcome != "skipped" {
			ids += " " + row.ID
		}
	}
	return strings.TrimSpace(ids)
}

func TestGoGitHubIsRecordedAuditedAndServedBack(t *testing.T) {
	for _, test := range []struct {
		profile            string
		calls              func(*testing.T, *session)
		statuses, findings string
	}{
		{"github-emu", managedUsers, "200 201 409 200 200 201 200 200 200 204 204 404", ""},
		{"github-org", organizationUsers, "201 200 400 204 404", "github-org.client.parameters.undocumented github-org.client.json-body.syntax"},
	} {
		t.Run(test.profile, func(t *testing.T) {
			recording := filepath.Join(t.TempDir(), "recording")
			simulator, killSimulator := start(t, "serve", "--profile", test.profile, "--token", plantedToken)
			proxy, killProxy := start(t, "proxy", "--url", simulator.String(), "--profile", test.profile, "--record", recording)
			live := newSession(proxy)
			test.calls(t, live)
			killProxy()
			killSimulator()
			if got := strings.Join(live.statuses, " "); got != test.statuses {
				t.Fatalf("through the proxy: %s", got)
			}
			if requests, findings := audit(t, recording); requests != len(live.statuses) || findings != test.findings {
				t.Errorf("the audit of %d requests finds %q", requests, findings)
			}
			player, _ := start(t, "serve", "--replay", recording)
			replayed := newSession(player)
			if test.calls(t, replayed); !slices.Equal(replayed.outcomes, live.outcomes) {
				t.Errorf("served back:\n%s\nlive:\n%s", strings.Join(replayed.outcomes, "\n"), strings.Join(live.outcomes, "\n"))
			}
		})
	}
}

package client

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strconv"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/oauth2/clientcredentials"

	"github.com/scimproof/scimproof/internal/scim/exchange"
)

// handled answers in memory, whatever the host, so no test here opens a socket.
type handled http.HandlerFunc

func (h handled) RoundTrip(r *http.Request) (*http.Response, error) {
	answer := httptest.NewRecorder()
	if h(answer, r); r.Context().Err() != nil {
		return nil, r.Context().Err()
	}
	return answer.Result(), nil
}

func connect(t *testing.T, options Options, handler handled) func(Request) *exchange.Exchange {
	t.Helper()
	base, err := ParseBase("https://scim.example.com/v2")
	if err != nil {
		t.Fatal(err)
	}
	options.Transport = handler
	network := NewNetwork(base, options)
	return func(request Request) *exchange.Exchange {
		e, err := base.Prepare(request)
		if err != nil {
			return &exchange.Exchange{Error: err.Error()}
		}
		network.Send(context.Background(), e)
		return e
	}
}

var getUsers = Request{Method: http.MethodGet, Path: "/Users"}

func TestCredentials(t *testing.T) {
	gateway := http.Header{"X-Api-Key": {"key"}}
	for name, test := range map[string]struct {
		auth        Auth
		credentials exchange.Credentials
		want        string
	}{
		"bearer":                 {Auth{Token: "t"}, exchange.Configured, "Bearer t|"},
		"basic":                  {Auth{Username: "u", Password: "p"}, exchange.Configured, "Basic dTpw|"},
		"another token":          {Auth{Token: "t", Tokens: map[string]string{"read-token": "r"}}, "read-token", "Bearer r|"},
		"none, behind a gateway": {Auth{Token: "t", Header: gateway}, exchange.NoCredentials, "|key"},
		"header only":            {Auth{Header: gateway}, exchange.Configured, "|key"},
		"header only, none":      {Auth{Header: gateway}, exchange.NoCredentials, "|"},
		"header only, wrong":     {Auth{Header: gateway}, exchange.WrongToken, "Bearer " + wrongSecret + "|" + wrongSecret},
		"wrong basic":            {Auth{Username: "u", Password: "p"}, exchange.WrongToken, "Basic " + basic(wrongSecret, wrongSecret) + "|"},
	} {
		var got string
		send := connect(t, Options{Auth: test.auth}, func(_ http.ResponseWriter, r *http.Request) {
			got = r.Header.Get("Authorization") + "|" + r.Header.Get("X-Api-Key")
		})
		if e := send(Request{Method: http.MethodGet, Path: "/Users", Credentials: test.credentials}); got != test.want || len(e.RequestHeader) != 2 {
			t.Errorf("%s: sent %q, want %q; kept %v", name, got, test.want, e.RequestHeader)
		}
	}
}

func TestOAuthTokensAreRenewedBeforeAndAfterTheyExpire(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		issued, valid := 0, ""
		oauth := &OAuth{Config: clientcredentials.Config{TokenURL: "https://login.example.com/token", ClientID: "id", ClientSecret: "client-secret-1"}}
		send := connect(t, Options{Auth: Auth{OAuth: oauth}}, func(w http.ResponseWriter, r *http.Request) {
			switch _, secret, _ := r.BasicAuth(); {
			case r.URL.Path == "/token" && secret == "client-secret-1":
				issued++
				valid = fmt.Sprint("access-token-", issued)
				w.Header().Set("Content-Type", "application/json")
				fmt.Fprintf(w, `{"access_token": %q, "expires_in": 60}`, valid)
			case r.Header.Get("Authorization") != "Bearer "+valid:
				w.WriteHeader(http.StatusUnauthorized)
			default:
				fmt.Fprint(w, valid)
			}
		})
		expect := func(tokens int) {
			t.Helper()
			if e := send(getUsers); e.ResponseBody != exchange.Redacted || issued != tokens {
				t.Errorf("after %d tokens, want %d: %+v", issued, tokens, e)
			}
		}
		expect(1)
		expect(1)
		time.Sleep(55 * time.Second)
		expect(2)
		valid = "revoked"
		expect(3)
	})
}

func TestCredentialsStayOnTheOrigin(t *testing.T) {
	for location, want := range map[string][]string{
		"https://other.example.com/v2/Users/1":     {"scim.example.com/v2/Users/1"},
		"http://scim.example.com/v2/Users/1":       {"scim.example.com/v2/Users/1"},
		"https://scim.example.com:8443/v2/Users/1": {"scim.example.com/v2/Users/1"},
		"/v2/Users/2": {"scim.example.com/v2/Users/1"},
		"/v3/Users/1": {"scim.example.com/v2/Users/1", "scim.example.com/v3/Users/1"},
	} {
		var asked []string
		send := connect(t, Options{Auth: Auth{Token: "t"}}, func(w http.ResponseWriter, r *http.Request) {
			if asked = append(asked, r.URL.Host+r.URL.Path); len(asked) == 1 {
				http.Redirect(w, r, location, http.StatusPermanentRedirect)
			}
		})
		send(Request{Method: http.MethodDelete, Path: "/Users/1"})
		if e := send(Request{Method: http.MethodGet, Path: "https://other.example.com/v2/Users/1"}); !strings.Contains(e.Error, "another origin") {
			t.Errorf("a location elsewhere gave %+v", e)
		}
		if diff := cmp.Diff(want, asked); diff != "" {
			t.Errorf("%s:\n%s", location, diff)
		}
	}
}

// The clock is synctest's, so these waits are exact and take no time.
func TestRateLimits(t *testing.T) {
	in := func(d time.Duration) time.Time { return time.Now().Add(d) }
	for name, test := range map[string]struct {
		status  int
		header  func() http.Header
		repeats int
		waited  time.Duration
		failure string
	}{
		"seconds": {429, func() http.Header { return http.Header{"Retry-After": {"7"}} }, 1, 7 * time.Second, ""},
		"a date on a slow clock": {503, func() http.Header {
			return http.Header{"Date": {in(-time.Hour).UTC().Format(http.TimeFormat)}, "Retry-After": {in(9*time.Second - time.Hour).UTC().Format(http.TimeFormat)}}
		}, 1, 9 * time.Second, ""},
		"GitHub's 403": {403, func() http.Header {
			return http.Header{"X-Ratelimit-Remaining": {"0"}, "X-Ratelimit-Reset": {strconv.FormatInt(in(30*time.Second).Unix(), 10)}}
		}, 1, 30 * time.Second, ""},
		"no hint":     {429, func() http.Header { return nil }, 2, 3 * time.Second, ""},
		"too long":    {429, func() http.Header { return http.Header{"Retry-After": {"3600"}} }, 1, 0, "--max-wait"},
		"without end": {429, func() http.Header { return http.Header{"Retry-After": {"0"}} }, 99, 17500 * time.Millisecond, "21 times in a row"},
	} {
		synctest.Test(t, func(t *testing.T) {
			var notices []string
			requests, started := 0, time.Now()
			send := connect(t, Options{Notice: func(text string) { notices = append(notices, text) }}, func(w http.ResponseWriter, r *http.Request) {
				if body, _ := io.ReadAll(r.Body); string(body) != "{}" {
					t.Errorf("%s: the body was %q", name, body)
				}
				if requests++; requests <= test.repeats {
					for key, values := range test.header() {
						w.Header()[key] = values
					}
					w.WriteHeader(test.status)
				}
			})
			e := send(Request{Method: http.MethodPost, Path: "/Users", Body: "{}"})
			if waited := time.Since(started); waited != test.waited || !strings.Contains(e.Error, test.failure) || e.Succeeded() != (test.failure == "") {
				t.Errorf("%s: waited %s, got %d %s", name, waited, e.Status, e.Error)
			}
			if test.waited > 0 && len(notices) == 0 {
				t.Errorf("%s: notices %q", name, notices)
			}
		})
	}
}

func TestRateSpacesRequestsAndAUsedUpQuotaHoldsThem(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var at []time.Duration
		started := time.Now()
		send := connect(t, Options{Rate: 2}, func(w http.ResponseWriter, _ *http.Request) {
			if at = append(at, time.Since(started)); len(at) == 3 {
				w.Header().Set("X-Ratelimit-Remaining", "0")
				w.Header().Set("X-Ratelimit-Reset", strconv.FormatInt(started.Unix()+20, 10))
			}
		})
		for range 4 {
			send(getUsers)
		}
		if diff := cmp.Diff([]time.Duration{0, time.Second / 2, time.Second, 20 * time.Second}, at); diff != "" {
			t.Error(diff)
		}
	})
}

func TestRequestsOfAKindThatHangsAreGivenUp(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		started := time.Now()
		send := connect(t, Options{}, func(_ http.ResponseWriter, r *http.Request) {
			if r.Method == http.MethodPatch {
				<-r.Context().Done()
			}
		})
		var last *exchange.Exchange
		for range 100 {
			last = send(Request{Method: http.MethodPatch, Path: "/Users/1"})
		}
		if time.Since(started) != maxHangs*DefaultTimeout || !strings.Contains(last.Error, "hung") || !send(getUsers).Succeeded() {
			t.Errorf("after %s: %s", time.Since(started), last.Error)
		}
	})
}

func TestParseBase(t *testing.T) {
	for address, want := range map[string]string{
		"https://h/scim/v2/":           "https://h/scim/v2",
		"http://h?x=1&api_key=s3cr3t!": "http://h?x=1&api_key=REDACTED",
		"h/scim":                       "is not a URL",
		"ftp://h":                      "is not a URL",
		"https://u:s3cr3t!@h":          "holds credentials",
		"https://u:s3cr3t!%zz@h":       "cannot be read",
	} {
		base, err := ParseBase(address)
		got := fmt.Sprint(err)
		if err == nil {
			got = base.String()
		}
		if !strings.Contains(got, want) || strings.Contains(got, "s3cr3t") {
			t.Errorf("%q gives %q, want %q", address, got, want)
		}
	}
	for address, want := range map[string]bool{
		"http://LOCALHOST:1": true, "http://127.9.9.9": true, "http://[::1]:1": true,
		"http://10.0.0.1": false, "http://localhost.example.com": false, "http://0.0.0.0": false,
	} {
		if base, _ := ParseBase(address); base.Loopback() != want {
			t.Errorf("%s: loopback is %t", address, !want)
		}
	}
}

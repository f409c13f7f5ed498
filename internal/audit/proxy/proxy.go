// Package proxy passes traffic between a client and one server, elsewhere or in this
// process, unchanged, and hands on a copy of each exchange without its secrets.
package proxy

import (
	"bytes"
	"context"
	"errors"
	"io"
	"log"
	"net"
	"net/http"
	"net/http/httputil"
	"net/url"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// Options configure a Proxy.
type Options struct {
	// URL is the server, and the only place that requests go to.
	URL string
	// Transport must not add compression of its own.
	Transport http.RoundTripper
	Watch
}

// Proxy is an http.Handler.
type Proxy struct {
	*observer
	transport http.RoundTripper
	target    *url.URL
	// prefix is the target's path as it is written, without a final slash.
	prefix string
}

// New checks the URL. It opens no connection.
func New(options Options) (*Proxy, error) {
	if _, err := client.ParseBase(options.URL); err != nil {
		return nil, err
	}
	target, err := url.Parse(strings.TrimSpace(options.URL))
	if err != nil {
		return nil, err
	}
	p := &Proxy{observer: newObserver(options.Watch), transport: options.Transport, target: target, prefix: strings.TrimRight(target.EscapedPath(), "/")}
	if p.prefix != "" {
		p.bases.Add(target.Scheme + "://" + target.Host + p.prefix)
	}
	return p, nil
}

// BasePath is the path of the server's URL, which the proxy has too.
func (p *Proxy) BasePath() string { return p.prefix }

// destination takes only the path and the query from a request.
func (p *Proxy) destination(r *http.Request) (*url.URL, error) {
	_, path := traffic.SplitURL(r.RequestURI)
	if !strings.HasPrefix(path+"/", p.prefix+"/") {
		path = p.prefix + path
	}
	decoded, err := url.PathUnescape(path)
	segments := strings.FieldsFunc(decoded, func(r rune) bool { return r == '/' || r == '\\' || r == ';' })
	switch local, _ := r.Context().Value(http.LocalAddrContextKey).(net.Addr); {
	case r.Method == http.MethodConnect:
		return nil, errors.New("this is a reverse proxy; give the client its address as the SCIM URL, and not as HTTPS_PROXY")
	case err != nil, p.prefix != "" && slices.Contains(segments, ".."):
		return nil, errors.New("the path leads out of the URL that the proxy forwards to")
	case local != nil && local.String() == strings.Replace(p.target.Host, "localhost", "127.0.0.1", 1):
		return nil, errors.New("--url names the proxy itself")
	}
	to := &url.URL{Scheme: p.target.Scheme, Host: p.target.Host, Path: decoded, RawPath: path, RawQuery: r.URL.RawQuery, ForceQuery: r.URL.ForceQuery}
	if to.EscapedPath() != path && !strings.HasPrefix(path, "//") {
		to.Opaque = path // net/url would escape it anew
	}
	if !strings.Contains("&"+to.RawQuery+"&", "&"+p.target.RawQuery+"&") {
		to.RawQuery = client.JoinQuery(p.target.RawQuery, to.RawQuery)
	}
	return to, nil
}

func (p *Proxy) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	to, err := p.destination(r)
	if err != nil {
		traffic.Refuse(w, http.StatusBadRequest, "scimproof proxy: "+err.Error())
		return
	}
	f := p.begin(r, to.Scheme+"://"+to.Host+to.RequestURI())
	defer p.running.Done()
	// ReverseProxy panics to break off an answer, and that must be recorded too.
	defer f.end(errors.New("the answer broke off"))
	if r.ContentLength > 0 && r.ContentLength <= p.MaxBody {
		// A server may refuse a request before it has read it.
		body, err := io.ReadAll(r.Body)
		if err != nil {
			f.end(errors.New("the client's request broke off"))
			panic(http.ErrAbortHandler)
		}
		r.Body = io.NopCloser(bytes.NewReader(body))
	} else {
		_ = http.NewResponseController(w).EnableFullDuplex() // HTTP/2 has it anyway
	}
	forwarder := &httputil.ReverseProxy{
		Transport: p.transport, FlushInterval: -1, ErrorLog: log.New(io.Discard, "", 0),
		Rewrite: func(request *httputil.ProxyRequest) {
			request.Out.URL, request.Out.Host = to, ""
			for _, name := range []string{"Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Forwarded-Proto"} {
				if values, sent := r.Header[name]; sent {
					request.Out.Header[name] = values
				}
			}
			request.Out.Header.Del("Upgrade")
			request.Out.Header.Del("Connection")
		},
		ModifyResponse: func(response *http.Response) error {
			// Without these, net/http would add a type and a date of its own.
			w.Header()["Content-Type"], w.Header()["Date"] = nil, nil
			f.answered(response)
			return nil
		},
		ErrorHandler: func(w http.ResponseWriter, _ *http.Request, err error) {
			if errors.Is(err, context.Canceled) {
				err = errors.New("the client gave up before the answer")
			}
			f.end(err)
			traffic.Refuse(w, http.StatusBadGateway, "scimproof proxy: the server gave no answer: "+f.reason)
		},
	}
	forwarder.ServeHTTP(w, r)
}

package e2e

import (
	"crypto/ed25519"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"io"
	"log"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"
)

// The name resolves nowhere, so only the test's own proxy can reach it.
const privateHost = "scim.invalid"

// selfSigned serves as the CA, the server's certificate and the client's.
func selfSigned(t *testing.T) (certificate, key string) {
	t.Helper()
	public, private, _ := ed25519.GenerateKey(nil)
	template := &x509.Certificate{
		IsCA: true, BasicConstraintsValid: true, KeyUsage: x509.KeyUsageCertSign | x509.KeyUsageDigitalSignature,
		DNSNames: []string{privateHost}, NotAfter: time.Now().Add(time.Hour),
	}
	der, err := x509.CreateCertificate(rand.Reader, template, template, public, private)
	if err != nil {
		t.Fatal(err)
	}
	keyDER, _ := x509.MarshalPKCS8PrivateKey(private)
	return string(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: der})), string(pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: keyDER}))
}

// tunnel is an HTTPS proxy that leads every CONNECT to one address.
func tunnel(t *testing.T, address string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		far, err := net.Dial("tcp", address)
		if err != nil {
			t.Error(err)
			return
		}
		defer far.Close()
		near, _, _ := http.NewResponseController(w).Hijack()
		defer near.Close()
		_, _ = io.WriteString(near, "HTTP/1.1 200 OK\r\n\r\n")
		go func() {
			_, _ = io.Copy(far, near)
			far.Close()
		}()
		_, _ = io.Copy(near, far)
	}
}

func TestAPrivateCAAndAClientCertificateThroughAProxy(t *testing.T) {
	certificate, key := selfSigned(t)
	pair, err := tls.X509KeyPair([]byte(certificate), []byte(key))
	if err != nil {
		t.Fatal(err)
	}
	site := httptest.NewUnstartedServer(builtIn(t))
	site.TLS = &tls.Config{Certificates: []tls.Certificate{pair}, ClientAuth: tls.RequireAndVerifyClientCert, ClientCAs: x509.NewCertPool()}
	site.TLS.ClientCAs.AddCert(pair.Leaf)
	site.Config.ErrorLog = log.New(io.Discard, "", 0)
	site.StartTLS()
	t.Cleanup(site.Close)
	proxy := strings.TrimSuffix(serve(t, tunnel(t, site.Listener.Addr().String())), "/scim/v2")
	binary := user(t, "HTTPS_PROXY="+proxy, "NO_PROXY=", "no_proxy=")
	write(t, binary, "cert.pem", strings.ReplaceAll(certificate, "\n", "\r\n"))
	write(t, binary, "key.pem", key)

	run := []string{"run", "--url", "https://" + privateHost + "/scim/v2", "--allow-writes", "--only", "rfc.create.user"}
	expect(t, binary.Run(run...), 3, "--ca-file")
	expect(t, binary.Run(append(run, "--ca-file", "cert.pem")...), 3, "failed")
	expect(t, binary.Run(append(run, "--ca-file", "cert.pem", "--cert-file", "cert.pem", "--key-file", "key.pem")...), 0, "1 passed")
}

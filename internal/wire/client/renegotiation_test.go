package client

import (
	"bufio"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// Go's own server cannot renegotiate, so OpenSSL's plays IIS: it reads the request, and then asks for the client's certificate.
func TestAClientCertificateIsGivenOnRenegotiation(t *testing.T) {
	if version, err := exec.Command("openssl", "version").Output(); err != nil || !strings.HasPrefix(string(version), "OpenSSL 3") {
		t.Skip("this needs OpenSSL 3")
	}
	key, _ := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	template := &x509.Certificate{IsCA: true, BasicConstraintsValid: true, DNSNames: []string{"localhost"}, NotAfter: time.Now().Add(time.Hour)}
	certificate, _ := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
	keyDER, _ := x509.MarshalPKCS8PrivateKey(key)
	both := append(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: certificate}), pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: keyDER})...)
	file := filepath.Join(t.TempDir(), "both.pem")
	if err := os.WriteFile(file, both, 0o600); err != nil {
		t.Fatal(err)
	}
	server := exec.CommandContext(t.Context(), "openssl", "s_server", "-accept", "127.0.0.1:0", "-tls1_2", "-cert", file, "-CAfile", file)
	commands, _ := server.StdinPipe()
	output, _ := server.StdoutPipe()
	if err := server.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = server.Wait() }) // the end of the test kills it
	lines := bufio.NewScanner(output)
	await := func(prefix string) (rest string) {
		for found := false; !found && lines.Scan(); {
			rest, found = strings.CutPrefix(lines.Text(), prefix)
		}
		return rest
	}
	address := await("ACCEPT ")
	go func() {
		await("GET /Users")
		fmt.Fprintln(commands, "R")
	}()

	pair, _ := tls.X509KeyPair(both, both)
	config := &tls.Config{Certificates: []tls.Certificate{pair}, RootCAs: x509.NewCertPool(), ServerName: "localhost"}
	config.RootCAs.AppendCertsFromPEM(both)
	config.GetClientCertificate = func(*tls.CertificateRequestInfo) (*tls.Certificate, error) {
		fmt.Fprint(commands, "HTTP/1.1 204 No Content\r\n\r\n")
		return &pair, nil
	}
	base, err := ParseBase("https://" + address)
	if err != nil {
		t.Fatal(err)
	}
	e, _ := base.Prepare(getUsers)
	if NewNetwork(base, Options{TLS: config, Timeout: 10 * time.Second}).Send(t.Context(), e); !e.Succeeded() {
		t.Errorf("got %d %s", e.Status, e.Error)
	}
}

package e2e

import (
	"net/http"
	"testing"
)

func TestWhatMustBeWrittenIsCheckedBeforeAnyRequest(t *testing.T) {
	binary := user(t)
	url := serve(t, http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { t.Errorf("%s %s was sent", r.Method, r.URL) }))
	write(t, binary, "file", "known: no list")
	write(t, binary, "taken/report.html/file", "")
	for _, test := range [][3]string{
		{"--out", "file/reports", "file is a file"},
		{"--out", "taken", "report.html is a folder"},
		{"--record", "file/recording", "file is a file"},
		{"--state-dir", "file/state", "--state-dir"},
		{"--write-known", "file/known.yaml", "file is a file"},
		{"--write-known", "file", "a known-failure list looks like this"},
	} {
		expect(t, binary.Run("run", "--url", url, test[0], test[1]), 2, test[2])
	}
}

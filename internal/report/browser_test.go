//go:build browser

package report

import (
	"context"
	"encoding/json"
	"flag"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/text/files"
)

var (
	screenshot = flag.String("screenshot", "", "TestScreenshot saves a PNG to this `file`")
	shotReport = flag.String("report", "", "the report.html `file` to show, with an optional #id (default: a sample of 1,000 rows)")
	shotTheme  = flag.String("theme", "light", "light or dark")
	shotWidth  = flag.Int64("width", 1280, "the width of the screenshot")
	shotHeight = flag.Int64("height", 1000, "the height of the screenshot")
)

// tab is a page in headless Chromium.
type tab struct {
	t   testing.TB
	ctx context.Context
	url string
	// requests counts what the page asked of its server.
	requests atomic.Int32
}

func openFile(t testing.TB, file, fragment string) *tab {
	t.Helper()
	page := &tab{t: t}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		page.requests.Add(1)
		w.Header().Set("Cache-Control", "no-store")
		http.ServeFile(w, r, file)
	}))
	t.Cleanup(server.Close)
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-background-networking", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"), chromedp.Flag("no-proxy-server", true))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox) // Chromium does not start as root otherwise
	}
	ctx, stopClock := context.WithTimeout(context.Background(), time.Minute)
	ctx, stopBrowser := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(func() { closeTab(); stopBrowser(); stopClock() })
	page.ctx, page.url = ctx, server.URL
	page.do(chromedp.EmulateViewport(*shotWidth, *shotHeight), chromedp.Navigate(page.url+"/#"+fragment))
	return page
}

func open(t testing.TB, run *result.Run, fragment string) *tab {
	t.Helper()
	return openFile(t, filepath.Join(writeReports(t, run), htmlName), fragment)
}

func (p *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	if err := chromedp.Do(p.ctx, steps...); err != nil {
		p.t.Fatal(err)
	}
}

// value evaluates an expression once the page has drawn and run its pending events.
func (p *tab) value(expression string) string {
	p.t.Helper()
	settled := "(frame => frame().then(() => unpacking).then(frame))(() => new Promise(done => requestAnimationFrame(() => setTimeout(done)))).then(() => String(" + expression + "))"
	value, err := chromedp.Run(p.ctx, chromedp.Evaluate[string](settled, chromedp.EvalAwaitPromise))
	if err != nil {
		p.t.Fatalf("%s: %v", expression, err)
	}
	return value
}

func (p *tab) expect(expression, want string) {
	p.t.Helper()
	if got := p.value(expression); got != want {
		p.t.Errorf("%s is %q, want %q", expression, got, want)
	}
}

const visibleRows = `[...document.querySelectorAll(".row")].filter(row => row.checkVisibility())`

func TestBrowserKeepsMarkupAsText(t *testing.T) {
	page := open(t, hostileRun(), "")
	for range 2 { // opening the rows makes the exchanges
		page.value(`document.querySelectorAll("details").forEach(node => node.open = true)`)
	}
	page.expect(`document.querySelectorAll(".detail").length`, "8")
	page.expect(`document.querySelector(".exchange pre:last-child").textContent.includes("</script><img src=x")`, "true")
	page.expect(`document.querySelectorAll("img, a:not([href^='#'])").length`, "0")
	page.expect(`/[\x00\x1b\u202e]/.test(document.body.innerText)`, "false")

	// Were markup ever to get in, the policy would still stop it.
	page.value(`document.body.append(Object.assign(document.createElement("script"), {textContent: "window.pwned = 1"}),
		Object.assign(new Image(), {src: "/leak"}))`)
	page.expect(`window.pwned`, "undefined")
	if got := page.requests.Load(); got != 1 {
		t.Errorf("the page made %d requests, want only the one for itself", got)
	}
}

func TestBrowserByKeyboard(t *testing.T) {
	run := sampleRun()
	page := open(t, run, "")
	// chromedp types the slash even though the page cancels the key, as no keyboard does.
	page.do(chromedp.KeyEvent("/"), chromedp.KeyEvent(kb.Backspace), chromedp.KeyEvent("MEMBERS expected"))
	page.expect(visibleRows+`.map(row => row.id)`, "rfc.patch.remove-one-member")

	for i := 0; i < 20 && page.value(`document.activeElement.tagName`) != "SUMMARY"; i++ {
		page.do(chromedp.KeyEvent(kb.Tab))
	}
	page.do(chromedp.KeyEvent(kb.Enter))
	shown := page.value(`document.querySelector(".row[open]").innerText`)
	row := &run.Results[3]
	for _, want := range []string{
		row.Message, row.Impact, row.Source, row.Steps[2].Text, row.Steps[1].DocString, "Expected\n[ben]", "Actual\n[]", "POST /Groups",
		`"size": 12345678901234567890`, curlLine(run, row.Exchanges[1]), rerunLine(run, row),
	} {
		if !strings.Contains(shown, want) {
			t.Errorf("the open row lacks %q:\n%s", want, shown)
		}
	}

	// A link leads to its row even though the search hides it.
	page.do(chromedp.Focus(`.fixes a[href="#rfc.users.location"]`), chromedp.KeyEvent(kb.Enter))
	page.expect(`document.activeElement.closest(".row[open]").id`, "rfc.users.location")
	page.expect(visibleRows+`.length`, "11")
}

func TestBrowserWithAThousandRows(t *testing.T) {
	page := open(t, largeRun(1000), "rfc.discovery.a-scenario-with-the-number-50")
	page.expect(visibleRows+`.length`, "1000")
	page.expect(`[...document.querySelectorAll(".detail")].map(node => node.parentNode.id)`, "rfc.discovery.a-scenario-with-the-number-50")

	page.do(chromedp.Click(".chips .failed"))
	page.expect(visibleRows+`.length`, "10")
	page.do(chromedp.Click(".chips .warning"))
	page.expect(`document.getElementById("shown").value`, "18 of 1000")
	page.do(chromedp.SendKeys("select[name=level]", "should"))
	page.expect(visibleRows+`.length`, "8")
	page.do(chromedp.SendKeys(".tools input", "no such words"), chromedp.Click("#reset"))
	page.expect(visibleRows+`.length`, "1000")

	page.do(chromedp.Click(".cells .warning"))
	page.expect(`document.activeElement.closest(".row[open]").id`, "rfc.discovery.a-scenario-with-the-number-7")

	page.do(chromedp.Click(".map > :last-child .mark:nth-child(20)"))
	page.expect(`document.activeElement.closest(".row[open]").id`, "rfc.security.a-scenario-with-the-number-957")
	page.expect(`(top => top > 90 && top < 300)(document.activeElement.getBoundingClientRect().top)`, "true")

	page.do(chromedp.EmulateViewport(360, 800))
	page.expect(`document.documentElement.scrollWidth <= innerWidth`, "true")
}

func TestBrowserThemes(t *testing.T) {
	page, background := open(t, sampleRun(), ""), `getComputedStyle(document.body).backgroundColor`
	page.expect(background, "rgb(246, 247, 249)")
	page.do(chromedp.Click("#theme"))
	page.expect(background, "rgb(14, 17, 22)")
}

// TestScreenshot makes a picture for the README or for a look at the design:
//
//	go test -tags browser ./internal/report -run Screenshot -report "$PWD/reports/latest/report.html" -screenshot "$PWD/report.png"
func TestScreenshot(t *testing.T) {
	if *screenshot == "" {
		t.Skip("no -screenshot was asked for")
	}
	file, fragment, _ := strings.Cut(*shotReport, "#")
	if file == "" {
		file = filepath.Join(writeReports(t, largeRun(1000)), htmlName)
	}
	page := openFile(t, file, fragment)
	theme, _ := json.Marshal(*shotTheme)
	page.value(`document.documentElement.dataset.theme = ` + string(theme))
	page.expect(`document.querySelector("main h1") !== null`, "true")
	picture, err := chromedp.Run(page.ctx, chromedp.CaptureScreenshot())
	if err == nil {
		err = files.WriteBytes(*screenshot, picture)
	}
	if err != nil {
		t.Fatal(err)
	}
}

// BenchmarkBrowserLoad times a page of 1,000 rows from its request to its first drawn frame.
func BenchmarkBrowserLoad(b *testing.B) {
	page := open(b, largeRun(1000), "")
	for b.Loop() {
		page.do(chromedp.Reload())
		page.expect(`document.getElementById("shown").value`, "1000 of 1000")
	}
}

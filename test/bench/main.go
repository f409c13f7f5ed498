//go:build unix

// Command bench measures the built binary against its speed targets, side by side
// in one run, and prints the table of docs/performance.md.
package main

import (
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/test/clitest"
)

const (
	rounds  = 5
	latency = 50 * time.Millisecond
)

var binary clitest.Binary

func main() {
	dir := must(os.MkdirTemp("", "scimproof-bench"))
	defer os.RemoveAll(dir)
	binary = must(clitest.Build(dir)).In(dir, "SCIMPROOF_TOKEN="+server.DefaultToken)
	fmt.Printf("%s/%s, %d cores, %s\n\n", runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), runtime.Version())
	fmt.Println("| measure | result | target | met |\n|---|---|---|---|")
	latencyBound()
	loopback()
	growth()
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func row(measure, result, target string, met bool) {
	fmt.Printf("| %s | %s | %s | %s |\n", measure, result, target, map[bool]string{true: "yes", false: "**no**"}[met])
}

func median(times int, measure func() float64) float64 {
	values := make([]float64, times)
	for i := range values {
		values[i] = measure()
	}
	slices.Sort(values)
	return values[len(values)/2]
}

type sample struct{ seconds, megabytes float64 }

func run(args ...string) sample {
	started := time.Now()
	outcome := binary.Run(args...)
	seconds := time.Since(started).Seconds()
	if outcome.Code != 0 {
		log.Fatalf("scimproof %s: exit code %d\n%s", strings.Join(args, " "), outcome.Code, outcome.Output)
	}
	peak := float64(outcome.State.SysUsage().(*syscall.Rusage).Maxrss)
	if runtime.GOOS != "darwin" {
		peak *= 1024
	}
	return sample{seconds, peak / 1e6}
}

// against runs scimproof against a fresh built-in server, behind wrap.
func against(wrap func(http.Handler) http.Handler, args ...string) sample {
	site := httptest.NewServer(wrap(must(builtin.New(builtin.Options{}))))
	defer site.Close()
	return run(append([]string{"run", "--url", site.URL + "/scim/v2"}, args...)...)
}

func bare(handler http.Handler) http.Handler { return handler }

func requests() int { return must(result.Load(filepath.Join(binary.Dir, "reports/latest"))).Requests }

func latencyBound() {
	seconds := median(3, func() float64 {
		return against(func(next http.Handler) http.Handler {
			return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				time.Sleep(latency)
				next.ServeHTTP(w, r)
			})
		}).seconds
	})
	ideal := float64(requests()) * latency.Seconds() / config.DefaultParallel
	fmt.Printf("| `rfc` with 50 ms added to each of its %d requests | %.1f s | | |\n", requests(), seconds)
	row("the same, over requests × latency ÷ parallel", fmt.Sprintf("%.2f", seconds/ideal), "1.3", seconds <= 1.3*ideal)
}

func loopback() {
	fmt.Printf("| `rfc` on loopback | %.2f s | | |\n", median(rounds, func() float64 { return against(bare).seconds }))
	peak := max(against(bare).megabytes, against(bare, "--record", "recording").megabytes)
	seconds := median(rounds, func() float64 {
		replayed := run("run", "--replay", "recording")
		peak = max(peak, replayed.megabytes)
		return replayed.seconds
	})
	row("replay of `rfc`", fmt.Sprintf("%.2f s", seconds), "1 s", seconds < 1)
	row("peak memory: the most of a live, a recorded and a replayed run", fmt.Sprintf("%.0f MB", peak), "100 MB", peak < 100)
}

func growth() {
	timeFor := func(scenarios int) float64 {
		feature := "Feature: Many\n"
		for i := range scenarios {
			feature += fmt.Sprintf("Scenario: %d\nGiven a user \"ada\"\nWhen I filter users by userName eq \"${ada.userName}\"\nThen the results are exactly \"ada\"\n", i)
		}
		if err := os.WriteFile(filepath.Join(binary.Dir, "many.feature"), []byte(feature), 0o644); err != nil {
			log.Fatal(err)
		}
		return median(rounds, func() float64 { return against(bare, "--profile", "custom", "--features", "many.feature").seconds })
	}
	few, many := timeFor(500), timeFor(5000)
	row("5,000 scenarios over 500", fmt.Sprintf("%.2f s ÷ %.2f s = %.1f", many, few, many/few), "12", many <= 12*few)

	against(bare)
	empty := requests()
	against(func(handler http.Handler) http.Handler {
		clitest.Populate(handler, 10_000)
		return handler
	})
	fmt.Printf("| requests with 10,000 users on the server, and with none | %d and %d | | |\n", requests(), empty)
}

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
	if len(os.Args) == 3 && os.Args[1] == bareClientCommand {
		bareClient(os.Args[2])
		return
	}
	dir := must(os.MkdirTemp("", "scimproof-bench"))
	defer os.RemoveAll(dir)
	binary = must(clitest.Build(dir)).In(dir, "SCIMPROOF_TOKEN="+server.DefaultToken)
	fmt.Printf("%s/%s, %d cores, %s\n\n", runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), runtime.Version())
	fmt.Println("| measure | result | target | met |\n|---|---|---|---|")
	latencyBound()
	live := cpuBound()
	replay(live)
	growth()
	help := median(200, func() float64 { return run("--help").seconds })
	row("`--help`", fmt.Sprintf("%.1f ms", help*1000), "30 ms", help <= 0.030)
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
	return middle(values)
}

func middle(values []float64) float64 {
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
	row(fmt.Sprintf("`rfc` with 50 ms added to each of its %d requests", requests()), fmt.Sprintf("%.1f s", seconds), "12 s", seconds < 12)
	row("the same, over requests × latency ÷ parallel", fmt.Sprintf("%.2f", seconds/ideal), "1.3", seconds <= 1.3*ideal)
}

func cpuBound() float64 {
	script := &script{}
	against(script.capture, "--parallel", "1")
	var ours, theirs, inProcess []float64
	for range 3 * rounds {
		ours, theirs, inProcess = append(ours, against(bare).seconds), append(theirs, script.play()), append(inProcess, script.playInProcess())
	}
	live := middle(ours)
	over := func(measure string, plain float64) {
		row(measure, fmt.Sprintf("%.2f s ÷ %.3f s = %.2f", live, plain, live/plain), "3", live <= 3*plain)
	}
	over("`rfc` on loopback, over a bare client with the same requests", middle(theirs))
	over("the same, with the bare client inside the server's process", middle(inProcess))
	return live
}

func replay(live float64) {
	peak := max(against(bare).megabytes, against(bare, "--record", "recording").megabytes)
	seconds := median(rounds, func() float64 {
		replayed := run("run", "--replay", "recording")
		peak = max(peak, replayed.megabytes)
		return replayed.seconds
	})
	row("replay of `rfc`", fmt.Sprintf("%.2f s", seconds), "1 s, and less than live", seconds < min(1, live))
	row("peak memory: the most of a live, a recorded and a replayed run", fmt.Sprintf("%.0f MB", peak), "80 MB", peak < 80)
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
	row("requests with 10,000 users on the server", fmt.Sprint(requests()), fmt.Sprintf("%d, as without", empty), requests() <= empty)
}

package runner_test

import (
	"testing"

	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
)

// These are for profiling; make bench measures the whole command.
func BenchmarkDemo(b *testing.B) { benchmark(b, demo("")) }

func BenchmarkReplay(b *testing.B) {
	dir := b.TempDir()
	if _, err := runner.Run(b.Context(), demo(dir), runner.Hooks{}); err != nil {
		b.Fatal(err)
	}
	benchmark(b, replayOf(dir))
}

func demo(record string) *config.Config {
	c := config.New()
	c.Demo, c.Record = true, record
	return c
}

func benchmark(b *testing.B, c *config.Config) {
	b.ReportAllocs()
	for b.Loop() {
		if _, err := runner.Run(b.Context(), c, runner.Hooks{}); err != nil {
			b.Fatal(err)
		}
	}
}

package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// reportTime is how long the process lives on after a second signal, to say what is left.
const reportTime = 2 * time.Second

type lastingKey struct{}

// handleSignals returns a context that the first signal ends, which starts the
// clean-up. A second signal gives that up too.
func handleSignals() context.Context {
	cleaning, giveUp := context.WithCancel(context.Background())
	ctx, interrupt := context.WithCancel(context.WithValue(context.Background(), lastingKey{}, cleaning))
	signals := make(chan os.Signal, 2)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signal.Notify(signals, syscall.SIGHUP)
	}
	// A reader that went away, such as head, must not kill a run before its clean-up.
	signal.Ignore(syscall.SIGPIPE)
	go func() {
		<-signals
		interrupt()
		// One request to stop can arrive twice: from the terminal, and from a shell or a wrapper.
		for first := time.Now(); <-signals == syscall.SIGHUP || time.Since(first) < 200*time.Millisecond; {
			continue
		}
		giveUp()
		time.Sleep(reportTime)
		os.Exit(int(exitInconclusive))
	}()
	return ctx
}

// lasting returns the context of the clean-up, or nil.
func lasting(ctx context.Context) context.Context {
	cleaning, _ := ctx.Value(lastingKey{}).(context.Context)
	return cleaning
}

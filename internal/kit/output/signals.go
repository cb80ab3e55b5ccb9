package output

import (
	"context"
	"os"
	"os/signal"
	"syscall"
)

// CatchSignals returns a context that ends on any signal that would end the process,
// so that its user can clean up. Under nohup, SIGHUP stays ignored.
func CatchSignals(ctx context.Context) (_ context.Context, stop func()) {
	signals := []os.Signal{
		os.Interrupt, syscall.SIGTERM, syscall.SIGQUIT, syscall.SIGPIPE, syscall.SIGABRT, syscall.SIGTRAP,
		syscall.SIGILL, syscall.SIGSEGV, syscall.SIGBUS, syscall.SIGFPE, // these four only if another process sends them
	}
	if !signal.Ignored(syscall.SIGHUP) {
		signals = append(signals, syscall.SIGHUP)
	}
	return signal.NotifyContext(ctx, signals...)
}

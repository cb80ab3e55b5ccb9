// Package batch runs jobs in parallel and delivers their results in order.
package batch

import (
	"context"
	"sync"
)

// Run calls work(i) for each i below count, on up to workers goroutines of which
// the caller's is one. It hands the results to emit in order, one at a time, and
// holds at most window of them, finished or not. It stops at the first error.
func Run[T any](ctx context.Context, count, workers, window int, work func(context.Context, int) (T, error), emit func(int, T) error) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	var (
		mu               sync.Mutex
		progress         = sync.NewCond(&mu)
		finished         = map[int]T{}
		started, emitted int
		failure          error
	)
	// unlocked runs f without the lock, and records its error.
	unlocked := func(f func() error) {
		mu.Unlock()
		err := f()
		mu.Lock()
		if err != nil && failure == nil {
			failure = err
			cancel()
		}
	}
	worker := func() {
		mu.Lock()
		defer mu.Unlock()
		defer progress.Broadcast()
		for failure == nil {
			// Whoever takes the next result is the only one emitting until it counts it.
			switch result, ready := finished[emitted]; {
			case ready:
				i := emitted
				delete(finished, i)
				unlocked(func() error { return emit(i, result) })
				emitted++
				progress.Broadcast()
			case started == count:
				return
			case started-emitted >= window:
				progress.Wait()
			default:
				i := started
				started++
				unlocked(func() (err error) { result, err = work(ctx, i); return err })
				finished[i] = result
			}
		}
	}
	var helpers sync.WaitGroup
	for range min(workers, count) - 1 {
		helpers.Go(worker)
	}
	worker()
	helpers.Wait()
	return failure
}

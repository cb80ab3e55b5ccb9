package batch

import (
	"context"
	"errors"
	"runtime"
	"sync/atomic"
	"testing"
)

func TestResultsComeInOrderWithinTheWindow(t *testing.T) {
	for _, c := range []struct{ count, workers, window int }{{0, 4, 4}, {1, 4, 4}, {500, 1, 1}, {500, 8, 1}, {500, 8, 9}, {500, 3, 100}} {
		var emitted atomic.Int64
		err := Run(t.Context(), c.count, c.workers, c.window, func(_ context.Context, i int) (int, error) {
			if ahead := i - int(emitted.Load()); ahead >= c.window {
				t.Errorf("%+v: job %d started %d ahead", c, i, ahead)
			}
			for range i * 7 % 5 {
				runtime.Gosched()
			}
			return i * i, nil
		}, func(i, square int) error {
			if want := int(emitted.Add(1)) - 1; i != want || square != i*i {
				t.Errorf("%+v: got result %d = %d in place %d", c, i, square, want)
			}
			return nil
		})
		if err != nil || int(emitted.Load()) != c.count {
			t.Errorf("%+v: %d results, error %v", c, emitted.Load(), err)
		}
	}
}

func TestTheFirstErrorCancelsTheRest(t *testing.T) {
	broken := errors.New("broken")
	for _, inEmit := range []bool{false, true} {
		err := Run(t.Context(), 100, 4, 8, func(ctx context.Context, i int) (int, error) {
			switch {
			case i > 2:
				<-ctx.Done()
				return 0, ctx.Err()
			case i == 2 && !inEmit:
				return 0, broken
			}
			return i, nil
		}, func(i, _ int) error {
			if i > 2 || i == 2 && !inEmit {
				t.Errorf("result %d came after the failure", i)
			} else if i == 2 {
				return broken
			}
			return nil
		})
		if !errors.Is(err, broken) {
			t.Errorf("error = %v", err)
		}
	}
}

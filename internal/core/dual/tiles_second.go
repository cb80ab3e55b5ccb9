package dual

import (
	"runtime"
	"sync/atomic"
	"time"
)

// A second runs a flood's bouts on another core, if one is free. A bout is over
// sooner than a sleeping thread wakes, so both sides spin; and the duel takes back a
// bout that has not been begun, so it never waits for a core.
type second struct {
	flood  *flood
	budget int
	more   bool
	state  atomic.Int32
	hired  atomic.Bool // a goroutine is helping, or waits for a core
}

const (
	idle int32 = iota
	offered
	running
	dismissed
)

const (
	// A helper gives up its core after each stint. If it then waits as long for one,
	// others have work for that core, and it leaves.
	stint       = 500 * time.Microsecond
	spinsToLook = 1 << 10 // at the clock
)

// hire starts a helper, unless there is one.
func (s *second) hire() {
	if s.hired.Load() || runtime.GOMAXPROCS(0) == 1 {
		return
	}
	s.hired.Store(true)
	asked := time.Now()
	go func() {
		defer s.hired.Store(false)
		for s.state.Load() != dismissed && time.Since(asked) < stint {
			for start := time.Now(); s.state.Load() != dismissed && time.Since(start) < stint; {
				s.spin(dismissed)
			}
			asked = time.Now()
			runtime.Gosched()
		}
	}()
}

// spin waits a moment for a state, or runs the bout on offer.
func (s *second) spin(awaited int32) {
	for range spinsToLook {
		state := s.state.Load()
		if state == offered && s.state.CompareAndSwap(offered, running) {
			s.more = s.flood.run(s.budget)
			s.state.Store(idle)
			return
		}
		if state == awaited {
			return
		}
	}
}

// finish returns the result of the bout on offer.
func (s *second) finish() (more bool) {
	const spinsToYield = 64 // by then the helper may have lost its core
	for spins := 1; s.state.Load() != idle; spins++ {
		if s.spin(idle); spins%spinsToYield == 0 {
			runtime.Gosched()
		}
	}
	return s.more
}

func (s *second) dismiss() { s.state.Store(dismissed) }

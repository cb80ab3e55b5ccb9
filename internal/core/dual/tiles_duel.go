package dual

import (
	"context"
	"runtime"
	"slices"
	"sync/atomic"

	"example.com/traffic/internal/core/tile"
)

// duel is the turn of the last two unpaired changes: a flood from each, on two cores.
//
// The floods run in bouts, and read only what neither writes. Between bouts, the
// tiles that both have opened give the shortest path so far. Once the two radii add
// up to that, no path is shorter, and both moats can be dug since they only touch.
// Bouts are counted in visits, so the result does not depend on the cores.
func (t *tiling) duel(ctx context.Context, root int32) (gain int64) {
	s, a, b := t.solver, t.floods[0], t.floods[1]
	partner := int32(slices.IndexFunc(s.changes, func(c change) bool { return c.mate == none && c.sign != s.changes[root].sign }))
	a.start(root, 0, 1, 2)
	b.start(partner, 0, 2, 2)
	second := startSecond(b)
	defer second.dismiss()

	var seen [2]int // how many of each flood's tiles have been looked for in the other
	shared := t.shared[:0]
	shortest := a.Distance(tile.Far) // a sum with an unreached label is at least this
	for more := true; more && a.radius+b.radius < shortest && ctx.Err() == nil; {
		bout := min(max(64, (a.visits+b.visits)/64), stride)
		second.budget = b.visits + bout
		second.state.Store(offered)
		more = a.run(a.visits + bout)
		more = second.finish() || more

		for _, index := range a.opened[seen[0]:] {
			if b.places[index] != 0 {
				shared = append(shared, index)
			}
		}
		for _, index := range b.opened[seen[1]:] {
			if place := a.places[index]; place != 0 && int(place/2) < seen[0] {
				shared = append(shared, index)
			}
		}
		seen = [2]int{len(a.opened), len(b.opened)}
		for _, index := range shared {
			shortest = min(shortest, tile.Meet(&t.pool[a.places[index]], &t.pool[b.places[index]]))
		}
	}
	t.shared = shared

	first := min(a.radius, shortest)
	radii := [2]uint64{first, min(b.radius, shortest-first)}
	gain = int64(radii[0] + radii[1])
	if gain == int64(shortest) {
		// The paths would shift other pairs, but nothing reads those any more.
		s.changes[root].mate, s.changes[partner].mate = partner, root
		if !s.proving {
			radii = [2]uint64{}
		}
	}
	a.finish(radii[0])
	b.finish(radii[1])
	return gain
}

// A second runs a flood's bouts on another core, if one is free. A bout is over
// sooner than a sleeping thread wakes, so both sides spin; and the duel takes back a
// bout that has not been begun, so it never waits for a core.
type second struct {
	flood  *flood
	budget int
	more   bool
	state  atomic.Int32
}

const (
	idle int32 = iota
	offered
	running
	dismissed
)

func startSecond(f *flood) *second {
	s := &second{flood: f}
	if runtime.GOMAXPROCS(0) > 1 {
		go func() {
			for spins := 1; s.state.Load() != dismissed; spins++ {
				s.help(spins)
			}
		}()
	}
	return s
}

// help runs the bout if it is on offer, and now and then lets other goroutines run.
func (s *second) help(spins int) {
	if s.state.Load() == offered && s.state.CompareAndSwap(offered, running) {
		s.more = s.flood.run(s.budget)
		s.state.Store(idle)
	} else if spins%(1<<14) == 0 {
		runtime.Gosched()
	}
}

// finish returns the result of the bout on offer.
func (s *second) finish() (more bool) {
	for spins := 1; s.state.Load() != idle; spins++ {
		s.help(spins)
	}
	return s.more
}

func (s *second) dismiss() { s.state.Store(dismissed) }

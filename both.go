package traffic

import (
	"runtime"
	"sync"
)

// twoCores is the fewest points on which a pass over the grid is worth waking another core.
const twoCores = 1 << 17

func (g *Grid) worthTwoCores() bool { return g.faces.Rows*g.faces.Cols >= twoCores }

// both runs two passes over the grid, at once if it is large. Either way, a panic or a
// [runtime.Goexit] in a pass reaches the caller, and only when neither is still running.
func (g *Grid) both(first, second func()) {
	if !g.worthTwoCores() {
		first()
		second()
		return
	}
	var (
		other    sync.WaitGroup
		panicked any
		returned bool
	)
	defer other.Wait()
	other.Go(func() {
		defer func() { panicked = recover() }()
		second()
		returned = true
	})
	first()
	other.Wait()
	if panicked != nil {
		panic(panicked)
	}
	if !returned {
		runtime.Goexit()
	}
}

package dual

import (
	"context"
	"math"
	"math/bits"

	"example.com/traffic/internal/core/cpu"
	"example.com/traffic/internal/core/huge"
	"example.com/traffic/internal/core/tile"
)

// facesToAVisit is about how many faces a visit to a tile settles.
const facesToAVisit = 16

// tilesToAScatteredClear is how many tiles are cleared in a run in the time of one alone.
const tilesToAScatteredClear = 4

// tileStride is how many tiles go by between looks at the context.
const tileStride = 1 << 12

// WantTiles decides whether a turn goes by tiles, given its budget of faces and
// the most that is left to the face search. Only tests change it.
var WantTiles = func(budget, most int) bool { return cpu.Vector && budget > most }

// mostByFaces returns the largest budget that goes by faces. A few times the ring is
// enough to skirt a plateau, which tiles would have to fill. But on a long strip,
// tiles fill the whole grid in less time than that.
func (g *Grid) mostByFaces() int {
	const laps, shareOfStrip, least = 4, 32, 8192
	return min(laps*int(g.rays()), max(int(g.faces)/shareOfStrip, least))
}

// A tiling is a solver's wideSearch: the grid cut into tiles, in row-major order.
type tiling struct {
	solver              *Solver
	across, down, tiles int32
	reciprocal          uint64 // of across, to divide by multiplying
	floods              [2]*flood
	moved               []int32 // the tiles whose potentials may not be 0
	isMoved             []bool
	shared              []int32 // the tiles that both floods of a duel have opened
	pool                pool
}

// NewTileSolver is [NewSolver] for a solver that may also search by tiles.
func NewTileSolver(g *Grid) *Solver {
	s := NewSolver(g)
	if g.tiled && WantTiles(math.MaxInt, 0) {
		t := &tiling{solver: s, across: g.width / tile.Size, down: g.faces / g.width / tile.Size}
		t.tiles, t.reciprocal = t.across*t.down, math.MaxInt64/uint64(t.across)+1
		s.wide = t
	}
	return s
}

func (t *tiling) split(index int32) (row, col int32) {
	quotient, _ := bits.Mul64(uint64(index)<<1, t.reciprocal)
	return int32(quotient), index - int32(quotient)*t.across
}

// corner returns where a tile's top left face lies, counting the margin.
func (t *tiling) corner(row, col int32) int {
	return t.solver.grid.margin + tile.Size*int(t.solver.grid.face(int(row), int(col)))
}

func (t *tiling) turn(ctx context.Context, root int32, budget int) (gain int64, ok bool) {
	s := t.solver
	if !WantTiles(budget, s.grid.mostByFaces()) {
		return 0, false
	}
	if t.moved == nil {
		t.pool.fit(t.tiles)
		t.floods = [2]*flood{{tiling: t}, {tiling: t}}
		t.moved, t.isMoved = huge.Scratch[int32](int(t.tiles))[:0], huge.Scratch[bool](int(t.tiles))
	}
	if s.pairs == len(s.changes)/2-1 {
		return t.duel(ctx, root), true
	}
	visits := budget/facesToAVisit + 1
	if budget > int(s.grid.faces) {
		visits = math.MaxInt
	}
	f := t.floods[0]
	f.start(root, bits.Len(uint(s.pairs)), false) // an origin is the root, or one of a pair
	for more := true; more && f.visits < visits && ctx.Err() == nil; {
		more = f.run(min(visits, f.visits+tileStride))
		if f.radius == 0 && f.visits == visits { // to stop on the root's own plateau would gain nothing
			visits *= 2
		}
	}
	s.rematch(f.end)
	gain = f.gain()
	f.finish(ctx, f.radius)
	return gain, true
}

func (t *tiling) mark(index int32) {
	if !t.isMoved[index] {
		t.isMoved[index], t.moved = true, append(t.moved, index)
	}
}

func (t *tiling) reset() {
	potentials, width := t.solver.memory, int(t.solver.grid.width)
	if len(t.moved) > int(t.tiles)/tilesToAScatteredClear {
		clear(potentials)
		clear(t.isMoved)
		t.moved = t.moved[:0]
	}
	for _, index := range t.moved {
		at := t.corner(t.split(index))
		for r := range tile.Size {
			*(*[tile.Size]int32)(potentials[at+r*width:]) = [tile.Size]int32{}
		}
		t.isMoved[index] = false
	}
	t.moved = t.moved[:0]
}

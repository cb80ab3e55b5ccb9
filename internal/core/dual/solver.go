package dual

import (
	"context"
	"math"
	"slices"

	"example.com/traffic/internal/core/huge"
)

// A Solver is the scratch memory for one query at a time.
// Its methods take terminals on distinct rays, in ascending order.
type Solver struct {
	grid    *Grid
	gaps    []int32 // those of the ring that the query uses
	roots   []int32 // the changes that may be unpaired
	covered int64   // about how many faces the query has searched
	proving bool    // the final potentials are wanted
	ring

	memory     []int32 // the potentials, between margins
	potentials []int32
	notes      []int32
	scanned    []int32 // the faces whose potentials the face search has moved, or some if allMoved
	allMoved   bool
	search                // by faces
	wide       wideSearch // nil if all turns go by faces
}

// facesToAScatteredWrite is how many potentials are cleared in a run in the time of one alone.
const facesToAScatteredWrite = 16

// A wideSearch takes over the turns whose moats are large.
type wideSearch interface {
	// turn is Solver.grow, or reports false to leave the turn to the faces.
	turn(ctx context.Context, root int32, budget int) (gain int64, ok bool)
	// reset zeroes the potentials that its turns have moved.
	reset()
}

// NewSolver returns a solver for g that searches by faces. It allocates on first need.
func NewSolver(g *Grid) *Solver { return &Solver{grid: g} }

// Use turns the solver to another grid of the same shape, or with nil lets go of its grid.
func (s *Solver) Use(g *Grid) { s.grid = g }

// Cost returns the weight of a minimum cut.
func (s *Solver) Cost(ctx context.Context, terminals []Terminal) (int64, error) {
	if oneColor(terminals) {
		return 0, nil
	}
	g := s.grid
	if len(terminals) == 2 {
		if cost, ok, err := g.separate(ctx, terminals[0], terminals[1], s.allowance()); ok || err != nil {
			return cost, err
		}
		cost, err := s.solve(ctx, terminals, false)
		if left := g.atlas.expected.Add(-1); left < 0 || left >= manyPairs { // unless the end is in sight
			g.atlas.credit.Add(max(s.covered, int64(g.rays())))
		}
		return cost, err
	}
	chords, err := g.invest(ctx)
	if err != nil {
		return 0, err
	}
	var ok bool
	if s.gaps, ok = chords.usefulGaps(terminals, g.longestPruned(), s.gaps[:0]); ok {
		return s.pairUp(ctx, terminals, false)
	}
	g.atlas.credit.Add(int64(g.rays()))
	return s.solve(ctx, terminals, false)
}

// allowance returns how many faces the atlas may scan for two terminals before any
// search has paid. Tiles answer one long cut far sooner than the atlas, and faces do
// not, except on a strip so long that just starting the atlas takes several searches.
func (s *Solver) allowance() int64 {
	const longStrip, laps = 1 << 16, 3 // in rays, and in searches of them all
	switch g := s.grid; {
	case g.atlas.expected.Load() >= manyPairs:
	case g.rays() > longStrip:
		return -laps * int64(g.rays())
	case s.wide != nil:
		return 0
	}
	return math.MaxInt32
}

// Solve is Cost without the atlas's short cuts. It leaves the potentials of a
// maximum flow.
func (s *Solver) Solve(ctx context.Context, terminals []Terminal) (int64, error) {
	return s.solve(ctx, terminals, true)
}

func (s *Solver) solve(ctx context.Context, terminals []Terminal, proving bool) (int64, error) {
	if s.gaps = s.gaps[:0]; cap(s.gaps) < int(s.grid.rays()) {
		s.gaps = huge.Scratch[int32](int(s.grid.rays()))[:0]
	}
	for gap := int32(0); gap < s.grid.rays(); gap++ {
		s.gaps = append(s.gaps, gap)
	}
	return s.pairUp(ctx, terminals, proving)
}

// pairUp pairs every supply with a demand at least cost, on a ring of s.gaps.
//
// The changes take turns, with a budget that rises each round. One that searched
// without limit would, once past its own wall, flood all that is cheaper than its
// partner's wall. In turns, each climbs its own wall and they meet halfway.
func (s *Solver) pairUp(ctx context.Context, terminals []Terminal, proving bool) (int64, error) {
	s.reset()
	s.lay(s.grid, terminals, s.gaps)
	s.proving, s.roots = proving, slices.Grow(s.roots[:0], len(s.changes))
	for i := range s.changes {
		s.roots = append(s.roots, int32(i))
	}
	var cost int64
	budget := 4*len(s.stops)/max(len(s.changes), 4) + 16 // a few layers along an average stretch
	for ; len(s.roots) > 0; budget = min(6*budget, int(s.grid.faces)+1) {
		unpaired := s.roots[:0]
		for _, root := range s.roots {
			if s.changes[root].mate != none {
				continue
			}
			cost += s.turn(ctx, root, budget)
			if err := ctx.Err(); err != nil {
				return 0, err
			}
			unpaired = append(unpaired, root)
		}
		s.roots = unpaired
	}
	return cost, nil
}

func (s *Solver) turn(ctx context.Context, root int32, budget int) int64 {
	if s.wide != nil {
		if gain, ok := s.wide.turn(ctx, root, budget); ok {
			return gain
		}
	}
	return s.grow(ctx, root, budget)
}

// reset sets every potential to 0, in time that follows the last query's work.
func (s *Solver) reset() {
	if g := s.grid; s.memory == nil {
		faces := int(g.faces)
		s.memory, s.notes = huge.Scratch[int32](faces+2*g.margin), huge.Scratch[int32](faces)
		s.potentials = s.memory[g.margin:]
		s.allocate(faces)
		s.scanned = newList[int32](faces)
		s.stopAt = huge.Scratch[int32](int(g.rays()))
	}
	for _, face := range s.scanned {
		s.potentials[face] = 0
	}
	if s.allMoved {
		clear(s.potentials)
	}
	if s.wide != nil {
		s.wide.reset()
	}
	s.scanned, s.allMoved, s.covered = s.scanned[:0], false, 0
}

func oneColor(terminals []Terminal) bool {
	for _, t := range terminals {
		if t.Black != terminals[0].Black {
			return false
		}
	}
	return true
}

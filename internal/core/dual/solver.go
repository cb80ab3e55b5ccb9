package dual

import "context"

// A Solver is the scratch memory for one query at a time on one grid.
// Its methods take terminals on distinct rays, in ascending order.
type Solver struct {
	grid  *Grid
	moved []int32 // the faces whose potentials may not be 0
	gaps  []int32 // those of the ring that the query uses
	roots []int32 // the changes that may be unpaired
	ring
	search
}

// NewSolver returns a solver for g. It allocates on first need.
func NewSolver(g *Grid) *Solver { return &Solver{grid: g} }

// Cost returns the weight of a minimum cut.
func (s *Solver) Cost(ctx context.Context, terminals []Terminal) (int64, error) {
	if oneColor(terminals) {
		return 0, nil
	}
	// Only a long strip has so many rays. Starting its atlas takes as long as several
	// searches, so it is left to invest.
	strip := s.grid.rays() > 1<<16
	if len(terminals) == 2 && (!strip || s.grid.atlas.tree.Load() != nil) {
		return s.grid.separate(ctx, terminals[0], terminals[1])
	}
	chords, err := s.grid.invest(ctx)
	if err != nil {
		return 0, err
	}
	var ok bool
	if s.gaps, ok = chords.usefulGaps(terminals, s.gaps[:0]); ok {
		return s.pairUp(ctx, terminals)
	}
	s.grid.atlas.credit.Add(int64(s.grid.rays()))
	return s.Solve(ctx, terminals)
}

// Solve is Cost without the atlas's short cuts. It leaves a maximum flow for
// [Solver.Down], [Solver.Right] and [Solver.Inflow] to read.
func (s *Solver) Solve(ctx context.Context, terminals []Terminal) (int64, error) {
	s.gaps = s.gaps[:0]
	for gap := int32(0); gap < s.grid.rays(); gap++ {
		s.gaps = append(s.gaps, gap)
	}
	return s.pairUp(ctx, terminals)
}

// pairUp pairs every supply with a demand at least cost, on a ring of s.gaps.
//
// The changes take turns, with a budget that rises each round. One that searched
// without limit would, once past its own wall, flood all that is cheaper than its
// partner's wall. In turns, each climbs its own wall and they meet halfway.
func (s *Solver) pairUp(ctx context.Context, terminals []Terminal) (int64, error) {
	s.reset()
	s.lay(s.grid, terminals, s.gaps)
	s.roots = s.roots[:0]
	for i := range s.changes {
		s.roots = append(s.roots, int32(i))
	}
	var cost int64
	budget := 4*len(s.stops)/max(len(s.changes), 1) + 16 // a few layers along an average stretch
	for ; len(s.roots) > 0; budget = min(6*budget, len(s.cells)+1) {
		unpaired := s.roots[:0]
		for _, root := range s.roots {
			if s.changes[root].mate != none {
				continue
			}
			cost += s.grow(ctx, root, budget)
			if err := ctx.Err(); err != nil {
				return 0, err
			}
			unpaired = append(unpaired, root)
		}
		s.roots = unpaired
	}
	return cost, nil
}

// reset sets every potential to 0, in time that follows the last query's work.
func (s *Solver) reset() {
	if s.cells == nil {
		faces := int(s.grid.faces)
		s.allocate(s.grid)
		s.scanned = make([]int32, 0, faces)
		s.moved = make([]int32, 0, faces)
		s.stopAt = make([]int32, s.grid.rays())
	}
	for _, face := range s.moved {
		s.cells[face].value = 0
	}
	s.moved = s.moved[:0]
}

// Down returns the flow from point (r, c) to (r+1, c).
func (s *Solver) Down(r, c int) int32 {
	return s.drop(s.grid.face(r+1, c+1), s.grid.face(r+1, c))
}

// Right returns the flow from point (r, c) to (r, c+1).
func (s *Solver) Right(r, c int) int32 {
	return s.drop(s.grid.face(r, c+1), s.grid.face(r+1, c+1))
}

// Inflow returns the flow along a ray into the grid.
func (s *Solver) Inflow(ray int32) int32 {
	return s.drop(s.grid.gapFace(ray), s.grid.gapFace(ray-1))
}

// drop returns the flow on an edge, given the faces to its left and right.
func (s *Solver) drop(left, right int32) int32 { return s.cells[left].value - s.cells[right].value }

func oneColor(terminals []Terminal) bool {
	for _, t := range terminals {
		if t.Black != terminals[0].Black {
			return false
		}
	}
	return true
}

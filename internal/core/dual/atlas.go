package dual

import (
	"context"
	"math"
	"math/bits"
	"sync/atomic"
)

// An atlas is what all queries on a grid share: the faces' Voronoi diagram
// round the gaps, in which each face belongs to its nearest gap. It is grown
// inward only as far as queries need, and published as a chordTree.
type atlas struct {
	tree   atomic.Pointer[chordTree] // nil until the first step
	credit atomic.Int64              // faces of growth that searches have paid for
	turn   chan struct{}             // a lock on the rest, whose wait can be cancelled

	scanned int
	around  []int64        // around[p] is the shortest chord from gap p to p+1, which most are
	across  map[span]int64 // the other chords
	frontier
}

const noChord = math.MaxInt64

// separate returns the cost of a query with one terminal of each color: the
// lighter terminal, or the shortest chord with a terminal on each side.
func (g *Grid) separate(ctx context.Context, a, b Terminal) (cost int64, err error) {
	for tree := g.atlas.tree.Load(); err == nil; tree, err = g.extend(ctx, tree) {
		if tree == nil {
			continue
		}
		cost = min(tree.bypass(a, b.Ray, b.Ray), tree.bypass(b, a.Ray, a.Ray))
		if cost <= tree.horizon {
			return cost, nil
		}
	}
	return 0, err
}

// invest returns the chords known so far, after one more step if searches of the
// whole ring have lost as much time as the atlas has taken. So a few queries
// never pay for it, and many soon stop paying for the ring.
func (g *Grid) invest(ctx context.Context) (*chordTree, error) {
	tree := g.atlas.tree.Load()
	price := 16 * int64(g.rays())
	if tree != nil {
		price = max(price, int64(tree.scanned))
	}
	if g.atlas.credit.Load() < price || tree != nil && tree.horizon >= 2*unreached {
		return tree, nil
	}
	return g.extend(ctx, tree)
}

// extend returns a tree that sees farther than old. Each step adds half to the
// diagram, so building the trees costs little beside growing it.
func (g *Grid) extend(ctx context.Context, old *chordTree) (*chordTree, error) {
	a := &g.atlas
	select {
	case a.turn <- struct{}{}:
		defer func() { <-a.turn }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	if tree := a.tree.Load(); tree != old {
		return tree, nil
	}
	if a.cells == nil {
		a.start(g)
	}
	goal := a.scanned + max(a.scanned/2, 2*int(g.rays()))
	for a.scanned < goal && a.radius != unreached {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		a.scan(g, min(goal, a.scanned+stride, int(g.faces-g.rays())))
	}
	tree := newChordTree(a)
	a.tree.Store(tree)
	return tree, nil
}

func (a *atlas) start(g *Grid) {
	a.allocate(g)
	a.around = make([]int64, g.rays())
	a.across = map[span]int64{}
	for gap := int32(0); gap < g.rays(); gap++ {
		a.around[gap] = noChord
		c := &a.cells[g.gapFace(gap)]
		c.setDistance(0)
		c.value = gap
	}
	for gap := int32(0); gap < g.rays(); gap++ {
		if heading, weight, ok := g.inward(gap); ok {
			a.cross(gap, g.gapFace(gap)+g.steps[heading], weight)
		}
	}
}

// scan runs Dijkstra's algorithm from all gaps until limit faces are scanned.
func (a *atlas) scan(g *Grid, limit int) {
	for ; a.scanned < limit; a.scanned++ {
		if len(a.waiting) == 0 && !a.advance() {
			return
		}
		at := a.take()
		cells, f, width, gap := a.cells, int(at.face), int(g.width), at.origin()
		eastSides, southSides := g.east[:len(cells)], g.south[:len(cells)]
		weights := [4]int32{east: eastSides[f], south: southSides[f], west: eastSides[f-1], north: southSides[f-width]}
		// As in Solver.scan, find without branches the few neighbours that matter.
		radius := a.radius
		matters := func(weight int32, to *cell) (yes uint32) {
			nearer := uint32((uint64(radius) + uint64(weight) - uint64(to.distance())) >> 63)
			foreign := uint32(-(to.value ^ gap)) >> 31
			final := uint32((uint64(to.distance()) - uint64(radius) - 1) >> 63)
			return nearer | foreign&final
		}
		headings := matters(weights[east], &cells[f+1])<<east | matters(weights[south], &cells[f+width])<<south |
			matters(weights[west], &cells[f-1])<<west | matters(weights[north], &cells[f-width])<<north
		for ; headings != 0; headings &= headings - 1 {
			heading := bits.TrailingZeros32(headings) & 3
			a.cross(gap, at.face+g.steps[heading], weights[heading])
		}
	}
	if a.scanned == int(g.faces-g.rays()) {
		a.radius = unreached // what is still queued has all been overtaken
	}
}

// cross follows an edge from a face at radius that belongs to gap. It claims the
// next face, or finds a chord if that face is another gap's for good.
func (a *atlas) cross(gap, next, weight int32) {
	to := &a.cells[next]
	d := uint64(a.radius) + uint64(weight)
	if d < uint64(to.distance()) {
		to.value = gap
		a.reach(uint32(d), visit{next, gap << 2})
	} else if to.value != gap && to.distance() <= a.radius {
		a.note(span{min(gap, to.value), max(gap, to.value)}, int64(d)+int64(to.distance()))
	}
}

func (a *atlas) note(s span, length int64) {
	if s.hi == s.lo+1 {
		a.around[s.lo] = min(a.around[s.lo], length)
	} else if old, ok := a.across[s]; !ok || length < old {
		a.across[s] = length
	}
}

package dual

import (
	"math"

	"example.com/traffic/internal/core/huge"
	"example.com/traffic/internal/core/tile"
)

// A flood is a search whose unit of work is a tile of faces.
//
// Its frontier holds two kinds of node. A tile waits at the least reduced distance
// that has entered it since its last visit, and may be visited many times; but once
// the radius has passed a label, that label is final. Stops of the ring come after
// the tiles. They are settled once each, in order, just as in the face search.
type flood struct {
	search // its values are the tiles' places in the pool, or 0 before they are opened
	tile.Field
	*tiling
	opened     []int32 // tiles
	origins    []int32 // changes, by the low bits of a label
	next, step int32   // the next free place in the pool, and the stride of places
	limit      uint32  // the radius up to which labels are sure to fit
	visits     int
	outside    tile.Tile
}

// start begins a search from root. Floods that run together share the pool, and
// each takes every step-th place from first.
func (f *flood) start(root int32, shift, limit uint32, first, step int32) {
	g, c := f.solver.grid, f.solver.changes[root]
	if f.values == nil {
		f.allocate(int(f.tiles+g.rays()), 0)
		f.opened = huge.Scratch[int32](int(f.tiles))[:0]
	}
	bias := f.solver.extent.up
	if c.sign < 0 {
		bias = f.solver.extent.down
	}
	f.begin(c.sign)
	f.Field = tile.Field{
		East: g.east, South: g.south, Potentials: f.solver.values, Width: int(g.width),
		Shift: shift, Sign: c.sign, Bias: int32(bias),
	}
	f.next, f.step, f.limit, f.visits, f.origins = first, step, limit, 0, f.origins[:0]
	f.seed(root)
}

// run goes on until budget tiles have been visited. It reports false if the search
// ended first: at a partner, or at its limit.
func (f *flood) run(budget int) bool {
	for f.end == none {
		if len(f.waiting) == 0 && !f.advance() {
			f.radius = f.limit
			return false
		}
		if f.visits >= budget {
			return true
		}
		switch at := f.take(); {
		case at.face >= f.tiles:
			f.scanStop(at.face-f.tiles, uint32(at.origin()))
		case f.distance(at.face) == f.radius: // else it waited twice
			f.visit(at.face)
		}
	}
	return false
}

// visit relaxes a tile, and wakes the tiles and stops that gain by it.
func (f *flood) visit(t int32) {
	f.visits++
	f.setDistance(t, unreached)
	row, col := f.split(t)
	at := f.corner(row, col)
	neighbours := [4]int32{tile.East: t + 1, tile.South: t + f.across, tile.West: t - 1, tile.North: t - f.across}
	inside := [4]bool{tile.East: col < f.across-1, tile.South: row < f.down-1, tile.West: col > 0, tile.North: row > 0}
	var around [4]*tile.Tile
	for side, next := range neighbours {
		if around[side] = &f.outside; inside[side] {
			around[side] = f.labels(next)
		}
	}
	var gains [4]uint32
	here := &f.pool[f.values[t]]
	f.Relax(here, at, &around, &gains)
	for side, gain := range gains {
		if gain != tile.None {
			f.wake(neighbours[side], gain>>f.Shift, 0)
		}
	}
	if inside != [4]bool{true, true, true, true} {
		f.leave(here, at, int(row), int(col))
	}
}

// leave offers the labels of a tile on the border to the stops in it.
func (f *flood) leave(here *tile.Tile, at, row, col int) {
	g := f.solver.grid
	lastRow, lastCol := g.Rows-row*tile.Size, g.Cols-col*tile.Size
	offer := func(r, c int) {
		if r > min(lastRow, tile.Size-1) || c > min(lastCol, tile.Size-1) {
			return
		}
		face := at + r*f.Width + c
		if stop := f.solver.stopAt[gapOf(g.east[face], g.south[face])] - 1; stop >= 0 {
			label := here.Rows[r][c]
			f.wake(f.tiles+stop, (label-f.Zero(face))>>f.Shift, label&(1<<f.Shift-1))
		}
	}
	for i := range tile.Size {
		if row == 0 {
			offer(0, i)
		}
		if col == 0 {
			offer(i, 0)
		}
		offer(lastRow, i)
		offer(i, lastCol)
	}
}

func (f *flood) wake(node int32, distance, origin uint32) {
	if distance < min(f.distance(node), f.limit) {
		f.reach(distance, visit{node, int32(origin) << 2})
	}
}

// labels returns a tile's labels, which it opens on first use.
func (f *flood) labels(t int32) *tile.Tile {
	if f.values[t] == 0 {
		f.open(t)
	}
	return &f.pool[f.values[t]]
}

func (f *flood) open(t int32) {
	f.values[t], f.opened = f.next, append(f.opened, t)
	f.Open(&f.pool[f.next], f.corner(f.split(t)))
	f.next += f.step
}

// scanStop follows the ring both ways from a stop at the radius.
func (f *flood) scanStop(i int32, origin uint32) {
	s := f.solver
	here := s.stops[i]
	if here.change != none {
		if f.step == 1 { // the floods of a duel have no use for paths, and must not write what they share
			s.changes[here.change].via = f.origins[origin]
		}
		if freed := f.meet(s.changes[here.change], here.change); freed != none {
			f.seed(freed)
		}
	}
	before, after := s.beside(i)
	plain := int64(f.radius) - int64(f.Sign*f.Potentials[here.face])
	step := func(to, link int32) {
		distance := plain + int64(link) + int64(f.Sign*f.Potentials[s.stops[to].face])
		f.enter(to, uint32(min(distance, math.MaxInt32)), origin)
	}
	step(after, here.link)
	step(before, s.stops[before].link)
}

// seed starts paths from a change. Later origins get greater numbers, so that a
// tie never counts as a gain.
func (f *flood) seed(change int32) {
	f.origins = append(f.origins, change)
	f.enter(f.solver.changes[change].stop, f.radius, uint32(len(f.origins)-1)&(1<<f.Shift-1))
}

// enter records a path to a stop, and gives its label to its tile.
func (f *flood) enter(stop int32, distance, origin uint32) {
	if distance >= min(f.distance(f.tiles+stop), f.reachable) {
		return
	}
	at := f.solver.stops[stop]
	r, c := f.solver.grid.Gap(int(at.gap))
	t := int32(r/tile.Size)*f.across + int32(c/tile.Size)
	label := &f.labels(t).Rows[r%tile.Size][c%tile.Size]
	*label = min(*label, f.Zero(int(at.face))+distance<<f.Shift+origin)
	f.wake(t, distance, 0)
	f.wake(f.tiles+stop, distance, origin)
}

// finish moves the potentials within a radius, which the search must have reached,
// and forgets the search.
func (f *flood) finish(radius uint32) {
	for _, t := range f.opened {
		if radius > 0 {
			f.Settle(&f.pool[f.values[t]], f.corner(f.split(t)), radius)
			f.mark(t)
		}
		f.values[t] = 0
	}
	clear(f.nearness[f.tiles:][:len(f.solver.stops)])
	f.opened = f.opened[:0]
	f.forget()
	f.solver.extent.widen(f.sign, radius)
	f.solver.covered += facesToAVisit * int64(f.visits)
}

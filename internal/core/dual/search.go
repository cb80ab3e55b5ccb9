package dual

import (
	"context"
	"math/bits"
)

// stride is how many faces a search scans between looks at its context.
const stride = 1 << 16

// A search is Dijkstra's algorithm on reduced costs, from one unpaired change, its
// root. Searches from demands mirror those from supplies, with the sign flipped.
type search struct {
	sign   int32    // the root's
	end    int32    // the unpaired change of the other sign that was reached, or none
	rising []uint32 // the distances of the unpaired changes of the root's sign
	frontier
}

func (s *search) begin(sign int32) { s.sign, s.end, s.rising = sign, none, s.rising[:0] }

// meet deals with change i, which a path has reached at the radius. If
// taking it would free its mate, meet returns that mate, from which the search goes on.
func (s *search) meet(c change, i int32) (freed int32) {
	switch {
	case c.sign != s.sign && c.mate != none:
		return c.mate
	case c.sign != s.sign:
		s.end = i
	case c.mate == none:
		s.rising = append(s.rising, s.radius)
	}
	return none
}

// gain returns how much a moat out to the radius adds to the lower bound on the cost.
func (s *search) gain() (gain int64) {
	for _, distance := range s.rising {
		gain += int64(s.radius - distance)
	}
	return gain
}

// grow widens the moat round an unpaired change until it meets a partner or
// holds budget faces. It returns how much the lower bound on the cost rose.
func (s *Solver) grow(ctx context.Context, root int32, budget int) (gain int64) {
	from := s.changes[root]
	s.begin(from.sign)
	s.scanned = s.scanned[:0]
	s.reach(0, visit{s.stops[from.stop].face, root << 2})
	for more := true; more && len(s.scanned) < budget && ctx.Err() == nil; {
		more = s.scan(min(budget, len(s.scanned)+stride))
	}
	s.rematch(s.end)
	s.covered += int64(len(s.scanned))
	gain = s.gain()
	s.movePotentials()
	s.forget()
	return gain
}

// scan goes on until limit faces are scanned. It reports false if the search
// ended first: at a partner, or at the greatest distance that 32 bits hold.
func (s *Solver) scan(limit int) bool {
	for len(s.scanned) < limit {
		if len(s.waiting) == 0 && !s.advance() {
			return false
		}
		at := s.take()
		s.scanned = push(s.scanned, at.face)

		g, near, f, width := s.grid, s.nearness, int(at.face), int(s.grid.width)
		eastSides, southSides, potentials := g.east[:len(near)], g.south[:len(near)], s.values[:len(near)]
		if gap := gapOf(eastSides[f], southSides[f]); gap >= 0 {
			if s.scanGap(at, gap); s.end != none {
				return false
			}
			continue
		}
		// Which neighbours get nearer is a coin toss, so test all four without branches.
		from := s.leaving(at.face)
		var distances [4]uint32
		nearer := from.try(eastSides[f], near[f+1], potentials[f+1], &distances[east])<<east |
			from.try(southSides[f], near[f+width], potentials[f+width], &distances[south])<<south |
			from.try(eastSides[f-1], near[f-1], potentials[f-1], &distances[west])<<west |
			from.try(southSides[f-width], near[f-width], potentials[f-width], &distances[north])<<north
		// Stack them from left to right, so that the right turn is tried first. On a
		// plateau of free steps that follows the shore, where every partner lives.
		back := (at.trail + 2) & 3
		for turns := nearer * 0x11 >> back & 15; turns != 0; turns &= turns - 1 {
			heading := (back + int32(bits.TrailingZeros32(turns))) & 3
			s.reach(distances[heading], visit{at.face + s.grid.steps[heading], at.trail&^3 | heading})
		}
	}
	return true
}

// A departure is what all the steps from one face have in common.
type departure struct {
	distance        uint32
	sign, potential int32 // the potential is times the sign
}

func (s *search) leaving(face int32) departure {
	return departure{s.radius, s.sign, s.sign * s.values[face]}
}

// try sets the distance by way of an edge, and returns 1 if that is shorter.
// Potentials may wrap round: neighbours differ by at most a weight, so the reduced
// cost is still exact in 32 bits.
func (from departure) try(weight, nearness, potential int32, distance *uint32) uint32 {
	d := uint64(from.distance) + uint64(uint32(weight-from.potential+from.sign*potential))
	*distance = uint32(d)
	return uint32((d - uint64(uint32(^nearness))) >> 63)
}

// scanGap scans a ring face.
func (s *Solver) scanGap(at visit, gap int32) {
	i := s.stopAt[gap] - 1
	if i < 0 {
		return
	}
	here := s.stops[i]
	if here.change != none {
		s.changes[here.change].via = at.origin()
		if freed := s.meet(s.changes[here.change], here.change); freed != none {
			if face := s.stops[s.changes[freed].stop].face; s.radius < s.distance(face) {
				s.reach(s.radius, visit{face, freed << 2})
			}
		}
	}
	from := s.leaving(at.face)
	step := func(weight int32, to visit) {
		var distance uint32
		if from.try(weight, s.nearness[to.face], s.values[to.face], &distance) == 1 {
			s.reach(distance, to)
		}
	}
	if heading, weight, ok := s.grid.inward(gap); ok {
		step(weight, visit{at.face + s.grid.steps[heading], at.trail&^3 | heading})
	}
	before, after := s.beside(i)
	step(here.link, visit{s.stops[after].face, at.trail})
	step(s.stops[before].link, visit{s.stops[before].face, at.trail})
}

// movePotentials makes the shortest paths to the scanned faces free, and marks
// those faces unreached.
func (s *Solver) movePotentials() {
	moved, radius, sign := s.moved, s.radius, s.sign
	for _, face := range s.scanned {
		gain := int32(radius - s.distance(face))
		if s.values[face] == 0 && gain != 0 {
			moved = push(moved, face)
		}
		s.nearness[face] = 0
		s.values[face] += sign * gain
	}
	s.moved = moved
	s.extent.widen(sign, radius)
}

package dual

import "context"

// stride is how many faces a search scans between looks at its context.
const stride = 1 << 16

// A search is Dijkstra's algorithm on reduced costs, from one unpaired change.
// Searches from demands mirror those from supplies, with the sign flipped.
type search struct {
	sign    int32   // the root's
	radius  uint32  // the distance of the faces being scanned
	waiting []visit // the faces at radius that are not yet scanned
	scanned []int32
	end     int32    // the unpaired change of the other sign that was reached, or none
	rising  []uint32 // the distances of the unpaired changes of its own sign, root first
	queue   queue
}

// grow widens the moat round an unpaired change until it meets a partner or
// holds budget faces. It returns how much the lower bound on the cost rose.
func (s *Solver) grow(ctx context.Context, root int32, budget int) (gain int64) {
	from := s.changes[root]
	s.sign, s.radius, s.end = from.sign, 0, none
	s.scanned, s.rising = s.scanned[:0], s.rising[:0]
	s.reach(0, visit{from.face, root << 2})
	for s.scan(min(budget, len(s.scanned)+stride)) && len(s.scanned) < budget && ctx.Err() == nil {
	}
	if s.end != none {
		s.rematch(s.end)
	}
	s.movePotentials()
	for _, distance := range s.rising {
		gain += int64(s.radius - distance)
	}
	return gain
}

// scan goes on until limit faces are scanned. It reports false if the search
// ended first: at a partner, or at the greatest distance that 32 bits hold.
func (s *Solver) scan(limit int) bool {
	g, cells := s.grid, s.cells
	for len(s.scanned) < limit {
		for len(s.waiting) == 0 {
			if s.radius, s.waiting = s.queue.pop(cells, s.waiting); s.radius == unreached {
				return false
			}
		}
		at := s.waiting[len(s.waiting)-1]
		s.waiting = s.waiting[:len(s.waiting)-1]
		s.scanned = append(s.scanned, at.face)
		if gap := g.gapAt(at.face); gap >= 0 {
			if s.scanGap(at, gap); s.end != none {
				return false
			}
			continue
		}
		potential := cells[at.face].value
		// The left turn is stacked last and so tried first. On a plateau of free
		// steps that follows the shore, where every partner lives.
		for turn := int32(1); turn >= -1; turn-- {
			heading := (at.trail + turn) & 3
			next, weight := g.cross(at.face, heading)
			if d := s.through(potential, weight, &cells[next]); d < uint64(cells[next].distance()) {
				s.reach(uint32(d), visit{next, at.turn(heading)})
			}
		}
	}
	return true
}

// scanGap scans a ring face.
func (s *Solver) scanGap(at visit, gap int32) {
	i := int(s.stopAt[gap]) - 1
	if i < 0 {
		return
	}
	here := s.stops[i]
	if here.change != none {
		s.meet(here.change, at.origin())
	}
	before, after := len(s.stops)-1, 0
	if i > 0 {
		before = i - 1
	}
	if i+1 < len(s.stops) {
		after = i + 1
	}
	if heading, ok := s.grid.inward(gap); ok {
		next, weight := s.grid.cross(at.face, heading)
		s.step(visit{at.face, at.turn(heading)}, next, weight)
	}
	s.step(at, s.stops[before].face, s.stops[before].link)
	s.step(at, s.stops[after].face, here.link)
}

// meet deals with a change that a path from origin has reached.
func (s *Solver) meet(i, origin int32) {
	c := &s.changes[i]
	c.via = origin
	switch {
	case c.sign == s.sign:
		if c.mate == none {
			s.rising = append(s.rising, s.radius)
		}
	case c.mate == none:
		s.end = i
	default: // Taking it frees its mate, which searches on from where it is.
		if mate := s.changes[c.mate].face; s.radius < s.cells[mate].distance() {
			s.reach(s.radius, visit{mate, c.mate << 2})
		}
	}
}

// step tries the path that crosses an edge from a settled face to the next.
func (s *Solver) step(at visit, next, weight int32) {
	to := &s.cells[next]
	if d := s.through(s.cells[at.face].value, weight, to); d < uint64(to.distance()) {
		s.reach(uint32(d), visit{next, at.trail})
	}
}

// through returns the distance to a cell by an edge from a face at radius.
// Potentials may wrap round: neighbours differ by at most a weight, so their
// difference is still exact in 32 bits.
func (s *search) through(potential, weight int32, to *cell) uint64 {
	return uint64(s.radius) + uint64(uint32(weight-s.sign*(potential-to.value)))
}

// reach records a shorter path to a face. A free step skips the queue, which
// makes crossing an old moat a plain depth-first walk.
func (s *Solver) reach(distance uint32, v visit) {
	s.cells[v.face].setDistance(distance)
	if distance == s.radius {
		s.waiting = append(s.waiting, v)
	} else {
		s.queue.push(distance, v)
	}
}

// movePotentials makes the search's shortest paths free, and forgets the search.
func (s *Solver) movePotentials() {
	for _, face := range s.scanned {
		c := &s.cells[face]
		if gain := s.radius - c.distance(); gain != 0 {
			if c.value == 0 {
				s.moved = append(s.moved, face)
			}
			c.value += s.sign * int32(gain)
		}
		c.setDistance(unreached)
	}
	for _, v := range s.waiting {
		s.cells[v.face].setDistance(unreached)
	}
	s.waiting = s.waiting[:0]
	s.queue.drain(s.cells)
}

package dual

import (
	"math"
	"math/bits"
)

// unreached is the distance of a face that no path has reached.
const unreached = math.MaxUint32

// A visit is the end of a path: its face, where it began, and its last step.
type visit struct {
	face  int32
	trail int32 // origin<<2 | heading
}

func (v visit) origin() int32 { return v.trail >> 2 }

// turn returns v's trail with a new heading.
func (v visit) turn(heading int32) int32 { return v.trail&^3 | heading }

// A queue is a radix heap in base 256: a priority queue whose keys never fall
// below the last one taken. An entry waits in the bucket named by the highest
// byte in which its key differs from that one, and moves at most three times.
// Buckets are linked lists in one array, so a cold queue allocates little.
type queue struct {
	last    uint32
	summary uint32      // bit i is set if used[i] != 0
	used    [16]uint64  // bit b is set if bucket b has entries
	heads   [1024]int32 // each bucket's first entry, or 0
	free    int32       // the list of spare entries
	entries []entry     // entries[0] stands for the end of a list
}

// newQueue has room for a usual frontier, which is about as long as the ring.
func newQueue(g *Grid) queue {
	return queue{entries: make([]entry, 1, min(8*int(g.rays()), int(g.faces)))}
}

type entry struct {
	visit
	key  uint32
	next int32
}

func (q *queue) push(key uint32, v visit) {
	i := q.free
	if i == 0 {
		i = int32(len(q.entries))
		q.entries = append(q.entries, entry{})
	}
	e := &q.entries[i]
	q.free = e.next
	e.visit, e.key = v, key
	q.link(i, e)
}

func (q *queue) link(i int32, e *entry) {
	shift := uint(bits.Len32((e.key^q.last)|1)-1) & 24
	b := (shift<<5 | uint(uint8(e.key>>shift))) & 1023
	e.next, q.heads[b] = q.heads[b], i
	q.used[b>>6] |= 1 << (b & 63)
	q.summary |= 1 << (b >> 6)
}

// detach empties the lowest bucket in use, and returns it and its list.
func (q *queue) detach() (bucket uint, list int32) {
	word := uint(bits.TrailingZeros32(q.summary)) & 15
	bucket = (word<<6 | uint(bits.TrailingZeros64(q.used[word]))) & 1023
	q.used[word] &= q.used[word] - 1
	if q.used[word] == 0 {
		q.summary &^= 1 << word
	}
	list, q.heads[bucket] = q.heads[bucket], 0
	return bucket, list
}

// pop takes all entries with the least key and appends to visits those that no
// shorter path has overtaken. An empty queue gives the key unreached.
func (q *queue) pop(cells []cell, visits []visit) (uint32, []visit) {
	for q.summary != 0 {
		bucket, i := q.detach()
		if first := &q.entries[i]; bucket < 256 || first.next == 0 {
			q.last = first.key
			for i != 0 {
				e := &q.entries[i]
				if cells[e.face].distance() == e.key {
					visits = append(visits, e.visit)
				}
				i, e.next, q.free = e.next, q.free, i
			}
			return q.last, visits
		}
		// The keys agree in this byte and above: sort them by the bytes below.
		shift := bucket >> 8 << 3 & 24
		q.last = q.entries[i].key >> shift << shift
		for i != 0 {
			e := &q.entries[i]
			next := e.next
			q.link(i, e)
			i = next
		}
	}
	return unreached, visits
}

// drain empties the queue and marks the faces in it unreached.
func (q *queue) drain(cells []cell) {
	for q.summary != 0 {
		q.detach()
	}
	for _, e := range q.entries[1:] { // in array order, which caches prefer to list order
		cells[e.face].setDistance(unreached)
	}
	q.last, q.free, q.entries = 0, 0, q.entries[:1]
}

// A cell is what a search knows about a face.
type cell struct {
	nearness uint32 // ^distance, so that fresh memory reads as unreached
	value    int32  // a Solver's potential, or the atlas's nearest gap
}

func (c *cell) distance() uint32 { return ^c.nearness }

func (c *cell) setDistance(d uint32) { c.nearness = ^d }

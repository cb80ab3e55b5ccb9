package dual

import (
	"math"
	"math/bits"

	"example.com/traffic/internal/core/huge"
)

// unreached is the distance of a face that no path has reached.
const unreached = math.MaxUint32

// A visit is the end of a path: its face, where it began, and its last step.
type visit struct {
	face  int32
	trail int32 // origin<<2 | heading
}

func (v visit) origin() int32 { return v.trail >> 2 }

// A frontier is the state of Dijkstra's algorithm: the distances so far, and the
// faces that are reached but not scanned.
//
// Its priority queue is a radix heap in base 1024. An entry waits in the bucket
// named by the highest digit in which its distance differs from the radius, and
// moves at most three times. Buckets are linked lists in one array, so a new
// frontier allocates little.
type frontier struct {
	nearness []int32 // ^distance, so that fresh memory reads as unreached
	values   []int32 // its user's note on each face
	radius   uint32  // every nearer face has been scanned
	waiting  []visit // a stack of the faces at radius

	entries []entry              // entries[0] stands for the end of a list
	free    int32                // the list of spare entries
	summary uint64               // bit i is set if used[i] != 0
	used    [buckets / 64]uint64 // bit b is set if bucket b has entries
	heads   *[buckets]int32      // each bucket's first entry
}

const (
	digitBits = 10
	base      = 1 << digitBits
	buckets   = 4 * base
)

type entry struct {
	visit
	distance uint32
	next     int32
}

// allocate makes room for so many faces, and for values to be read a little past them.
func (f *frontier) allocate(faces, padding int) {
	both := huge.Scratch[int32](2*faces + padding)
	f.nearness, f.values = both[:faces], both[faces:]
	f.entries, f.waiting = append(newList[entry](faces), entry{}), newList[visit](faces)
	f.heads = (*[buckets]int32)(huge.Scratch[int32](buckets))
}

func (f *frontier) distance(face int32) uint32 { return uint32(^f.nearness[face]) }

func (f *frontier) setDistance(face int32, d uint32) { f.nearness[face] = ^int32(d) }

// reach records a shorter path to a face. A free step skips the heap, which makes
// crossing a plateau a plain depth-first walk.
func (f *frontier) reach(distance uint32, v visit) {
	f.setDistance(v.face, distance)
	if distance == f.radius {
		f.waiting = push(f.waiting, v)
		return
	}
	i := f.free
	if i == 0 {
		i = int32(len(f.entries))
		f.entries = push(f.entries, entry{})
	}
	e := &f.entries[i]
	f.free = e.next
	e.visit, e.distance = v, distance
	f.link(i, e)
}

func (f *frontier) link(i int32, e *entry) {
	digit := uint(bits.Len32((e.distance^f.radius)|1)-1) * 26 >> 8 // divides by digitBits
	b := (digit*base + uint(e.distance>>(digit*digitBits%32))%base) % buckets
	e.next, f.heads[b] = f.heads[b], i
	f.used[b/64] |= 1 << (b % 64)
	f.summary |= 1 << (b / 64)
}

// detach empties the lowest bucket in use, and returns it and its list.
func (f *frontier) detach() (bucket uint, list int32) {
	word := uint(bits.TrailingZeros64(f.summary)) % 64
	bucket = (word*64 + uint(bits.TrailingZeros64(f.used[word]))) % buckets
	if f.used[word] &= f.used[word] - 1; f.used[word] == 0 {
		f.summary &= f.summary - 1
	}
	list, f.heads[bucket] = f.heads[bucket], 0
	return bucket, list
}

// advance widens the radius until a face is waiting. If none is left, it makes
// the radius unreached and reports false.
func (f *frontier) advance() bool {
	for len(f.waiting) == 0 {
		if f.summary == 0 {
			f.radius = unreached
			return false
		}
		bucket, i := f.detach()
		// The distances agree from the bucket's digit up. Its start is the new
		// radius, unless it has one entry, which is then the nearest of all.
		first := &f.entries[i]
		if f.radius = first.distance; bucket >= base && first.next != 0 {
			f.radius &^= 1<<(bucket/base*digitBits%32) - 1
		}
		for i != 0 {
			e := &f.entries[i]
			next := e.next
			if e.distance != f.radius {
				f.link(i, e)
			} else {
				if f.distance(e.face) == e.distance { // else a shorter path overtook it
					f.waiting = push(f.waiting, e.visit)
				}
				e.next, f.free = f.free, i
			}
			i = next
		}
	}
	return true
}

// take removes a waiting face.
func (f *frontier) take() visit {
	last := len(f.waiting) - 1
	v := f.waiting[last]
	f.waiting = f.waiting[:last]
	return v
}

// forget empties the frontier and marks its faces unreached.
func (f *frontier) forget() {
	for f.summary != 0 {
		f.detach()
	}
	for _, e := range f.entries[1:] { // in array order, which caches prefer to list order
		f.setDistance(e.face, unreached)
	}
	for _, v := range f.waiting {
		f.setDistance(v.face, unreached)
	}
	f.radius, f.free, f.entries, f.waiting = 0, 0, f.entries[:1], f.waiting[:0]
}

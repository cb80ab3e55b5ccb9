package dual

import (
	"math/rand"
	"testing"
)

func TestFrontierYieldsFacesByDistance(t *testing.T) {
	r := rand.New(rand.NewSource(1))
	var f frontier
	f.allocate(961, 0)
	for bits := 0; bits < 32; bits++ {
		open := map[int32]uint32{}
		for step := 0; step < 1500; step++ {
			face, d := r.Int31n(int32(len(f.nearness))), uint64(f.radius)+uint64(r.Uint32()>>bits)
			if d < uint64(f.distance(face)) {
				f.reach(uint32(d), visit{face: face})
				open[face] = uint32(d)
			}
			if step%3 != 0 || len(open) == 0 {
				continue
			}
			least := uint32(unreached)
			for _, d := range open {
				least = min(least, d)
			}
			if !f.advance() {
				t.Fatalf("empty with %d faces open", len(open))
			}
			got := f.take().face
			if d, ok := open[got]; !ok || d != least || f.radius != least {
				t.Fatalf("took distance %d at radius %d; want %d", d, f.radius, least)
			}
			delete(open, got)
		}
		f.forget()
		for face := range open {
			if f.distance(face) != unreached {
				t.Fatalf("face %d was not forgotten", face)
			}
		}
		clear(f.nearness)
	}
}

package tile

import (
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/traffic/internal/core/cpu"
)

// The searches built on the kernel are tested against a max flow in package traffic.

func TestVectorKernelMatchesItsTwin(t *testing.T) {
	if !cpu.AVX2 {
		t.Skip("this build has only the plain kernel")
	}
	r := rand.New(rand.NewPCG(1, 1))
	for range 3000 {
		f := Field{Width: 1 + r.IntN(20), Shift: r.Uint32N(12), Sign: 2*r.Int32N(2) - 1}
		f.Bias = r.Int32N(int32(Far(f.Shift) / 2))
		heaviest := 1 + r.Int32()>>(1+r.IntN(30))
		side := func() int32 { return r.Int32N(heaviest) | -(r.Int32N(12) / 11) }
		for range (Size + 2) * (f.Width + Size) {
			f.East, f.South = append(f.East, side()), append(f.South, side())
			f.Potentials = append(f.Potentials, f.Sign*r.Int32N(f.Bias+1))
		}
		at := r.IntN(f.Width)

		var plain, vector [5]Tile // four neighbours, then the tile itself
		for i := range plain {
			f.open(&plain[i], at+i)
			if openVector(&f, &vector[i], at+i); vector[i] != plain[i] {
				t.Fatalf("Open gave\n%v; want\n%v", vector[i], plain[i])
			}
			for range r.IntN(6) {
				line := []*Vector{&plain[i].Rows[r.IntN(Size)], &plain[i].left, &plain[i].right}[r.IntN(3)]
				line[r.IntN(Size)] = uint32(f.Bias)<<f.Shift + r.Uint32N(Far(f.Shift)<<f.Shift/2)>>r.IntN(31)
			}
		}
		vector, at = plain, at+4
		around := func(s *[5]Tile) *[4]*Tile { return &[4]*Tile{&s[0], &s[1], &s[2], &s[3]} }
		var want, got [4]uint32
		f.relax(&plain[4], at, around(&plain), &want)
		if relaxVector(&f, &vector[4], at, around(&vector), &got); vector != plain || got != want {
			t.Fatalf("Relax gave\n%v %v; want\n%v %v", vector, got, plain, want)
		}
		if got, want := meetVector(&plain[0], &plain[4]), meet(&plain[0], &plain[4]); got != want {
			t.Fatalf("Meet = %d; want %d", got, want)
		}
		if f.Width < Size { // rows would overlap, where a search has walls
			continue
		}
		twin, radius := f, r.Uint32N(Far(f.Shift)/2)
		twin.Potentials = slices.Clone(f.Potentials)
		twin.settle(&plain[4], at, radius)
		if settleVector(&f, &plain[4], at, radius); !slices.Equal(f.Potentials, twin.Potentials) {
			t.Fatalf("Settle gave\n%v; want\n%v", f.Potentials, twin.Potentials)
		}
	}
}

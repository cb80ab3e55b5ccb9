package tile

import "example.com/traffic/internal/core/cpu"

// Open makes every face of a tile unreached.
func (f *Field) Open(t *Tile, at int) {
	if cpu.AVX2 {
		openVector(f, t, at)
	} else {
		f.open(t, at)
	}
}

// Relax lowers a tile's labels until no step within it helps, then offers its sides
// to the tiles around it. For each of those, it sets gains to the least label that
// fell, less its Zero, or to None.
func (f *Field) Relax(t *Tile, at int, around *[4]*Tile, gains *[4]uint32) {
	if cpu.AVX2 {
		relaxVector(f, t, at, around, gains)
	} else {
		f.relax(t, at, around, gains)
	}
}

// Settle moves the potential of each face at a reduced distance d < radius by
// Sign*(radius-d).
func (f *Field) Settle(t *Tile, at int, radius uint32) {
	if cpu.AVX2 {
		settleVector(f, t, at, radius)
	} else {
		f.settle(t, at, radius)
	}
}

// Meet returns the least sum of a face's labels in two searches of one block.
func Meet(a, b *Tile) uint32 {
	if cpu.AVX2 {
		return meetVector(a, b)
	}
	return meet(a, b)
}

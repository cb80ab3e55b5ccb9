// Package tile relaxes shortest paths in blocks of 8 x 8 faces, a vector to a row.
// It is the inner loop of the tile search, which package dual directs.
//
// A face's label is its plain distance from the search's root, and the low bits
// name where the path began, so that min carries the origin along for nothing.
// Plain distances let the sweeps read weights alone. A face's reduced distance,
// by which the search is ordered, is its label less its [Field.Zero].
//
// This file is the kernel in plain Go. tile_amd64.s is its twin in AVX2.
package tile

import "math"

// Size is the number of faces along a tile's side.
const Size = 8

// A Vector is a row or a column of a tile.
type Vector [Size]uint32

// The sides of a tile, clockwise.
const (
	East = iota
	South
	West
	North
)

// None is the result of a minimum over nothing.
const None = math.MaxUint32

// A Tile is one search's labels on one block. The zero Tile accepts no offer, so it
// can stand for what lies outside the grid.
type Tile struct {
	Rows [Size]Vector
	// Copies of the outer columns take offers from the sides without a transpose.
	// They may differ from Rows until the next Relax.
	left, right Vector
	zero        [4]Vector // Field.Zero along each side
	east, south Vector    // the weights of the steps out of those sides
}

// A Field is the grid as one turn of a search sees it. A tile is placed by its top
// left face. Past the grid's right or bottom edge it reads other faces or padding,
// which walls keep unreached.
type Field struct {
	East, South []int32 // the weights of those sides of each face; negative for a wall
	Potentials  []int32
	Width       int    // faces in a row
	Shift       uint32 // bits of origin in a label
	Sign        int32  // the root's: +1 or -1
	Bias        int32  // at least every Sign*potential
}

// Far is the distance that stands for unreached, and for any heavier weight, beside an
// origin of shift bits. It is half the range, so a label plus a weight cannot overflow.
func Far(shift uint32) uint32 { return math.MaxInt32 >> shift }

// Zero returns the label that a face would have at reduced distance 0.
func (f *Field) Zero(face int) uint32 { return uint32(f.Bias-f.Sign*f.Potentials[face]) << f.Shift }

func (f *Field) weight(side int32) uint32 { return min(uint32(side), Far(f.Shift)) << f.Shift }

func (f *Field) open(t *Tile, at int) {
	far, last := Far(f.Shift)<<f.Shift, (Size-1)*f.Width
	for i := range Size {
		t.left[i], t.right[i] = far, far
		row := at + i*f.Width
		t.zero[West][i], t.zero[East][i] = f.Zero(row), f.Zero(row+Size-1)
		t.zero[North][i], t.zero[South][i] = f.Zero(at+i), f.Zero(at+last+i)
		t.east[i], t.south[i] = f.weight(f.East[row+Size-1]), f.weight(f.South[at+last+i])
	}
	for i := range t.Rows {
		t.Rows[i] = t.left
	}
}

func (f *Field) relax(t *Tile, at int, around *[4]*Tile, gains *[4]uint32) {
	for r := range Size {
		t.Rows[r][0], t.Rows[r][Size-1] = min(t.Rows[r][0], t.left[r]), min(t.Rows[r][Size-1], t.right[r])
	}
	for fell := true; fell; {
		before := t.Rows
		join := func(a, b *uint32, side int32) { *a, *b = min(*a, *b+f.weight(side)), min(*b, *a+f.weight(side)) }
		for i := range Size {
			for j := range Size - 1 {
				join(&t.Rows[i][j], &t.Rows[i][j+1], f.East[at+i*f.Width+j])
				join(&t.Rows[j][i], &t.Rows[j+1][i], f.South[at+j*f.Width+i])
			}
		}
		fell = t.Rows != before
	}
	for r := range Size {
		t.left[r], t.right[r] = t.Rows[r][0], t.Rows[r][Size-1]
	}
	e, s, w, n := around[East], around[South], around[West], around[North]
	gains[East] = offer(&t.right, &t.east, &e.left, &e.zero[West])
	gains[South] = offer(&t.Rows[Size-1], &t.south, &s.Rows[0], &s.zero[North])
	gains[West] = offer(&t.left, &w.east, &w.right, &w.zero[East])
	gains[North] = offer(&t.Rows[0], &n.south, &n.Rows[Size-1], &n.zero[South])
}

func offer(from, weights, to, zero *Vector) uint32 {
	least := uint32(None)
	for i := range Size {
		if label := from[i] + weights[i]; label < to[i] {
			to[i], least = label, min(least, label-zero[i])
		}
	}
	return least
}

func (f *Field) settle(t *Tile, at int, radius uint32) {
	for r := range Size {
		for c, label := range t.Rows[r] {
			face := at + r*f.Width + c
			f.Potentials[face] += f.Sign * int32(radius-min(radius, (label-f.Zero(face))>>f.Shift))
		}
	}
}

func meet(a, b *Tile) uint32 {
	least := uint32(None)
	for i := range Size {
		least = min(least, a.left[i]+b.left[i], a.right[i]+b.right[i])
		for r := range Size {
			least = min(least, a.Rows[r][i]+b.Rows[r][i])
		}
	}
	return least
}

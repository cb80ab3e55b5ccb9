package traffic

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"sync"

	"example.com/traffic/internal/core/dual"
)

// Limits on a grid.
const (
	MaxPoints = 1 << 26       // rows times columns
	MaxWeight = math.MaxInt32 // of an edge or a terminal
)

// A Grid is a rectangle of points whose neighbours are joined by weighted edges.
// Its weights never change, and it is safe for concurrent use.
type Grid struct {
	faces *dual.Grid

	mu   sync.Mutex
	idle []*scratch // at most as many as queries have run at once
}

// A Point is a place on a grid. The top left one is (0, 0).
type Point struct{ Row, Col int }

var errNoGrid = errors.New("the grid was not made by NewGrid or BuildGrid")

// NewGrid returns a grid with a copy of the given weights, which must not be
// negative. Both slices are in row-major order: down has rows-1 rows of cols
// weights, and right has rows rows of cols-1.
func NewGrid(rows, cols int, down, right []int32) (*Grid, error) {
	if err := checkSize(rows, cols); err != nil {
		return nil, err
	}
	if len(down) != (rows-1)*cols || len(right) != rows*(cols-1) {
		return nil, fmt.Errorf("a %dx%d grid needs %d down and %d right weights, not %d and %d",
			rows, cols, (rows-1)*cols, rows*(cols-1), len(down), len(right))
	}
	return BuildGrid(rows, cols, func(row []int32) error {
		if len(down) > 0 {
			down = down[copy(row, down):]
		} else {
			right = right[copy(row, right):]
		}
		return nil
	})
}

// BuildGrid is [NewGrid] for weights that arrive a row at a time. It calls fill
// to overwrite each row of down weights, then each row of right weights (there
// are none if cols is 1), and returns the first error from fill. The rows are the
// grid's own memory: fill must not keep them.
func BuildGrid(rows, cols int, fill func(row []int32) error) (*Grid, error) {
	if err := checkSize(rows, cols); err != nil {
		return nil, err
	}
	if fill == nil {
		return nil, errors.New("the fill function is nil")
	}
	faces := dual.NewGrid(rows, cols)
	block := func(name string, count int, weights func(int) []int32) error {
		for r := range count {
			row := weights(r)
			if len(row) == 0 {
				break
			}
			if err := fill(row); err != nil {
				return err
			}
			if c := firstNegative(row); c >= 0 {
				return fmt.Errorf("the edge %s from %s has the negative weight %d", name, pointName(r, c), row[c])
			}
		}
		return nil
	}
	if err := block("down", rows-1, faces.DownRow); err != nil {
		return nil, err
	}
	if err := block("right", rows, faces.RightRow); err != nil {
		return nil, err
	}
	return &Grid{faces: faces}, nil
}

// firstNegative tests eight signs at a time: one by one it takes as long as parsing.
func firstNegative(weights []int32) int {
	rest := weights
	for len(rest) >= 8 && rest[0]|rest[1]|rest[2]|rest[3]|rest[4]|rest[5]|rest[6]|rest[7] >= 0 {
		rest = rest[8:]
	}
	if i := slices.IndexFunc(rest, func(w int32) bool { return w < 0 }); i >= 0 {
		return len(weights) - len(rest) + i
	}
	return -1
}

func checkSize(rows, cols int) error {
	if rows < 1 || cols < 1 || rows > MaxPoints/cols {
		return fmt.Errorf("a grid has from 1 to %d points, not %dx%d", MaxPoints, rows, cols)
	}
	return nil
}

// Size returns the numbers of rows and columns of points.
func (g *Grid) Size() (rows, cols int) {
	if g == nil || g.faces == nil {
		return 0, 0
	}
	return g.faces.Rows, g.faces.Cols
}

// Down returns the weight of the edge from (row, col) to the point below it,
// or 0 if there is no such edge.
func (g *Grid) Down(row, col int) int32 {
	if rows, cols := g.Size(); row < 0 || row >= rows-1 || col < 0 || col >= cols {
		return 0
	}
	return g.faces.DownRow(row)[col]
}

// Right returns the weight of the edge from (row, col) to the point on its right,
// or 0 if there is no such edge.
func (g *Grid) Right(row, col int) int32 {
	if rows, cols := g.Size(); row < 0 || row >= rows || col < 0 || col >= cols-1 {
		return 0
	}
	return g.faces.RightRow(row)[col]
}

// Ray returns the edge that a terminal on the given ray has: from a point on the
// border to the place just outside it, such as (-1, 0) for ray 1. It reports
// false if the grid has no such ray.
func (g *Grid) Ray(ray int) (Edge, bool) {
	if rows, cols := g.Size(); ray < 1 || ray > 2*(rows+cols) {
		return Edge{}, false
	}
	// Walking clockwise from one gap to the next, the grid is on the right.
	r0, c0 := g.faces.Gap(ray - 1)
	r1, c1 := g.faces.Gap(ray)
	from := Point{min(r0, r1, g.faces.Rows-1), min(c0, c1, g.faces.Cols-1)}
	return Edge{From: from, To: Point{from.Row - (c1 - c0), from.Col + (r1 - r0)}}, true
}

package dual

import "example.com/traffic/internal/huge"

// A Grid is the dual of a grid of Rows x Cols points: (Rows+1) x (Cols+1) faces
// in row-major order. Face (r, c) lies above and to the left of point (r, c).
//
// The outermost faces are the ring. Going clockwise from the top left corner,
// gap p is the ring face between rays p and p+1.
//
// Once its weights are set, a Grid is safe for concurrent use.
type Grid struct {
	Rows, Cols int
	width      int32 // faces in a row
	faces      int
	weights    []int32 // the cost of crossing each face's east side, then its south side
	moves      [4]move // by heading
	atlas      atlas
}

// Headings, clockwise.
const (
	east int32 = iota
	south
	west
	north
)

// A move from face f leads to f+face and costs weights[2*f+weight].
type move struct{ face, weight int32 }

// gapAt returns a face's place on the ring, or a negative number for an inner
// face. A side that is a ray, or lies outside, holds ^gap in place of a weight.
func (g *Grid) gapAt(face int32) int32 { return ^min(g.weights[2*face], g.weights[2*face+1]) }

// NewGrid returns a grid whose weights are all 0.
func NewGrid(rows, cols int) *Grid {
	width := int32(cols + 1)
	g := &Grid{Rows: rows, Cols: cols, width: width, faces: (rows + 1) * (cols + 1)}
	g.weights = huge.Make[int32](2 * g.faces)
	g.moves = [4]move{east: {1, 0}, south: {width, 1}, west: {-1, -2}, north: {-width, 1 - 2*width}}
	g.atlas.turn = make(chan struct{}, 1)
	for gap := int32(0); gap < g.rays(); gap++ {
		r, c := g.Gap(int(gap))
		sides := g.weights[2*g.face(r, c):]
		if r == 0 || r == rows || c == cols {
			sides[east] = ^gap
		}
		if c == 0 || c == cols || r == rows {
			sides[south] = ^gap
		}
	}
	return g
}

// SetDown sets the weights of the edges from row r to row r+1.
// It reports whether none is negative; otherwise the grid is unusable.
func (g *Grid) SetDown(r int, weights []int32) bool {
	return scatter(g.weights[2*g.face(r+1, 0)+east:], weights)
}

// SetRight is SetDown for the edges along row r.
func (g *Grid) SetRight(r int, weights []int32) bool {
	return scatter(g.weights[2*g.face(r, 1)+south:], weights)
}

func scatter(sides, weights []int32) bool {
	var signs int32
	for c, w := range weights {
		sides[2*c] = w
		signs |= w
	}
	return signs >= 0
}

// Down returns the weight of the edge from point (r, c) to (r+1, c).
func (g *Grid) Down(r, c int) int32 { return g.weights[2*g.face(r+1, c)+east] }

// Right returns the weight of the edge from point (r, c) to (r, c+1).
func (g *Grid) Right(r, c int) int32 { return g.weights[2*g.face(r, c+1)+south] }

// Gap returns the row and column of the face between rays p and p+1, for p from
// 0 to the number of rays. All ray arithmetic follows from it.
func (g *Grid) Gap(p int) (r, c int) {
	n, m := g.Rows, g.Cols
	switch {
	case p <= m:
		return 0, p
	case p <= m+n:
		return p - m, m
	case p <= 2*m+n:
		return n, 2*m + n - p
	default:
		return 2*(m+n) - p, 0
	}
}

func (g *Grid) rays() int32 { return int32(2 * (g.Rows + g.Cols)) }

func (g *Grid) face(r, c int) int32 { return int32(r)*g.width + int32(c) }

func (g *Grid) gapFace(gap int32) int32 { return g.face(g.Gap(int(gap))) }

// cross returns the face one step from another, and the step's cost.
func (g *Grid) cross(face, heading int32) (next, weight int32) {
	m := g.moves[heading&3]
	return face + m.face, g.weights[2*face+m.weight]
}

// inward returns the heading from a gap across the one grid edge beside it.
// The four corner gaps have none.
func (g *Grid) inward(gap int32) (heading int32, ok bool) {
	r, c := g.Gap(int(gap))
	switch {
	case r == 0:
		return south, c > 0 && c < g.Cols
	case r == g.Rows:
		return north, c > 0 && c < g.Cols
	case c == 0:
		return east, true
	default:
		return west, true
	}
}

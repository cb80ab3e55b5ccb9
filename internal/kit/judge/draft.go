package judge

import (
	"slices"

	"example.com/traffic"
	"example.com/traffic/contest"
)

// A draft is a problem that can be edited.
type draft struct {
	rows, cols  int
	down, right []int32
	queries     [][]traffic.Terminal
}

func draftOf(p *contest.Problem) draft {
	d := draft{queries: p.Queries}
	d.rows, d.cols = p.Grid.Size()
	same := func(i int) int { return i }
	d.sample(p.Grid, same, same)
	return d
}

// sample fills the weights from a grid, given which of its rows and columns to take.
func (d *draft) sample(g *traffic.Grid, row, col func(int) int) {
	d.down, d.right = nil, nil
	for r := range d.rows {
		for c := range d.cols {
			if r+1 < d.rows {
				d.down = append(d.down, g.Down(row(r), col(c)))
			}
			if c+1 < d.cols {
				d.right = append(d.right, g.Right(row(r), col(c)))
			}
		}
	}
}

func (d draft) problem() *contest.Problem {
	grid, _ := traffic.NewGrid(d.rows, d.cols, d.down, d.right) // edits keep it valid
	return &contest.Problem{Grid: grid, Queries: d.queries}
}

func (d draft) clone() draft {
	d.down, d.right, d.queries = slices.Clone(d.down), slices.Clone(d.right), slices.Clone(d.queries)
	for q := range d.queries {
		d.queries[q] = slices.Clone(d.queries[q])
	}
	return d
}

func (d draft) terminals() (all []*traffic.Terminal) {
	for _, query := range d.queries {
		for i := range query {
			all = append(all, &query[i])
		}
	}
	return all
}

func (d draft) weights() (all []*int32) {
	for _, block := range [][]int32{d.down, d.right} {
		for i := range block {
			all = append(all, &block[i])
		}
	}
	for _, t := range d.terminals() {
		all = append(all, &t.Weight)
	}
	return all
}

func (d draft) dropQueries(from, to int) (draft, bool) {
	d.queries = slices.Delete(d.queries, from, to)
	return d, len(d.queries) > 0
}

func (d draft) dropTerminals(from, to int) (draft, bool) {
	for _, t := range d.terminals()[from:to] {
		t.Ray = 0
	}
	return d.tidy()
}

// tidy drops terminals on ray 0 or on a ray that is taken, and queries left empty.
func (d draft) tidy() (draft, bool) {
	for q := range d.queries {
		taken := map[int]bool{0: true}
		d.queries[q] = slices.DeleteFunc(d.queries[q], func(t traffic.Terminal) bool {
			drop := taken[t.Ray]
			taken[t.Ray] = true
			return drop
		})
	}
	d.queries = slices.DeleteFunc(d.queries, func(query []traffic.Terminal) bool { return len(query) == 0 })
	return d, len(d.queries) > 0
}

// A band is the rows or columns from one index up to another.
type band struct{ from, to int }

// old returns where an index was before the band was dropped.
func (b band) old(i int) int {
	if i >= b.from {
		return i + b.to - b.from
	}
	return i
}

// moved returns where an index goes: one in the band lands at its edge.
func (b band) moved(i, size int) int { return min(i, max(b.from, i-(b.to-b.from)), size-1) }

func (d draft) dropRows(from, to int) (draft, bool) { return d.drop(band{from, to}, band{}) }

func (d draft) dropCols(from, to int) (draft, bool) { return d.drop(band{}, band{from, to}) }

// drop removes rows and columns. Terminals keep their sides and follow their points.
func (d draft) drop(rows, cols band) (draft, bool) {
	before := d.problem().Grid
	d.rows, d.cols = d.rows-(rows.to-rows.from), d.cols-(cols.to-cols.from)
	if d.rows < 2 || d.cols < 2 {
		return d, false
	}
	d.sample(before, rows.old, cols.old)
	after, rayTo := d.problem().Grid, map[traffic.Point]int{}
	for ray := 1; ray <= 2*(d.rows+d.cols); ray++ {
		e, _ := after.Ray(ray)
		rayTo[e.To] = ray
	}
	for _, t := range d.terminals() {
		e, _ := before.Ray(t.Ray)
		t.Ray = rayTo[traffic.Point{
			Row: rows.moved(e.From.Row, d.rows) + e.To.Row - e.From.Row,
			Col: cols.moved(e.From.Col, d.cols) + e.To.Col - e.From.Col,
		}]
	}
	return d.tidy()
}

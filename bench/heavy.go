package main

import (
	"context"
	"fmt"

	"example.com/traffic"
	"example.com/traffic/contest"
	"example.com/traffic/internal/kit/gen"
)

// A step crosses the edge between the face (r, c) and the one to its east, or else its south.
type step struct {
	r, c, rows, cols int
	east             bool
}

func (s step) far() (r, c int) {
	if s.east {
		return s.r, s.c + 1
	}
	return s.r + 1, s.c
}

// depths returns how far in from the ring its two faces lie.
func (s step) depths() (near, far int) {
	r, c := s.far()
	return min(s.r, s.c, s.rows-s.r, s.cols-s.c), min(r, c, s.rows-r, s.cols-c)
}

func (s step) atBorder() bool {
	near, far := s.depths()
	return min(near, far) == 0
}

func (s step) inRing() bool {
	near, far := s.depths()
	return near == far
}

// inSpiral is one corridor that winds from the border to the middle.
func (s step) inSpiral() bool {
	near, far := s.depths()
	if near == far {
		return s.east || s.r != near || s.c != near
	}
	return s.east && s.c == near && s.r == near+1
}

// inStairs is one corridor that goes up and down the diagonals, and so turns at every step.
func (s step) inStairs() bool {
	r, c := s.far()
	near, far := (s.r-s.c+2*s.cols)/2, (r-c+2*s.cols)/2
	if min(near, far)%2 == 1 {
		return near == far || r == 1 || c == 1
	}
	return near == far || s.r == s.rows-1 || s.c == s.cols-1
}

// gridOf weighs every step, and caps the weights.
func gridOf(rows, cols int, weigh func(step) int64) (*traffic.Grid, error) {
	line := 0
	return traffic.BuildGrid(rows, cols, func(weights []int32) error {
		for i := range weights {
			s := step{line + 1, i, rows, cols, true}
			if line >= rows-1 {
				s = step{line - (rows - 1), i + 1, rows, cols, false}
			}
			weights[i] = capped(weigh(s))
		}
		line++
		return nil
	})
}

func capped(weight int64) int32 { return int32(min(weight, traffic.MaxWeight)) }

func upTo(random *gen.Random, most int64) int64 {
	return int64(random.Uint64() % uint64(int64(capped(most))+1))
}

// sides ties the whole left side to black and the whole right side to white.
func sides(rows, cols int, weight int32) (query []traffic.Terminal) {
	for r := 1; r <= rows; r++ {
		query = append(query, traffic.Terminal{Ray: cols + r, Weight: weight}, traffic.Terminal{Ray: 2*cols + rows + r, Weight: weight, Color: traffic.Black})
	}
	return query
}

// noise is a seam through random weights of so many bits, as when floats are scaled.
// So many edges in ten are fenced with the greatest weight.
func noise(rows, cols, bits, fenced int) input {
	name := fmt.Sprintf("seam %dx%d, %d bits", rows, cols, bits)
	if fenced > 0 {
		name = fmt.Sprintf("fenced %dx%d", rows, cols)
	}
	return input{name, func(seed uint64) (*contest.Problem, error) {
		random := gen.NewRandom(seed)
		grid, err := gridOf(rows, cols, func(step) int64 {
			if random.Between(0, 9) < fenced {
				return traffic.MaxWeight
			}
			return upTo(random, 1<<bits)
		})
		return &contest.Problem{Grid: grid, Queries: [][]traffic.Terminal{sides(rows, cols, traffic.MaxWeight)}}, err
	}}
}

// spiral has a free corridor between walls, and a change on every fourth ray.
func spiral(side int) input {
	const wall = 1 << 20
	return input{fmt.Sprintf("spiral %dx%[1]d", side), func(seed uint64) (*contest.Problem, error) {
		grid, err := gridOf(side, side, func(s step) int64 {
			if s.inSpiral() && !s.atBorder() {
				return 0
			}
			return wall
		})
		random, query := gen.NewRandom(seed), make([]traffic.Terminal, side)
		for i := range query {
			query[i] = traffic.Terminal{Ray: 4*i + 1, Weight: int32(upTo(random, 4*wall)), Color: traffic.Color(i % 2)}
		}
		return &contest.Problem{Grid: grid, Queries: [][]traffic.Terminal{query}}, err
	}}
}

// scaled multiplies an input's weights by the most that fits, and gives its terminals the greatest.
func scaled(in input) input {
	return input{in.name + ", scaled to 31 bits", func(seed uint64) (*contest.Problem, error) {
		p, err := in.make(seed)
		if err != nil {
			return nil, err
		}
		rows, cols := p.Grid.Size()
		light, heaviest := p.Grid, int32(1)
		for i := range rows * cols {
			heaviest = max(heaviest, light.Down(i/cols, i%cols), light.Right(i/cols, i%cols))
		}
		factor := int64(traffic.MaxWeight / heaviest)
		for _, query := range p.Queries {
			for i := range query {
				query[i].Weight = capped(factor * int64(query[i].Weight))
			}
		}
		p.Grid, err = gridOf(rows, cols, func(s step) int64 { return factor * int64(s.weightIn(light)) })
		return p, err
	}}
}

func (s step) weightIn(g *traffic.Grid) int32 {
	if s.east {
		return g.Down(s.r-1, s.c)
	}
	return g.Right(s.r, s.c-1)
}

// heavy is what callers of the library build: large weights, and many terminals. Each
// input of a million points is also run at a tenth of that.
func (b bench) heavy(ctx context.Context) error {
	type sizes struct {
		full, tenth input
		peer        string
	}
	var rows []sizes
	for _, bits := range []int{8, 16, 24, 28, 31} {
		rows = append(rows, sizes{noise(1000, 1000, bits, 0), noise(316, 316, bits, 0), "textbook"})
	}
	rows = append(rows,
		sizes{scaled(noise(1000, 1000, 8, 0)), scaled(noise(316, 316, 8, 0)), "textbook"},
		sizes{noise(1000, 1000, 10, 6), noise(316, 316, 10, 6), "textbook"},
		sizes{noise(31250, 32, 24, 0), noise(3125, 32, 24, 0), "textbook"},
		sizes{noise(32, 31250, 24, 0), noise(32, 3125, 24, 0), "textbook"},
		sizes{spiral(1000), spiral(316), "bk"}, sizes{spiral(2000), spiral(632), "bk"})
	heading("input", "speed-up", "traffic, ms", "peer, ms", "purego speed-up", "Cost, ms", "NewGrid + Cut, ms", "over a tenth", "bytes a point", "over baseline")
	b.portable = true
	for _, in := range rows {
		tenth, err := b.race(ctx, in.tenth)
		if err != nil {
			return err
		}
		r, err := b.race(ctx, in.full, in.peer)
		if err != nil {
			return err
		}
		c, err := b.calls(ctx)
		if err != nil {
			return err
		}
		row(in.full.name, decimal(r.ratio())+"×", decimal(r.ours), r.peerName+" "+decimal(r.peer), decimal(r.peer/r.portable)+"×",
			decimal(c.cost), decimal(c.newGrid+c.cut), decimal(r.ours/tenth.ours), fmt.Sprint(r.memory/int64(c.points)), r.progress())
	}
	return nil
}

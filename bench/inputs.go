package main

import (
	"cmp"
	"fmt"
	"image"
	_ "image/jpeg"
	_ "image/png"
	"os"
	"path/filepath"

	"example.com/traffic"
	"example.com/traffic/contest"
	"example.com/traffic/internal/kit/gen"
)

// An input is a problem that is made when its turn comes.
type input struct {
	name string
	make func(seed uint64) (*contest.Problem, error)
}

// A shape is an input less its family.
type shape struct {
	name                                string
	rows, cols, queries, terminals, run int
}

func (s shape) of(family string) input {
	return input{family + " " + s.name, func(seed uint64) (*contest.Problem, error) {
		return gen.Spec{Family: family, Rows: s.rows, Cols: s.cols, Queries: s.queries, Terminals: s.terminals, Run: s.run, Seed: seed}.Problem()
	}}
}

// An interior weighs the edge that runs down or right from a point.
type interior func(random *gen.Random, r, c int, down bool) int

// gradedRound keeps graded's wall and terminals, which make every query flood the
// grid, and swaps its interior for one that is meant to be harder to flood.
func (s shape) gradedRound(name string, weigh interior) input {
	return input{"graded round " + name + " " + s.name, func(seed uint64) (*contest.Problem, error) {
		p, err := s.of("graded").make(seed)
		if err != nil {
			return nil, err
		}
		wall := p.Grid
		block := func(down bool, weight func(r, c int) int32, random *gen.Random) func(int, []int32) error {
			return func(r int, weights []int32) error {
				for c := range weights {
					if weights[c] = weight(r, c); down && c > 0 && c < s.cols-1 || !down && r > 0 && r < s.rows-1 {
						weights[c] = int32(weigh(random, r, c, down))
					}
				}
				return nil
			}
		}
		p.Grid, err = traffic.FillGrid(s.rows, s.cols, block(true, wall.Down, gen.NewRandom(seed)), block(false, wall.Right, gen.NewRandom(^seed)))
		return p, err
	}}
}

// corridors is an interior whose edges are nearly free where open, and else heavy.
func corridors(open func(random *gen.Random, r, c int, down bool) bool) interior {
	return func(random *gen.Random, r, c int, down bool) int {
		if open(random, r, c, down) {
			return random.Between(0, 3)
		}
		return random.Between(20_000, 40_000)
	}
}

// relatives are graded's, each aimed at a weakness of tiles.
func (s shape) relatives(seed uint64) ([]input, error) {
	maze, err := s.of("maze").make(seed)
	return []input{
		s.gradedRound("a maze", corridors(func(_ *gen.Random, r, c int, down bool) bool { // corridors re-enter a tile
			return down && maze.Grid.Down(r, c) < 4 || !down && maze.Grid.Right(r, c) < 4
		})),
		s.gradedRound("rings", corridors(func(random *gen.Random, r, c int, down bool) bool { // each enters it at another radius
			return down == (min(r, s.rows-1-r) < min(c, s.cols-1-c)) || random.Between(0, 499) == 0
		})),
		s.gradedRound("diagonals", corridors(func(random *gen.Random, r, c int, _ bool) bool { // stairs take a sweep a step
			return (r+c)%2 == 0 || random.Between(0, 499) == 0
		})),
		s.gradedRound("islands", corridors(func(random *gen.Random, _, _ int, _ bool) bool { // on the edge of joining up
			return random.Between(0, 99) < 50
		})),
	}, err
}

// A pair is two of opencv-doc's photographs of one scene.
type pair struct{ name, left, right string }

var photographs = []pair{
	{"leuven", "leuvenA.jpg", "leuvenB.jpg"}, {"basketball", "basketball1.png", "basketball2.png"}, {"aloe", "aloeL.jpg", "aloeR.jpg"},
}

// seamOf is the problem of joining a pair: the left side is black, the right side white,
// and an edge weighs 1 plus the squared difference of the pictures at its two ends.
func (b bench) seamOf(p pair) input {
	return input{p.name, func(uint64) (*contest.Problem, error) {
		left, leftErr := decode(filepath.Join(b.pictures, p.left))
		right, rightErr := decode(filepath.Join(b.pictures, p.right))
		if err := cmp.Or(leftErr, rightErr); err != nil {
			return nil, fmt.Errorf("%w (apt-get install opencv-doc, or set -pictures)", err)
		}
		difference := func(r, c int) (sum int32) {
			r0, g0, b0, _ := left.At(c, r).RGBA()
			r1, g1, b1, _ := right.At(c, r).RGBA()
			for _, d := range []uint32{r0>>8 - r1>>8, g0>>8 - g1>>8, b0>>8 - b1>>8} {
				sum += int32(d * d)
			}
			return sum
		}
		block := func(dr, dc int) func(int, []int32) error {
			return func(r int, weights []int32) error {
				for c := range weights {
					weights[c] = 1 + difference(r, c) + difference(r+dr, c+dc)
				}
				return nil
			}
		}
		n, m := left.Bounds().Dy(), left.Bounds().Dx()
		var sides []traffic.Terminal
		for r := 1; r <= n; r++ {
			sides = append(sides, traffic.Terminal{Ray: m + r, Weight: 1e6}, traffic.Terminal{Ray: 2*m + n + r, Weight: 1e6, Color: traffic.Black})
		}
		grid, err := traffic.FillGrid(n, m, block(1, 0), block(0, 1))
		return &contest.Problem{Grid: grid, Queries: [][]traffic.Terminal{sides}}, err
	}}
}

func decode(path string) (image.Image, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	picture, _, err := image.Decode(file)
	return picture, err
}

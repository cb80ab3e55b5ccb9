package gen

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"slices"

	"example.com/traffic"
	"example.com/traffic/contest"
)

// SuiteSize is the number of tests in the suite.
const SuiteSize = 20

// SuiteName returns the name of a test's files, without their extension.
func SuiteName(number int) string { return fmt.Sprintf("traffic%d", number) }

// A Test is an input file and its answer file.
type Test struct{ Input, Answer []byte }

// NewTest writes a problem and answers it. It checks every answer by its flow.
func NewTest(ctx context.Context, p *contest.Problem) (Test, error) {
	var answer []byte
	for _, terminals := range p.Queries {
		cut, err := p.Grid.Cut(ctx, terminals)
		if err != nil {
			return Test{}, err
		}
		if err := p.Grid.Verify(terminals, cut); err != nil {
			return Test{}, err
		}
		answer = fmt.Appendln(answer, cut.Cost)
	}
	var input bytes.Buffer
	err := contest.Write(&input, p)
	return Test{input.Bytes(), answer}, err
}

// SuiteTest returns a test, from 1 to SuiteSize, that is valid for its group.
func SuiteTest(ctx context.Context, number int) (Test, error) {
	plan := suitePlans()[number-1]
	r := NewRandom(uint64(number))
	p, err := Spec{Family: plan.family, Rows: plan.rows, Cols: plan.cols, Seed: r.Uint64()}.Problem()
	if err != nil {
		return Test{}, err
	}
	b := border{r, plan.rows, plan.cols}
	for _, step := range plan.queries {
		for range step.times {
			terminals := step.query(b)
			Shuffle(r, terminals)
			p.Queries = append(p.Queries, terminals)
		}
	}
	test, err := NewTest(ctx, p)
	if err != nil {
		return Test{}, err
	}
	return test, contest.Validate(bytes.NewReader(test.Input), contest.Rules{Test: number, LF: true})
}

type plan struct {
	family     string
	rows, cols int
	queries    []repeat
}

type repeat struct {
	times int
	query func(border) []traffic.Terminal
}

// suitePlans mixes, in every group, the kinds of query that programs get wrong.
// Grids are mostly not square, so that swapping n and m shows.
func suitePlans() [SuiteSize]plan {
	pairs := func(rest func(border) []traffic.Terminal) []repeat {
		return []repeat{{1, alternating(2)}, {1, oneColor(1)}, {2, corner}, {1, oneColor(2)}, {1, oneColor(1)}, {20, rest}}
	}
	mixed := []repeat{{1, alternating(14)}, {1, oneColor(1)}, {1, corner}, {1, oneColor(3)}, {1, alternating(12)}, {1, runs(18)}}
	full, fives := []repeat{{1, alternating(50)}}, []repeat{{5, alternating(10)}}
	return [SuiteSize]plan{
		{"light", 4, 5, mixed},
		{"zeros", 5, 3, []repeat{{1, alternating(16)}, {4, corner}, {1, oneColor(1)}, {1, runs(7)}, {3, alternating(6)}}},
		{"light", 18, 17, pairs(alternating(2))},
		{"zeros", 2, 18, pairs(alternating(2))},
		{"maze", 18, 18, pairs(alternating(2))},
		{"uniform", 18, 18, mixed},
		{"walled", 16, 18, full},
		{"maze", 18, 13, fives},
		{"spread", 100, 95, pairs(alternating(2))},
		{"maze", 98, 100, pairs(opposite)},
		{"zeros", 100, 97, mixed},
		{"walled", 93, 100, fives},
		{"uniform", 500, 499, pairs(alternating(2))},
		{"channel", 500, 500, []repeat{{25, opposite}}},
		{"maze", 470, 500, pairs(opposite)},
		{"walled", 500, 480, pairs(alternating(2))},
		{"terrain", 500, 456, mixed},
		{"walled", 500, 500, full},
		{"maze", 499, 500, fives},
		{"nested", 500, 490, []repeat{{1, runs(26)}, {4, alternating(6)}}},
	}
}

// A border draws terminals round a grid.
type border struct {
	*Random
	rows, cols int
}

func (b border) rays() int { return 2 * (b.rows + b.cols) }

func (b border) terminal(ray, color int) traffic.Terminal {
	return traffic.Terminal{Ray: ray, Weight: int32(b.Between(heaviest*9/10, heaviest)), Color: traffic.Color(color % 2)}
}

// scatter returns k terminals of one color on random rays, in clockwise order.
func (b border) scatter(k int) []traffic.Terminal {
	var terminals []traffic.Terminal
	for color := b.Between(0, 1); len(terminals) < k; {
		ray := b.Between(1, b.rays())
		if !slices.ContainsFunc(terminals, func(t traffic.Terminal) bool { return t.Ray == ray }) {
			terminals = append(terminals, b.terminal(ray, color))
		}
	}
	slices.SortFunc(terminals, func(a, b traffic.Terminal) int { return cmp.Compare(a.Ray, b.Ray) })
	return terminals
}

func oneColor(k int) func(border) []traffic.Terminal {
	return func(b border) []traffic.Terminal { return b.scatter(k) }
}

func alternating(k int) func(border) []traffic.Terminal {
	return func(b border) []traffic.Terminal {
		terminals := b.scatter(k)
		for i := range terminals {
			terminals[i].Color ^= traffic.Color(i % 2)
		}
		return terminals
	}
}

// runs has random colors, some light terminals, and one that weighs nothing.
func runs(k int) func(border) []traffic.Terminal {
	return func(b border) []traffic.Terminal {
		terminals := b.scatter(k)
		for i := range terminals {
			terminals[i].Color = traffic.Color(b.Between(0, 1))
			if b.Between(0, 3) == 0 {
				terminals[i].Weight = int32(b.Between(1, 300))
			}
		}
		terminals[b.Between(0, k-1)].Weight = 0
		return terminals
	}
}

// corner puts both colors on the two rays of one corner point.
func corner(b border) []traffic.Terminal {
	ray := []int{b.cols, b.cols + b.rows, 2*b.cols + b.rows, b.rays()}[b.Between(0, 3)]
	color := b.Between(0, 1)
	return []traffic.Terminal{b.terminal(ray, color), b.terminal(ray%b.rays()+1, color+1)}
}

// opposite puts one color on the right side and the other on the left.
func opposite(b border) []traffic.Terminal {
	color := b.Between(0, 1)
	return []traffic.Terminal{
		b.terminal(b.cols+b.Between(1, b.rows), color),
		b.terminal(2*b.cols+b.rows+b.Between(1, b.rows), color+1),
	}
}

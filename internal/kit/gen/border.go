package gen

import (
	"cmp"
	"slices"

	"example.com/traffic"
)

// A border draws terminals round a grid.
type border struct {
	*Random
	rows, cols int
	grid       *traffic.Grid // only for queries that depend on the weights
}

func (b border) rays() int { return 2 * (b.rows + b.cols) }

func (b border) rightRay() int { return b.cols + b.Between(1, b.rows) }

func (b border) leftRay() int { return 2*b.cols + b.rows + b.Between(1, b.rows) }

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
		b.terminal(b.rightRay(), color),
		b.terminal(b.leftRay(), color+1),
	}
}

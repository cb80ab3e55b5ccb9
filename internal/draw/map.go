package draw

import (
	"cmp"
	"math"
	"slices"

	"example.com/traffic"
)

// paintMap draws the two regions shaded by weight, the cut and the terminals.
func (p *Picture) paintMap(c canvas) {
	const longest, shortest, margin = 1000, 100, 92
	scale := longest / float64(max(p.rows, p.cols))
	if scale > 1 {
		scale = math.Floor(scale) // whole pixels keep the shading even
	}
	legend := "Dark is black and light is white; a deeper shade is heavier. Squares are terminals, by ray. " +
		"Orange is the cut, ringed where it is tiny."
	if float64(min(p.rows, p.cols))*scale < shortest {
		legend += " The short side is stretched."
	}
	size := xy{math.Round(max(float64(p.cols)*scale, shortest)), math.Round(max(float64(p.rows)*scale, shortest))}
	origin := p.page(c, size.plus(xy{2 * margin, 2*margin - 24}), p.sum(12), legend).plus(xy{margin, margin - 12})
	at := func(v xy) xy {
		return origin.plus(xy{(v.x + 0.5) * size.x / float64(p.cols), (v.y + 0.5) * size.y / float64(p.rows)})
	}

	center := origin.plus(size.times(0.5))
	c.box(center, size.plus(xy{2, 2}), 0, pencil)
	c.image(center, size, p.shading(min(p.cols, longest), min(p.rows, longest)))
	p.paintTerminals(c, at)

	var curves, rings [][]xy
	for _, curve := range p.curves() {
		var reach float64
		for i, v := range curve {
			v = at(v)
			curve[i] = xy{math.Round(v.x), math.Round(v.y)}
			reach = max(reach, math.Hypot(curve[i].x-curve[0].x, curve[i].y-curve[0].y))
		}
		if curves = append(curves, slices.Compact(curve)); reach < 8 {
			rings = append(rings, circle(curve[0], 8))
		}
	}
	// A cut that winds through much of the grid must not hide it.
	width := max(1, min(3.5, size.x*size.y/(float64(len(p.edges)+1)*scale*40)))
	c.lines(curves, width, orange)
	if len(rings) <= 200 {
		c.lines(rings, 2, orange)
	}
}

func circle(center xy, radius float64) []xy {
	const steps = 20
	path := make([]xy, steps+1)
	for i := range path {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / steps)
		path[i] = center.plus(xy{cos, sin}.times(radius))
	}
	return path
}

// paintTerminals puts each terminal on a stem, in the first of three rows where it
// and its number have room. In a crowd they shrink to a band without numbers.
func (p *Picture) paintTerminals(c canvas, at func(xy) xy) {
	const markerSize, fontSize = 12, 11
	type area struct{ center, size xy }
	var used []area
	claim := func(a area) bool {
		if slices.ContainsFunc(used, func(b area) bool {
			return 2*math.Abs(a.center.x-b.center.x) < a.size.x+b.size.x && 2*math.Abs(a.center.y-b.center.y) < a.size.y+b.size.y
		}) {
			return false
		}
		used = append(used, a)
		return true
	}
	terminals := slices.SortedFunc(slices.Values(p.terminals), func(a, b traffic.Terminal) int { return cmp.Compare(a.Ray, b.Ray) })
	feet, outs, heads := make([]xy, len(terminals)), make([]xy, len(terminals)), make([]xy, len(terminals))
	crowded := len(terminals) > 200
	var stems [][]xy
	for i, t := range terminals {
		e := p.ray(t.Ray)
		feet[i], outs[i] = at(place(e.From).toward(place(e.To), 0.5)), place(e.To).minus(place(e.From))
		if crowded {
			heads[i] = feet[i].plus(outs[i].times(10 + 10*float64(t.Color)))
			c.box(heads[i], xy{8, 8}, 0, ink)
			continue
		}
		for distance := 20.0; distance <= 50; distance += 15 {
			if heads[i] = feet[i].plus(outs[i].times(distance)); claim(area{heads[i], xy{markerSize + 1, markerSize + 1}}) {
				break
			}
		}
		stems = append(stems, []xy{feet[i], heads[i]})
	}
	if crowded { // insides after all outlines, or a run of white would be dark
		for i, t := range terminals {
			c.box(heads[i], xy{6, 6}, 0, fill(t.Color))
		}
		return
	}
	c.lines(stems, 1, pencil)
	for i, t := range terminals {
		marker(c, heads[i], markerSize, 1, fill(t.Color))
		size := xy{float64(len(label(t.Ray)))*fontSize*digitWidth + 3, fontSize + 1}
		gap := xy{outs[i].x * (size.x + markerSize + 4), outs[i].y * (size.y + markerSize + 4)}.times(0.5)
		for _, extra := range []float64{0, 14} {
			if center := heads[i].plus(gap).plus(outs[i].times(extra)); claim(area{center, size}) {
				c.text(center, fontSize, ink, label(t.Ray))
				break
			}
		}
	}
}

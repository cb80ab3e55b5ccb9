// Package draw shows a query's best coloring as SVG, PNG or text. A small grid
// becomes a figure with every weight on it, and a large one a map.
package draw

import (
	"fmt"
	"image"
	"image/color"
	"strconv"
	"strings"

	"example.com/traffic"
)

// A Picture is a query and its coloring, ready to draw.
type Picture struct {
	grid       *traffic.Grid
	rows, cols int
	query      int
	terminals  []traffic.Terminal
	cut        *traffic.Cut
	edges      []traffic.Edge // those that are cut
}

// New returns the picture of a cut. The query's number goes in its title.
func New(grid *traffic.Grid, query int, terminals []traffic.Terminal, cut *traffic.Cut) (*Picture, error) {
	edges, err := grid.CutEdges(terminals, cut.Colors)
	if err != nil {
		return nil, err
	}
	rows, cols := grid.Size()
	return &Picture{grid, rows, cols, query, terminals, cut, edges}, nil
}

// small reports whether a figure of the grid can be taken in at a glance.
func (p *Picture) small() bool { return max(p.rows, p.cols) <= 32 && p.rows*p.cols <= 24*24 }

func (p *Picture) color(at traffic.Point) traffic.Color { return p.cut.Colors[at.Row*p.cols+at.Col] }

func (p *Picture) title() string {
	return fmt.Sprintf("Query %d on %dx%d: cost %d", p.query, p.rows, p.cols, p.cut.Cost)
}

// sum spells out the cost, if that takes no more than terms terms.
func (p *Picture) sum(terms int) string {
	switch count := len(p.edges); {
	case count == 0:
		return "No edge is cut."
	case count == 1:
		return fmt.Sprintf("One edge is cut, of weight %d.", p.cut.Cost)
	case count > terms:
		return fmt.Sprintf("%d edges are cut; their weights add up to %d.", count, p.cut.Cost)
	}
	weights := make([]string, len(p.edges))
	for i, e := range p.edges {
		weights[i] = label(e.Weight)
	}
	return fmt.Sprintf("%s = %d", strings.Join(weights, " + "), p.cut.Cost)
}

// eachEdge visits the grid's edges, then the terminals'.
func (p *Picture) eachEdge(visit func(e traffic.Edge, cut bool)) {
	for r := range p.rows {
		for c := range p.cols {
			from := traffic.Point{Row: r, Col: c}
			if to := (traffic.Point{Row: r, Col: c + 1}); to.Col < p.cols {
				visit(traffic.Edge{From: from, To: to, Weight: p.grid.Right(r, c)}, p.color(from) != p.color(to))
			}
			if to := (traffic.Point{Row: r + 1, Col: c}); to.Row < p.rows {
				visit(traffic.Edge{From: from, To: to, Weight: p.grid.Down(r, c)}, p.color(from) != p.color(to))
			}
		}
	}
	for _, t := range p.terminals {
		e := p.ray(t.Ray)
		e.Weight = t.Weight
		visit(e, p.color(e.From) != t.Color)
	}
}

func (p *Picture) ray(ray int) traffic.Edge {
	e, _ := p.grid.Ray(ray) // New has checked the terminals
	return e
}

// labelLength returns the digits of the longest weight.
func (p *Picture) labelLength() int {
	var heaviest int32
	p.eachEdge(func(e traffic.Edge, _ bool) { heaviest = max(heaviest, e.Weight) })
	return len(label(heaviest))
}

func label[T int | int32](n T) string { return strconv.Itoa(int(n)) }

// wrap breaks text at spaces into lines of at most width bytes, if its words allow.
func wrap(text string, width int) []string {
	lines := []string{""}
	for word := range strings.FieldsSeq(text) {
		switch last := &lines[len(lines)-1]; {
		case *last == "":
			*last = word
		case len(*last)+1+len(word) <= width:
			*last += " " + word
		default:
			lines = append(lines, word)
		}
	}
	return lines
}

// The palette differs in lightness wherever it differs in meaning, and every
// picture brings its own paper, so neither color vision nor the page matters.
var (
	paper  = color.RGBA{0xfb, 0xfa, 0xf7, 0xff}
	ink    = color.RGBA{0x1b, 0x1f, 0x2a, 0xff}
	pencil = color.RGBA{0x66, 0x6b, 0x76, 0xff}
	faint  = color.RGBA{0xb4, 0xb8, 0xc0, 0xff}
	tint   = color.RGBA{0xdd, 0xe3, 0xee, 0xff}
	white  = color.RGBA{0xff, 0xff, 0xff, 0xff}
	orange = color.RGBA{0xf0, 0x70, 0x00, 0xff}
)

func fill(c traffic.Color) color.RGBA {
	if c == traffic.Black {
		return ink
	}
	return white
}

// An xy is a position or a size, in pixels.
type xy struct{ x, y float64 }

func (a xy) plus(b xy) xy       { return xy{a.x + b.x, a.y + b.y} }
func (a xy) minus(b xy) xy      { return xy{a.x - b.x, a.y - b.y} }
func (a xy) times(k float64) xy { return xy{a.x * k, a.y * k} }

// toward returns the place a fraction of the way from a to b.
func (a xy) toward(b xy, fraction float64) xy { return a.plus(b.minus(a).times(fraction)) }

func place(p traffic.Point) xy { return xy{float64(p.Col), float64(p.Row)} }

// A canvas is what SVG and PNG have in common. Shapes are placed by their centers.
type canvas interface {
	start(size xy)
	box(center, size xy, radius float64, c color.RGBA)
	lines(paths [][]xy, width float64, c color.RGBA)
	text(center xy, size float64, c color.RGBA, s string)
	image(center, size xy, img image.Image)
}

// digitWidth is the width of a digit, in font sizes.
const digitWidth = 0.6

func (p *Picture) paint(c canvas) {
	if p.small() {
		p.paintFigure(c)
	} else {
		p.paintMap(c)
	}
}

// page starts a canvas with the title above a body, and the sum and a legend below.
// It returns the body's top left corner.
func (p *Picture) page(c canvas, body xy, sum, legend string) xy {
	const top, sumSize, legendSize, leading = 46, 17, 13, 1.45
	width := max(body.x, 420)
	sums := wrap(sum, int((width-30)/(sumSize*digitWidth)))
	legends := wrap(legend, int((width-30)/(legendSize*0.52)))
	size := xy{width, top + body.y + float64(int(leading*float64(sumSize*len(sums)+legendSize*len(legends)))) + 20}
	c.start(size)
	c.box(size.times(0.5), size, 0, paper)
	c.text(xy{width / 2, 26}, 20, ink, p.title())
	y := top + body.y + 10
	for _, line := range sums {
		c.text(xy{width / 2, y}, sumSize, ink, line)
		y += sumSize * leading
	}
	for _, line := range legends {
		c.text(xy{width / 2, y}, legendSize, pencil, line)
		y += legendSize * leading
	}
	return xy{float64(int(width-body.x) / 2), top}
}

// marker draws an outlined shape: round for a point, square for a terminal.
func marker(c canvas, center xy, size, radius float64, inside color.RGBA) {
	c.box(center, xy{size, size}, radius, ink)
	c.box(center, xy{size - 3, size - 3}, max(radius-1.5, 0), inside)
}

package main

import (
	"image"
	"image/draw"
	"sync"

	"example.com/traffic"
)

// An overlap says of each pixel, in row-major order, who has it and how far the pictures disagree.
type overlap struct {
	cols        int
	owners      []owner
	differences []int32
}

type owner uint8

const (
	both     owner = iota
	onlyLeft       // or the right picture is more transparent there
	onlyRight
	neither
)

// utterly is the greatest difference. It keeps the seam off what only one picture has.
const utterly = 3 * 255 * 255

// compare takes the squared distance between the colors at each pixel. Drawing a row
// turns any kind of picture into 8-bit RGBA.
func compare(left, right image.Image, cols int) overlap {
	width, rows := left.Bounds().Dx(), left.Bounds().Dy()
	o := overlap{cols, make([]owner, rows*cols), make([]int32, rows*cols)}
	fill := func(from, to int) {
		line := image.Rect(0, 0, cols, 1)
		a, b := image.NewRGBA(line), image.NewRGBA(line)
		for y := from; y < to; y++ {
			draw.Draw(a, line, left, image.Pt(width-cols, y), draw.Src)
			draw.Draw(b, line, right, image.Pt(0, y), draw.Src)
			for x := range cols {
				p, q, i := a.Pix[4*x:][:4], b.Pix[4*x:][:4], y*cols+x
				switch {
				case p[3] > q[3]:
					o.owners[i], o.differences[i] = onlyLeft, utterly
				case p[3] < q[3]:
					o.owners[i], o.differences[i] = onlyRight, utterly
				case p[3] == 0:
					o.owners[i] = neither
				default:
					red, green, blue := int32(p[0])-int32(q[0]), int32(p[1])-int32(q[1]), int32(p[2])-int32(q[2])
					o.differences[i] = red*red + green*green + blue*blue
				}
			}
		}
	}
	var lower sync.WaitGroup // this takes longer than the cut, so it gets two cores too
	lower.Go(func() { fill(rows/2, rows) })
	fill(0, rows/2)
	lower.Wait()
	return o
}

// weight is 1 plus the differences at an edge's two ends; the 1 keeps the seam short.
// Beside an empty pixel, no seam shows.
func (o *overlap) weight(p, q int) int32 {
	if o.owners[p] == neither || o.owners[q] == neither {
		return 0
	}
	return 1 + o.differences[p] + o.differences[q]
}

// span returns the first and the last column of a row that are not empty, or first > last.
func (o *overlap) span(row int) (first, last int) {
	owners := o.owners[row*o.cols:][:o.cols]
	for last = o.cols - 1; last >= 0 && owners[last] == neither; {
		last--
	}
	for first < last && owners[first] == neither {
		first++
	}
	return first, last
}

// color returns the color that a pixel must have, or else the one that is wished for.
func (o *overlap) color(p int, wish traffic.Color) traffic.Color {
	switch o.owners[p] {
	case onlyLeft:
		return traffic.Black
	case onlyRight:
		return traffic.White
	}
	return wish
}

// Seam joins two overlapping pictures where the join shows least, and prints its cost.
//
//	go run ./examples/seam [-overlap N] [-mark] LEFT RIGHT OUT.png
//
// Each pixel of the overlap is a point of a grid: black if it is taken from the left
// picture, white if from the right. An edge is heavy where the pictures disagree, so
// the minimum cut runs where they agree.
package main

import (
	"context"
	"flag"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"log"
	"os"
	"sync"

	"example.com/traffic"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("seam: ")
	overlap := flag.Int("overlap", 0, "lay the last `N` columns of LEFT over the first N of RIGHT (default: all)")
	mark := flag.Bool("mark", false, "draw the seam")
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "usage: seam [-overlap N] [-mark] LEFT RIGHT OUT.png")
		flag.PrintDefaults()
	}
	flag.Parse()
	flag.Visit(func(f *flag.Flag) {
		if f.Name == "overlap" && *overlap < 1 {
			log.Fatalf("the overlap is %d; expected at least 1 column", *overlap)
		}
	})
	if flag.NArg() != 3 {
		flag.Usage()
		os.Exit(2)
	}
	cost, err := run(flag.Arg(0), flag.Arg(1), flag.Arg(2), *overlap, *mark)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(cost)
}

func run(leftPath, rightPath, outPath string, overlap int, mark bool) (cost int64, err error) {
	left, right, overlap, err := loadPair(leftPath, rightPath, overlap)
	if err != nil {
		return 0, err
	}
	cut, err := findSeam(left, right, overlap)
	if err != nil {
		return 0, err
	}
	return cut.Cost, save(outPath, join(left, right, overlap, cut.Colors, mark))
}

// findSeam colors the pixels of the overlap.
func findSeam(left, right image.Image, overlap int) (*traffic.Cut, error) {
	rows, cols := left.Bounds().Dy(), overlap
	difference := differences(left, right, overlap)

	// An edge weighs 1 plus the difference at its two ends; the 1 keeps the seam short.
	// FillGrid hands out the grid's own rows, so the weights are written just once.
	weigh := func(step int) func(int, []int32) error {
		return func(row int, weights []int32) error {
			here := difference[row*cols:]
			for col := range weights {
				weights[col] = 1 + here[col] + here[col+step]
			}
			return nil
		}
	}
	grid, err := traffic.FillGrid(rows, cols, weigh(cols), weigh(1))
	if err != nil {
		return nil, err
	}

	// Rays run clockwise from the top left: top, right, bottom, left. Terminals heavier
	// than any edge tie the right column to the right picture, and the left to the left.
	var terminals []traffic.Terminal
	for i := 1; i <= rows; i++ {
		terminals = append(terminals,
			traffic.Terminal{Ray: cols + i, Weight: 1_000_000, Color: traffic.White},
			traffic.Terminal{Ray: 2*cols + rows + i, Weight: 1_000_000, Color: traffic.Black})
	}
	return grid.Cut(context.Background(), terminals)
}

// differences returns the squared distance between the pictures' colors at each pixel
// of the overlap. Drawing a row turns any kind of picture into 8-bit RGBA.
func differences(left, right image.Image, overlap int) []int32 {
	width, rows := left.Bounds().Dx(), left.Bounds().Dy()
	difference := make([]int32, rows*overlap)
	fill := func(from, to int) {
		line := image.Rect(0, 0, overlap, 1)
		a, b := image.NewRGBA(line), image.NewRGBA(line)
		for y := from; y < to; y++ {
			draw.Draw(a, line, left, image.Pt(width-overlap, y), draw.Src)
			draw.Draw(b, line, right, image.Pt(0, y), draw.Src)
			for x := range overlap {
				p, q := a.Pix[4*x:][:3], b.Pix[4*x:][:3]
				red, green, blue := int32(p[0])-int32(q[0]), int32(p[1])-int32(q[1]), int32(p[2])-int32(q[2])
				difference[y*overlap+x] = red*red + green*green + blue*blue
			}
		}
	}
	var lower sync.WaitGroup // this takes longer than the cut, so it gets two cores too
	lower.Go(func() { fill(rows/2, rows) })
	fill(0, rows/2)
	lower.Wait()
	return difference
}

// join takes each pixel from the picture on its side of the seam.
func join(left, right image.Image, overlap int, colors []traffic.Color, mark bool) image.Image {
	start := left.Bounds().Dx() - overlap // where the right picture begins
	bounds := image.Rect(0, 0, start+right.Bounds().Dx(), left.Bounds().Dy())
	joined := canvasFor(bounds, left, right)
	fromLeft := func(x, y int) bool {
		return x < start || x < start+overlap && colors[y*overlap+x-start] == traffic.Black
	}
	for y := range bounds.Dy() {
		for from, to := 0, 0; from < bounds.Dx(); from = to { // a run of one color at a time
			for to < bounds.Dx() && fromLeft(to, y) == fromLeft(from, y) {
				to++
			}
			if run := image.Rect(from, y, to, y+1); fromLeft(from, y) {
				copyRun(joined, run, left, from)
			} else {
				copyRun(joined, run, right, from-start)
			}
		}
		for x := 0; mark && x < bounds.Dx(); x++ {
			if side := fromLeft(x, y); side != fromLeft(max(x-1, 0), y) || side != fromLeft(x, max(y-1, 0)) {
				joined.Set(x, y, color.NRGBA{R: 0xff, A: 0xff})
			}
		}
	}
	return joined
}

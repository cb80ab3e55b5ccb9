package main

import (
	"flag"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"math"
	"testing"

	"example.com/traffic"
)

var readme = flag.Bool("readme", false, "write docs/seam.png")

const sceneWidth, sceneHeight = 300, 190

// scene draws one of two shots of a landscape, between which its balloons have drifted.
func scene(shot float64) image.Image {
	picture := image.NewRGBA(image.Rect(0, 0, sceneWidth, sceneHeight))
	for i := range sceneWidth * sceneHeight {
		x, y := float64(i%sceneWidth), float64(i/sceneWidth)
		c := color.RGBA{uint8(120 + y/2), uint8(175 + y/3), 240, 255}
		if y > 160+9*math.Sin(x/31) {
			c = color.RGBA{70, 135, 80, 255}
		}
		for j, b := range [][3]float64{{118, 36, 27}, {168, 112, 29}, {98, 140, 15}, {48, 70, 24}, {256, 48, 20}} {
			if dx, dy := x-b[0]-14*shot, y-b[1]+9*shot; math.Hypot(dx, dy) < b[2] {
				c = []color.RGBA{{245, 190, 50, 255}, {60, 70, 150, 255}, {250, 250, 245, 255}}[(j+int(3+2.5*dx/math.Sqrt(b[2]*b[2]-dy*dy)))%3]
			}
		}
		picture.SetRGBA(int(x), int(y), c)
	}
	return picture
}

// The README's picture: a straight join tears the balloons, and the seam goes round them.
func TestTheSeamAvoidsWhatMoved(t *testing.T) {
	const overlap = 110
	start := (sceneWidth - overlap) / 2
	crop := func(shot float64, x int) image.Image {
		part := image.NewRGBA(image.Rect(0, 0, start+overlap, sceneHeight))
		draw.Draw(part, part.Rect, scene(shot), image.Pt(x, 0), draw.Src)
		return part
	}
	left, right := crop(0, 0), crop(1, start)
	cut, err := findSeam(left, right, overlap)
	must(t, err)
	if cut.Cost > 2*sceneHeight {
		t.Errorf("the seam costs %d, so it crosses a balloon", cut.Cost)
	}
	if *readme {
		straight := make([]traffic.Color, len(cut.Colors))
		for i := range straight {
			straight[i] = traffic.Color(1 - i%overlap*2/overlap)
		}
		both := image.NewNRGBA(image.Rect(0, 0, 2*sceneWidth+12, sceneHeight))
		draw.Draw(both, both.Rect, join(left, right, overlap, straight, false), image.Point{}, draw.Src)
		draw.Draw(both, both.Rect, join(left, right, overlap, cut.Colors, true), image.Pt(-sceneWidth-12, 0), draw.Src)
		must(t, save("../../docs/seam.png", png.Encode, both))
	}
}

package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	_ "image/jpeg"
	"image/png"
	"os"
	"path/filepath"
	"slices"

	"example.com/traffic"
)

// loadPair reads two pictures that can overlap so far, or wholly if overlap is 0.
func loadPair(leftPath, rightPath string, overlap int) (left, right image.Image, _ int, err error) {
	leftErr := make(chan error)
	go func() {
		var err error
		left, err = load(leftPath)
		leftErr <- err
	}()
	right, err = load(rightPath)
	if err := cmp.Or(<-leftErr, err); err != nil {
		return nil, nil, 0, err
	}
	switch a, b := left.Bounds().Size(), right.Bounds().Size(); {
	case a.Y != b.Y:
		err = fmt.Errorf("the heights differ: %s has %d rows and %s has %d", leftPath, a.Y, rightPath, b.Y)
	case overlap == 0 && a.X != b.X:
		err = fmt.Errorf("the widths differ (%d and %d); say with -overlap how many columns the pictures share", a.X, b.X)
	case overlap > min(a.X, b.X):
		err = fmt.Errorf("an overlap of %d is wider than a picture: %s has %d columns and %s has %d", overlap, leftPath, a.X, rightPath, b.X)
	}
	return left, right, cmp.Or(overlap, left.Bounds().Dx()), err
}

// load reads a picture's header first: a small file can promise gigabytes of pixels.
func load(path string) (image.Image, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	header, _, err := image.DecodeConfig(bytes.NewReader(data))
	if err != nil {
		return nil, fmt.Errorf("%s is not a PNG or JPEG picture: %w", path, err)
	}
	if int64(header.Width)*int64(header.Height) > traffic.MaxPoints {
		return nil, fmt.Errorf("%s is too large: %dx%d, and the solver takes %d pixels", path, header.Width, header.Height, traffic.MaxPoints)
	}
	picture, _, err := image.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, fmt.Errorf("%s is a damaged picture: %w", path, err)
	}
	return picture, nil
}

// canvasFor returns the plainest kind of picture that can hold the pixels of both.
func canvasFor(bounds image.Rectangle, left, right image.Image) draw.Image {
	either := func(models ...color.Model) bool {
		return slices.Contains(models, left.ColorModel()) || slices.Contains(models, right.ColorModel())
	}
	opaque := func(p image.Image) bool { return p.(interface{ Opaque() bool }).Opaque() } // all that decoders make can tell
	switch {
	case either(color.Gray16Model, color.RGBA64Model, color.NRGBA64Model):
		return image.NewNRGBA64(bounds)
	case opaque(left) && opaque(right):
		return image.NewRGBA(bounds)
	}
	return image.NewNRGBA(bounds)
}

// copyRun fills part of a row from the same row of a picture, from column x on. Package
// draw is fast only for RGBA, and would round the colors of transparent pixels.
func copyRun(to draw.Image, run image.Rectangle, from image.Image, x int) {
	if _, fast := to.(*image.RGBA); fast {
		draw.Draw(to, run, from, image.Pt(x, run.Min.Y), draw.Src)
		return
	}
	for i := range run.Dx() {
		to.Set(run.Min.X+i, run.Min.Y, from.At(x+i, run.Min.Y))
	}
}

// save writes beside the file and then renames, so that an old one survives an error.
func save(path string, picture image.Image) error {
	var encoded bytes.Buffer
	if err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&encoded, picture); err != nil {
		return err
	}
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() { // such as /dev/null
		return os.WriteFile(path, encoded.Bytes(), 0o666)
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	temp := fmt.Sprintf("%s.%d.tmp", path, os.Getpid())
	defer func() { _ = os.Remove(temp) }() // it is gone already if all went well
	if err := os.WriteFile(temp, encoded.Bytes(), 0o666); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, errors.Unwrap(err))
	}
	return os.Rename(temp, path)
}

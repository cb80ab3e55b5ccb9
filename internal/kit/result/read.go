package result

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"example.com/traffic"
)

// A Reader reads results, one to a line, in UTF-8 or in UTF-16 with a byte order mark.
type Reader struct {
	Line int // of the last result or error, from 1
	in   *bufio.Reader
}

// NewReader returns a reader of r.
func NewReader(r io.Reader) *Reader {
	return &Reader{in: bufio.NewReader(transform.NewReader(r, unicode.BOMOverride(transform.Nop)))}
}

type object struct {
	Query  *int     `json:"query"`
	Cost   *int64   `json:"cost"`
	Colors []string `json:"colors"`
	Flow   *struct {
		Down      [][]int32 `json:"down"`
		Right     [][]int32 `json:"right"`
		Terminals []int32   `json:"terminals"`
	} `json:"flow"`
}

// Next returns the next query's number and its cut, whose shape it checks against
// the grid. At the end it returns io.EOF.
func (r *Reader) Next(g *traffic.Grid) (query int, cut *traffic.Cut, err error) {
	var line []byte
	for len(line) == 0 {
		r.Line++
		line, err = r.in.ReadBytes('\n')
		if line = bytes.TrimSpace(line); err != nil && (!errors.Is(err, io.EOF) || len(line) == 0) {
			return 0, nil, err
		}
	}
	var o object
	var wrongType *json.UnmarshalTypeError
	const want = `one object a line with "query", "cost" and "colors", as solve --json writes`
	switch err := json.Unmarshal(line, &o); {
	case errors.As(err, &wrongType) && wrongType.Field != "":
		return 0, nil, fmt.Errorf("%q cannot hold this %s", wrongType.Field, wrongType.Value)
	case err != nil && wrongType == nil:
		return 0, nil, fmt.Errorf("%w; expected %s", err, want)
	case o.Query == nil || o.Cost == nil || o.Colors == nil:
		return 0, nil, errors.New("expected " + want)
	}
	if cut, err = o.cut(g); err != nil {
		return 0, nil, fmt.Errorf("query %d: %w", *o.Query, err)
	}
	return *o.Query, cut, nil
}

func (o *object) cut(g *traffic.Grid) (*traffic.Cut, error) {
	rows, cols := g.Size()
	colors := make([][]traffic.Color, len(o.Colors))
	for r, row := range o.Colors {
		for c, digit := range row {
			if digit != '0' && digit != '1' {
				return nil, fmt.Errorf("point (%d, %d) has color %q; expected 0 or 1", r+1, c+1, digit)
			}
			colors[r] = append(colors[r], traffic.Color(digit-'0'))
		}
	}
	cut := &traffic.Cut{Cost: *o.Cost}
	var err error
	if cut.Colors, err = flatten("colors", colors, rows, cols); err != nil || o.Flow == nil {
		return cut, err
	}
	cut.Flow = &traffic.Flow{Terminals: o.Flow.Terminals}
	if cut.Flow.Down, err = flatten("down", o.Flow.Down, rows-1, cols); err != nil {
		return nil, err
	}
	cut.Flow.Right, err = flatten("right", o.Flow.Right, rows, cols-1)
	return cut, err
}

func flatten[T any](name string, block [][]T, rows, cols int) ([]T, error) {
	if len(block) != rows {
		return nil, fmt.Errorf("the number of rows in %q is %d; expected %d", name, len(block), rows)
	}
	flat := make([]T, 0, rows*cols)
	for r, row := range block {
		if len(row) != cols {
			return nil, fmt.Errorf("row %d of %q has length %d; expected %d", r+1, name, len(row), cols)
		}
		flat = append(flat, row...)
	}
	return flat, nil
}

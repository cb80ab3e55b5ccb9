package contest

import (
	"bytes"
	"errors"

	"example.com/traffic"
	"example.com/traffic/internal/core/digits"
)

var errNotClean = errors.New("not a clean file")

// parseClean is the fast path. It reads a correct file of digits and spaces with
// one record to a line, and returns nil for all else: parseGeneral explains.
func parseClean(text []byte) *Problem {
	in := cleanLines{text: text}
	var numbers [3]int32
	if !in.next(numbers[:]) {
		return nil
	}
	// A number takes two bytes or more, so a false promise allocates nothing.
	h := header{rows: int64(numbers[0]), cols: int64(numbers[1]), queries: int64(numbers[2])}
	if h.tooLarge() || h.weights()+h.queries > int64(len(text)/2) {
		return nil
	}
	grid, err := traffic.BuildGrid(int(h.rows), int(h.cols), func(row []int32) error {
		if !in.next(row) {
			return errNotClean
		}
		return nil
	})
	if err != nil {
		return nil
	}
	p := &Problem{Grid: grid, Queries: make([][]traffic.Terminal, h.queries)}
	lastUse := make([]int32, h.rays()+1) // the last query, from 1, on each ray
	for q := range p.Queries {
		if !in.next(numbers[:1]) || int64(numbers[0]) > h.rays() {
			return nil
		}
		p.Queries[q] = make([]traffic.Terminal, numbers[0])
		for i := range p.Queries[q] {
			if !in.next(numbers[:]) {
				return nil
			}
			weight, ray, color := numbers[0], numbers[1], numbers[2]
			if ray < 1 || int64(ray) > h.rays() || lastUse[ray] == int32(q+1) || color > 1 {
				return nil
			}
			lastUse[ray] = int32(q + 1)
			p.Queries[q][i] = traffic.Terminal{Ray: int(ray), Weight: weight, Color: traffic.Color(color)}
		}
	}
	if len(bytes.TrimLeft(text[in.at:], " \r\n")) > 0 {
		return nil
	}
	return p
}

type cleanLines struct {
	text   []byte
	at     int
	parser digits.Parser
}

// next reports whether the next line that is not empty fills numbers exactly.
func (in *cleanLines) next(numbers []int32) bool {
	for in.at < len(in.text) {
		start, end := in.at, len(in.text)
		if length := bytes.IndexByte(in.text[start:], '\n'); length >= 0 {
			end = start + length
		}
		in.at = min(end+1, len(in.text))
		if end > start && in.text[end-1] == '\r' {
			end--
		}
		if end > start {
			return in.parser.Line(in.text, start, end, numbers)
		}
	}
	return false
}

// Package digits turns lines of plain decimal numbers into integers, fast.
package digits

import "math"

// Margin is how many bytes a text needs on each side of a line for [Parser.Line] to
// be at its fastest.
const Margin = 64

// Line fills numbers from text[start:end], a line without its ending. It reports
// whether the line is just that many numbers below 2^31, of at most 15 digits,
// and spaces. Bytes round the line may be read, but do not count.
func (p *Parser) Line(text []byte, start, end int, numbers []int32) bool {
	return p.vectorLine(text, start, end, numbers) || portableLine(text[start:end], numbers)
}

func portableLine(line []byte, numbers []int32) bool {
	count := 0
	for i := 0; i < len(line); i++ {
		if line[i] == ' ' {
			continue
		}
		value, end := Number(line, i)
		if end < len(line) && line[end] != ' ' || end-i > 15 || value > math.MaxInt32 || count == len(numbers) {
			return false
		}
		numbers[count] = int32(value)
		count, i = count+1, end
	}
	return count == len(numbers)
}

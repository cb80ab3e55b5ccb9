//go:build !purego

package digits

import (
	"example.com/traffic/internal/core/cpu"
	"example.com/traffic/internal/core/huge"
)

// blockSize keeps a block and its numbers in the first-level cache.
const blockSize = 4096

// A Parser holds scratch memory. Its zero value is ready to use.
type Parser struct {
	scratch []int32 // eight bytes a number, and room to overshoot
}

// vectorLine is portableLine for long lines whose numbers have at most seven
// digits. It reports false for all others.
func (p *Parser) vectorLine(text []byte, start, end int, numbers []int32) bool {
	if !cpu.AVX2 || len(numbers) < 8 ||
		start < 8 || text[start-1] > ' ' || end+64 > len(text) {
		return false
	}
	if p.scratch == nil {
		p.scratch = huge.Scratch[int32](blockSize + 64)
	}
	for start < end {
		stop := min(start+blockSize, end)
		for stop < end && stop > start && text[stop-1] != ' ' {
			stop--
		}
		count := parseBlock(&text[start], stop-start, &p.scratch[0])
		if stop == start || count < 0 || count > len(numbers) {
			return false
		}
		start, numbers = stop, numbers[copy(numbers, p.scratch[:count]):]
	}
	return len(numbers) == 0
}

// parseBlock leaves the numbers of text[:size] at the start of scratch and returns
// how many they are, or -1 for a long number or a byte that is no digit or space.
// It reads from 8 bytes before the block to 64 after it.
//
//go:noescape
func parseBlock(text *byte, size int, scratch *int32) int

package draw

import (
	"math"
	"slices"
	"strings"
)

// A screen is rows of styled characters. It grows as it is written to.
type screen [][]character

type character struct {
	char  byte
	style string
}

func (s *screen) at(row, col int) *character {
	for len(*s) <= row {
		*s = append(*s, nil)
	}
	for len((*s)[row]) <= col {
		(*s)[row] = append((*s)[row], character{char: ' '})
	}
	return &(*s)[row][col]
}

func (s *screen) put(row, col int, text, style string) {
	for i := range len(text) {
		*s.at(row, col+i) = character{text[i], style}
	}
}

// trimmed drops the empty rows on top and the empty columns on the left.
func (s screen) trimmed() screen {
	for len(s[0]) == 0 {
		s = s[1:]
	}
	indent := math.MaxInt
	for _, row := range s {
		if i := slices.IndexFunc(row, func(c character) bool { return c.char != ' ' }); i >= 0 {
			indent = min(indent, i)
		}
	}
	for i, row := range s {
		s[i] = row[min(indent, len(row)):]
	}
	return s
}

func (s screen) width() (width int) {
	for _, row := range s {
		width = max(width, len(row))
	}
	return width
}

func (s screen) lines(styled bool) []string {
	lines := make([]string, len(s))
	for i, row := range s {
		var b strings.Builder
		style := plainStyle
		use := func(next string) {
			if styled && next != style {
				b.WriteString(strings.TrimSuffix("\x1b[0;"+next, ";") + "m")
				style = next
			}
		}
		for _, c := range row {
			use(c.style)
			b.WriteByte(c.char)
		}
		use(plainStyle)
		lines[i] = b.String()
	}
	return lines
}

package contest

import "example.com/traffic"

// A Problem is the content of one input file.
type Problem struct {
	Grid    *traffic.Grid
	Queries [][]traffic.Terminal

	// Skipped lists the titles and Markdown fences that the reader passed over, and
	// the first line of any text after the last query.
	Skipped []Line
}

// A Line is a line of a file, shortened and made safe to print.
type Line struct {
	Number int // from 1
	Text   string
}

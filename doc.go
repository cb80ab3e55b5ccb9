// Package traffic finds minimum cuts between terminals on the border of a grid.
// It solves Traffic Planning (CSP-S 2021, task 4) exactly, far past the contest's limits.
//
// A [Grid] has rows x cols points, and a weight on each edge between neighbours.
// From its border, 2*(rows+cols) rays point outward, numbered clockwise:
//
//	     1   2   3
//	10 - o - o - o - 4
//	     |   |   |
//	 9 - o - o - o - 5
//	     8   7   6
//
// A query puts black and white terminals on some rays. Color every point so that
// the edges whose ends differ, the terminals' included, weigh least: [Grid.Cost]
// returns that weight, [Grid.Cut] the coloring and a flow that proves it best, and
// [Grid.Verify] checks such a proof.
//
// Build a grid once, then query it from any number of goroutines. Invalid
// arguments return errors. Rows and columns count from 0 in code, and from 1 in
// error messages. Package [example.com/traffic/contest] reads the contest's files.
package traffic

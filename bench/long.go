package main

import (
	"context"
	"fmt"
	"os"
	"runtime"
	"time"

	"example.com/traffic/contest"
)

var twoRuns = shape{"two runs", 500, 500, 1, 50, 25}

// long is single cuts that cross the whole grid.
func (b bench) long(ctx context.Context) error {
	var inputs []input
	for _, family := range []string{"channel", "walled", "terrain", "spread", "zeros", "maze"} {
		inputs = append(inputs, twoRuns.of(family))
	}
	for _, p := range photographs {
		inputs = append(inputs, b.seamOf(p))
	}
	heading("input", "speed-up", "traffic, ms", "floor, ms", "textbook, ms", "Cost, ms", "Cut / Cost", "memory, MB", "over baseline")
	var t tally
	for _, in := range inputs {
		r, err := b.race(ctx, in, "textbook")
		if err != nil {
			return err
		}
		cost, cut, err := b.calls(ctx)
		if err != nil {
			return err
		}
		row(in.name, t.add(in.name, r), decimal(r.ours), decimal(r.floor), decimal(r.peer), decimal(cost), decimal(cut/cost), r.megabytes(), r.progress())
	}
	t.print()
	return nil
}

// calls times the library's Cost and Cut on the last race's input, in milliseconds.
func (b bench) calls(ctx context.Context) (cost, cut float64, err error) {
	file, err := os.Open(b.path("input"))
	if err != nil {
		return 0, 0, err
	}
	defer file.Close()
	p, err := contest.Read(file)
	var times [2][]float64
	for i := 0; i < 2*b.runs && err == nil; i++ {
		runtime.GC() // as in a long run, a cut reuses the memory of the last
		start := time.Now()
		if i%2 == 0 {
			_, err = p.Grid.Cost(ctx, p.Queries[0])
		} else {
			_, err = p.Grid.Cut(ctx, p.Queries[0])
		}
		times[i%2] = append(times[i%2], time.Since(start).Seconds()*1e3)
	}
	return median(times[0]), median(times[1]), err
}

// worst is the slowest valid contest inputs known.
func (b bench) worst(ctx context.Context) error {
	fours, sixes := shape{"12x4", 500, 500, 12, 4, 1}, shape{"8x6", 500, 500, 8, 6, 1}
	inputs, err := fours.relatives(b.seed)
	if err != nil {
		return err
	}
	heading("input", "times the floor", "traffic, ms", "floor, ms", "memory, MB", "over baseline")
	for _, in := range append(inputs, fours.of("graded"), sixes.of("graded"), fours.of("maze"), manyPairs.of("maze")) {
		r, err := b.race(ctx, in)
		if err != nil {
			return err
		}
		row(in.name, decimal(r.ours/r.floor), decimal(r.ours), decimal(r.floor), r.megabytes(), r.progress())
	}
	return nil
}

// large is one long cut on large grids.
func (b bench) large(ctx context.Context) error {
	heading("input", "traffic, ms", "floor, ms", "bytes a point", "over baseline")
	b.runs = min(b.runs, 3)
	for _, family := range []string{"channel", "maze"} {
		for _, side := range []int{2500, 5000} {
			in := shape{fmt.Sprintf("two runs, %d²", side), side, side, 1, 50, 25}.of(family)
			r, err := b.race(ctx, in)
			if err != nil {
				return err
			}
			row(in.name, decimal(r.ours), decimal(r.floor), fmt.Sprint(r.memory/int64(side*side)), r.progress())
		}
	}
	return nil
}

package judge

import "example.com/traffic/contest"

// shrink makes a failing problem smaller for as long as it still fails, until no
// one edit helps or it must stop. The last problem that fails is the smallest.
func shrink(start *contest.Problem, fails func(*contest.Problem) bool, stop func() bool) {
	d, improved := draftOf(start), true
	// pass tries an edit on ranges of some items: all, then halves, down to each.
	pass := func(count func(draft) int, edit func(d draft, from, to int) (draft, bool)) {
		for size := count(d); size > 0; size /= 2 {
			for to := count(d); to > 0 && !stop(); to = min(to-size, count(d)) {
				if next, ok := edit(d.clone(), max(0, to-size), to); ok && fails(next.problem()) {
					d, improved = next, true
				}
			}
		}
	}
	for improved && !stop() {
		improved = false
		pass(func(d draft) int { return len(d.queries) }, draft.dropQueries)
		pass(func(d draft) int { return len(d.terminals()) }, draft.dropTerminals)
		pass(func(d draft) int { return d.rows }, draft.dropRows)
		pass(func(d draft) int { return d.cols }, draft.dropCols)
		for _, lighter := range []func(int32) int32{
			func(w int32) int32 { return min(w, 1) },
			func(w int32) int32 { return min(w, max(w/10, 9)) },
			func(w int32) int32 { return w - w/2 },
		} {
			pass(func(d draft) int { return len(d.weights()) }, func(d draft, from, to int) (_ draft, changed bool) {
				for _, w := range d.weights()[from:to] {
					changed, *w = changed || lighter(*w) != *w, lighter(*w)
				}
				return d, changed
			})
		}
	}
}

package judge

import (
	"bytes"
	"context"
	"errors"
	"time"

	"example.com/traffic/contest"
	"example.com/traffic/internal/kit/gen"
)

// A Counterexample is a valid contest input on which a program fails.
type Counterexample struct {
	Problem *contest.Problem
	Test    gen.Test
	Outcome Outcome
}

// attempt runs the program on a problem. It returns nil if the program is right,
// or if the contest would not allow the problem.
func (p *Program) attempt(ctx context.Context, problem *contest.Problem) (*Counterexample, error) {
	test, err := gen.NewTest(ctx, problem)
	if err != nil {
		return nil, err
	}
	if allowed := contest.Validate(bytes.NewReader(test.Input), contest.Rules{}) == nil; !allowed {
		return nil, nil
	}
	outcome, err := p.Run(ctx, test)
	if err != nil || outcome.Verdict == Accepted {
		return nil, err
	}
	return &Counterexample{problem, test, outcome}, nil
}

// Stress tries small random inputs until one fails or the time is up.
// It also returns how many it tried.
func (p *Program) Stress(ctx context.Context, duration time.Duration, seed uint64) (found *Counterexample, runs int, err error) {
	random := gen.NewRandom(seed)
	for end := time.Now().Add(duration); found == nil && err == nil && time.Now().Before(end); runs++ {
		var problem *contest.Problem
		if problem, err = gen.Small(random, min(3+runs/20, 12)); err == nil {
			found, err = p.attempt(ctx, problem)
		}
	}
	return found, runs, err
}

// Shrink returns the smallest input that it can find, within the budget, on which
// the program earns the same verdict as on the given one. It returns nil if there
// is none: the failure may need more than the contest allows, or not repeat.
func (p *Program) Shrink(ctx context.Context, input []byte, verdict Verdict, budget time.Duration) (*Counterexample, error) {
	var best *Counterexample
	var failure error
	runCtx := ctx // the first run is outside the budget, so that there is something to show
	fails := func(problem *contest.Problem) bool {
		if failure != nil {
			return false
		}
		var c *Counterexample
		if c, failure = p.attempt(runCtx, problem); c == nil || c.Outcome.Verdict != verdict {
			return false
		}
		best = c
		return true
	}
	original, unreadable := contest.Read(bytes.NewReader(input))
	repeats := unreadable == nil && fails(original)

	runCtx, cancel := context.WithTimeout(ctx, budget)
	defer cancel()
	// Most mistakes also show on some tiny input, which is far quicker to shrink.
	if !repeats || len(input) > 1000 {
		random, end := gen.NewRandom(1), time.Now().Add(budget/4)
		for i := 0; i < 200 && failure == nil && time.Now().Before(end); i++ {
			var problem *contest.Problem
			if problem, failure = gen.Small(random, 3+i/50); fails(problem) {
				break
			}
		}
	}
	if best != nil {
		shrink(best.Problem, fails, func() bool { return failure != nil })
	}
	if errors.Is(failure, context.DeadlineExceeded) {
		failure = ctx.Err()
	}
	return best, failure
}

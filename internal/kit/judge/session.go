package judge

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"time"

	"example.com/traffic/internal/kit/gen"
	"example.com/traffic/internal/kit/output"
)

// A Reporter is told what a session finds, as it happens.
type Reporter interface {
	Test(name string, o Outcome) error
	Score(s Score) error
	Stress(runs int, failed bool) error
	Counterexample(ctx context.Context, c *Counterexample, path string) error
}

// A Score sums up the tests.
type Score struct {
	Points, Passed, Total int
	Sample                *Outcome // if tests failed, and so does the statement's sample
}

// A Session is one program's judging.
type Session struct {
	Program        *Program
	Report         Reporter
	Shrink, Stress time.Duration
	SaveDir        string
	Busy           func(task string) // what takes time now; empty for nothing
}

// leads are the verdicts that are followed up, the most telling last.
var leads = []Verdict{TimeLimit, RuntimeError, WrongAnswer}

// Run judges the cases, then looks for a counterexample. It reports whether all went right.
func (s Session) Run(ctx context.Context, cases []Case) (bool, error) {
	score := Score{Total: len(cases)}
	var lead Counterexample // the first failure of the most telling kind
	h := hunter{Program: s.Program, budget: s.Shrink}
	judge := func(test gen.Test) (Outcome, error) {
		o, err := s.Program.Run(ctx, test)
		if bytes.Equal(test.Input, gen.Sample().Input) {
			h.sample = o
		}
		if slices.Index(leads, o.Verdict) > slices.Index(leads, lead.Outcome.Verdict) {
			lead.Test, lead.Outcome = test, o
		}
		return o, err
	}
	for _, c := range cases {
		test, err := c.Load(ctx)
		if err != nil {
			return false, err
		}
		outcome, err := judge(test)
		if err == nil {
			err = s.Report.Test(c.Name, outcome)
		}
		if err != nil {
			return false, err
		}
		if outcome.Verdict == Accepted {
			score.Passed++
		}
	}
	score.Points = 100 * score.Passed / score.Total
	failed := score.Passed < score.Total
	if h.sample.Verdict == "" && (failed || s.Stress > 0) {
		if _, err := judge(gen.Sample()); err != nil {
			return false, err
		}
	}
	if failed && h.sample.Verdict != Accepted {
		score.Sample = &h.sample
	}
	if err := s.Report.Score(score); err != nil {
		return false, err
	}
	if failed {
		for _, suspect := range s.Program.source.suspects() {
			h.note("%s", Printable(suspect))
		}
	}
	found, err := s.hunt(ctx, h, lead)
	if err == nil && found != nil {
		err = s.show(ctx, found)
	}
	return found == nil && !failed, err
}

// hunt looks for a counterexample: from the lead if there is one, then by stress.
func (s Session) hunt(ctx context.Context, h hunter, lead Counterexample) (*Counterexample, error) {
	defer s.Busy("")
	if lead.Outcome.Verdict != "" && s.Shrink > 0 {
		s.Busy("shrinking")
		if found, err := h.explain(ctx, lead.Test, lead.Outcome); err != nil || found != nil {
			return found, err
		}
		if s.Busy(""); lead.Outcome.Verdict == TimeLimit {
			h.note("small inputs showed no wrong answer and no endless loop: the program seems right but too slow")
		} else {
			h.note("no valid contest input repeated the failure: the test may break the contest's limits, or the program may not always do the same")
		}
	}
	if s.Stress == 0 {
		return nil, nil
	}
	var found *Counterexample
	runs := 0
	s.Busy("stressing")
	for end := time.Now().Add(s.Stress); found == nil && time.Now().Before(end); {
		c, err := h.trawl(ctx, time.Until(end), math.MaxInt, rand.Uint64())
		if err == nil {
			found, err = h.follow(ctx, c)
		}
		if err != nil {
			return nil, err
		}
		if runs += c.runs; found != nil && c.wrong == nil {
			runs++
		}
	}
	s.Busy("")
	return found, s.Report.Stress(runs, found != nil)
}

// show saves a counterexample as a test, and reports it even if saving fails.
func (s Session) show(ctx context.Context, c *Counterexample) error {
	named := func(name string) (in, answer output.File) {
		base := filepath.Join(s.SaveDir, name)
		return output.File{Path: base + ".in", Content: c.Test.Input}, output.File{Path: base + ".ans", Content: c.Test.Answer}
	}
	in, answer := named("counterexample")
	for n := 2; in.InTheWay() || answer.InTheWay(); n++ {
		in, answer = named(fmt.Sprintf("counterexample%d", n))
	}
	saveErr := output.WriteFiles(ctx, s.SaveDir, in, answer)
	if saveErr != nil {
		in.Path = ""
	}
	return cmp.Or(s.Report.Counterexample(ctx, c, in.Path), saveErr)
}

package judge

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"time"

	"example.com/traffic/internal/kit/output"
)

// A Reporter is told what a session finds, as it happens.
type Reporter interface {
	Test(name string, o Outcome) error
	Score(score, passed, total int) error
	Stress(runs int, failed bool) error
	Counterexample(ctx context.Context, c *Counterexample, path string) error
}

// A Session is one program's judging.
type Session struct {
	Program        *Program
	Report         Reporter
	Shrink, Stress time.Duration
	SaveDir        string
	Note           func(format string, args ...any) // a remark beside the report
	Busy           func(task string)                // what takes time now; empty for nothing
}

// Run judges the cases, then looks for a counterexample. It reports whether all went right.
func (s Session) Run(ctx context.Context, cases []Case) (bool, error) {
	var passed int
	var lead []byte // the input to shrink: the first wrong answer's, or else the first crash's
	var verdict Verdict
	for _, c := range cases {
		test, err := c.Load(ctx)
		if err != nil {
			return false, err
		}
		outcome, err := s.Program.Run(ctx, test)
		if err != nil {
			return false, err
		}
		if err := s.Report.Test(c.Name, outcome); err != nil {
			return false, err
		}
		switch v := outcome.Verdict; {
		case v == Accepted:
			passed++
		case v == WrongAnswer && verdict != v, v == RuntimeError && verdict == "":
			lead, verdict = test.Input, v
		}
	}
	if err := s.Report.Score(100*passed/len(cases), passed, len(cases)); err != nil {
		return false, err
	}
	found, err := s.hunt(ctx, lead, verdict)
	if err == nil && found != nil {
		err = s.show(ctx, found)
	}
	return found == nil && passed == len(cases), err
}

// hunt looks for a counterexample: from the lead if there is one, then by stress.
func (s Session) hunt(ctx context.Context, lead []byte, verdict Verdict) (*Counterexample, error) {
	defer s.Busy("")
	if verdict != "" && s.Shrink > 0 {
		s.Busy("shrinking")
		if found, err := s.Program.Shrink(ctx, lead, verdict, s.Shrink); err != nil || found != nil {
			return found, err
		}
		s.Busy("")
		s.Note("no valid contest input repeated the failure: the test may break the contest's limits, " +
			"its answer file may be wrong, or the program may not always do the same")
	}
	if s.Stress == 0 {
		return nil, nil
	}
	s.Busy("stressing")
	found, runs, err := s.Program.Stress(ctx, s.Stress, rand.Uint64())
	if s.Busy(""); err == nil {
		err = s.Report.Stress(runs, found != nil)
	}
	if err != nil || found == nil || s.Shrink == 0 {
		return found, err
	}
	s.Busy("shrinking")
	if smaller, err := s.Program.Shrink(ctx, found.Test.Input, found.Outcome.Verdict, s.Shrink); err != nil || smaller != nil {
		return smaller, err
	}
	return found, nil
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

package main

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"time"

	"github.com/urfave/cli/v3"

	"example.com/traffic/internal/kit/judge"
	"example.com/traffic/internal/kit/output"
)

func judgeCommand() *cli.Command {
	return &cli.Command{
		Name:      "judge",
		Usage:     "score a program, and find a small input that breaks it",
		UsageText: "traffic judge [options] -- COMMAND [ARG...]",
		Description: `Runs COMMAND on twenty generated tests (not the official ones), each in a fresh
folder. It may use traffic.in and traffic.out, or standard input and output.
A wrong answer or a crash is shrunk to a small input, which is shown and saved.
Exits 0 only for full marks. This is not a sandbox: run only code that you trust.

Examples:
  traffic judge -- ./a.out
  traffic judge --stress 30s -- python3 solution.py
  traffic judge --tests mine --time-limit 1s --json -- ./a.out`,
		StopOnNthArg: new(1),
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "tests", Usage: "use the pairs of .in and .ans or .out files in `DIR`", TakesFile: true},
			&cli.DurationFlag{Name: "time-limit", Value: 3 * time.Second, Usage: "stop a run after `DURATION` on the clock"},
			&cli.Int32Flag{Name: "memory-limit", Value: 512, Usage: "stop a run above `MIB` mebibytes"},
			&cli.DurationFlag{Name: "shrink", Value: 10 * time.Second, Usage: "shrink a failing input for up to `DURATION`; 0 not to look for one"},
			&cli.DurationFlag{Name: "stress", Usage: "go on with small random inputs for `DURATION`", HideDefault: true},
			&cli.StringFlag{Name: "save", Value: ".", Usage: "save the failing input in `DIR`, under a name that is free", TakesFile: true},
			&cli.BoolFlag{Name: "json", Usage: "report in lines of JSON"},
		},
		Action: runJudge,
	}
}

func runJudge(ctx context.Context, cmd *cli.Command) error {
	timeLimit, memoryLimit := cmd.Duration("time-limit"), int64(cmd.Int32("memory-limit"))<<20
	switch {
	case !cmd.Args().Present():
		return usagef("judge needs a command, as in 'traffic judge -- ./a.out'")
	case timeLimit <= 0 || memoryLimit <= 0:
		return usagef("--time-limit and --memory-limit must be above 0")
	case cmd.Duration("shrink") < 0 || cmd.Duration("stress") < 0:
		return usagef("--shrink and --stress cannot be negative")
	}
	program, err := judge.NewProgram(cmd.Args().Slice(), timeLimit, memoryLimit)
	if err != nil {
		return err
	}
	cases := judge.Suite()
	if cmd.IsSet("tests") {
		if cases, err = judge.Folder(cmd.String("tests")); err != nil {
			return err
		}
	}
	ctx, stop := output.CatchSignals(ctx)
	defer stop()
	s := session{
		program: program, report: newTextReport(cases),
		shrink: cmd.Duration("shrink"), stress: cmd.Duration("stress"), saveDir: cmd.String("save"),
	}
	if cmd.Bool("json") {
		s.report = jsonReport{}
	}
	return s.run(ctx, cases)
}

// A session is one program's judging.
type session struct {
	program        *judge.Program
	report         reporter
	shrink, stress time.Duration
	saveDir        string
}

func (s session) run(ctx context.Context, cases []judge.Case) error {
	var passed int
	var lead []byte // the input to shrink: the first wrong answer's, or else the first crash's
	var verdict judge.Verdict
	for _, c := range cases {
		test, err := c.Load(ctx)
		if err != nil {
			return err
		}
		outcome, err := s.program.Run(ctx, test)
		if err != nil {
			return err
		}
		if err := s.report.test(c.Name, outcome); err != nil {
			return err
		}
		switch v := outcome.Verdict; {
		case v == judge.Accepted:
			passed++
		case v == judge.WrongAnswer && verdict != v, v == judge.RuntimeError && verdict == "":
			lead, verdict = test.Input, v
		}
	}
	if err := s.report.score(100*passed/len(cases), passed, len(cases)); err != nil {
		return err
	}
	found, err := s.hunt(ctx, lead, verdict)
	if err == nil && found != nil {
		err = s.show(ctx, found)
	}
	if err == nil && (found != nil || passed < len(cases)) {
		return exitStatus(1)
	}
	return err
}

// hunt looks for a counterexample: from the lead if there is one, then by stress.
func (s session) hunt(ctx context.Context, lead []byte, verdict judge.Verdict) (*judge.Counterexample, error) {
	meter := newProgress()
	defer meter.stop()
	if verdict != "" && s.shrink > 0 {
		meter.begin("shrinking", 0)
		if found, err := s.program.Shrink(ctx, lead, verdict, s.shrink); err != nil || found != nil {
			return found, err
		}
		meter.pause()
		note("no valid contest input repeated the failure: the test may break the contest's limits, " +
			"its answer file may be wrong, or the program may not always do the same")
	}
	if s.stress == 0 {
		return nil, nil
	}
	meter.begin("stressing", 0)
	found, runs, err := s.program.Stress(ctx, s.stress, rand.Uint64())
	if meter.pause(); err == nil {
		err = s.report.stress(runs, found != nil)
	}
	if err != nil || found == nil || s.shrink == 0 {
		return found, err
	}
	meter.begin("shrinking", 0)
	if smaller, err := s.program.Shrink(ctx, found.Test.Input, found.Outcome.Verdict, s.shrink); err != nil || smaller != nil {
		return smaller, err
	}
	return found, nil
}

// show saves a counterexample as a test, and reports it even if saving fails.
func (s session) show(ctx context.Context, c *judge.Counterexample) error {
	named := func(name string) (in, answer file) {
		base := filepath.Join(s.saveDir, name)
		return file{base + ".in", c.Test.Input}, file{base + ".ans", c.Test.Answer}
	}
	in, answer := named("counterexample")
	for n := 2; in.inTheWay() || answer.inTheWay(); n++ {
		in, answer = named(fmt.Sprintf("counterexample%d", n))
	}
	saveErr := writeFiles(ctx, s.saveDir, in, answer)
	if saveErr != nil {
		in.path = ""
	}
	return cmp.Or(s.report.counterexample(ctx, c, in.path), saveErr)
}

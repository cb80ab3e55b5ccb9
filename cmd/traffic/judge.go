package main

import (
	"context"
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
	meter := newProgress()
	defer meter.stop()
	s := judge.Session{
		Program: program, Report: newTextReport(cases),
		Shrink: cmd.Duration("shrink"), Stress: cmd.Duration("stress"), SaveDir: cmd.String("save"),
		Note: note, Busy: func(task string) { meter.begin(task, 0) },
	}
	if cmd.Bool("json") {
		s.Report = jsonReport{}
	}
	passed, err := s.Run(ctx, cases)
	if err == nil && !passed {
		return exitStatus(1)
	}
	return err
}

package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"slices"
	"time"

	"example.com/traffic/contest"
	"example.com/traffic/internal/kit/gen"
	"example.com/traffic/internal/kit/supervise"
)

// A race is the median times, in milliseconds, of some programs on one input.
type race struct {
	ours, floor, peer float64
	peerName          string // of the faster peer
	memory            int64  // our peak, in bytes
}

func (r race) ratio() float64 { return r.peer / r.ours }

// race runs whole processes in turn, and checks that their answers agree.
// A peer that takes over 0.3 s, or twice as long as another, runs only once.
func (b bench) race(ctx context.Context, spec gen.Spec, peers ...string) (race, error) {
	if err := b.writeInput(spec); err != nil {
		return race{}, err
	}
	times := map[string][]float64{}
	var answers []byte
	fastest := time.Hour // of the peers' first runs
	for round := range b.runs {
		for _, name := range append([]string{"traffic", "floor"}, peers...) {
			isPeer, limit := slices.Contains(peers, name), time.Hour
			if isPeer && round > 0 && (len(times[name]) == 0 || times[name][0] > 300) {
				continue
			} else if isPeer && round == 0 {
				limit = 2 * fastest
			}
			out, took, err := b.time(ctx, name, limit)
			switch {
			case errors.Is(err, context.DeadlineExceeded):
				continue
			case err != nil:
				return race{}, fmt.Errorf("%s on %+v: %w", name, spec, err)
			case answers == nil:
				answers = out
			case name != "floor" && !bytes.Equal(out, answers):
				return race{}, fmt.Errorf("the answers of %s differ on %+v", name, spec)
			}
			if times[name] = append(times[name], took.Seconds()*1e3); isPeer {
				fastest = min(fastest, took)
			}
		}
	}
	r := race{ours: median(times["traffic"]), floor: median(times["floor"]), peer: math.Inf(1)}
	for _, name := range peers {
		if len(times[name]) > 0 && median(times[name]) < r.peer {
			r.peer, r.peerName = median(times[name]), name
		}
	}
	var err error
	r.memory, err = b.peakMemory(ctx)
	return r, err
}

func (b bench) writeInput(spec gen.Spec) error {
	spec.Seed = b.seed
	p, err := spec.Problem()
	if err != nil {
		return err
	}
	file, err := os.Create(b.path("input"))
	if err != nil {
		return err
	}
	return cmp.Or(contest.Write(file, p), file.Close())
}

// time runs a program once. The peers read standard input and ignore arguments.
func (b bench) time(ctx context.Context, name string, limit time.Duration) ([]byte, time.Duration, error) {
	stdin, err := os.Open(b.path("input"))
	if err != nil {
		return nil, 0, err
	}
	defer stdin.Close()
	ctx, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	var out bytes.Buffer
	cmd := exec.CommandContext(ctx, b.path(name), "solve", b.path("input"))
	cmd.Stdin, cmd.Stdout = stdin, &out
	start := time.Now()
	err = cmd.Run()
	return out.Bytes(), time.Since(start), cmp.Or(ctx.Err(), err)
}

func (b bench) peakMemory(ctx context.Context) (int64, error) {
	report, err := supervise.Run(ctx, supervise.Job{
		Command: []string{b.path("traffic"), "solve", b.path("input")},
		Dir:     b.dir, Stdin: os.DevNull, Stdout: os.DevNull,
		Limits: supervise.Limits{Time: time.Hour, Memory: math.MaxInt64},
	})
	if err == nil && report.Ending != supervise.Succeeded {
		err = fmt.Errorf("traffic failed: %s", report.Status)
	}
	return report.Memory, err
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

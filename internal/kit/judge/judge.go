// Package judge runs a contestant's program on tests, and shrinks an input that breaks it.
package judge

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"example.com/traffic/internal/kit/gen"
	"example.com/traffic/internal/kit/supervise"
)

// A Verdict is the judgement of one run.
type Verdict string

// The verdicts.
const (
	Accepted     Verdict = "accepted"
	WrongAnswer  Verdict = "wrong answer"
	TimeLimit    Verdict = "time limit"
	MemoryLimit  Verdict = "memory limit"
	RuntimeError Verdict = "runtime error"
	NoOutput     Verdict = "no output"
)

// An Outcome is a verdict and its evidence.
type Outcome struct {
	Verdict Verdict
	Time    time.Duration
	Memory  int64 // at its peak, in bytes

	// For a wrong answer: the first line that differs. A missing line is empty.
	Query         int
	Expected, Got string

	// For a runtime error: how the program ended, and its first line on stderr.
	Status, Stderr string
}

// A Program is a command and its limits.
type Program struct {
	command []string
	limits  supervise.Limits
}

const inName, outName = "traffic.in", "traffic.out"

// NewProgram prepares a command to run in other folders: the program, and every
// argument that names something here, get absolute paths.
func NewProgram(command []string, timeLimit time.Duration, memoryLimit int64) (*Program, error) {
	path, err := exec.LookPath(command[0])
	if err != nil {
		hint := ""
		if _, statErr := os.Stat(command[0]); statErr == nil && filepath.Base(command[0]) == command[0] {
			hint = "; for the file in this folder, write ./" + command[0]
		}
		return nil, fmt.Errorf("cannot run %s: %w%s", command[0], cmp.Or(errors.Unwrap(errors.Unwrap(err)), errors.Unwrap(err), err), hint)
	}
	p := &Program{[]string{anchor(path)}, supervise.Limits{Time: timeLimit, Memory: memoryLimit}}
	for _, arg := range command[1:] {
		if flag, value, ok := strings.Cut(arg, "="); ok && strings.HasPrefix(arg, "-") && strings.ContainsAny(value, `./\`) {
			arg = flag + "=" + anchor(value)
		} else if name := filepath.Clean(arg); name != inName && name != outName {
			arg = anchor(arg)
		}
		p.command = append(p.command, arg)
	}
	return p, nil
}

// anchor makes a relative path absolute, if it exists.
func anchor(path string) string {
	here, err := os.Getwd()
	if _, missing := os.Stat(path); cmp.Or(err, missing) != nil || filepath.IsAbs(path) {
		return path
	}
	return here + string(filepath.Separator) + path // not cleaned: ".." must follow links
}

// Run runs the program in a fresh folder. The input is both in traffic.in and on
// standard input; the answer is traffic.out or, if that is empty, standard output.
func (p *Program) Run(ctx context.Context, test gen.Test) (_ Outcome, err error) {
	root, err := os.MkdirTemp("", "traffic-judge-")
	if err != nil {
		return Outcome{}, err
	}
	defer func() { err = cmp.Or(err, removeAll(root)) }()
	var stderr head
	job := supervise.Job{
		Command: p.command, Limits: p.limits, Stderr: &stderr,
		Dir: filepath.Join(root, "run"), Stdin: filepath.Join(root, "stdin"), Stdout: filepath.Join(root, "stdout"),
	}
	job.Limits.Disk = 64<<20 + 4*int64(len(test.Answer))
	if err := cmp.Or(
		os.Mkdir(job.Dir, 0o700),
		os.WriteFile(job.Stdin, test.Input, 0o600),
		os.WriteFile(filepath.Join(job.Dir, inName), test.Input, 0o600),
	); err != nil {
		return Outcome{}, err
	}
	report, err := supervise.Run(ctx, job)
	if err != nil {
		return Outcome{}, err
	}

	var o Outcome
	switch report.Ending {
	case supervise.OverTime:
		o.Verdict = TimeLimit
	case supervise.OverMemory:
		o.Verdict = MemoryLimit
	case supervise.OverDisk:
		o = Outcome{Verdict: RuntimeError, Status: fmt.Sprintf("wrote more than %d MiB", job.Limits.Disk>>20)}
	case supervise.Failed:
		line, _, _ := bytes.Cut(bytes.TrimSpace(stderr), []byte("\n"))
		o = Outcome{Verdict: RuntimeError, Status: report.Status, Stderr: clip(line)}
	case supervise.Succeeded:
		o = compare(test.Answer, readFirst(filepath.Join(job.Dir, outName), job.Stdout))
	}
	o.Time, o.Memory = report.Time, report.Memory
	return o, nil
}

// readFirst returns the first of the files that is regular, readable and not blank.
func readFirst(paths ...string) []byte {
	for _, path := range paths {
		if info, err := os.Lstat(path); err == nil && info.Mode().IsRegular() {
			if text, err := os.ReadFile(path); err == nil && len(bytes.TrimSpace(text)) > 0 {
				return text
			}
		}
	}
	return nil
}

// removeAll also removes folders that the program made read-only.
func removeAll(root string) error {
	_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() {
			_ = os.Chmod(path, 0o700) // RemoveAll reports what stays
		}
		return nil
	})
	return os.RemoveAll(root)
}

// A head keeps the start of a stream.
type head []byte

func (h *head) Write(p []byte) (int, error) {
	*h = append(*h, p[:min(len(p), 1024-len(*h))]...)
	return len(p), nil
}

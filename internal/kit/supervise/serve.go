package supervise

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"time"

	"example.com/traffic/internal/kit/output"
)

// Serve supervises a job and exits, if [Run] started this process. If not, it returns.
func Serve() {
	args := os.Args
	if len(args) < 7 || args[1] != marker {
		return
	}
	ctx, stop := output.CatchSignals(context.Background())
	ctx, cancel := context.WithCancel(ctx)
	go func() {
		_, _ = io.Copy(io.Discard, os.Stdin) // only its end matters
		cancel()
	}()
	var r reply
	job := Job{Dir: args[3], Stdin: args[4], Stdout: args[5], Command: args[6:]}
	err := json.Unmarshal([]byte(args[2]), &job.Limits)
	if err == nil {
		r.Report, err = supervise(ctx, job)
	}
	if err != nil {
		r.Error = err.Error()
	}
	stop()
	if json.NewEncoder(os.Stdout).Encode(r) != nil {
		os.Exit(1)
	}
	os.Exit(0)
}

func supervise(ctx context.Context, job Job) (r Report, err error) {
	stdin, err := os.Open(job.Stdin)
	if err != nil {
		return r, err
	}
	defer stdin.Close()
	stdout, err := os.Create(job.Stdout)
	if err != nil {
		return r, err
	}
	defer stdout.Close()
	cmd := exec.Command(job.Command[0], job.Command[1:]...)
	cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = job.Dir, stdin, stdout, os.Stderr
	allowance := job.diskUse() + job.Limits.Disk

	began := time.Now()
	family, err := start(cmd)
	if err != nil {
		return r, fmt.Errorf("cannot run %s: %w", job.Command[0], err)
	}
	exited := make(chan struct{})
	var status error
	go func() {
		status, r.Time = cmd.Wait(), time.Since(began)
		close(exited)
	}()
	deadline, poll := time.After(job.Limits.Time), time.Tick(pollInterval)
	for running := true; running; {
		running = false
		select {
		case <-exited:
		case <-ctx.Done():
		case <-deadline:
		case <-poll:
			r.Memory = max(r.Memory, family.memory())
			running = r.Memory <= job.Limits.Memory && job.diskUse() <= allowance
		}
	}
	family.kill()
	<-exited
	r.Memory = max(r.Memory, family.finish())

	switch {
	case r.Memory > job.Limits.Memory:
		r.Ending = OverMemory
	case job.diskUse() > allowance:
		r.Ending = OverDisk
	case r.Time >= job.Limits.Time:
		r.Ending = OverTime
	case status != nil:
		r.Ending, r.Status = Failed, status.Error()
	}
	return r, ctx.Err()
}

func (job Job) diskUse() (total int64) {
	for _, root := range []string{job.Dir, job.Stdout} {
		// Files come and go under the walk: count those that are there.
		_ = filepath.WalkDir(root, func(_ string, entry fs.DirEntry, err error) error {
			if err == nil {
				if info, err := entry.Info(); err == nil {
					total += info.Size()
				}
			}
			return nil
		})
	}
	return total
}

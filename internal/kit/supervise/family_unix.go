//go:build unix

package supervise

import (
	"os"
	"os/exec"
	"runtime"
	"syscall"
	"time"
)

// A family is a program and the processes that it has started.
type family struct{ group int }

// A process is a row of the system's table.
type process struct {
	pid, parent, group int
	resident           int64 // bytes
}

func start(cmd *exec.Cmd) (family, error) {
	adoptOrphans()
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if err := cmd.Start(); err != nil {
		return family{}, err
	}
	return family{cmd.Process.Pid}, nil
}

// members returns those in the program's group or descended from this process.
func (f family) members() []process {
	var members []process
	children := map[int][]process{}
	for _, p := range processes() {
		if p.group == f.group || p.parent == os.Getpid() {
			members = append(members, p)
		} else {
			children[p.parent] = append(children[p.parent], p)
		}
	}
	for i := 0; i < len(members); i++ {
		members = append(members, children[members[i].pid]...)
	}
	return members
}

func (f family) memory() (total int64) {
	for _, p := range f.members() {
		total += p.resident
	}
	return total
}

// kill ignores errors: they mean that a process has gone already.
func (f family) kill() {
	members := f.members()
	_ = syscall.Kill(-f.group, syscall.SIGKILL)
	for _, p := range members {
		_ = syscall.Kill(p.pid, syscall.SIGKILL)
	}
}

// finish, once the program has been waited for, kills and reaps what is left.
// It returns the peak memory of the largest process.
func (f family) finish() int64 {
	for giveUp := time.Now().Add(3 * time.Second); time.Now().Before(giveUp); {
		pid, err := syscall.Wait4(-1, nil, syscall.WNOHANG, nil)
		if err == syscall.ECHILD {
			break
		}
		if pid <= 0 {
			f.kill()
			time.Sleep(time.Millisecond)
		}
	}
	var usage syscall.Rusage
	_ = syscall.Getrusage(syscall.RUSAGE_CHILDREN, &usage) // fails only on bad arguments
	unit := int64(1024)
	if runtime.GOOS == "darwin" {
		unit = 1
	}
	return unit * int64(usage.Maxrss) //nolint:unconvert // 32 bits on some systems
}

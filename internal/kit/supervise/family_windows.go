package supervise

import (
	"os/exec"
	"time"
	"unsafe"

	"golang.org/x/sys/windows"
)

const pollInterval = 20 * time.Millisecond

// A family is a program and the processes that it has started: a job object.
type family struct{ job windows.Handle }

func start(cmd *exec.Cmd) (family, error) {
	job, err := windows.CreateJobObject(nil, nil)
	if err != nil {
		return family{}, err
	}
	if err := cmd.Start(); err != nil {
		return family{}, err
	}
	handle, err := windows.OpenProcess(windows.PROCESS_SET_QUOTA|windows.PROCESS_TERMINATE, false, uint32(cmd.Process.Pid))
	if err == nil {
		err = windows.AssignProcessToJobObject(job, handle)
		_ = windows.CloseHandle(handle)
	}
	// Joining fails for a program that has ended already, and then so does Kill.
	if err != nil && cmd.Process.Kill() == nil {
		return family{}, err
	}
	return family{job}, nil
}

// memory returns the job's peak of committed memory so far, or 0 if unknown.
func (f family) memory() int64 {
	var info windows.JOBOBJECT_EXTENDED_LIMIT_INFORMATION
	_ = windows.QueryInformationJobObject(f.job, windows.JobObjectExtendedLimitInformation,
		uintptr(unsafe.Pointer(&info)), uint32(unsafe.Sizeof(info)), nil)
	return int64(info.PeakJobMemoryUsed)
}

func (f family) kill() { _ = windows.TerminateJobObject(f.job, 1) }

func (f family) finish() int64 { return f.memory() }

//go:build unix && !linux

package supervise

import (
	"fmt"
	"os/exec"
	"strings"
	"time"
)

const pollInterval = 100 * time.Millisecond

// adoptOrphans does nothing: only Linux hands orphans to an ancestor.
func adoptOrphans() {}

// processes lists what ps can see, less ps itself.
func processes() []process {
	var table []process
	ps := exec.Command("ps", "-A", "-o", "pid=", "-o", "ppid=", "-o", "pgid=", "-o", "rss=")
	out, _ := ps.Output()
	for line := range strings.Lines(string(out)) {
		var p process
		if _, err := fmt.Sscan(line, &p.pid, &p.parent, &p.group, &p.resident); err == nil && p.pid != ps.Process.Pid {
			p.resident *= 1024
			table = append(table, p)
		}
	}
	return table
}

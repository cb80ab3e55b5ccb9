package main

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"example.com/traffic"
	"example.com/traffic/contest"
	"example.com/traffic/internal/kit/supervise"
)

func TestMain(m *testing.M) {
	supervise.Serve()
	testscript.Main(m, map[string]func(){"traffic": main, "contestant": contestant})
}

func TestScripts(t *testing.T) {
	root, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	settings := []string{"GOCACHE", "GOMODCACHE", "GOFLAGS"} // for scripts that build
	values, err := exec.Command("go", append([]string{"env"}, settings...)...).Output()
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir: "testdata/script",
		Setup: func(env *testscript.Env) error {
			env.Setenv("ROOT", root)
			env.Setenv("CASES", filepath.Join(root, "contest", "testdata"))
			env.Setenv("SAMPLE", filepath.Join(root, "sample.in"))
			for i, value := range strings.Split(string(values), "\n")[:len(settings)] {
				env.Setenv(settings[i], value)
			}
			env.Setenv("GORACE", "atexit_sleep_ms=0")
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status, "await": await, "gone": gone},
	})
}

// status CODE COMMAND... runs a command that must exit with that code.
func status(ts *testscript.TestScript, _ bool, args []string) {
	if err := ts.Exec(args[1], args[2:]...); fmt.Sprint(err) != "exit status "+args[0] {
		ts.Fatalf("got %v; want exit status %s", err, args[0])
	}
}

// await FILE waits for a file to have content.
func await(ts *testscript.TestScript, _ bool, args []string) {
	for range 6000 {
		if info, err := os.Stat(ts.MkAbs(args[0])); err == nil && info.Size() > 0 {
			return
		}
		time.Sleep(10 * time.Millisecond)
	}
	ts.Fatalf("%s never came", args[0])
}

// gone FILE checks, on Linux, that the process whose number is in the file has ended.
func gone(ts *testscript.TestScript, _ bool, args []string) {
	pid, err := strconv.Atoi(ts.ReadFile(args[0]))
	ts.Check(err)
	if _, err := os.Stat(fmt.Sprintf("/proc/%d", pid)); err == nil {
		ts.Fatalf("process %d is still there", pid)
	}
}

// contestant is a program to judge. Its argument says how it behaves.
func contestant() {
	switch os.Args[1] {
	case "right":
		answer(func([]traffic.Terminal) {})
	case "few-rays":
		answer(func(query []traffic.Terminal) {
			for i := range query {
				if query[i].Ray > 10 {
					query[i].Weight = 0
				}
			}
		})
	case "print":
		text, _ := os.ReadFile(os.Args[2])
		_, _ = os.Stdout.Write(text)
	case "crash":
		fmt.Fprintln(os.Stderr, "oops \x1b[31m")
		os.Exit(3)
	case "flood":
		for line := bytes.Repeat([]byte("1\n"), 1<<16); ; {
			_, _ = os.Stdout.Write(line)
		}
	case "hog":
		memory := bytes.Repeat([]byte{1}, 300<<20)
		time.Sleep(time.Minute)
		runtime.KeepAlive(memory)
	case "parent":
		// A child in a session of its own, which killing the group would miss.
		child := exec.Command("setsid", "contestant", "hang")
		if child.Start() == nil && os.WriteFile(os.Args[2], fmt.Append(nil, child.Process.Pid), 0o600) == nil && len(os.Args) > 3 {
			time.Sleep(time.Minute)
		}
	case "hang":
		time.Sleep(time.Minute)
	}
}

func answer(spoil func([]traffic.Terminal)) {
	p, err := contest.Read(os.Stdin)
	if err != nil {
		panic(err)
	}
	for _, query := range p.Queries {
		spoil(query)
		cost, _ := p.Grid.Cost(context.Background(), query)
		fmt.Print(cost, " \r\n")
	}
}

func TestWorkersAreBounded(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(64))
	grid, err := traffic.BuildGrid(499, 499, func([]int32) error { return nil })
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		jobs, queries int
		bytesPerPoint int64
		want          int
	}{{0, 1000, 32, 64}, {3, 1000, 32, 3}, {999, 1000, 32, 64}, {0, 12, 32, 2}, {0, 1000, 1000, 8}, {0, 1000, 1e6, 1}} {
		p := &contest.Problem{Grid: grid, Queries: make([][]traffic.Terminal, c.queries)}
		if got := (solveOptions{jobs: c.jobs}).workers(p, c.bytesPerPoint); got != c.want {
			t.Errorf("%+v: %d workers", c, got)
		}
	}
}

package judge

import (
	"errors"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/traffic"
	"example.com/traffic/contest"
	"example.com/traffic/internal/kit/gen"
	"example.com/traffic/internal/kit/supervise"
)

// Running programs is tested end to end, by cmd/traffic's scripts.

func TestCompare(t *testing.T) {
	wrong := func(query int, expected, got string) Outcome {
		return Outcome{Verdict: WrongAnswer, Query: query, Expected: expected, Got: got}
	}
	skipped := func(query int, expected string) Outcome {
		return Outcome{Verdict: WrongAnswer, Query: query, Expected: expected, Hint: "the program skipped this line: it printed 1 of 2"}
	}
	extra := func(o Outcome, more string) Outcome {
		o.Hint = "the program printed 3 lines, not 2" + more + ": are debug prints left in?"
		return o
	}
	for got, want := range map[string]Outcome{
		"1\n22\n":                {Verdict: Accepted},
		"1  \r\n22":              {Verdict: Accepted},
		"1\n22\t\n\n":            {Verdict: Accepted},
		" \n":                    {Verdict: NoOutput},
		"1\n23\n":                wrong(2, "22", "23"),
		"1\n":                    skipped(2, "22"),
		"22\n":                   skipped(1, "1"),
		"7\n":                    wrong(1, "1", "7"),
		"1\n22\n3\n":             extra(wrong(3, "", "3"), ", with the right answers among them"),
		"1 22\n":                 wrong(1, "1", "1 22"),
		"\n1\n22\n":              extra(wrong(1, "1", ""), ", with the right answers among them"),
		"5\n6\n7\n":              extra(wrong(1, "1", "5"), ""),
		strings.Repeat("9", 500): wrong(1, "1", strings.Repeat("9", 100)+"..."),
	} {
		if outcome := compare([]byte("1\r\n22\r\n"), []byte(got)); outcome != want {
			t.Errorf("%q: %+v; want %+v", got, outcome, want)
		}
	}
}

func TestShrinkKeepsOnlyWhatTheFailureNeeds(t *testing.T) {
	start, err := gen.Spec{Family: "uniform", Rows: 30, Cols: 40, Queries: 5, Terminals: 10, Seed: 1}.Problem()
	if err != nil {
		t.Fatal(err)
	}
	var smallest string
	shrink(start, func(p *contest.Problem) bool {
		var text strings.Builder
		if err := contest.Write(&text, p); err != nil {
			t.Fatal(err)
		}
		if err := contest.Validate(strings.NewReader(text.String()), contest.Rules{}); err != nil {
			t.Fatalf("%s%v", &text, err)
		}
		fails := slices.ContainsFunc(slices.Concat(p.Queries...), func(t traffic.Terminal) bool { return t.Ray > 20 })
		if fails {
			smallest = text.String()
		}
		return fails
	}, func() bool { return false })

	p, err := contest.Read(strings.NewReader(smallest))
	if err != nil {
		t.Fatal(err)
	}
	if rows, cols := p.Grid.Size(); rows+cols > 14 || len(slices.Concat(p.Queries...)) != 1 || p.Grid.Down(0, 0) != 1 {
		t.Errorf("shrunk only to\n%s", smallest)
	}
}

func TestMain(m *testing.M) {
	supervise.Serve()
	if len(os.Args) == 3 && os.Args[1] == "answer" {
		work, _ := time.ParseDuration(os.Args[2])
		for supervise.OwnCPU() < work {
			runtime.Gosched()
		}
		fmt.Println(12)
		return
	}
	m.Run()
}

func TestAFolderLeftBehindIsOnlyAWarning(t *testing.T) {
	t.Setenv("TMPDIR", t.TempDir())
	removeAll = func(string) error { return errors.New("busy") }
	defer func() { removeAll = os.RemoveAll }()
	var notes string
	p, err := NewProgram(t.Context(), []string{os.Args[0], "answer", "0s"}, Rules{Time: time.Minute, Memory: 1 << 30},
		func(format string, args ...any) { notes += fmt.Sprintf(format, args...) })
	if err != nil {
		t.Fatal(err)
	}
	if o, err := p.run(t.Context(), gen.Sample(), time.Minute, time.Minute); o.Verdict != Accepted || err != nil || !strings.Contains(notes, "left behind: busy") {
		t.Errorf("%+v, %v, with the notes %q", o, err, notes)
	}
}

func TestExcerptKeepsBothEnds(t *testing.T) {
	var e excerpt
	for i := range 100_000 {
		_, _ = fmt.Fprintln(&e, i)
	}
	if got, want := e.lines(1, 2), "0\n...\n99998\n99999"; got != want {
		t.Errorf("%q; want %q", got, want)
	}
}

package judge

import (
	"slices"
	"strings"
	"testing"

	"example.com/traffic"
	"example.com/traffic/contest"
	"example.com/traffic/internal/kit/gen"
)

// Running programs is tested end to end, by cmd/traffic's scripts.

func TestCompare(t *testing.T) {
	wrong := func(query int, expected, got string) Outcome {
		return Outcome{Verdict: WrongAnswer, Query: query, Expected: expected, Got: got}
	}
	for got, want := range map[string]Outcome{
		"1\n22\n":                {Verdict: Accepted},
		"1  \r\n22":              {Verdict: Accepted},
		"1\n22\t\n\n":            {Verdict: Accepted},
		" \n":                    {Verdict: NoOutput},
		"1\n23\n":                wrong(2, "22", "23"),
		"1\n":                    wrong(2, "22", ""),
		"1\n22\n3\n":             wrong(3, "", "3"),
		"1 22\n":                 wrong(1, "1", "1 22"),
		"\n1\n22\n":              wrong(1, "1", ""),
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

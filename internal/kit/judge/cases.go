package judge

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/traffic/internal/kit/gen"
)

// A Case is a test that is made or read when its turn comes.
type Case struct {
	Name string
	Load func(context.Context) (gen.Test, error)
}

// Suite returns the twenty built-in tests.
func Suite() []Case {
	var cases []Case
	for number := 1; number <= gen.SuiteSize; number++ {
		cases = append(cases, Case{gen.SuiteName(number), func(ctx context.Context) (gen.Test, error) { return gen.SuiteTest(ctx, number) }})
	}
	return cases
}

// Folder returns a test for each .in file in dir, whose answer is the .ans file
// beside it or else the .out. Numbered names are in the order of their numbers.
func Folder(dir string) ([]Case, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	var cases []Case
	for _, entry := range entries {
		name, ok := strings.CutSuffix(entry.Name(), ".in")
		if !ok || entry.IsDir() {
			continue
		}
		in := filepath.Join(dir, entry.Name())
		answers := []string{filepath.Join(dir, name+".ans"), filepath.Join(dir, name+".out")}
		i := slices.IndexFunc(answers, func(path string) bool { _, err := os.Stat(path); return err == nil })
		if i < 0 {
			return nil, fmt.Errorf("%s has no answer; expected %s.ans or %s.out beside it", in, name, name)
		}
		cases = append(cases, Case{name, func(context.Context) (gen.Test, error) {
			input, inErr := os.ReadFile(in)
			answer, answerErr := os.ReadFile(answers[i])
			return gen.Test{Input: input, Answer: answer}, cmp.Or(inErr, answerErr)
		}})
	}
	if len(cases) == 0 {
		return nil, fmt.Errorf("%s has no tests; expected NAME.in with NAME.ans or NAME.out", dir)
	}
	stem := func(c Case) string { return strings.TrimRight(c.Name, "0123456789") }
	slices.SortStableFunc(cases, func(a, b Case) int {
		return cmp.Or(cmp.Compare(stem(a), stem(b)), cmp.Compare(len(a.Name), len(b.Name)))
	})
	return cases, nil
}

package main

import (
	"context"
	"fmt"
	"path/filepath"

	"github.com/urfave/cli/v3"

	"example.com/traffic/internal/kit/gen"
)

// runSuite is gen --suite. It looks at every file in the way before it writes any.
func runSuite(ctx context.Context, cmd *cli.Command) error {
	dir := cmd.String("suite")
	if dir == "" {
		return usagef("--suite needs a folder")
	}
	for _, flag := range []string{"family", "size", "queries", "terminals", "run", "seed", "output"} {
		if cmd.IsSet(flag) {
			return usagef("--suite is a fixed set of tests and cannot take --%s", flag)
		}
	}
	var files []file
	for number := 1; number <= gen.SuiteSize; number++ {
		test, err := gen.SuiteTest(ctx, number)
		if err != nil {
			return err
		}
		base := filepath.Join(dir, gen.SuiteName(number))
		files = append(files, file{base + ".in", test.Input}, file{base + ".ans", test.Answer})
	}
	for _, f := range files {
		if !cmd.Bool("force") && f.inTheWay() {
			return fmt.Errorf("%s exists and differs; nothing was written (--force replaces it)", f.path)
		}
	}
	if err := writeFiles(ctx, dir, files...); err != nil {
		return err
	}
	note("wrote %d tests to %s; they follow the contest's groups but are not the official tests", gen.SuiteSize, dir)
	return nil
}

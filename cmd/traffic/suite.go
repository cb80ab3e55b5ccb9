package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/urfave/cli/v3"

	"example.com/traffic/internal/gen"
	"example.com/traffic/internal/output"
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
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	for _, f := range files {
		if err := f.write(ctx); err != nil {
			return err
		}
	}
	note("wrote %d tests to %s; they follow the contest's groups but are not the official tests", gen.SuiteSize, dir)
	return nil
}

// A file is content and the place where it is meant to go.
type file struct {
	path    string
	content []byte
}

// inTheWay reports whether writing would replace something else.
func (f file) inTheWay() bool {
	info, err := os.Lstat(f.path)
	if err != nil {
		return false // if it is there after all, writing will fail too
	}
	if !info.Mode().IsRegular() || info.Size() != int64(len(f.content)) {
		return true
	}
	old, err := os.ReadFile(f.path)
	return err != nil || !bytes.Equal(old, f.content)
}

func (f file) write(ctx context.Context) error {
	return output.Write(ctx, f.path, func(_ context.Context, w io.Writer) error {
		_, err := w.Write(f.content)
		return err
	})
}

package main

import (
	"bytes"
	"context"
	"io"
	"os"
	"path/filepath"

	"example.com/traffic/internal/kit/output"
)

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

// writeFiles makes a folder and writes files that belong in it.
func writeFiles(ctx context.Context, dir string, files ...file) error {
	if err := os.MkdirAll(filepath.Clean(dir), 0o777); err != nil {
		return err
	}
	for _, f := range files {
		if err := output.Write(ctx, f.path, func(_ context.Context, w io.Writer) error {
			_, err := w.Write(f.content)
			return err
		}); err != nil {
			return err
		}
	}
	return nil
}

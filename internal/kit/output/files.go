package output

import (
	"bytes"
	"context"
	"io"
	"os"
	"path/filepath"
)

// A File is content and the place where it is meant to go.
type File struct {
	Path    string
	Content []byte
}

// InTheWay reports whether writing would replace something else.
func (f File) InTheWay() bool {
	info, err := os.Lstat(f.Path)
	if err != nil {
		return false // if it is there after all, writing will fail too
	}
	if !info.Mode().IsRegular() || info.Size() != int64(len(f.Content)) {
		return true
	}
	old, err := os.ReadFile(f.Path)
	return err != nil || !bytes.Equal(old, f.Content)
}

// Write puts the content in its place, as [Write] does.
func (f File) Write(ctx context.Context) error {
	return Write(ctx, f.Path, func(_ context.Context, w io.Writer) error {
		_, err := w.Write(f.Content)
		return err
	})
}

// WriteFiles makes a folder and writes files that belong in it.
func WriteFiles(ctx context.Context, dir string, files ...File) error {
	if err := os.MkdirAll(filepath.Clean(dir), 0o777); err != nil {
		return err
	}
	for _, f := range files {
		if err := f.Write(ctx); err != nil {
			return err
		}
	}
	return nil
}

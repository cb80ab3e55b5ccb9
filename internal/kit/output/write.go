// Package output writes files so that no failure leaves half of one.
package output

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
)

// Write replaces the file at path with what fill writes. The old file stays whole
// until the new one is, and keeps its permissions and the symbolic links to it.
// A device, a pipe or an open descriptor is written in place.
func Write(ctx context.Context, path string, fill func(context.Context, io.Writer) error) error {
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return describe(path, err)
	default:
		// Opening it also proves that it may be written, which renaming would not ask.
		file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
		if err != nil {
			return describe(path, err)
		}
		if !old.Mode().IsRegular() || isDescriptor(path) {
			return describe(path, cmp.Or(fill(ctx, file), file.Close()))
		}
		_ = file.Close() // nothing was written
	}
	return describe(path, replace(ctx, followLinks(path), old, fill))
}

func replace(ctx context.Context, path string, old fs.FileInfo, fill func(context.Context, io.Writer) error) error {
	ctx, stop := CatchSignals(ctx)
	defer stop()
	dir, _ := filepath.Split(path)
	temp, err := os.OpenFile(fmt.Sprintf("%s.traffic-%016x.tmp", dir, rand.Uint64()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if old != nil {
		_ = temp.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	err = fill(ctx, cancellable{ctx, temp})
	if err == nil && old != nil {
		err = temp.Sync() // only an old file has something to lose in a crash
	}
	if err = cmp.Or(ctx.Err(), err, temp.Close()); err == nil {
		err = os.Rename(temp.Name(), path)
	}
	if err != nil {
		_ = os.Remove(temp.Name()) // the first error is the one to report
	}
	return err
}

type cancellable struct {
	ctx context.Context
	w   io.Writer
}

func (c cancellable) Write(p []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.w.Write(p)
}

func isDescriptor(path string) bool {
	return strings.HasPrefix(path, "/dev/std") || strings.HasPrefix(path, "/dev/fd/") || strings.HasPrefix(path, "/proc/self/fd/")
}

// followLinks returns the file that path leads to, which need not exist yet.
// The caller's Stat has ruled out a loop.
func followLinks(path string) string {
	for {
		target, err := os.Readlink(path)
		if err != nil {
			return path
		}
		if !filepath.IsAbs(target) {
			dir, _ := filepath.Split(path) // not cleaned: ".." must follow links too
			target = dir + target
		}
		path = target
	}
}

// describe names the user's path in an error, in place of the temporary one.
func describe(path string, err error) error {
	var pathErr *fs.PathError
	var linkErr *os.LinkError
	switch {
	case errors.As(err, &pathErr):
		return fmt.Errorf("cannot write %s: %w", path, pathErr.Err)
	case errors.As(err, &linkErr):
		return fmt.Errorf("cannot write %s: %w", path, linkErr.Err)
	}
	return err
}

//go:build unix

package contest

import (
	"io"
	"math"
	"os"
	"syscall"
)

// mapFile returns the rest of a large regular file without copying it, and a
// function that unmaps it. It returns nil for any other reader.
func mapFile(r io.Reader) (text []byte, unmap func()) {
	file, ok := r.(*os.File)
	if !ok {
		return nil, nil
	}
	info, err := file.Stat()
	if err != nil || !info.Mode().IsRegular() || info.Size() < 128<<10 || info.Size() > math.MaxInt {
		return nil, nil
	}
	offset, err := file.Seek(0, io.SeekCurrent)
	if err != nil || offset >= info.Size() {
		return nil, nil
	}
	whole, err := syscall.Mmap(int(file.Fd()), 0, int(info.Size()), syscall.PROT_READ, syscall.MAP_PRIVATE)
	if err != nil {
		return nil, nil
	}
	_, _ = file.Seek(info.Size(), io.SeekStart) // as reading would; it has just been seen to seek
	return whole[offset:], func() { _ = syscall.Munmap(whole) }
}

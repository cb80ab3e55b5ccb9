package contest

import (
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"sync/atomic"
	"testing"
)

func openWith(t *testing.T, text string) *os.File {
	t.Helper()
	path := filepath.Join(t.TempDir(), "large.in")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	file, err := os.OpenFile(path, os.O_RDWR, 0)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = file.Close() })
	return file
}

func TestAnOffsetAtOrPastTheEndIsAnEmptyFile(t *testing.T) {
	clean := randomFile(rand.New(rand.NewPCG(4, 4)), 100, 100, 1e6)
	for _, past := range []int{0, 1, 1 << 30} {
		file := openWith(t, clean)
		if _, err := file.Seek(int64(len(clean)+past), io.SeekStart); err != nil {
			t.Fatal(err)
		}
		_, err := Read(file)
		wantRefusal(t, "an offset past the end", err, "1:1: the file is empty")
	}
}

// A restlessFile takes a new size after so many reads.
type restlessFile struct {
	*os.File
	reads atomic.Int32
	size  int64
}

func (f *restlessFile) ReadAt(p []byte, offset int64) (int, error) {
	if f.reads.Add(-1) == -1 {
		if err := f.Truncate(f.size); err != nil {
			return 0, err
		}
	}
	return f.File.ReadAt(p, offset)
}

func TestAFileThatChangesIsLeftToBeReadInOrder(t *testing.T) {
	clean := randomFile(rand.New(rand.NewPCG(4, 4)), 120, 120, 1e6)
	for _, size := range []int{0, len(clean) / 2, len(clean) - 1, len(clean) + 1} {
		for reads := int32(0); ; reads++ {
			file := &restlessFile{File: openWith(t, clean), size: int64(size)}
			file.reads.Store(reads)
			p, tried := readInPlace(file)
			if file.reads.Load() >= 0 {
				if p == nil || reads < 5 {
					t.Errorf("a file that stood still for %d reads was not read", reads)
				}
				break
			}
			if offset, err := file.Seek(0, io.SeekCurrent); p != nil || tried || offset != 0 || err != nil {
				t.Fatalf("size %d after %d reads: read, or left at %d, %v", size, reads, offset, err)
			}
		}
	}
}

//go:build unix

package output

import (
	"io/fs"
	"os"
	"syscall"
)

// interchangeable reports whether a new file has an old one's owner, and no hard link
// would be left with the old content.
func interchangeable(old fs.FileInfo, replacement *os.File) bool {
	info, err := replacement.Stat()
	if err != nil {
		return false
	}
	a, b := old.Sys().(*syscall.Stat_t), info.Sys().(*syscall.Stat_t)
	return a.Nlink == 1 && a.Uid == b.Uid && a.Gid == b.Gid
}

//go:build !unix

package output

import (
	"io/fs"
	"os"
)

// interchangeable reports false: here a file's links and rights cannot be told from its FileInfo.
func interchangeable(fs.FileInfo, *os.File) bool { return false }

//go:build !linux

package output

import (
	"io/fs"
	"os"
)

// interchangeable reports false: here a file's access control list cannot be compared.
func interchangeable(string, fs.FileInfo, *os.File) bool { return false }

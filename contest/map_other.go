//go:build !unix

package contest

import "io"

func mapFile(io.Reader) (text []byte, unmap func()) { return nil, nil }

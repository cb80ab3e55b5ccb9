//go:build !(amd64 || arm64) || purego

package digits

// A Parser holds scratch memory. Its zero value is ready to use.
type Parser struct{}

func (*Parser) vectorLine([]byte, int, int, []int32) bool { return false }

//go:build !linux

package huge

// Claim does nothing here.
func Claim() {}

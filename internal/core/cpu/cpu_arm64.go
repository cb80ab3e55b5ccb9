//go:build !purego

package cpu

// Every arm64 processor that Go runs on has NEON.
func hasVector() bool { return true }

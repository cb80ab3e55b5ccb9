//go:build !amd64 || purego

package cpu

func hasVector() bool { return false }

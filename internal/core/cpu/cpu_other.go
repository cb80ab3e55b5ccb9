//go:build !(amd64 || arm64) || purego

package cpu

func hasVector() bool { return false }

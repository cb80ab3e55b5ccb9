//go:build !(amd64 || arm64) || purego

package room

var markVector = mark

//go:build !amd64 || purego

package room

var markVector = mark

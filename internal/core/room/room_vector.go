//go:build (amd64 || arm64) && !purego

package room

//go:noescape
func markVector(s Set, left, right, weights []int32)

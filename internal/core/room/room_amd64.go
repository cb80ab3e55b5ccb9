//go:build !purego

package room

//go:noescape
func markVector(s Set, left, right, weights []int32)

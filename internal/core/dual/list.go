package dual

import "example.com/traffic/internal/core/huge"

// newList returns an empty list, with room enough for a short search of so many faces.
func newList[T any](faces int) []T { return huge.Scratch[T](min(faces, 8192))[:0] }

// push is append that grows a list eightfold. Pages that stay empty cost nothing, and
// the many arrays that append outgrows would.
func push[T any](list []T, item T) []T {
	if len(list) == cap(list) {
		list = append(make([]T, 0, 8*len(list)), list...)
	}
	return append(list, item)
}

package huge

import (
	"sync"
	"unsafe"
)

// shared is what is left of the one huge page that scratch arrays share. It is never
// freed, so a process pays for it once, and only after a sign of large work.
var shared struct {
	sync.Mutex
	opened bool
	rest   []byte
}

// Scratch is Make for working memory. The first small arrays of a large problem share a
// huge page: apart, they would cost a hundred faults, which is a tenth of a whole run.
func Scratch[T any](n int) []T {
	const large, line = 32 << 10, 64
	var zero T
	size := uint64(n) * uint64(unsafe.Sizeof(zero))
	shared.Lock()
	defer shared.Unlock()
	if size >= large && !shared.opened {
		shared.opened, shared.rest = true, Make[byte](pageSize)
	}
	if size == 0 || size >= pageSize/4 || size+line >= uint64(len(shared.rest)) {
		return Make[T](n)
	}
	array := unsafe.Slice((*T)(unsafe.Pointer(&shared.rest[0])), n)
	shared.rest = shared.rest[(size+line-1)&^(line-1):]
	return array
}

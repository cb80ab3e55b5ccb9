package huge

import (
	"syscall"
	"unsafe"
)

const pageSize = 2 << 20

// Make is make([]T, n), on huge pages if it fills a good part of one.
// T must hold no pointers.
func Make[T any](n int) []T { return allocate[T](n, 0) }

// Reserve is Make for an array whose end is seldom reached. Its last 4 MiB are
// left to small pages, so that reaching a little way into it costs little memory.
func Reserve[T any](n int) []T { return allocate[T](n, 2*pageSize) }

func allocate[T any](n, small int) []T {
	var zero T
	size := uint64(n) * uint64(unsafe.Sizeof(zero))
	if size < pageSize/4 || size > uint64(^uint(0)>>2) {
		return make([]T, n)
	}
	// Only aligned ranges get huge pages. The slack is never touched.
	whole := (int(size) + pageSize - 1) &^ (pageSize - 1)
	raw := make([]byte, whole+pageSize)
	start := int(-uintptr(unsafe.Pointer(&raw[0])) % pageSize)
	_ = syscall.Madvise(raw[start:][:max(whole-small, pageSize)], syscall.MADV_HUGEPAGE) // a hint: small pages work too
	return unsafe.Slice((*T)(unsafe.Pointer(&raw[start])), n)
}

// Package cpu says whether the vector kernels may run.
package cpu

// Vector reports whether this build has vector kernels, and the processor can run them.
// The tag purego turns them off, as does GODEBUG=cpu.avx2=off on amd64.
var Vector = hasVector()

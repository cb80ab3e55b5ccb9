// Package cpu says whether the vector kernels may run.
package cpu

// AVX2 reports whether the processor has AVX2, BMI1 and BMI2, and the build may use
// them. The tag purego and the setting GODEBUG=cpu.avx2=off turn it off.
var AVX2 = hasAVX2()

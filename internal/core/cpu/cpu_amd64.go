//go:build !purego

package cpu

import (
	"os"
	"strings"
)

func hasVector() bool {
	const (
		avx       = 1<<27 | 1<<28      // leaf 1, ECX: OSXSAVE and AVX
		registers = 1<<1 | 1<<2        // XCR0: the system saves XMM and YMM
		avx2      = 1<<3 | 1<<5 | 1<<8 // leaf 7, EBX: BMI1, AVX2 and BMI2
	)
	if debug := os.Getenv("GODEBUG"); strings.Contains(debug, "cpu.avx2=off") || strings.Contains(debug, "cpu.all=off") {
		return false
	}
	if leaves, _, _ := cpuid(0); leaves < 7 {
		return false
	}
	if _, _, features := cpuid(1); features&avx != avx || xcr0()&registers != registers {
		return false
	}
	_, features, _ := cpuid(7)
	return features&avx2 == avx2
}

func cpuid(leaf uint32) (eax, ebx, ecx uint32)

func xcr0() uint32

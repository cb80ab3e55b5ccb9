//go:build !purego

package cpu

import "testing"

// The tests of the kernels, and of which search runs, would otherwise skip in silence.
func TestArm64HasVectorKernels(t *testing.T) {
	if !Vector {
		t.Error("the vector kernels are off")
	}
}

//go:build (amd64 || arm64) && !purego

package digits

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/traffic/internal/core/cpu"
)

// Line would hide a vector path that always gave up.
func TestVectorTakesAllItShould(t *testing.T) {
	if !cpu.Vector {
		t.Skip("this build has only the plain tokenizer")
	}
	r := rand.New(rand.NewPCG(2, 2))
	var p Parser
	lines := []string{strings.Repeat("1 ", 3*blockSize), strings.Repeat("9999999 ", blockSize)[:8*blockSize-1]}
	for range 3000 {
		lines = append(lines, randomLine(r))
	}
	for _, line := range lines {
		words := strings.Fields(line)
		want, got := make([]int32, len(words)), make([]int32, len(words))
		should := portableLine([]byte(line), want) && len(want) >= 8
		text := []byte("123456789012345\n" + line + strings.Repeat("1", 64))
		if ok := p.vectorLine(text, 16, 16+len(line), got); ok != should || ok && !slices.Equal(got, want) {
			t.Fatalf("vectorLine(%q) = %v, %v", line, got, ok)
		}
	}
}

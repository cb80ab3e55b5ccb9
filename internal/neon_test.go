package internal_test

import (
	"encoding/binary"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/arch/arm64/arm64asm"
)

// Each word of arm64 code is behind a macro, whose comment a disassembler must confirm.
func TestEncodedWordsAreWhatTheySay(t *testing.T) {
	macro := regexp.MustCompile(`^#define \w+\(m, n, d\) WORD \$\((0x\w{8}) \| m<<16 \| n<<5 \| d\) +// (.+)$`)
	files, err := filepath.Glob("core/*/*_arm64.s")
	if err != nil || len(files) < 3 {
		t.Fatalf("found %v, %v", files, err)
	}
	for _, name := range files {
		source, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.SplitSeq(string(source), "\n") {
			if code, _, _ := strings.Cut(line, "//"); strings.Contains(code, "R18") {
				t.Errorf("%s uses the platform's register: %s", name, line)
			}
			if !strings.Contains(line, "WORD") {
				continue
			}
			parts := macro.FindStringSubmatch(line)
			if parts == nil {
				t.Fatalf("%s has a word that is not such a macro: %s", name, line)
			}
			word, _ := strconv.ParseUint(parts[1], 0, 32) // 0 is no instruction
			instruction, err := arm64asm.Decode(binary.LittleEndian.AppendUint32(nil, uint32(word)|21<<16|10<<5|3))
			want := strings.NewReplacer("vm.", "v21.", "vn.", "v10.", "vd.", "v3.").Replace(parts[2])
			if got := arm64asm.GNUSyntax(instruction); got != want || err != nil {
				t.Errorf("%s: %s is %q, %v; want %q", name, parts[1], got, err, want)
			}
		}
	}
}

package judge

import (
	"bytes"
	"strings"
)

// compare judges an output line by line. It ignores spaces and carriage returns at
// the ends of lines, and blank lines at the end of the file.
func compare(expected, got []byte) Outcome {
	const blank = " \t\r\n"
	expected = bytes.TrimRight(bytes.TrimPrefix(expected, []byte("\ufeff")), blank)
	if got = bytes.TrimRight(got, blank); len(got) == 0 && len(expected) > 0 {
		return Outcome{Verdict: NoOutput}
	}
	for query := 1; len(expected)+len(got) > 0; query++ {
		var want, have []byte
		want, expected, _ = bytes.Cut(expected, []byte("\n"))
		have, got, _ = bytes.Cut(got, []byte("\n"))
		if want, have = bytes.TrimRight(want, blank), bytes.TrimRight(have, blank); !bytes.Equal(want, have) {
			return Outcome{Verdict: WrongAnswer, Query: query, Expected: clip(want), Got: clip(have)}
		}
	}
	return Outcome{Verdict: Accepted}
}

// clip shortens a line of a program's output to fit in a report.
func clip(line []byte) string {
	const most = 100
	if len(line) > most {
		return strings.ToValidUTF8(string(line[:most]), "\ufffd") + "..."
	}
	return string(bytes.TrimRight(line, "\r"))
}

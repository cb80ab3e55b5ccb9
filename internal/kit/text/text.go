// Package text reads the encodings that people's editors and shells save.
package text

import (
	"bufio"
	"bytes"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// NewReader returns r in UTF-8, without a byte order mark. UTF-16 is known by its
// mark, or by the zero byte in a first character that is ASCII.
func NewReader(r io.Reader) io.Reader {
	in := bufio.NewReader(r)
	unmarked := transform.Transformer(transform.Nop)
	// A failed read is met again by the next.
	if first, _ := in.Peek(2); len(first) == 2 && first[0] == 0 {
		unmarked = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder()
	} else if len(first) == 2 && first[1] == 0 {
		unmarked = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewDecoder()
	}
	return transform.NewReader(in, unicode.BOMOverride(unmarked))
}

// Decode is NewReader for a whole text, which it takes for GBK if it is not Unicode.
func Decode(text []byte) []byte {
	text, _ = io.ReadAll(NewReader(bytes.NewReader(text))) // decoders replace what they cannot read
	if !utf8.Valid(text) {
		return FromGBK(text)
	}
	return text
}

// FromGBK returns text from Chinese Windows in UTF-8.
func FromGBK(text []byte) []byte {
	text, _ = simplifiedchinese.GB18030.NewDecoder().Bytes(text) // it replaces what it cannot read
	return text
}

package contest

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"unicode/utf16"
	"unicode/utf8"
)

// decode returns a file as UTF-8 without a byte order mark or a final Ctrl-Z.
// Bytes in other encodings pass through: titles may hold them.
func decode(text []byte) ([]byte, error) {
	if order := utf16Order(text); order != nil {
		odd := len(text)%2 == 1 && text[len(text)-1] != ctrlZ
		if text = fromUTF16(text, order); odd {
			return nil, errorAt(text, len(text), "the UTF-16 text ends in half a character", "a whole file")
		}
	}
	text = bytes.TrimPrefix(text, []byte("\ufeff"))
	if trimmed := bytes.TrimRight(text, "\r\n"); bytes.HasSuffix(trimmed, []byte{ctrlZ}) {
		text = bytes.TrimRight(trimmed, string(rune(ctrlZ)))
	}
	for i, b := range text {
		if b < '\t' {
			return nil, errorAt(text, i, fmt.Sprintf("this is a binary file (byte 0x%02x)", b), "plain text in UTF-8 or UTF-16")
		}
	}
	return text, nil
}

const ctrlZ = 0x1a

// utf16Order returns the byte order of UTF-16 text, or nil for any other. Without
// a mark it goes by the digits, whose high bytes are 0.
func utf16Order(text []byte) binary.ByteOrder {
	switch {
	case bytes.HasPrefix(text, []byte{0xff, 0xfe}):
		return binary.LittleEndian
	case bytes.HasPrefix(text, []byte{0xfe, 0xff}):
		return binary.BigEndian
	}
	opening := text[:min(len(text), 512)]
	var zeros [2]int
	for i, b := range opening {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch most := len(opening) / 4; {
	case zeros[1] > most && zeros[0] <= most/4:
		return binary.LittleEndian
	case zeros[0] > most && zeros[1] <= most/4:
		return binary.BigEndian
	}
	return nil
}

func fromUTF16(text []byte, order binary.ByteOrder) []byte {
	out := make([]byte, 0, len(text)/2)
	for i := 0; i+1 < len(text); i += 2 {
		r := rune(order.Uint16(text[i:]))
		if utf16.IsSurrogate(r) && i+3 < len(text) {
			if r = utf16.DecodeRune(r, rune(order.Uint16(text[i+2:]))); r != utf8.RuneError {
				i += 2
			}
		}
		out = utf8.AppendRune(out, r)
	}
	return out
}

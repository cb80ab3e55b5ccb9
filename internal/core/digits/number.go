package digits

import (
	"encoding/binary"
	"math/bits"
)

// Number reads the run of digits at text[i:] and returns its value and its end.
// A run of more than 19 digits overflows.
func Number(text []byte, i int) (value uint64, end int) {
	if i+8 <= len(text) {
		// With '0' removed, a byte that was no digit has its top bit set, or gets
		// it from adding 118. Carries only spoil the bytes after the first such.
		word := binary.LittleEndian.Uint64(text[i:]) ^ 0x3030303030303030
		length := bits.TrailingZeros64((word|(word+0x7676767676767676))&0x8080808080808080) / 8
		// Right-align the digits, then merge them in pairs, fours and eights.
		word <<= 64 - 8*length
		word = (word * (10<<8 + 1) >> 8) & 0x00ff00ff00ff00ff
		word = (word * (100<<16 + 1) >> 16) & 0x0000ffff0000ffff
		value, i = word*(10000<<32+1)>>32, i+length
		if length < 8 {
			return value, i
		}
	}
	for ; i < len(text) && text[i]-'0' <= 9; i++ {
		value = value*10 + uint64(text[i]-'0')
	}
	return value, i
}

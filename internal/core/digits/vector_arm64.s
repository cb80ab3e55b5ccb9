//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// Reading one number at a time is slow because each must be measured before the
// next can be found. Here no number waits for another: the first pass finds all
// their ends from bit masks, and the second converts eight at once.

// What the assembler lacks. These take vectors by number.
#define CMHI(m, n, d) WORD $(0x6e203400 | m<<16 | n<<5 | d)  // cmhi vd.16b, vn.16b, vm.16b
#define VBIC(m, n, d) WORD $(0x4e601c00 | m<<16 | n<<5 | d)  // bic vd.16b, vn.16b, vm.16b
#define MUL8H(m, n, d) WORD $(0x4e609c00 | m<<16 | n<<5 | d) // mul vd.8h, vn.8h, vm.8h
#define MUL4S(m, n, d) WORD $(0x4ea09c00 | m<<16 | n<<5 | d) // mul vd.4s, vn.4s, vm.4s

#define SPLAT(bits, v) \
	MOVD $bits, R4; \
	VDUP R4, v.S4

// CLASSIFY turns 16 bytes into a bit for each digit or space, and sets digit to a bit
// for each digit. A byte's bit is its own among eight, from V27.
#define CLASSIFY(plain, digit) \
	VSUB  V31.B16, plain.B16, V16.B16;   \
	CMHI(16, 30, 16);                    \
	VCMEQ V29.B16, plain.B16, plain.B16; \
	VORR  V16.B16, plain.B16, plain.B16; \
	VAND  V27.B16, V16.B16, digit.B16;   \
	VAND  V27.B16, plain.B16, plain.B16

// GATHER copies the word of the highest end in R5, and clears that bit. The ends are
// reversed, since it is leading zeros that can be counted.
#define GATHER \
	CLZ    R5, R4;        \
	LSR    R4, R15, R7;   \
	BIC    R7, R5;        \
	MOVD   (R13)(R4), R4; \
	MOVD.P R4, 8(R2)

// MERGE blanks each of two words from its last separator back to its start, and
// merges its digits into two numbers of four.
#define MERGE(v, blanks) \
	VSUB  V31.B16, v.B16, V16.B16;         \
	CMHI(25, 16, 17);                      \
	VUSHR $8, V17.D2, blanks.D2;           \
	VORR  V17.B16, blanks.B16, blanks.B16; \
	VUSHR $16, blanks.D2, V17.D2;          \
	VORR  V17.B16, blanks.B16, blanks.B16; \
	VUSHR $32, blanks.D2, V17.D2;          \
	VORR  V17.B16, blanks.B16, blanks.B16; \
	VBIT  blanks.B16, V24.B16, V16.B16;    \
	MUL8H(30, 16, 16);                     \
	VUSHR $8, V16.H8, V16.H8;              \
	MUL4S(29, 16, 16);                     \
	VUSHR $16, V16.S4, v.S4

// JOIN leaves in v the four numbers of a and b. A word is full if its first byte is not blank.
#define JOIN(a, b, aBlanks, bBlanks, v) \
	VUZP1 b.S4, a.S4, V16.S4;             \
	VUZP2 b.S4, a.S4, v.S4;               \
	MUL4S(28, 16, 16);                    \
	VADD  V16.S4, v.S4, v.S4;             \
	VUZP1 bBlanks.S4, aBlanks.S4, V16.S4; \
	VSHL  $24, V16.S4, V16.S4;            \
	VBIC(16, 27, 16);                     \
	VORR  V16.B16, v.B16, v.B16;          \
	VORR  V16.B16, V26.B16, V26.B16

// func parseBlock(text *byte, size, back int, words *int32) (count int, long bool)
TEXT ·parseBlock(SB), NOSPLIT, $0-41
	MOVD text+0(FP), R0
	MOVD size+8(FP), R1
	MOVD back+16(FP), R13
	SUB  R13, R0, R13
	MOVD words+24(FP), R2
	SPLAT(0x30303030, V31)
	SPLAT(0x0a0a0a0a, V30)
	SPLAT(0x20202020, V29)
	MOVD $0x8040201008040201, R4
	VDUP R4, V27.D2
	MOVD $(1<<63), R15
	MOVD ZR, R11 // 1 if the byte before R0 is a digit
	MOVD ZR, R12 // not 0 once a byte was neither digit nor space

find:
	VLD1.P 64(R0), [V0.B16, V1.B16, V2.B16, V3.B16]
	CLASSIFY(V0, V4)
	CLASSIFY(V1, V5)
	CLASSIFY(V2, V6)
	CLASSIFY(V3, V7)
	VADDP V1.B16, V0.B16, V0.B16
	VADDP V3.B16, V2.B16, V2.B16
	VADDP V5.B16, V4.B16, V4.B16
	VADDP V7.B16, V6.B16, V6.B16
	VADDP V2.B16, V0.B16, V0.B16
	VADDP V6.B16, V4.B16, V4.B16
	VADDP V0.B16, V4.B16, V0.B16
	VMOV  V0.D[0], R8
	VMOV  V0.D[1], R9
	MVN   R9, R9
	CMP   $64, R1
	BGE   whole
	MOVD  $-1, R4
	LSL   R1, R4
	BIC   R4, R8
	BIC   R4, R9

whole:
	ORR   R9, R12
	ADD   R8<<1, R11, R5
	BIC   R8, R5 // the ends: no digit, after a digit
	LSR   $63, R8, R11
	FMOVD R5, F0
	VCNT  V0.B8, V0.B8
	VUADDLV V0.B8, V0
	FMOVD F0, R3
	ADD   R3<<3, R2, R3
	RBIT  R5, R5

	// Six at a time keeps the branch predictable. Extra words are overwritten.
gather:
	GATHER
	GATHER
	GATHER
	GATHER
	GATHER
	GATHER
	CMP  R3, R2
	BLO  gather
	MOVD R3, R2
	ADD  $64, R13
	SUBS $64, R1
	BGE  find

	// Pad with blank words to a multiple of eight, then convert in place.
	VMOVI $0, V26.B16
	FSTPQ (F26, F26), (R3)
	FSTPQ (F26, F26), 32(R3)
	MOVD  words+24(FP), R0
	MOVD  R0, R2
	SPLAT(0x0a010a01, V30) // 10, 1
	SPLAT(0x00640001, V29) // 100, 1
	SPLAT(0x09090909, V25)
	SPLAT(0, V24)
	SPLAT(10000, V28)
	SPLAT(const_full, V27)

convert:
	VLD1.P 64(R0), [V0.B16, V1.B16, V2.B16, V3.B16]
	MERGE(V0, V4)
	MERGE(V1, V5)
	MERGE(V2, V6)
	MERGE(V3, V7)
	JOIN(V0, V1, V4, V5, V0)
	JOIN(V2, V3, V6, V7, V1)
	VST1.P [V0.S4, V1.S4], 32(R2)
	CMP    R3, R0
	BLO    convert

	VMOV  V26.D[0], R4
	VMOV  V26.D[1], R5
	ORR   R5, R4
	CMP   $0, R4
	CSET  NE, R4
	MOVB  R4, long+40(FP)
	MOVD  words+24(FP), R4
	SUB   R4, R3
	LSR   $3, R3
	CMP   $0, R12
	CSINV EQ, R3, ZR, R3
	MOVD  R3, count+32(FP)
	RET

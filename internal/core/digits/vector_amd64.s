//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// Reading one number at a time is slow because each must be measured before the
// next can be found. Here no number waits for another: the first pass finds all
// their ends from bit masks, and the second converts eight at once.

#define SPLAT(bits, x, y) \
	MOVL         $bits, AX; \
	VMOVD        AX, x;     \
	VPBROADCASTD x, y

// CLASSIFY sets a bit of digit for each digit among 32 bytes,
// and a bit of plain for each digit or space.
#define CLASSIFY(offset, digit, plain) \
	VMOVDQU   offset(SI), Y0; \
	VPADDB    Y13, Y0, Y1;    \
	VPCMPGTB  Y14, Y1, Y1;    \
	VPCMPEQB  Y15, Y0, Y0;    \
	VPOR      Y1, Y0, Y0;     \
	VPMOVMSKB Y1, digit;      \
	VPMOVMSKB Y0, plain

// GATHER copies the word of the lowest end in BX, and clears that bit.
#define GATHER(offset) \
	TZCNTQ BX, AX;          \
	BLSRQ  BX, BX;          \
	MOVQ   (R13)(AX*1), AX; \
	MOVQ   AX, offset(DI)

// MERGE loads four words, blanks each from its last separator back to its start,
// and merges its digits into two numbers of four.
#define MERGE(offset, y, blanks) \
	VMOVDQU    offset(SI), y;      \
	VPCMPGTB   y, Y15, blanks;     \
	VPSRLQ     $8, blanks, Y4;     \
	VPOR       Y4, blanks, blanks; \
	VPSRLQ     $16, blanks, Y4;    \
	VPOR       Y4, blanks, blanks; \
	VPSRLQ     $32, blanks, Y4;    \
	VPOR       Y4, blanks, blanks; \
	VPSUBB     Y15, y, y;          \
	VPANDN     y, blanks, y;       \
	VPMADDUBSW Y14, y, y;          \
	VPMADDWD   Y13, y, y

// func parseBlock(text *byte, size, back int, words *int32) (count int, long bool)
TEXT ·parseBlock(SB), NOSPLIT, $0-41
	MOVQ text+0(FP), SI
	MOVQ size+8(FP), CX
	MOVQ SI, R13
	SUBQ back+16(FP), R13
	MOVQ words+24(FP), DI
	SPLAT(0x46464646, X13, Y13) // adding this makes '0' to '9' the greatest signed bytes,
	SPLAT(0x75757575, X14, Y14) // the only ones above this
	SPLAT(0x20202020, X15, Y15)
	XORL R11, R11               // 1 if the byte before SI is a digit
	XORL R12, R12               // not 0 once a byte was neither digit nor space

find:
	PREFETCHT0 4096(SI) // the processor will not cross a page by itself
	CLASSIFY(0, R8, R9)
	CLASSIFY(32, AX, BX)
	SHLQ $32, AX
	SHLQ $32, BX
	ORQ  AX, R8
	ORQ  BX, R9
	NOTQ R9
	CMPQ CX, $64
	JGE  whole
	BZHIQ CX, R8, R8
	BZHIQ CX, R9, R9

whole:
	ORQ     R9, R12
	LEAQ    (R11)(R8*2), BX
	ANDNQ   BX, R8, BX      // the ends: no digit, after a digit
	SHRQ    $63, R8
	MOVQ    R8, R11
	POPCNTQ BX, DX
	LEAQ    (DI)(DX*8), DX

	// Six at a time keeps the branch predictable. Extra words are overwritten.
gather:
	GATHER(0)
	GATHER(8)
	GATHER(16)
	GATHER(24)
	GATHER(32)
	GATHER(40)
	ADDQ  $48, DI
	CMPQ  DI, DX
	JB    gather
	MOVQ  DX, DI
	ADDQ  $64, SI
	ADDQ  $64, R13
	SUBQ  $64, CX
	JGE   find

	// Pad with blank words to a multiple of eight, then convert in place.
	VPXOR    Y0, Y0, Y0
	VMOVDQU  Y0, (DX)
	VMOVDQU  Y0, 32(DX)
	MOVQ     words+24(FP), SI
	MOVQ     SI, DI
	SPLAT(0x30303030, X15, Y15)
	SPLAT(0x010a010a, X14, Y14) // 10, 1
	SPLAT(0x00010064, X13, Y13) // 100, 1
	SPLAT(0x00012710, X12, Y12) // 10000, 1
	SPLAT(const_full, X11, Y11)
	VPXOR    Y10, Y10, Y10

convert:
	MERGE(0, Y0, Y2)
	MERGE(32, Y1, Y3)
	VPACKUSDW Y1, Y0, Y0
	VPMADDWD  Y12, Y0, Y0
	VSHUFPS   $0x88, Y3, Y2, Y2 // a word is full if its first byte is not blank
	VPSLLD    $24, Y2, Y2
	VPANDN    Y11, Y2, Y2
	VPOR      Y2, Y0, Y0
	VPOR      Y2, Y10, Y10
	VPERMQ    $0xd8, Y0, Y0
	VMOVDQU   Y0, (DI)
	ADDQ      $64, SI
	ADDQ      $32, DI
	CMPQ      SI, DX
	JB        convert

	VPTEST  Y10, Y10
	SETNE   long+40(FP)
	VZEROUPPER
	SUBQ    words+24(FP), DX
	SHRQ    $3, DX
	MOVQ    $-1, BX
	TESTQ   R12, R12
	CMOVQNE BX, DX
	MOVQ    DX, count+32(FP)
	RET

//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// Throughout, AX is the Field, DI the Tile and CX its first face.

#define ZERO(side) (Tile_zero+32*side)

// PREPARE sets DX to a row's bytes and BX to three rows', Y14 to Far and Y15 to Shift.
#define PREPARE \
	MOVQ         Field_Width(AX), DX;  \
	SHLQ         $2, DX;               \
	LEAQ         (DX)(DX*2), BX;       \
	VPBROADCASTD Field_Shift(AX), Y15; \
	VPCMPEQD     Y14, Y14, Y14;        \
	VPSRLD       $1, Y14, Y14;         \
	VPSRLVD      Y15, Y14, Y14

// BLOCK points SI at the tile's first row in an array, and R8 at its fifth.
#define BLOCK(array) \
	MOVQ array(AX), SI;  \
	LEAQ (SI)(CX*4), SI; \
	LEAQ (SI)(DX*4), R8

// EACH_ROW applies a macro to each row of the block, its register and its offset.
#define EACH_ROW(DO) \
	DO((SI), Y0, 0);         \
	DO((SI)(DX*1), Y1, 32);  \
	DO((SI)(DX*2), Y2, 64);  \
	DO((SI)(BX*1), Y3, 96);  \
	DO((R8), Y4, 128);       \
	DO((R8)(DX*1), Y5, 160); \
	DO((R8)(DX*2), Y6, 192); \
	DO((R8)(BX*1), Y7, 224)

// COLUMN gathers into Y0 the column at a byte offset in the block.
#define COLUMN(offset) \
	VMOVD       offset(SI), X0;               \
	VMOVD       offset(R8), X1;               \
	VPINSRD     $1, offset(SI)(DX*1), X0, X0; \
	VPINSRD     $1, offset(R8)(DX*1), X1, X1; \
	VPINSRD     $2, offset(SI)(DX*2), X0, X0; \
	VPINSRD     $2, offset(R8)(DX*2), X1, X1; \
	VPINSRD     $3, offset(SI)(BX*1), X0, X0; \
	VPINSRD     $3, offset(R8)(BX*1), X1, X1; \
	VINSERTI128 $1, X1, Y0, Y0

// WEIGHT is Field.weight.
#define WEIGHT(sides, y, unused) \
	VPMINUD sides, Y14, y; \
	VPSLLVD Y15, y, y

// ZERO_OF is Field.Zero of the potentials in y, given Sign in Y12 and Bias in Y13.
#define ZERO_OF(y) \
	VPSIGND Y12, y, y; \
	VPSUBD  y, Y13, y; \
	VPSLLVD Y15, y, y

// LEAST leaves the least lane of Y8 in the first of X8.
#define LEAST \
	VEXTRACTI128 $1, Y8, X9;    \
	VPMINUD      X9, X8, X8;    \
	VPSHUFD      $0x4e, X8, X9; \
	VPMINUD      X9, X8, X8;    \
	VPSHUFD      $0xb1, X8, X9; \
	VPMINUD      X9, X8, X8

#define LOAD_ROW(unused, y, offset) VMOVDQU offset(DI), y
#define STORE_ROW(unused, y, offset) VMOVDQU y, offset(DI)
#define FILL_ROW(unused, y, offset) VMOVDQU Y14, offset(DI)

// func openVector(f *Field, t *Tile, at int)
TEXT ·openVector(SB), NOSPLIT, $0-24
	MOVQ f+0(FP), AX
	MOVQ t+8(FP), DI
	MOVQ at+16(FP), CX
	PREPARE
	VPBROADCASTD Field_Sign(AX), Y12
	VPBROADCASTD Field_Bias(AX), Y13

	BLOCK(Field_Potentials)
	COLUMN(0)
	ZERO_OF(Y0)
	VMOVDQU Y0, ZERO(const_West)(DI)
	COLUMN(28)
	ZERO_OF(Y0)
	VMOVDQU Y0, ZERO(const_East)(DI)
	VMOVDQU (SI), Y0
	ZERO_OF(Y0)
	VMOVDQU Y0, ZERO(const_North)(DI)
	VMOVDQU (R8)(BX*1), Y0
	ZERO_OF(Y0)
	VMOVDQU Y0, ZERO(const_South)(DI)

	BLOCK(Field_East)
	COLUMN(28)
	WEIGHT(Y0, Y0, 0)
	VMOVDQU Y0, Tile_east(DI)

	// A tile is opened a little before it is relaxed: time enough to fetch the rest.
#define FETCH(row, y, offset) PREFETCHT0 row
	EACH_ROW(FETCH)
	BLOCK(Field_South)
	EACH_ROW(FETCH)
	WEIGHT((R8)(BX*1), Y0, 0)
	VMOVDQU Y0, Tile_south(DI)

	VPSLLVD Y15, Y14, Y14
	EACH_ROW(FILL_ROW)
	VMOVDQU Y14, Tile_left(DI)
	VMOVDQU Y14, Tile_right(DI)
	VZEROUPPER
	RET

// TRANSPOSE turns Y0 to Y7 about their diagonal, by way of Y8 to Y15.
#define TRANSPOSE \
	VPUNPCKLDQ  Y1, Y0, Y8;        \
	VPUNPCKHDQ  Y1, Y0, Y9;        \
	VPUNPCKLDQ  Y3, Y2, Y10;       \
	VPUNPCKHDQ  Y3, Y2, Y11;       \
	VPUNPCKLDQ  Y5, Y4, Y0;        \
	VPUNPCKHDQ  Y5, Y4, Y1;        \
	VPUNPCKLDQ  Y7, Y6, Y2;        \
	VPUNPCKHDQ  Y7, Y6, Y3;        \
	VPUNPCKLQDQ Y2, Y0, Y12;       \
	VPUNPCKHQDQ Y2, Y0, Y13;       \
	VPUNPCKLQDQ Y3, Y1, Y14;       \
	VPUNPCKHQDQ Y3, Y1, Y15;       \
	VPUNPCKLQDQ Y10, Y8, Y4;       \
	VPUNPCKHQDQ Y10, Y8, Y5;       \
	VPUNPCKLQDQ Y11, Y9, Y6;       \
	VPUNPCKHQDQ Y11, Y9, Y7;       \
	VINSERTI128 $1, X12, Y4, Y0;   \
	VINSERTI128 $1, X13, Y5, Y1;   \
	VINSERTI128 $1, X14, Y6, Y2;   \
	VINSERTI128 $1, X15, Y7, Y3;   \
	VPERM2I128  $0x31, Y12, Y4, Y4; \
	VPERM2I128  $0x31, Y13, Y5, Y5; \
	VPERM2I128  $0x31, Y14, Y6, Y6; \
	VPERM2I128  $0x31, Y15, Y7, Y7

// STEP lowers one line of labels by way of its neighbour.
#define STEP(from, weights, to) \
	VPADDD  weights, from, Y8; \
	VPMINUD Y8, to, to

// SWEEP relaxes Y0 to Y7 forward and back, with the weights at w. A shortest path
// along a line runs one way, so the two chains need not wait for each other.
#define SWEEP(w) \
	STEP(Y0, 0(w), Y1);   STEP(Y7, 192(w), Y6); \
	STEP(Y1, 32(w), Y2);  STEP(Y6, 160(w), Y5); \
	STEP(Y2, 64(w), Y3);  STEP(Y5, 128(w), Y4); \
	VPADDD  96(w), Y4, Y9;                      \
	STEP(Y3, 96(w), Y4);  VPMINUD Y9, Y3, Y3;   \
	STEP(Y4, 128(w), Y5); STEP(Y3, 64(w), Y2);  \
	STEP(Y5, 160(w), Y6); STEP(Y2, 32(w), Y1);  \
	STEP(Y6, 192(w), Y7); STEP(Y1, 0(w), Y0)

// STEADY sets the zero flag if a SWEEP would change nothing: no two lines differ
// by more than the weights between them. Labels are below 2^31, so signs are safe.
#define EXCESS(a, b, weights, y) \
	VPSUBD   a, b, y; \
	VPABSD   y, y;    \
	VPCMPGTD weights, y, y

#define STEADY(w) \
	EXCESS(Y0, Y1, 0(w), Y8);    \
	EXCESS(Y1, Y2, 32(w), Y9);   \
	EXCESS(Y2, Y3, 64(w), Y10);  \
	EXCESS(Y3, Y4, 96(w), Y11);  \
	EXCESS(Y4, Y5, 128(w), Y12); \
	EXCESS(Y5, Y6, 160(w), Y13); \
	EXCESS(Y6, Y7, 192(w), Y14); \
	VPOR      Y9, Y8, Y8;        \
	VPOR      Y11, Y10, Y10;     \
	VPOR      Y13, Y12, Y12;     \
	VPOR      Y14, Y8, Y8;       \
	VPOR      Y12, Y10, Y10;     \
	VPOR      Y10, Y8, Y8;       \
	VPMOVMSKB Y8, R11;           \
	TESTL     R11, R11

// OFFER is offer, to the neighbour in SI.
#define OFFER(side, from, weights, to, facing) \
	MOVQ     (8*side)(R12), SI;         \
	VMOVDQU  from(DI), Y8;              \
	VPADDD   weights, Y8, Y8;           \
	VPMINUD  to(SI), Y8, Y8;            \
	VPCMPEQD to(SI), Y8, Y9;            \
	VMOVDQU  Y8, to(SI);                \
	VPSUBD   ZERO(facing)(SI), Y8, Y8;  \
	VPOR     Y9, Y8, Y8;                \
	LEAST;                              \
	VMOVD    X8, (4*side)(R13)

// func relaxVector(f *Field, t *Tile, at int, around *[4]*Tile, gains *[4]uint32)
TEXT ·relaxVector(SB), NOSPLIT, $544-40
	MOVQ f+0(FP), AX
	MOVQ t+8(FP), DI
	MOVQ at+16(FP), CX
	PREPARE

	// R9 holds the weights between rows, and R10 those between columns.
	LEAQ 31(SP), R9
	ANDQ $-32, R9
	LEAQ 256(R9), R10
#define KEEP_DOWN(unused, y, offset) VMOVDQA y, offset(R9)
#define KEEP_ACROSS(unused, y, offset) VMOVDQA y, offset(R10)
	BLOCK(Field_South)
	EACH_ROW(WEIGHT)
	EACH_ROW(KEEP_DOWN)
	BLOCK(Field_East)
	EACH_ROW(WEIGHT)
	TRANSPOSE
	EACH_ROW(KEEP_ACROSS)

	EACH_ROW(LOAD_ROW)
	SWEEP(R9)
	TRANSPOSE
	VPMINUD Tile_left(DI), Y0, Y0
	VPMINUD Tile_right(DI), Y7, Y7

	// A test and its mispredicted branch cost as much as a sweep, so test every other.
again:
	SWEEP(R10)
	TRANSPOSE
	SWEEP(R9)
	EACH_ROW(STORE_ROW)
	TRANSPOSE
	STEADY(R10)
	JNZ again

	VMOVDQU Y0, Tile_left(DI)
	VMOVDQU Y7, Tile_right(DI)
	MOVQ    around+24(FP), R12
	MOVQ    gains+32(FP), R13
	OFFER(const_East, Tile_right, Tile_east(DI), Tile_left, const_West)
	OFFER(const_South, 224, Tile_south(DI), 0, const_North)
	OFFER(const_West, Tile_left, Tile_east(SI), Tile_right, const_East)
	OFFER(const_North, 0, Tile_south(SI), 224, const_South)
	VZEROUPPER
	RET

// SETTLE moves a row of potentials, given the radius in Y14.
#define SETTLE(row, y, offset) \
	VMOVDQU row, Y8;       \
	ZERO_OF(Y8);           \
	VMOVDQU offset(DI), y; \
	VPSUBD  Y8, y, y;      \
	VPSRLVD Y15, y, y;     \
	VPMINUD Y14, y, y;     \
	VPSUBD  y, Y14, y;     \
	VPSIGND Y12, y, y;     \
	VPADDD  row, y, y;     \
	VMOVDQU y, row

// func settleVector(f *Field, t *Tile, at int, radius uint32)
TEXT ·settleVector(SB), NOSPLIT, $0-28
	MOVQ f+0(FP), AX
	MOVQ t+8(FP), DI
	MOVQ at+16(FP), CX
	PREPARE
	VPBROADCASTD Field_Sign(AX), Y12
	VPBROADCASTD Field_Bias(AX), Y13
	MOVL         radius+24(FP), SI
	VMOVD        SI, X14
	VPBROADCASTD X14, Y14
	BLOCK(Field_Potentials)
	EACH_ROW(SETTLE)
	VZEROUPPER
	RET

// func meetVector(a, b *Tile) uint32
TEXT ·meetVector(SB), NOSPLIT, $0-20
	MOVQ     a+0(FP), SI
	MOVQ     b+8(FP), DI
	VPCMPEQD Y8, Y8, Y8
	MOVQ     $Tile_right, AX // the last vector of labels

sum:
	VMOVDQU (SI)(AX*1), Y0
	VPADDD  (DI)(AX*1), Y0, Y0
	VPMINUD Y0, Y8, Y8
	SUBQ    $32, AX
	JGE     sum
	LEAST
	VMOVD   X8, AX
	MOVL    AX, ret+16(FP)
	VZEROUPPER
	RET

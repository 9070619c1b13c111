import type { Signal } from "./module";
import { widthOf } from "./shape";

/** Neighbouring bits of one signal, numbered as in `Shape`. */
export interface Slice {
  readonly kind: "slice";
  readonly signal: Signal;
  readonly offset: number;
  readonly width: number;
  /** Read through an inverter. */
  readonly isInverted?: boolean;
}

/** Bits that nothing drives: a constant, or an open connection. */
export interface Constant {
  readonly kind: "constant";
  readonly width: number;
  /** Absent when it was not worth evaluating, or is X or Z. */
  readonly value?: bigint;
}

/** The output of logic. Any of its bits may depend on any bit of the sources. */
export interface Logic {
  readonly kind: "logic";
  readonly width: number;
  readonly sources: readonly Slice[];
}

export type Piece = Slice | Constant | Logic;

/** An expression as wiring, rightmost piece first. */
export type Bits = readonly Piece[];

export function sliceOf(signal: Signal, offset = 0, width: number = widthOf(signal.shape) - offset): Slice {
  return { kind: "slice", signal, offset, width };
}

export function widthOfBits(bits: Bits): number {
  let width = 0;
  for (const piece of bits) width += piece.width;
  return width;
}

/** Every slice that the bits read. */
export function sourcesOf(bits: Bits): Slice[] {
  return addSources([], bits);
}

function addSources(sources: Slice[], bits: Bits): Slice[] {
  for (const piece of bits) {
    if (piece.kind === "slice") sources.push(piece);
    else if (piece.kind === "logic") for (const source of piece.sources) sources.push(source);
  }
  return sources;
}

/** The result of an operator or function. With only constant operands it is a constant. */
export function logicOf(width: number, ...operands: Bits[]): Bits {
  return logicOfAll(width, operands);
}

export function logicOfAll(width: number, operands: readonly Bits[]): Bits {
  const sources = operands.reduce(addSources, []);
  return [sources.length > 0 ? { kind: "logic", width, sources } : { kind: "constant", width }];
}

export function invert(bits: Bits): Bits {
  return bits.map((piece) => {
    if (piece.kind === "slice") return { ...piece, isInverted: !piece.isInverted };
    if (piece.kind === "logic" || piece.value === undefined) return piece;
    return { ...piece, value: BigInt.asUintN(piece.width, ~piece.value) };
  });
}

export function partOfPiece(piece: Piece, offset: number, width: number): Piece {
  if (offset === 0 && width === piece.width) return piece;
  if (piece.kind === "slice") {
    const part = sliceOf(piece.signal, piece.offset + offset, width);
    return piece.isInverted === undefined ? part : { ...part, isInverted: piece.isInverted };
  }
  if (piece.kind === "logic" || piece.value === undefined) return { ...piece, width };
  return { kind: "constant", width, value: BigInt.asUintN(width, piece.value >> BigInt(offset)) };
}

/** Exactly `width` bits from `offset` on, filled with zeros past the end. */
export function selectBits(bits: Bits, offset: number, width: number): Bits {
  if (offset === 0 && width > 0 && bits.length === 1 && bits[0]?.width === width) return bits;
  const selected: Piece[] = [];
  let start = 0;
  for (const piece of bits) {
    const from = Math.max(offset, start);
    const to = Math.min(offset + width, start + piece.width);
    if (from < to) selected.push(partOfPiece(piece, from - start, to - from));
    start += piece.width;
  }
  const missing = width - widthOfBits(selected);
  return missing > 0 ? [...selected, { kind: "constant", width: missing, value: 0n }] : selected;
}

export function overlaps(a: Slice, b: Slice): boolean {
  return a.signal === b.signal && a.offset < b.offset + b.width && b.offset < a.offset + a.width;
}

import type { NumberExpression } from "../../../syntax/verilog/tree";
import type { ParameterValue } from "../../model/module";
import { giveUp, spend } from "./effort";
import { INTEGER, LOGIC, REAL, vectorType, type Type } from "./types";

/** Wider constants are not evaluated. */
const MOST_BITS = 1 << 22;
/** Work on this many bits costs one step. */
const BITS_PER_STEP = 4096;
const MOST_CACHED_LITERALS = 10_000;

export interface Value {
  readonly type: Type;
  /** Never negative. A real is held in its IEEE form. */
  readonly bits: bigint;
  /** It was written as a string. */
  readonly isText?: boolean;
}

interface Literal extends Value {
  /** The bits that are x, z or `?`. */
  readonly wildcards: bigint;
  /** `'0`, `'1`, `'x` or `'z`, which fill any width. */
  readonly isFill?: boolean;
}

const IEEE = new DataView(new ArrayBuffer(8));
const DIGIT_BITS: Readonly<Record<string, number>> = { b: 1, o: 3, h: 4 };

export function truncate(width: number, bits: bigint): bigint {
  if (width > BITS_PER_STEP) {
    if (width > MOST_BITS) giveUp(`a constant has over ${MOST_BITS} bits`);
    spend(width / BITS_PER_STEP);
  }
  return BigInt.asUintN(width, bits);
}

export function integerValue(value: number | bigint, type: Type = INTEGER): Value {
  return { type, bits: truncate(type.width, BigInt(value)) };
}

export function realValue(value: number): Value {
  IEEE.setFloat64(0, value);
  return { type: REAL, bits: IEEE.getBigUint64(0) };
}

export function textValue(text: string): Value {
  const digits = text.replace(/[^]/g, (each) => (each.charCodeAt(0) & 0xff).toString(16).padStart(2, "0"));
  return { type: vectorType(8 * Math.max(1, text.length)), bits: BigInt(`0x0${digits}`), isText: true };
}

export function textOf({ bits }: Value): string {
  const digits = bits === 0n ? "" : bits.toString(16);
  const even = digits.length % 2 === 0 ? digits : `0${digits}`;
  return even.replace(/../g, (pair) => String.fromCharCode(parseInt(pair, 16)));
}

export function realOf(value: Value): number {
  if (value.type.kind !== "real") return Number(integerOf(value));
  IEEE.setBigUint64(0, value.bits);
  return IEEE.getFloat64(0);
}

/** With its sign. A real is rounded, away from zero at a half. */
export function integerOf(value: Value): bigint {
  const { type, bits } = value;
  if (type.kind !== "real") return type.isSigned ? BigInt.asIntN(type.width, bits) : bits;
  const real = realOf(value);
  if (!Number.isFinite(real)) giveUp("a real number is not finite");
  return BigInt(Math.sign(real) * Math.round(Math.abs(real)));
}

/** As an assignment does. */
export function convert(value: Value, type: Type): Value {
  return type.kind === "real" ? realValue(realOf(value)) : integerValue(integerOf(value), type);
}

/** By their text, since a design spells few numbers many times. */
const literals = new Map<string, Literal>();

export function literalOf({ text }: NumberExpression): Literal {
  let literal = literals.get(text);
  if (!literal) {
    if (literals.size >= MOST_CACHED_LITERALS) literals.clear();
    literals.set(text, (literal = readLiteral(text)));
  }
  return literal;
}

function readLiteral(text: string): Literal {
  const plain = text.replaceAll("_", "").toLowerCase();
  if (/^\d+$/.test(plain)) return { ...wholeNumber(BigInt(plain)), wildcards: 0n };
  if (/^'[01xz]$/.test(plain)) {
    return { type: LOGIC, bits: plain === "'1" ? 1n : 0n, wildcards: /[xz]/.test(plain) ? 1n : 0n, isFill: true };
  }
  if (!plain.includes("'")) return { ...realValue(parseFloat(plain)), wildcards: 0n };
  const [, size, signed, base = "", digits = ""] =
    /^(\d*)'(s?)([bodh])([\da-fxz?]+)$/.exec(plain) ?? giveUp(`'${text}' is not a number`);
  const read = (written: string): bigint => BigInt(base === "d" ? written : `0${base === "h" ? "x" : base}${written}`);
  const bits = read(digits.replace(/[xz?]/g, "0"));
  const width = Number(size) || Math.max(32, bits.toString(2).length);
  const digitBits = DIGIT_BITS[base] ?? 0;
  const full = (2 ** digitBits - 1).toString(16);
  let wildcards = read(digits.replace(/[^xz?]/g, "0").replace(/[xz?]/g, full));
  if (/^[xz?]/.test(digits)) wildcards |= -1n << BigInt(digits.length * digitBits);
  return {
    type: vectorType(width, signed === "s"),
    bits: truncate(width, bits),
    wildcards: truncate(width, wildcards),
  };
}

/** An integer, or a wider type if it needs one. */
function wholeNumber(value: bigint): Value {
  const fits = BigInt.asIntN(32, value) === value;
  return integerValue(value, fits ? INTEGER : vectorType(value.toString(2).length + 1, true));
}

export function toParameterValue(value: Value): ParameterValue {
  const { type, bits } = value;
  if (type.kind === "real") return { kind: "real", value: realOf(value) };
  if (value.isText || type.kind === "string") return { kind: "string", value: textOf(value) };
  if (type.isSigned && type.width >= 32) return { kind: "integer", value: integerOf(value) };
  return { kind: "bits", value: bits, width: type.width };
}

export function fromParameterValue(given: ParameterValue): Value {
  switch (given.kind) {
    case "integer":
      return wholeNumber(given.value);
    case "bits":
      return integerValue(given.value, vectorType(given.width));
    case "real":
      return realValue(given.value);
    case "boolean":
      return integerValue(Number(given.value), LOGIC);
    case "string":
      return textValue(given.value);
    default:
      return giveUp(given.reason);
  }
}

import { type Bits, logicOf, logicOfAll, type Piece, selectBits, widthOfBits } from "../../model/wiring";
import { VHDL_LIMITS } from "../limits";
import { widthOfType } from "./shapes";
import { type ArrayType, isLogic, lowOf, type RecordType, type Type } from "./types";
import { attempt } from "./unevaluable";
import { characterValue, composite, integerValue, levelOf, numberOf, typeOf, type Value, type Wires } from "./value";

export function wires(type: Type, bits: Bits, reason?: string): Wires {
  return { kind: "wires", type, bits, reason };
}

export function reasonIn(values: readonly Value[]): string | undefined {
  for (const value of values) if (value.kind === "wires" && value.reason) return value.reason;
  return undefined;
}

export function hasWires(values: readonly Value[]): boolean {
  return values.some((value) => value.kind === "wires");
}

/** The output of logic that reads the operands. */
export function logicValue(type: Type, operands: readonly Value[]): Wires {
  const read = operands.filter((operand) => operand.kind === "wires").map(({ bits }) => bits);
  return wires(type, logicOfAll(widthOfType(type), read), reasonIn(operands));
}

export function bitsOf(value: Value, type: Type = typeOf(value)): Bits {
  if (value.kind === "wires") return value.bits;
  const width = widthOfType(type);
  if (width === 0) return [];
  const digits =
    width > VHDL_LIMITS.constantWidth
      ? "x"
      : attempt(
          () => digitsOf(value, type),
          () => "x",
        );
  return [
    digits.includes("x") ? { kind: "constant", width } : { kind: "constant", width, value: BigInt(`0b0${digits}`) },
  ];
}

/** In binary, with an `x` for what is not known. */
function digitsOf(value: Value, type: Type): string {
  if (value.kind === "composite") {
    let digits = "";
    let last = "";
    value.parts.forEach((part, at) => {
      if (type.kind === "record") last = digitsOf(part, type.fields[at]?.type ?? typeOf(part));
      else if (part !== value.parts[at - 1]) last = digitsOf(part, type.kind === "array" ? type.element : typeOf(part));
      digits += last;
    });
    return digits;
  }
  if (value.kind !== "integer" && value.kind !== "enum") return "x";
  if (isLogic(type)) return levelOf(value) === undefined ? "x" : levelOf(value) ? "1" : "0";
  const width = widthOfType(type);
  return BigInt.asUintN(width, BigInt(numberOf(value, type)))
    .toString(2)
    .padStart(width, "0");
}

/** The number that the bits hold, if they are all known. */
export function constantOf(bits: Bits, isSigned = false): bigint | undefined {
  let number = 0n;
  let width = 0;
  for (const piece of bits) {
    if (piece.kind !== "constant" || piece.value === undefined) return undefined;
    number |= piece.value << BigInt(width);
    width += piece.width;
  }
  return isSigned ? BigInt.asIntN(width, number) : number;
}

export function constantBits(width: number, number: bigint): Bits {
  return width > 0 ? [{ kind: "constant", width, value: BigInt.asUintN(width, number) }] : [];
}

export function isSignedType(type: Type): boolean {
  return type.kind === "integer" ? lowOf(type.range) < 0 : type.base === "signed" || type.base === "sfixed";
}

/** An integer or a vector of bits: a constant if the bits are known, and wires if not. */
export function valueOfBits(type: Type, bits: Bits, reason?: string): Value {
  const number = constantOf(bits, type.kind === "integer" && isSignedType(type));
  if (number === undefined) return wires(type, bits, reason);
  if (type.kind !== "array") return integerValue(Number(number));
  const width = widthOfBits(bits);
  return composite(type, width === 0 ? [] : number.toString(2).padStart(width, "0").split("").map(characterValue));
}

/** Cut to a width, or extended to it with zeros or the sign. */
export function extended(bits: Bits, width: number, isSigned: boolean): Bits {
  const present = widthOfBits(bits);
  if (!isSigned || present === 0 || width <= present) return selectBits(bits, 0, width);
  const [sign] = selectBits(bits, present - 1, 1) as [Piece];
  return joined([bits, repeated([sign], width - present)]);
}

export function repeated(bits: Bits, count: number): Bits {
  const width = widthOfBits(bits) * count;
  if (width > VHDL_LIMITS.constantWidth) return logicOf(width, bits);
  return joined(Array<Bits>(count).fill(bits));
}

/** One after another, rightmost first, with neighbouring pieces merged. */
export function joined(parts: readonly Bits[]): Bits {
  const result: Piece[] = [];
  for (const part of parts) {
    for (const piece of part) {
      const last = result.at(-1);
      const merged = last && merge(last, piece);
      if (merged) result[result.length - 1] = merged;
      else if (piece.width > 0) result.push(piece);
    }
  }
  return result;
}

function merge(low: Piece, high: Piece): Piece | undefined {
  const width = low.width + high.width;
  if (low.kind === "constant" && high.kind === "constant") {
    if (low.value === undefined || high.value === undefined) {
      return low.value === high.value ? { kind: "constant", width } : undefined;
    }
    return { kind: "constant", width, value: low.value | (high.value << BigInt(low.width)) };
  }
  if (low.kind === "logic" && high.kind === "logic")
    return low.sources === high.sources ? { ...low, width } : undefined;
  if (low.kind !== "slice" || high.kind !== "slice" || low.signal !== high.signal) return undefined;
  return low.offset + low.width === high.offset && !low.isInverted === !high.isInverted ? { ...low, width } : undefined;
}

/** An array or record of these parts, which is wires if any part is. */
export function composed(type: ArrayType | RecordType, parts: Value[]): Value {
  if (!hasWires(parts)) return composite(type, parts);
  const bits = parts.map((part, at) => bitsOf(part, type.kind === "array" ? type.element : type.fields[at]?.type));
  const all = joined(bits.reverse());
  return widthOfBits(all) === widthOfType(type) ? wires(type, all, reasonIn(parts)) : logicValue(type, parts);
}

// Each link of `a xor b xor c …` would copy all that the links before it gathered. These keep a long chain near linear.
import type { Slice } from "../../model/wiring";
import { concatenate } from "../builtins/concatenation";
import { arrayTypeOf } from "../values/selection";
import { type Type, withLength } from "../values/types";
import { composite, type Value } from "../values/value";

/** Up to this many links, or sources of logic, the copying costs little. */
export const SHORT_CHAIN = 256;

/** `array & rest[0] & rest[1] …`, joined in pairs. */
export function concatenateAll(array: Value, rest: readonly Value[], expected: Type | undefined): Value {
  // Two elements alone would not say what they are elements of.
  const empty = composite(withLength(arrayTypeOf(array), 0), []);
  const parts = [array, ...rest.map((operand) => concatenate(empty, operand, expected))];
  const join = (from: number, to: number): Value => {
    const middle = (from + to) >> 1;
    return middle === from ? (parts[from] as Value) : concatenate(join(from, middle), join(middle, to), expected);
  };
  return join(0, parts.length);
}

/** Sets aside what the logic of a chain has read so far. One source stays in it, and stands for the others. */
export class SourcesAside {
  private sources: Slice[] = [];
  private marker: Slice | undefined = undefined;

  lighten(value: Value): Value {
    const piece = value.kind === "wires" && value.bits.length === 1 ? value.bits[0] : undefined;
    if (value.kind !== "wires" || piece?.kind !== "logic" || piece.sources.length <= SHORT_CHAIN) return value;
    if (!this.isMarked(piece.sources)) this.sources = [];
    for (const source of piece.sources) this.sources.push(source);
    // A copy, so that no later operand can be taken for it.
    this.marker = { ...(this.sources.pop() as Slice) };
    return { ...value, bits: [{ ...piece, sources: [this.marker] }] };
  }

  restore(value: Value): Value {
    if (!this.marker || value.kind !== "wires") return value;
    const bits = value.bits.map((piece) =>
      piece.kind === "logic" && this.isMarked(piece.sources)
        ? { ...piece, sources: this.sources.concat(piece.sources) }
        : piece,
    );
    return { ...value, bits };
  }

  private isMarked(sources: readonly Slice[]): boolean {
    return this.marker !== undefined && sources.includes(this.marker);
  }
}

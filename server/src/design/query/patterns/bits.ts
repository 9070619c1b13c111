import { DESIGN_LIMITS } from "../../limits";
import { indexAtPosition, offsetOfField, offsetOfIndex, type Shape, widthOf } from "../../model/shape";
import type { Cursor } from "./automaton";
import { LEVEL } from "./expression";
import { canMatch, template } from "./pattern";
import { fittedTo, SELECTORS } from "./selectors";

/** Arrays longer than this are tested as a whole before their elements are. */
const SHORT_ARRAY = 16;

/** A pattern may pick one bit of each word, but no word is this wide in a memory that fits a device. */
const HOPELESS_FACTOR = 256;

const SUFFIXES = { bit: template(SELECTORS), pin: template(`${SELECTORS}/(C|D|Q|CE|R|S|CLR|PRE|G|GE)`) };

export interface BitSearch {
  /** `bus`: the name of an array or record stands for all its bits. `pin`: a register's pin follows the bit. */
  readonly mode: "bus" | "bit" | "pin";
  /** Returns false to end the search. For a pin, `rest` stands after the `/`. */
  found(offset: number, rest: Cursor): boolean;
  /** The pattern reaches a part whose bits are not known. */
  unknown(reason: string): void;
}

function givesUp(parts: number, shape: Shape, search: BitSearch): boolean {
  const { objectsInQuery } = DESIGN_LIMITS;
  if (parts <= objectsInQuery && widthOf(shape) <= HOPELESS_FACTOR * objectsInQuery) return false;
  search.unknown(`the query would go through over ${objectsInQuery} objects`);
  return true;
}

function isInReach(shape: Shape, cursor: Cursor, ending: keyof typeof SUFFIXES): boolean {
  return canMatch(cursor, fittedTo(shape, SUFFIXES[ending], cursor.forced));
}

/** Finds the bits whose suffix matches, lowest first. An index that is spelt out is looked up, not searched for. */
export function matchBits(shape: Shape, cursor: Cursor | undefined, search: BitSearch, base = 0): boolean {
  if (!cursor) return true;
  const ending = search.mode === "pin" ? "pin" : "bit";
  if (shape.kind === "unknown") {
    if (isInReach(shape, cursor, ending)) search.unknown(shape.reason);
    return true;
  }
  if (shape.kind === "bit") {
    const rest = ending === "pin" ? cursor.after(LEVEL) : cursor.isComplete ? cursor : undefined;
    return !rest || search.found(base, rest);
  }
  // Every part of a bus that is named whole gets the same, complete, cursor.
  const isWhole = search.mode === "bus" && cursor.isComplete;
  const select = (selector: number | string): Cursor | undefined => (isWhole ? cursor : cursor.after(`[${selector}]`));
  if (shape.kind === "record") {
    if (!cursor.isExact && givesUp(shape.fields.length, shape, search)) return true;
    return shape.fields.every((field, index) => {
      const rest = select(field.name);
      return !rest || matchBits(field.shape, rest, search, base + offsetOfField(shape, index));
    });
  }
  if (!isWhole) {
    const [, digits] = /^\[(-?\d+)\]/.exec(cursor.forced) ?? [];
    if (digits !== undefined) {
      const offset = offsetOfIndex(shape, Number(digits));
      return offset === undefined || matchBits(shape.element, select(Number(digits)), search, base + offset);
    }
    if (cursor.isExact || (shape.length > SHORT_ARRAY && !isInReach(shape, cursor, ending))) return true;
  }
  const stride = widthOf(shape.element);
  if (givesUp(shape.length, shape, search)) return true;
  for (let position = 0; position < shape.length; position++) {
    if (!matchBits(shape.element, select(indexAtPosition(shape, position)), search, base + position * stride))
      return false;
  }
  return true;
}

import { memoize } from "../../text/memo";

/**
 * The type of a signal as synthesis lays it out. Integers and enumerations are arrays of bits.
 * Bits are numbered from 0 at the right: the last field of a record and the right bound of an array come first.
 */
export type Shape = BitShape | ArrayShape | RecordShape | UnknownShape;

export interface BitShape {
  readonly kind: "bit";
}

export interface ArrayShape {
  readonly kind: "array";
  readonly left: number;
  readonly right: number;
  /** Zero for a null range. */
  readonly length: number;
  readonly element: Shape;
}

export interface RecordShape {
  readonly kind: "record";
  readonly fields: readonly { readonly name: string; readonly shape: Shape }[];
}

/** A type that could not be evaluated. For wiring it counts as one bit that stands for all of them. */
export interface UnknownShape {
  readonly kind: "unknown";
  readonly reason: string;
}

export const BIT: BitShape = { kind: "bit" };

export function arrayShape(left: number, right: number, element: Shape = BIT): ArrayShape {
  return { kind: "array", left, right, length: Math.abs(left - right) + 1, element };
}

export function vectorShape(width: number): ArrayShape {
  return { kind: "array", left: width - 1, right: 0, length: width, element: BIT };
}

export function widthOf(shape: Shape): number {
  if (shape.kind === "array") return shape.length * widthOf(shape.element);
  return shape.kind === "record" ? recordWidth(shape) : 1;
}

const recordWidth = memoize((shape: RecordShape) => shape.fields.reduce((sum, field) => sum + widthOf(field.shape), 0));

/** Why some part of the shape is not known, if it is not. */
export function unknownPartOf(shape: Shape): string | undefined {
  if (shape.kind === "array") return unknownPartOf(shape.element);
  if (shape.kind === "record") return unknownFieldOf(shape);
  return shape.kind === "unknown" ? shape.reason : undefined;
}

const unknownFieldOf = memoize((shape: RecordShape): string | undefined =>
  shape.fields.map((field) => unknownPartOf(field.shape)).find(Boolean),
);

/** The first bit of an element, or `undefined` if the index is out of range. */
export function offsetOfIndex(shape: ArrayShape, index: number): number | undefined {
  const position = shape.left >= shape.right ? index - shape.right : shape.right - index;
  return position >= 0 && position < shape.length ? position * widthOf(shape.element) : undefined;
}

/** The index of the element at a position counted from the right. */
export function indexAtPosition(shape: ArrayShape, position: number): number {
  return shape.left >= shape.right ? shape.right + position : shape.right - position;
}

/** The first bit of the field at a place in `shape.fields`. */
export function offsetOfField(shape: RecordShape, fieldIndex: number): number {
  return fieldStarts(shape)[fieldIndex] ?? 0;
}

const fieldStarts = memoize((shape: RecordShape): readonly number[] => {
  let start = widthOf(shape);
  return shape.fields.map((field) => (start -= widthOf(field.shape)));
});

/** The indexes and field names that lead to a bit. They stop where the shape is unknown. */
export function selectorsOfBit(shape: Shape, offset: number): (number | string)[] {
  const selectors: (number | string)[] = [];
  for (let part: Shape | undefined = shape, rest = offset; part?.kind === "array" || part?.kind === "record";) {
    if (part.kind === "array") {
      const stride = widthOf(part.element);
      selectors.push(indexAtPosition(part, Math.floor(rest / stride)));
      rest %= stride;
      part = part.element;
      continue;
    }
    const starts = fieldStarts(part);
    const index: number = rest < widthOf(part) ? starts.findIndex((start) => start <= rest) : -1;
    const field: RecordShape["fields"][number] | undefined = part.fields[index];
    if (field) selectors.push(field.name);
    rest -= starts[index] ?? 0;
    part = field?.shape;
  }
  return selectors;
}

/** What Vivado appends to a name for one bit: nothing, `[3]`, `[2][16]` or `[state][0]`. */
export function bitSuffix(shape: Shape, offset: number): string {
  if (shape.kind === "array" && shape.element.kind === "bit") return `[${indexAtPosition(shape, offset)}]`;
  let suffix = "";
  for (const selector of selectorsOfBit(shape, offset)) suffix += `[${selector}]`;
  return suffix;
}

import { memoize } from "../../../text/memo";
import { BIT, type Shape, vectorShape, widthOf } from "../../model/shape";
import { arrayOf, LOGIC_VECTOR, STD_LOGIC } from "./standard-types";
import { highOf, isLogic, lengthOf, lowOf, type RecordType, type Type, unknownType } from "./types";

/** As synthesis lays the type out. */
export function shapeOf(type: Type): Shape {
  switch (type.kind) {
    case "array": {
      if (!type.range) return { kind: "unknown", reason: "its array type has no bounds" };
      const { left, right } = type.range;
      return { kind: "array", left, right, length: lengthOf(type.range), element: shapeOf(type.element) };
    }
    case "record":
      return recordShapeOf(type);
    case "enum":
    case "integer":
      return widthOfType(type) === 1 ? BIT : vectorShape(widthOfType(type));
    case "unknown":
      return { kind: "unknown", reason: type.reason };
    default:
      return { kind: "unknown", reason: `a ${type.kind} type has no bits` };
  }
}

const recordShapeOf = memoize(({ fields }: RecordType): Shape => ({
  kind: "record",
  fields: fields.map(({ name, type }) => ({ name, shape: shapeOf(type) })),
}));

/** The width of its shape, without making the shape. */
export function widthOfType(type: Type): number {
  switch (type.kind) {
    case "array":
      return type.range ? lengthOf(type.range) * widthOfType(type.element) : 1;
    case "record":
      return widthOf(shapeOf(type));
    case "enum":
      return isLogic(type) ? 1 : bitsFor(type.literals.length - 1);
    case "integer": {
      const low = lowOf(type.range);
      const high = highOf(type.range);
      if (low >= 0) return bitsFor(high);
      const magnitude = Math.max(high, -low - 1);
      return magnitude === 0 ? 1 : bitsFor(magnitude) + 1;
    }
    default:
      return 1;
  }
}

function bitsFor(highest: number): number {
  return highest < 2 ** 32 ? Math.max(1, 32 - Math.clz32(Math.max(0, highest))) : highest.toString(2).length;
}

/** The type that VHDL sees in a port of another language. */
export function typeOfShape(shape: Shape): Type {
  switch (shape.kind) {
    case "bit":
      return STD_LOGIC;
    case "array": {
      const { left, right, length } = shape;
      const type = shape.element.kind === "bit" ? LOGIC_VECTOR : arrayOf("", typeOfShape(shape.element));
      return { ...type, range: { left, right, isAscending: length === 0 ? left > right : left < right } };
    }
    case "record": {
      const fields = shape.fields.map(({ name, shape }) => ({
        name,
        key: name.toLowerCase(),
        type: typeOfShape(shape),
      }));
      return { kind: "record", base: "", fields };
    }
    case "unknown":
      return unknownType(shape.reason);
  }
}

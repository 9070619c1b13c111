import { memoize } from "../../../text/memo";
import { arrayShape, BIT, type Shape } from "../../model/shape";
import { giveUp } from "./effort";

interface Layout {
  readonly width: number;
  readonly isSigned: boolean;
  readonly isEnumerated?: boolean;
}

export interface ArrayType extends Layout {
  readonly kind: "array";
  readonly left: number;
  readonly right: number;
  readonly element: Type;
  readonly isUnpacked?: boolean;
}

export interface Field {
  readonly name: string;
  readonly type: Type;
  readonly offset: number;
}

interface StructType extends Layout {
  readonly kind: "struct" | "union";
  readonly fields: readonly Field[];
}

/** Every type is laid out as bits, numbered as in `Shape`. */
export type Type = ArrayType | StructType | (Layout & { readonly kind: "bit" | "real" | "string" });

export const LOGIC: Type = { kind: "bit", width: 1, isSigned: false };
export const INTEGER: Type = vectorType(32, true);
export const REAL: Type = { kind: "real", width: 64, isSigned: true };
/** Text of up to 1,024 characters, filled with zeros on the left. */
export const STRING: Type = { kind: "string", width: 8 * 1024, isSigned: false };

export function vectorType(width: number, isSigned = false): ArrayType {
  return { kind: "array", left: width - 1, right: 0, element: LOGIC, width, isSigned, isUnpacked: false };
}

export function arrayType(left: number, right: number, element: Type, isUnpacked = false): ArrayType {
  const width = (Math.abs(left - right) + 1) * element.width;
  if (!Number.isSafeInteger(width)) giveUp("an array is too large");
  return { kind: "array", left, right, element, width, isSigned: false, isUnpacked };
}

export function structType(members: readonly Omit<Field, "offset">[], isUnion: boolean): StructType {
  let width = 0;
  const fields = members.toReversed().map(({ name, type }) => {
    const offset = isUnion ? 0 : width;
    width = Math.max(width, offset + type.width);
    return { name, type, offset };
  });
  return { kind: isUnion ? "union" : "struct", fields: fields.reverse(), width, isSigned: false };
}

/** What can be indexed: anything but an array counts as a vector. */
export function asArray(type: Type): ArrayType {
  if (type.kind === "string" || type.kind === "real") giveUp(`a ${type.kind} is indexed`);
  return type.kind === "array" ? type : vectorType(type.width);
}

export function lengthOf({ left, right }: ArrayType): number {
  return Math.abs(left - right) + 1;
}

export function isUnpacked(type: Type): boolean {
  return type.kind === "array" && type.isUnpacked === true;
}

export function shapeOf(type: Type): Shape {
  switch (type.kind) {
    case "bit":
      return BIT;
    case "array":
      return arrayShape(type.left, type.right, shapeOf(type.element));
    case "struct":
      return recordShapeOf(type);
    case "union":
      return shapeOf(vectorType(type.width));
    default:
      return { kind: "unknown", reason: `a ${type.kind} cannot be synthesized` };
  }
}

const recordShapeOf = memoize(({ fields }: StructType): Shape => ({
  kind: "record",
  fields: fields.map(({ name, type }) => ({ name, shape: shapeOf(type) })),
}));

/** The same for types that cannot be told apart. */
export function typeKey(type: Type): string {
  const flags = `${type.isSigned ? "s" : ""}${type.isEnumerated ? "e" : ""}${isUnpacked(type) ? "u" : ""}`;
  if (type.kind === "array") return `${flags}[${type.left}:${type.right}]${typeKey(type.element)}`;
  const fields = "fields" in type ? type.fields.map((field) => `${field.name} ${typeKey(field.type)}`) : [];
  return `${flags}${type.kind}{${fields.join()}}`;
}

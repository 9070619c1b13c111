import type { PropertyAssignment } from "../../constraints/model/property";
import type { CellObject } from "../../design/model/objects";
import type { RuleContext } from "../rule";

/** A property that is in effect on a cell, with a known value. */
export interface CellSetting {
  readonly cell: CellObject;
  readonly value: string;
  readonly assignment: PropertyAssignment;
}

export function cellSettings(property: string, { constraints: { properties } }: RuleContext): CellSetting[] {
  return cellAssignments(properties.assignmentsOf(property)).flatMap(({ value, assignment, cells }) =>
    cells.filter((cell) => properties.get(cell, property) === assignment).map((cell) => ({ cell, value, assignment })),
  );
}

/** Each statement that gives cells a known value, with those of its cells that we know. */
export function cellAssignments(
  assignments: readonly PropertyAssignment[],
): { value: string; assignment: PropertyAssignment; cells: CellObject[] }[] {
  return assignments.flatMap((assignment) => {
    const { value, targets } = assignment;
    if (!value) return [];
    const cells = targets.objects.filter((object) => object.kind === "cell");
    const mayHaveCells = cells.length > 0 || (targets.unknown !== undefined && targets.kinds.join() === "cell");
    return mayHaveCells ? [{ value, assignment, cells }] : [];
  });
}

/** The primitive's name in upper case, `register` for an inferred one, and `undefined` for a module or black box. */
export function typeOf(cell: CellObject): string | undefined {
  if (cell.type === "register") return "register";
  const { name, origin } = cell.inner.module;
  return origin.kind === "primitive" ? name.toUpperCase() : undefined;
}

/** "'u_ram' (RAMB36E1)". */
export function describeCell(cell: CellObject): string {
  return `'${cell.name}' (${typeOf(cell) ?? "a module"})`;
}

/** The number of inputs of a LUT primitive. */
export function lutSizeOf(cell: CellObject): number | undefined {
  const size = /^LUT([1-6])(_[2DL])?$/.exec(typeOf(cell) ?? "")?.[1];
  return size === undefined ? undefined : Number(size);
}

import { getOrAdd } from "../../../text/collections";
import { memoize } from "../../../text/memo";
import type { RecordShape, Shape } from "../../model/shape";
import { type Template, template } from "./pattern";

/** An index, in the source of a template. `fittedTo` lets it be the name of a field too. */
export const SELECTOR = String.raw`(\[-?\d+\])`;
export const SELECTORS = `${SELECTOR}*`;

const fitted = memoize((_family: Template) => new Map<string, Template>());

/** The names of the fields in a shape, at any depth. */
export function fieldsOf(shape: Shape): readonly string[] {
  if (shape.kind === "array") return fieldsOf(shape.element);
  return shape.kind === "record" ? fieldsOfRecord(shape) : [];
}

const fieldsOfRecord = memoize(({ fields }: RecordShape): readonly string[] => [
  ...new Set(fields.flatMap((field) => [field.name, ...fieldsOf(field.shape)])),
]);

/**
 * A family of names for a signal of this shape. Only its own fields are allowed between brackets, or else a wildcard
 * could find any word there. A shape that is not known may have the fields that `spelling` names.
 */
export function fittedTo(shape: Shape, family: Template, spelling: string): Template {
  const fields = isOpen(shape) ? (spelling.match(/(?<=\[)[a-z]\w*/gi) ?? []) : fieldsOf(shape);
  if (fields.length === 0) return family;
  const choices = fields.map((field) => field.replace(/\W/g, "\\$&")).join("|");
  return getOrAdd(fitted(family), choices, () =>
    template(family.source.replaceAll(SELECTOR, () => String.raw`(\[(-?\d+|${choices})\])`)),
  );
}

function isOpen(shape: Shape): boolean {
  return shape.kind === "array" ? isOpen(shape.element) : shape.kind === "unknown";
}

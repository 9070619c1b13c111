import type { ConstraintSet } from "../../constraints/model/constraint-set";
import { keptAcrossEdits } from "../../constraints/model/derived";
import type { PropertyAssignment } from "../../constraints/model/property";
import type { Target } from "../../constraints/model/property-table";
import { selectionIn } from "../../constraints/xdc/queries/selection";
import { getOrAdd } from "../../text/collections";
import { spanContains } from "../../text/span";

/** Statements on `[get_ports -of_objects [get_iobanks 34]]`, with their banks. Only a pinout tells which ports those are. */
export const bankAssignments = keptAcrossEdits(
  (constraints: ConstraintSet): ReadonlyMap<PropertyAssignment, readonly string[]> => {
    const found = new Map<PropertyAssignment, string[]>();
    for (const { command, span } of constraints.relatedQueries()) {
      if (command.facts.name !== "get_ports" || command.args.length !== 1) continue;
      const { value, wordSpan } = command.get("-of_objects") ?? {};
      if (!value || !wordSpan) continue;
      const { objects, unknown } = selectionIn(value, wordSpan);
      const banks = objects.filter(({ kind }) => kind === "iobank").map(({ name }) => name);
      if (unknown !== undefined || banks.length === 0) continue;
      for (const assignment of constraints.properties.assignments) {
        if (spanContains(assignment.targets.span, span.file, span.start)) found.set(assignment, banks);
      }
    }
    return found;
  },
);

/** The statement that set the property on the port's whole bank, if it came after the port's pin and its own value. */
export function bankAssignmentOn(
  port: Target,
  bank: string,
  name: string,
  constraints: ConstraintSet,
): PropertyAssignment | undefined {
  const last = lastOnBanks(constraints).get(name)?.get(bank);
  if (!last) return undefined;
  const order = readingOrder(constraints);
  const earlier = ["PACKAGE_PIN", name].flatMap((each) => constraints.properties.get(port, each) ?? []);
  return earlier.every((each) => (order.get(each) ?? -1) < (order.get(last) ?? -1)) ? last : undefined;
}

/** By property, then by bank. */
const lastOnBanks = keptAcrossEdits((constraints: ConstraintSet) => {
  const last = new Map<string, Map<string, PropertyAssignment>>();
  for (const [assignment, banks] of bankAssignments(constraints))
    for (const bank of banks) getOrAdd(last, assignment.name, () => new Map()).set(bank, assignment);
  return last;
});

const readingOrder = keptAcrossEdits(
  ({ properties }: ConstraintSet) => new Map(properties.assignments.map((each, index) => [each, index])),
);

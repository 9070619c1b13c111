import type { AppliedCommand, ConstraintSet } from "../../constraints/model/constraint-set";
import { keptAcrossEdits } from "../../constraints/model/derived";
import type { PropertyAssignment } from "../../constraints/model/property";
import { isScoped } from "../../constraints/xdc/queries/scoping";
import { isSurelyApplied } from "../../constraints/xdc/set-property";
import type { ObjectKind } from "../../facts/object-kind";

export interface XdcAssignment {
  readonly assignment: PropertyAssignment;
  /** The kinds of object that get the property. Empty if they are not known. */
  readonly kinds: readonly ObjectKind[];
  readonly isScoped: boolean;
  /** Whether a fault in it is certainly one that Vivado reports. */
  readonly isCertain: boolean;
}

const commandsBySpan = keptAcrossEdits(
  (constraints: ConstraintSet) => new Map(constraints.commands.map((applied) => [applied.command.call.span, applied])),
);

/** Those of some assignments that `set_property` made. */
export function* xdcAssignments(
  constraints: ConstraintSet,
  assignments: readonly PropertyAssignment[],
): Iterable<XdcAssignment> {
  for (const assignment of assignments) {
    const applied = assignment.origin === "xdc" && commandsBySpan(constraints).get(assignment.span);
    if (applied) yield describe(assignment, applied);
  }
}

function describe(assignment: PropertyAssignment, { command, file }: AppliedCommand): XdcAssignment {
  const { targets } = assignment;
  // In a scoped file get_ports gives pins or ports, and only the objects tell which.
  const asked = isScoped(file) ? targets.kinds.filter((kind) => kind !== "port" && kind !== "pin") : targets.kinds;
  const kinds = targets.objects.length > 0 ? [...new Set(targets.objects.map((object) => object.kind))] : asked;
  return { assignment, kinds, isScoped: isScoped(file), isCertain: isSurelyApplied(command, targets) };
}

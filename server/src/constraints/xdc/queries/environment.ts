import type { DesignObject } from "../../../design/model/objects";
import type { PropertyValue } from "../../../design/query/filter/evaluate";
import type { AssignedProperties, DesignKind, QueryEnvironment } from "../../../design/query/request";
import type { ObjectKind } from "../../../facts/object-kind";
import { memoize } from "../../../text/memo";
import type { ConstraintSet } from "../../model/constraint-set";
import type { ConstraintObject } from "../../model/objects";
import type { Properties, Target } from "../../model/property-table";
import type { XdcContext } from "../context";

export function environmentOf({ design, constraints, file }: XdcContext): QueryEnvironment {
  return { design, assigned: assignedIn(constraints), isBeforeSynthesis: file.usedIn === "synthesis" };
}

export function isDesignObject(object: ConstraintObject): object is DesignObject {
  return isDesignKind(object.kind);
}

export function isDesignKind(kind: ObjectKind): kind is DesignKind {
  return kind === "port" || kind === "cell" || kind === "pin" || kind === "net";
}

/** What constraints have set on an object so far. */
export function assignedValue(table: Properties, target: Target, property: string): PropertyValue | undefined {
  const assignment = table.get(target, target.kind === "port" && property === "LOC" ? "PACKAGE_PIN" : property);
  if (!assignment) return undefined;
  if (assignment.uncertainty !== undefined) return { reason: assignment.uncertainty };
  return assignment.value ?? { reason: `the value given to ${property} is not known` };
}

const assignedIn = memoize(({ properties }: ConstraintSet): AssignedProperties => ({
  valueOn: (object, property) => assignedValue(properties, object, property),
  reachOf: (property) => properties.reachOf(property),
}));

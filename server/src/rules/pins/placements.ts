import type { PropertyAssignment } from "../../constraints/model/property";
import { PLACEMENTS, targetsOf } from "../../constraints/model/property-table";
import type { PackagePin, PinUse } from "../../facts/pinouts/types";
import type { RuleContext } from "../rule";

/** No port of any kind can be placed on these. */
const CLOSED_USES: readonly PinUse[] = ["power", "ground", "configuration", "unconnected"];

/** Every statement that puts one port on one named pin, whether or not it took effect. */
export function* placementsIn(
  context: RuleContext,
): Iterable<{ assignment: PropertyAssignment; port: string; pin: string }> {
  for (const assignment of context.constraints.properties.assignmentsOf(...PLACEMENTS)) {
    const ports = targetsOf(assignment).filter(({ kind }) => kind === "port");
    const pin = pinNameIn(assignment.value, context);
    if (ports[0] && ports.length === 1 && pin) yield { assignment, port: ports[0].name, pin };
  }
}

/** `undefined` for a site, and for ISE's lists, banks and edges. */
export function pinNameIn(value: string | undefined, { constraints: { tool } }: RuleContext): string | undefined {
  const name = value?.toUpperCase() ?? "";
  if (tool === "ise") return /^[A-Z]{1,2}\d+$/.test(name) ? name.replace(/(?<=[A-Z])0+(?=\d)/, "") : undefined;
  return /^[A-Z\d]+$/.test(name) ? name : undefined;
}

export function isClosed({ use }: PackagePin): boolean {
  return CLOSED_USES.includes(use);
}

/** Whether the tool is sure to refuse the pin, so that it holds no port. */
export function isRefusedPin(name: string, context: RuleContext): boolean {
  const { pinout } = context.pinout();
  const pinName = pinNameIn(name, context);
  if (!pinout || pinName === undefined) return false;
  const pin = pinout.pins.get(pinName);
  return pin ? isClosed(pin) : pinout.doubt === undefined;
}

import type { PropertyAssignment } from "../../constraints/model/property";
import { targetsOf } from "../../constraints/model/property-table";
import { loadsOf, type Point } from "../../design/connectivity/hops";
import { pointOf } from "../../design/connectivity/points";
import type { NetObject, PortObject } from "../../design/model/objects";
import { primitiveRole } from "../../facts/primitives";
import { memoize } from "../../text/memo";
import type { RuleContext } from "../rule";
import { isTrue, settingOn } from "./port-settings";
import { type PortWiring, wiringOfPort } from "./port-wiring";

/** `buffered`: the HDL puts a global buffer on it. `inferred`: synthesis, or a core, very likely does. */
export function clockUseOf(port: PortObject, { constraints }: RuleContext): "buffered" | "inferred" | undefined {
  const { isBuffered, isClocking, entersBlackBox } = loadsOn(wiringOfPort(port));
  if (isBuffered) return "buffered";
  if (!isClocking && !entersBlackBox) return undefined;
  const bufferType = settingOn(port, "CLOCK_BUFFER_TYPE", constraints) ?? settingOn(port, "BUFFER_TYPE", constraints);
  if (bufferType?.value === "NONE" || bufferType?.value === "IBUF") return undefined;
  if (isClocking) return "inferred";
  // What a black box does with a port is not known, but the user may have declared it a clock.
  const isDeclared = (): boolean =>
    constraints.clocks
      .tree()
      .clocks.some(({ sources }) => sources.some(({ kind, name }) => kind === "port" && name === port.name));
  return isDeclared() ? "inferred" : undefined;
}

const loadsOn = memoize((wiring: PortWiring) => {
  const loads = netsOf(wiring).flatMap((net) =>
    loadsOf(pointOf(net)).flatMap(({ to, passage }) => (passage === "wire" ? [to] : [])),
  );
  return {
    isBuffered: loads.some(isGlobalBufferInput),
    isClocking: loads.some(isClockInput),
    entersBlackBox: loads.some(({ kind, scope }) => kind === "instance" && scope.module.origin.kind === "black-box"),
  };
});

/** Whether CLOCK_DEDICATED_ROUTE lets the port's clock use general routing. */
export function mayLeaveDedicatedRoute(port: PortObject, context: RuleContext): boolean {
  const nets = netsOf(wiringOfPort(port));
  const isLoosening = ({ name, value }: { name: string; value: string | undefined }): boolean =>
    name.toUpperCase() === "CLOCK_DEDICATED_ROUTE" && !isTrue(value);
  if (nets.some(({ signal }) => signal.attributes.some(isLoosening))) return true;
  const { properties, coreAssignments } = context.constraints;
  const names = new Set(nets.map(({ name }) => name));
  return [...properties.assignmentsOf("CLOCK_DEDICATED_ROUTE"), ...coreAssignments]
    .filter(isLoosening)
    .some((each) => mayCover(each, port, names, context));
}

/** The usual target is the net that synthesis makes behind the input buffer, `clk_IBUF`, which only its spelling ties to the port. */
function mayCover(
  assignment: PropertyAssignment,
  port: PortObject,
  nets: ReadonlySet<string>,
  { files }: RuleContext,
): boolean {
  const { buffer } = wiringOfPort(port);
  const made = `${port.signal.name}_`;
  const isOnPath = ({ kind, name }: { kind: string; name: string }): boolean =>
    nets.has(name) || name.startsWith(made) || kind === "pin" || name === buffer?.path;
  if (targetsOf(assignment).some(isOnPath)) return true;
  const { unknown, span } = assignment.targets;
  if (unknown === undefined) return false;
  const written = files.source(span.file)?.textOf(span) ?? "";
  return written.includes(port.signal.name) || !/^[^*$]*_IBUF[^*$]*$/.test(written);
}

function netsOf(wiring: PortWiring): NetObject[] {
  return [...wiring.nets(), ...wiring.innerNets()];
}

function isGlobalBufferInput(point: Point): boolean {
  return point.kind === "instance" && /^BUFG(P|CE)?\/I$/i.test(`${point.scope.module.name}/${point.port.name}`);
}

function isClockInput(point: Point): boolean {
  if (point.kind !== "instance")
    return point.kind === "register" && point.pin === "clock" && point.register.kind !== "latch";
  const { name, origin, ip } = point.scope.module;
  const pin = point.port.name.toUpperCase();
  if (ip) return ip.type === "clk_wiz" && pin.startsWith("CLK_IN");
  const role = origin.kind === "primitive" ? primitiveRole(name) : undefined;
  if (!role || role.kind === "latch") return false;
  return /^BUF(G|H|IO|MR|R)/i.test(name) ? role.paths.some(({ from }) => from === pin) : role.clockPins.includes(pin);
}

import { DESIGN_LIMITS } from "../limits";
import { logicOfModule } from "../logic/infer";
import { isNextValue } from "../logic/process-flows";
import type { Port } from "../model/module";
import type { NetObject, PinObject, PortObject } from "../model/objects";
import type { Scope } from "../model/scope";
import {
  driversOf,
  type Hop,
  inputsOf,
  type InstancePoint,
  isLeaf,
  loadsOf,
  outsideOf,
  type SignalPoint,
  signalPoint,
} from "./hops";
import { netsAt, pinsAt, pointOf, portsAt } from "./points";
import { Visited } from "./visited";

/** What a walk through the wiring found. */
export interface Traced<T> {
  readonly found: readonly T[];
  /** Why there may be more. */
  readonly unknown?: string;
}

const MADE_NET = "synthesis makes the net on this pin";
const MADE_PINS = "synthesis makes the logic on this net";

/** The net on a pin, in the scope that holds the cell. Unknown when synthesis makes the net. */
export function netAt(pin: PinObject): Traced<NetObject> {
  const point = pointOf(pin);
  if (point.kind === "register" && point.pin === "output")
    return { found: netsAt(signalPoint(point.scope, point.bits)) };
  const hops = point.kind === "register" ? inputsOf(point) : outsideOf(point);
  const isFromOutside = ({ to }: Hop<SignalPoint>): boolean =>
    point.kind !== "register" || to.bits.signal !== point.bits.signal;
  const found = hops.filter((hop) => isWire(hop) && isFromOutside(hop)).flatMap(({ to }) => netsAt(to));
  const named = found.filter((net) => !isNextValue(net.signal));
  return named.length > 0 ? { found: named.slice(0, 1) } : { found: [], unknown: MADE_NET };
}

/** The names of one net within its scope, joined by plain assignments. Itself first. */
export function aliasesOf(net: NetObject): NetObject[] {
  return namedNets(joinedTo(net, false));
}

/** The names of one net in every scope that it passes through. Itself first. */
export function segmentsOf(net: NetObject): NetObject[] {
  return namedNets(joinedTo(net, true));
}

/** The pins on a net within its scope: those of the cells there, and the scope's own. */
export function pinsOn(net: NetObject): Traced<PinObject> {
  const points = joinedTo(net, false);
  const own = points
    .filter(({ scope, bits }) => scope.parent && bits.signal.direction)
    .flatMap(({ scope, bits }) => pinsAt({ kind: "instance", scope, bits, port: bits.signal as Port }));
  const { found, unknown } = pinsTouching(points, () => true);
  return { found: own.concat(found), unknown };
}

/** The pins of registers, primitives and black boxes on all segments of a net. */
export function leafPinsOn(net: NetObject): Traced<PinObject> {
  const points = joinedTo(net, true);
  const { found, unknown } = pinsTouching(points, isLeaf);
  const isBuffered = points.some(isOnTopPort) && net.scope.module.origin.kind !== "netlist";
  const inBox = found
    .map(({ cell }) => cell.type === "instance" && cell.inner.module.origin)
    .find((origin) => origin && origin.kind === "black-box");
  const boxReason = inBox && inBox.kind === "black-box" ? inBox.reason : undefined;
  return {
    found,
    unknown: unknown ?? boxReason ?? (isBuffered ? "synthesis may put a buffer on the port" : undefined),
  };
}

/** The top's ports on all segments of a net. */
export function portsOn(net: NetObject): PortObject[] {
  return joinedTo(net, true).filter(isOnTopPort).flatMap(portsAt);
}

/** The top's port that a pin leads straight up to. It enters no instance, so a clock net costs no more than another. */
export function portAbove(pin: PinObject): PortObject | undefined {
  const { found } = netAt(pin);
  const points = found.flatMap((net) => joinedTo(net, false)).filter(({ bits }) => bits.signal.direction !== undefined);
  for (const { scope, bits } of points) {
    const port = bits.signal as Port;
    const above = scope.parent
      ? pinsAt({ kind: "instance", scope, bits, port }).map(portAbove)[0]
      : portsAt(signalPoint(scope, bits))[0];
    if (above) return above;
  }
  return undefined;
}

/** The pins of instances, hierarchical ones too, on all segments of a net. */
export function instancePinsAlong(net: NetObject): InstancePoint[] {
  return courseOf(net).pins;
}

/** One walk for both the places of a net's segments and the pins of instances on them. */
export function courseOf(net: NetObject): { segments: SignalPoint[]; pins: InstancePoint[] } {
  const pins: InstancePoint[] = [];
  return { segments: joinedTo(net, true, pins).filter(isNamed), pins };
}

export function isOnTopPort({ scope, bits }: SignalPoint): boolean {
  return !scope.parent && bits.signal.direction !== undefined;
}

/** Why the wiring of a scope may be incomplete. */
export function wiringGapIn(scope: Scope): string | undefined {
  for (const { isOfNamesOnly, reason } of logicOfModule(scope.module).gaps) if (!isOfNamesOnly) return reason;
  return undefined;
}

/** `pins` is given the pins of instances on the net, within each scope that it passes. */
function joinedTo(net: NetObject, crossesHierarchy: boolean, pins?: InstancePoint[]): SignalPoint[] {
  const visited = new Visited();
  const points = visited.enter(pointOf(net));
  const follow = (hop: Hop): void => {
    const { to } = hop;
    if (!isWire(hop) || to.kind === "register") return;
    if (to.kind === "instance") {
      pins?.push(to);
      if (!crossesHierarchy || isLeaf(to.scope) || to.scope.depth >= DESIGN_LIMITS.depth) return;
    }
    for (const fresh of visited.enter(signalPoint(to.scope, to.bits))) points.push(fresh);
  };
  for (const point of points) {
    driversOf(point).forEach(follow);
    loadsOf(point).forEach(follow);
    if (crossesHierarchy) outsideOf(point).forEach(follow);
  }
  return points;
}

function pinsTouching(points: readonly SignalPoint[], isWanted: (instance: Scope) => boolean): Traced<PinObject> {
  const pins = new Map<string, PinObject>();
  let unknown: string | undefined;
  for (const point of points) {
    unknown ??= wiringGapIn(point.scope);
    for (const hop of [...driversOf(point), ...loadsOf(point)]) {
      const { to } = hop;
      if (!isWire(hop)) unknown ??= MADE_PINS;
      else if (to.kind === "register" || (to.kind === "instance" && isWanted(to.scope))) {
        for (const pin of pinsAt(to)) pins.set(pin.name, pin);
      }
    }
  }
  return { found: [...pins.values()], unknown };
}

function namedNets(points: readonly SignalPoint[]): NetObject[] {
  return points.filter(isNamed).flatMap(netsAt);
}

function isNamed({ bits }: SignalPoint): boolean {
  return !isNextValue(bits.signal);
}

function isWire({ passage }: Hop): boolean {
  return passage === "wire";
}

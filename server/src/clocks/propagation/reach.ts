import {
  driversOf,
  type Hop,
  type InstancePoint,
  isLeaf,
  loadsOf,
  outsideOf,
  type Point,
  type RegisterPoint,
  type SignalPoint,
  signalPoint,
} from "../../design/connectivity/hops";
import { wiringGapIn } from "../../design/connectivity/nets";
import { Visited } from "../../design/connectivity/visited";
import { DESIGN_LIMITS } from "../../design/limits";
import type { Design } from "../../design/model/design";
import type { Port } from "../../design/model/module";
import type { Scope } from "../../design/model/scope";
import { overlaps, sliceOf } from "../../design/model/wiring";
import { primitiveRole } from "../../facts/primitives";
import { getOrAdd, groupBy } from "../../text/collections";
import { memoize } from "../../text/memo";
import type { ClockArrival } from "../clock";
import type { SenseLimit } from "../definition";
import { type Conditions, derivationsAt } from "../derivation";
import type { Derivation } from "../derivation/derivation";
import { arcsFrom, isPinInverted, isShut } from "./arcs";
import { levelAt } from "./levels";
import { keyOf } from "./places";

type Sense = ClockArrival["sense"];

/** One bit that a clock may not pass, or only in one sense. */
export interface Barrier {
  readonly place: Point;
  readonly passes: SenseLimit["passes"];
}

/** Sets of constraints tried on one design. Each keystroke in a source's name may make another. */
const MOST_CACHED_REACHES = 5000;
const cacheOf = memoize((_design: Design) => new Map<string, Reach>());

/** Where a clock goes from one place. It is kept with the design, and found again while the constraints that touch it stay. */
export function reachFrom(start: Point, barriers: readonly Barrier[], conditions: Conditions): Reach {
  const cache = cacheOf(conditions.design);
  if (cache.size > MOST_CACHED_REACHES) cache.clear();
  const key = `${keyOf(start)} ${[...conditions.held].join()}`;
  const free = getOrAdd(cache, key, () => new Reach(start, [], conditions));
  const met = barriers.filter(({ place }) => free.senseAt(place) !== undefined);
  if (met.length === 0) return free;
  const barrierKeys = met.map(({ place, passes }) => keyOf(place) + passes);
  return getOrAdd(cache, `${key} ${barrierKeys.join()}`, () => new Reach(start, met, conditions));
}

/** Some bits, in each of the two senses. */
class Marks {
  private readonly positive = new Visited();
  private readonly negative = new Visited();

  enter<P extends Point>(point: P, isInverted: boolean): P[] {
    return (isInverted ? this.negative : this.positive).enter(point);
  }

  senseAt(point: Point): Sense | undefined {
    const isNegative = this.negative.touches(point);
    if (this.positive.touches(point)) return isNegative ? "both" : "positive";
    return isNegative ? "negative" : undefined;
  }
}

export class Reach {
  readonly loads: (RegisterPoint | InstancePoint)[] = [];
  /** The clocks that the tool makes from this one, and whether their input is inverted. */
  readonly derivations = new Map<Derivation, boolean>();
  /** The keys of the barriers that stopped it. */
  readonly stoppedAt = new Map<string, Sense>();
  /** The buffers that it passed. */
  readonly buffers = new Set<Scope>();
  /** Why it may go further, or not as far. */
  unknown: string | undefined;
  private readonly signals = new Marks();
  private readonly clockPins = new Marks();
  private readonly multiplexers = new Visited();
  private readonly listed = new Visited();
  private readonly pending: [SignalPoint, boolean][] = [];
  private readonly barriers: Map<Scope, Barrier[]>;

  constructor(
    start: Point,
    barriers: readonly Barrier[],
    private readonly conditions: Conditions,
  ) {
    this.barriers = groupBy(barriers, ({ place }) => place.scope);
    this.enter(start, false);
    for (let next = this.pending.pop(); next; next = this.pending.pop()) this.leave(...next);
  }

  /** `place` is a signal or a register's input. */
  senseAt(place: Point): Sense | undefined {
    if (place.kind !== "register") return this.signals.senseAt(place);
    return place.pin === "clock" ? this.clockPins.senseAt(place) : undefined;
  }

  private enter(point: Point, isInverted: boolean): void {
    if (point.kind === "register" && point.pin !== "clock") return;
    for (const part of this.partsPassing(point, isInverted)) {
      if (part.kind !== "register") {
        const place = signalPoint(part.scope, part.bits);
        for (const fresh of this.signals.enter(place, isInverted)) this.pending.push([fresh, isInverted]);
      } else if (this.clockPins.enter(part, isInverted).length > 0) this.list(part);
    }
  }

  private partsPassing(point: Point, isInverted: boolean): Point[] {
    const sense = isInverted ? "negative" : "positive";
    const barriers = this.barriers.get(point.scope);
    if (!barriers) return [point];
    const shut = new Visited();
    for (const { place, passes } of barriers) {
      const isSameKind = (place.kind === "register") === (point.kind === "register");
      if (passes === sense || !isSameKind || !overlaps(place.bits, point.bits)) continue;
      shut.enter(place);
      const key = keyOf(place);
      this.stoppedAt.set(key, (this.stoppedAt.get(key) ?? sense) === sense ? sense : "both");
    }
    return shut.enter(point);
  }

  private leave(point: SignalPoint, isInverted: boolean): void {
    const { scope, bits } = point;
    const { direction } = bits.signal;
    if (direction === "out" || direction === "inout") for (const hop of outsideOf(point)) this.follow(hop, isInverted);
    if (scope.depth > DESIGN_LIMITS.depth) this.unknown ??= "the hierarchy is too deep";
    else if (!isLeaf(scope)) {
      this.unknown ??= wiringGapIn(scope);
      for (const hop of loadsOf(point)) this.follow(hop, isInverted);
    } else if (direction !== "out")
      this.enterLeaf({ kind: "instance", scope, bits, port: bits.signal as Port }, isInverted);
  }

  private follow({ to, passage, isInverted: isInputInverted = false }: Hop, isInverted: boolean): void {
    if (passage === "logic") {
      this.enter(to, false);
      this.enter(to, true);
    } else if (passage === "multiplexer" && to.kind === "signal")
      this.enterMultiplexer(to, isInverted !== isInputInverted);
    else this.enter(to, isInverted !== (passage === "inverter"));
  }

  private enterMultiplexer(to: SignalPoint, isInverted: boolean): void {
    this.enter(to, isInverted);
    const isHeld = ({ to: select, passage }: Hop): boolean =>
      passage === "logic" && levelAt(select, this.conditions.held) !== undefined;
    if (this.conditions.held.size > 0 && this.multiplexers.enter(to).length > 0 && driversOf(to).some(isHeld))
      this.unknown ??= `the select of '${to.bits.signal.name}' is constant, so one of its clocks may not pass`;
  }

  private enterLeaf(pin: InstancePoint, isInverted: boolean): void {
    const { scope, port } = pin;
    const { module } = scope;
    const isPrimitive = module.origin.kind === "primitive";
    if (isPrimitive && isShut(scope, port, this.conditions.held)) return;
    const derivations = derivationsAt(scope, this.conditions).filter(({ inputs }) => inputs.includes(port));
    for (const each of derivations) this.derivations.set(each, isInverted !== isPinInverted(module, port.name));
    const arcs = isPrimitive ? arcsFrom(scope, port, this.conditions.held) : [];
    for (const { to, sense } of arcs.filter((arc) => !derivations.some(({ output }) => output === arc.to))) {
      this.buffers.add(scope);
      const output = signalPoint(scope, sliceOf(to));
      if (sense !== "negative") this.enter(output, isInverted);
      if (sense !== "positive") this.enter(output, !isInverted);
    }
    const role = isPrimitive ? primitiveRole(module.name) : undefined;
    if (!isPrimitive || (arcs.length === 0 && role?.clockPins.includes(port.name))) this.list(pin);
  }

  private list(load: RegisterPoint | InstancePoint): void {
    for (const fresh of this.listed.enter(load)) this.loads.push(fresh);
  }
}

import { getOrAdd } from "../../text/collections";
import { memoize } from "../../text/memo";
import type { Register } from "../model/logic";
import type { Instance, Port } from "../model/module";
import type { Scope } from "../model/scope";
import { type Slice, sliceOf } from "../model/wiring";
import { instanceInputs, type Link, type Passage, type RegisterInput, registerInputs, wiringOf } from "./module-wiring";
import { SliceIndex } from "./slice-index";

/** Bits of a signal in one scope. */
export interface SignalPoint {
  readonly kind: "signal";
  readonly scope: Scope;
  readonly bits: Slice;
}

/** Bits of an instance's port. `scope` is the instance itself. */
export interface InstancePoint {
  readonly kind: "instance";
  readonly scope: Scope;
  readonly bits: Slice;
  readonly port: Port;
}

/** One pin of some bits of a register. */
export interface RegisterPoint {
  readonly kind: "register";
  readonly scope: Scope;
  readonly bits: Slice;
  readonly register: Register;
  readonly pin: RegisterInput | "output";
}

export type Point = SignalPoint | InstancePoint | RegisterPoint;

/** One step through the wiring. */
export interface Hop<To extends Point = Point> {
  readonly to: To;
  readonly passage: Passage;
  /** On the way to a signal that a multiplexer drives, whether this input of it is inverted. */
  readonly isInverted?: boolean | undefined;
}

export function signalPoint(scope: Scope, bits: Slice): SignalPoint {
  return { kind: "signal", scope, bits };
}

/** What reads the bits, within their scope. */
export function loadsOf({ scope, bits }: SignalPoint): Hop[] {
  return follow(wiringOf(scope.module).loads, scope, bits);
}

/** What drives the bits, within their scope. */
export function driversOf({ scope, bits }: SignalPoint): Hop[] {
  return follow(wiringOf(scope.module).drivers, scope, bits);
}

/** The parent's signals on bits of a scope's port. None for the top, or for a signal that is no port. */
export function outsideOf({ scope, bits }: SignalPoint | InstancePoint): Hop<SignalPoint>[] {
  const { parent, instance } = scope;
  if (!parent || !instance || bits.signal.direction === undefined) return [];
  return connectionsByPort(instance).mapOverlapping(bits, ({ slice, passage }, _onPort, skip, width) => ({
    to: signalPoint(parent, passage === "logic" ? slice : partOf(slice, skip, width)),
    passage,
  }));
}

/** The signals on an input of a register. */
export function inputsOf({ scope, register, bits, pin }: RegisterPoint): Hop<SignalPoint>[] {
  if (pin === "output") return [];
  const inputs = getOrAdd(inputsByPin(register), pin, () => registerInputs(register, pin));
  const skip = bits.offset - register.target.offset;
  return inputs.map(({ slice, passage }) => {
    const isWhole = passage === "logic" || pin === "clock";
    return {
      to: signalPoint(scope, isWhole ? slice : partOf(slice, skip, bits.width)),
      passage,
    };
  });
}

/** Whether the wiring stops at the instance's pins: it is a primitive or a black box. */
export function isLeaf({ module: { origin } }: Scope): boolean {
  return origin.kind === "primitive" || origin.kind === "black-box";
}

function follow(index: SliceIndex<Link>, scope: Scope, wanted: Slice): Hop[] {
  return index.mapOverlapping(wanted, ({ end, passage }, slice, skip, width): Hop => {
    const keepsPlaces = passage !== "logic" && slice.width === end.bits.width;
    const bits = keepsPlaces ? partOf(end.bits, skip, width) : end.bits;
    if (end.kind === "instance")
      return { to: { kind: "instance", scope: scope.child(end.instance), bits, port: end.port }, passage };
    if (end.kind === "signal") return { to: signalPoint(scope, bits), passage, isInverted: slice.isInverted };
    return { to: { kind: "register", scope, register: end.register, bits, pin: end.pin }, passage };
  });
}

/** Never inverted. A walk keeps what it has passed, so a whole slice is not copied. */
function partOf(slice: Slice, skip: number, width: number): Slice {
  const isWhole = skip === 0 && width === slice.width && slice.isInverted === undefined;
  return isWhole ? slice : sliceOf(slice.signal, slice.offset + skip, width);
}

const inputsByPin = memoize((_register: Register) => new Map<RegisterInput, ReturnType<typeof registerInputs>>());

const connectionsByPort = memoize((instance: Instance) => {
  const index = new SliceIndex<{ slice: Slice; passage: Passage }>();
  for (const input of instanceInputs(instance)) index.add(input.bits, input);
  return index;
});

import type { ClockTree } from "../../clocks/clock";
import {
  type InstancePoint,
  inputsOf,
  outsideOf,
  type Point,
  type RegisterPoint,
} from "../../design/connectivity/hops";
import { logicOfModule } from "../../design/logic/infer";
import type { Design } from "../../design/model/design";
import type { Register } from "../../design/model/logic";
import type { Module } from "../../design/model/module";
import type { Scope } from "../../design/model/scope";
import { sliceOf, sourcesOf } from "../../design/model/wiring";
import { primitiveRole } from "../../facts/primitives";
import { getOrAdd, groupBy } from "../../text/collections";
import { memoize } from "../../text/memo";
import { driverOf } from "./driver";
import { userScopesOf } from "./user-scopes";

/** A net that is used as a clock, whatever the constraints say. */
export interface ClockNet {
  readonly driver: Point;
  /** One clock pin for each instance that uses the net. */
  readonly loads: (RegisterPoint | InstancePoint)[];
  /** Register bits and primitives. */
  cellCount: number;
}

const GENERATOR_INPUT = /^CLKIN1?$/;

/** The clock nets that certainly carry no clock to any of their loads. */
export function unclockedNets(design: Design, tree: ClockTree): ClockNet[] {
  return clockNetsOf(design).filter(({ loads }) =>
    loads.every((load) => {
      const { arrivals, unknown } = tree.arrivalsAt(load);
      return arrivals.length === 0 && unknown === undefined;
    }),
  );
}

export function clockPinOf(scope: Scope, register: Register): RegisterPoint {
  return { kind: "register", scope, register, bits: register.target, pin: "clock" };
}

export const clockNetsOf: (design: Design) => readonly ClockNet[] = memoize((design: Design) => {
  const nets = new Map<string, ClockNet>();
  let net: ClockNet | undefined;
  for (const scope of userScopesOf(design)) {
    for (const { load, cellCount } of clockPinsIn(scope)) {
      const hop = (load.kind === "register" ? inputsOf(load) : outsideOf(load))[0];
      if (!hop) continue;
      const driver = hop.passage === "logic" ? load : driverOf(hop.to);
      if (!net || !startsAlike(net.driver, driver)) {
        const key = `${driver.kind} ${driver.scope.path} ${driver.bits.signal.name} ${driver.bits.offset}`;
        net = getOrAdd(nets, key, (): ClockNet => ({ driver, loads: [], cellCount: 0 }));
      }
      net.loads.push(load);
      net.cellCount += cellCount;
    }
  }
  return [...nets.values()];
});

function startsAlike(a: Point, b: Point): boolean {
  return a.kind === b.kind && a.scope === b.scope && a.bits.signal === b.bits.signal && a.bits.offset === b.bits.offset;
}

function clockPinsIn(scope: Scope): { load: RegisterPoint | InstancePoint; cellCount: number }[] {
  const { module } = scope;
  if (module.origin.kind === "hdl" && !module.ip) {
    return registersByClock(module).map(({ first, cellCount }) => ({ load: clockPinOf(scope, first), cellCount }));
  }
  const role = module.origin.kind === "primitive" ? primitiveRole(module.name) : undefined;
  const isClockPin = (name: string): boolean =>
    role?.kind === "clock-generator"
      ? GENERATOR_INPUT.test(name)
      : role?.kind === "flip-flop" && role.clockPins.includes(name);
  return module.ports
    .filter(({ name }) => isClockPin(name))
    .map((port) => ({ load: { kind: "instance", scope, port, bits: sliceOf(port) }, cellCount: 1 }));
}

const registersByClock = memoize((module: Module) => {
  const flipFlops = logicOfModule(module).registers.filter(({ kind }) => kind === "flip-flop");
  const keyOf = ({ clock }: Register): string =>
    sourcesOf(clock)
      .map(({ signal, offset }) => `${signal.name} ${offset}`)
      .join();
  return [...groupBy(flipFlops, keyOf).values()].map((registers) => ({
    first: registers[0] as Register,
    cellCount: registers.reduce((sum, { target, isAddressed }) => sum + (isAddressed ? 1 : target.width), 0),
  }));
});

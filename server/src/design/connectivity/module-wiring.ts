import { memoize } from "../../text/memo";
import { conditionsOf, logicOfModule } from "../logic/infer";
import type { Flow, Register } from "../model/logic";
import type { Instance, Module, Port, Signal } from "../model/module";
import { unknownPartOf, widthOf } from "../model/shape";
import { partOfPiece, type Piece, type Slice, sliceOf, sourcesOf } from "../model/wiring";
import { SliceIndex } from "./slice-index";

/** How a signal gets from one end of a link to the other. Only through `logic` do bits lose their places. */
export type Passage = "wire" | "inverter" | "multiplexer" | "logic";

/** A `control` input becomes CE, R, S or a part of D, as synthesis sees fit. */
export type RegisterInput = "clock" | "data" | "control" | "asynchronous";

/** Where a link ends in a module. `bits` are those of the signal, the instance's port or the register's target. */
export type LinkEnd =
  | { readonly kind: "signal"; readonly bits: Slice }
  | { readonly kind: "instance"; readonly bits: Slice; readonly instance: Instance; readonly port: Port }
  | {
      readonly kind: "register";
      readonly bits: Slice;
      readonly register: Register;
      readonly pin: RegisterInput | "output";
    };

export interface Link {
  readonly end: LinkEnd;
  readonly passage: Passage;
}

/** A module's wiring, searchable from any slice of its signals. */
export interface ModuleWiring {
  readonly loads: SliceIndex<Link>;
  readonly drivers: SliceIndex<Link>;
}

export const wiringOf: (module: Module) => ModuleWiring = memoize((module: Module) => {
  const wiring = { loads: new SliceIndex<Link>(), drivers: new SliceIndex<Link>() };
  const { flows, registers } = logicOfModule(module);
  addFlows(wiring, flows);
  for (const register of registers) addRegister(wiring, register);
  for (const instance of module.body().instances) addInstance(wiring, instance);
  return wiring;
});

/** What feeds one input of a register. A slice that is not behind logic is as wide as the register, but for the clock. */
export function registerInputs(register: Register, pin: RegisterInput): { slice: Slice; passage: Passage }[] {
  const { target, loads, asynchronous } = register;
  switch (pin) {
    case "clock":
      return register.clock.flatMap((piece) => passages(piece, register.clock.length === 1));
    case "data": {
      const isAlone = isOnlyData(register);
      return loads.flatMap(({ source, target: loaded }) =>
        passages(
          source.kind === "slice" ? partOfPiece(source, target.offset - loaded.offset, target.width) : source,
          isAlone,
        ),
      );
    }
    case "control":
      return conditionsOf(loads).map((slice) => ({ slice, passage: "logic" }));
    case "asynchronous":
      return [...new Set(asynchronous.flatMap((flow) => [...flow.conditions, ...sourcesOf([flow.source])]))].map(
        (slice) => ({
          slice,
          passage: "logic",
        }),
      );
  }
}

/** Constants become a set or reset and holding the value becomes an enable, so one other source goes straight to D. */
function isOnlyData({ loads, target }: Register): boolean {
  const isData = ({ source }: Flow): boolean =>
    source.kind === "logic" || (source.kind === "slice" && source.signal !== target.signal);
  return loads.filter(isData).length <= 1;
}

function passages(piece: Piece, isAlone: boolean): { slice: Slice; passage: Passage }[] {
  if (piece.kind !== "slice") return sourcesOf([piece]).map((slice) => ({ slice, passage: "logic" }));
  return [{ slice: piece, passage: !isAlone ? "multiplexer" : piece.isInverted ? "inverter" : "wire" }];
}

function addFlows({ loads, drivers }: ModuleWiring, flows: readonly Flow[]): void {
  const byTarget = new SliceIndex<Flow>();
  for (const flow of flows) byTarget.add(flow.target, flow);
  const lastInto = new Map<Signal, Flow>();
  for (const flow of flows) {
    const { target, source, conditions } = flow;
    const isAlone = conditions.length === 0 && source.kind === "slice" && byTarget.overlapping(target).length === 1;
    const end = { kind: "signal", bits: target } as const;
    const link = (slice: Slice, passage: Passage): void => {
      loads.add(slice, { end, passage });
      drivers.add(target, { end: { kind: "signal", bits: slice }, passage });
    };
    for (const { slice, passage } of passages(source, isAlone)) link(slice, passage);
    // The arms of a branch share its conditions.
    const last = lastInto.get(target.signal);
    const isLinked =
      last?.conditions === conditions && last.target.offset === target.offset && last.target.width === target.width;
    if (!isLinked) for (const slice of conditions) link(slice, "logic");
    lastInto.set(target.signal, flow);
  }
}

function addRegister({ loads, drivers }: ModuleWiring, register: Register): void {
  const bits = register.target;
  drivers.add(bits, { end: { kind: "register", bits, register, pin: "output" }, passage: "wire" });
  for (const pin of ["clock", "data", "control", "asynchronous"] as const) {
    const end = { kind: "register", bits, register, pin } as const;
    for (const { slice, passage } of registerInputs(register, pin)) loads.add(slice, { end, passage });
  }
}

function addInstance({ loads, drivers }: ModuleWiring, instance: Instance): void {
  for (const { port, bits, slice, passage } of instanceInputs(instance)) {
    const link = { end: { kind: "instance", bits, instance, port }, passage } as const;
    if (port.direction !== "out") loads.add(slice, link);
    if (port.direction !== "in") drivers.add(slice, link);
  }
}

/** A slice of the parent that an instance connects, with the bits of the port that it meets. */
interface InstanceInput {
  readonly port: Port;
  readonly bits: Slice;
  readonly slice: Slice;
  readonly passage: Passage;
}

export function instanceInputs(instance: Instance): InstanceInput[] {
  const inputs: InstanceInput[] = [];
  for (const { port, offset, bits: pieces } of instance.connections()) {
    const portWidth = widthOf(port.shape);
    let start = offset;
    for (const piece of pieces) {
      const width = Math.min(piece.width, portWidth - start);
      if (piece.kind === "slice" && !linesUp(piece, port, start)) {
        inputs.push({ port, bits: sliceOf(port), slice: piece, passage: "logic" });
      } else if (width > 0 && piece.kind !== "constant") {
        const bits = sliceOf(port, start, width);
        for (const { slice, passage } of passages(partOfPiece(piece, 0, width), true))
          inputs.push({ port, bits, slice, passage });
      }
      start += piece.width;
    }
  }
  return inputs;
}

/** A signal of unknown shape is one bit that stands for all, so it lines up only with a single bit or its like. */
function linesUp(piece: Slice, port: Port, start: number): boolean {
  if (unknownPartOf(port.shape) !== undefined) return start === 0 && piece.width === 1;
  return unknownPartOf(piece.signal.shape) === undefined || widthOf(port.shape) === 1;
}

import { driversOf, type InstancePoint, loadsOf, outsideOf, type SignalPoint } from "../../design/connectivity/hops";
import { useOfInput } from "../../design/connectivity/liveness";
import { courseOf, instancePinsAlong, segmentsOf, wiringGapIn } from "../../design/connectivity/nets";
import { differentialPartnerOf } from "../../design/connectivity/pads";
import { netsAt } from "../../design/connectivity/points";
import type { Attribute, Module, Port } from "../../design/model/module";
import { type NetObject, netObject, portBits, type PortObject } from "../../design/model/objects";
import type { Scope } from "../../design/model/scope";
import { unknownPartOf } from "../../design/model/shape";
import { sliceOf } from "../../design/model/wiring";
import { walkModules } from "../../design/module-walk";
import { primitiveRole } from "../../facts/primitives";
import { getOrAdd } from "../../text/collections";
import { lazy, memoize } from "../../text/memo";

/** What one bit of a top-level port is joined to. It lasts as long as the design, so editing constraints reuses it. */
export interface PortWiring {
  /** The pins of instances that it reaches by wires alone, or through an instantiated single-ended buffer. */
  pins(): readonly InstancePoint[];
  /** Those of them that belong to primitives, black boxes and IP cores. */
  readonly blockPins: readonly InstancePoint[];
  /** The instantiated I/O buffer whose pad it is. */
  readonly buffer: Scope | undefined;
  readonly pair: ReturnType<typeof differentialPartnerOf>;
  /** Where its own net lies, in every scope. */
  segments(): readonly SignalPoint[];
  /** The same, by name. */
  nets(): readonly NetObject[];
  /** The net on the buffer's inner side, in every scope. */
  innerNets(): readonly NetObject[];
  /** The first with one of these upper-case names on its nets, or else on its buffer. */
  attribute(names: readonly string[]): Attribute | undefined;
  use(): ReturnType<typeof useOfInput>;
}

/** No device has more pins, so a wider port belongs to a module that is not meant as a chip's top. */
const MOST_PINS = 4096;

const wiringsIn = memoize<Scope, Map<string, PortWiring>>(() => new Map());

export function wiringOfPort(port: PortObject): PortWiring {
  return getOrAdd(wiringsIn(port.scope), port.name, () => wire(port));
}

function wire(port: PortObject): PortWiring {
  const { hasBlocks, attributeNames } = contentsUnder(port.scope);
  const course = lazy(() => courseOf(netObject(port.scope, port.signal, port.offset)));
  const segments = (): SignalPoint[] => course().segments;
  const onBlocks = hasBlocks ? course().pins.filter(({ scope }) => isBlock(scope.module)) : [];
  const buffer = onBlocks.find(isPadOfBuffer)?.scope;
  const inner = buffer ? netsOnPin(buffer, buffer.module.name.toUpperCase().startsWith("OBUF") ? "I" : "O") : [];
  // A transceiver's pads may be given buffers, which are then no real I/O buffers.
  const isPlain = buffer !== undefined && /^[IO]BUF$/i.test(buffer.module.name);
  const beyond = isPlain ? inner.flatMap(instancePinsAlong).filter(mayBeTransceiverPad) : [];
  const attributes = lazy(() => [
    ...[...new Set(segments().map(({ bits }) => bits.signal))].flatMap((signal) => signal.attributes),
    ...(buffer?.instance?.attributes ?? []),
  ]);
  return {
    pins: lazy(() => [...course().pins, ...beyond]),
    blockPins: [...onBlocks, ...beyond.filter(({ scope }) => isBlock(scope.module))],
    buffer,
    pair: differentialPartnerOf(port, onBlocks),
    segments,
    nets: lazy(() => segments().flatMap(netsAt)),
    attribute: (names) =>
      names.some((name) => attributeNames.has(name))
        ? attributes().find(({ name }) => names.includes(name.toUpperCase()))
        : undefined,
    innerNets: lazy(() => inner.flatMap(segmentsOf)),
    use: lazy(() => useOfInput(port)),
  };
}

/** Following a port means inferring the logic of each module on its way, which is spared where it could find nothing. */
const contentsUnder = memoize((top: Scope) => {
  const { modules } = walkModules(top.module);
  const attributeNames = new Set<string>();
  for (const module of modules) {
    const { signals, instances } = module.body();
    for (const holders of [module.ports, signals, instances])
      for (const { attributes } of holders) for (const { name } of attributes) attributeNames.add(name.toUpperCase());
  }
  return { hasBlocks: modules.some(isBlock), attributeNames };
});

/** Whether anything in the HDL has an attribute of this upper-case name. */
export function hasAttributeAnywhere(top: Scope, name: string): boolean {
  return contentsUnder(top).attributeNames.has(name);
}

function isBlock({ origin, ip }: Module): boolean {
  return origin.kind === "primitive" || origin.kind === "black-box" || ip !== undefined;
}

/** The same objects at each reading of the constraints. */
export const bitsOfPort = memoize((top: Scope) => memoize((port: Port): readonly PortObject[] => portBits(top, port)));

export function isCountable({ shape }: Port): boolean {
  return unknownPartOf(shape) === undefined && (shape.kind !== "array" || shape.length <= MOST_PINS);
}

/** Why the port may have a buffer or a dedicated pad that we do not see. */
export function whyBufferIsHidden(port: PortObject): string | undefined {
  return whyHiddenIn(wiringOfPort(port));
}

const whyHiddenIn = memoize(({ blockPins, segments }: PortWiring): string | undefined => {
  for (const { scope } of blockPins) {
    const { origin } = scope.module;
    if (origin.kind === "black-box") return `it goes to '${scope.path}', and ${origin.reason}`;
  }
  return segments()
    .map(({ scope }) => wiringGapIn(scope))
    .find((reason) => reason !== undefined);
});

/** Whether an expression reads or drives the port, which synthesis could still reduce to a wire. */
export function meetsLogic(port: PortObject): boolean {
  return wiringOfPort(port)
    .segments()
    .some((point) => [...loadsOf(point), ...driversOf(point)].some(({ passage }) => passage !== "wire"));
}

function isPadOfBuffer({ scope: { module }, port }: InstancePoint): boolean {
  return module.origin.kind === "primitive" && !!primitiveRole(module.name)?.padPins.includes(port.name.toUpperCase());
}

function mayBeTransceiverPad({ scope: { module }, port }: InstancePoint): boolean {
  if (module.origin.kind === "primitive")
    return /^[IO]BUFDS_GT/i.test(module.name)
      ? /^[IO]B?$/i.test(port.name)
      : /^(GT[A-Z])?[RT]X[PN]\d?$/i.test(port.name);
  return /(refclk\d*|[rt]x)_?(clk_)?[pn](_in|_out)?$/i.test(port.name);
}

function netsOnPin(scope: Scope, name: string): NetObject[] {
  const port = scope.module.ports.find((each) => each.name.toUpperCase() === name);
  const hops = port ? outsideOf({ kind: "instance", scope, port, bits: sliceOf(port) }) : [];
  return hops.flatMap(({ to, passage }) => (passage === "wire" ? netsAt(to) : []));
}

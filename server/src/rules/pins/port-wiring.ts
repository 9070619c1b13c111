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
import { memoize } from "../../text/memo";

/** No device has more pins, so a wider port belongs to a module that is not meant as a chip's top. */
const MOST_PINS = 4096;
const NONE: readonly never[] = [];

/** What one bit of a top-level port is joined to. It lasts as long as the design, so editing constraints reuses it. */
export class PortWiring {
  /** Those of its pins that belong to primitives, black boxes and IP cores. */
  readonly blockPins: readonly InstancePoint[] = NONE;
  /** The instantiated I/O buffer whose pad it is. */
  readonly buffer: Scope | undefined = undefined;
  readonly pair: ReturnType<typeof differentialPartnerOf> = undefined;
  /** The nets on the buffer's inner pin. */
  private readonly inner: readonly NetObject[] = NONE;
  private readonly beyondBuffer: readonly InstancePoint[] = NONE;
  private knownCourse: ReturnType<typeof courseOf> | undefined = undefined;
  private knownNets: readonly NetObject[] | undefined = undefined;
  private knownUse: ReturnType<typeof useOfInput> | undefined = undefined;

  constructor(private readonly port: PortObject) {
    if (!contentsUnder(port.scope).hasBlocks) return;
    const onBlocks = this.course().pins.filter(({ scope }) => isBlock(scope.module));
    const buffer = (this.buffer = onBlocks.find(isPadOfBuffer)?.scope);
    if (buffer) this.inner = netsOnPin(buffer, buffer.module.name.toUpperCase().startsWith("OBUF") ? "I" : "O");
    // A transceiver's pads may be given buffers, which are then no real I/O buffers.
    if (buffer && /^[IO]BUF$/i.test(buffer.module.name))
      this.beyondBuffer = this.inner.flatMap(instancePinsAlong).filter(mayBeTransceiverPad);
    this.blockPins = [...onBlocks, ...this.beyondBuffer.filter(({ scope }) => isBlock(scope.module))];
    this.pair = differentialPartnerOf(port, onBlocks);
  }

  /** The pins of instances that it reaches by wires alone, or through an instantiated single-ended buffer. */
  pins(): readonly InstancePoint[] {
    const { pins } = this.course();
    return this.beyondBuffer.length > 0 ? [...pins, ...this.beyondBuffer] : pins;
  }

  /** Where its own net lies, in every scope. */
  segments(): readonly SignalPoint[] {
    return this.course().segments;
  }

  /** The same, by name. */
  nets(): readonly NetObject[] {
    return (this.knownNets ??= this.segments().flatMap(netsAt));
  }

  /** The net on the buffer's inner side, in every scope. */
  innerNets(): readonly NetObject[] {
    return this.inner.flatMap(segmentsOf);
  }

  /** The first with one of these upper-case names on its nets, or else on its buffer. */
  attribute(names: readonly string[]): Attribute | undefined {
    if (!names.some((name) => hasAttributeAnywhere(this.port.scope, name))) return undefined;
    const isWanted = ({ name }: Attribute): boolean => names.includes(name.toUpperCase());
    const holder = this.segments().find(({ bits }) => bits.signal.attributes.some(isWanted))?.bits.signal;
    return (holder ?? this.buffer?.instance)?.attributes.find(isWanted);
  }

  use(): ReturnType<typeof useOfInput> {
    return (this.knownUse ??= useOfInput(this.port));
  }

  private course(): ReturnType<typeof courseOf> {
    const { scope, signal, offset } = this.port;
    return (this.knownCourse ??= courseOf(netObject(scope, signal, offset)));
  }
}

const wiringsIn = memoize<Scope, Map<string, PortWiring>>(() => new Map());

export function wiringOfPort(port: PortObject): PortWiring {
  return getOrAdd(wiringsIn(port.scope), port.name, () => new PortWiring(port));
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

const whyHiddenIn = memoize((wiring: PortWiring): string | undefined => {
  for (const { scope } of wiring.blockPins) {
    const { origin } = scope.module;
    if (origin.kind === "black-box") return `it goes to '${scope.path}', and ${origin.reason}`;
  }
  return wiring
    .segments()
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

import type { ConstraintSet } from "../../constraints/model/constraint-set";
import type { InstancePoint } from "../../design/connectivity/hops";
import { instancePinsAlong } from "../../design/connectivity/nets";
import type { IpCore } from "../../design/model/module";
import type { PortObject } from "../../design/model/objects";
import { memoize } from "../../text/memo";
import { settingOn } from "../pins/port-settings";
import { type PortWiring, wiringOfPort } from "../pins/port-wiring";

export type PortProperty = "PACKAGE_PIN" | "IOSTANDARD";

/** Primitives whose pads are dedicated: transceivers, their reference clocks, and the Zynq's processing system. */
const DEDICATED_PADS = /^(GT|PS[78]|BIBUF|[IO]BUFDS_GT|PCIE)/i;
const ANALOG_PAD = /^(XADC|SYSMON\w*)\/V[PN]$/i;
/** ISE places the auxiliary inputs by itself too. Vivado wants their pins. */
const AUXILIARY_PAD = /^(XADC|SYSMON\w*)\/VAUX[PN]$/i;
/** What a block design calls the processing system's own ports. */
const PROCESSOR_PORT =
  /^(FIXED_IO_(mio|ddr_vr[np]|ps_\w+)|DDR_(addr|ba|[cr]as_n|ck_[np]|cke|cs_n|dm|dq|dqs_[np]|odt|reset_n|we_n))$/i;
/** What the transceiver wizards call their serial pins. */
const SERIAL_PORT = /(^|_)gt[pxhy][rt]x[pn](_in|_out)?$/i;
/** Cores that bring their own pins and standards, in an XDC that is generated with them. */
const CORES_WITH_PINS =
  /processing_system|zynq|versal|mig|ddr|qdr|rld|hbm|pcie|dma|gt[wpxhy_]|aurora|ibert|ethernet|eth_|cmac|mac$|xaui|jesd|srio|sdi|hdmi|displayport|vid_phy|mipi|selectio|xadc|system_management|rf_data|cpri|interlaken/;

/** Whether the port needs no such property of the user: the chip fixes it, or something else supplies it. */
export function isExempt(port: PortObject, property: PortProperty, constraints: ConstraintSet): boolean {
  const { pair, blockPins } = wiringOfPort(port);
  if (settingOn(port, property, constraints) ?? (pair && settingOn(pair.partner, property, constraints))) return true;
  if (constraints.properties.get(port, "BOARD_PIN") ?? constraints.properties.get(port, "BOARD_PART_PIN")) return true;
  if (constraints.tool === "ise" && blockPins.some(isAuxiliaryPad)) return true;
  return hasDedicatedPad(port) || isPlacedByCore(wiringOfPort(port));
}

/** A block design's wrapper puts an IOBUF between a core and its two-way port, and the core's pin holds through it. */
const isPlacedByCore = memoize((wiring: PortWiring) => {
  const { blockPins, buffer } = wiring;
  const [inner] = buffer?.module.name.toUpperCase() === "IOBUF" ? wiring.innerNets() : [];
  const pins = inner ? [...blockPins, ...instancePinsAlong(inner)] : blockPins;
  return pins.some(({ scope }) => scope.module.ip && bringsPins(scope.module.ip));
});

/** Whether the port belongs to a transceiver, the processing system or the system monitor, and has no I/O buffer. */
export function hasDedicatedPad(port: PortObject): boolean {
  const wiring = wiringOfPort(port);
  return wiring.blockPins.length > 0 && isOnDedicatedPad(wiring);
}

const isOnDedicatedPad = memoize(
  ({ blockPins }: PortWiring) => blockPins.some(isDedicated) || blockPins.some(isProcessorPortOfBlackBox),
);

/** Why something that we cannot see into may supply the port's pin or standard. */
export function hiddenSupplierOf(port: PortObject): string | undefined {
  for (const { scope } of wiringOfPort(port).blockPins) {
    const { origin, ip } = scope.module;
    if (origin.kind === "black-box" && origin.cause !== "macro" && !ip)
      return `it goes to '${scope.path}', and ${origin.reason}`;
  }
  return undefined;
}

/** The partner of `x_n` is `x_p`, where the buffer between them is out of sight. */
export function followsNamedPartner(port: PortObject, property: PortProperty, { properties }: ConstraintSet): boolean {
  const name = port.name.replace(/n(?=(_[io]|_\d+)?(\[\d+\])*$)/i, (letter) => (letter === "n" ? "p" : "P"));
  const isInBlackBox = wiringOfPort(port).blockPins.some(({ scope }) => scope.module.origin.kind === "black-box");
  return name !== port.name && isInBlackBox && properties.get({ kind: "port", name }, property) !== undefined;
}

function isDedicated({ scope, port }: InstancePoint): boolean {
  const { name, origin } = scope.module;
  if (origin.kind === "black-box") return SERIAL_PORT.test(port.name);
  return origin.kind === "primitive" && (DEDICATED_PADS.test(name) || ANALOG_PAD.test(`${name}/${port.name}`));
}

function isAuxiliaryPad({ scope: { module }, port }: InstancePoint): boolean {
  return module.origin.kind === "primitive" && AUXILIARY_PAD.test(`${module.name}/${port.name}`);
}

/** The DDR names alone may be a memory controller's in the fabric, so the box must have the fixed I/O too. */
function isProcessorPortOfBlackBox({ scope: { module }, port }: InstancePoint): boolean {
  if (module.origin.kind !== "black-box" || !PROCESSOR_PORT.test(port.name)) return false;
  return module.ports.some(({ name }) => /^FIXED_IO_/i.test(name));
}

function bringsPins({ type, settings }: IpCore): boolean {
  const isOnBoard = [...settings].some(
    ([name, value]) => name.endsWith("BOARD_INTERFACE") && !/^(custom)?$/i.test(value),
  );
  return isOnBoard || CORES_WITH_PINS.test(type.toLowerCase());
}

import type { Problem } from "../../../text/finding";
import type { Span } from "../../../text/span";
import type { Direction, IpCore, Port } from "../../model/module";
import { arrayShape, BIT, type Shape } from "../../model/shape";

/** One port of a bus interface. */
export interface InterfaceSignal {
  /** Its part in the interface, in lower case: `tri_o`. */
  readonly role: string;
  readonly port: Port;
}

/** What the files of a core say about it. */
export interface CoreDescription {
  readonly ip: IpCore;
  /** Absent when the file does not list them. */
  readonly ports?: readonly Port[];
  readonly interfaces: readonly BusInterface[];
  /** Where its generated files go, relative to its own file. */
  readonly outputFolder?: string;
}

export interface BusInterface {
  readonly name: string;
  /** Such as `gpio`. */
  readonly type: string;
  readonly isMaster: boolean;
  /** Absent when the file does not list them. */
  readonly signals?: readonly InterfaceSignal[];
  readonly span: Span;
}

export interface BlockPin {
  /** Absent for a port of the block that holds the net. */
  readonly cell?: string;
  readonly name: string;
}

export interface BlockNet {
  readonly name: string;
  /** The driver comes first. */
  readonly pins: readonly BlockPin[];
  readonly span: Span;
}

/** A block design, a hierarchy in it, or a cell. */
export interface Block {
  readonly name: string;
  readonly span: Span;
  readonly ports: readonly Port[];
  readonly interfaces: readonly BusInterface[];
  /** The name of its generated module and its `.xci`. */
  readonly coreName?: string;
  readonly ip?: IpCore;
  /** The unit of the user's RTL that it stands for. */
  readonly reference?: string;
  /** Absent for a cell. */
  readonly contents?: BlockContents;
}

export interface BlockContents {
  readonly cells: readonly Block[];
  readonly nets: readonly BlockNet[];
  readonly interfaceNets: readonly BlockNet[];
}

export interface BlockDesign {
  readonly top: Block;
  readonly part: string;
  readonly outputFolder?: string;
}

export type Reading<T> =
  { readonly value: T; readonly problem?: undefined } | { readonly value?: undefined; readonly problem: Problem };

export function unreadable(fault: { readonly message: string; readonly span: Span }): Reading<never> {
  const message = `This IP file cannot be read: ${fault.message.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())}. What depends on it is not checked. Restore it from version control.`;
  return { problem: { rule: "unreadable-ip", span: fault.span, message } };
}

export function isJson(text: string): boolean {
  return /^\s*\{/.test(text);
}

export function directionOf(text: string | undefined): Direction {
  if (text === "I" || text === "in") return "in";
  return text === "O" || text === "out" ? "out" : "inout";
}

export function shapeOfBounds(left: string | undefined, right: string | undefined): Shape {
  if (left === undefined && right === undefined) return BIT;
  const areNumbers = [left, right].every((bound) => /^-?\d{1,6}$/.test(bound ?? ""));
  return areNumbers
    ? arrayShape(Number(left), Number(right))
    : { kind: "unknown", reason: "its bounds are not numbers" };
}

/** From `vendor:library:name:version`. */
export function splitIdentifier(
  identifier: string | undefined,
): Record<"vendor" | "library" | "type" | "version", string> {
  const [vendor = "", library = "", type = "", version = ""] = (identifier ?? "").split(":");
  return { vendor, library, type, version };
}

import type { HdlLanguage } from "../../text/file-kind";
import type { Problem } from "../../text/finding";
import type { Span } from "../../text/span";
import type { Process } from "./process";
import type { Shape } from "./shape";
import type { Bits } from "./wiring";

/** The value of a generic, parameter or attribute, in a form that crosses between languages. */
export type ParameterValue =
  | { readonly kind: "integer"; readonly value: bigint }
  | { readonly kind: "bits"; readonly value: bigint; readonly width: number }
  | { readonly kind: "real"; readonly value: number }
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "unknown"; readonly reason: string };

export interface Parameter {
  readonly name: string;
  /** Evaluated on first use. */
  value(): ParameterValue;
  readonly span?: Span;
}

/** A VHDL attribute specification, a Verilog `(* … *)`, or a netlist's property. */
export interface Attribute {
  readonly name: string;
  /** As a Tcl property would show it, without quotes. `undefined` if it could not be evaluated. */
  readonly value: string | undefined;
  readonly span: Span;
  readonly valueSpan?: Span;
}

export type Direction = "in" | "out" | "inout";

/** A port, signal, net, or variable of a process. Compared by identity, and shared by all instances of its module. */
export interface Signal {
  /** As Vivado spells it, with the labels of the generates and blocks around it: `lanes[0].data`. */
  readonly name: string;
  /** Read only when needed, so front ends may make it a getter. A copy made by spreading would lack it. */
  readonly shape: Shape;
  /** The name in its declaration. Absent for the ports of a primitive. */
  readonly span?: Span;
  readonly direction?: Direction;
  readonly attributes: readonly Attribute[];
  /** Of an enumerated type, so synthesis may choose another width. */
  readonly isEnumerated?: boolean;
  /** Local to one process or named block. */
  readonly isVariable?: boolean;
  /** For a VHDL variable, its process's label, which only some versions of Vivado put before its name. */
  readonly processLabel?: string;
}

export interface Port extends Signal {
  readonly direction: Direction;
}

/** What an instance connects to a port, or to a part of it. The bits are in the parent's module. */
export interface Connection {
  readonly port: Port;
  readonly offset: number;
  readonly bits: Bits;
  readonly span?: Span;
}

export interface Instance {
  /** As Vivado spells it: `u_core`, `lanes[0].u_phy`, `u_array[2]`. */
  readonly name: string;
  /** The instance's label. */
  readonly span?: Span;
  /** The name of the unit, where it is instantiated. */
  readonly unitSpan?: Span;
  readonly attributes: readonly Attribute[];
  /** Bound and elaborated on first use. */
  module(): Module;
  connections(): readonly Connection[];
}

/** A generate or block, whose label is a part of the names inside it. */
export interface Region {
  /** With the labels around it: `has_fifo.lanes[0]`, `genblk1`. A loop with no iterations has no index. */
  readonly name: string;
  readonly span: Span;
  /** `false` when these parameters turn it off. */
  readonly isActive: boolean;
  /** The label was made up by the tool. */
  readonly isUnlabelled?: boolean;
  /** The source text of the condition or range, to explain why it is off. */
  readonly condition?: string;
}

/** A part of a module that is not known. Names that start with `prefix` are unknown; "" covers the module. */
export interface Gap {
  readonly prefix: string;
  /** Completes "… cannot be known because": "the condition of generate 'g' could not be evaluated". */
  readonly reason: string;
  readonly span?: Span;
  /** Nothing is missing: these may be Vivado's names for what is here under others. */
  readonly isOfNamesOnly?: boolean;
}

export interface ModuleBody {
  /** Not the ports. */
  readonly signals: readonly Signal[];
  readonly instances: readonly Instance[];
  readonly regions: readonly Region[];
  readonly gaps: readonly Gap[];
  /** What elaboration found wrong. */
  readonly problems: readonly Problem[];
  /** Lowered on first use. What could not be lowered is named in `gaps`. */
  behaviour(): { readonly processes: readonly Process[]; readonly gaps: readonly Gap[] };
}

export type ModuleOrigin =
  | { readonly kind: "hdl"; readonly language: HdlLanguage }
  /** Already synthesized: its names are exact, and synthesis adds none. */
  | { readonly kind: "netlist"; readonly file: string }
  /** A leaf cell of the vendor's library. */
  | { readonly kind: "primitive" }
  /** Its inside is unknown. `reason` is worded as a gap's. */
  | { readonly kind: "black-box"; readonly reason: string; readonly cause: BlackBoxCause };

export type BlackBoxCause = "missing" | "encrypted" | "ip" | "macro" | "binary" | "unreadable" | "limit";

/** The settings of an IP core, from its `.xci`, `.xco` or block design. */
export interface IpCore {
  /** The core's own name, such as `clk_wiz`. */
  readonly type: string;
  readonly version: string;
  /** The vendor's name, for a core that is not from Vivado's own catalogue. */
  readonly packagedBy?: string;
  /** The file that holds the settings. */
  readonly file: string;
  /** By upper-case name. */
  readonly settings: ReadonlyMap<string, string>;
}

/** A unit elaborated for one set of parameters. All instances with that set share it. */
export interface Module {
  /** As declared. */
  readonly name: string;
  readonly origin: ModuleOrigin;
  /** The name in its declaration. */
  readonly span?: Span;
  readonly ports: readonly Port[];
  /** Why it may have more ports than those listed. */
  readonly portsUnknown?: string;
  /** With defaults filled in. */
  readonly parameters: readonly Parameter[];
  readonly attributes: readonly Attribute[];
  readonly ip?: IpCore;
  /** Elaborated on first use. Empty for primitives and black boxes. */
  body(): ModuleBody;
}

export const EMPTY_BODY: ModuleBody = {
  signals: [],
  instances: [],
  regions: [],
  gaps: [],
  problems: [],
  behaviour: () => ({ processes: [], gaps: [] }),
};

import type { FileKind, HdlLanguage } from "../../text/file-kind";
import type { Files } from "../../text/files";
import type { Problem } from "../../text/finding";
import type { SourceFile } from "../../text/source-file";
import type { Span } from "../../text/span";
import type { Module, ParameterValue, Port } from "./module";
import type { Shape } from "./shape";

export interface SourceEntry {
  readonly path: string;
  readonly kind: FileKind;
  /** When absent, the file's units are found by name from any library. */
  readonly library?: string;
  /** Included ahead of every Verilog file. */
  readonly isGlobalInclude?: boolean;
}

/** All that elaboration needs from a project. */
export interface DesignInputs {
  readonly top?: string;
  readonly part?: string;
  /** In the project's order. Where two define one unit, the first is used. */
  readonly sources: readonly SourceEntry[];
  /** Sources that the project names and the disk lacks. What no other file defines may be in them. */
  readonly missingSources: readonly string[];
  /** Overrides for the top, as the user wrote them: `8`, `4'hF`, `true`, `"text"`. */
  readonly generics: Readonly<Record<string, string>>;
  readonly defines: Readonly<Record<string, string>>;
  readonly includeDirs: readonly string[];
  /** A synthesized netlist of the whole design, which then answers the queries. */
  readonly netlist?: string;
}

export interface ParameterOverride {
  /** The name, or the place in a positional list. */
  readonly key: string | number;
  value(): ParameterValue;
  readonly span?: Span;
}

export interface Elaboration {
  readonly parameters: readonly ParameterOverride[];
  /** The shape of what is connected to a port, for a VHDL port with no bounds of its own. */
  readonly actualShape?: (port: string, position: number) => Shape | undefined;
}

/** An entity, module, IP core, netlist cell or primitive, before it has parameters. */
export interface Unit {
  readonly name: string;
  readonly span?: Span;
  /** The same module for the same parameters. */
  elaborate(elaboration: Elaboration): Module;
}

export interface UnitRequest {
  readonly name: string;
  readonly library?: string;
  /** The language that asks. Case does not count from VHDL or into it. */
  readonly from?: HdlLanguage;
}

/** One source of units: a language's front end, the IP cores, the netlists, the vendor's primitives. */
export interface UnitProvider {
  find(request: UnitRequest): Unit | undefined;
  /** The units that it could give, for spelling suggestions. */
  names(): Iterable<string>;
  /** The files that elaboration has needed so far. */
  usedFiles(): Iterable<string>;
  /** Syntax errors in a file. None for a file of another provider's kind. */
  problemsIn(path: string): readonly Problem[];
}

/** Two versions of a source that hold the same entities or modules, and no other units. */
export interface SourceEdit {
  readonly before: SourceFile;
  readonly after: SourceFile;
}

/** A language's front end, which can outlast an edit. */
export interface HdlProvider extends UnitProvider {
  /**
   * Forgets the units of the edited files, and that it used any file but those in `used`.
   * Returns false if the edits may reach further than those units and what instantiates them.
   */
  revise(edits: readonly SourceEdit[], used: ReadonlySet<string>): boolean;
}

/** How a provider reaches the units of all providers. */
export interface Binder {
  /** After an edit, the modules from before it that still hold. */
  readonly survivors?: WeakSet<Module> | undefined;
  find(request: UnitRequest): Unit | undefined;
  /**
   * Stands in for a unit that `find` did not give. `ports` come from a VHDL component declaration, when
   * `arePortsDeclared`; otherwise from an instance's connections, with direction `inout`.
   */
  missing(request: UnitRequest, ports: readonly Port[], arePortsDeclared: boolean): Module;
}

export interface ProviderContext {
  readonly inputs: DesignInputs;
  readonly files: Files;
  readonly binder: Binder;
}

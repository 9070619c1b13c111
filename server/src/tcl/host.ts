import type { FileSystem } from "../text/file-system";
import type { Problem } from "../text/finding";
import type { SourceFile } from "../text/source-file";
import type { Span } from "../text/span";
import type { TclValue } from "./value";
import type { ValueListener } from "./value-log";

/** One run of a command that the host provides, with its words substituted. */
export interface TclCall {
  readonly name: string;
  readonly nameSpan: Span;
  readonly args: readonly TclValue[];
  /** For each argument, its whole word in this command, braces and quotes included. */
  readonly wordSpans: readonly Span[];
  /** The command, without brackets around it. */
  readonly span: Span;
  /** The outermost command of the line: the one that `[get_ports a]` stands in. */
  readonly statementSpan: Span;
  /** Set inside a branch or loop that depends on an unknown value: why this call may not happen at all. */
  readonly uncertainty: string | undefined;
  /** Inside `catch`, where the script expects failure. */
  readonly isCaught: boolean;
}

/** Returns the result, or throws a `TclError`. */
export type HostCommand = (call: TclCall) => TclValue;

export interface TclHost {
  /** Given only by a host that wants to show values. Without it, none is kept. */
  readonly values?: ValueListener | undefined;
  /** `mode` lets the host refuse in an XDC file what it allows in a script. */
  command(name: string, mode: TclMode): HostCommand | undefined;
  /** Whether the vendor's tool has this command, though `mode` does not allow it or the host does not model it. */
  isVendorCommand(name: string): boolean;
  /** For spelling suggestions. */
  commandNames(): Iterable<string>;
  /** The file for `source`, or why it is not read. */
  readSource(path: string, from: SourceFile): SourceFile | { readonly refusal: string };
  report(problem: Problem): void;
  /** Commands that may have mattered did not run, or ran in ways that cannot be known. `text` is that of a half-typed one. */
  noteSkipped(span: Span, reason: string, text?: string): void;
}

/** `xdc` allows `set`, `list` and `expr` of Tcl's own commands; `tcl` allows all. */
export type TclMode = "xdc" | "tcl";

/** What a build script may see of the disk. */
export interface TclDisk {
  readonly files: FileSystem;
  /** Whether the script may look at this absolute path. What it may not look at is unknown. */
  isVisible(path: string): boolean;
  /** The working folder, which `cd` changes. `undefined` once it cannot be known. */
  directory: string | undefined;
}

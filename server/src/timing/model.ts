import type { Clock } from "../clocks/clock";
import type { AppliedCommand } from "../constraints/model/constraint-set";
import type { Selection } from "../constraints/model/objects";
import type { Span } from "../text/span";

export type Check = "setup" | "hold";
export type Edge = "rise" | "fall";

/** One `-from`, `-through` or `-to`. */
export interface PathFilter {
  readonly selection: Selection;
  /** Set by `-rise_from` and its like. */
  readonly edge?: Edge;
}

interface ExceptionBase {
  /** Its place among the exceptions, in reading order. */
  readonly order: number;
  /** The whole command. */
  readonly span: Span;
  readonly applied: AppliedCommand;
  /** It stands in an IP core's own file, where no finding is shown. */
  readonly isFromCore?: boolean;
}

export interface PathException extends ExceptionBase {
  readonly kind: "false-path" | "max-delay" | "min-delay" | "multicycle";
  /** The checks that it names. A multicycle with neither option names setup. */
  readonly checks: readonly Check[];
  readonly from: PathFilter | undefined;
  readonly through: readonly PathFilter[];
  readonly to: PathFilter | undefined;
  /** Set by `-rise` or `-fall`. */
  readonly transition?: Edge;
  /** The delay or the multiplier. `undefined` for a false path, or when it cannot be known. */
  readonly value: number | undefined;
  /** Whose cycles a multicycle counts, with the default filled in. */
  readonly countedAt?: "start" | "end";
  readonly isDatapathOnly: boolean;
  readonly resetsPath: boolean;
}

export interface ClockGroups extends ExceptionBase {
  readonly kind: "clock-groups";
  readonly groups: readonly Selection[];
}

export type TimingException = PathException | ClockGroups;

/** One `set_input_delay` or `set_output_delay`. */
export interface IoDelay {
  readonly direction: "input" | "output";
  readonly ports: Selection;
  /** Absent when the command names no clock. */
  readonly clock: Selection | undefined;
  readonly clockEdge: Edge;
  readonly bounds: readonly ("min" | "max")[];
  readonly transitions: readonly Edge[];
  /** `undefined` when it cannot be known. */
  readonly value: number | undefined;
  readonly isAdded: boolean;
  readonly span: Span;
  readonly applied: AppliedCommand;
  readonly isFromCore?: boolean;
}

/** What must hold between a launch and a capture, in nanoseconds. `undefined` where a check is off or unknown. */
export interface Requirement {
  readonly setup: number | undefined;
  readonly hold: number | undefined;
}

/** The paths from one clock to another: a cell of the clock-to-clock matrix. */
export interface Crossing {
  readonly from: Clock;
  readonly to: Clock;
  /** `timed` if any path is left to the clocks' own edges, though exceptions may cover others. */
  readonly status: "timed" | "grouped" | "false" | "max-delay" | "no-path" | "unknown";
  /** The exceptions that win on some of the paths, strongest first. */
  readonly exceptions: readonly TimingException[];
  /** They come from one primary clock. */
  readonly areRelated: boolean;
  /** Vivado finds no common period within 1,000 cycles. */
  readonly isUnexpandable: boolean;
  /** Of the tightest timed path. */
  readonly requirement: Requirement;
  /** One timed path, by the names of its ends, with the place where its end is declared or assigned. */
  readonly example?: { readonly from: string; readonly to: string; readonly span: Span | undefined };
}

/** The rule of precedence that decides between two exceptions. */
export type Priority = "type" | "object" | "filter" | "later" | "tightest" | "reset" | "datapath-only";

/** One exception takes paths from another. */
export interface Override {
  readonly winner: TimingException;
  readonly loser: PathException;
  readonly priority: Priority;
  readonly checks: readonly Check[];
}

/** What becomes of an exception. */
export interface Verdict {
  readonly exception: TimingException;
  /** `ignored`: the tool drops the command, because an option names nothing that it can use. */
  readonly status: "in-effect" | "partly-overridden" | "overridden" | "no-path" | "ignored" | "unknown";
  /** Why the status is unknown, or why the exception may cover more than can be seen. */
  readonly unknown: string | undefined;
  /** It is overridden whatever the design's wiring. */
  readonly followsFromArguments: boolean;
  readonly beats: readonly Override[];
  readonly beatenBy: readonly Override[];
}

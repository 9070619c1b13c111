import type { ObjectKind } from "../../facts/object-kind";
import type { Problem } from "../../text/finding";
import type { XdcCommand } from "../xdc/command";
import type { ClockJournal } from "./clock-journal";
import type { ConstraintFile } from "./constraint-file";
import type { Gap } from "./gap";
import type { Selection } from "./objects";
import type { PropertyAssignment } from "./property";
import type { Properties } from "./property-table";
import type { QueryRecord } from "./query-record";

/** An XDC command that ran, with the objects that its arguments named. */
export interface AppliedCommand {
  readonly command: XdcCommand;
  readonly file: ConstraintFile;
  /** For each argument that takes objects, in the order written. */
  readonly selections: readonly { readonly argument: string; readonly selection: Selection }[];
}

/**
 * Everything that a design's constraint files say, in reading order, whatever their format.
 * A rule runs again when an edit changes what it looked at here, so it should look at no more than it needs.
 */
export interface ConstraintSet {
  /** The tool that reads files of this format, and whose verdict the rules give. */
  tool: "vivado" | "ise" | "nextpnr";
  /** The files that were read, those reached by `source` among them. */
  readonly files: ConstraintFile[];
  /** Every XDC command but the queries, of which only `current_instance` is listed. */
  readonly commands: AppliedCommand[];
  readonly queries: QueryRecord[];
  readonly properties: Properties;
  readonly clocks: ClockJournal;
  /** What the readers found wrong. */
  readonly problems: Problem[];
  readonly gaps: Gap[];
  /** What IP cores' own files say. It is in effect, but is kept out of the lists above, since no user can mend it. */
  readonly coreCommands: AppliedCommand[];
  readonly coreAssignments: PropertyAssignment[];
  readonly isReadingCore: boolean;
  /** For `keptWithReading`: by the function that computes a value, then by its argument. */
  readonly derived: Map<object, Map<object, unknown>>;

  commandsNamed(...names: readonly string[]): readonly AppliedCommand[];
  /** The queries that searched for one of these kinds of object. */
  queriesFor(...kinds: readonly ObjectKind[]): readonly QueryRecord[];
  /** The queries with `-of_objects`. */
  relatedQueries(): readonly QueryRecord[];
  /** The queries that find nothing, or have a pattern that finds nothing. */
  missedQueries(): readonly QueryRecord[];
  /** Why the files may hold more of these commands than were read. */
  whyMayHoldMore(...commands: readonly string[]): string | undefined;
  /** For `keptAcrossEdits`. */
  derive<V>(key: object, compute: (constraints: ConstraintSet) => V): V;
  /** Says that what is being derived holds offsets or line numbers, which any edit may change. */
  dependOnText(): void;
}

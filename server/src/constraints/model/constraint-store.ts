import type { Design } from "../../design/model/design";
import type { NotedValue } from "../../tcl/value-log";
import type { Problem } from "../../text/finding";
import { PropertiesWithClocks } from "../xdc/clocks/properties";
import { CLOCK_MAKERS, ClockJournal } from "./clock-journal";
import type { ConstraintFile } from "./constraint-file";
import type { AppliedCommand, ConstraintSet } from "./constraint-set";
import { Derivations } from "./derivations";
import { type Gap, mayHide } from "./gap";
import { NameIndex } from "./name-index";
import type { PropertyAssignment } from "./property";
import type { PropertyTable } from "./property-table";
import type { QueryRecord } from "./query-record";

type QueryGroups = Record<"clock" | "related" | "missed", QueryRecord[]>;

/** The constraint set that one reading of the files fills. */
export class ConstraintStore implements ConstraintSet {
  tool: ConstraintSet["tool"] = "vivado";
  readonly files: ConstraintFile[] = [];
  readonly commands: AppliedCommand[] = [];
  readonly queries: QueryRecord[] = [];
  readonly properties: PropertyTable;
  readonly clocks: ClockJournal;
  readonly problems: Problem[] = [];
  readonly gaps: Gap[] = [];
  readonly coreCommands: AppliedCommand[] = [];
  readonly coreAssignments: PropertyAssignment[] = [];
  /** What the variables and commands of XDC files gave. Only a reading with a memory lists it. */
  readonly values: NotedValue[] = [];
  isReadingCore = false;
  readonly derived = new Map<object, Map<object, unknown>>();
  private readonly commandIndex = new NameIndex(this.commands, ({ command }) => command.facts.name);
  private queryGroups: QueryGroups | undefined;
  private derivations: Derivations | undefined;

  constructor(design: Design, outOfContext = false) {
    const fromOutside = outOfContext ? "a core's clocks come from the design around it" : undefined;
    this.clocks = new ClockJournal(design, () => this.whyMayHoldMore(...CLOCK_MAKERS) ?? fromOutside);
    this.properties = new PropertiesWithClocks(this.clocks);
  }

  commandsNamed(...names: readonly string[]): readonly AppliedCommand[] {
    return this.commandIndex.named(names);
  }

  clockQueries(): readonly QueryRecord[] {
    return this.groupedQueries().clock;
  }

  relatedQueries(): readonly QueryRecord[] {
    return this.groupedQueries().related;
  }

  missedQueries(): readonly QueryRecord[] {
    return this.groupedQueries().missed;
  }

  whyMayHoldMore(...commands: readonly string[]): string | undefined {
    return this.gaps.find((gap) => mayHide(gap, commands))?.reason;
  }

  derive<V>(key: object, compute: (constraints: ConstraintSet) => V): V {
    return (this.derivations ??= new Derivations(this)).valueOf(key, compute);
  }

  dependOnText(): void {
    // Nothing is being derived: the caller has the store itself.
  }

  /** Takes from the reading before an edit all that was derived from parts which the edit left as they were. */
  succeed(earlier: ConstraintStore): void {
    this.clocks.succeed(earlier.clocks);
    this.properties.succeed(earlier.properties);
    this.derivations = earlier.derivations;
    earlier.derivations = undefined;
    this.derivations?.moveTo(this);
  }

  /** Runs a reader of a core's file, and sets aside all that it lists. */
  readFromCore(read: () => void): void {
    const { commands, queries, problems, gaps, files, properties } = this;
    const added = <T>(list: T[]): (() => T[]) => {
      const { length } = list;
      return () => list.splice(length);
    };
    const dropped = [added(queries), added(problems), added(gaps), added(files)];
    const [newCommands, newAssignments] = [added(commands), added(properties.assignments)];
    this.isReadingCore = true;
    read();
    this.isReadingCore = false;
    for (const drop of dropped) drop();
    for (const command of newCommands()) this.coreCommands.push(command);
    for (const assignment of newAssignments()) this.coreAssignments.push(assignment);
  }

  /** Only for when the reading is over. */
  private groupedQueries(): QueryGroups {
    if (this.queryGroups) return this.queryGroups;
    const groups: QueryGroups = { clock: [], related: [], missed: [] };
    for (const query of this.queries) {
      const { kinds } = query.selection;
      if (kinds.length === 1 && kinds[0] === "clock") groups.clock.push(query);
      if (query.command.has("-of_objects")) groups.related.push(query);
      if (query.isEmptyAsWhole || query.patterns.some(({ miss }) => miss)) groups.missed.push(query);
    }
    return (this.queryGroups = groups);
  }
}

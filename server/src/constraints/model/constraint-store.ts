import type { Design } from "../../design/model/design";
import type { ObjectKind } from "../../facts/object-kind";
import type { NotedValue } from "../../tcl/value-log";
import type { Problem } from "../../text/finding";
import { lazy } from "../../text/memo";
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
  private readonly queriesByKind = new NameIndex(this.queries, kindOf);
  private readonly queriesByTraits = new NameIndex(this.queries, traitsOf);
  private readonly queriesByFilter = new NameIndex(this.queries, ({ request }) => request?.filter?.source ?? "");
  private derivations: Derivations | undefined;

  constructor(design: Design, outOfContext = false) {
    const fromOutside = outOfContext ? "a core's clocks come from the design around it" : undefined;
    this.clocks = new ClockJournal(design, () => this.whyMayHoldMore(...CLOCK_MAKERS) ?? fromOutside);
    this.properties = new PropertiesWithClocks(this.clocks);
  }

  commandsNamed(...names: readonly string[]): readonly AppliedCommand[] {
    return this.commandIndex.named(names);
  }

  queriesFor(...kinds: readonly ObjectKind[]): readonly QueryRecord[] {
    return this.queriesByKind.named(kinds);
  }

  relatedQueries(): readonly QueryRecord[] {
    return this.queriesByTraits.named(["related", "related and missed"]);
  }

  missedQueries(): readonly QueryRecord[] {
    return this.queriesByTraits.named(["missed", "related and missed"]);
  }

  /** The state of each property that a query's filter may name. */
  readonly filterInputs = lazy((): readonly unknown[] => {
    const words = new Set(
      [...this.queriesByFilter.names()]
        .join(" ")
        .toUpperCase()
        .match(/[\w.]+/g),
    );
    if (words.has("LOC")) words.add("PACKAGE_PIN");
    const set = [...words].filter((word) => this.properties.reachOf(word) !== undefined || word === "PACKAGE_PIN");
    return set.flatMap((name) => [this.properties.reachOf(name), ...this.properties.effectsOf(name)]);
  });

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
    this.commandIndex.succeed(earlier.commandIndex);
    this.queriesByKind.succeed(earlier.queriesByKind);
    this.queriesByTraits.succeed(earlier.queriesByTraits);
    this.queriesByFilter.succeed(earlier.queriesByFilter);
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
}

function kindOf({ request, selection: { kinds } }: QueryRecord): string {
  return request?.kind ?? kinds.join();
}

function traitsOf({ command, patterns, isEmptyAsWhole }: QueryRecord): string {
  const isMissed = isEmptyAsWhole || patterns.some(({ miss }) => miss);
  if (command.has("-of_objects")) return isMissed ? "related and missed" : "related";
  return isMissed ? "missed" : "";
}

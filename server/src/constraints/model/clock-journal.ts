import type { ClockSource } from "../../clocks/clock";
import type { ClockDefinition, SenseLimit } from "../../clocks/definition";
import { ClockTable } from "../../clocks/table";
import type { Tree } from "../../clocks/tree";
import type { Design } from "../../design/model/design";
import { haveSameItems } from "../../text/collections";

/** The commands that decide which clocks there are, and where they go. */
export const CLOCK_MAKERS = ["create_clock", "create_generated_clock", "set_case_analysis", "set_clock_sense"];

export type ClockEntry = (table: ClockTable) => void;

/** A clock table that lists what it was told, so that it can be told again, and compared with another. */
export class ClockJournal {
  readonly entries: ClockEntry[] = [];
  private readonly table: ClockTable;
  private inherited: Tree | undefined;

  constructor(
    design: Design,
    readonly gap: () => string | undefined,
  ) {
    this.table = new ClockTable(design, gap);
  }

  get definitions(): Readonly<ClockTable["definitions"]> {
    return this.table.definitions;
  }

  get replacements(): Readonly<ClockTable["replacements"]> {
    return this.table.replacements;
  }

  definitionOf(name: string): ClockDefinition | undefined {
    return this.table.definitionOf(name);
  }

  tree(): Tree {
    return this.inherited ?? this.table.tree();
  }

  enter(entry: ClockEntry): void {
    this.entries.push(entry);
    this.inherited = undefined;
    entry(this.table);
  }

  define(definition: ClockDefinition): void {
    this.enter((table) => table.define(definition));
  }

  hold(at: ClockSource, level: boolean): void {
    this.enter((table) => table.hold(at, level));
  }

  limit(limit: SenseLimit): void {
    this.enter((table) => table.limit(limit));
  }

  setPhaseMode(cellName: string, mode: string): void {
    this.enter((table) => table.setPhaseMode(cellName, mode));
  }

  doubt(reason: string): void {
    this.enter((table) => table.doubt(reason));
  }

  /** Equal, item by item, for journals that give the same clocks. */
  state(): readonly unknown[] {
    return [this.gap(), ...this.entries];
  }

  /** Keeps the clocks of an earlier reading if they are the same, since what is derived from them compares them by identity. */
  succeed(earlier: ClockJournal): void {
    if (haveSameItems(this.state(), earlier.state())) this.inherited = earlier.tree();
  }
}

import type { Design } from "../design/model/design";
import type { ClockSource } from "./clock";
import { type ClockDefinition, type Replacement, type SenseLimit, sourceNamesOf, type Standing } from "./definition";
import { keyOf, placeOf } from "./propagation/places";
import type { ClockStatements } from "./resolution";
import { Tree } from "./tree";

/**
 * The clocks that constraints of any format define, in reading order. A reader calls `define`:
 *
 *     clocks.define({ kind: "primary", name: "sys", sources: [port], waveform: pulse(10), span, nameSpan });
 *     clocks.define({ kind: "generated", name: "fast", sources: [net], masterName: "sys", relation: { multiplyBy: 2 } });
 *
 * The clocks of MMCMs, PLLs, DCMs and dividers follow by themselves.
 */
export class ClockTable {
  /** Every definition, replaced ones too. */
  readonly definitions: ClockDefinition[] = [];
  readonly replacements: Replacement[] = [];
  private readonly standing = new Map<string, Standing>();
  /** The names and places of all sources so far. A clock on new ones replaces none. */
  private readonly usedSources = new Set<string>();
  private readonly held = new Map<string, boolean>();
  private readonly stops: SenseLimit[] = [];
  private readonly phaseModes = new Map<string, string>();
  private reasonForMore: string | undefined;
  private current: Tree | undefined;

  /** `gap` says why the constraints read so far may not be all. */
  constructor(
    private readonly design: Design,
    private readonly gap: () => string | undefined = () => undefined,
  ) {}

  /** Replaces the clock of the same name and, unless it is added, those on the same sources. */
  define(definition: ClockDefinition): void {
    const { name, sources, kind, isAdded } = definition;
    const namesake = this.standing.get(name);
    if (namesake) this.replacements.push({ by: "name", earlier: namesake.definition, later: definition });
    this.standing.delete(name);
    const later = { definition, sources, sourceNames: sourceNamesOf(definition) };
    const marks = [...later.sourceNames, ...sources.map((source) => keyOf(placeOf(source)))];
    if (kind !== "renaming" && !isAdded && marks.some((mark) => this.usedSources.has(mark))) this.takeSources(later);
    for (const mark of marks) this.usedSources.add(mark);
    this.standing.set(name, later);
    this.definitions.push(definition);
    this.current = undefined;
  }

  /** Holds a pin or port at a level, which clocks do not pass and which may select one of two. */
  hold(at: ClockSource, level: boolean): void {
    this.held.set(keyOf(placeOf(at)), level);
    this.limit({ at, passes: "none" });
  }

  limit(limit: SenseLimit): void {
    this.stops.push(limit);
    this.current = undefined;
  }

  setPhaseMode(cellName: string, mode: string): void {
    this.phaseModes.set(cellName, mode);
    this.current = undefined;
  }

  /** Notes that there may be clocks whose names are not known. */
  doubt(reason: string): void {
    this.reasonForMore ??= reason;
    this.current = undefined;
  }

  /** The definition in effect with this name. It needs no tracing. */
  definitionOf(name: string): ClockDefinition | undefined {
    return this.standing.get(name)?.definition;
  }

  /** The clocks at this moment. Later definitions leave it as it is. */
  tree(): Tree {
    const unknown = this.reasonForMore ?? this.gap();
    if (this.current?.statements.unknown !== unknown) this.current = undefined;
    return (this.current ??= new Tree(this.statements(unknown)));
  }

  private statements(unknown: string | undefined): ClockStatements {
    const { design, standing, stops, held, phaseModes } = this;
    return {
      design,
      unknown,
      standing: [...standing.values()],
      limits: [...stops],
      held: new Map(held),
      phaseModes: new Map(phaseModes),
    };
  }

  private takeSources(later: Standing): void {
    if (later.sources.length === 0 && later.sourceNames.length === 0) return;
    const places = new Set(later.sources.map((source) => keyOf(placeOf(source))));
    const names = new Set(later.sourceNames);
    for (const [name, { definition, sources, sourceNames }] of this.standing) {
      const lost = sources.filter((source) => places.has(keyOf(placeOf(source))));
      const lostNames = lost.length === sources.length && lost.length > 0 ? sourceNames : lost.map((each) => each.name);
      const keptNames = sourceNames.filter((each) => !names.has(each) && !lostNames.includes(each));
      if (definition.kind === "renaming" || keptNames.length === sourceNames.length) continue;
      this.replacements.push({ by: "source", earlier: definition, later: later.definition });
      const kept = { definition, sources: sources.filter((each) => !lost.includes(each)), sourceNames: keptNames };
      if (keptNames.length > 0) this.standing.set(name, kept);
      else this.standing.delete(name);
    }
  }
}

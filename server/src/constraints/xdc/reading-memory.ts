import { type EffectsRecorder, type HostEffects, StatementMemory } from "../../tcl/statement-memory";
import type { NotedValue } from "../../tcl/value-log";
import { getOrAdd, haveSameItems } from "../../text/collections";
import type { Files } from "../../text/files";
import { SourceFile } from "../../text/source-file";
import { changeBetween } from "../../text/text-change";
import type { ClockEntry } from "../model/clock-journal";
import type { AppliedCommand, ConstraintSet } from "../model/constraint-set";
import type { ConstraintStore } from "../model/constraint-store";
import type { PropertyAssignment } from "../model/property";
import type { QueryRecord } from "../model/query-record";
import { type Topic, TOPICS } from "../model/topics";
import { WatchedConstraints, type Watcher } from "../model/watched-constraints";
import type { XdcContext } from "./context";

/** A statement adds to these lists, and looks only at what it has added itself. */
const OWN_TOPICS: readonly Topic[] = [TOPICS.queries, TOPICS.commands, TOPICS.text];
const NONE: readonly never[] = [];

type Position = Pick<XdcContext, "file" | "scopedTo" | "currentInstance" | "hierarchySeparator">;

interface Input {
  readonly topic: Topic;
  readonly key: string;
  readonly items: readonly unknown[];
}

/** What one design's XDC and Tcl files did at the last reading, statement by statement, so that the next runs only what an edit changed. */
export class ReadingMemory {
  private readonly versions = new Map<string, SourceFile>();
  /** By path, and then for each time that the file is read. */
  private readonly statements = new Map<string, StatementMemory[]>();
  private readonly timesRead = new Map<string, number>();
  private recorder: Recorder | undefined;
  private finished: ConstraintStore | undefined;

  /** The set through which commands must work, so that what they look at is known. */
  get view(): ConstraintSet | undefined {
    return this.recorder?.view;
  }

  startReading(constraints: ConstraintStore, files: Files): void {
    this.timesRead.clear();
    for (const [path, source] of this.versions) {
      const now = files.source(path) ?? new SourceFile(path, "");
      if (now === source) continue;
      const change = changeBetween(source.text, now.text);
      for (const memories of this.statements.values()) for (const each of memories) each.noteChange(path, change);
      this.versions.set(path, now);
    }
    this.recorder ??= new Recorder(constraints);
    this.recorder.constraints = constraints;
  }

  /** Hands the new reading what was derived from the last, as far as it still holds. */
  finishReading(constraints: ConstraintStore): void {
    if (this.finished) constraints.succeed(this.finished);
    this.finished = constraints;
  }

  statementsOf(source: SourceFile, context: XdcContext): StatementMemory | undefined {
    if (!this.recorder) return undefined;
    const { path } = source;
    this.versions.set(path, source);
    this.recorder.context = context;
    const times = this.timesRead.get(path) ?? 0;
    this.timesRead.set(path, times + 1);
    return (getOrAdd(this.statements, path, () => [])[times] ??= new StatementMemory(path, this.recorder));
  }
}

class Recorder implements EffectsRecorder, Watcher {
  readonly view = new WatchedConstraints(this);
  context: XdcContext | undefined;
  private inputs: Input[] | undefined;
  private position: Position | undefined;
  private readonly lengths = { commands: 0, queries: 0, assignments: 0, clocks: 0, values: 0, troubles: 0 };

  constructor(public constraints: ConstraintStore) {}

  /** The first look counts: after it, the statement may have changed the topic itself. */
  note(topic: Topic, key = ""): void {
    if (!this.inputs || OWN_TOPICS.includes(topic)) return;
    for (const input of this.inputs) if (input.topic === topic && input.key === key) return;
    this.inputs.push({ topic, key, items: topic(this.constraints, key).slice() });
  }

  derive<V>(_key: object, compute: (constraints: ConstraintSet) => V): V {
    return compute(this.view);
  }

  start(): void {
    const { commands, queries, properties, clocks, values, problems, gaps } = this.constraints;
    const { lengths } = this;
    lengths.commands = commands.length;
    lengths.queries = queries.length;
    lengths.assignments = properties.assignments.length;
    lengths.clocks = clocks.entries.length;
    lengths.values = values.length;
    lengths.troubles = problems.length + gaps.length;
    this.position = this.presentPosition();
    this.inputs = [];
  }

  finish(): HostEffects | undefined {
    const { commands, queries, properties, clocks, values, problems, gaps } = this.constraints;
    const { lengths, inputs, position } = this;
    this.inputs = undefined;
    // A problem's message and fixes may rest on any part of the text.
    if (!inputs || !position || problems.length + gaps.length > lengths.troubles) return undefined;
    return new Effects(
      this,
      inputs.length > 0 ? inputs : NONE,
      position,
      this.presentPosition() ?? position,
      tailOf(commands, lengths.commands),
      tailOf(queries, lengths.queries),
      tailOf(properties.assignments, lengths.assignments),
      tailOf(clocks.entries, lengths.clocks),
      tailOf(values, lengths.values),
    );
  }

  join(effects: readonly HostEffects[]): HostEffects {
    return Effects.joined(effects as readonly [Effects, ...Effects[]]);
  }

  /** Shared by the statements that follow one another in it. */
  private presentPosition(): Position | undefined {
    if (!this.context || (this.position && isSamePosition(this.position, this.context))) return this.position;
    const { file, scopedTo, currentInstance, hierarchySeparator } = this.context;
    return { file, scopedTo, currentInstance, hierarchySeparator };
  }
}

class Effects implements HostEffects {
  constructor(
    private readonly recorder: Recorder,
    private readonly inputs: readonly Input[],
    private readonly before: Position,
    private readonly after: Position,
    private readonly commands: readonly AppliedCommand[],
    private readonly queries: readonly QueryRecord[],
    private readonly assignments: readonly PropertyAssignment[],
    private readonly clockEntries: readonly ClockEntry[],
    private readonly values: readonly NotedValue[],
  ) {}

  static joined(parts: readonly [Effects, ...Effects[]]): Effects {
    const { recorder, before } = parts[0];
    const all = <T>(listOf: (part: Effects) => readonly T[]): T[] => ([] as T[]).concat(...parts.map(listOf));
    return new Effects(
      recorder,
      NONE,
      before,
      before,
      all(({ commands }) => commands),
      all(({ queries }) => queries),
      all(({ assignments }) => assignments),
      NONE,
      all(({ values }) => values),
    );
  }

  get isIndependent(): boolean {
    return this.inputs.length === 0 && this.clockEntries.length === 0 && this.before === this.after;
  }

  repeat(): boolean {
    const { constraints, context } = this.recorder;
    if (!context || !isSamePosition(this.before, context)) return false;
    for (const { topic, key, items } of this.inputs) if (!haveSameItems(items, topic(constraints, key))) return false;
    for (const command of this.commands) constraints.commands.push(command);
    for (const query of this.queries) constraints.queries.push(query);
    for (const assignment of this.assignments) constraints.properties.add(assignment);
    for (const entry of this.clockEntries) constraints.clocks.enter(entry);
    for (const value of this.values) constraints.values.push(value);
    context.currentInstance = this.after.currentInstance;
    context.hierarchySeparator = this.after.hierarchySeparator;
    return true;
  }
}

function tailOf<T>(list: readonly T[], from: number): readonly T[] {
  return list.length > from ? list.slice(from) : NONE;
}

function isSamePosition(a: Position, b: Position): boolean {
  return (
    a.file === b.file &&
    a.currentInstance === b.currentInstance &&
    a.scopedTo === b.scopedTo &&
    a.hierarchySeparator === b.hierarchySeparator
  );
}

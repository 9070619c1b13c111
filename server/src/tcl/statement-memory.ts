import { parseTcl } from "../syntax/tcl/parser";
import type { TclCommand } from "../syntax/tcl/tree";
import { compact } from "../text/collections";
import type { SourceFile } from "../text/source-file";
import type { Span } from "../text/span";
import type { TextChange } from "../text/text-change";
import { InterpreterUses } from "./interpreter-uses";
import type { Machine } from "./machine";
import { loggedSpan, logSpans, MOST_LOGGED_SPANS, moveSpans } from "./span-log";
import type { TclValue } from "./value";
import { typedValue } from "./values";

/** Past this, a file's statements are run each time, so that its records stay within some tens of megabytes. */
const MOST_SPANS_IN_FILE = 1_500_000;
/** Fetching each statement's record from memory is the main cost of a key, so the plain ones are recalled in blocks. */
const STATEMENTS_IN_BLOCK = 16;
const MOST_STEPS_IN_PART = 1000;
/** Whether this is a mistake depends on what follows the command. */
const ESCAPED_BLANK = /\\[ \t]/;

/** What a host's commands did during one statement. */
export interface HostEffects {
  /** The commands looked at nothing that a statement can change, and left the host where it was. */
  readonly isIndependent: boolean;
  /** Does it again and says so, unless something that the commands looked at has changed. */
  repeat(): boolean;
}

export interface EffectsRecorder {
  start(): void;
  /** `undefined` if what was done since `start` cannot be repeated. */
  finish(): HostEffects | undefined;
  /** The independent effects of statements that follow one another, as one. */
  join(effects: readonly HostEffects[]): HostEffects;
}

/** One outermost command, or a block of them. */
export interface Statement {
  readonly place: Span;
  /** All that its results hold, `place` among them. */
  readonly spans: readonly Span[];
  readonly steps: number;
  readonly uses: InterpreterUses | undefined;
  readonly effects: HostEffects;
  readonly result: TclValue;
  /** Those that make up a block. */
  readonly parts: readonly Statement[] | undefined;
}

/**
 * What each outermost command of one file did. After an edit, a command with the same text and the same inputs
 * gives the very same objects again without running, and their spans are moved to where the text now stands.
 */
export class StatementMemory {
  private earlier: readonly Statement[] = [];
  private next = 0;
  private statements: Statement[] = [];
  private runs = 0;
  private spanCount = 0;
  /** How many of the last statements could go into a block, and the command that would have to come next. */
  private joinable = 0;
  private nextToJoin = 0;

  constructor(
    private readonly path: string,
    private readonly recorder: EffectsRecorder,
  ) {}

  /** The file may be another one, since values pass between files in variables. */
  noteChange(path: string, { start, oldEnd, growth }: TextChange): void {
    const isApart = ({ place }: Statement): boolean => place.end < start || place.start >= oldEnd;
    if (path === this.path)
      this.statements = this.statements.flatMap((each) => (isApart(each) ? each : (each.parts?.filter(isApart) ?? [])));
    for (const { place, spans, uses } of growth === 0 ? [] : this.statements)
      if (uses?.touchVariables || (path === this.path && place.start >= oldEnd)) moveSpans(spans, path, oldEnd, growth);
  }

  /** Statements that this run does not come to are forgotten. */
  startRun(): void {
    this.earlier = this.statements;
    this.statements = [];
    this.next = this.spanCount = this.joinable = 0;
    this.runs++;
  }

  /** What the command at an index did, if it need not run. A block stands for the commands after it too. */
  recall(commands: readonly TclCommand[], index: number, machine: Machine): Statement | undefined {
    const { start } = commands[index] as TclCommand;
    while ((this.earlier[this.next]?.place.start ?? start) < start) this.next++;
    const statement = this.earlier[this.next];
    if (statement?.place.start !== start) return undefined;
    const last = commands[index + countOf(statement) - 1];
    if (last?.end !== statement.place.end || last.error) return undefined;
    const { steps, uses, effects } = statement;
    if (machine.doubt.reason !== undefined || !machine.budget.canSpend(steps)) return undefined;
    if (uses?.holdIn(machine) === false || !effects.repeat()) return undefined;
    uses?.repeatIn(machine.variables);
    machine.budget.spend(steps);
    this.keep(statement);
    if (!statement.parts && !uses && effects.isIndependent && steps <= MOST_STEPS_IN_PART) this.noteJoinable(index);
    return statement;
  }

  run(command: TclCommand, file: SourceFile, script: TclValue, machine: Machine): TclValue {
    const text = file.text.slice(command.start, command.end);
    const isRecordable = !command.error && machine.doubt.reason === undefined && this.spanCount < MOST_SPANS_IN_FILE;
    if (!isRecordable || ESCAPED_BLANK.test(text)) return machine.runCommand(command, script);
    const spans: Span[] = [];
    const uses = (machine.variables.uses = new InterpreterUses());
    this.recorder.start();
    try {
      return logSpans(spans, () => {
        const place = loggedSpan(file.path, command.start, command.end);
        const isAsParsed = this.runs === 1 && machine.mode === "xdc";
        const result = isAsParsed ? machine.runCommand(command, script) : runCopy(text, place, machine);
        uses.finish();
        const isWhole = uses.areRepeatable && machine.doubt.reason === undefined && spans.length < MOST_LOGGED_SPANS;
        const effects = isWhole ? this.recorder.finish() : undefined;
        const steps = machine.budget.statementSteps;
        if (effects)
          this.keep({
            place,
            spans: compact(spans),
            steps,
            uses: uses.isEmpty ? undefined : uses,
            effects,
            result,
            parts: undefined,
          });
        return result;
      });
    } finally {
      machine.variables.uses = undefined;
    }
  }

  private noteJoinable(index: number): void {
    this.joinable = index === this.nextToJoin ? this.joinable + 1 : 1;
    this.nextToJoin = index + 1;
    if (this.joinable < STATEMENTS_IN_BLOCK) return;
    this.statements.push(blockOf(this.statements.splice(-STATEMENTS_IN_BLOCK), this.recorder));
    this.joinable = 0;
  }

  private keep(statement: Statement): void {
    this.statements.push(statement);
    this.spanCount += statement.spans.length;
  }
}

/** The number of commands that it stands for. */
export function countOf({ parts }: Statement): number {
  return parts?.length ?? 1;
}

function blockOf(parts: readonly Statement[], recorder: EffectsRecorder): Statement {
  const { file, start } = (parts[0] as Statement).place;
  const last = parts.at(-1) as Statement;
  const place = { file, start, end: last.place.end };
  return {
    place,
    spans: [place].concat(...parts.map(({ spans }) => spans)),
    steps: parts.reduce((sum, { steps }) => sum + steps, 0),
    uses: undefined,
    effects: recorder.join(parts.map(({ effects }) => effects)),
    result: last.result,
    parts,
  };
}

/**
 * A slice of a string holds all of it, so each edited statement would keep one more version of the file in memory.
 * And a script's parsed words hold values from other runs, whose spans are in no log of this one.
 */
function runCopy(text: string, place: Span, machine: Machine): TclValue {
  const copy = structuredClone(text);
  return machine.runCommand(parseTcl(copy).commands[0] as TclCommand, typedValue(copy, place));
}

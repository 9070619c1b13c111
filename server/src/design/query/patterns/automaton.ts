import { getOrAdd } from "../../../text/collections";
import { type CharacterSet, type Expression, QueryError } from "./expression";

/** Past one of these, a pattern's answer is unknown. */
const MOST_NODES = 20_000;
const MOST_STATES = 20_000;

/**
 * What is left of a pattern after some text. Names are fed in piece by piece, so a search leaves a branch of the
 * design as soon as it cannot match. Cursors at one place in a pattern are identical.
 */
export interface Cursor {
  /** The text so far is a match. */
  readonly isComplete: boolean;
  /** What every match goes on with. */
  readonly forced: string;
  /** Nothing but `forced` can follow. */
  readonly isExact: boolean;
  after(text: string): Cursor | undefined;
}

interface Node {
  readonly id: number;
  /** Absent when the node reads nothing. */
  readonly reads?: CharacterSet;
  readonly next: Node[];
}

/** A deterministic automaton, built as far as it is used, so that matching takes linear time. */
export function startOf(expression: Expression): Cursor {
  const automaton = new Automaton();
  return automaton.stateOf([automaton.build(expression, automaton.end)]);
}

class Automaton {
  readonly end: Node = { id: 0, next: [] };
  private work = 0;
  private readonly states = new Map<string, State>();

  build(expression: Expression, next: Node): Node {
    if (expression.kind === "set") return this.node([next], expression);
    if (expression.kind === "choice") return this.node(expression.parts.map((part) => this.build(part, next)));
    if (expression.kind === "sequence")
      return this.node([expression.parts.reduceRight((rest, part) => this.build(part, rest), next)]);
    const { part, min, max } = expression;
    let first = this.node([next]);
    if (max === Infinity) first.next.push(this.build(part, first));
    else for (let count = min; count < max; count++) first = this.node([next, this.build(part, first)]);
    for (let count = 0; count < min; count++) first = this.build(part, first);
    return first;
  }

  stateOf(entries: readonly Node[]): State {
    const reached = new Set(entries);
    for (const node of reached) if (!node.reads) for (const next of node.next) reached.add(next);
    const readers = [...reached].filter((node) => node.reads).sort((a, b) => a.id - b.id);
    const isComplete = reached.has(this.end);
    if (this.states.size > MOST_STATES) throw tooComplex();
    const key = `${isComplete} ${readers.map((node) => node.id).join()}`;
    return getOrAdd(this.states, key, () => new State(this, readers, isComplete));
  }

  private node(next: Node[], reads?: CharacterSet): Node {
    if (++this.work > MOST_NODES) throw tooComplex();
    return { id: this.work, reads, next };
  }
}

class State implements Cursor {
  readonly isExact = false;
  /** By character code. */
  private readonly moves: (State | null | undefined)[] = [];
  private forcedText: string | undefined;

  constructor(
    private readonly automaton: Automaton,
    private readonly readers: readonly Node[],
    readonly isComplete: boolean,
  ) {}

  get forced(): string {
    return (this.forcedText ??= State.forcedFrom(this));
  }

  after(text: string): Cursor | undefined {
    let state = text === "" ? this : this.move(text.charCodeAt(0));
    for (let at = 1; state && at < text.length; at++) {
      const code = text.charCodeAt(at);
      state = state.moves[code] ?? state.move(code);
    }
    return state ?? undefined;
  }

  private static forcedFrom(start: State): string {
    let text = "";
    for (let state: State | null = start; state && !state.isComplete;) {
      const only: string | undefined = state.readers[0]?.reads?.only;
      if (only === undefined || state.readers.some((node) => node.reads?.only !== only)) break;
      text += only;
      state = state.move(only.charCodeAt(0));
    }
    return text;
  }

  private move(code: number): State | null {
    const known = this.moves[code];
    if (known !== undefined) return known;
    const character = String.fromCharCode(code);
    const entries = this.readers.flatMap((node) => (node.reads?.has(character) ? node.next : []));
    return (this.moves[code] = entries.length > 0 ? this.automaton.stateOf(entries) : null);
  }
}

function tooComplex(): QueryError {
  return new QueryError(`the query is too complex to follow, with over ${MOST_STATES} states`, "unsupported");
}

import { compact } from "../../text/collections";
import { isBlank, isLineEnd, logicalLineEnd, readEscape } from "./escapes";
import type { TclCommand, TclOpener, TclPart, TclRange, TclScript, TclSyntaxError, TclWord } from "./tree";

export const MAX_TCL_NESTING = 100;

/** What ends a run of parts. */
type Context = "bare" | "bare-in-brackets" | "quotes" | "index";

const PLAIN_RUN: Readonly<Record<Context, RegExp>> = {
  bare: /[^\\$[ \t\f\v\r\n;]*/y,
  "bare-in-brackets": /[^\\$[\] \t\f\v\r\n;]*/y,
  quotes: /[^\\$["\r]*/y,
  index: /[^\\$[)\r]*/y,
};
const VARIABLE_NAME = /(?:\w|::+)*/y;
const BRACED_NAME = /\{([^}]*)\}/y;
const LINE_LEAD = /(?:\r\n?|\n)([ \t]*)([^\r\n]?)/y;

/** Gives the sound outermost command that is known to start at an offset. It is asked about rising offsets. */
export type KnownCommands = (start: number) => TclCommand | undefined;

/** Parses a script, or with a range, the part of a text that is one, such as the inside of a body's braces. */
export function parseTcl(
  text: string,
  { start, end }: TclRange = { start: 0, end: text.length },
  known?: KnownCommands,
): TclScript {
  return new Parser(text, start, end, known).script(false);
}

export interface ParsedParts {
  readonly parts: readonly TclPart[];
  readonly end: number;
  readonly error: TclSyntaxError | undefined;
}

/** Parses the variable, brackets, quotes or braces at `start`, as `expr` and `subst` meet them. */
export function parseTclOperand(text: string, start: number): ParsedParts {
  const parser = new Parser(text, start, text.length);
  const parts = parser.operand();
  return { parts, end: parser.at, error: parser.error };
}

class Parser {
  error: TclSyntaxError | undefined;
  private depth = 0;
  /** Where the outermost opener of this command that is never closed stands. */
  private firstUnclosed = Infinity;
  /** Openers known to run to the end, so that a file full of them is not scanned once for each. */
  private readonly hopeless = new Set<number>();
  private isRecovering = false;
  private lastBraceAt: number | undefined;

  constructor(
    private readonly text: string,
    public at: number,
    private end: number,
    private readonly known?: KnownCommands,
  ) {}

  script(isInBrackets: boolean): TclScript {
    const commands: TclCommand[] = [];
    const comments: TclRange[] = [];
    for (this.skipBlanks(); this.at < this.end; this.skipBlanks()) {
      const start = this.at;
      const character = this.text[start];
      if (character === "]" && isInBrackets) break;
      if (character === ";" || isLineEnd(character)) this.at++;
      else if (character === "#") {
        this.at = Math.min(logicalLineEnd(this.text, start), this.end);
        comments.push({ start, end: this.at });
      } else commands.push(isInBrackets ? this.command(true) : (this.knownCommand() ?? this.outermostCommand()));
    }
    return { commands: compact(commands), comments };
  }

  operand(): TclPart[] {
    const character = this.text[this.at];
    if (character === "{") return this.braces();
    if (character === '"') return this.quotes();
    return [character === "[" ? this.brackets() : this.variable()];
  }

  /** It is the same command only if no word has been added to it. */
  private knownCommand(): TclCommand | undefined {
    const { at: start } = this;
    const command = this.known?.(start);
    if (!command) return undefined;
    this.at = command.end;
    this.skipBlanks();
    if (this.isAtWordEnd(this.at, false)) return command;
    this.at = start;
    return undefined;
  }

  /** A command with an unclosed opener is read again, no further than that opener's line. */
  private outermostCommand(): TclCommand {
    const { at: start, end } = this;
    this.error = undefined;
    this.firstUnclosed = Infinity;
    const command = this.command(false);
    if (this.firstUnclosed === Infinity) return command;
    this.end = Math.min(this.endOfDamage(start, this.firstUnclosed), end);
    this.at = start;
    this.error = undefined;
    this.isRecovering = true;
    const recovered = this.command(false);
    this.isRecovering = false;
    this.end = end;
    return { ...recovered, error: recovered.error ?? command.error };
  }

  /** A body takes its indented lines with it, so that they are not mistaken for outermost commands. */
  private endOfDamage(commandStart: number, opener: number): number {
    const { text } = this;
    let end = logicalLineEnd(text, opener);
    if (text[opener] !== "{" || text.slice(opener + 1, end).trim() !== "") return end;
    let indent = 0;
    while (isBlank(text[commandStart - indent - 1])) indent++;
    for (;;) {
      LINE_LEAD.lastIndex = end;
      const [lead, blanks = "", first] = LINE_LEAD.exec(text) ?? [];
      if (!lead || (first && first !== "}" && blanks.length <= indent)) return end;
      end = logicalLineEnd(text, LINE_LEAD.lastIndex - (first ? 1 : 0));
    }
  }

  private command(isInBrackets: boolean): TclCommand {
    const start = this.at;
    const words: [TclWord, ...TclWord[]] = [this.word(isInBrackets)];
    let end = this.at;
    for (this.skipBlanks(); !this.isAtWordEnd(this.at, isInBrackets); this.skipBlanks()) {
      words.push(this.word(isInBrackets));
      end = this.at;
    }
    return { start, end, words: compact(words), error: isInBrackets ? undefined : this.error };
  }

  private word(isInBrackets: boolean): TclWord {
    const { text, at: start } = this;
    const context = isInBrackets ? "bare-in-brackets" : "bare";
    const isExpanded = text.startsWith("{*}", start) && !this.isAtWordEnd(start + 3, isInBrackets);
    if (isExpanded) this.at += 3;
    const open = this.at;
    const quoting = text[open] === "{" ? "braces" : text[open] === '"' ? "quotes" : "bare";
    let parts = quoting === "bare" ? this.parts(context) : this.operand();
    if (!this.isAtWordEnd(this.at, isInBrackets)) {
      const opener = quoting === "braces" ? "brace" : "quote";
      // A quote that is "closed" by the opening quote of a later line was never closed.
      if (opener === "quote" && logicalLineEnd(text, open) < this.at) this.firstUnclosed = open;
      this.error ??= { kind: "extra-characters", opener, start: this.at, end: this.at + 1 };
      parts = parts.concat(this.parts(context));
    }
    return { start, end: this.at, quoting, isExpanded, parts: compact(parts) };
  }

  private parts(context: Context): TclPart[] {
    const { text } = this;
    const run = PLAIN_RUN[context];
    const isBare = context === "bare" || context === "bare-in-brackets";
    const parts: TclPart[] = [];
    while (this.at < this.end) {
      const start = this.at;
      run.lastIndex = start;
      run.test(text);
      this.at = Math.min(run.lastIndex, this.end);
      if (this.at > start) parts.push({ kind: "text", start, end: this.at });
      const character = text[this.at];
      if (this.at === this.end) break;
      if (character === "$") parts.push(this.variable());
      else if (character === "[") parts.push(this.brackets());
      else if (character === "\\" && !(isBare && isLineEnd(text[this.at + 1]))) parts.push(this.escape());
      else if (character === "\r" && !isBare) parts.push(this.escape());
      else break;
    }
    return parts;
  }

  private escape(): TclPart {
    const { text, at: start } = this;
    const escape: TclPart =
      text[start] === "\r"
        ? { kind: "escape", start, end: start + (text[start + 1] === "\n" ? 2 : 1), text: "\n" }
        : readEscape(text, start);
    this.at = Math.min(escape.end, this.end);
    return escape;
  }

  private variable(): TclPart {
    const { text, at: start } = this;
    if (text[start + 1] === "{") {
      BRACED_NAME.lastIndex = start + 1;
      const name = start < this.lastBrace() ? BRACED_NAME.exec(text)?.[1] : undefined;
      const isClosed = name !== undefined && BRACED_NAME.lastIndex <= this.end;
      this.at = isClosed ? BRACED_NAME.lastIndex : this.end;
      if (!isClosed) this.unclosed("brace", start + 1);
      const written = isClosed ? name : text.slice(start + 2, this.end);
      return { kind: "variable", start, end: this.at, name: written, index: undefined };
    }
    VARIABLE_NAME.lastIndex = start + 1;
    VARIABLE_NAME.test(text);
    this.at = Math.min(VARIABLE_NAME.lastIndex, this.end);
    const name = text.slice(start + 1, this.at);
    const hasIndex = text[this.at] === "(" && this.at < this.end;
    if (!name && !hasIndex) return { kind: "text", start, end: this.at };
    const index = hasIndex ? this.enclosed("parenthesis", () => this.parts("index")) : undefined;
    return { kind: "variable", start, end: this.at, name, index };
  }

  private brackets(): TclPart {
    const start = this.at;
    const { commands = [], comments = [] } = this.enclosed("bracket", () => this.script(true)) ?? {};
    return { kind: "brackets", start, end: this.at, commands, comments };
  }

  private quotes(): TclPart[] {
    return this.enclosed("quote", () => this.parts("quotes")) ?? [];
  }

  /** Steps over an opener, what `readInside` reads, and the closer that it stops at. */
  private enclosed<T>(opener: TclOpener, readInside: () => T): T | undefined {
    const start = this.at++;
    const isTooDeep = this.depth >= MAX_TCL_NESTING;
    if (isTooDeep) this.error ??= { kind: "too-deep", opener, start, end: start + 1 };
    let inside: T | undefined;
    if (isTooDeep || this.isHopeless(start)) this.at = this.end;
    else {
      this.depth++;
      inside = readInside();
      this.depth--;
    }
    if (this.at < this.end) this.at++;
    else this.unclosed(opener, start);
    return inside;
  }

  private braces(): TclPart[] {
    const { text, at: start } = this;
    const parts: TclPart[] = [];
    const open = [start];
    let from = start + 1;
    const flush = (): void => {
      if (this.at > from) parts.push({ kind: "text", start: from, end: this.at });
    };
    for (this.at = this.isHopeless(start) ? this.end : from; this.at < this.end;) {
      const character = text[this.at];
      if (character === "\r" || (character === "\\" && isLineEnd(text[this.at + 1]))) {
        flush();
        parts.push(this.escape());
        from = this.at;
        continue;
      }
      if (character === "{") open.push(this.at);
      else if (character === "}" && open.pop() === start) {
        flush();
        this.at++;
        return parts;
      }
      this.at += character === "\\" ? 2 : 1;
    }
    this.at = this.end;
    flush();
    for (const each of open.reverse()) this.unclosed("brace", each);
    return parts;
  }

  private lastBrace(): number {
    return (this.lastBraceAt ??= this.text.lastIndexOf("}"));
  }

  private isHopeless(opener: number): boolean {
    return !this.isRecovering && this.hopeless.has(opener);
  }

  private unclosed(opener: TclOpener, start: number): void {
    if (!this.isRecovering) this.hopeless.add(start);
    this.firstUnclosed = Math.min(this.firstUnclosed, start);
    this.error ??= { kind: "unclosed", opener, start, end: start + 1 };
  }

  private skipBlanks(): void {
    while (this.at < this.end) {
      const character = this.text[this.at];
      if (isBlank(character)) this.at++;
      else if (character === "\\" && isLineEnd(this.text[this.at + 1])) this.escape();
      else break;
    }
  }

  private isAtWordEnd(at: number, isInBrackets: boolean): boolean {
    const character = this.text[at];
    if (at >= this.end || isBlank(character) || isLineEnd(character) || character === ";") return true;
    return character === "]" ? isInBrackets : character === "\\" && isLineEnd(this.text[at + 1]);
  }
}

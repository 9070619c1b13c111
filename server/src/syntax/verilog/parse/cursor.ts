import { groupBy } from "../../../text/collections";
import { type Fix, type Problem, replaceWith } from "../../../text/finding";
import type { Span } from "../../../text/span";
import { SYSTEMVERILOG_KEYWORDS, VERILOG_KEYWORDS } from "../keywords";
import { VERILOG_LIMITS } from "../limits";
import type { Doubt, Pragma, Preprocessed } from "../preprocess/preprocessor";
import { END, NAME, spanOf, UNKNOWN, type Token } from "../token";

/** Thrown to reach the nearest list that can recover. */
const ABANDON = Symbol("syntax error");

const OPENERS: ReadonlySet<string> = new Set(["(", "[", "{", "'{", "(*"]);
export const CLOSERS: ReadonlySet<string> = new Set([")", "]", "}", "*)"]);
const AFTER_NAME: ReadonlySet<string> = new Set([",", ";", ")", "=", "[", "(", "#"]);
/** After these a name is more likely still to be typed. */
const USUAL_TYPES: ReadonlySet<string> = new Set(["wire", "reg", "logic", "signed", "integer", "int"]);

export class Cursor {
  index = 0;
  token: Token;
  readonly problems: Problem[] = [];
  /** Errors met, whether or not they were reported. */
  failures = 0;
  /** Why the last of them came about, worded as a gap's reason. */
  damage = "";
  private depth = 0;
  /** Where the present unit, or the text between two, starts. */
  private sectionStart = 0;
  /** After one error the parser's place is a guess, so the rest of the section stays silent. */
  private isSilent = false;
  private silentReason: string | undefined;
  private readonly last: Token;
  private readonly pragmasByToken: ReadonlyMap<number, Pragma[]>;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly source: Pick<Preprocessed, "pragmas" | "doubts">,
  ) {
    this.last = tokens.at(-1) as Token;
    this.token = this.peek(0);
    this.pragmasByToken = groupBy(source.pragmas, ({ before }) => before);
  }

  peek(ahead: number): Token {
    return this.tokens[this.index + ahead] ?? this.last;
  }

  at(kind: string): boolean {
    return this.token.kind === kind;
  }

  next(): Token {
    const { token } = this;
    if (token !== this.last) this.token = this.tokens[++this.index] ?? this.last;
    return token;
  }

  accept(kind: string): boolean {
    if (this.token.kind !== kind) return false;
    this.next();
    return true;
  }

  expect(kind: string): Token {
    return this.token.kind === kind ? this.next() : this.expected(`'${kind}'`);
  }

  name(what = "a name"): Token {
    return this.token.kind === NAME ? this.next() : this.expected(what);
  }

  /** A missing `;` is put in where the next token starts something new. */
  semicolon(): void {
    if (this.accept(";")) return;
    const { kind } = this.token;
    const isBoundary = kind === NAME || kind === END || kind.startsWith("<system") || SYSTEMVERILOG_KEYWORDS.has(kind);
    if (!isBoundary) this.expected("';'");
    this.missing(";");
  }

  /** Reports a separator that is missing before this token. */
  missing(separator: string): void {
    const previous = this.peek(-1);
    const span = { file: previous.file, start: previous.end, end: previous.end };
    const fix = { title: `Insert '${separator}'`, edits: [{ span, text: separator }] };
    this.report(previous, `'${separator}' is missing after '${previous.text}'.`, [fix]);
  }

  expected(what: string): never {
    const { kind, text } = this.token;
    if (kind === END) return this.fail(`The file ends where ${what} is expected.`, this.peek(-1));
    const misused = what.includes("name") ? this.reservedWordAsName() : undefined;
    if (misused) {
      const language = VERILOG_KEYWORDS.has(misused.kind) ? "Verilog" : "SystemVerilog";
      this.fail(
        `'${misused.text}' is a reserved word of ${language}, so it cannot be a name.`,
        misused,
        "reserved-word",
      );
    }
    if (/^\s$/.test(text)) this.fail(`Expected ${what}, but found a no-break or typographic space. Use a plain one.`);
    const isReserved = SYSTEMVERILOG_KEYWORDS.has(kind) && what.includes("name");
    return this.fail(`Expected ${what}, but found ${isReserved ? "the reserved word " : ""}'${text.slice(0, 40)}'.`);
  }

  /** Where a name is expected: this token, or the one before, which was taken for a type as in `input time,`. */
  private reservedWordAsName(): Token | undefined {
    if (SYSTEMVERILOG_KEYWORDS.has(this.token.kind)) return AFTER_NAME.has(this.peek(1).kind) ? this.token : undefined;
    const { kind } = this.peek(-1);
    const isAfterKeyword = SYSTEMVERILOG_KEYWORDS.has(kind) && SYSTEMVERILOG_KEYWORDS.has(this.peek(-2).kind);
    return isAfterKeyword && AFTER_NAME.has(this.token.kind) && !USUAL_TYPES.has(kind) ? this.peek(-1) : undefined;
  }

  fail(message: string, span: Span = this.token, rule?: string): never {
    this.report(span, message, undefined, rule);
    throw ABANDON;
  }

  report(span: Span, message: string, fixes?: readonly Fix[], rule = "hdl-syntax"): void {
    this.failures++;
    if (!this.isSilent) {
      this.silentReason = this.uncertainty();
      if (this.silentReason === undefined) this.problems.push({ rule, span: spanOf(span), message, fixes });
    }
    this.isSilent = true;
    this.damage = this.silentReason ?? "its text has a syntax error";
  }

  /** Runs a parser, and says whether it came to its end. */
  attempt(parse: () => void): boolean {
    const { depth } = this;
    try {
      parse();
      return true;
    } catch (thrown) {
      if (thrown !== ABANDON) throw thrown;
      this.depth = depth;
      return false;
    }
  }

  enter(): void {
    this.depth++;
    this.checkNesting(0);
  }

  checkNesting(furtherLevels: number): void {
    const { nesting } = VERILOG_LIMITS;
    if (this.depth + furtherLevels <= nesting) return;
    this.fail(`This is nested over ${nesting} levels deep, so it is not checked.`, this.token, "design-limit");
  }

  leave<T>(result: T): T {
    this.depth--;
    return result;
  }

  startSection(): void {
    this.sectionStart = this.index;
    this.isSilent = false;
  }

  /** From a token to the last one consumed. */
  spanFrom(first: Span): Span {
    const last = this.peek(-1);
    const isInOrder = last.file === first.file && last.end >= first.end;
    return { file: first.file, start: first.start, end: isInOrder ? last.end : first.end };
  }

  /** How far ahead the token after the brackets that open at `ahead` is. */
  pastBrackets(ahead: number): number {
    let depth = 0;
    do {
      const { kind } = this.peek(ahead);
      if (kind === END || kind === "endmodule") break;
      if (OPENERS.has(kind)) depth++;
      else if (CLOSERS.has(kind)) depth--;
      ahead++;
    } while (depth > 0);
    return ahead;
  }

  skipBrackets(): void {
    if (!OPENERS.has(this.token.kind)) this.expected("'('");
    for (let count = this.pastBrackets(0); count > 0; count--) this.next();
  }

  /** Passes over text that synthesis ignores. */
  skipPast(kind: string): void {
    while (!this.accept(kind)) {
      if (this.at(END) || this.at("endmodule")) this.expected(`'${kind}'`);
      this.next();
    }
  }

  /** `: label` after `begin` or an end keyword. */
  label(): string | undefined {
    return this.accept(":") ? this.name("a label's name").text : undefined;
  }

  /** The `: label` after an end keyword, which must repeat the name. The structure is sound either way. */
  endLabel(name: string | undefined): void {
    const written = this.at(":") ? this.peek(1) : undefined;
    if (this.label() === undefined || !written || name === undefined || written.text === name) return;
    if (this.isSilent || this.uncertainty() !== undefined) return;
    const span = spanOf(written);
    const message = `'${written.text}' does not match '${name}', which this '${this.peek(-3).text}' closes.`;
    this.problems.push({ rule: "mismatched-end-label", span, message, fixes: [replaceWith(span, name)] });
  }

  pragmasHere(): readonly Pragma[] {
    return this.pragmasByToken.get(this.index) ?? [];
  }

  pragmasSince(index: number): Pragma[] {
    return this.source.pragmas.filter(({ before }) => before >= index && before <= this.index);
  }

  /** A doubt that starts among the tokens after `index`. */
  doubtSince(index: number): Doubt | undefined {
    return this.source.doubts.find(({ from }) => from > index && (from < this.index || this.at(END)));
  }

  /** Whether the tokens here were kept on an assumption made after `index`. */
  isInDoubtSince(index: number): boolean {
    return this.source.doubts.some(({ from, to }) => from > index && from <= this.index && this.index < to);
  }

  /** Why an error here may be no error: text that we lack could have made it right. */
  private uncertainty(): string | undefined {
    for (let ahead = this.sectionStart - this.index; ahead <= 2; ahead++) {
      if (this.peek(ahead).kind === UNKNOWN) return this.peek(ahead).text;
    }
    return this.source.doubts.find(({ from, to }) => from <= this.index && to >= this.sectionStart)?.reason;
  }
}

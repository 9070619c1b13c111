import { type Fix, type Problem, replaceWith } from "../../text/finding";
import type { SourceFile } from "../../text/source-file";
import type { Span } from "../../text/span";
import { nearestSpelling } from "../../text/spelling";
import type { Token } from "./lexer";
import { RESERVED_WORDS } from "./reserved-words";
import { type Name, spanOf } from "./tree/expressions";

/** Levels of parentheses, statements and declarations inside each other. */
const NESTING_LIMIT = 250;

/** An error this few tokens after another is taken for its echo. */
const ECHO_DISTANCE = 4;

/** Skipping one of these loses track of the structure. */
const STRUCTURAL = new Set(
  "then is loop generate begin end if case for process record block else elsif type function procedure package component".split(
    " ",
  ),
);

/** Abandons the construct being parsed. It is caught by the nearest list. */
const ABANDON = new Error("syntax error");

/** The cursor over the tokens, with the reporting of errors and the recovery from them. */
export class Parser {
  readonly errors: Problem[] = [];
  readonly file: string;
  token: Token;
  previous: Token;
  /** With those that were not reported. */
  errorCount = 0;
  /** Set once the structure is lost, since further errors would be guesses. The next design unit clears it. */
  isLost = false;
  private index = 0;
  private lastErrorIndex = -ECHO_DISTANCE;
  private depth = 0;
  private readonly last: Token;
  /** Reserved words that were declared as names. Each use of one is the same mistake. */
  private readonly misusedWords = new Set<string>();

  constructor(
    private readonly source: SourceFile,
    private readonly tokens: readonly Token[],
  ) {
    this.file = source.path;
    this.last = tokens.at(-1) as Token;
    this.token = this.previous = tokens[0] ?? this.last;
  }

  /** Where the last token taken ends. */
  get end(): number {
    return this.previous.end;
  }

  peek(distance: number): Token {
    return this.tokens[this.index + distance] ?? this.last;
  }

  next(): Token {
    this.previous = this.token;
    this.token = this.tokens[++this.index] ?? this.last;
    return this.previous;
  }

  at(kind: string): boolean {
    return this.token.kind === kind;
  }

  /** For the words that only later editions reserve. */
  atWord(key: string): boolean {
    return this.token.kind === "name" && this.token.key === key;
  }

  accept(kind: string): boolean {
    if (this.token.kind !== kind) return false;
    this.next();
    return true;
  }

  acceptWord(key: string): boolean {
    return this.atWord(key) && this.accept("name");
  }

  expect(kind: string): Token {
    return this.token.kind === kind ? this.next() : this.expected(`'${kind}'`, [kind]);
  }

  name(): Name {
    if (this.token.kind === "name") return this.next() as Name;
    if (this.atReservedName()) {
      const message = `'${this.token.text}' is a reserved word of VHDL, so it cannot be a name.`;
      this.report(this.token, message, [], "reserved-word");
      this.misusedWords.add(this.token.kind);
      this.isLost = true;
      return this.wordAsName();
    }
    if (this.at("number") && this.peek(1).start === this.token.end && this.peek(1).kind === "name") {
      const span = { ...spanOf(this.token), end: this.peek(1).end };
      const message = `'${this.source.textOf(span)}' is not a legal name: a VHDL name must start with a letter.`;
      this.report(span, message, [], "illegal-name");
      throw ABANDON;
    }
    return this.expected("a name");
  }

  /** Whether a reserved word stands where a name is being declared. */
  atReservedName(): boolean {
    if (!RESERVED_WORDS.has(this.token.kind)) return false;
    const following = this.peek(1).kind;
    return [":", ",", "is", "of"].includes(following) || (following === ")" && this.previous.kind === ",");
  }

  /** Takes any token as a name: an operator symbol, a character, `all`. */
  wordAsName(): Name {
    const { kind, text, key, file, start, end } = this.next();
    return { kind: "name", text, key: kind === "string" ? text.toLowerCase() : key, file, start, end };
  }

  separated<T>(separator: string, parse: (parser: Parser) => T): T[] {
    const items = [parse(this)];
    while (this.accept(separator)) items.push(parse(this));
    return items;
  }

  /** A `;` that is plainly missing is reported, and parsing goes on as if it were there. */
  semicolon(): void {
    if (this.accept(";")) return;
    if (this.at("invalid") || !(this.isOnNewLine() || this.at("end") || this.at("eof"))) this.expected("';'");
    this.missingSemicolon();
  }

  missingSemicolon(): void {
    const edits = [{ span: this.source.span(this.end, this.end), text: ";" }];
    this.report(this.previous, `A ';' is missing after '${this.previous.text}'.`, [{ title: "Insert ';'", edits }]);
  }

  isOnNewLine(): boolean {
    return /[\r\n]/.test(this.source.text.slice(this.end, this.token.start));
  }

  /** `end`, the words that must or may follow it, the name if it is repeated, and `;`. */
  close(words: readonly string[], name: Name | undefined, areWordsRequired = false): void {
    this.expect("end");
    this.accept("postponed");
    if (areWordsRequired && this.token.key !== words[0]) {
      this.fail(this.previous, `Expected 'end ${words.join(" ")}' here, to close the '${words[0]}' above.`);
    }
    for (const word of words) if (this.token.key === word) this.next();
    if (words[0] === "case") this.accept("?");
    const isNamed = this.at("name") || this.at("string") || (name && this.token.key === name.key);
    if (isNamed && (this.peek(1).kind === ";" || !this.isOnNewLine())) this.checkEndName(this.wordAsName(), name);
    this.semicolon();
  }

  private checkEndName(written: Name, name: Name | undefined): void {
    if (written.key === name?.key) return;
    const span = spanOf(written);
    if (name) {
      const message = `'${written.text}' does not match '${name.text}', which this 'end' closes.`;
      this.report(span, message, [replaceWith(span, name.text)], "mismatched-end-label");
    } else {
      const message = `'${written.text}' repeats a label, but the statement that this 'end' closes has none.`;
      const fix = replaceWith({ ...span, start: this.peek(-2).end }, "", `Remove '${written.text}'`);
      this.report(span, message, [fix], "mismatched-end-label");
    }
  }

  report(span: Span, message: string, fixes: readonly Fix[] = [], rule = "hdl-syntax"): void {
    this.errorCount++;
    const isMisuse = this.misusedWords.has(this.token.kind) || this.misusedWords.has(this.previous.kind);
    if (isMisuse || this.index - this.lastErrorIndex < ECHO_DISTANCE) this.isLost = true;
    this.lastErrorIndex = this.index;
    if (!this.isLost) this.errors.push({ rule, span: spanOf(span), message, fixes });
  }

  fail(span: Span, message: string, fixes: readonly Fix[] = []): never {
    this.report(span, message, fixes);
    throw ABANDON;
  }

  /** `words` are the reserved words that would fit, to mend a misspelling. */
  expected(what: string, words: readonly string[] = []): never {
    const { token } = this;
    if (token.kind === "invalid") this.fail({ ...token, end: token.start + 1 }, token.key);
    if (token.kind === "eof") this.fail(this.previous, `The file ends here, but ${what} must follow.`);
    const spellings = words.filter((word) => RESERVED_WORDS.has(word));
    const word = token.kind === "name" ? nearestSpelling(token.key, spellings) : undefined;
    const found = RESERVED_WORDS.has(token.kind) ? `the reserved word '${token.text}'` : `'${token.text.slice(0, 40)}'`;
    this.fail(token, `Expected ${what}, but found ${found}.`, word ? [replaceWith(spanOf(token), word)] : []);
  }

  /** Goes one level deeper. `leave` undoes it, and so does recovery. */
  enter(): void {
    if (++this.depth <= NESTING_LIMIT) return;
    this.report(this.token, `The code is nested over ${NESTING_LIMIT} levels deep, so this unit is not read.`);
    this.isLost = true;
    throw ABANDON;
  }

  leave(): void {
    this.depth--;
  }

  /** Runs `parse`, and says whether it got through. */
  attempt(parse: () => void): boolean {
    const { depth } = this;
    try {
      this.enter();
      parse();
      return true;
    } catch (error) {
      if (error !== ABANDON) throw error;
      return false;
    } finally {
      this.depth = depth;
    }
  }

  /** Items that end in `;`, up to one of `closers`. An item with an error is left out. */
  list<T>(closers: ReadonlySet<string>, parse: (parser: Parser) => T | undefined): T[] {
    const items: T[] = [];
    const parseOne = (): void => {
      const item = parse(this);
      if (item) items.push(item);
    };
    while (!closers.has(this.token.kind) && !this.at("eof") && !this.atUnitStart(false)) {
      const from = this.index;
      if (!this.attempt(parseOne)) this.skipItem(from);
    }
    return items;
  }

  private skipItem(from: number): void {
    const isAtStart = this.index === from;
    while (!this.accept(";") && !this.at("eof") && !this.atUnitStart(false)) {
      if (this.index > from && (this.at("end") || this.at("begin"))) break;
      this.next();
    }
    const skipped = this.tokens.slice(from, this.index);
    const depth = skipped.reduce((sum, { kind }) => sum + (kind === "(" ? 1 : kind === ")" ? -1 : 0), 0);
    const isStructural = skipped.some(({ kind }) => STRUCTURAL.has(kind) || kind === "invalid");
    if (isAtStart || isStructural || depth !== 0 || this.previous.kind !== ";") this.isLost = true;
    this.lastErrorIndex = this.index;
  }

  /** Whether a design unit starts here. A package may also be a declaration, so it counts only when asked for. */
  atUnitStart(countsPackages: boolean): boolean {
    const { kind } = this.token;
    if (kind === "library") return this.peek(1).kind === "name";
    if (kind === "package") return countsPackages && this.previous.kind === ";" && this.peek(3).kind !== "new";
    if (kind === "entity") return this.peek(2).kind === "is" && this.previous.kind !== ":";
    return (kind === "architecture" || kind === "configuration") && this.peek(2).kind === "of";
  }

  /** Passes over a construct that synthesis ignores, up to its `;`. */
  skipToSemicolon(): void {
    let depth = 0;
    while (!this.at("eof") && !this.at("end") && (depth > 0 || !this.at(";"))) {
      const { kind } = this.next();
      if (kind === "(" || kind === "{") depth++;
      else if (kind === ")" || kind === "}") depth--;
    }
    this.semicolon();
  }

  /** Only the heading of a design unit is sure enough ground to report errors again. */
  resume(): void {
    if (!this.atUnitStart(true) || this.at("library")) return;
    this.isLost = false;
    this.lastErrorIndex = -ECHO_DISTANCE;
  }
}

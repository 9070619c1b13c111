import type { Problem } from "../../text/finding";
import type { SourceFile } from "../../text/source-file";
import type { Span } from "../../text/span";
import { ConditionalAnalysis, pragmaOf } from "./directives";
import { illegalNamesAmong } from "./illegal-names";
import { RESERVED_WORDS } from "./reserved-words";
import type { Pragma } from "./tree/units";

export interface Token extends Span {
  /** A reserved word or a delimiter stands for itself. Otherwise: name, number, character, string, bit-string, invalid or eof. */
  readonly kind: string;
  readonly text: string;
  readonly key: string;
}

export interface Tokens {
  /** The last is `eof`. */
  readonly tokens: readonly Token[];
  readonly errors: readonly Problem[];
  readonly pragmas: readonly Pragma[];
  readonly encrypted: readonly Span[];
}

const BLANKS = /[\0- ]+/y;
const WORD = /[\w\xc0-\xd6\xd8-\xf6\xf8-\xff]+/y;
const NUMBER = /\d[\d_]*(?:#[\w.]*#|\.\d[\d_]*)?(?:e[+-]?\d+)?/iy;
const BIT_STRING = /\d*(?:[us]?[box]|d)"[^"\r\n]*"/iy;
const STRING = /"[^"\r\n]*(?:""[^"\r\n]*)*"/y;
const EXTENDED_NAME = /(?:\\[^\\\r\n]*\\)+/y;
const DELIMITER = /=>|\*\*|:=|\/=|>=|<=|<>|<<|>>|\?\?|\?(?:\/=|[<>]=?|=)|[&'()*+,\-./:;<=>|[\]?@^{}!]/y;
const REST_OF_LINE = /[^\r\n]*/y;
const BLOCK_COMMENT = /\/\*[^]*?\*\//y;
const PROTECTED = /`(?:pragma\s+)?protect\s+begin_protected[^]*?(?:end_protected|$)/iy;
const BEFORE_ATTRIBUTE = new Set(["name", ")", "]", "all", ">>"]);
/** The parser's own strings compare faster than slices of the text. */
const PAIRS = new Map(["=>", ":=", "<=", "/="].map((pair) => [pair, pair]));
const SINGLE_DELIMITERS = "(),;&+.|";

/** Comments and tool directives are left out, and so is what pragmas turn off unless `keepsAll`. */
export function tokenize(file: SourceFile, keepsAll = false): Tokens {
  return new Lexer(file, keepsAll).run();
}

class Lexer {
  private readonly text: string;
  private readonly tokens: Token[] = [];
  private readonly pragmas: Pragma[] = [];
  private readonly encrypted: Span[] = [];
  private readonly conditional = new ConditionalAnalysis();
  private readonly words = new Map<string, { kind: string; text: string; key: string }>();
  private hasIllegalName = false;
  private isOff = false;
  private isSkipping = false;
  private lastKind = "";

  constructor(
    private readonly file: SourceFile,
    private readonly keepsAll: boolean,
  ) {
    this.text = file.text;
  }

  run(): Tokens {
    const { text } = this;
    let at = 0;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code <= 32) at = text.charCodeAt(at + 1) <= 32 ? this.match(BLANKS, at) : at + 1;
      else if (code === 0xa0 || code === 0xfeff) at++;
      else if ((code >= 97 && code <= 122) || (code >= 65 && code <= 90)) at = this.word(at);
      else at = this.other(at);
    }
    this.isSkipping = false;
    this.add("eof", at, at);
    const errors = this.hasIllegalName ? illegalNamesAmong(this.tokens) : [];
    return { tokens: this.tokens, errors, pragmas: this.pragmas, encrypted: this.encrypted };
  }

  /** Where the pattern ends if it matches at `start`, or 0. */
  private match(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : 0;
  }

  private add(kind: string, start: number, end: number, text = this.text.slice(start, end), key = text): number {
    this.lastKind = kind;
    if (!this.isSkipping) this.tokens.push({ kind, text, key, file: this.file.path, start, end });
    return end;
  }

  private word(start: number): number {
    const end = this.match(WORD, start);
    const bitStringEnd = this.text[end] === '"' && this.match(BIT_STRING, start);
    if (bitStringEnd) return this.add("bit-string", start, bitStringEnd);
    const text = this.text.slice(start, end);
    let word = this.words.get(text);
    if (!word) {
      const key = text.toLowerCase();
      word = { kind: RESERVED_WORDS.has(key) ? key : "name", text, key };
      this.hasIllegalName ||= /^_|_$|__/.test(text);
      this.words.set(text, word);
    }
    return this.add(word.kind, start, end, word.text, word.key);
  }

  private other(start: number): number {
    const first = this.text.charAt(start);
    if (SINGLE_DELIMITERS.includes(first)) return this.add(first, start, start + 1, first);
    const second = this.text[start + 1];
    if (first === "-" && second === "-") return this.comment(start, this.match(REST_OF_LINE, start));
    if (first === "/" && second === "*") {
      const end = this.match(BLOCK_COMMENT, start);
      if (end) return this.comment(start, end);
      return this.isSkipping ? start + 2 : this.invalid(start, this.text.length, "This comment has no closing '*/'.");
    }
    if (first === ":" && second !== "=") return this.add(":", start, start + 1, ":");
    if (first >= "0" && first <= "9") {
      const end = this.match(BIT_STRING, start);
      return end ? this.add("bit-string", start, end) : this.add("number", start, this.match(NUMBER, start));
    }
    if (first === "'" && this.text[start + 2] === "'" && !this.isAttributeTick(start)) {
      return this.add("character", start, start + 3);
    }
    if (first === '"') {
      const end = this.match(STRING, start);
      if (end) return this.add("string", start, end);
      return this.invalid(start, this.match(REST_OF_LINE, start), "This string has no closing quote on its line.");
    }
    if (first === "`") return this.directive(start);
    const extendedEnd = first === "\\" && this.match(EXTENDED_NAME, start);
    if (extendedEnd) return this.add("name", start, extendedEnd);
    const end = this.match(DELIMITER, start);
    if (end) {
      const text = this.text.slice(start, end);
      return this.add(PAIRS.get(text) ?? (first === "!" ? "|" : text), start, end, text);
    }
    if (this.match(WORD, start)) return this.word(start);
    const character = String.fromCodePoint(this.text.codePointAt(start) ?? 0);
    const message = `The character '${character}' is allowed only in a comment or a string.`;
    return this.invalid(start, start + character.length, message);
  }

  /** In `bit'('1')` the first tick starts no character. */
  private isAttributeTick(start: number): boolean {
    return this.text[start + 1] === "(" && BEFORE_ATTRIBUTE.has(this.lastKind);
  }

  private invalid(start: number, end: number, message: string): number {
    return this.add("invalid", start, end, "", message);
  }

  private comment(start: number, end: number): number {
    const isOff = pragmaOf(this.text.slice(start, end));
    if (isOff === undefined) return end;
    this.pragmas.push({ isOff, span: this.file.span(start, end) });
    this.isOff = isOff && !this.keepsAll;
    this.isSkipping = this.isOff || this.conditional.isSkipping;
    return end;
  }

  private directive(start: number): number {
    const protectedEnd = this.match(PROTECTED, start);
    if (protectedEnd) {
      this.encrypted.push(this.file.span(start, protectedEnd));
      return protectedEnd;
    }
    const end = this.match(REST_OF_LINE, start);
    this.conditional.read(this.text.slice(start + 1, end));
    this.isSkipping = this.isOff || this.conditional.isSkipping;
    return end;
  }
}

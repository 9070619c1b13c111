import type { Span } from "../../text/span";
import { SYSTEMVERILOG_KEYWORDS } from "./keywords";

export const NAME = "<name>";
export const SYSTEM_NAME = "<system name>";
export const NUMBER = "<number>";
/** The part of a number from its apostrophe on: `'hFF`, `'0`. */
export const BASED = "<based>";
export const STRING = "<string>";
/** Stands for an undefined macro, a missing include or encrypted text. Its text is the reason. */
export const UNKNOWN = "<unknown>";
export const END = "<end>";
export const COMMENT = "<comment>";
export const DIRECTIVE = "<directive>";

/** A token of a macro's body has the span of the macro's use. */
export interface Token extends Span {
  /** One of the constants above, or the text of a keyword or symbol. */
  readonly kind: string;
  readonly text: string;
}

const WORD = /[\w$]*/y;
const ESCAPED = /\\\S*/y;
const DECIMAL = /\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][+-]\d)?\w*/y;
/** A name may follow a delay without a space: `#5clk = 1`. */
const DELAY = /\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][+-]?\d+)?(?:(?:[munpf]?s|step)\b)?/y;
const BASED_DIGITS = /'[sS]?(?:[bBoOhH]\s*[\da-fA-FxXzZ?_]*|[dD]\s*[\da-fA-FxXzZ_]*)|'[01xXzZ]/y;
const LINE_COMMENT = /[^\r\n]*/y;
const SYMBOL =
  /<<<=|>>>=|<<<|>>>|<<=|>>=|[=!]=[=?]|<->|->>|\(\*(?!\s*\))|[-+*/%&|^<>=!]=|<<|>>|&&|\|\||\*[*)]|\+[+:]|-[-:>]|~[&|^]|\^~|::|\.\*|'\{|##|[^]/y;
/** No longer symbol starts with one of these. */
const LONE_SYMBOLS = ";,)[]{}@?";
/** The canonical strings compare faster than slices of the text. */
const KEYWORDS = new Map([...SYSTEMVERILOG_KEYWORDS].map((keyword) => [keyword, keyword]));

export class Scanner {
  /** Of the last token. */
  start = 0;
  position = 0;
  text = "";

  constructor(readonly source: string) {}

  /** Reads a token and returns its kind. */
  scan(): string {
    const { source } = this;
    let start = this.position;
    let code = source.charCodeAt(start);
    while (code <= 32) code = source.charCodeAt(++start);
    this.start = this.position = start;
    if (start >= source.length) return END;
    if ((code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95) {
      this.take(WORD);
      return KEYWORDS.get(this.text) ?? NAME;
    }
    if (code >= 48 && code <= 57) return this.take(this.text === "#" ? DELAY : DECIMAL, NUMBER);
    const character = source.charAt(start);
    if (LONE_SYMBOLS.includes(character)) {
      this.position++;
      return (this.text = character);
    }
    const next = source.charAt(start + 1);
    if (character === "/" && next === "/") return this.take(LINE_COMMENT, COMMENT);
    if (character === "/" && next === "*") {
      const close = source.indexOf("*/", start + 2);
      return this.takeUpTo(close < 0 ? source.length : close + 2, COMMENT);
    }
    if (character === '"') return this.takeUpTo(endOfString(source, start), STRING);
    if (character === "`") return this.take(WORD, DIRECTIVE, 1);
    if (character === "$") return this.take(WORD, SYSTEM_NAME);
    if (character === "\\" && next > " ") {
      this.take(ESCAPED);
      this.text = this.text.slice(1);
      return NAME;
    }
    if (character === "'" && this.match(BASED_DIGITS) !== undefined) return this.takeUpTo(this.position, BASED);
    this.take(SYMBOL);
    return this.text;
  }

  /** Consumes what a sticky pattern matches here. */
  match(pattern: RegExp): string | undefined {
    const from = (pattern.lastIndex = this.position);
    if (!pattern.test(this.source)) return undefined;
    this.position = pattern.lastIndex;
    return this.source.slice(from, this.position);
  }

  private take(pattern: RegExp, kind = "", skipped = 0): string {
    pattern.lastIndex = this.start + skipped;
    pattern.test(this.source);
    return this.takeUpTo(pattern.lastIndex, kind);
  }

  private takeUpTo(end: number, kind: string): string {
    this.position = end;
    this.text = this.source.slice(this.start, end);
    return kind;
  }
}

/** After the closing quote, or at the end of the line if there is none. */
export function endOfString(source: string, start: number): number {
  for (let at = start + 1; at < source.length; at++) {
    const character = source[at];
    if (character === '"') return at + 1;
    if (character === "\n" || character === "\r") return at;
    if (character === "\\") at += source.startsWith("\r\n", at + 1) ? 2 : 1;
  }
  return source.length;
}

export function spanOf({ file, start, end }: Span): Span {
  return { file, start, end };
}

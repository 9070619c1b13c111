import type { TclEscape } from "./tree";

const CONTROLS: Readonly<Record<string, string>> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
const SEQUENCE = /((?:\r\n?|\n)[ \t]*)|x([\da-fA-F]{1,2})|u([\da-fA-F]{1,4})|([0-3][0-7]{2}|[0-7]{1,2})|[^]/y;

/** Reads the sequence that starts with the backslash at `start`. */
export function readEscape(text: string, start: number): TclEscape {
  SEQUENCE.lastIndex = start + 1;
  const match = SEQUENCE.exec(text);
  if (!match) return { kind: "escape", start, end: start + 1, text: "\\" };
  const [whole, continuation, byte, unit, octal] = match;
  const hex = byte ?? unit;
  const code = hex ? parseInt(hex, 16) : octal ? parseInt(octal, 8) : undefined;
  const meaning = continuation ? " " : code === undefined ? (CONTROLS[whole] ?? whole) : String.fromCharCode(code);
  return { kind: "escape", start, end: SEQUENCE.lastIndex, text: meaning };
}

export function isLineEnd(character: string | undefined): boolean {
  return character === "\n" || character === "\r";
}

export function isBlank(character: string | undefined): boolean {
  return character === " " || character === "\t" || character === "\f" || character === "\v";
}

const PLAIN_IN_LINE = /[^\\\r\n]*/y;

/** Where the line ends, taking lines that a backslash joins as one. */
export function logicalLineEnd(text: string, from: number): number {
  for (let at = from; at < text.length; at += text.startsWith("\r\n", at + 1) ? 3 : 2) {
    PLAIN_IN_LINE.lastIndex = at;
    PLAIN_IN_LINE.test(text);
    at = PLAIN_IN_LINE.lastIndex;
    if (text[at] !== "\\") return at;
  }
  return text.length;
}

import { type Problem, replaceWith } from "../../text/finding";
import { foreignSpaceProblems, foreignSpacesIn } from "../../text/foreign-spaces";
import type { SourceFile } from "../../text/source-file";
import type { Span } from "../../text/span";
import type { UcfComment, UcfToken } from "./tree";

export interface LexedToken extends UcfToken {
  /** In upper case, and empty for a quoted token, which is never a keyword. */
  readonly keyword: string;
  readonly startsLine: boolean;
  /** With its quotes. */
  readonly start: number;
  readonly end: number;
}

export interface Lexed {
  readonly tokens: readonly LexedToken[];
  readonly comments: readonly UcfComment[];
  readonly problems: readonly Problem[];
}

/** Old DOS editors end a file with Ctrl-Z. */
const SPACE = new RegExp(`[\\s${String.fromCharCode(0, 26)}]+`, "y");
const LINE_COMMENT = /(?:#|\/\/)[^\r\n]*/y;
const QUOTED = /"[^"\r\n]*"|'[^'\r\n]*'/y;
const CURLY_QUOTED = /["“”][^"“”\r\n]*["“”]/y;
const UNCLOSED = /["“”][^\s;|]*/y;
const WORD = /[;|=,():]|[^\s;|=,():"“”#]+/y;
/** After these, `/*` starts a name from the top of the hierarchy. */
const NAME_LEADERS = new Set(["NET", "INST", "PIN"]);

/** Splits UCF, or ISE's PCF, into words, strings, punctuation and comments. */
export function lexUcf(source: SourceFile, from: number, to: number): Lexed {
  const text = source.text.slice(0, to);
  const tokens: LexedToken[] = [];
  const comments: UcfComment[] = [];
  const problems: Problem[] = [];
  const foreign: Span[] = [];
  let at = from;
  let startsLine = true;

  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    return pattern.exec(text)?.[0];
  };
  const push = (length: number, opening = 0, closing = 0): void => {
    const span = source.span(at + opening, at + length - closing);
    const content = source.textOf(span);
    for (const each of foreignSpacesIn(source, span.start, content)) foreign.push(each);
    const keyword = opening > 0 ? "" : content.toUpperCase();
    tokens.push({ text: content, span, isQuoted: opening > 0, keyword, startsLine, start: at, end: at + length });
    startsLine = false;
    at += length;
  };
  const skipComment = (style: UcfComment["style"], end: number): void => {
    comments.push({ style, span: source.span(at, end) });
    at = end;
  };
  const readBlockComment = (): void => {
    const close = text.indexOf("*/", at + 2);
    if (close < 0) {
      const message = "This comment is never closed, so it swallows the rest of the file. End it with '*/'.";
      problems.push({ rule: "ucf-syntax", span: source.span(at, at + 2), message });
    }
    skipComment("/*", close < 0 ? text.length : close + 2);
  };
  const readFaultyString = (): void => {
    const curly = match(CURLY_QUOTED);
    const written = curly ?? match(UNCLOSED) ?? '"';
    const span = source.span(at, at + written.length);
    const repaired = `"${written.slice(1, curly ? -1 : undefined)}"`;
    const message = curly
      ? "ISE does not read typographic quotes, which come from pasting out of a document. Use plain ones."
      : "This string has no closing quote on its line.";
    problems.push({ rule: "ucf-syntax", span, message, fixes: [{ ...replaceWith(span, repaired), isSafe: !!curly }] });
    push(written.length, 1, curly ? 1 : 0);
  };
  const isBlockComment = (): boolean =>
    text.startsWith("/*", at) &&
    !(NAME_LEADERS.has(tokens.at(-1)?.keyword ?? "") && !/^\/\*\s[^;]*\*\//.test(text.slice(at, at + 200)));

  while (at < text.length) {
    const space = match(SPACE);
    if (space !== undefined) {
      startsLine ||= /[\r\n]/.test(space);
      for (const span of foreignSpacesIn(source, at, space)) foreign.push(span);
      at += space.length;
      continue;
    }
    const comment = match(LINE_COMMENT);
    const string = match(QUOTED);
    if (comment !== undefined) skipComment(comment.startsWith("#") ? "#" : "//", at + comment.length);
    else if (string !== undefined) push(string.length, 1, 1);
    else if (isBlockComment()) readBlockComment();
    else {
      const word = match(WORD);
      if (word === undefined) readFaultyString();
      else push(word.includes("//") ? word.indexOf("//") : word.length);
    }
  }
  for (const problem of foreignSpaceProblems(source, foreign, "ISE is unlikely to pass over it"))
    problems.push({ ...problem, severity: "warning" });
  return { tokens, comments, problems };
}

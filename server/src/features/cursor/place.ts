import { parseTclFile } from "../../syntax/tcl/file";
import { MAX_TCL_NESTING } from "../../syntax/tcl/parser";
import type { TclScript, TclWord } from "../../syntax/tcl/tree";
import type { SourceFile } from "../../text/source-file";
import { type Call, readCall } from "./call";
import type { Place } from "./cursor";
import { bodiesIn, insideOfBrackets, substitutionsIn, touches } from "./words";

const SAME_COMMAND = /^(?:[ \t]|\\(?:\r\n?|\n))*$/;

/** Undefined in a comment. */
export function placeAt(source: SourceFile, offset: number): Place | undefined {
  const { text } = source;
  let script: TclScript = parseTclFile(source);
  let outer: Call["outer"];
  let isInBrackets = false;
  let isUnclosed = false;
  for (let depth = 0; depth <= MAX_TCL_NESTING; depth++) {
    if (script.comments.some((comment) => comment.start < offset && offset <= comment.end)) return undefined;
    const { words, word } = wordsAt(script, text, offset);
    const call = readCall(words, text, outer);
    const argument = call.args.find((each) => each.option === word || each.value === word);
    const body = bodiesIn(call, word, text).find(({ range }) => touches(range, offset));
    const brackets = substitutionsIn(call, word, text).find(
      (part) => part.kind === "brackets" && touches(insideOfBrackets(part, text), offset),
    );
    const inner = brackets?.kind === "brackets" ? brackets : body?.script;
    if (!inner) return { offset, call, word, argument, isInBrackets, isUnclosed };
    script = inner;
    isInBrackets = brackets !== undefined;
    isUnclosed = brackets?.kind === "brackets" && insideOfBrackets(brackets, text).end === brackets.end;
    outer = brackets && argument && { call, argument };
  }
  return undefined;
}

function wordsAt(script: TclScript, text: string, offset: number): { words: Call["words"]; word: TclWord } {
  const empty: TclWord = { start: offset, end: offset, quoting: "bare", isExpanded: false, parts: [] };
  const command = script.commands.findLast((each) => each.start <= offset);
  if (!command || !SAME_COMMAND.test(text.slice(command.end, offset))) return { words: [empty], word: empty };
  const word = command.words.find((each) => touches(each, offset));
  if (word) return { words: command.words, word };
  const [name, ...rest] = command.words;
  const before = rest.filter((each) => each.end < offset);
  return { words: [name, ...before, empty, ...rest.slice(before.length)], word: empty };
}

import { findObjects } from "../../../design/query/find";
import { type Answer, isAbsent, type Request } from "../../../design/query/request";
import type { TclValue } from "../../../tcl/value";
import { isBuiltAsList, sliceValue, wholeSpanOf } from "../../../tcl/values";
import type { Span } from "../../../text/span";
import type { ConstraintObject } from "../../model/objects";
import type { PatternRecord } from "../../model/query-record";
import type { XdcCommand } from "../command";
import { Collection, contentsOf } from "./collection";
import { asTclError } from "./query-errors";

const ONE_PLAIN_WORD = /^[^\s{}"\\]+$/;

/** The patterns that a query was given, and why there may be more. */
export function patternsOf(command: XdcCommand): { patterns: TclValue[]; unknown: string | undefined } {
  const patterns: TclValue[] = [];
  let unknown: string | undefined;
  for (const { name, value } of command.args) {
    if (name !== "patterns" || !value) continue;
    unknown ??= value.unknown;
    for (const pattern of splitPatterns(value, command.has("-regexp"))) patterns.push(pattern);
  }
  return { patterns, unknown };
}

function splitPatterns(value: TclValue, isRegexp: boolean): readonly TclValue[] {
  if (value.tag !== undefined) return value.items();
  if (value.unknown === undefined && !isBuiltAsList(value) && ONE_PLAIN_WORD.test(value.text)) return [value];
  // Read as a list, a regular expression would lose its backslashes.
  if (isRegexp && !isBuiltAsList(value) && !/^\s*[{"]/.test(value.text))
    return Array.from(value.text.matchAll(/\S+/g), (word) =>
      sliceValue(value, word.index, word.index + word[0].length),
    );
  const { collections, names } = contentsOf(value);
  const tagged = value.items().filter((item) => item.tag !== undefined && !(item.tag instanceof Collection));
  return [...names, ...tagged, ...collections.flatMap((collection) => collection.items())];
}

/** Searches the design for one pattern. Throws a `TclError` if it is malformed. */
export function lookUp(request: Request, value: TclValue, word: Span, separator: string): Answer {
  try {
    return findObjects(request, separator === "/" ? value.text : value.text.replaceAll(separator, "/"));
  } catch (error) {
    throw asTclError(error, value, word);
  }
}

export function recordOf(value: TclValue, word: Span, answer: Answer<ConstraintObject>): PatternRecord {
  const { objects, unknown, ifFlattened } = answer;
  const miss = isAbsent(answer) ? "absent" : ifFlattened && "hierarchical";
  return { value, span: wholeSpanOf(value) ?? word, matches: objects, unknown, miss, ifFlattened };
}

/** The objects of several lists, each once. */
export function unionOf<T extends ConstraintObject>(lists: readonly (readonly T[])[]): readonly T[] {
  if (lists.length === 1) return lists[0] ?? [];
  const filled = lists.filter((list) => list.length > 0);
  if (filled.length < 2) return filled[0] ?? [];
  return [...new Map(filled.flat().map((object) => [`${object.kind} ${object.name}`, object])).values()];
}

import { getOrAdd } from "../../../text/collections";
import { lazy, memoize } from "../../../text/memo";
import { type Cursor, startOf } from "./automaton";
import { LEVEL, parseWildcards, type PatternOptions } from "./expression";
import { parseRegexp } from "./regexp-syntax";

/** A constraint file is read again at every keystroke, with nearly the same patterns. */
const MOST_CACHED_PATTERNS = 1000;
/** Room for the indexes and the pin after the name of a register. */
const VARYING_END = 16;
const cache = new Map<string, Cursor>();

/** The start of a pattern that must match a whole name. Throws a `QueryError`. */
export function compilePattern(source: string, options: PatternOptions = {}): Cursor {
  const { isRegexp = false, ignoresCase = false, crossesLevels = false } = options;
  if (!isRegexp && !ignoresCase && !hasWildcard(source))
    return exactly(source.includes("\\") ? source.replace(/\\(.)/gs, "$1") : source);
  if (cache.size > MOST_CACHED_PATTERNS) cache.clear();
  return getOrAdd(cache, `${isRegexp} ${ignoresCase} ${crossesLevels} ${source}`, () =>
    startOf(isRegexp ? parseRegexp(source, options) : parseWildcards(source, options)),
  );
}

export function hasWildcard(source: string): boolean {
  return /[*?]/.test(source);
}

export function exactly(text: string): Cursor {
  return new ExactCursor(text, []);
}

export function matches(cursor: Cursor, text: string): boolean {
  return cursor.after(text)?.isComplete === true;
}

/** Tests many texts. Deep names that follow one another differ only in their ends, so a shared start is read once. */
export function matcherOf(cursor: Cursor): (text: string) => boolean {
  let start = "";
  let afterStart: Cursor | undefined;
  return (text) => {
    if (cursor.isExact || text.length <= 2 * VARYING_END) return matches(cursor, text);
    if (start === "" || text.slice(0, start.length) !== start) {
      const next = text.slice(0, -VARYING_END);
      [afterStart, start] = [cursor.after(next), next];
    }
    return afterStart !== undefined && matches(afterStart, text.slice(start.length));
  };
}

/** A family of names, written as a regular expression and compiled on first use. */
export interface Template {
  readonly source: string;
  start(): Cursor;
}

export function template(source: string): Template {
  return { source, start: lazy(() => startOf(parseRegexp(source, {}))) };
}

/** Whether the rest of a pattern matches any name of a family. */
export function canMatch(cursor: Cursor | undefined, family: Template): boolean {
  if (!cursor) return false;
  if (cursor.isExact) return matches(family.start(), cursor.forced);
  return getOrAdd(verdictsOf(cursor), family, () => intersects(cursor, family.start()));
}

const verdictsOf = memoize((_cursor: Cursor) => new Map<Template, boolean>());

function intersects(pattern: Cursor, family: Cursor): boolean {
  const seen = new Map<Cursor, Set<Cursor>>();
  const pending: [Cursor, Cursor][] = [[pattern, family]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [inPattern, inFamily] = pair;
    if (inPattern.isComplete && inFamily.isComplete) return true;
    for (const [character, nextInFamily] of movesOf(inFamily)) {
      const nextInPattern = inPattern.after(character);
      const partners = nextInPattern && getOrAdd(seen, nextInPattern, () => new Set<Cursor>());
      if (!partners || partners.has(nextInFamily)) continue;
      partners.add(nextInFamily);
      pending.push([nextInPattern, nextInFamily]);
    }
  }
  return false;
}

/** The printable characters that a template can go on with. Its `/` is always a level. */
const movesOf = memoize((cursor: Cursor) =>
  Array.from({ length: 94 }, (_, code) => String.fromCharCode(code + 33).replace("/", LEVEL)).flatMap((character) => {
    const next = cursor.after(character);
    return next ? [[character, next] as const] : [];
  }),
);

class ExactCursor implements Cursor {
  readonly isExact = true;

  constructor(
    readonly forced: string,
    /** The pattern's cursors, by the length of what they have left. */
    private readonly siblings: Cursor[],
  ) {}

  get isComplete(): boolean {
    return this.forced === "";
  }

  after(text: string): Cursor | undefined {
    if (text === "") return this;
    if (!this.forced.startsWith(text === LEVEL ? "/" : text)) return undefined;
    const { forced, siblings } = this;
    return (siblings[forced.length - text.length] ??= new ExactCursor(forced.slice(text.length), siblings));
  }
}

import type { Point } from "../../design/connectivity/hops";
import type { Scope } from "../../design/model/scope";
import { getOrAdd } from "../../text/collections";
import { lazy, memoize } from "../../text/memo";
import { type PathSet, signatureOf } from "./path-set";
import { type Reach, walkerThrough } from "./walk";

/** A walk is forgotten when the paths have been divided this many times without it. */
const DIVISIONS_REMEMBERED = 8;

interface WalkCache {
  division: number;
  /** By the `-through` options in force, and then by the starts. */
  readonly walks: Map<string, Map<string, { readonly reach: Reach; lastUsed: number }>>;
}

const cacheOf = memoize((_top: Scope): WalkCache => ({ division: 0, walks: new Map() }));

/** Walks stay with the design, so that an edit of the constraints repeats only those whose starts it changes. */
export function cachedWalker(
  top: Scope,
  chained: readonly PathSet[],
): (starts: () => readonly Point[], key: string) => Reach {
  const cache = cacheOf(top);
  const division = ++cache.division;
  for (const [chainsKey, walks] of cache.walks) {
    for (const [key, { lastUsed }] of walks) if (division - lastUsed > DIVISIONS_REMEMBERED) walks.delete(key);
    if (walks.size === 0) cache.walks.delete(chainsKey);
  }
  const chainsKey = chained
    .map(({ through }) => through.map((side) => signatureOf(side) ?? [...side.keys()].join()).join("\n"))
    .join("\n\n");
  const walks = getOrAdd(cache.walks, chainsKey, () => new Map());
  const walk = lazy(() =>
    walkerThrough(chained.map(({ through }) => through.map(({ members }) => members.flatMap(({ points }) => points)))),
  );
  return (starts, key) => {
    const entry = getOrAdd(walks, key, () => ({ reach: walk()(starts()), lastUsed: division }));
    entry.lastUsed = division;
    return entry.reach;
  };
}

import { getOrAdd } from "../text/collections";
import type { Files } from "../text/files";
import { memoize } from "../text/memo";
import type { SourceFile } from "../text/source-file";
import type { ReaderContext } from "./description";

interface Reads {
  readonly source: Map<string, SourceFile | undefined>;
  readonly list: Map<string, unknown>;
  readonly status: Map<string, unknown>;
}

/** Whether an edit leaves alone all that a result takes from the file. */
type Likeness = (before: SourceFile, after: SourceFile) => boolean;

interface Remembered {
  readonly value: unknown;
  readonly reads: Reads;
}

/** Keys that hold what the user types would otherwise pile up. */
const MOST_REMEMBERED = 1000;

/** Keyed by the root's listing, which lasts until a file appears or vanishes. */
const memoryOf = memoize((_listing: object) => new Map<string, Remembered>());
const checkedThrough = memoize((_files: Files) => new Set<Remembered>());

/**
 * Gives the earlier result for a key if all that it read is unchanged. Discovery runs on each keystroke, and this is
 * what makes it cheap. Checking reads everything again through `files`, so the caller's tracking stays complete.
 */
export function remember<T>(
  key: string,
  context: ReaderContext,
  compute: (context: ReaderContext) => T,
  isAlike?: Likeness,
): T {
  const { files, root } = context;
  const memory = memoryOf(files.list(root) ?? files);
  const known = memory.get(key);
  if (known && isCurrent(known, files, isAlike)) return known.value as T;
  const reads: Reads = { source: new Map(), list: new Map(), status: new Map() };
  const value = compute({ root, files: recording(files, reads) });
  memory.delete(key);
  if (memory.size >= MOST_REMEMBERED) memory.delete(memory.keys().next().value ?? "");
  checkedThrough(files).add(getOrAdd(memory, key, () => ({ value, reads })));
  return value;
}

/** A view for one search, during which no file changes. Each result is then checked only once. */
export function startSearch({ files, root }: ReaderContext): ReaderContext {
  return {
    root,
    files: {
      source: (path) => files.source(path),
      list: (path) => files.list(path),
      status: (path) => files.status(path),
      readBytes: (path) => files.readBytes(path),
      realPath: (path) => files.realPath(path),
    },
  };
}

function isCurrent(known: Remembered, files: Files, isAlike?: Likeness): boolean {
  const checked = checkedThrough(files);
  if (checked.has(known)) return true;
  for (const method of ["list", "status"] as const) {
    for (const [path, result] of known.reads[method]) if (files[method](path) !== result) return false;
  }
  for (const [path, before] of known.reads.source) {
    const after = files.source(path);
    if (after === before) continue;
    if (!before || !after || !isAlike?.(before, after)) return false;
    known.reads.source.set(path, after);
  }
  checked.add(known);
  return true;
}

function recording(files: Files, reads: Reads): Files {
  const noted = <T>(results: Map<string, unknown>, path: string, result: T): T => {
    results.set(path, result);
    return result;
  };
  return {
    source: (path) => noted(reads.source, path, files.source(path)),
    list: (path) => noted(reads.list, path, files.list(path)),
    status: (path) => noted(reads.status, path, files.status(path)),
    readBytes: (path) => files.readBytes(path),
    realPath: (path) => files.realPath(path),
  };
}

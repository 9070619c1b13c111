import { dirname, join, relative } from "pathe";
import { groupBy } from "../text/collections";
import type { DirectoryEntry } from "../text/file-system";
import type { Files } from "../text/files";
import type { Problem } from "../text/finding";
import { memoize } from "../text/memo";
import { nearestSpelling } from "../text/spelling";
import { counted, didYouMean } from "../text/wording";
import type { Description, Placed, ReaderContext } from "./description";
import { commonFolder, isInside, nameOf, nearestFirst, stemOf } from "./paths";
import { treeOf } from "./tree";

/** The path as the disk spells it. Projects made on Windows often have another case. */
export function findInAnyCase(path: string, files: Files): string | undefined {
  const folder = dirname(path);
  if (folder === path) return files.status(path) && path;
  const found = files.status(folder) ? folder : findInAnyCase(folder, files);
  if (found === undefined) return undefined;
  const name = nameOf(path);
  const names = namesIn(files.list(found) ?? []);
  // The listing decides, so that a disk that ignores case gives the spelling that the editor uses.
  const entry = names.get(name) ?? names.get(name.toLowerCase());
  const result = join(found, entry ?? name);
  return files.status(result) && result;
}

/** Each name under its own spelling and in lower case. */
const namesIn = memoize((entries: readonly DirectoryEntry[]) => {
  const names = new Map<string, string>();
  for (const { name } of entries) names.set(name.toLowerCase(), name);
  for (const { name } of entries) names.set(name, name);
  return names;
});

/** The description with each file where it really is, and with a problem for each that is nowhere. */
export function locateFiles(description: Description, projectFile: string, context: ReaderContext): Description {
  const folder = dirname(projectFile);
  const problems: Problem[] = [...(description.problems ?? [])];
  const find = (path: string): string | undefined => {
    const found = findInAnyCase(path, context.files);
    if (found !== undefined) return context.files.status(found)?.isDirectory ? undefined : found;
    if (!description.originals) return undefined;
    const original = description.originals.get(path);
    return (original && findInAnyCase(original, context.files)) ?? findMoved(path, projectFile, context);
  };
  const locateAll = <T extends Placed<{ readonly path: string }>>(
    entries: readonly T[] | undefined,
    whenMissing: (entry: T, shownPath: string, suggestion: string) => void,
  ): T[] | undefined =>
    entries?.flatMap((entry) => {
      const path = find(entry.path);
      if (path !== undefined) return [{ ...entry, path }];
      const siblings = (context.files.list(dirname(entry.path)) ?? []).map(({ name }) => name);
      const suggestion = didYouMean(nearestSpelling(nameOf(entry.path), siblings));
      whenMissing(entry, relative(folder, entry.path), suggestion);
      return [];
    });

  const wrappers = new Set(
    description.sources?.filter(({ kind }) => kind === "block-design").map(({ path }) => `${stemOf(path)}_wrapper`),
  );
  const unknownSources = [...(description.unknownSources ?? [])];
  let { mayHaveMoreConstraints } = description;
  const missing: MissingSource[] = [];
  const sources = locateAll(description.sources, ({ path, span }, shownPath, suggestion) => {
    if (wrappers.has(stemOf(path))) return;
    unknownSources.push(path);
    const message = `The source '${shownPath}' does not exist, so what it would define is not checked.${suggestion}`;
    missing.push({ path, problem: { rule: "missing-source", span, message } });
  });
  for (const problem of byMissingFolder(missing, folder, context.files)) problems.push(problem);
  const constraints = locateAll(description.constraints, ({ span }, shownPath, suggestion) => {
    mayHaveMoreConstraints = true;
    const message = `The constraint file '${shownPath}' does not exist, so what it would set is not known.${suggestion}`;
    problems.push({ rule: "missing-constraint-file", span, message });
  });
  return {
    ...description,
    sources,
    constraints,
    unknownSources,
    mayHaveMoreConstraints,
    unusedConstraints: description.unusedConstraints?.flatMap((path) => find(path) ?? []),
    includeDirs: description.includeDirs?.map((path) => findInAnyCase(path, context.files) ?? path),
    problems,
  };
}

interface MissingSource {
  readonly path: string;
  readonly problem: Problem;
}

/** The sources of a folder that is not there, such as a submodule that was never fetched, are one problem. */
function byMissingFolder(missing: readonly MissingSource[], folder: string, files: Files): Problem[] {
  const groups = groupBy(missing, ({ path }) => outermostMissing(path, files));
  return [...groups].flatMap(([absent, group]) => {
    const [first, ...others] = group;
    if (!first || others.length === 0 || absent === first.path) return group.map(({ problem }) => problem);
    const shared = group.reduce((common, { path }) => commonFolder(common, path), dirname(first.path));
    const message = `${counted(group.length, "source")} are in '${relative(folder, shared)}', which is missing or empty, so what they would define is not checked.`;
    const related = others.map(({ path, problem }) => ({
      span: problem.span,
      message: `'${nameOf(path)}' is missing too`,
    }));
    return [{ ...first.problem, message, related }];
  });
}

/** The path itself, or the highest folder above it that is absent or empty. */
function outermostMissing(path: string, files: Files): string {
  const above = dirname(path);
  const found = findInAnyCase(above, files);
  const isThere = above === path || (found !== undefined && files.list(found)?.length !== 0);
  return isThere ? path : outermostMissing(above, files);
}

/** The file of this name whose path ends most like the stated one, unless it is plainly another project's. */
function findMoved(path: string, projectFile: string, context: ReaderContext): string | undefined {
  const folder = dirname(projectFile);
  const name = nameOf(path).toLowerCase();
  const stated = path.toLowerCase().split("/").reverse();
  const ownFolder = stated.find((segment) => segment.endsWith(".srcs"));
  const tailOf = (candidate: string): number => {
    const segments = candidate.toLowerCase().split("/").reverse();
    const length = segments.findIndex((segment, index) => segment !== stated[index]);
    return length < 0 ? segments.length : length;
  };
  const isForeign = (candidate: string): boolean => {
    const sourcesFolder = /([^/]+\.srcs)\//.exec(candidate.toLowerCase())?.[1];
    if (sourcesFolder === undefined || isInside(candidate, folder)) return false;
    // Many projects are called project_1, so a project's own folder is looked for only beside it.
    return sourcesFolder !== ownFolder || isInside(path, folder);
  };
  const searched = isInside(folder, context.root) ? context.root : folder;
  const candidates = treeOf(searched, context)
    .named(name)
    .filter((candidate) => !isForeign(candidate));
  const longest = Math.max(0, ...candidates.map(tailOf));
  const best = nearestFirst(
    candidates.filter((candidate) => tailOf(candidate) === longest),
    folder,
  );
  const inside = best.filter((candidate) => isInside(candidate, folder));
  return inside.length === 1 || best.length === 1 ? best[0] : undefined;
}

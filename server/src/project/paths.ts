import { basename, dirname, resolve } from "pathe";

/** Whether the path is the folder, or lies below it. */
export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
}

/** A path as a project file writes it, with either kind of slash, made absolute. */
export function pathFrom(folder: string, written: string): string {
  return resolve(folder, written.replaceAll("\\", "/"));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The file's name in lower case, without its extension. */
export function stemOf(path: string): string {
  const start = path.lastIndexOf("/") + 1;
  const dot = path.lastIndexOf(".");
  return path.slice(start, dot < start ? undefined : dot).toLowerCase();
}

/** The folder and those above it, as far as the root. */
export function foldersOutwards(folder: string, root: string): string[] {
  const folders = [folder];
  for (let at = folder; at !== root && isInside(at, root) && basename(at) !== ""; at = dirname(at)) {
    folders.push(dirname(at));
  }
  return folders;
}

/** Whether a folder is the one in which Vivado keeps a project's own files. */
export function isProjectSourcesFolder(folder: string): boolean {
  return folder.endsWith(".srcs");
}

export function commonFolder(folder: string, path: string): string {
  let common = folder;
  while (common.includes("/") && !isInside(path, common)) common = common.slice(0, common.lastIndexOf("/"));
  return common.includes("/") ? common : `${common}/`;
}

/** One step up counts for more than any number of steps down. */
const STEP_UP = 100;

/** How far a file is from a folder: 0 for a file in it. */
export function distance(folder: string, path: string): number {
  const from = folder.endsWith("/") ? folder : `${folder}/`;
  let shared = from.length;
  while (shared > 0 && !path.startsWith(from.slice(0, shared)))
    shared = shared > 1 ? from.lastIndexOf("/", shared - 2) + 1 : 0;
  return slashesIn(from, shared) * STEP_UP + slashesIn(path, shared);
}

function slashesIn(path: string, start: number): number {
  let count = 0;
  for (let at = path.indexOf("/", start); at >= 0; at = path.indexOf("/", at + 1)) count++;
  return count;
}

/** Lowest cost first; equals keep their order. */
export function sortedBy<T>(items: Iterable<T>, costOf: (item: T) => number): T[] {
  return Array.from(items, (item) => ({ item, cost: costOf(item) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ item }) => item);
}

export function nearestFirst(paths: Iterable<string>, folder: string): string[] {
  return sortedBy(paths, (path) => distance(folder, path));
}

/** How many words two files' names have in common. */
export function sharedWords(a: string, b: string): number {
  const wordsOf = (path: string): string[] => stemOf(path).split(/[^a-z0-9]+/);
  const others = new Set(wordsOf(b));
  return wordsOf(a).filter((word) => word !== "" && others.has(word)).length;
}

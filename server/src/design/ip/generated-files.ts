import { basename, dirname, join, resolve } from "pathe";
import { fileKindOf } from "../../text/file-kind";
import type { Files } from "../../text/files";

const HDL_EXTENSIONS = ["v", "vhd", "sv", "vhdl"];
const UNSYNTHESIZED_FOLDER = /^(sim|simulation|sim_tlm|sysc|tb|demo_tb|examples?|doc|misc|hw_handoff|implement)$/;
/** Stubs, netlists for simulation, bus models, and the FIFO's behavioural model. */
const UNSYNTHESIZED_FILE = /_(stub|sim_netlist|funcsim|sim|tb|exdes)\.\w+$|_(vip|bfm)_v\d|^fifo_generator_v[\d_]+rfs\./;
/** Far above what one core generates. They stop a search that has strayed into a whole repository or a loop of links. */
const SEARCH_LIMITS = { depth: 16, folders: 500 };

export function stemOf(path: string): string {
  return basename(path).replace(/\.[^.]*$/, "");
}

/** Where the outputs of an `.xci` or `.bd` may be: beside it, in the project's `.gen` folder, or where it says. */
export function* outputFolders(file: string, stated: () => string | undefined): Generator<string> {
  const beside = dirname(file);
  const inProject = beside.replace(/^(.*)\.srcs\//, "$1.gen/");
  if (inProject !== beside) yield inProject;
  yield beside;
  const folder = stated();
  if (folder) yield resolve(beside, folder);
}

/** Where the sources that a block design's cores share may be. Up to 2015, all the designs of a project had one folder. */
export function sharedFolders(designFolder: string): string[] {
  const inProject = basename(dirname(designFolder)) === "bd" ? [resolve(designFolder, "../../ipshared")] : [];
  return [join(designFolder, "ipshared"), ...inProject];
}

/** The first HDL file that exists, of paths given without their extension. */
export function findHdl(files: Files, folder: string, stems: readonly string[]): string | undefined {
  return stems
    .flatMap((stem) => HDL_EXTENSIONS.map((extension) => join(folder, `${stem}.${extension}`)))
    .find((path) => files.status(path));
}

/** Vivado numbers a core's folder when the name is taken, and numbers those of the cores inside another. */
export function isFolderOfCore(folderName: string, core: string): boolean {
  return folderName === core || [core, "ip"].includes(/^(.*)_\d+$/.exec(folderName)?.[1] ?? "");
}

/** What synthesis reads of one core. In a folder that it shares, that is only what bears its name. */
export function filesOfCore(files: Files, folder: string, core: string): string[] {
  return synthesisFiles(files, folder, isFolderOfCore(basename(folder), core) ? "" : core);
}

/** What synthesis reads under a folder. Of the folder's own entries, only those that start with `prefix`. */
export function synthesisFiles(files: Files, folder: string, prefix = ""): string[] {
  const found: string[] = [];
  let foldersLeft = SEARCH_LIMITS.folders;
  const visit = (current: string, depth: number): void => {
    if (depth > SEARCH_LIMITS.depth || foldersLeft-- <= 0) return;
    const entries = (files.list(current) ?? []).filter(({ name }) => depth > 0 || name.startsWith(prefix));
    // A library that ships apart for synthesis leaves its other bundles to simulation.
    const hasSynthesisBundle = (name: string): boolean =>
      entries.some((other) => other.name.replace(/(vh)?syn_rfs\..*/, "rfs") === stemOf(name) && other.name !== name);
    for (const { name, isDirectory } of entries) {
      if (isDirectory) {
        if (!UNSYNTHESIZED_FOLDER.test(name)) visit(join(current, name), depth + 1);
      } else if (fileKindOf(name) && !UNSYNTHESIZED_FILE.test(name)) {
        if (!name.includes("_rfs.") || !hasSynthesisBundle(name)) found.push(join(current, name));
      }
    }
  };
  visit(folder, 0);
  // Some cores are built partly from their example design, but its files must not hide the core's own.
  const isExample = (path: string): number => Number(path.slice(folder.length).includes("/example_design/"));
  return found.sort((a, b) => isExample(a) - isExample(b));
}

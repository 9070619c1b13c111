import { dirname } from "pathe";
import { groupBy } from "../text/collections";
import { extensionOf, fileKindOf, isConstraintFormat, isHdl } from "../text/file-kind";
import type { DirectoryEntry } from "../text/file-system";
import { lazy } from "../text/memo";
import type { ReaderContext } from "./description";
import { isInside, nameOf, stemOf } from "./paths";
import { remember } from "./remember";

export const MOST_FOLDERS = 20_000;
export const MOST_FOLDER_DEPTH = 24;

/** What tools write, and what package managers fetch. */
const PASSED_OVER_FOLDER =
  /^\.|\.(runs|cache|sim|gen|hw|ip_user_files|sdk|tmp)$|^(node_modules|__pycache__|xsim\.dir|isim|_ngo|_xmsgs|obj_dir|site-packages)$/i;
const GENERATED_FILE =
  /^\.|_(stub|sim_netlist|funcsim|timesim)\.(v|vhdl?)$|(_ooc|_in_context|^dont_touch|_propImpl)\.xdc$|_arwz\.ucf$/i;
/** ISE keeps each core's own constraints, project and example design here. */
const CORE_FOLDER = /^ipcore(_dir)?$/i;

/** The files below a folder that can matter to a design, shallowest first. */
export interface Tree {
  readonly all: readonly string[];
  readonly hdl: readonly string[];
  readonly constraints: readonly string[];
  /** All that is not HDL. */
  readonly others: readonly string[];
  /** Kept out of the other lists, since few are more than some tool's settings. */
  readonly xml: readonly string[];
  /** By name, in lower case. */
  named(name: string): readonly string[];
  /** By name without extension, in lower case. */
  withStem(stem: string): readonly string[];
  /** A folder that a limit kept the search out of. */
  readonly cutAt: string | undefined;
}

export function treeOf(folder: string, context: ReaderContext): Tree {
  return remember(`tree ${folder}`, context, (inner) => {
    const { paths, cutAt } = walk(folder, inner, isWanted);
    const { all, hdl, constraints, others, xml } = sortOut(paths);
    const byName = lazy(() => groupBy(all, (path) => nameOf(path).toLowerCase()));
    const byStem = lazy(() => groupBy(all, stemOf));
    return {
      all,
      hdl,
      constraints,
      others,
      xml,
      named: (name) => byName().get(name) ?? [],
      withStem: (stem) => byStem().get(stem) ?? [],
      cutAt,
    };
  });
}

function sortOut(paths: readonly string[]): Record<"all" | "hdl" | "constraints" | "others" | "xml", string[]> {
  const lists: ReturnType<typeof sortOut> = { all: [], hdl: [], constraints: [], others: [], xml: [] };
  for (const path of paths) {
    const kind = fileKindOf(nameOf(path));
    if (kind === undefined && extensionOf(path) === "xml") {
      lists.xml.push(path);
      continue;
    }
    lists.all.push(path);
    (isHdl(kind) ? lists.hdl : lists.others).push(path);
    if (isConstraintFormat(kind)) lists.constraints.push(path);
  }
  return lists;
}

type Filter = (entries: readonly DirectoryEntry[], folder: string) => readonly DirectoryEntry[];

/** Breadth first. A link is followed only to a folder that the walk would not otherwise reach, so loops end. */
export function walk(
  start: string,
  { files }: ReaderContext,
  filter: Filter,
  mostDepth: number = MOST_FOLDER_DEPTH,
): { paths: string[]; cutAt: string | undefined } {
  const paths: string[] = [];
  const reached = lazy(() => [files.realPath(start)]);
  const queue = [{ folder: start, depth: 0 }];
  // A document that was never saved can have the whole disk as its folder.
  const isWholeDisk = dirname(start) === start;
  let cutAt: string | undefined;
  for (const { folder, depth } of queue) {
    const entries = filter(files.list(folder) ?? [], folder).toSorted((a, b) => (a.name < b.name ? -1 : 1));
    for (const { name, isDirectory, isLink } of entries) {
      const path = folder.endsWith("/") ? folder + name : `${folder}/${name}`;
      if (!isDirectory) paths.push(path);
      if (!isDirectory || isWholeDisk) continue;
      if (isLink) {
        const target = files.realPath(path);
        if (reached().some((other) => isInside(target, other) || isInside(other, target))) continue;
        reached().push(target);
      }
      if (depth < mostDepth && queue.length < MOST_FOLDERS) queue.push({ folder: path, depth: depth + 1 });
      else cutAt ??= path;
    }
  }
  return { paths, cutAt };
}

function isWanted(entries: readonly DirectoryEntry[], folder: string): DirectoryEntry[] {
  const folderName = nameOf(folder).toLowerCase();
  // Vivado numbers the folder of a core whose own name is taken.
  const coreNames = [folderName, folderName.replace(/_\d+$/, "")];
  const isCore = ({ name }: DirectoryEntry): boolean => /\.(xcix?|bd)$/i.test(name) && coreNames.includes(stemOf(name));
  // The rest of an IP core's or block design's own folder is generated, and is found through the core.
  if (entries.some(isCore)) return entries.filter((entry) => isCore(entry) || isWrapperFolder(entry, entries));
  if (CORE_FOLDER.test(folderName)) {
    return entries.filter(({ name }) => fileKindOf(name) && !isConstraintFormat(fileKindOf(name)));
  }
  return entries.filter(({ name, isDirectory }) => (isDirectory ? !PASSED_OVER_FOLDER.test(name) : isDesignFile(name)));
}

function isWrapperFolder({ name }: DirectoryEntry, siblings: readonly DirectoryEntry[]): boolean {
  return name === "hdl" && siblings.some((sibling) => extensionOf(sibling.name) === "bd");
}

function isDesignFile(name: string): boolean {
  if (GENERATED_FILE.test(name)) return false;
  return (
    fileKindOf(name) !== undefined ||
    /\.(xpr|xise|core|prj|f|h|inc|xml)$|^(gnu)?makefile$|^fpga-constraints\.json$/i.test(name)
  );
}

import { dirname } from "pathe";
import type { ReaderContext } from "../description";
import { foldersOutwards } from "../paths";

/** How many folders above its constraints a core's description is looked for. */
const MOST_LEVELS_ABOVE = 5;

/** Vivado copies the files of a block design's cores to this folder, and writes them again at will. */
export function isInCopyOfCore(path: string, { root }: ReaderContext): boolean {
  return path.slice(root.length).includes("/ipshared/");
}

/** Whether a file is shipped with a core that Vivado's IP packager describes. Its ports are the core's, not a chip's. */
export function isOfPackagedCore(path: string, context: ReaderContext): boolean {
  if (isInCopyOfCore(path, context)) return true;
  const folders = foldersOutwards(dirname(path), context.root).slice(0, MOST_LEVELS_ABOVE + 1);
  return folders.some((folder) =>
    context.files.source(`${folder}/component.xml`)?.text.includes(`>${path.slice(folder.length + 1)}<`),
  );
}

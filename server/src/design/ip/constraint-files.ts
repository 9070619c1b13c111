import { basename, dirname, join, resolve } from "pathe";
import { extensionOf } from "../../text/file-kind";
import type { Files } from "../../text/files";
import type { SourceFile } from "../../text/source-file";
import type { IpCore } from "../model/module";
import { openCore, readOpenCore } from "./core";
import { filesOfCore, outputFolders, sharedFolders, stemOf, synthesisFiles } from "./generated-files";

/** After the name of the core. `_ooc.xdc` is only for its own synthesis run. */
const XDC_ENDING = /^(_board|_clocks|_late|_impl)?\.xdc$/;
const FOR_OWN_RUN = /(?<![a-z])ooc(?![a-z])|_in_context\./i;
/** A core's files that Vivado reads after the user's. */
export const LATE_CORE_FILE = /_(clocks|late)\.xdc$/;

export interface CoreConstraintFile {
  /** For an `.xcix`, its path leads into the archive, where `Files` cannot follow. */
  readonly source: SourceFile;
  /** It needs the design's clocks, so Vivado reads it after the user's files. The others come before them. */
  readonly isLate: boolean;
}

/** The XDC files that a core brings to implementation. Each is scoped to the core's instances. */
export function constraintFilesOf(ip: IpCore, disk: Files): CoreConstraintFile[] {
  if (!/^xcix?$/.test(extensionOf(ip.file))) return [];
  const place = openCore(ip.file, disk);
  const name = stemOf(ip.file);
  for (const folder of outputFolders(place.path, () => readOpenCore(place)?.value?.outputFolder)) {
    const isOwn = (path: string): boolean =>
      basename(path).startsWith(name) && XDC_ENDING.test(basename(path).slice(name.length));
    const paths = filesOfCore(place.files, folder, name);
    const sources = [...new Set([...paths.filter(isOwn), ...packagedFilesOf(ip, folder, paths, place.files)])].flatMap(
      (path) => place.files.source(path) ?? [],
    );
    if (sources.length > 0) return sources.map((source) => ({ source, isLate: LATE_CORE_FILE.test(source.path) }));
  }
  return [];
}

/** The XDC files that a user packaged with a core keep their names. Up to 2016, a block design had them in `ipshared`. */
function packagedFilesOf(ip: IpCore, folder: string, inFolder: readonly string[], files: Files): string[] {
  const { packagedBy, type, version } = ip;
  if (!packagedBy) return [];
  const release = `${type.toLowerCase()}_v${version.replaceAll(".", "_")}`;
  const arePlainNames = [packagedBy, release].every((name) => /^\w[\w.-]*$/.test(name));
  const shared = arePlainNames
    ? sharedFolders(resolve(folder, "../..")).map((each) => join(each, packagedBy, release))
    : [];
  const paths = [...inFolder, ...shared.flatMap((each) => synthesisFiles(files, each))];
  const innerCores = paths.filter((path) => extensionOf(path) === "xci" && dirname(path) !== folder).map(dirname);
  return paths.filter(
    (path) =>
      extensionOf(path) === "xdc" &&
      !FOR_OWN_RUN.test(basename(path)) &&
      !innerCores.some((core) => path.startsWith(`${core}/`)),
  );
}

import { fileKindOf, isHdl } from "../../text/file-kind";
import type { Files } from "../../text/files";
import { memoize } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import { MOST_SLIPS } from "./top-fit";
import { isDesignUnit, isInBenchFolder, unitsIn } from "./units";

export interface VariantQuestion {
  /** The unit, in lower case. */
  readonly name: string;
  /** The file of its nearest definition, and all files of its name. */
  readonly nearest: string;
  readonly namesakes: readonly string[];
  /** The file that instantiates it, and the folder of the top. */
  readonly user: string;
  readonly home: string;
}

const wordsOf = memoize(({ text }: SourceFile) => new Set(text.toLowerCase().match(/\w+/g)));

/** The definitions whose every port the user names, where the nearest differs by more than a slip or is a test's. */
export function betterVariants({ name, nearest, namesakes, user, home }: VariantQuestion, files: Files): string[] {
  const others = namesakes.filter(
    (path) => path !== nearest && isHdl(fileKindOf(path)) && !isInBenchFolder(path, home),
  );
  const source = others.length > 0 && isHdl(fileKindOf(nearest)) && files.source(user);
  if (!source) return [];
  const portsIn = (path: string): string[] => [
    ...(unitsIn(path, files).find((unit) => unit.key === name && isDesignUnit(unit))?.ports ?? []),
  ];
  const isNamed = (port: string): boolean => wordsOf(source).has(port);
  const own = portsIn(nearest);
  const unnamed = own.filter((port) => !isNamed(port)).length;
  return others.filter((path) => {
    const ports = portsIn(path);
    if (ports.length === 0 || !ports.every(isNamed)) return false;
    const lacking = ports.filter((port) => !own.includes(port)).length;
    return isInBenchFolder(nearest, home) || Math.max(unnamed, lacking) > MOST_SLIPS;
  });
}

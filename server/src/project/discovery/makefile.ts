import { dirname } from "pathe";
import { fileKindOf, isConstraintFormat, isHdl } from "../../text/file-kind";
import { memoize } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import type { ReaderContext } from "../description";
import { isInside, nameOf, pathFrom } from "../paths";
import { onlyPartAmong, partInCommand } from "../stated-part";

/** What a Makefile says of the design that one constraint file belongs to. Make is not run, so this is only evidence. */
export interface MakefileEvidence {
  readonly file: string;
  /** The folder that its paths start from. */
  readonly folder: string;
  /** In reading order, when the Makefile builds one design and lists them in one variable. */
  readonly constraints: readonly string[] | undefined;
  readonly sources: readonly string[];
  /** In lower case: the values of variables such as TOP and PROJ. */
  readonly hints: readonly string[];
  readonly part: string | undefined;
}

/** A line that runs a tool, or includes rules that may. */
const BUILD =
  /^ *-?include\b|vivado|planahead|xtclsh|xflow|ngdbuild|\bxst\b|pnr|yosys|symbiflow|f4pga|\.(bit|asc)\s*:/i;
const MOST_EXPANSION_DEPTH = 5;
const MOST_VALUE_LENGTH = 200_000;

export function isMakefile(path: string): boolean {
  return /^(gnu)?makefile$/i.test(nameOf(path));
}

/** The variables that have one certain value, and the lines that set none. */
const parseMakefile = memoize((source: SourceFile) => {
  const values = new Map<string, string>();
  const uncertain = new Set<string>();
  const otherLines: string[] = [];
  let depth = 0;
  for (const line of source.text
    .replace(/\\\r?\n/g, " ")
    .replace(/#.*/g, "")
    .split(/[\r\n]+/)) {
    if (/^ *if(n?eq|n?def)\b/.test(line)) depth++;
    if (/^ *endif\b/.test(line)) depth--;
    const [, name, operator, value = ""] = /^ *(?:export +)?(\w+)\s*([+:?]?)=(.*)/.exec(line) ?? [];
    if (name === undefined || depth > 0) otherLines.push(line);
    if (name === undefined) continue;
    if (depth > 0) uncertain.add(name);
    else values.set(name, operator === "+" ? `${values.get(name) ?? ""} ${value}` : value);
  }
  const expand = (text: string, level = 0): string => {
    let budget = MOST_VALUE_LENGTH;
    const expanded = text.replace(/\$[({](\w+)[)}]/g, (reference, name: string) => {
      const value = uncertain.has(name) ? undefined : values.get(name)?.trim();
      return value === undefined || (budget -= value.length) < 0 ? reference : value;
    });
    const isDone = expanded === text || level >= MOST_EXPANSION_DEPTH || expanded.length > MOST_VALUE_LENGTH;
    return isDone ? expanded : expand(expanded, level + 1);
  };
  const variables = Array.from(values, ([name, value]) => ({
    name,
    words: wordsOf(expand(value)),
    isCertain: !uncertain.has(name),
  }));
  return { variables, otherLines: otherLines.map((line) => expand(line)) };
});

export function readMakefile(
  source: SourceFile,
  constraint: string,
  context: ReaderContext,
): MakefileEvidence | undefined {
  const { variables, otherLines } = parseMakefile(source);
  const name = nameOf(constraint);
  const allWords = [...variables.flatMap(({ words }) => words), ...otherLines.flatMap(wordsOf)];
  // Some Makefiles stand in a build folder, and give paths from the folder above.
  const folder = [dirname(source.path), dirname(dirname(source.path))].find((base) =>
    allWords.some((word) => nameOf(word) === name && existingFile(base, word, context) === constraint),
  );
  if (folder === undefined) return undefined;
  const filesAmong = (words: readonly string[]): string[] => [
    ...new Set(words.flatMap((word) => (fileKindOf(word) && existingFile(folder, word, context)) ?? [])),
  ];
  const constraintsAmong = (words: readonly string[]): string[] =>
    filesAmong(words.filter((word) => isConstraintFormat(fileKindOf(word))));
  const certain = variables.filter(({ isCertain }) => isCertain);
  const list = certain.map(({ words }) => constraintsAmong(words)).findLast((paths) => paths.includes(constraint)) ?? [
    constraint,
  ];
  const buildsOneDesign = constraintsAmong(allWords).every((path) => list.includes(path) || fileKindOf(path) === "tcl");
  const commands = otherLines.filter((line) => line.includes(name));
  const commandPart = onlyPartAmong(commands.flatMap((line) => partInCommand(line) ?? []));
  if (!buildsOneDesign)
    return { file: source.path, folder, constraints: undefined, sources: [], hints: [], part: commandPart };

  const valuesOf = (pattern: RegExp): string[] =>
    certain.filter((each) => pattern.test(each.name)).flatMap(({ words }) => words);
  const hints = valuesOf(/(^|_)(TOP(_?LEVEL|_?MODULE)?|PROJ(ECT)?)$/i);
  const hinted = hints.flatMap((hint) => ["v", "sv", "vhd"].map((extension) => `${hint}.${extension}`));
  const [device, housing] = [valuesOf(/DEVICE$/i)[0], valuesOf(/PACKAGE$/i)[0]];
  const sources = filesAmong([...hinted, ...allWords]).filter((path) => isHdl(fileKindOf(path)));
  const part = commandPart ?? onlyPartAmong([...valuesOf(/PART|DEVICE|FPGA/i), `${device}-${housing}`]);
  // One that only packs or copies the files does not say which are read together.
  const mayBuild =
    sources.length + hints.length > 0 || part !== undefined || otherLines.some((line) => BUILD.test(line));
  if (!mayBuild) return undefined;
  return {
    file: source.path,
    folder,
    constraints: list,
    sources,
    hints: hints.map((hint) => hint.toLowerCase()),
    part,
  };
}

function wordsOf(text: string): string[] {
  return text.match(/[^\s'";:=]+/g) ?? [];
}

/** Links are resolved, because an editor knows a shared file by its real path. */
function existingFile(folder: string, word: string, { files, root }: ReaderContext): string | undefined {
  const path = pathFrom(folder, word);
  if (word.includes("$") || files.status(path)?.isDirectory !== false) return undefined;
  const real = `${files.realPath(dirname(path))}/${nameOf(path)}`;
  const realRoot = files.realPath(root);
  return isInside(real, realRoot) ? root + real.slice(realRoot.length) : path;
}

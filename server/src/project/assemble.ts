import { dirname } from "pathe";
import type { ConstraintFile } from "../constraints/model/constraint-file";
import type { SourceEntry } from "../design/model/unit";
import { isHdl } from "../text/file-kind";
import { memoize } from "../text/memo";
import type { Description, Placed } from "./description";
import { CHOSEN_PART, CHOSEN_TOP, discoverDesign, partInConstraints, topQuestionOf } from "./discovery/design";
import { chooseTop } from "./discovery/top";
import type { ProjectEnvironment } from "./environment";
import { nameOf } from "./paths";
import type { Project } from "./project";

const MOST_FILES_FOR_ALTERNATIVES = 500;

/** Without `span` and unset keys, so that moving a line of a project file does not elaborate the design again. */
function unplaced<T extends object>(entries: readonly Placed<T>[]): T[] {
  return entries.map(
    (entry) =>
      Object.fromEntries(Object.entries(entry).filter(([key, value]) => key !== "span" && value !== undefined)) as T,
  );
}

const plainSources = memoize(unplaced<SourceEntry>);

/** The environment in which discovery takes a description's top and part as given. */
export function environmentFor({ top, part }: Description, environment: ProjectEnvironment): ProjectEnvironment {
  const { overrides } = environment;
  return { ...environment, overrides: { top: overrides.top ?? top?.name, part: overrides.part ?? part } };
}

/**
 * Makes a project of a description, discovering what it leaves out.
 * `discovered` is the design that supplies the constraints, where the description has none.
 */
export function assemble(
  file: string,
  description: Description,
  environment: ProjectEnvironment,
  discovered?: Project,
): Project {
  const { overrides } = environment;
  const directory = dirname(file);
  const id = [file, description.name, discovered?.id].filter((each) => each !== undefined).join("#");
  const constraints = description.constraints
    ? unplaced<ConstraintFile>(description.constraints)
    : (discovered?.constraints ?? []);
  const base = description.sources
    ? undefined
    : (discovered ??
      discoverDesign(
        { id, folder: directory, constraints, mayHaveMoreConstraints: false },
        environmentFor(description, environment),
      ));
  const sources = description.sources ? plainSources(description.sources) : (base?.inputs.sources ?? []);
  const statedTop = overrides.top ?? description.top?.name;
  const top = base
    ? { ...base, name: base.inputs.top }
    : topAmong(sources, statedTop, constraints, directory, environment);
  const statedPart = overrides.part ?? description.part;
  const other = discovered ?? base;
  const { part, partReason } = other ? { ...other.inputs, ...other } : partInConstraints(constraints, environment);
  const says = (what: string): string => `${nameOf(file)} names the ${what}.`;
  return {
    id,
    file,
    directory,
    inputs: {
      top: statedTop ?? top.name,
      part: statedPart ?? part,
      sources,
      missingSources: [...(description.unknownSources ?? []), ...(base?.inputs.missingSources ?? [])],
      generics: { ...base?.inputs.generics, ...description.generics },
      defines: { ...base?.inputs.defines, ...description.defines },
      includeDirs: [...(description.includeDirs ?? []), ...(base?.inputs.includeDirs ?? [])],
      netlist: description.netlist,
    },
    constraints,
    topReason: overrides.top !== undefined ? CHOSEN_TOP : description.top ? says("top") : top.topReason,
    partReason: overrides.part !== undefined ? CHOSEN_PART : description.part ? says("part") : partReason,
    topSpan: overrides.top === undefined ? (description.top?.span ?? base?.topSpan) : undefined,
    topCandidates: top.topCandidates,
    isTopGuessed: statedTop === undefined && top.isTopGuessed,
    mayHaveMoreConstraints:
      description.mayHaveMoreConstraints === true ||
      (description.constraints === undefined && (discovered?.mayHaveMoreConstraints ?? true)),
    pinout: description.pinout,
    outOfContext: description.outOfContext ?? base?.outOfContext ?? false,
    busDelimiter: description.busDelimiter ?? base?.busDelimiter,
    allowsUnmatchedLocs: description.allowsUnmatchedLocs ?? base?.allowsUnmatchedLocs,
    conventions: description.conventions,
    rules: { ...discovered?.rules, ...description.rules },
    problems: [...(description.problems ?? []), ...(base?.problems ?? [])],
  };
}

function topAmong(
  sources: readonly SourceEntry[],
  stated: string | undefined,
  constraints: readonly ConstraintFile[],
  folder: string,
  environment: ProjectEnvironment,
): Pick<Project, "topReason" | "topCandidates" | "isTopGuessed"> & { name: string | undefined } {
  const among = sources.filter(({ kind }) => isHdl(kind)).map(({ path }) => path);
  // A stated top needs only its alternatives, which then need not follow each keystroke, nor be worth a long scan.
  const question = topQuestionOf(stated === undefined ? constraints : [], folder, environment);
  const isWorthScanning = stated === undefined || among.length <= MOST_FILES_FOR_ALTERNATIVES;
  const { unit, reason, others, isGuess } = chooseTop(
    { ...question, among: isWorthScanning ? among : [] },
    environment,
  );
  const topCandidates = [...(unit ? [unit.name] : []), ...others].filter((name) => name !== (stated ?? unit?.name));
  return { name: unit?.name, topReason: reason, topCandidates, isTopGuessed: isGuess };
}

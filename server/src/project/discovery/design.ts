import { dirname, relative } from "pathe";
import type { ConstraintFile } from "../../constraints/model/constraint-file";
import { extensionOf, fileKindOf, isConstraintFormat } from "../../text/file-kind";
import type { Problem } from "../../text/finding";
import { startOfFile } from "../../text/span";
import type { ProjectEnvironment } from "../environment";
import { nameOf, stemOf } from "../paths";
import type { Project } from "../project";
import { onlyPartAmong } from "../stated-part";
import { MOST_FOLDER_DEPTH, MOST_FOLDERS, treeOf } from "../tree";
import { questionFor, scanOf } from "./constraint-sets";
import type { MakefileEvidence } from "./makefile";
import { isOfPackagedCore } from "./packaged-core";
import { gatherSources } from "./sources";
import { chooseTop, findNamedTop } from "./top";
import type { TopChoice } from "./top-choice";
import { TOP_NAME, type TopQuestion } from "./top-fit";

export interface DesignQuestion {
  readonly id: string;
  readonly folder: string;
  readonly constraints: readonly ConstraintFile[];
  readonly mayHaveMoreConstraints: boolean;
  readonly makefile?: MakefileEvidence;
  /** An HDL file that must be among the sources, whatever the top. */
  readonly start?: string;
}

export const NO_PART = "No project file, Makefile or comment states the part.";
const SDC_ALONE = "SDC files with no XDC may be for another vendor's tool, which names things differently.";
export const CHOSEN_TOP = "The top was chosen in the settings or on the command line.";
export const CHOSEN_PART = "The part was chosen in the settings or on the command line.";

/** For constraints that are not a whole Xilinx build's. What they leave out would be reported in HDL that is not at fault. */
export const LACKS_NOTHING: Project["rules"] = { "missing-pin": "off", "missing-io-standard": "off" };

export function asConstraintFile(path: string): ConstraintFile {
  const kind = fileKindOf(path);
  return { path, format: isConstraintFormat(kind) ? kind : "xdc" };
}

/** What the constraints say of the top. Scoped files speak of other units. */
export function topQuestionOf(
  constraints: readonly ConstraintFile[],
  folder: string,
  environment: ProjectEnvironment,
): TopQuestion {
  const unscoped = constraints.filter(({ scopedToRef, scopedToCells }) => !scopedToRef && !scopedToCells);
  return questionFor(
    unscoped.map(({ path }) => path),
    folder,
    environment,
  );
}

/** Finds the top, the sources and the part for a set of constraint files. */
export function discoverDesign(question: DesignQuestion, environment: ProjectEnvironment): Project {
  const { id, folder, constraints, makefile, start } = question;
  const { overrides } = environment;
  const asked = topQuestionOf(constraints, folder, environment);
  const topQuestion = {
    ...asked,
    hints: [...asked.hints, ...(makefile?.hints ?? [])],
    preferred: makefile?.sources,
    among: start === undefined || overrides.top !== undefined ? undefined : [start],
  };
  const found = chooseTop(topQuestion, environment);
  const choice = overrides.top === undefined ? found : chosen(overrides.top, found, topQuestion, environment);
  const { sources, missingSources, includeDirs } = gatherSources(
    { start: choice.unit?.path ?? start, folder, preferred: makefile?.sources },
    environment,
  );
  const lacksStart = start !== undefined && !sources.some(({ path }) => path === start);
  const own = lacksStart
    ? gatherSources({ start, folder }, environment).sources.filter(({ path }) => path === start)
    : [];
  const { part, partReason } = statedPart(question, environment);
  const mayBeForAnotherTool = constraints.length > 0 && constraints.every(({ path }) => extensionOf(path) === "sdc");
  return {
    id,
    file: undefined,
    directory: folder,
    inputs: {
      top: overrides.top ?? choice.unit?.name,
      part,
      sources: [...sources, ...own],
      missingSources,
      generics: {},
      defines: {},
      includeDirs,
    },
    constraints: mayBeForAnotherTool ? constraints.map((file) => ({ ...file, format: "tcl" })) : constraints,
    topReason: mayBeForAnotherTool ? `${choice.reason} ${SDC_ALONE}` : choice.reason,
    topFile: choice.unit?.path,
    partReason,
    topCandidates: choice.others,
    isTopGuessed: choice.isGuess || mayBeForAnotherTool,
    mayHaveMoreConstraints: question.mayHaveMoreConstraints || constraints.length === 0,
    outOfContext: isCore(choice, constraints, environment),
    rules: mayBeForAnotherTool || choice.isLoose ? LACKS_NOTHING : {},
    problems: limitProblems(question, environment),
  };
}

/** Whether the constraints are for a unit that is used inside other designs, which supply its pins and clocks. */
function isCore(choice: TopChoice, constraints: readonly ConstraintFile[], environment: ProjectEnvironment): boolean {
  const { unit, isSubmodule, hasRivals } = choice;
  if (constraints.length > 0 && constraints.every(({ path }) => isOfPackagedCore(path, environment))) return true;
  const scans = constraints.map(({ path }) => scanOf(path, environment));
  if (scans.some(({ placesPins }) => placesPins)) return false;
  // A library keeps beside each unit a file of its name, with the exceptions that the unit needs.
  const isOfLibrary =
    hasRivals &&
    constraints.some(({ path }) => stemOf(path) === unit?.key && !TOP_NAME.test(unit.key)) &&
    scans.every(({ definesClocks, namesCells }) => !definesClocks && namesCells);
  return isSubmodule || isOfLibrary;
}

function chosen(name: string, found: TopChoice, question: TopQuestion, environment: ProjectEnvironment): TopChoice {
  const unit = found.unit?.key === name.toLowerCase() ? found.unit : findNamedTop(name, question, environment);
  const others = [...(found.unit ? [found.unit.name] : []), ...found.others].filter((other) => other !== name);
  const certain = { isGuess: false, isSubmodule: false, isLoose: false, hasRivals: false };
  return { unit: unit ?? found.unit, reason: CHOSEN_TOP, others, ...certain };
}

function statedPart(
  { constraints, makefile }: DesignQuestion,
  environment: ProjectEnvironment,
): { part: string | undefined; partReason: string } {
  const { overrides, root } = environment;
  if (overrides.part !== undefined) return { part: overrides.part, partReason: CHOSEN_PART };
  if (makefile?.part) return { part: makefile.part, partReason: `${relative(root, makefile.file)} states the part.` };
  return partInConstraints(constraints, environment);
}

export function partInConstraints(
  constraints: readonly ConstraintFile[],
  environment: ProjectEnvironment,
): { part: string | undefined; partReason: string } {
  const part = onlyPartAmong(constraints.flatMap(({ path }) => scanOf(path, environment).part ?? []));
  const file = constraints.find(({ path }) => part !== undefined && scanOf(path, environment).part === part);
  return { part, partReason: file ? `${nameOf(file.path)} states the part.` : NO_PART };
}

function limitProblems({ constraints: [first], start }: DesignQuestion, environment: ProjectEnvironment): Problem[] {
  const file = first?.path ?? start;
  const cutAt = file === undefined ? undefined : treeOf(environment.root, environment).cutAt;
  if (file === undefined || cutAt === undefined) return [];
  const limits = `${MOST_FOLDERS.toLocaleString("en")} folders and ${MOST_FOLDER_DEPTH} levels`;
  const message = `The search for the design stops at ${limits}, so it did not reach ${relative(dirname(file), cutAt)}. If sources are there, list them in fpga-constraints.json.`;
  return [{ rule: "search-limit", span: startOfFile(file), message }];
}

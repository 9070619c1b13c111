import { dirname } from "pathe";
import type { ConstraintFile } from "../constraints/model/constraint-file";
import { isInside } from "../project/paths";
import type { Project } from "../project/project";
import { touches } from "../project/search";
import { byPlace, findingKey } from "../rules/run";
import { fileKindOf, isConstraintFormat, isHdl } from "../text/file-kind";
import type { Finding } from "../text/finding";
import type { Workspace } from "../workspace/workspace";

/** Whether the design has the file, or a file in the folder. Its project file counts too. */
export function holds(project: Project, path: string): boolean {
  return (project.file !== undefined && isInside(project.file, path)) || touches(project, path);
}

export function asConstraintFile(path: string): ConstraintFile | undefined {
  const format = fileKindOf(path);
  return isConstraintFormat(format) ? { path, format } : undefined;
}

/** A design of one file, for a file that belongs to no other. */
export function designOfOneFile(path: string): Project {
  const kind = fileKindOf(path);
  const constraintFile = asConstraintFile(path);
  return {
    id: path,
    file: undefined,
    directory: dirname(path),
    inputs: {
      sources: isHdl(kind) ? [{ path, kind }] : [],
      missingSources: [],
      generics: {},
      defines: {},
      includeDirs: [],
    },
    constraints: constraintFile ? [constraintFile] : [],
    topReason: "The file belongs to no design, so its names are not checked.",
    partReason: "No project names a part.",
    topCandidates: [],
    isTopGuessed: false,
    mayHaveMoreConstraints: true,
    outOfContext: false,
    rules: {},
    problems: [],
  };
}

/** The syntax errors in a file, if it is HDL, read with the defines and include folders of a design that holds it. */
export async function syntaxFindingsIn(
  workspace: Workspace,
  path: string,
  designs: readonly Project[],
): Promise<Finding[]> {
  if (!isHdl(fileKindOf(path))) return [];
  const design = designs.find((each) => holds(each, path)) ?? designOfOneFile(path);
  return (await workspace.analyse(design)).syntaxFindingsIn(path);
}

/** Sorted by place. A finding that several designs share appears once, as the gravest of them has it. */
export function mergeFindings(lists: readonly (readonly Finding[])[]): Finding[] {
  const filled = lists.filter((list) => list.length > 0);
  if (filled.length < 2) return (filled[0] ?? []).toSorted(byPlace);
  const merged = new Map<string, Finding>();
  for (const finding of filled.flat()) {
    const key = findingKey(finding);
    if (!merged.has(key) || finding.severity === "error") merged.set(key, finding);
  }
  return [...merged.values()].sort(byPlace);
}

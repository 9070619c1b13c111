import type { ConstraintSet } from "../constraints/model/constraint-set";
import type { Project } from "../project/project";
import { memoize } from "../text/memo";
import type { RuleContext } from "./rule";

/** `keptAcrossEdits` for what is derived from a rule's whole context. */
export function keptForRules<V>(compute: (context: RuleContext) => V): (context: RuleContext) => V {
  return (context) => context.constraints.derive(compute, (watched) => compute(seenThrough(watched, context)));
}

/** The context with a watched constraint set, which also learns of any look at the constraint files' text. */
export function seenThrough(constraints: ConstraintSet, context: RuleContext): RuleContext {
  const { project, design, assets, pinout, files } = context;
  return {
    project,
    design,
    assets,
    pinout,
    constraints,
    files: {
      source(path) {
        if (isConstraintFileOf(project, path)) constraints.dependOnText();
        return files.source(path);
      },
      readBytes(path) {
        if (isConstraintFileOf(project, path)) constraints.dependOnText();
        return files.readBytes(path);
      },
      list: (path) => files.list(path),
      status: (path) => files.status(path),
      realPath: (path) => files.realPath(path),
    },
  };
}

const constraintPathsOf = memoize(({ constraints }: Project) => new Set(constraints.map(({ path }) => path)));

export function isConstraintFileOf(project: Project, path: string): boolean {
  return constraintPathsOf(project).has(path);
}

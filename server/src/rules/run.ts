import type { Project } from "../project/project";
import type { Files } from "../text/files";
import type { Finding, Problem, RuleLevel } from "../text/finding";
import { givenUp, LimitError } from "../text/limits";
import { PATH_RULES, RULES } from "./index";
import { isConstraintFileOf, seenThrough } from "./kept";
import type { Rule, RuleContext } from "./rule";
import { isSuppressed } from "./suppression";

export type RuleLevels = Readonly<Record<string, RuleLevel>>;

export interface Grading {
  readonly levels: RuleLevels;
  readonly isTopGuessed: boolean;
  readonly files: Files;
}

/**
 * Runs every rule that is on, pausing after each stage. The pause before the rules about paths gives what is known by then.
 * A rule that throws is logged, and the others go on.
 */
export function* runRules(
  context: RuleContext,
  levels: RuleLevels,
  log: (message: string) => void,
): Generator<Problem[] | undefined, Problem[]> {
  const ofDesign = context.design.problems();
  yield;
  const problems = [...context.project.problems, ...ofDesign, ...context.constraints.problems];
  for (const { message, fault } of problems) if (fault !== undefined) log(`${message} ${fault}`);
  // No user can mend the files that come with an IP core.
  const coreFiles = new Set(context.constraints.coreCommands.map(({ file }) => file.path));
  for (const { path } of context.project.constraints) coreFiles.delete(path);
  const mendable = (): Problem[] => problems.filter(({ span }) => !coreFiles.has(span.file));
  const earlyRules = [...RULES.values()].filter((rule) => !PATH_RULES.has(rule));
  for (const rules of [earlyRules, PATH_RULES]) {
    if (rules === PATH_RULES) yield mendable();
    for (const rule of rules) {
      if (!rule.check || levels[rule.id] === "off") continue;
      yield;
      try {
        for (const problem of problemsOf(rule, context)) problems.push(problem);
      } catch (error) {
        const span = error instanceof LimitError ? context.design.top?.module.span : undefined;
        if (span) problems.push(givenUp(error, "design-limit", span, `The rule '${rule.id}'`));
        else log(`The rule '${rule.id}' failed: ${error instanceof Error ? error.stack : String(error)}`);
      }
    }
  }
  return mendable();
}

/** A rule runs again only when an edit has changed what it looked at, or may have moved what it reported. */
function problemsOf(rule: Rule, context: RuleContext): readonly Problem[] {
  return context.constraints.derive(rule, (constraints) => {
    const problems = Array.from(rule.check?.(seenThrough(constraints, context)) ?? [], (report) => ({
      ...report,
      rule: rule.id,
    }));
    if (problems.some((problem) => pointsIntoConstraints(problem, context.project))) constraints.dependOnText();
    return problems;
  });
}

function pointsIntoConstraints({ span, related = [], fixes = [] }: Problem, project: Project): boolean {
  const places = [{ span }, ...related, ...fixes.flatMap(({ edits }) => edits)];
  return places.some((place) => isConstraintFileOf(project, place.span.file));
}

/** Gives problems their severity, and drops those that are off, silenced or repeated. Sorted by place. */
export function gradeProblems(problems: readonly Problem[], { levels, isTopGuessed, files }: Grading): Finding[] {
  const findings = new Map<string, Finding>();
  for (const problem of problems) {
    const rule = RULES.get(problem.rule);
    const stated = problem.severity ?? rule?.severity ?? "error";
    const severity =
      levels[problem.rule] ?? (stated === "error" && isTopGuessed && rule?.restsOnTop ? "warning" : stated);
    if (severity === "off") continue;
    const { related = [], fixes = [], vendorIds = rule?.vendorIds ?? [] } = problem;
    const finding = { ...problem, severity, related, fixes, vendorIds };
    const source = files.source(problem.span.file);
    const key = findingKey(finding);
    if (!(source && isSuppressed(finding, source)) && !findings.has(key)) findings.set(key, finding);
  }
  return [...findings.values()].sort(byPlace);
}

/** The same for a finding that is made twice, by a loop or by two designs that share a file. */
export function findingKey({ span, rule, message }: Problem): string {
  return `${span.file}:${span.start}:${span.end}:${rule}:${message}`;
}

export function byPlace({ span: a }: Problem, { span: b }: Problem): number {
  return a.file === b.file ? a.start - b.start || a.end - b.end : a.file < b.file ? -1 : 1;
}

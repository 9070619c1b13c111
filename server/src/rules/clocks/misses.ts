import type { Clock } from "../../clocks/clock";
import type { ConstraintSet } from "../../constraints/model/constraint-set";
import { keptAcrossEdits } from "../../constraints/model/derived";
import type { PatternRecord, QueryRecord } from "../../constraints/model/query-record";
import { isScoped } from "../../constraints/xdc/queries/scoping";
import { compilePattern, matches } from "../../design/query/patterns/pattern";
import type { Report } from "../../text/finding";
import { isOnlyTested } from "../queries/tested-result";
import type { RuleContext } from "../rule";

/** A name or pattern for which no clock is known at the point where it is read. */
export interface ClockMiss {
  readonly query: QueryRecord;
  readonly pattern: PatternRecord;
  /** A clock that it would match at the end. */
  readonly later: Clock | undefined;
}

/** Each miss once. In a scoped file, only what misses in every instance. */
export const clockMissesIn = keptAcrossEdits((constraints: ConstraintSet): ClockMiss[] => {
  const misses = new Map<string, ClockMiss | undefined>();
  for (const query of constraints.queriesFor("clock")) {
    for (const pattern of query.patterns) {
      const key = `${pattern.span.file}:${pattern.span.start}:${pattern.value.text}`;
      if (pattern.matches.length > 0) {
        if (isScoped(query.file)) misses.set(key, undefined);
      } else if (!misses.has(key)) misses.set(key, { query, pattern, later: laterMatch(query, pattern, constraints) });
    }
  }
  return [...misses.values()].filter((miss) => miss !== undefined);
});

/** Lowers a finding about a query as far as the way it is used, and what is known of the files, call for. */
export function graded(report: Report, query: QueryRecord, { files, project }: RuleContext): Report[] {
  const { command, span, isBareName } = query;
  const source = files.source(span.file);
  const isTested = source !== undefined && isOnlyTested(query, source);
  // -quiet says that a miss is expected, so it is mentioned only when it looks like a slip.
  if (!isBareName && command.has("-quiet"))
    return report.fixes?.length && !isTested ? [{ ...report, severity: "info", vendorIds: [] }] : [];
  if (report.severity === "info") return [report];
  if (command.call.uncertainty !== undefined) return [{ ...report, severity: "warning", vendorIds: [] }];
  const severity = isTested || project.mayHaveMoreConstraints || project.outOfContext ? "warning" : report.severity;
  return [{ ...report, severity, vendorIds: isBareName ? ["Vivado 12-4739"] : report.vendorIds }];
}

function laterMatch({ command }: QueryRecord, { value }: PatternRecord, { clocks }: ConstraintSet): Clock | undefined {
  const options = { isRegexp: command.has("-regexp"), ignoresCase: command.has("-nocase"), crossesLevels: true };
  const pattern = compilePattern(value.text, options);
  return clocks.tree().clocks.find(({ name }) => matches(pattern, name));
}

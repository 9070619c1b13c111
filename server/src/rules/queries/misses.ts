import type { ConstraintSet } from "../../constraints/model/constraint-set";
import { keptAcrossEdits } from "../../constraints/model/derived";
import type { PatternRecord, QueryRecord } from "../../constraints/model/query-record";
import { isScoped } from "../../constraints/xdc/queries/scoping";
import type { Request } from "../../design/query/request";

/** A query that Vivado will find nothing for. Without a pattern, it is empty as a whole. */
export interface Miss {
  readonly query: QueryRecord;
  readonly request: Request;
  readonly pattern?: PatternRecord;
}

/** Each miss once. In a scoped file, only what misses in every instance. */
export const missesIn = keptAcrossEdits((constraints: ConstraintSet): Miss[] => {
  const misses = new Map<string, Miss>();
  const excused = new Set<string>();
  const queries = constraints.files.some(isScoped) ? constraints.queries : constraints.missedQueries();
  for (const query of queries) {
    const { request, file } = query;
    const isShared = isScoped(file);
    const note = (isMiss: boolean, pattern?: PatternRecord): void => {
      if (!isMiss && !isShared) return;
      const { span } = pattern ?? query;
      const key = `${span.file}:${span.start}:${pattern?.value.text ?? ""}`;
      if (!isMiss || !request) excused.add(key);
      else if (!misses.has(key)) misses.set(key, { query, request, pattern });
    };
    for (const pattern of query.patterns) note(pattern.miss !== undefined, pattern);
    note(query.isEmptyAsWhole === true);
  }
  return [...misses].filter(([key]) => !excused.has(key)).map(([, miss]) => miss);
});

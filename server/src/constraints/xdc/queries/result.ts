import type { Answer } from "../../../design/query/request";
import type { ObjectKind } from "../../../facts/object-kind";
import { statesLimit } from "../../../text/limits";
import type { ConstraintObject, Selection } from "../../model/objects";
import type { QueryRecord } from "../../model/query-record";
import type { XdcCommand } from "../command";
import type { XdcContext } from "../context";
import { Collection } from "./collection";

export interface Outcome
  extends
    Answer<ConstraintObject>,
    Pick<Selection, "unresolved">,
    Partial<Pick<QueryRecord, "request" | "patterns" | "isEmptyAsWhole">> {
  /** When they are not what the command table says that the query returns. */
  readonly kinds?: readonly ObjectKind[];
  readonly mayHoldMadeUp?: boolean;
}

/** Records a query and gives its result as a Tcl value. */
export function resultOf(command: XdcCommand, { constraints, file }: XdcContext, outcome: Outcome): Collection {
  const { objects, unknown, unresolved, request, patterns = [], isEmptyAsWhole } = outcome;
  const { span } = command.call;
  const { returns } = command.facts;
  const selection = { objects, unknown, unresolved, kinds: outcome.kinds ?? (returns ? [returns] : []), span };
  const record = { span, selection, command, file, request, patterns, isEmptyAsWhole };
  constraints.queries.push(record);
  if (unknown?.startsWith("the query") && statesLimit(unknown)) {
    constraints.problems.push({
      rule: "design-limit",
      span,
      message: `What this selects is not checked, because ${unknown}.`,
    });
  }
  return new Collection(selection, outcome.mayHoldMadeUp, record);
}

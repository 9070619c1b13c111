import type { DesignObject } from "../../design/model/objects";
import { primitiveRole } from "../../facts/primitives";
import { type Fix, replaceWith } from "../../text/finding";
import type { Span } from "../../text/span";
import type { PathException } from "../../timing/model";
import type { Role } from "../../timing/paths/clockings";
import { argumentBehind, type Member, type Side } from "../../timing/paths/path-set";
import type { RuleContext } from "../rule";
import { resolvedExceptions } from "./commands";

/** A `-from` or `-to` that names objects where no data path starts or ends. */
export interface Misuse {
  readonly exception: PathException;
  readonly role: Role;
  readonly side: Side;
  readonly members: readonly [Member, ...Member[]];
  readonly span: Span;
}

export function misusesIn(
  context: RuleContext,
  isWrong: (member: Member, exception: PathException) => boolean,
): Misuse[] {
  const misuses: Misuse[] = [];
  for (const resolved of resolvedExceptions(context)) {
    const { exception } = resolved;
    for (const role of ["from", "to"] as const) {
      const side = resolved[role];
      if (!side?.members.some((member) => isWrong(member, exception))) continue;
      const members = side.members.filter((member) => isWrong(member, exception)) as [Member, ...Member[]];
      misuses.push({ exception, role, side, members, span: side.selection.span });
    }
  }
  return misuses;
}

/** `set_max_delay` and `set_min_delay` make a start or an end of any pin. */
export function segments({ isInvalid, object }: Member, { kind }: PathException): boolean {
  return isInvalid === true && object.kind === "pin" && (kind === "max-delay" || kind === "min-delay");
}

/** "'a_reg/Q'", or "'a_reg/Q' and 3 more". */
export function namesOf({ members }: Misuse): string {
  return `'${members[0].object.name}'${members.length > 1 ? ` and ${members.length - 1} more` : ""}`;
}

/** What to write instead, as a sentence, and the fix that writes it. */
export function remedyFor(misuse: Misuse, { files }: RuleContext): { advice: string; fixes: Fix[] } {
  const { exception, role, side, members, span } = misuse;
  const { object } = members[0];
  const isAll = members.length === side.members.length && side.clocks.size === 0;
  const better = betterPinOf(object, role);
  if (better && object.kind === "pin") {
    const text = files.source(span.file)?.textOf(span) ?? "";
    const suffix = new RegExp(`/${object.pinName.replace(/\W/g, "\\$&")}(?=[\\s}\\]"]|$)`, "g");
    const edits = [...text.matchAll(suffix)].map(({ index, 0: { length } }) => ({
      span: { ...span, start: span.start + index + 1, end: span.start + index + length },
      text: better,
    }));
    return {
      advice: `Name the cell, or its ${better} pin.`,
      fixes: edits.length > 0 ? [{ title: `Name the ${better} pin`, edits }] : [],
    };
  }
  const other = role === "from" ? "to" : "from";
  const option = object.kind === "port" ? `-${other}` : "-through";
  const optionSpan = argumentBehind(side.selection, exception)?.optionSpan;
  const isFree = object.kind === "port" ? !exception[other] : exception.through.length === 0;
  const canChange = optionSpan && isAll && isFree && !side.edge && !(exception.isDatapathOnly && role === "from");
  return {
    advice:
      object.kind === "port"
        ? `An ${object.signal.direction}put port belongs after ${option}.`
        : `Use ${option} for a point along a path.`,
    fixes: canChange ? [replaceWith(optionSpan, option)] : [],
  };
}

function betterPinOf(object: DesignObject, role: Role): string | undefined {
  if (object.kind !== "pin") return undefined;
  const { cell } = object;
  const primitive = cell.type === "instance" && cell.inner.module.origin.kind === "primitive" && cell.inner.module.name;
  const kind = cell.type === "register" ? cell.register.kind : primitive && primitiveRole(primitive)?.kind;
  if (kind !== "flip-flop" && kind !== "latch") return undefined;
  return role === "to" ? "D" : kind === "latch" ? "G" : "C";
}

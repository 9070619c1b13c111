import { dirname } from "pathe";
import type { Design } from "../../design/model/design";
import type { Signal } from "../../design/model/module";
import type { Scope } from "../../design/model/scope";
import { widthOf } from "../../design/model/shape";
import { hasWildcard } from "../../design/query/patterns/pattern";
import { isAbsent } from "../../design/query/request";
import type { UcfAttachment, UcfToken } from "../../syntax/ucf/tree";
import { getOrAdd } from "../../text/collections";
import { type Problem, replaceWith } from "../../text/finding";
import { statesLimit } from "../../text/limits";
import { nearSpellings } from "../../text/spelling";
import { didYouMean } from "../../text/wording";
import { scriptPassing } from "./build-scripts";
import { type IseEnvironment, type UcfEntry, valueText } from "./entry";
import { MOST_DIAGNOSED } from "./limits";
import { resolveUcfName, type UcfAnswer, type UcfNameKind } from "./names";
import { isInternal, needsPad } from "./pads";
import { withSquareBrackets, xstSuffix } from "./xst-spelling";

const NOUNS = { PAD: "port", NET: "net", INST: "instance", PIN: "pin" } as const;
const RULES = { PAD: "unknown-port", NET: "unknown-net", INST: "unknown-cell", PIN: "unknown-pin" } as const;

/** Reports the NET, INST and PIN names that match nothing. */
export function reportMisses(entries: readonly UcfEntry[], environment: IseEnvironment, problems: Problem[]): void {
  const { design, files, roots, allowsUnmatchedLocs } = environment;
  const verdicts = new Map<string, boolean>();
  const allowsUnmatched = (folder: string): boolean =>
    allowsUnmatchedLocs === true ||
    getOrAdd(verdicts, folder, () => scriptPassing(/\s-aul\b/, [folder, ...roots.slice(0, 1)], files) !== undefined);
  let count = 0;
  for (const { statement, answer, format, isInner } of entries) {
    if (statement.kind !== "attachment") continue;
    for (const constraint of isInner ? [] : statement.constraints) {
      const clock = constraint.kind === "offset" ? constraint.offset.clock : undefined;
      if (clock && isAbsent(resolveUcfName(design, "NET", clock.text)))
        problems.push(describeMiss(design, "PAD", clock, "ISE drops the OFFSET", ++count <= MOST_DIAGNOSED));
    }
    if (!statement.target || !answer) continue;
    if (answer.unknown?.startsWith("the query") && statesLimit(answer.unknown)) {
      const message = `What this names is not checked, because ${answer.unknown}.`;
      problems.push({ rule: "design-limit", span: statement.target.span, message });
    }
    if (!isInner && hasPinButNoPad(statement, answer)) {
      const { text, span } = statement.target;
      const message = `'${text}' is an internal net and not a port, so ISE has no pad to put on this pin. Name the port.`;
      problems.push({ rule: "unknown-port", span, message, severity: "warning", vendorIds: [] });
    }
    if (!isAbsent(answer)) continue;
    const kind = needsPad(statement)
      ? "PAD"
      : statement.subject === "NET"
        ? "NET"
        : statement.subject === "PIN"
          ? "PIN"
          : "INST";
    const isAllowed = !namesGroup(statement) && allowsUnmatched(dirname(statement.span.file));
    const outcome = isAllowed
      ? "ISE drops the constraint, as the project allows unmatched ones"
      : format === "pcf"
        ? "ISE ignores the constraint"
        : "ISE stops";
    const problem = describeMiss(design, kind, statement.target, outcome, ++count <= MOST_DIAGNOSED);
    problems.push({
      ...problem,
      ...(isAllowed ? { severity: "warning" } : {}),
      ...(format === "xcf" || format === "pcf" ? { vendorIds: [] } : {}),
    });
  }
}

function hasPinButNoPad({ subject, constraints }: UcfAttachment, answer: UcfAnswer): boolean {
  const hasPin = constraints.some((each) => each.key === "LOC" && /^[A-Z]{1,2}\d+$/i.test(valueText(each)));
  return subject === "NET" && hasPin && isInternal(answer);
}

/** Unmatched groups have a setting of their own. */
function namesGroup({ constraints }: UcfAttachment): boolean {
  return constraints.every(({ kind }) => kind === "grouping");
}

function describeMiss(
  design: Design,
  kind: UcfNameKind,
  name: UcfToken,
  outcome: string,
  isDiagnosed: boolean,
): Problem {
  const { text, span } = name;
  const { top } = design;
  const bus = top && isDiagnosed && kind !== "PIN" ? busNamed(top, text) : undefined;
  const meant = top && isDiagnosed ? respellings(top, text).find((each) => finds(design, kind, each)) : undefined;
  const advice = didYouMean(meant) || (bus ? adviceOnBits(bus, kind) : "");
  const isPattern = hasWildcard(text);
  return {
    rule: RULES[kind],
    span,
    message: `${top?.module.name ?? "The design"} has no ${NOUNS[kind]} ${isPattern ? "that matches " : ""}'${text}', so ${outcome}.${advice}`,
    vendorIds: [isPattern ? "ConstraintSystem:58" : "ConstraintSystem:59"],
    fixes: meant ? [replaceWith(span, meant)] : [],
    related: bus?.span ? [{ span: bus.span, message: `'${bus.name}' is declared here` }] : [],
  };
}

function finds(design: Design, kind: UcfNameKind, name: string): boolean {
  return resolveUcfName(design, kind, name).objects.length > 0;
}

/** The deepest instance that the name's levels lead to, and where the first level that does not starts. */
function follow(top: Scope, name: string): { scope: Scope; at: number } {
  let scope = top;
  let at = 0;
  for (const level of name.split("/").slice(0, -1)) {
    const instance = scope.module.body().instances.find((each) => each.name === withSquareBrackets(level));
    if (!instance) break;
    scope = scope.child(instance);
    at += level.length + 1;
  }
  return { scope, at };
}

function signalsIn({ module }: Scope): Signal[] {
  return [...module.ports, ...module.body().signals];
}

function busNamed(top: Scope, name: string): Signal | undefined {
  const { scope, at } = follow(top, name);
  const base = name.slice(at).replace(/(?:[<([].*|_\d+)$/, "");
  return signalsIn(scope).find((signal) => signal.name === base && widthOf(signal.shape) > 1);
}

function adviceOnBits({ name, shape }: Signal, kind: UcfNameKind): string {
  const bit = (offset: number): string => name + xstSuffix(shape, offset, kind === "INST" ? "register" : "net");
  return ` The bits of '${name}' are ${bit(widthOf(shape) - 1)} to ${bit(0)}; name one, or all with a '*'.`;
}

/** Names that may have been meant, likeliest first. */
function respellings(top: Scope, name: string): string[] {
  const { scope, at } = follow(top, name);
  const [above, rest] = [name.slice(0, at), name.slice(at)];
  const notations = [
    name.replace(/_reg(?:[<[(](\d+|\*)[>\])])?(?=$|[./*])/, (_, bit?: string) => (bit === undefined ? "" : `_${bit}`)),
    name.replace(/[<[(](\d+|\*)[>\])]$/, "_$1"),
    name.replace(/_?(\d+)$/, "<$1>"),
    name.replace(/[<[(]0[>\])]$/, ""),
    name.replace(/\/(?=\w+$)/, "."),
    name.replaceAll(".", "/"),
  ];
  const names = [...signalsIn(scope), ...scope.module.body().instances].map((each) => each.name);
  const stems = new Set(
    [/^[^/]*/, /^[^/<[(.*?]*/, /^\w+?(?=_(?:\d+|\*|\?))/].map((stem) => stem.exec(rest)?.[0] ?? ""),
  );
  const spellings = [...stems].flatMap((stem) =>
    nearSpellings(stem, names).map((near) => above + near + rest.slice(stem.length)),
  );
  return [...notations, ...spellings].filter((each) => each !== name);
}

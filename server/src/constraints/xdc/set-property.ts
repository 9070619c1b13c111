import type { ObjectKind } from "../../facts/object-kind";
import { type PropertyFacts, propertyNamed } from "../../facts/properties";
import { loggedSpan } from "../../tcl/span-log";
import { type Problem, replaceWith } from "../../text/finding";
import { didYouMean } from "../../text/wording";
import type { Selection } from "../model/objects";
import { isPlacement } from "../model/property-table";
import { typedSpan } from "./argument-values";
import type { XdcCommand } from "./command";
import type { CommandHandler, Selections } from "./context";
import { type PlacedValue, propertyPairs } from "./property-pairs";
import { valueFault } from "./property-values";

export const setProperty: CommandHandler = (command, { constraints }, selections) => {
  const { span, uncertainty } = command.call;
  const targets = joinSelections(selections) ?? {
    objects: [],
    kinds: [],
    unknown: "its arguments are not known",
    span,
  };
  const report = (problem: Problem): void => {
    constraints.problems.push(isSurelyApplied(command, targets) ? problem : { ...problem, severity: "warning" });
  };
  const { pairs, problems, unknown } = propertyPairs(command);
  problems.forEach(report);
  if (unknown !== undefined) constraints.gaps.push({ span, reason: unknown, commands: ["set_property"] });

  for (const [name, value] of pairs) {
    if (name.value.unknown !== undefined) continue;
    const facts = propertyNamed(name.value.text);
    const problem = facts && valueProblem(facts, value, targets.kinds);
    if (problem) report(problem);
    const isRefused = problem !== undefined && problem.severity === undefined;
    const assignment = {
      name: name.value.text.toUpperCase(),
      nameSpan: name.span,
      // Other rules then neither build on a refused value nor miss the property.
      value: isRefused || value.value.unknown !== undefined ? undefined : value.value.text.trim(),
      valueSpan: value.span,
      targets,
      span,
      origin: "xdc" as const,
      uncertainty,
    };
    // A port keeps the pin that it had.
    if (!(isRefused && isPlacement(assignment))) constraints.properties.add(assignment);
    // It decides whether an MMCM's phase shift shows in the waveforms.
    if (assignment.name === "PHASESHIFT_MODE" && assignment.value !== undefined)
      for (const cell of targets.objects) constraints.clocks.setPhaseMode(cell.name, assignment.value.toUpperCase());
  }
  return undefined;
};

/** Whether Vivado gets as far as the properties, and a failure is unwanted. With no object it reports only that. */
export function isSurelyApplied(command: XdcCommand, targets: Selection): boolean {
  const isEmpty = targets.objects.length === 0 && targets.unknown === undefined && !targets.unresolved?.length;
  return !isEmpty && command.call.uncertainty === undefined && !command.call.isCaught && !command.has("-quiet");
}

function valueProblem(
  facts: PropertyFacts,
  { value, span }: PlacedValue,
  kinds: readonly ObjectKind[],
): Problem | undefined {
  // On another kind of object the same name may be another property.
  const isMeant =
    kinds.length === 0 || kinds.some((kind) => facts.on.includes(kind) || facts.toleratedOn.includes(kind));
  const fault =
    isMeant && value.unknown === undefined ? valueFault(facts, value.text, kinds.includes("port")) : undefined;
  if (!fault) return undefined;
  const { message, meant, isCertain, vendorIds } = fault;
  return {
    rule: "invalid-property-value",
    span,
    message: message + didYouMean(meant),
    severity: isCertain ? undefined : "warning",
    fixes:
      meant !== undefined && typedSpan(value) ? [replaceWith(span, meant.includes(" ") ? `{${meant}}` : meant)] : [],
    vendorIds,
  };
}

function joinSelections(selections: Selections): Selection | undefined {
  const first = selections[0]?.selection;
  const last = selections.at(-1)?.selection;
  if (!first || !last || first === last) return first;
  const all = selections.map(({ selection }) => selection);
  return {
    objects: all.flatMap((each) => each.objects),
    unknown: all.find((each) => each.unknown !== undefined)?.unknown,
    kinds: [...new Set(all.flatMap((each) => each.kinds))],
    unresolved: all.flatMap((each) => each.unresolved ?? []),
    span: loggedSpan(first.span.file, first.span.start, last.span.end),
  };
}

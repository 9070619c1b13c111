import type { ConstraintSet } from "../../constraints/model/constraint-set";
import { keptAcrossEdits } from "../../constraints/model/derived";
import type { XdcCommand } from "../../constraints/xdc/command";
import { selectionIn } from "../../constraints/xdc/queries/selection";
import { groupBy } from "../../text/collections";
import type { Severity } from "../../text/finding";
import { memoize } from "../../text/memo";
import { isTrue } from "./port-settings";

/** The severity that the user's constraints give a design rule check, when they lower it. */
export function loweredSeverity(check: string, constraints: ConstraintSet): Severity | undefined {
  const assignment =
    constraints.properties.get({ kind: "drc-check", name: check }, "SEVERITY") ?? severityByPattern(constraints);
  const level = assignment?.value?.toLowerCase();
  if (level === undefined || level === "error" || level === "fatal") return undefined;
  return level === "advisory" ? "info" : "warning";
}

/** Whether the check is turned off, or a waiver covers one of the ports. */
export function isWaived(check: string, ports: readonly string[], constraints: ConstraintSet): boolean {
  const enabled = constraints.properties.get({ kind: "drc-check", name: check }, "IS_ENABLED")?.value;
  if (enabled && !isTrue(enabled)) return true;
  const waivers = waiversIn(constraints).get(check.toUpperCase()) ?? [];
  return waivers.map(portsWaivedBy).some((waived) => !waived || ports.some((port) => waived.has(port)));
}

/** Checks that are chosen by a wildcard or a filter may be any. */
const severityByPattern = keptAcrossEdits(({ properties }: ConstraintSet) =>
  properties.assignmentsOf("SEVERITY").findLast(({ targets }) => targets.unknown !== undefined),
);

const waiversIn = keptAcrossEdits((constraints: ConstraintSet) =>
  groupBy(
    constraints.commandsNamed("create_waiver").map(({ command }) => command),
    (command) => command.text("-id")?.toUpperCase(),
  ),
);

/** `undefined` if the waiver is not limited to ports that we can list. */
const portsWaivedBy = memoize((waiver: XdcCommand): ReadonlySet<string> | undefined => {
  const selections = waiver
    .all("-objects")
    .flatMap(({ value, wordSpan }) => (value ? [selectionIn(value, wordSpan)] : []));
  const ports = selections.flatMap(({ objects }) => objects.filter(({ kind }) => kind === "port"));
  const isOpen = ports.length === 0 || selections.some(({ unknown }) => unknown !== undefined);
  return isOpen ? undefined : new Set(ports.map(({ name }) => name));
});

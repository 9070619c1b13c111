import type { ConstraintSet } from "../../constraints/model/constraint-set";
import { keptAcrossEdits } from "../../constraints/model/derived";
import { groupBy } from "../../text/collections";
import type { Report, Severity } from "../../text/finding";
import { counted } from "../../text/wording";
import type { RuleContext } from "../rule";
import { isWaived, loweredSeverity } from "./design-checks";
import { doubtAboutPad, isDropped, type Pad } from "./pads";

type Tool = ConstraintSet["tool"];

/** What a rule finds wrong, before doubts, waivers and lowered severities are weighed. */
export interface Fault extends Omit<Report, "vendorIds"> {
  /** What each tool calls it. */
  readonly ids?: Partial<Record<Tool, readonly string[]>>;
  /** Why the tool may accept it after all. It makes an error a warning. */
  readonly doubt?: string | undefined;
}

export interface PadFault extends Fault {
  readonly pad: Pad;
  /** Another pad that it takes for the fault to arise. */
  readonly other?: Pad;
  /** Faults of one kind on the bits of one bus are reported once. */
  readonly kind?: string;
}

const TOOL_NAMES = { vivado: "Vivado", ise: "ISE", nextpnr: "nextpnr" } as const;

export function toolName({ constraints }: RuleContext): string {
  return TOOL_NAMES[constraints.tool];
}

/** For a fault that is an error unless it says otherwise. Gives nothing if the user has waived it. */
export function verdictOn(fault: Fault, { constraints }: RuleContext, ports: readonly string[] = []): Report[] {
  const { span, message, related, fixes, isFaded, ids, doubt, severity = "error" } = fault;
  const vendorIds = ids?.[constraints.tool] ?? [];
  const checks = vendorIds.filter((id) => /^[A-Za-z]+-\d+$/.test(id));
  if (checks.some((check) => isWaived(check, ports, constraints))) return [];
  const report = { span, message, related, fixes, isFaded, vendorIds, severity };
  if (severity !== "error") return [report];
  const lowered: Severity | undefined = checks.map((check) => loweredSeverity(check, constraints)).find(Boolean);
  if (lowered)
    return [
      { ...report, severity: lowered, message: `${message} The constraints lower this check, so the build may go on.` },
    ];
  return [doubt ? { ...report, severity: "warning", message: `${message} This is not certain: ${doubt}.` } : report];
}

/** Leaves out ports that synthesis drops, and gives a bus one finding. */
export function* verdictsOn(faults: Iterable<PadFault>, context: RuleContext): Iterable<Report> {
  const keyOf = ({ pad, kind = "" }: PadFault): string =>
    `${kind} ${pad.port?.signal.name ?? pad.name.replace(/\[\d+\]$/, "")}`;
  const kept = [...faults].filter(({ pad }) => !isDropped(pad));
  for (const group of groupBy(kept, keyOf).values()) {
    const reports = group.flatMap((fault) => {
      const pads = fault.other ? [fault.pad, fault.other] : [fault.pad];
      const doubt = fault.doubt ?? pads.map(doubtAboutPad).find(Boolean) ?? doubtAboutReading(context);
      return verdictOn(
        { ...fault, doubt },
        context,
        pads.map(({ name }) => name),
      );
    });
    const first = reports.find(({ severity }) => severity === "error") ?? reports[0];
    const more = reports.length > 1 ? ` The same holds for ${counted(reports.length - 1, "more bit")} of the bus.` : "";
    // No user can mend an IP core's own file, so only what stops the build is reported there.
    if (first && (first.severity === "error" || !coreFilesOf(context.constraints).has(first.span.file)))
      yield { ...first, message: first.message + more };
  }
}

const coreFilesOf = keptAcrossEdits(
  ({ coreAssignments }: ConstraintSet) => new Set(coreAssignments.map(({ span }) => span.file)),
);

/** Why a later constraint, which we did not see, may change what is in effect. */
export function doubtAboutReading({ constraints }: RuleContext, command = "set_property"): string | undefined {
  const reason = constraints.whyMayHoldMore(command, "create_waiver");
  return reason && `not every constraint could be followed (${reason})`;
}

/** The tables of standards were compared with Vivado's own verdicts only for these banks. */
export function doubtAboutTable({ bankType }: Pad, series: string | undefined): string | undefined {
  return series === "7-series" && bankType === "HR"
    ? undefined
    : "the limits of this family's banks vary between devices and tool versions";
}

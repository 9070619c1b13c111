import { defineRule, type RuleContext } from "../rule";
import { described, disagreementsIn, type Need } from "./bank-voltages";
import { example, IN_TO_OUT, placed } from "./example";
import { byBank, isDropped, padsOf, standardPadsOf } from "./pads";
import { constrained } from "./port-settings";
import { type PadFault, toolName, verdictOn, verdictsOn } from "./verdicts";

const INTERNAL_VREFS_OF_7_SERIES = [0.6, 0.675, 0.75, 0.9];
const VREF_ON_PIN = [placed("data", "V16", "SSTL15"), placed("led", "V17", "SSTL15")];

export const vrefConflict = defineRule({
  id: "vref-conflict",
  severity: "error",
  vendorIds: ["BIVR-1", "BIVRU-1", "IVREF-2"],
  restsOnTop: true,
  summary: "A bank cannot supply the reference voltage that its inputs need.",
  explanation: `Single-ended SSTL and HSTL inputs compare with their bank's VREF, of which there is one. It comes in on the bank's
VREF pins, which then take no port, or is made on the chip by \`INTERNAL_VREF\`, which in the 7 series can be 0.6, 0.675, 0.75
or 0.9 V.`,
  examples: {
    wrong: example(IN_TO_OUT, VREF_ON_PIN),
    right: example(IN_TO_OUT, [...VREF_ON_PIN, "set_property INTERNAL_VREF 0.75 [get_iobanks 14]"]),
  },
  *check(context) {
    const { series } = context.pinout().part ?? {};
    const doubt = series === "7-series" ? undefined : "this family has other ways to supply VREF";
    const faults = byBank(standardPadsOf(context)).flatMap(([bank, pads]) => {
      const needs = pads.flatMap((pad): Need[] => {
        const volts = pad.direction === "out" ? undefined : pad.standard.vref;
        const unsure = pad.direction ? doubt : `'${pad.name}' may be used only as an output`;
        return volts === undefined || isDropped(pad) ? [] : [{ pad, volts, doubt: unsure }];
      });
      // UltraScale banks can tune the reference for each byte.
      return series?.startsWith("ultrascale")
        ? []
        : [...conflicts(bank, needs, context), ...supplyFaults(bank, needs, context)];
    });
    yield* verdictsOn(faults, context);
    for (const { value, valueSpan: span, uncertainty } of series === "7-series"
      ? context.constraints.properties.assignmentsOf("INTERNAL_VREF")
      : []) {
      if (!Number(value) || INTERNAL_VREFS_OF_7_SERIES.includes(Number(value))) continue;
      const message = `A 7 series bank can make a VREF of 0.6, 0.675, 0.75 or 0.9 V, so ${value} stops the build.`;
      yield* verdictOn({ span, message, ids: { vivado: ["IVREF-2"] }, doubt: uncertainty }, context);
    }
  },
});

function conflicts(bank: string, needs: readonly Need[], context: RuleContext): PadFault[] {
  return disagreementsIn(needs).map(({ need, holder }) => ({
    pad: need.pad,
    other: holder.pad,
    kind: `conflict ${bank}`,
    span: need.pad.standardSpan,
    message: `${described(need)} needs a VREF of ${need.volts} V in bank ${bank}, but ${described(holder)} needs ${holder.volts} V, so ${toolName(context)} cannot place both.`,
    related: [{ span: holder.pad.standardSpan, message: `'${holder.pad.name}' needs ${holder.volts} V` }],
    ids: { vivado: ["BIVR-1"] },
    doubt: need.doubt ?? holder.doubt,
  }));
}

function supplyFaults(bank: string, needs: readonly Need[], context: RuleContext): PadFault[] {
  const { constraints, project, design } = context;
  const need = needs.find(({ doubt }) => doubt === undefined) ?? needs[0];
  if (!need) return [];
  const related = [{ span: need.pad.standardSpan, message: `'${need.pad.name}' needs VREF` }];
  const internal = constrained({ kind: "iobank", name: bank }, ["INTERNAL_VREF"], constraints);
  if (internal && internal.value !== "" && internal.value !== "NONE") {
    const volts = Number(internal.value);
    if (!INTERNAL_VREFS_OF_7_SERIES.includes(volts) || needs.some((each) => each.volts === volts)) return [];
    const message = `Bank ${bank} makes a VREF of ${volts} V, but ${described(need)} needs ${need.volts} V.`;
    return [{ pad: need.pad, kind: "internal", span: internal.span, message, related, severity: "warning" }];
  }
  const { properties } = constraints;
  const mayBeInternal =
    properties.assignmentsOf("INTERNAL_VREF").some(({ targets }) => targets.unknown !== undefined) ||
    properties.names().some((name) => /^INTERNAL_VREF./.test(name));
  if (mayBeInternal) return [];
  const mayBeHidden = project.mayHaveMoreConstraints || design.modules().some(({ ip }) => ip?.type.includes("mig"));
  return padsOf(context).flatMap((pad): PadFault[] => {
    if (!pad.pin?.isVref || pad.pin.bank !== bank || !pad.placement) return [];
    const advice = constraints.tool === "vivado" ? `, or set INTERNAL_VREF ${need.volts} on the bank` : "";
    return [
      {
        pad,
        other: need.pad,
        kind: "pin",
        span: pad.placement.span,
        message: `${pad.pin.name} has to carry bank ${bank}'s VREF for ${described(need)}, so it cannot hold '${pad.name}'. Move the port${advice}.`,
        related,
        ids: { vivado: ["BIVRU-1"] },
        doubt: need.doubt ?? (mayBeHidden ? "another constraint file may set INTERNAL_VREF" : undefined),
      },
    ];
  });
}

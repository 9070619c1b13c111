import { takesDiffTerm, takesInTerm } from "../../facts/io-standards";
import type { Series } from "../../facts/parts";
import { defineRule } from "../rule";
import { hasDiffTerm } from "./bank-voltages";
import { example, IN_TO_OUT, placed } from "./example";
import { type StandardPad, standardPadsOf } from "./pads";
import { doubtAboutTable, type PadFault, verdictsOn } from "./verdicts";

export const unsupportedTermination = defineRule({
  id: "unsupported-termination",
  severity: "error",
  vendorIds: ["InOutTerm-3", "InOutTerm-7", "InOutTerm-9", "PORTPROP-6"],
  restsOnTop: true,
  summary: "IN_TERM or DIFF_TERM does not fit the port's standard or direction.",
  explanation: `\`IN_TERM\` is for SSTL and HSTL inputs, and \`DIFF_TERM\` for LVDS and its relatives, not for the \`DIFF_\` forms
of SSTL and HSTL. Vivado stops at a wrong \`IN_TERM\`, and from UltraScale on at a wrong \`DIFF_TERM_ADV\`. A 7 series design
with a wrong \`DIFF_TERM\` builds, and the line is not terminated.`,
  examples: {
    wrong: example(IN_TO_OUT, [placed("data", "V17", "LVCMOS15", "IN_TERM UNTUNED_SPLIT_50")]),
    right: example(IN_TO_OUT, [placed("data", "V17", "SSTL15", "IN_TERM UNTUNED_SPLIT_50")]),
  },
  check(context) {
    const { series } = context.pinout().part ?? {};
    const faults = standardPadsOf(context).flatMap((pad) => [
      ...(series === "7-series" ? inTermFaults(pad) : []),
      ...diffTermFaults(pad, series),
    ]);
    return verdictsOn(faults, context);
  },
});

function inTermFaults(pad: StandardPad): PadFault[] {
  const setting = pad.setting("IN_TERM");
  if (!setting?.value || setting.value === "NONE") return [];
  const fault = (id: string, reason: string): PadFault[] => [
    {
      pad,
      kind: "IN_TERM",
      span: setting.span,
      message: `${reason}, so IN_TERM ${setting.value} on '${pad.name}' stops the build.`,
      ids: { vivado: [id] },
      doubt: doubtAboutTable(pad, "7-series"),
    },
  ];
  if (pad.direction === "out") return fault("InOutTerm-7", "Only inputs can be terminated");
  if (/_(25|75)$/.test(setting.value)) return fault("InOutTerm-3", "The 7 series terminates with 40, 50 or 60 ohms");
  return takesInTerm(pad.standard)
    ? []
    : fault("InOutTerm-9", `${pad.standard.name} is not an SSTL or HSTL standard without DCI`);
}

function diffTermFaults(pad: StandardPad, series: Series | undefined): PadFault[] {
  const { name, standard, direction } = pad;
  if (takesDiffTerm(standard) && direction !== "out") return [];
  const advanced = pad.setting("DIFF_TERM_ADV");
  const setting = advanced ?? pad.setting("DIFF_TERM");
  if (!setting || !hasDiffTerm(pad)) return [];
  const reason = `${standard.name} has no differential termination`;
  const common = { pad, kind: "DIFF_TERM", span: setting.span };
  if (direction === "out")
    return [{ ...common, message: `DIFF_TERM does nothing on '${name}', because it is an output.`, severity: "info" }];
  if (series?.startsWith("ultrascale") && standard.isDifferential) {
    const message = `${reason}, so terminating '${name}' stops the build. Remove the setting.`;
    const doubt = advanced ? undefined : "not every version of Vivado turns DIFF_TERM into DIFF_TERM_ADV";
    return [{ ...common, message, ids: { vivado: ["PORTPROP-6"] }, doubt }];
  }
  const message = `${reason}, so '${name}' is not terminated on the chip. The board has to do it.`;
  return [{ ...common, message, severity: setting.isParameter ? "info" : "warning" }];
}

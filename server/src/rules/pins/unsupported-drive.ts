import { listed } from "../../text/wording";
import { defineRule } from "../rule";
import { example, ONE_OUTPUT, placed } from "./example";
import { type StandardPad, standardPadsOf } from "./pads";
import { doubtAboutTable, type PadFault, toolName, verdictsOn } from "./verdicts";

export const unsupportedDrive = defineRule({
  id: "unsupported-drive",
  severity: "error",
  vendorIds: ["Common 17-69"],
  restsOnTop: true,
  summary: "An output's DRIVE or SLEW is not one that its standard has in this bank.",
  explanation: `The strengths depend on the standard, the family and the type of bank: LVCMOS33 on a 7 series part has 4, 8, 12
and 16 mA, where Spartan-6 also had 2, 6 and 24. \`SLEW MEDIUM\` exists only in UltraScale's HP banks.`,
  examples: {
    wrong: example(ONE_OUTPUT, [placed("led", "U16", "LVCMOS33", "DRIVE 24")]),
    right: example(ONE_OUTPUT, [placed("led", "U16", "LVCMOS33", "DRIVE 16")]),
  },
  check(context) {
    const { series } = context.pinout().part ?? {};
    const faultsOf = (pad: StandardPad, name: string, offered: () => readonly (string | number)[]): PadFault[] => {
      const setting = pad.setting(name);
      if (!setting?.value || setting.isParameter) return [];
      const choices = [...new Set(offered().map(String))];
      if (choices.length === 0 || choices.includes(setting.value)) return [];
      const message = `${pad.standard.name} has ${name} ${listed(choices, "or", 8)} here, so ${toolName(context)} refuses ${setting.value} on '${pad.name}'.`;
      const doubt = pad.direction ? doubtAboutTable(pad, series) : "the port may be used only as an input";
      return [{ pad, kind: name, span: setting.span, message, ids: { vivado: ["Common 17-69"] }, doubt }];
    };
    const faults = standardPadsOf(context)
      .filter(({ direction }) => direction !== "in")
      .flatMap((pad) => [
        ...faultsOf(pad, "DRIVE", () => pad.supports.flatMap(({ drives }) => drives).sort((a, b) => a - b)),
        // ISE builds with a SLEW that the family lacks.
        ...faultsOf(pad, "SLEW", () =>
          context.constraints.tool === "ise" ? [] : pad.supports.flatMap(({ slews }) => slews),
        ),
      ]);
    return verdictsOn(faults, context);
  },
});

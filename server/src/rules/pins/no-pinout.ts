import { defineRule } from "../rule";
import { example, ONE_OUTPUT, placed } from "./example";
import { placementsIn } from "./placements";

export const noPinout = defineRule({
  id: "no-pinout",
  severity: "info",
  vendorIds: [],
  summary: "There is no pin table for the part, so pins and banks are not checked.",
  explanation: `Tables for Artix-7, Kintex-7, Virtex-5, -6 and -7, Spartan-6 and iCE40 are bundled. For other parts, set \`pinout\`
in fpga-constraints.json to AMD's package file or to Vivado's I/O report, or run \`fpga-constraints pinout download\`. The report
of an earlier build is found by itself. The rules that need no table still run.`,
  examples: {
    wrong: example(ONE_OUTPUT, [placed("led", "M14")], "xc7z020clg400-1"),
    right: example(ONE_OUTPUT, [placed("led", "U16")]),
  },
  *check(context) {
    const [first] = placementsIn(context);
    if (!first || context.project.outOfContext) return;
    const { reason, problem } = context.pinout();
    if (reason !== undefined && !problem)
      yield { span: first.assignment.valueSpan, message: `Pins and banks are not checked. ${reason}` };
  },
});

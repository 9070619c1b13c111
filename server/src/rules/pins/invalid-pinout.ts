import { startOfFile } from "../../text/span";
import { defineRule } from "../rule";

export const invalidPinout = defineRule({
  id: "invalid-pinout",
  severity: "error",
  vendorIds: [],
  summary: "The project's pinout file cannot be read, is for another part, or is incomplete.",
  explanation: `\`pinout\` names AMD's package file as text or CSV, Project X-Ray's package_pins.csv, or the output of Vivado's
\`report_io\`. A file that is malformed or for another part is not used. One that lists too few pins is used, with a warning,
and a pin that it lacks is then no error.`,
  examples: {
    wrong: `
  //- fpga-constraints.json
  { "top": "top", "part": "xc7s6cpga196-1", "sources": ["top.v"], "constraints": [], "pinout": "package.txt" }
  //- top.v
  module top; endmodule
  //- package.txt
  Device/Package xc7s25csga225
  Pin  Pin Name      Bank
  A2   IO_L1P_T0_14  14`,
    right: `
  //- fpga-constraints.json
  { "top": "top", "part": "xc7a35tcpg236-1", "sources": ["top.v"], "constraints": [] }
  //- top.v
  module top; endmodule`,
  },
  *check(context) {
    const path = context.project.pinout;
    if (path === undefined) return;
    const { problem, pinout } = context.pinout();
    if (problem) yield problem;
    else if (pinout?.doubt)
      yield {
        span: startOfFile(path),
        message: `The pinout looks incomplete: ${pinout.doubt}. Fetch the whole file again.`,
        severity: "warning",
      };
  },
});

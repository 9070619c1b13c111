import { defineRule } from "../rule";

export const pastedCharacter = defineRule({
  id: "pasted-character",
  severity: "error",
  vendorIds: [],
  summary: "A dash, quote or space is a typographic look-alike.",
  explanation: `Text from a PDF or a web page often has en dashes, curly quotes and no-break spaces. Tcl gives them no
meaning, so an option is not recognised or two words become one. Comments and quoted text may hold any character.

In UCF and PCF the rule finds such spaces and invisible characters, anywhere but in comments. It is a warning where the
tool may carry on.`,
  examples: {
    wrong: `
      //- timing.xdc
      create_clock \u2013period 10 [get_ports clk]`,
    right: `
      //- timing.xdc
      create_clock -period 10 [get_ports clk]`,
  },
});

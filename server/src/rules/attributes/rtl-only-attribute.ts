import { hdlAttributes } from "../../facts/attributes";
import { replaceWith } from "../../text/finding";
import { defineRule } from "../rule";
import { onRegister } from "./example";

export const rtlOnlyAttribute = defineRule({
  id: "rtl-only-attribute",
  severity: "warning",
  vendorIds: [],
  summary: "A constraint file sets an attribute that only works in the HDL.",
  explanation: `\`BLACK_BOX\`, \`FULL_CASE\`, \`PARALLEL_CASE\`, \`RW_ADDR_COLLISION\` and the \`DSP_FOLDING\` attributes steer the
compiler, which has finished by the time that constraints are read. \`KEEP\` is accepted, and is only an info, but it keeps
just the nets that have lasted until then.`,
  examples: {
    wrong: onRegister("", "set_property KEEP TRUE [get_nets q]"),
    right: onRegister('(* KEEP = "TRUE" *)'),
  },
  *check({ constraints, files }) {
    const names = constraints.properties.names().filter((name) => hdlAttributes("vivado").get(name)?.isRtlOnly);
    for (const { name, nameSpan: span, origin } of constraints.properties.assignmentsOf(...names)) {
      if (origin !== "xdc") continue;
      if (name !== "KEEP") {
        yield {
          span,
          message: `${name} acts before constraints are read, so it has no effect here. Write it as an attribute in the HDL.`,
        };
        continue;
      }
      const isTyped = files.source(span.file)?.textOf(span).toUpperCase() === name;
      yield {
        span,
        message:
          "Synthesis may remove a net before it reads this KEEP. Write it as an attribute in the HDL, or use DONT_TOUCH to keep the net through implementation.",
        severity: "info",
        fixes: isTyped ? [replaceWith(span, "DONT_TOUCH")] : [],
      };
    }
  },
});

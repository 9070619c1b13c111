import type { ConstraintSet } from "../../constraints/model/constraint-set";
import type { PortObject } from "../../design/model/objects";
import { quoteElement } from "../../syntax/tcl/list";
import { groupBy } from "../../text/collections";
import type { Files } from "../../text/files";
import type { Fix } from "../../text/finding";
import { bracedName } from "../queries/edits";
import { defineRule } from "../rule";
import { loweredSeverity, placesAnyPort, portsLacking } from "./lacking-ports";

export const missingIoStandard = defineRule({
  id: "missing-io-standard",
  severity: "error",
  vendorIds: ["NSTD-1"],
  restsOnTop: true,
  summary: "A port of the top has no I/O standard.",
  explanation: `A wrong voltage can damage the board, so Vivado does not guess one: it refuses to write the bitstream. Set
\`IOSTANDARD\` to the standard of the port's bank.

The ports that \`missing-pin\` passes over are passed over here too, as are those whose net or instantiated buffer has a standard.`,
  examples: {
    wrong: `
      //- top.v
      module top(output led); assign led = 1; endmodule
      //- pins.xdc
      set_property PACKAGE_PIN U16 [get_ports led]`,
    right: `
      //- top.v
      module top(output led); assign led = 1; endmodule
      //- pins.xdc
      set_property -dict {PACKAGE_PIN U16 IOSTANDARD LVCMOS33} [get_ports led]`,
  },
  *check(context) {
    const { constraints, files } = context;
    if (constraints.tool !== "vivado" || constraints.files.length === 0 || !placesAnyPort(constraints)) return;
    const lowered = loweredSeverity("NSTD-1", constraints);
    for (const { span, bits, subject, isPlural, doubt } of portsLacking("IOSTANDARD", context)) {
      const outcome = lowered
        ? "so Vivado will use the family's default"
        : `so Vivado ${doubt ? "may" : "will"} refuse to write the bitstream`;
      const message = `${subject} ${isPlural ? "have" : "has"} no I/O standard, ${outcome}. Set IOSTANDARD.${doubt ? ` This is not certain: ${doubt}.` : ""}`;
      yield {
        span,
        message,
        severity: lowered ?? (doubt ? "warning" : "error"),
        fixes: addCommonStandard(bits, constraints, files),
      };
    }
  },
});

/** Offers the standard that most other ports have, on a line after the port's pin. */
function addCommonStandard(bits: readonly PortObject[], { properties }: ConstraintSet, files: Files): Fix[] {
  const standards = properties.assignmentsOf("IOSTANDARD").flatMap(({ value }) => (value ? [value.toUpperCase()] : []));
  const [standard] = [...groupBy(standards, (each) => each)].sort((a, b) => b[1].length - a[1].length)[0] ?? [];
  const edits = bits.flatMap((bit) => {
    const placement = properties.get(bit, "PACKAGE_PIN");
    const source = placement?.origin === "xdc" ? files.source(placement.span.file) : undefined;
    if (!placement || !source) return [];
    const { end } = source.lineSpan(source.positionAt(placement.span.end).line);
    return [
      {
        span: source.span(end, end),
        text: `${source.lineEnd}set_property IOSTANDARD ${quoteElement(standard ?? "")} [get_ports ${bracedName(bit.name)}]`,
      },
    ];
  });
  return standard && edits.length === bits.length
    ? [{ title: `Set IOSTANDARD ${standard}, as most ports have`, edits }]
    : [];
}

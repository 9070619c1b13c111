import type { CellObject } from "../../design/model/objects";
import { example } from "../pins/example";
import { verdictOn } from "../pins/verdicts";
import { defineRule } from "../rule";
import { cellAssignments, describeCell, lutSizeOf, typeOf } from "./cells";
import { onCell, REGISTER } from "./example";

const LUT_BEL = /^[A-H][56]LUT$/;
const REGISTER_BEL = /^[A-H](5FF|FF2?)$/;
/** The registers of I/O blocks and of crossings between dies. */
const OTHER_REGISTER_BEL = /^(I|O|T|IN_?|OUT_?|TRI_?|IP|OP)FF|^[RT]X_REG|DDR/;

export const invalidBel = defineRule({
  id: "invalid-bel",
  severity: "error",
  vendorIds: ["Common 17-69", "Vivado 12-2285"],
  summary: "A cell's BEL is not an element that can hold it.",
  explanation: `A LUT goes on \`A6LUT\` to \`D6LUT\`, or on a \`5LUT\` if it has five inputs at most. A register goes on \`AFF\` to
\`DFF\`, or on \`A5FF\` to \`D5FF\`. From UltraScale on the letters run to H, and the second register is \`AFF2\`.`,
  examples: {
    wrong: example(REGISTER, [onCell("q_reg", "BEL", "A6LUT")]),
    right: example(REGISTER, [onCell("q_reg", "BEL", "AFF")]),
  },
  *check(context) {
    if (context.constraints.tool !== "vivado") return;
    for (const { value, assignment, cells } of cellAssignments(context.constraints.properties.assignmentsOf("BEL"))) {
      const bel = belIn(value);
      const { series } = context.pinout().part ?? {};
      const lack = seriesFault(bel, series);
      const reason = lack ?? cells.map((cell) => fitFault(bel, cell)).find(Boolean);
      if (!reason) continue;
      const isKnown = LUT_BEL.test(bel) || REGISTER_BEL.test(bel);
      const doubt = assignment.uncertainty ?? (isKnown ? undefined : "not every BEL of every family is known");
      const ids = { vivado: [isKnown && !lack ? "Vivado 12-2285" : "Common 17-69"] };
      yield* verdictOn(
        { span: assignment.valueSpan, message: `${reason}, so Vivado refuses BEL ${value}.`, ids, doubt },
        context,
      );
    }
  },
});

/** Without the site's type or name before it: `SLICEL.AFF`, `SLICE_X0Y0/AFF`. */
export function belIn(value: string): string {
  return value.toUpperCase().replace(/^.*[./]/, "");
}

function seriesFault(bel: string, series: string | undefined): string | undefined {
  if (!LUT_BEL.test(bel) && !REGISTER_BEL.test(bel)) return undefined;
  if (series === "7-series" && /^[E-H]|FF2$/.test(bel))
    return "A 7 series slice has only the elements A to D, with the registers AFF and A5FF";
  return series?.startsWith("ultrascale") && bel.endsWith("5FF")
    ? "An UltraScale slice calls its registers AFF and AFF2"
    : undefined;
}

function fitFault(bel: string, cell: CellObject): string | undefined {
  const size = lutSizeOf(cell);
  if (size !== undefined) {
    if (!LUT_BEL.test(bel)) return `${describeCell(cell)} needs a LUT, such as A6LUT`;
    return typeOf(cell) === "LUT6" && bel.endsWith("5LUT")
      ? `${describeCell(cell)} needs all six inputs of a 6LUT`
      : undefined;
  }
  if (!/^(register$|FD|LD)/.test(typeOf(cell) ?? "") || REGISTER_BEL.test(bel) || OTHER_REGISTER_BEL.test(bel))
    return undefined;
  // Synthesis may have made a block of it, under the same name.
  if (cell.type === "register" && /^(RAMB|DSP)/.test(bel)) return undefined;
  return `${describeCell(cell)} needs a register, such as AFF`;
}

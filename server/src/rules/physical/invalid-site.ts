import type { CellObject } from "../../design/model/objects";
import { replaceWith } from "../../text/finding";
import { nearestSpelling } from "../../text/spelling";
import { didYouMean } from "../../text/wording";
import { example } from "../pins/example";
import { type Fault, toolName, verdictOn } from "../pins/verdicts";
import { defineRule, type RuleContext } from "../rule";
import { cellAssignments, describeCell } from "./cells";
import { onCell, REGISTER } from "./example";
import { KNOWN_SITE_TYPES, mendedSite, parseSite, siteClassOf } from "./sites";

type SiteFault = Pick<Fault, "message" | "ids" | "severity"> & { readonly meant?: string | undefined };

export const invalidSite = defineRule({
  id: "invalid-site",
  severity: "error",
  vendorIds: ["Common 17-69", "Vivado 12-2285"],
  summary: "A cell's LOC is not a site, or is a site of the wrong type for the cell.",
  explanation: `A site is a type and two coordinates, such as \`SLICE_X12Y40\` or \`RAMB36_X1Y3\`, and the type has to suit the
cell. Vivado's \`LOC\` takes one site and a leaf cell: for a range, or a whole module, use a pblock. Whether the device has
these coordinates is not checked.`,
  examples: {
    wrong: example(REGISTER, [onCell("q_reg", "LOC", "BUFGCTRL_X0Y1")]),
    right: example(REGISTER, [onCell("q_reg", "LOC", "SLICE_X0Y1")]),
  },
  *check(context) {
    for (const { value, assignment, cells } of cellAssignments(context.constraints.properties.assignmentsOf("LOC"))) {
      const fault = formFault(value, context) ?? cells.map((cell) => fitFault(value, cell, context)).find(Boolean);
      if (!fault) continue;
      const span = assignment.valueSpan;
      const isTyped = context.files.source(span.file)?.textOf(span) === value;
      const fixes = fault.meant && isTyped ? [replaceWith(span, fault.meant)] : [];
      const message = fault.message + didYouMean(fault.meant);
      yield* verdictOn({ ...fault, message, span, fixes, doubt: assignment.uncertainty }, context);
    }
  },
});

function formFault(value: string, { constraints }: RuleContext): SiteFault | undefined {
  const site = parseSite(value);
  if (site) {
    // Types that differ in a digit, or only in their ending, are real ones that the table lacks.
    const type = /^SL\w{2,4}$|^RAM(18|36)$|^BRAM/.test(site.type)
      ? nearestSpelling(site.type, KNOWN_SITE_TYPES)
      : undefined;
    if (!type || KNOWN_SITE_TYPES.has(site.type)) return undefined;
    return {
      message: `${site.type} is not a type of site.`,
      meant: `${type}_X${site.x}Y${site.y}`,
      severity: "warning",
    };
  }
  // ISE also takes ranges, lists, wildcards and older forms. An I/O buffer's LOC may be a package pin.
  if (constraints.tool !== "vivado" || /^[A-Z]{1,2}\d+$/i.test(value)) return undefined;
  const advice = /[:*,]/.test(value) ? " For a range of sites, use a pblock." : "";
  const message = `'${value}' is not a site, which is a type and coordinates such as SLICE_X0Y0, so the cell is not placed.${advice}`;
  return { message, meant: mendedSite(value), ids: { vivado: ["Common 17-69"] } };
}

function fitFault(value: string, cell: CellObject, context: RuleContext): SiteFault | undefined {
  const site = parseSite(value);
  if (!site) return undefined;
  if (cell.type === "instance" && cell.inner.module.origin.kind === "hdl" && context.constraints.tool === "vivado")
    return { message: `'${cell.name}' is a module, and LOC places one leaf cell. Use a pblock.`, severity: "warning" };
  const sites = siteClassOf(cell)?.sites;
  if (!sites || sites.includes(site.type) || !KNOWN_SITE_TYPES.has(site.type)) return undefined;
  // A register that synthesis takes into a memory or multiplier may give that block its name.
  if (cell.type === "register" && /^(RAMB|URAM|DSP)/.test(site.type)) return undefined;
  const message = `${describeCell(cell)} does not fit a ${site.type} site, so ${toolName(context)} cannot place it there. It needs a site such as ${sites[0]}_X0Y0.`;
  return {
    message,
    ids: { vivado: ["Vivado 12-2285"] },
    severity: context.constraints.tool === "vivado" ? "error" : "warning",
  };
}

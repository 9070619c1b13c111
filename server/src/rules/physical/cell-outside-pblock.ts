import type { ConstraintSet } from "../../constraints/model/constraint-set";
import type { CellObject } from "../../design/model/objects";
import { getOrAdd } from "../../text/collections";
import type { Span } from "../../text/span";
import { example } from "../pins/example";
import { verdictOn } from "../pins/verdicts";
import { defineRule } from "../rule";
import { cellSettings, describeCell } from "./cells";
import { onCell, REGISTER } from "./example";
import { rangeHolds, rangesIn, type WrittenRange } from "./pblock-ranges";
import { KNOWN_SITE_TYPES, parseSite, siteClassOf } from "./sites";

interface Pblock {
  readonly name: string;
  readonly ranges: WrittenRange[];
  /** It covers more than the ranges that we can read, or has been cut or moved. */
  isVague: boolean;
}

interface Member {
  readonly cell: CellObject;
  readonly pblock: Pblock;
  readonly span: Span;
}

const ON_A_PBLOCK = ["resize_pblock", "add_cells_to_pblock", "remove_cells_from_pblock"];

const placedAt = (site: string): string =>
  example(REGISTER, [
    "create_pblock near_pins",
    "resize_pblock near_pins -add SLICE_X0Y0:SLICE_X7Y9",
    "add_cells_to_pblock near_pins [get_cells q_reg]",
    onCell("q_reg", "LOC", site),
  ]);

export const cellOutsidePblock = defineRule({
  id: "cell-outside-pblock",
  severity: "warning",
  vendorIds: ["LOCE-1"],
  summary: "A cell is placed outside its pblock, or the pblock has no site of the cell's type.",
  explanation: `A \`LOC\` beats the pblock that the cell belongs to. A pblock confines only the types of cell that it has a range
for: one made of slices alone does not hold block RAMs or DSP slices.`,
  examples: { wrong: placedAt("SLICE_X20Y0"), right: placedAt("SLICE_X2Y0") },
  *check(context) {
    const members = membersIn(context.constraints);
    if (members.size === 0) return;
    for (const { cell, value, assignment } of cellSettings("LOC", context)) {
      const site = parseSite(value);
      const member = nearestMember(cell.name, members);
      if (!site || !member || member.pblock.isVague) continue;
      const ranges = member.pblock.ranges.filter(({ corners }) => corners[0]?.type === site.type);
      if (ranges.length === 0 || ranges.some((range) => rangeHolds(range, site))) continue;
      const message = `${value} is outside the pblock '${member.pblock.name}', which '${cell.name}' belongs to. Move the cell, or widen the pblock.`;
      const related = ranges.map(({ span }) => ({ span, message: "The pblock covers this range" }));
      yield* verdictOn(
        { span: assignment.valueSpan, message, related, severity: "warning", ids: { vivado: ["LOCE-1"] } },
        context,
      );
    }
    const reported = new Set<Span>();
    for (const { cell, pblock, span } of members.values()) {
      const sites = cell.type === "instance" ? siteClassOf(cell)?.sites : undefined;
      if (!sites || pblock.isVague || pblock.ranges.length === 0 || reported.has(span)) continue;
      if (
        !/^(SLICE|RAMB|DSP|URAM)/.test(sites[0] ?? "") ||
        pblock.ranges.some(({ corners }) => sites.includes(corners[0]?.type ?? ""))
      )
        continue;
      reported.add(span);
      yield {
        span,
        message: `The pblock '${pblock.name}' has no ${sites[0]} range, so it does not confine ${describeCell(cell)}. Add one.`,
        vendorIds: [],
      };
    }
  },
});

/** By the cell's name. A cell belongs to the pblock that it was last added to. */
function membersIn(constraints: ConstraintSet): Map<string, Member> {
  const pblocks = new Map<string, Pblock>();
  const members = new Map<string, Member>();
  for (const { command, selections } of constraints.commandsNamed(...ON_A_PBLOCK)) {
    const name = selections.find(({ argument }) => argument === "pblock")?.selection.objects[0]?.name;
    if (name === undefined) continue;
    const pblock = getOrAdd(pblocks, name, (): Pblock => ({ name, ranges: [], isVague: false }));
    if (command.facts.name === "resize_pblock") {
      const ranges = rangesIn(command, "-add");
      for (const range of ranges) pblock.ranges.push(range);
      const isPlain = ranges.every(({ corners }) =>
        corners.every((corner) => KNOWN_SITE_TYPES.has(corner?.type ?? "")),
      );
      pblock.isVague ||=
        !isPlain ||
        command.args.some(
          ({ name: option, value }) => /^-(remove|from|replace)$/.test(option) || value?.unknown !== undefined,
        );
    }
    for (const { selection } of selections) {
      for (const cell of selection.objects.filter((object) => object.kind === "cell")) {
        if (command.facts.name === "add_cells_to_pblock")
          members.set(cell.name, { cell, pblock, span: selection.span });
        else members.delete(cell.name);
      }
    }
  }
  return members;
}

function nearestMember(path: string, members: ReadonlyMap<string, Member>): Member | undefined {
  return (
    members.get(path) ?? (path.includes("/") ? nearestMember(path.slice(0, path.lastIndexOf("/")), members) : undefined)
  );
}

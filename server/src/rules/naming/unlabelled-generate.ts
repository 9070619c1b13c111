import type { ConstraintObject } from "../../constraints/model/objects";
import type { Design } from "../../design/model/design";
import { memoize } from "../../text/memo";
import type { Region } from "../../design/model/module";
import type { Scope } from "../../design/model/scope";
import type { Fix, Report } from "../../text/finding";
import type { Span } from "../../text/span";
import { firstAtEachPlace, ownCodeOf } from "../binding/own-code";
import { defineRule, type RuleContext } from "../rule";

const example = (label: string, name: string): string => `
    //- top.v
    module top(input clk, d, output y);
      if (1) begin${label}
        reg q;
        always @(posedge clk) q <= d;
        assign y = q;
      end
    endmodule
    //- top.xdc
    set_property IOB TRUE [get_cells ${name}.q_reg]`;

export const unlabelledGenerate = defineRule({
  id: "unlabelled-generate",
  severity: "warning",
  vendorIds: [],
  summary: "A constraint names an object through a generate block that has no label.",
  explanation: `The tool numbers such blocks \`genblk1\`, \`genblk2\` and so on. The numbers shift when a generate is added above, and
versions of Vivado differ on them, and on whether they show at all. Give the block a label, and use that in the constraint.`,
  examples: { wrong: example("", "genblk1"), right: example(" : capture", "capture") },
  check(context) {
    if (!hasUnlabelledRegions(context.design)) return [];
    const { queries, properties } = context.constraints;
    const inXdc = queries.flatMap(({ patterns }) =>
      patterns.flatMap(({ value, span, matches }) => adviceOn(value.text, span, matches[0], context)),
    );
    const inUcf = properties.assignments.flatMap(({ origin, targets: { span, objects } }) =>
      origin === "ucf" ? adviceOn(context.files.source(span.file)?.textOf(span) ?? "*", span, objects[0], context) : [],
    );
    return firstAtEachPlace([...inXdc, ...inUcf]);
  },
});

const hasUnlabelledRegions = memoize((design: Design) =>
  design.modules().some((module) => module.body().regions.some(({ isUnlabelled }) => isUnlabelled)),
);

function adviceOn(pattern: string, span: Span, object: ConstraintObject | undefined, context: RuleContext): Report[] {
  if (!object?.name.includes("genblk")) return [];
  // A wildcard may stand for the block, whatever it is called.
  if (!/genblk\d/.test(pattern) && /[*?]/.test(pattern.replace(/\[\*\]/g, ""))) return [];
  const region = unlabelledRegionsAround(object).find(({ span: place }) => ownCodeOf(context).holds(place));
  if (!region) return [];
  const label = /genblk\d+(?=[^.]*$)/.exec(region.name)?.[0] ?? region.name;
  const { file, start } = region.span;
  const opening = { file, start, end: start + "begin".length };
  const hasBegin = context.files.source(file)?.textOf(opening) === "begin";
  const fix: Fix = {
    title: `Label the block '${label}', which fixes its name`,
    edits: [{ span: opening, text: `begin : ${label}` }],
  };
  return [
    {
      span,
      message: `'${object.name}' lies in a generate block without a label, whose name '${label}' can change with an edit or another version of the tool. Label the block.`,
      related: [{ span: hasBegin ? opening : region.span, message: "This block has no label" }],
      fixes: hasBegin && pattern.includes(label) ? [fix] : [],
    },
  ];
}

/** Innermost first. */
function unlabelledRegionsAround(object: ConstraintObject): Region[] {
  const found: Region[] = [];
  const innermost = object.kind === "pin" ? object.cell.scope : "scope" in object ? object.scope : undefined;
  for (let scope: Scope | undefined = innermost; scope; scope = scope.parent) {
    const local = object.name.slice(scope.nameOf("").length);
    const { regions } = scope.module.body();
    found.push(
      ...regions
        .filter(({ name, isUnlabelled, isActive }) => isUnlabelled && isActive && local.startsWith(`${name}.`))
        .reverse(),
    );
  }
  return found;
}

import { distance } from "fastest-levenshtein";
import { basename } from "pathe";
import type { Module } from "../../design/model/module";
import { VhdlInstance } from "../../design/vhdl/hierarchy/instance";
import { findPrimitive } from "../../facts/primitives";
import { groupBy } from "../../text/collections";
import { replaceWith } from "../../text/finding";
import { nearestSpelling } from "../../text/spelling";
import { didYouMean } from "../../text/wording";
import { defineRule } from "../rule";
import { verilogUsing } from "./example";
import { oncePerDesign, type OwnCode, type WrittenInstance } from "./own-code";
import { isCreatedByScript } from "./scripted-cores";

/** Families of vendor cells whose newest members the table of primitives may lack. */
const VENDOR_CELL =
  /^(xpm_\w+|SB_[A-Z]\w+|(GT[A-Z_]|PCIE|CMAC|ILKN|HBM_|NOC_|RF[AD]|XPHY|BITSLICE|PHASER_|MRMAC|DCMAC|[IO]BUFDS_GT)[A-Z\d_]*)$/;
const DELIBERATE = /^((syn_)?black_box|box_type)$/i;
const MOST_RELATED = 10;

export const unknownUnit = defineRule({
  id: "unknown-unit",
  severity: "warning",
  vendorIds: ["Synth 8-439"],
  summary: "No source defines the module or entity that an instance names.",
  explanation: `The instance counts as a black box: names inside it are unknown, and the vendor's tool stops unless something
else supplies the unit. Add its file or its IP core to the project, or mend the name. Vendor primitives, cores that the
project names or a Tcl script nearby creates, and components marked \`black_box\` are not reported.`,
  examples: {
    wrong: verilogUsing("countr u_count(.clk(clk), .count(led));"),
    right: verilogUsing("counter u_count(.clk(clk), .count(led));"),
  },
  check(context) {
    const { project, files } = context;
    // A project file of the vendor's lists all that its build reads.
    if (/\.(xpr|xise)$/.test(project.file ?? "")) return unboundUnits(context);
    return unboundUnits(context).filter(
      ({ span }) => !isCreatedByScript(files.source(span.file)?.textOf(span) ?? "", span.file, files),
    );
  },
});

const unboundUnits = oncePerDesign(function* (code) {
  const { design } = code;
  const unbound = code.instances().filter((instance) => whyMissing(instance.module()) !== undefined);
  const byName = groupBy(unbound, (instance) => instance.module().name.toLowerCase());
  const absences = design.inputs.missingSources;
  // What is absent under another name may hold any unit.
  const mayBeAbsent = absences.some(
    (absence) => !absence.includes("which the script generates") && !namesIn(absence).some((name) => byName.has(name)),
  );
  const accounted = new Set(absences.flatMap(namesIn));
  for (const [key, [first, ...others]] of byName) {
    if (!first || accounted.has(key) || accounted.has(key.replace(/_wrapper$/, ""))) continue;
    const module = first.module();
    if (VENDOR_CELL.test(module.name) || isDeliberate(first)) continue;
    const meant = module.span ? undefined : nearestUnit(module.name, code);
    if (mayBeAbsent && meant === undefined) continue;
    const reason = whyMissing(module) ?? "";
    const places = [first, ...others].map(({ unitSpan }) => unitSpan);
    const isRenamable = meant !== undefined && !(first instanceof VhdlInstance && first.component);
    const edits = [
      ...new Map(places.map((span) => [`${span.file}:${span.start}`, { span, text: meant ?? "" }])).values(),
    ];
    yield {
      span: first.unitSpan,
      message: `${reason.charAt(0).toUpperCase()}${reason.slice(1)}, so '${first.name}' is a black box.${didYouMean(meant) || " Add its source or IP core to the project."}`,
      related: edits.slice(1, MOST_RELATED).map(({ span }) => ({ span, message: "Also instantiated here" })),
      fixes: isRenamable ? [{ ...replaceWith(first.unitSpan, meant), edits }] : [],
    };
  }
});

function whyMissing({ origin }: Module): string | undefined {
  return origin.kind === "black-box" && origin.cause === "missing" ? origin.reason : undefined;
}

/** The units that the path or description of an absent source may stand for. */
function namesIn(absence: string): string[] {
  return (
    basename(absence)
      .toLowerCase()
      .replace(/\.\w+\b/g, "")
      .match(/\w+/g) ?? []
  );
}

function isDeliberate(instance: WrittenInstance): boolean {
  return instance.attributes.some(({ name }) => DELIBERATE.test(name));
}

/** Units that differ only in a number, such as two generated cores, are siblings and no misspelling. */
function nearestUnit(name: string, { design }: OwnCode): string | undefined {
  const stem = (text: string): string => text.replace(/\d+/g, "0");
  // There are so many primitives that any short name is near one.
  const mayMeanPrimitive = (other: string): boolean =>
    name === name.toUpperCase() || (name.length > 3 && distance(name.toUpperCase(), other.toUpperCase()) <= 1);
  return nearestSpelling(
    name,
    design
      .unitNames()
      .filter((other) => stem(other) !== stem(name) && (!findPrimitive(other) || mayMeanPrimitive(other))),
  );
}

import type { PropertyAssignment } from "../../constraints/model/property";
import type { ObjectKind } from "../../facts/object-kind";
import { type PropertyFacts, propertyNamed } from "../../facts/properties";
import type { Files } from "../../text/files";
import { type Fix, replaceWith } from "../../text/finding";
import { listed } from "../../text/wording";
import { defineRule } from "../rule";
import { xdcAssignments } from "./xdc-assignments";

/** HDL attributes can leave almost any property on these. */
const NETLIST_KINDS: readonly ObjectKind[] = ["port", "cell", "pin", "net"];

const KIND_NAMES: Partial<Record<ObjectKind, string>> = {
  design: "the design",
  iobank: "an I/O bank",
  "package-pin": "a package pin",
  "debug-core": "a debug core",
  "debug-port": "a debug port",
  "drc-check": "a design rule check",
  pin: "a cell's pin",
};

export const propertyOnWrongObject = defineRule({
  id: "property-on-wrong-object",
  severity: "error",
  vendorIds: ["Netlist 29-160", "Netlist 29-69"],
  summary: "A property is set on a kind of object that does not have it.",
  explanation: `Each property belongs to certain objects: \`PACKAGE_PIN\` to ports, \`CLOCK_DEDICATED_ROUTE\` to nets,
\`BITSTREAM.*\` to \`[current_design]\`. On others Vivado refuses it (an error here), or may store it with no effect (a warning).
In a file that is scoped to a module, \`get_ports\` gives the instance's pins unless the module holds the port's I/O buffer.`,
  examples: {
    wrong: `
      //- pins.xdc
      set_property PACKAGE_PIN W5 [get_pins clk]`,
    right: `
      //- pins.xdc
      set_property PACKAGE_PIN W5 [get_ports clk]`,
  },
  *check({ constraints, files }) {
    const suspects = constraints.properties.assignments.filter(mayBeMisplaced);
    for (const { assignment, kinds, isScoped, isCertain } of xdcAssignments(constraints, suspects)) {
      const facts = propertyNamed(assignment.name);
      const kind = facts && kinds.find((each) => !fits(facts, each));
      if (!facts || !kind) continue;
      const isRefused =
        facts.refusedOn.includes(kind) ||
        !NETLIST_KINDS.includes(kind) ||
        !facts.on.some((each) => NETLIST_KINDS.includes(each));
      const outcome = isRefused ? "Vivado does not set it" : "it is unlikely to have any effect";
      const scoping =
        isScoped && kind === "pin"
          ? " In a scoped file, get_ports gives the instance's pins: set it in the top's constraints."
          : "";
      yield {
        span: assignment.nameSpan,
        message: `${facts.name} belongs on ${listed(facts.on.map(kindName), "or")}, not on ${kindName(kind)}, so ${outcome}.${scoping}`,
        severity: isRefused && isCertain ? "error" : "warning",
        fixes: isScoped ? [] : otherQuery(facts, assignment, files),
      };
    }
  },
});

function mayBeMisplaced({ name, targets }: PropertyAssignment): boolean {
  const facts = propertyNamed(name);
  return (
    facts !== undefined &&
    (targets.kinds.some((kind) => !fits(facts, kind)) || targets.objects.some(({ kind }) => !fits(facts, kind)))
  );
}

function fits(facts: PropertyFacts, kind: ObjectKind): boolean {
  return kind === "other" || facts.on.includes(kind) || facts.toleratedOn.includes(kind);
}

function kindName(kind: ObjectKind): string {
  return KIND_NAMES[kind] ?? `a ${kind}`;
}

/** Changes the query where the same name very likely finds the right object. */
function otherQuery({ on }: PropertyFacts, { targets, span: statement }: PropertyAssignment, files: Files): Fix[] {
  const { span } = targets;
  if (span.file !== statement.file || span.start < statement.start || span.end > statement.end) return [];
  const text = files.source(span.file)?.text.slice(span.start, span.end) ?? "";
  const [, lead, query, patterns = ""] = /^(\[?\s*)(get_\w+)([^]*)$/.exec(text) ?? [];
  if (lead === undefined || query === undefined) return [];
  if (on.includes("design")) return [replaceWith(span, lead.startsWith("[") ? "[current_design]" : "current_design")];
  if (/\s-/.test(patterns)) return [];
  if (on.includes("port") && !patterns.includes("/")) {
    const start = span.start + lead.length;
    return [replaceWith({ ...span, start, end: start + query.length }, "get_ports")];
  }
  const outer =
    query === "get_ports" && on.includes("net")
      ? "get_nets"
      : query === "get_pins" && on.includes("cell")
        ? "get_cells"
        : undefined;
  if (!outer) return [];
  return [
    replaceWith(span, lead.startsWith("[") ? `[${outer} -of_objects ${text}]` : `${outer} -of_objects [${text}]`),
  ];
}

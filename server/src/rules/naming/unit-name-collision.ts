import type { UnitOutline } from "../../syntax/outline";
import { outlineVerilog } from "../../syntax/verilog/outline";
import { outlineVhdl } from "../../syntax/vhdl/outline";
import { groupBy } from "../../text/collections";
import { isHdl } from "../../text/file-kind";
import { isVhdl, oncePerDesign, type OwnCode, placeOf } from "../binding/own-code";
import { defineRule } from "../rule";

const example = (other: string): string => `
    //- top.v
    module top(input a, output b, c);
      sync u_first(a, b);
      ${other} u_second(a, c);
    endmodule
    module sync(input d, output q); assign q = d; endmodule
    module ${other}(input d, output q); assign q = !d; endmodule`;

export const unitNameCollision = defineRule({
  id: "unit-name-collision",
  severity: "warning",
  vendorIds: [],
  summary: "Two modules differ only in case, or a module and an entity have one name.",
  explanation: `Verilog tells \`sync\` from \`Sync\`, but VHDL, EDIF netlists and the file systems of Windows and macOS do not, so one
may take the other's place. VHDL and Verilog share their libraries, in which the unit that is compiled last replaces its namesake.`,
  examples: { wrong: example("Sync"), right: example("sync_inverted") },
  check: oncePerDesign(function* (code) {
    const byKey = groupBy(unitsOfProject(code), ({ name }) => name.toLowerCase());
    const paired = new Set<string>();
    for (const module of code.modules()) {
      const { name, span } = module;
      const namesakes = byKey.get(name.toLowerCase()) ?? [];
      const own = namesakes.find((unit) => unit.span.file === span?.file && unit.name === name);
      const other = namesakes.find(
        (unit) =>
          unit.library === own?.library &&
          (isVhdl(module) ? unit.kind === "module" : unit.kind === "entity" || unit.name !== name),
      );
      if (!span || !own || !other || paired.has(placeOf(own.span))) continue;
      paired.add(placeOf(other.span));
      const relation = other.name === name ? "has the same name as" : "differs only in case from";
      yield {
        span,
        message: `'${name}' ${relation} the ${other.kind} '${other.name}', so a tool may take one for the other. Rename one of them.`,
        related: [{ span: other.span, message: `'${other.name}' is declared here` }],
      };
    }
  }),
});

function unitsOfProject({
  design,
  files,
}: OwnCode): (Pick<UnitOutline, "kind" | "name" | "span"> & { readonly library: string })[] {
  return design.inputs.sources.flatMap(({ path, kind, library = "work" }) => {
    const file = isHdl(kind) ? files.source(path) : undefined;
    const units = file ? (kind === "vhdl" ? outlineVhdl(file) : outlineVerilog(file)).units : [];
    return units
      .filter((unit) => unit.kind === "entity" || unit.kind === "module")
      .map(({ kind, name, span }) => ({ kind, name, span, library }));
  });
}

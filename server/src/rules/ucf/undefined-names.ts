import { isStub } from "../../constraints/ucf/names";
import type { UcfReading } from "../../constraints/ucf/reader";
import type { Design } from "../../design/model/design";
import { primitiveRole } from "../../facts/primitives";
import type { UcfToken } from "../../syntax/ucf/tree";
import { replaceWith, type Report } from "../../text/finding";
import { memoize } from "../../text/memo";
import { nearestSpelling } from "../../text/spelling";
import { didYouMean } from "../../text/wording";
import type { RuleContext } from "../rule";

/** Past this many names, findings come without suggestions. */
const MOST_CANDIDATES = 2000;

/** The finding for a group or TIMESPEC that no UCF statement defines, unless ISE makes one of that name. */
export function undefinedName(
  name: UcfToken,
  complaint: string,
  defined: readonly string[],
  reading: UcfReading,
  context: RuleContext,
): Report[] {
  const lower = name.text.toLowerCase();
  const isPhysical = physicalNamesOf(reading).has(`${name.span.file} ${lower}`);
  const meant = nearestSpelling(name.text, defined.slice(0, MOST_CANDIDATES));
  if (isPhysical || (!meant && isDerived(lower, context.design))) return [];
  const doubt = isDerived(lower, context.design) ? "ISE may derive it from a clock" : whyDefinedElsewhere(context);
  const message = `${complaint}${didYouMean(meant)}${doubt ? ` This is not certain: ${doubt}.` : ""}`;
  const fixes = meant ? [replaceWith(name.span, meant)] : [];
  return [{ span: name.span, message, fixes, ...(doubt ? { severity: "warning" } : {}) }];
}

/** What ISE's PCF files define, each after its file's path. */
const physicalNamesOf = memoize(({ physicalFiles }: UcfReading): ReadonlySet<string> => {
  const definitions = physicalFiles
    .flatMap(({ statements }) => statements)
    .flatMap(({ name, key, subject }) => (name && (key === "=" || subject === "TIMESPEC") ? name : []));
  return new Set(definitions.map(({ text, span }) => `${span.file} ${text.toLowerCase()}`));
});

function whyDefinedElsewhere({ project, design, constraints }: RuleContext): string | undefined {
  if (project.mayHaveMoreConstraints || !design.top) return "another constraint file may define it";
  if (constraints.gaps[0]) return constraints.gaps[0].reason;
  const box = design.modules().find((module) => module.origin.kind === "black-box" || isStub(module));
  return box && `the netlist of '${box.name}' may define it`;
}

/** ISE makes a group and a TIMESPEC for each output of a DCM, PLL or MMCM, and names them after its net. */
function isDerived(name: string, design: Design): boolean {
  const spellings = [name, name.replace(/_\d+$/, ""), name.replace(/_\d+_(?:_\d+)?$/, "")];
  return netsBesideClockGenerators(design).some((net) => spellings.some((each) => `_${each}`.endsWith(`_${net}`)));
}

const netsBesideClockGenerators = memoize((design: Design): string[] =>
  design.modules().flatMap((module) =>
    module.body().instances.flatMap((instance) => {
      const { origin, name } = instance.module();
      if (origin.kind !== "primitive" || primitiveRole(name)?.kind !== "clock-generator") return [];
      const outputs = instance.connections().filter(({ port }) => port.direction === "out");
      return outputs.flatMap(({ bits }) =>
        bits.flatMap((piece) => (piece.kind === "slice" ? [piece.signal.name.toLowerCase()] : [])),
      );
    }),
  ),
);

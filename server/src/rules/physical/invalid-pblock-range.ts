import { replaceWith } from "../../text/finding";
import { didYouMean } from "../../text/wording";
import { example } from "../pins/example";
import { verdictOn } from "../pins/verdicts";
import { defineRule } from "../rule";
import { REGISTER } from "./example";
import { rangesIn, type WrittenRange } from "./pblock-ranges";
import { KNOWN_SITE_TYPES, mendedSite } from "./sites";

/** A die, a clock region or a package pin, as `get_slrs`, `get_clock_regions` and `get_sites` name them. */
const OTHER_PLACE = /^(SLR\d+|X\d+Y\d+|[A-Z]{1,2}\d+)$/i;

const sized = (range: string): string =>
  example(REGISTER, ["create_pblock near_pins", `resize_pblock near_pins -add {${range}}`]);

export const invalidPblockRange = defineRule({
  id: "invalid-pblock-range",
  severity: "error",
  vendorIds: [],
  summary: "A pblock's range is not two corners of one type of site.",
  explanation: `A range is \`SLICE_X0Y0:SLICE_X15Y49\`, with the type on both corners, or one site, clock region or SLR. Give each
type of site its own range.`,
  examples: { wrong: sized("SLICE_X0Y0:RAMB36_X0Y9"), right: sized("SLICE_X0Y0:SLICE_X15Y49 RAMB36_X0Y0:RAMB36_X0Y9") },
  *check(context) {
    for (const { command } of context.constraints.commandsNamed("resize_pblock")) {
      for (const range of ["-add", "-remove", "-from", "-to"].flatMap((option) => rangesIn(command, option))) {
        const fault = faultOf(range);
        if (!fault) continue;
        const { span, text } = range;
        const message = `${fault.reason}, so the pblock does not get this range.${didYouMean(fault.meant)}`;
        const isTyped = context.files.source(span.file)?.textOf(span) === text;
        const fixes = fault.meant && isTyped ? [replaceWith(span, fault.meant)] : [];
        yield* verdictOn({ span, message, fixes, doubt: command.call.uncertainty ?? fault.doubt }, context);
      }
    }
  },
});

function faultOf({
  text,
  corners,
}: WrittenRange): { reason: string; meant?: string | undefined; doubt?: string | undefined } | undefined {
  const words = text.split(/\s*:\s*/);
  if (words.every((word) => OTHER_PLACE.test(word))) return undefined;
  const [first, second = first] = corners;
  if (first && second && corners.length <= 2 && !corners.includes(undefined)) {
    if (first.type === second.type) return undefined;
    const doubt = [first, second].every(({ type }) => KNOWN_SITE_TYPES.has(type))
      ? undefined
      : "some types of site share a grid";
    return { reason: `One corner is a ${first.type} site and the other a ${second.type} site`, doubt };
  }
  const ends = text
    .split(/\s*(?::|-|\.\.)\s*/)
    .map((end) => mendedSite(first && /^X\d/i.test(end) ? `${first.type}_${end}` : end));
  const meant = ends.length <= 2 && !ends.includes(undefined) ? ends.join(":") : undefined;
  const doubt = text.includes("*") ? "Vivado may expand the wildcard" : undefined;
  return { reason: `'${text}' is not a range such as SLICE_X0Y0:SLICE_X15Y49`, meant, doubt };
}

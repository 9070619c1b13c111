import type { Pinout } from "../../facts/pinouts/types";
import { replaceWith } from "../../text/finding";
import { didYouMean } from "../../text/wording";
import { defineRule } from "../rule";
import { example, ONE_OUTPUT, placed } from "./example";
import { isRefusedPin, placementsIn } from "./placements";
import { doubtAboutPlacement, REFUSED_PIN_IDS, refusalOf } from "./refusals";
import { verdictOn } from "./verdicts";

/** With this many refused pins, the part is a likelier fault than each of the lines. */
const MANY_REFUSED = 4;

export const unknownPackagePin = defineRule({
  id: "unknown-package-pin",
  severity: "error",
  vendorIds: ["Common 17-69", "MapLib:30"],
  restsOnTop: true,
  summary: "A port is placed on a pin that the package does not have.",
  explanation: `Vivado skips the line and leaves the port unplaced; ISE and nextpnr stop. When many pins are refused, the
constraints are usually for another board, or the project names the wrong part.`,
  examples: {
    wrong: example(ONE_OUTPUT, [placed("led", "Y16")]),
    right: example(ONE_OUTPUT, [placed("led", "U16")]),
  },
  *check(context) {
    const { pinout } = context.pinout();
    if (!pinout) return;
    const placements = [...placementsIn(context)];
    const refused = placements.filter(({ pin }) => isRefusedPin(pin, context)).length;
    const advice = refused >= MANY_REFUSED ? ` With ${refused} pins refused, check that the part is the board's.` : "";
    for (const { assignment, port, pin } of placements) {
      if (pinout.pins.has(pin)) continue;
      const meant = lookalikeOf(pin, pinout);
      const span = assignment.valueSpan;
      const isTyped = context.files.source(span.file)?.textOf(span) === assignment.value;
      const message = `${pinout.name} has no pin ${pin} that a port can use, so ${refusalOf(port, context)}.${didYouMean(meant)}${advice}`;
      const fixes = meant && isTyped ? [replaceWith(span, meant)] : [];
      const doubt = pinout.doubt ?? doubtAboutPlacement(assignment, context);
      yield* verdictOn({ span, message, fixes, ids: REFUSED_PIN_IDS, doubt }, context);
    }
  },
});

/** Only slips of notation are mended: any neighbouring pin is as likely as another. */
function lookalikeOf(pin: string, { pins }: Pinout): string | undefined {
  const candidates = [
    `P${pin}`,
    pin.replace(/^P(?=\d)/, ""),
    pin.replace(/(?<=^[A-Z]*)0+/, ""),
    pin.replace(/(?<=[A-Z])[IL](?=\d)/, "1"),
  ];
  return candidates.find((name) => pins.get(name)?.use === "io");
}

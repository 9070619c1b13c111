import { replaceWith } from "../../text/finding";
import { defineRule, type RuleContext } from "../rule";
import { example, PAIR_TO_OUT, placed } from "./example";
import { type Pad, padsOf } from "./pads";
import { wiringOfPort } from "./port-wiring";
import { type PadFault, toolName, verdictsOn } from "./verdicts";

export const differentialPairPins = defineRule({
  id: "differential-pair-pins",
  severity: "error",
  vendorIds: ["Vivado 12-1411"],
  restsOnTop: true,
  summary: "The two ports of a differential buffer are swapped, or are not on the two pins of one pair.",
  explanation: `A differential buffer is wired to one pair of pins, such as \`IO_L12P\` and \`IO_L12N\` of one bank, with its
positive port on the P pin. It is enough to place the P side. If the board crosses the two lines, place them as the chip
has them and invert the signal in the HDL.`,
  examples: {
    wrong: example(PAIR_TO_OUT, [placed("data_p", "W4", "LVDS_25"), placed("data_n", "W5", "LVDS_25")]),
    right: example(PAIR_TO_OUT, [placed("data_p", "W5", "LVDS_25"), placed("data_n", "W4", "LVDS_25")]),
  },
  check(context) {
    if (!context.pinout().pinout) return [];
    const pads = new Map(padsOf(context).map((pad) => [pad.name, pad]));
    const faults = [...pads.values()].flatMap((positive) => {
      const pair = positive.port && wiringOfPort(positive.port).pair;
      const negative = pair && !pair.isNegative ? pads.get(pair.partner.name) : undefined;
      const fault = negative && faultOf(positive, negative, pads, context);
      return fault ? [{ ...fault, pad: positive, kind: positive.name, ids: { vivado: ["Vivado 12-1411"] } }] : [];
    });
    return verdictsOn(faults, context);
  },
});

function faultOf(
  positive: Pad,
  negative: Pad,
  pads: ReadonlyMap<string, Pad>,
  context: RuleContext,
): Omit<PadFault, "pad"> | undefined {
  const outcome = `so ${toolName(context)} cannot place the pair as written`;
  const { pin, placement } = positive;
  const isSwapped = pin?.pair?.side === "N" && pin.pair.partner === negative.pin?.name;
  if (pin && placement && negative.pin && negative.placement && isSwapped) {
    return {
      span: placement.span,
      message: `'${positive.name}' is on the N pin ${pin.name} and '${negative.name}' on the P pin ${negative.pin.name}, ${outcome}. Swap them, and invert the signal if the board crosses the lines.`,
      related: [{ span: negative.placement.span, message: `'${negative.name}' is placed here` }],
    };
  }
  const wrongSide = sideFault(positive, "P", outcome, context) ?? sideFault(negative, "N", outcome, context);
  if (wrongSide || !pin?.pair || !placement) return wrongSide;
  const { partner } = pin.pair;
  const related = [{ span: placement.span, message: `'${positive.name}' is placed here` }];
  if (negative.placement) {
    if (!negative.pin || negative.pin.name === partner) return undefined;
    const { span } = negative.placement;
    const isTyped = context.files.source(span.file)?.textOf(span).toUpperCase() === negative.pin.name;
    const message = `The partner of ${pin.name}, which holds '${positive.name}', is ${partner} and not ${negative.pin.name}, ${outcome}.`;
    return { span, message, related, fixes: isTyped ? [replaceWith(span, partner)] : [] };
  }
  const other = pads.get(context.constraints.properties.holderOf(partner)?.port ?? "");
  if (!other?.placement) return undefined;
  const message = `${partner} is the partner of ${pin.name}, so '${negative.name}' needs it, and it cannot hold '${other.name}' too.`;
  return { other, span: other.placement.span, message, related };
}

function sideFault(
  { name, pin, placement }: Pad,
  side: "P" | "N",
  outcome: string,
  context: RuleContext,
): Omit<PadFault, "pad"> | undefined {
  if (!placement || pin?.use !== "io" || pin.pair?.side === side) return undefined;
  const fault = pin.pair ? `is the ${pin.pair.side} pin of its pair` : "has no partner in this package";
  const advice = pin.pair ? `The ${side} pin is ${pin.pair.partner}.` : "Choose the pins of one pair.";
  return {
    span: placement.span,
    message: `'${name}' is the ${side} side of a differential buffer, but ${pin.name} (${pin.function}) ${fault}, ${outcome}. ${advice}`,
    doubt: context.pinout().pinout?.doubt,
  };
}

import type { PackagePin, Pinout } from "../../facts/pinouts/types";
import { listed } from "../../text/wording";
import { defineRule, type RuleContext } from "../rule";
import { clockUseOf, mayLeaveDedicatedRoute } from "./clock-inputs";
import { example, placed } from "./example";
import { type Pad, padsOf } from "./pads";
import { whyBufferIsHidden, wiringOfPort } from "./port-wiring";
import { type PadFault, toolName, verdictsOn } from "./verdicts";

const TOGGLE = "(input clk, output reg led); always @(posedge clk) led <= ~led;";
const MOST_SUGGESTED = 3;

export const unsuitableClockPin = defineRule({
  id: "unsuitable-clock-pin",
  severity: "error",
  vendorIds: ["Place 30-574", "PLCK-12", "PLIO-9", "Place:1108"],
  restsOnTop: true,
  summary: "A clock enters on a pin that is not clock-capable, or on the N pin of a clock pair.",
  explanation: `Only clock-capable pins (MRCC, SRCC, GC, GCLK) have a direct route to the clock buffers, and for a single-ended
clock only the P pin of such a pair, except on Spartan-3 and Spartan-6. Move the clock. If the board is fixed and the clock is
slow, set \`CLOCK_DEDICATED_ROUTE FALSE\` on the net behind its input buffer. A button is better sampled than used as a clock.

It is an error where the HDL instantiates the \`BUFG\`, and a warning where synthesis chooses whether to add one. On an iCE40,
any pin can carry a clock, but \`SB_GB_IO\` needs a global-buffer pin.`,
  examples: {
    wrong: example(TOGGLE, [placed("clk", "U18"), placed("led", "U16")]),
    right: example(TOGGLE, [placed("clk", "W5"), placed("led", "U16")]),
  },
  check(context) {
    const { pinout } = context.pinout();
    return pinout
      ? verdictsOn(
          padsOf(context).flatMap((pad) => faultOf(pad, pinout, context)),
          context,
        )
      : [];
  },
});

function faultOf(pad: Pad, pinout: Pinout, context: RuleContext): PadFault[] {
  const { name, port, pin, placement } = pad;
  if (!port || !placement || pin?.use !== "io" || port.signal.direction === "out") return [];
  const { series } = context.pinout().part ?? {};
  const { pair, buffer } = wiringOfPort(port);
  const hasEqualSides = series === "spartan6" || series === "spartan3";
  const isFit = (each: PackagePin): boolean =>
    each.isClockCapable === true && (hasEqualSides || each.pair?.side !== "N");
  if (isFit(pin) || pair?.isNegative || (pin.isClockCapable && (pair || mayBeHalfOfPair(pad)))) return [];
  const advice = (): string => `Move it to a clock pin${freePins(pinout, pin.bank, isFit, context)}`;
  if (series === "ice40") {
    if (buffer?.module.name !== "SB_GB_IO") return [];
    return [
      {
        pad,
        span: placement.span,
        message: `Pin ${pin.name} has no global buffer, so nextpnr cannot place the SB_GB_IO of '${name}'. ${advice()}.`,
      },
    ];
  }
  const use = mayBeHalfOfPair(pad) && pin.pair?.side === "N" ? undefined : clockUseOf(port, context);
  if (!use || mayLeaveDedicatedRoute(port, context)) return [];
  const isVivado = context.constraints.tool === "vivado";
  const isCertain = use === "buffered" && isVivado && !context.project.mayHaveMoreConstraints;
  const fault = pin.isClockCapable
    ? "is the N pin of a clock pair, which takes no single-ended clock"
    : "is not clock-capable";
  return [
    {
      pad,
      span: placement.span,
      message: `'${name}' is a clock, but ${pin.name} (${pin.function}) ${fault}, so ${toolName(context)} ${isCertain ? "will" : "may"} stop at placement. ${advice()}, or accept a slower route with CLOCK_DEDICATED_ROUTE FALSE.`,
      ids: pin.isClockCapable
        ? { vivado: ["PLIO-9"] }
        : { vivado: ["Place 30-574", "PLCK-12"], ise: series === "spartan6" ? ["Place:1108"] : [] },
      severity: isCertain ? "error" : "warning",
    },
  ];
}

/** Its differential buffer would be inside a core. */
function mayBeHalfOfPair({ name, port, standard }: Pad): boolean {
  return standard
    ? standard.isDifferential
    : port !== undefined && /n(\[\d+\])?$/i.test(name) && whyBufferIsHidden(port) !== undefined;
}

/** " such as W5 or W7", from the same bank, which has the same voltage. */
function freePins(
  { pins }: Pinout,
  bank: string | undefined,
  isFit: (pin: PackagePin) => boolean,
  { constraints }: RuleContext,
): string {
  const free = [...pins.values()].filter(
    (pin) => pin.bank === bank && isFit(pin) && !constraints.properties.holderOf(pin.name),
  );
  return free.length === 0
    ? ""
    : ` such as ${listed(
        free.slice(0, MOST_SUGGESTED).map(({ name }) => name),
        "or",
      )}`;
}

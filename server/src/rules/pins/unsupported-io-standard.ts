import { ioFamilyOf, ioStandardNamed } from "../../facts/io-standards";
import type { Part } from "../../facts/parts";
import { defineRule } from "../rule";
import { example, PAIR_TO_OUT, placed } from "./example";
import { type StandardPad, standardPadsOf } from "./pads";
import { whyBufferIsHidden } from "./port-wiring";
import { doubtAboutTable, type PadFault, toolName, verdictsOn } from "./verdicts";

const BANK_NAMES = { HR: "high-range", HP: "high-performance", HD: "high-density" } as const;
const HIGHEST_HP_VOLTS = 1.8;
/** The same signalling under the name that other banks have for it. */
const COUNTERPARTS: Readonly<Record<string, string>> = { LVDS: "LVDS_25", LVDS_25: "LVDS", LVDS_33: "LVDS_25" };
/** Class I standards are terminated at one end only. */
const ONE_WAY = /^(DIFF_)?(HSTL_I(_18)?|SSTL18_I)$|^(RSDS_25|TMDS_33|PPDS_25)$/;

export const unsupportedIoStandard = defineRule({
  id: "unsupported-io-standard",
  severity: "error",
  vendorIds: ["BIVB-1", "Place 30-49"],
  restsOnTop: true,
  summary: "The port's bank, or the whole family, does not have its I/O standard.",
  explanation: `High-performance (HP) banks stop at 1.8 V. High-range (HR) and high-density (HD) banks lack the calibrated
standards, and call LVDS \`LVDS_25\`. Some standards work in one direction only, and cannot be used on an \`IOBUF\`.`,
  examples: {
    wrong: example(PAIR_TO_OUT, [placed("data_p", "W5", "LVDS")]),
    right: example(PAIR_TO_OUT, [placed("data_p", "W5", "LVDS_25")]),
  },
  check(context) {
    const { part } = context.pinout();
    if (!part || !ioFamilyOf(part)) return [];
    const faults = standardPadsOf(context).flatMap((pad) => faultOf(pad, part, toolName(context)));
    return verdictsOn(faults, context);
  },
});

function faultOf(pad: StandardPad, part: Part, tool: string): PadFault[] {
  const { name, standard, standardSpan: span, bankType, pin, port } = pad;
  if (pad.supports.length > 0) {
    if (pad.direction !== "inout" || part.series !== "7-series" || !ONE_WAY.test(standard.name)) return [];
    const message = `${standard.name} works in one direction only, so ${tool} cannot place the bidirectional '${name}'. Choose a standard that works both ways.`;
    return [{ pad, span, message, ids: { vivado: ["Place 30-49"] }, doubt: doubtAboutTable(pad, part.series) }];
  }
  // Without a pin, a port that goes out of sight may be a transceiver's, whose standard is not looked at.
  if (!pin && (!port || whyBufferIsHidden(port) !== undefined) && standard.isDifferential) return [];
  const place = bankType && pin ? `Bank ${pin.bank} is a ${BANK_NAMES[bankType]} bank, which` : part.device;
  const counterpart = ioStandardNamed(COUNTERPARTS[standard.name] ?? "");
  const isOffered = counterpart?.support.some((each) => each.family === ioFamilyOf(part) && each.bankType === bankType);
  const advice = counterpart && isOffered ? `Use ${counterpart.name}.` : "Choose another standard or pin.";
  const isPlain =
    bankType === "HP" ? (standard.vcco ?? 0) > HIGHEST_HP_VOLTS : bankType !== undefined && standard.name === "LVDS";
  return [
    {
      pad,
      span,
      message: `${place} does not have ${standard.name}, so ${tool} cannot place '${name}'. ${advice}`,
      ids: { vivado: ["BIVB-1"] },
      doubt: isPlain ? undefined : doubtAboutTable(pad, part.series),
    },
  ];
}

import type { PinUse } from "../../facts/pinouts/types";
import { hasDedicatedPad } from "../ports/exemptions";
import { defineRule, type RuleContext } from "../rule";
import { example, ONE_OUTPUT, placed } from "./example";
import { padsOf } from "./pads";
import { isClosed, placementsIn } from "./placements";
import { meetsLogic, whyBufferIsHidden, wiringOfPort } from "./port-wiring";
import { doubtAboutPlacement, REFUSED_PIN_IDS, refusalOf } from "./refusals";
import { type PadFault, toolName, verdictOn, verdictsOn } from "./verdicts";

const PURPOSES: Readonly<Record<PinUse, string>> = {
  io: "an input-only pin",
  power: "a power pin",
  ground: "a ground pin",
  configuration: "a configuration pin",
  transceiver: "a transceiver's pin",
  processor: "a pin of the processing system",
  analog: "an analogue pin",
  unconnected: "not connected",
};

export const reservedPin = defineRule({
  id: "reserved-pin",
  severity: "error",
  vendorIds: ["Common 17-69", "Vivado 12-1411", "MapLib:30"],
  restsOnTop: true,
  summary: "A port is placed on a pin that is not the user's.",
  explanation: `Power, ground and dedicated configuration pins take no port. The pins of transceivers, of the processing system
and of the system monitor take only the ports of those blocks, and logic cannot reach them. Choose a pin whose function
starts with \`IO_\`. The configuration clock is reached through \`STARTUPE2\`.`,
  examples: {
    wrong: example(ONE_OUTPUT, [placed("led", "A1")]),
    right: example(ONE_OUTPUT, [placed("led", "U16")]),
  },
  *check(context) {
    const { pinout, part } = context.pinout();
    if (!pinout) return;
    for (const { assignment, port, pin: name } of placementsIn(context)) {
      const pin = pinout.pins.get(name);
      if (!pin || !isClosed(pin)) continue;
      const message = `${name} is ${PURPOSES[pin.use]} (${pin.function}) of ${pinout.name}, so ${refusalOf(port, context)}. Choose an I/O pin.`;
      const isGuessed = pin.use === "configuration" && part?.series === "versal";
      const doubt = isGuessed ? "the pin's purpose is read from its name" : doubtAboutPlacement(assignment, context);
      yield* verdictOn({ span: assignment.valueSpan, message, ids: REFUSED_PIN_IDS, doubt }, context);
    }
    yield* verdictsOn(portsOnDedicatedPins(context), context);
  },
});

function* portsOnDedicatedPins(context: RuleContext): Iterable<PadFault> {
  for (const pad of padsOf(context)) {
    const { name, port, pin, placement } = pad;
    if (!port || !pin || !placement || isClosed(pin)) continue;
    const isUnfit = pin.use !== "io" || (pin.function.startsWith("IP") && pad.direction === "out");
    if (!isUnfit || hasDedicatedPad(port) || whyBufferIsHidden(port) !== undefined) continue;
    const wiring = wiringOfPort(port);
    // Designs for a board often declare a transceiver's ports and leave them open.
    if (pin.use !== "io" && wiring.pins().length === 0 && !meetsLogic(port) && wiring.use() !== "used") continue;
    const mayReachBlock = context.design
      .modules()
      .some(({ name: cell, origin }) => origin.kind === "black-box" || /^(GT|PS[78])/i.test(cell));
    yield {
      pad,
      span: placement.span,
      message: `${pin.name} is ${PURPOSES[pin.use]} (${pin.function}), so ${toolName(context)} cannot place the ordinary port '${name}' there. Choose an I/O pin.`,
      ids: { vivado: ["Vivado 12-1411"] },
      doubt:
        mayReachBlock && pin.use !== "io" ? "the port may reach its block in a way that we cannot follow" : undefined,
    };
  }
}

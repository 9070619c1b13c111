import { isOnTopPort } from "../../design/connectivity/nets";
import { portsAt } from "../../design/connectivity/points";
import { counted } from "../../text/wording";
import { unclockedNets } from "../../timing/coverage/clock-nets";
import { defineRule } from "../rule";
import { queryFor, wantsTimingAdvice, writeConstraint } from "./write-constraint";

const USUAL_MEGAHERTZ = 100;

export const missingClock = defineRule({
  id: "missing-clock",
  severity: "info",
  vendorIds: ["TIMING-17"],
  summary: "A port clocks registers, and no `create_clock` defines a clock on it.",
  explanation: `Vivado builds the design and reports that timing is met, but it has checked none of these registers' paths.
The fix takes the frequency from the port's name where it can, and otherwise assumes ${USUAL_MEGAHERTZ} MHz: check it.`,
  examples: {
    wrong: `
      //- top.v
      module top(input clk, output reg led); always @(posedge clk) led <= ~led; endmodule
      //- pins.xdc
      set_property PACKAGE_PIN W5 [get_ports clk]`,
    right: `
      //- top.v
      module top(input clk, output reg led); always @(posedge clk) led <= ~led; endmodule
      //- pins.xdc
      create_clock -period 10 [get_ports clk]`,
  },
  *check(context) {
    if (!wantsTimingAdvice(context)) return;
    for (const { driver, cellCount } of unclockedNets(context.design, context.constraints.clocks.tree())) {
      const [port] = driver.kind === "signal" && isOnTopPort(driver) ? portsAt(driver) : [];
      if (!port?.signal.span || port.signal.direction === "out") continue;
      const megahertz = megahertzIn(port.name) ?? USUAL_MEGAHERTZ;
      const name = port.name.replace(/\W+/g, "_").replace(/_$/, "");
      const line = `create_clock -name ${name} -period ${(1000 / megahertz).toFixed(3)} ${queryFor("ports", port.name)}`;
      yield {
        span: port.signal.span,
        message: `'${port.name}' clocks ${counted(cellCount, "cell")}, but has no create_clock, so Vivado does not time ${cellCount === 1 ? "it" : "them"}.`,
        fixes: writeConstraint(`Define a ${megahertz} MHz clock on '${port.name}'`, [line], "first", context),
      };
    }
  },
});

/** `CLK100MHZ`, `clk_125m`, `clk50`. A single digit with no unit is more likely an index. */
function megahertzIn(name: string): number | undefined {
  const [, withUnit, bare] = /(\d{1,3})_?m(?:hz)?(?![a-z])|cl(?:oc)?k_?([1-9]\d{1,2})(?![\da-z])/i.exec(name) ?? [];
  return Number(withUnit ?? bare) || undefined;
}

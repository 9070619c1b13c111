import type { ClockTree } from "../../clocks/clock";
import type { RegisterPoint } from "../../design/connectivity/hops";
import { isOnTopPort } from "../../design/connectivity/nets";
import { pinsAt } from "../../design/connectivity/points";
import { groupBy } from "../../text/collections";
import type { Fix } from "../../text/finding";
import { counted } from "../../text/wording";
import { clockPinOf, unclockedNets } from "../../timing/coverage/clock-nets";
import { defineRule, type RuleContext } from "../rule";
import { queryFor, wantsTimingAdvice, writeConstraint } from "./write-constraint";

export const unclockedRegisters = defineRule({
  id: "unclocked-registers",
  severity: "info",
  vendorIds: ["TIMING-17"],
  summary: "Registers are clocked by another register or by logic, where no clock is defined.",
  explanation: `A clock does not pass through a register, so the paths of everything that a divided clock drives go unchecked.
Define a generated clock on the register's output, or better, keep one clock and use a clock enable. The fix writes a
division by 2, or by the bit's weight for a bit of a counter: check it.`,
  examples: {
    wrong: `
      //- top.v
      module top(input clk, output reg led);
        reg half;
        always @(posedge clk) half <= ~half;
        always @(posedge half) led <= ~led;
      endmodule
      //- timing.xdc
      create_clock -period 10 [get_ports clk]`,
    right: `
      //- top.v
      module top(input clk, output reg led);
        reg half;
        always @(posedge clk) half <= ~half;
        always @(posedge half) led <= ~led;
      endmodule
      //- timing.xdc
      create_clock -period 10 [get_ports clk]
      create_generated_clock -name half -source [get_ports clk] -divide_by 2 [get_pins half_reg/Q]`,
  },
  *check(context) {
    if (!wantsTimingAdvice(context)) return;
    const tree = context.constraints.clocks.tree();
    // With no clock at all, defining the first is the advice.
    if (tree.clocks.length === 0) return;
    const nets = unclockedNets(context.design, tree).filter(
      ({ driver }) => driver.kind === "register" || (driver.kind === "signal" && !isOnTopPort(driver)),
    );
    for (const [span, instances] of groupBy(nets, ({ driver }) => driver.bits.signal.span)) {
      const dividers = instances.flatMap(({ driver }) =>
        driver.kind === "register" && driver.pin === "output" ? [driver] : [],
      );
      const count = instances.reduce((sum, { cellCount }) => sum + cellCount, 0);
      const [cells, them] = [counted(count, "register"), count === 1 ? "it" : "them"];
      const name = instances[0]?.driver.bits.signal.name;
      const message =
        dividers.length > 0
          ? `The register '${name}' clocks ${cells}, but has no generated clock, so Vivado does not time ${them}.`
          : `No clock reaches ${cells} through '${name}', so Vivado does not time ${them}.`;
      if (span) yield { span, message, fixes: defineGenerated(dividers, tree, context) };
    }
  },
});

function defineGenerated(dividers: readonly RegisterPoint[], tree: ClockTree, context: RuleContext): Fix[] {
  const lines = dividers.flatMap((divider) => {
    const { scope, register, bits } = divider;
    const [output] = pinsAt(divider);
    if (!output || tree.arrivalsAt(clockPinOf(scope, register)).arrivals.length !== 1) return [];
    const name = output.cell.name
      .replace(/_reg\b/, "")
      .replace(/\W+/g, "_")
      .replace(/_$/, "");
    const source = queryFor("pins", `${output.cell.name}/C`);
    const divisor = 2n ** BigInt(bits.offset + 1);
    return [
      `create_generated_clock -name ${name} -source ${source} -divide_by ${divisor} ${queryFor("pins", output.name)}`,
    ];
  });
  return lines.length > 0
    ? writeConstraint("Define a generated clock (check the divisor)", lines, "last", context)
    : [];
}

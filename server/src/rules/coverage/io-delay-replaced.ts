import { getOrAdd } from "../../text/collections";
import { listed, quoted } from "../../text/wording";
import type { IoDelay } from "../../timing/model";
import { delayTableOf } from "../../timing/port-delays";
import { defineRule } from "../rule";

export const ioDelayReplaced = defineRule({
  id: "io-delay-replaced",
  severity: "warning",
  vendorIds: [],
  summary: "An I/O delay replaces an earlier one on the same port, for want of `-add_delay`.",
  explanation: `Without \`-add_delay\`, a delay replaces those already on the port, even if they are for another clock or another
edge. This is how the first half of a double-rate interface gets lost. Giving a few ports of a bus another value for the same
clock edge is normal, and is not reported.`,
  examples: {
    wrong: `
      //- top.v
      module top(input clk, din); endmodule
      //- timing.xdc
      create_clock -period 10 [get_ports clk]
      set_input_delay -clock clk 1 [get_ports din]
      set_input_delay -clock clk -clock_fall 1 [get_ports din]`,
    right: `
      //- top.v
      module top(input clk, din); endmodule
      //- timing.xdc
      create_clock -period 10 [get_ports clk]
      set_input_delay -clock clk 1 [get_ports din]
      set_input_delay -clock clk -clock_fall -add_delay 1 [get_ports din]`,
  },
  *check(context) {
    for (const direction of ["input", "output"] as const) {
      const { ports } = delayTableOf(context.constraints, direction);
      const standing = new Set([...ports.values()].flatMap(({ inEffect }) => inEffect.map(({ delay }) => delay)));
      const losses = new Map<IoDelay, { earlier: IoDelay; names: Set<string> }>();
      for (const [name, { replaced }] of ports) {
        for (const { delay, by } of replaced) {
          const isHarmless = isSameEdge(delay, by) && (standing.has(delay) || delay.value === by.value);
          if (!isHarmless)
            getOrAdd(losses, by, () => ({ earlier: delay, names: new Set<string>() })).names.add(quoted(name));
        }
      }
      for (const [later, { earlier, names }] of losses) {
        const { nameSpan } = later.applied.command.call;
        const addition = { span: { ...nameSpan, start: nameSpan.end }, text: " -add_delay" };
        yield {
          span: nameSpan,
          message: `This replaces the earlier ${direction} delay on ${listed([...names], "and", 3)}. To keep both, add -add_delay.`,
          related: [{ span: earlier.span, message: "This delay is lost" }],
          fixes: [{ title: "Add -add_delay", edits: [addition] }],
        };
      }
    }
  },
});

export function isSameEdge(a: IoDelay, b: IoDelay): boolean {
  const clockOf = ({ clock }: IoDelay): string | undefined => clock?.objects.map(({ name }) => name).join(" ");
  return a.clockEdge === b.clockEdge && clockOf(a) === clockOf(b);
}

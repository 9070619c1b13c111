import { haveSameItems } from "../../text/collections";
import type { IoDelay } from "../../timing/model";
import { type DelaySlot, delayTableOf } from "../../timing/port-delays";
import { defineRule } from "../rule";
import { isSameEdge } from "./io-delay-replaced";

export const ioDelayMinAboveMax = defineRule({
  id: "io-delay-min-above-max",
  severity: "warning",
  vendorIds: [],
  summary: "A port's `-min` delay is larger than its `-max` delay.",
  explanation: `Vivado accepts this, and then checks setup and hold against a window that no real signal has. The two values are
usually swapped, or a hold time has lost its minus sign.`,
  examples: {
    wrong: `
      //- top.v
      module top(input clk, din); endmodule
      //- timing.xdc
      create_clock -period 10 [get_ports clk]
      set_input_delay -clock clk -max 1 [get_ports din]
      set_input_delay -clock clk -min 3 [get_ports din]`,
    right: `
      //- top.v
      module top(input clk, din); endmodule
      //- timing.xdc
      create_clock -period 10 [get_ports clk]
      set_input_delay -clock clk -max 3 [get_ports din]
      set_input_delay -clock clk -min 1 [get_ports din]`,
  },
  *check(context) {
    const reported = new Set<IoDelay>();
    for (const direction of ["input", "output"] as const) {
      let previous: readonly DelaySlot[] = [];
      for (const [name, { inEffect }] of delayTableOf(context.constraints, direction).ports) {
        // The bits of a bus mostly have the same delays.
        if (haveSameItems(inEffect, previous)) continue;
        previous = inEffect;
        for (const { delay: min, bound, transition } of inEffect) {
          if (bound !== "min" || min.value === undefined || min.clock?.unknown !== undefined || reported.has(min))
            continue;
          const maxima = inEffect.filter(
            (slot) => slot.bound === "max" && slot.transition === transition && isSameEdge(slot.delay, min),
          );
          const max = maxima.at(-1)?.delay;
          if (!max || maxima.some(({ delay }) => (delay.value ?? Infinity) >= (min.value ?? 0))) continue;
          reported.add(min);
          yield {
            span: min.applied.command.get("delay")?.wordSpan ?? min.span,
            message: `The minimum ${direction} delay of '${name}', ${min.value} ns, is above its maximum, ${max.value} ns. Are they swapped?`,
            related: [{ span: max.span, message: "The maximum is set here" }],
          };
        }
      }
    }
  },
});

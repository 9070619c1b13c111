import type { Span } from "../../text/span";
import { listed, quoted } from "../../text/wording";
import { defineRule } from "../rule";
import { BOARD_CLOCK, withClockedDesign } from "./example-design";

const groups = (first: string): string =>
  `set_clock_groups -asynchronous -group [get_clocks ${first}] -group [get_clocks fast]`;

export const clockInTwoGroups = defineRule({
  id: "clock-in-two-groups",
  severity: "warning",
  vendorIds: [],
  summary: "One set_clock_groups puts a clock in two of its groups.",
  explanation: `The groups of one command are set apart from each other, so a clock can be in only one of them. It often
comes from \`-include_generated_clocks\` or a wildcard that takes in more than was meant.`,
  examples: {
    wrong: withClockedDesign(BOARD_CLOCK, groups("-include_generated_clocks sys_clk")),
    right: withClockedDesign(BOARD_CLOCK, groups("sys_clk")),
  },
  *check({ constraints }) {
    for (const { selections } of constraints.commandsNamed("set_clock_groups")) {
      const firstGroups = new Map<string, Span>();
      for (const { selection } of selections) {
        const repeated = selection.objects.map(({ name }) => name).filter((name) => firstGroups.has(name));
        const [name = ""] = repeated;
        const earlier = firstGroups.get(name);
        for (const object of selection.objects)
          if (!firstGroups.has(object.name)) firstGroups.set(object.name, selection.span);
        if (!earlier) continue;
        yield {
          span: selection.span,
          message: `${listed(repeated.map(quoted))} ${repeated.length > 1 ? "are" : "is"} already in an earlier group, and a clock cannot be set apart from itself. Keep each clock in one group.`,
          related: [{ span: earlier, message: `'${name}' is in this group` }],
        };
      }
    }
  },
});

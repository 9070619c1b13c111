import { replaceWith } from "../../text/finding";
import { bracedName } from "../queries/edits";
import { defineRule } from "../rule";
import { BOARD_CLOCK, withClockedDesign } from "./example-design";

const use = (query: string): string => `set_output_delay -clock [get_clocks ${query}] 1 [get_ports q]`;

export const derivedClockName = defineRule({
  id: "derived-clock-name",
  severity: "hint",
  vendorIds: ["TIMING-28"],
  summary: "A constraint uses the name that Vivado makes up for a derived clock.",
  explanation: `Vivado names a derived clock after a net, and adds a suffix where two collide. The name can change with the
HDL or with synthesis, and the constraint is then dropped. Ask for the clock by its pin, or name it yourself with
\`create_generated_clock -name\`. A clock is mentioned once in a file, and one clock in a statement.`,
  examples: {
    wrong: withClockedDesign(BOARD_CLOCK, use("fast")),
    right: withClockedDesign(BOARD_CLOCK, use("-of_objects [get_pins mmcm/CLKOUT0]")),
  },
  *check({ constraints }) {
    const mentioned = new Set<string>();
    for (const query of constraints.queriesFor("clock")) {
      const { command, patterns, isBareName } = query;
      for (const { value, span, matches } of patterns) {
        const key = `${span.file} ${value.text}`;
        if (matches[0]?.name !== value.text || mentioned.has(key) || constraints.clocks.definitionOf(value.text))
          continue;
        const tree = constraints.clocks.tree();
        const clock = tree.named(value.text);
        if (clock?.automaticName !== value.text || command.has("-master_clock")) continue;
        const statement = `${span.file}:${command.call.statementSpan.start}`;
        if (mentioned.has(statement)) continue;
        mentioned.add(key).add(statement);
        const [pin = ""] = clock.sourceNames;
        const isAlone = tree.clocks.every((other) => other === clock || !other.sourceNames.includes(pin));
        const word = isAlone && !isBareName && patterns.length === 1 ? command.get("patterns")?.wordSpan : undefined;
        yield {
          span,
          message: `Vivado makes up the name '${value.text}', and may change it. Ask for the clock on '${pin}' instead, or rename it.`,
          fixes: word
            ? [replaceWith(word, `-of_objects [get_pins ${bracedName(pin)}]`, "Ask for the clock by its pin")]
            : [],
        };
      }
    }
  },
});

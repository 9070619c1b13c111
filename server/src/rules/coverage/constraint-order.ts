import type { AppliedCommand } from "../../constraints/model/constraint-set";
import { groupBy } from "../../text/collections";
import { TIMING_COMMANDS } from "../../timing/statements";
import { defineRule } from "../rule";

/** The sections of UG903's recommended sequence. Within one, we ask for no order. */
const SECTIONS: readonly { readonly title: string; readonly commands: RegExp }[] = [
  { title: "Clocks", commands: /^create_(generated_)?clock$/ },
  { title: "Clock groups and I/O delays", commands: /^set_(clock_groups|(in|out)put_delay)$/ },
  { title: "Exceptions", commands: /^set_(false_path|m(ax|in)_delay|multicycle_path)$/ },
];

export const constraintOrder = defineRule({
  id: "constraint-order",
  severity: "hint",
  vendorIds: [],
  summary: "A file departs from the recommended sequence: clocks, then clock groups and I/O delays, then exceptions.",
  explanation: `XDC is read from top to bottom, so a query such as \`all_clocks\` sees only the clocks defined above it, and later
constraints replace earlier ones. Keeping the sequence avoids both surprises. A file gets one hint, at its first departure.`,
  examples: {
    wrong: `
      //- timing.xdc
      set_false_path -from [get_ports rst]
      create_clock -period 10 [get_ports clk]`,
    right: `
      //- timing.xdc
      create_clock -period 10 [get_ports clk]
      set_false_path -from [get_ports rst]`,
  },
  *check({ constraints, project }) {
    const own = new Set(project.constraints.flatMap(({ path, format }) => (format === "xdc" ? [path] : [])));
    for (const [path, commands] of groupBy(
      constraints.commandsNamed(...TIMING_COMMANDS),
      ({ command }) => command.call.span.file,
    )) {
      const departure = own.has(path) ? firstDeparture(commands) : undefined;
      if (!departure) continue;
      const [early, late] = departure.map(({ command }) => command);
      if (!early || !late) continue;
      yield {
        span: late.call.nameSpan,
        message: `${SECTIONS[sectionOf(late.facts.name)]?.title} are best written before ${early.facts.name}, since order matters in XDC.`,
        related: [{ span: early.call.nameSpan, message: "This comes first now" }],
      };
    }
  },
});

function firstDeparture(commands: readonly AppliedCommand[]): [AppliedCommand, AppliedCommand] | undefined {
  let furthest: { applied: AppliedCommand; section: number } | undefined;
  for (const applied of commands) {
    const { facts, call } = applied.command;
    const section = sectionOf(facts.name);
    // A scoped file is read once for each instance.
    if (furthest && call.span.start < furthest.applied.command.call.span.start) return undefined;
    if (furthest && section >= 0 && section < furthest.section) return [furthest.applied, applied];
    if (section > (furthest?.section ?? -1)) furthest = { applied, section };
  }
  return undefined;
}

function sectionOf(command: string): number {
  return SECTIONS.findIndex(({ commands }) => commands.test(command));
}

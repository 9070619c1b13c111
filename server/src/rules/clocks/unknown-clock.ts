import type { Clock } from "../../clocks/clock";
import type { ClockJournal } from "../../constraints/model/clock-journal";
import type { Report } from "../../text/finding";
import { nearestSpelling } from "../../text/spelling";
import { didYouMean, listed, quoted } from "../../text/wording";
import { rewrite } from "../queries/edits";
import { defineRule, type RuleContext } from "../rule";
import { whereDefined } from "./definitions";
import { BOARD_CLOCK, withClockedDesign } from "./example-design";
import { type ClockMiss, clockMissesIn, graded } from "./misses";

export const unknownClock = defineRule({
  id: "unknown-clock",
  severity: "error",
  vendorIds: ["Vivado 12-627"],
  summary: "A constraint names a clock that does not exist.",
  explanation: `Vivado logs a warning and drops the constraint, so the paths that it was meant for are timed as if it were
not there. A clock is called what \`-name\` says, and takes the name of its port only without it. A clock from an MMCM or
PLL is named after the net on the output pin. \`report clocks\` lists them all. Where a black box may make clocks of its
own, a name that matches nothing is not an error.`,
  examples: {
    wrong: withClockedDesign(BOARD_CLOCK, "set_input_delay -clock [get_clocks clk] 2 [get_ports d]"),
    right: withClockedDesign(BOARD_CLOCK, "set_input_delay -clock [get_clocks sys_clk] 2 [get_ports d]"),
  },
  restsOnTop: true,
  *check(context) {
    for (const miss of clockMissesIn(context.constraints)) {
      const report = miss.later ? undefined : explain(miss, context);
      if (report) yield* graded(report, miss.query, context);
    }
    // The clocks of a core come from the design around it.
    if (context.project.outOfContext) return;
    for (const query of context.constraints.queriesFor("clock")) {
      if (!query.isEmptyAsWhole) continue;
      const message = "No clock that is defined so far reaches these objects, so the query finds nothing.";
      yield* graded({ span: query.span, message, severity: "warning", vendorIds: ["Vivado 12-1008"] }, query, context);
    }
  },
});

function explain({ query, pattern }: ClockMiss, { constraints, files }: RuleContext): Report | undefined {
  const { span, value, unknown } = pattern;
  const { clocks } = constraints.clocks.tree();
  const successor = successorOf(value.text, constraints.clocks);
  const names = clocks.map(({ name }) => name);
  const meant = successor?.clock.name ?? nearestSpelling(value.text, names);
  const clock = clocks.find(({ name }) => name === meant);
  const source = files.source(span.file);
  const fix = source && meant !== undefined ? rewrite(query, pattern, meant, source) : undefined;
  const report = { span, fixes: fix ? [fix] : [], related: clock && whereDefined(clock) };
  if (unknown !== undefined) {
    // Tools number the clocks that they make, so a name that differs only in its digits may well be one of theirs.
    const isSlip = clock?.definition && !clock.isFromIp && withoutNumbers(clock.name) !== withoutNumbers(value.text);
    const message = `No known clock is called '${value.text}', though there may be more because ${unknown}.${didYouMean(meant)}`;
    return isSlip ? { ...report, message, severity: "info", vendorIds: [] } : undefined;
  }
  const known = names.length > 0 ? ` The clocks are ${listed(names.map(quoted))}.` : " No clock is defined.";
  const advice = successor ? ` ${successor.reason}` : didYouMean(meant) || known;
  return { ...report, message: `No clock matches '${value.text}', so Vivado drops the constraint.${advice}` };
}

/** The clock that now stands where one of this name would be expected. */
function successorOf(name: string, table: ClockJournal): { clock: Clock; reason: string } | undefined {
  const tree = table.tree();
  const renamed = tree.named(name);
  if (renamed) return { clock: renamed, reason: `It has been renamed '${renamed.name}'.` };
  const replacement = table.replacements.findLast(({ earlier }) => earlier.name === name);
  const later = replacement && tree.named(replacement.later.name);
  if (later) return { clock: later, reason: `'${later.name}' has replaced it.` };
  const onObject = tree.clocks.find(({ sourceNames }) => sourceNames.includes(name));
  return onObject && { clock: onObject, reason: `The clock on '${name}' is called '${onObject.name}'.` };
}

function withoutNumbers(name: string): string {
  return name.replace(/_?\d+/g, "");
}

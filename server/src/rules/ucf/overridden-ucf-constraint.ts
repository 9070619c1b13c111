import { reasonByPlace } from "../../constraints/ucf/entry";
import { weighRequirements } from "../../constraints/ucf/precedence";
import { defineRule } from "../rule";
import { withUcf } from "./example-design";
import { forIse } from "./reading";

export const overriddenUcfConstraint = defineRule({
  id: "overridden-ucf-constraint",
  severity: "warning",
  vendorIds: ["NgdBuild:1012"],
  summary: "A stronger constraint takes everything that this one covers.",
  explanation: `The PCF beats the UCF, the UCF the NCF, and all of them the HDL's attributes; within a file the later statement wins.
On one path the order is TIG, FROM-THRU-TO, FROM-TO, a net's OFFSET, a group's, the global one, and PERIOD. Within a
kind, a lower \`PRIORITY\` wins, and then your own groups beat predefined ones.

A constraint is reported only when it loses all of its objects or paths, and never when they cannot be known.`,
  examples: {
    wrong: withUcf('NET "led" LOC = P11;', 'NET "led" LOC = P12;'),
    right: withUcf('NET "led" LOC = P12;'),
  },
  check: forIse(function* (reading, { design }) {
    const { overrides, cutShort } = weighRequirements(reading, design);
    if (cutShort) {
      const message = `Whether a stronger constraint overrides this one is not checked, because ${cutShort.reason}.`;
      yield { span: cutShort.span, message, severity: "info", vendorIds: [] };
    }
    for (const { loser, winner, reason } of overrides) {
      const isRepeat = loser.period !== undefined && loser.period === winner.period;
      yield {
        span: loser.span,
        severity: isRepeat ? "hint" : "warning",
        message: isRepeat
          ? `The same period is also set by ${winner.label}, so one of the two can go.`
          : `This has no effect on timing: ${winner.label} takes all of its paths, as ${reason}.`,
        related: [{ span: winner.span, message: "This one is in effect" }],
        vendorIds: [],
        isFaded: true,
      };
    }
    for (const specs of reading.timeSpecs.byName.values()) {
      const winner = specs.at(-1);
      for (const loser of specs) {
        if (!winner || loser.format === winner.format) continue;
        yield {
          span: loser.statement.span,
          message: `'${loser.statement.name.text}' is defined again, and ${reasonByPlace(winner, loser)}.`,
          related: [{ span: winner.statement.span, message: "This one is in effect" }],
          severity: "info",
          isFaded: true,
        };
      }
    }
  }),
});

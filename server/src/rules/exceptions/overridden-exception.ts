import { hasSameEffect } from "../../timing/precedence/rank";
import { describeException } from "../../timing/wording";
import { defineRule } from "../rule";
import {
  byWinningCommand,
  hasNoEffect,
  linksTo,
  prioritiesOf,
  vendorIdsOf,
  verdictsByCommand,
  winnersOf,
} from "./commands";
import { TWO_CLOCKS } from "./example-design";

export const overriddenException = defineRule({
  id: "overridden-exception",
  severity: "warning",
  vendorIds: [],
  summary: "Stronger exceptions take every path of this one.",
  explanation: `Clock groups outrank false paths, which outrank min and max delays, which outrank multicycle paths, however
specific the weaker one is. Vivado drops the loser without a message. The usual victim is a \`set_max_delay -datapath_only\`
on a crossing whose clocks are also in asynchronous groups (TIMING-24): the crossing is then not bounded at all. Narrow the
winner, or remove the loser. \`fpga-constraints explain\` lists all that compete for a path.`,
  examples: {
    wrong: `${TWO_CLOCKS}
      set_clock_groups -asynchronous -group a -group b
      set_max_delay -datapath_only -from [get_cells flag_reg] -to [get_cells q_reg] 5`,
    right: `${TWO_CLOCKS}
      set_max_delay -datapath_only -from [get_cells flag_reg] -to [get_cells q_reg] 5`,
  },
  *check(context) {
    for (const verdicts of verdictsByCommand(context)) {
      const lost = verdicts.filter(({ status }) => status === "overridden");
      const overrides = byWinningCommand(lost.flatMap(({ beatenBy }) => beatenBy));
      const loser = overrides[0]?.loser;
      if (!loser || !verdicts.every(hasNoEffect)) continue;
      const isRedundant = overrides.every((each) => hasSameEffect(each.winner, each.loser));
      const opening = `This ${describeException(loser)}`;
      yield {
        span: loser.span,
        message: isRedundant
          ? `${opening} adds nothing: all its paths are covered to the same effect by ${winnersOf(overrides)}. It can be removed.`
          : `${opening} has no effect: all its paths go to ${winnersOf(overrides)}, since ${prioritiesOf(overrides)}. Narrow what overrides it, or remove it.`,
        related: linksTo(overrides),
        vendorIds: vendorIdsOf(overrides),
        isFaded: true,
      };
    }
  },
});

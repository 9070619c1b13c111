import { type ClockTree, rootOf } from "../../clocks/clock";
import type { ConstraintSet } from "../../constraints/model/constraint-set";
import type { RegisterPoint } from "../../design/connectivity/hops";
import { pinsAt, portsAt } from "../../design/connectivity/points";
import { groupBy } from "../../text/collections";
import { clockPinOf } from "../../timing/coverage/clock-nets";
import { type RegisterPair, registerPairsOf } from "../../timing/coverage/synchronisers";
import { ioDelaysOf } from "../../timing/statements";
import { defineRule } from "../rule";
import { queryFor, wantsTimingAdvice, writeConstraint } from "./write-constraint";

const ASYNC_REG = "ASYNC_REG";

export const missingAsyncReg = defineRule({
  id: "missing-async-reg",
  severity: "hint",
  vendorIds: ["TIMING-10"],
  summary: "A two-register synchroniser is not marked ASYNC_REG.",
  explanation: `ASYNC_REG keeps both registers as they are and places them side by side, which leaves the first the most time to
settle. Without it Vivado may put them far apart, or fold them into a shift-register LUT. A synchroniser here is two
registers in a row, fed by a register on an unrelated clock or by a port that is not timed against a clock.`,
  examples: {
    wrong: `
      //- top.v
      module top(input clk, button, output reg pressed);
        reg unsettled;
        always @(posedge clk) begin unsettled <= button; pressed <= unsettled; end
      endmodule
      //- timing.xdc
      create_clock -period 10 [get_ports clk]`,
    right: `
      //- top.v
      module top(input clk, button, output reg pressed);
        reg unsettled;
        always @(posedge clk) begin unsettled <= button; pressed <= unsettled; end
      endmodule
      //- timing.xdc
      create_clock -period 10 [get_ports clk]
      set_property ASYNC_REG TRUE [get_cells {unsettled_reg pressed_reg}]`,
  },
  *check(context) {
    const { constraints, design } = context;
    if (!wantsTimingAdvice(context)) return;
    const tree = constraints.clocks.tree();
    const isUnclear = constraints.properties
      .assignmentsOf(ASYNC_REG)
      .some(({ targets }) => targets.objects.length === 0 && targets.unknown);
    if (tree.clocks.length === 0 || isUnclear) return;
    const delayed = new Set(
      ioDelaysOf(constraints).flatMap(({ ports, clock }) => (clock ? ports.objects.map(({ name }) => name) : [])),
    );
    const unmarked = registerPairsOf(design).filter(
      (pair) =>
        !(isMarked(pair.first, constraints) && isMarked(pair.second, constraints)) &&
        isAsynchronous(pair, tree, delayed),
    );
    if (unmarked.length === 0 || constraints.whyMayHoldMore("set_property") !== undefined) return;
    for (const [span, pairs] of groupBy(unmarked, ({ first }) => first.bits.signal.span)) {
      const lines = pairs.map(
        ({ first, second }) =>
          `set_property ${ASYNC_REG} TRUE ${queryFor("cells", ...cellNamesOf(first), ...cellNamesOf(second))}`,
      );
      const { first, source } = pairs[0] as RegisterPair;
      const message = `'${first.bits.signal.name}' starts a synchroniser for '${source.bits.signal.name}'. Mark both stages ASYNC_REG, so that Vivado keeps them together.`;
      if (span)
        yield { span, message, fixes: writeConstraint("Set ASYNC_REG on the synchroniser", lines, "last", context) };
    }
  },
});

function isMarked(stage: RegisterPoint, { properties }: ConstraintSet): boolean {
  const [name = ""] = cellNamesOf({ ...stage, bits: { ...stage.bits, width: 1 } });
  const hasAttribute = stage.bits.signal.attributes.some((attribute) => attribute.name.toUpperCase() === ASYNC_REG);
  return hasAttribute || properties.get({ kind: "cell", name }, ASYNC_REG) !== undefined;
}

function isAsynchronous({ first, source }: RegisterPair, tree: ClockTree, delayedPorts: ReadonlySet<string>): boolean {
  const rootsAt = ({ scope, register }: RegisterPoint): string[] =>
    tree.arrivalsAt(clockPinOf(scope, register)).arrivals.map(({ clock }) => rootOf(clock).name);
  const capturing = rootsAt(first);
  if (capturing.length === 0 || source.kind === "instance") return false;
  // A bus from a port is a pipeline; synchronising one bit by bit would not work.
  if (source.kind === "signal")
    return first.bits.width === 1 && portsAt(source).every(({ name }) => !delayedPorts.has(name));
  const launching = rootsAt(source);
  return launching.length > 0 && !launching.some((root) => capturing.includes(root));
}

function cellNamesOf(stage: RegisterPoint): string[] {
  return pinsAt(stage).map(({ cell }) => cell.name);
}

import type { Clock, ClockSource } from "../../clocks/clock";
import { derivationsAt } from "../../clocks/derivation";
import { placeOf } from "../../clocks/propagation/places";
import type { Tree } from "../../clocks/tree";
import { primitiveRole } from "../../facts/primitives";
import type { Report } from "../../text/finding";
import { defineRule } from "../rule";
import { whereDefined, wordOf, writtenClocks } from "./definitions";
import { BOARD_CLOCK, withClockedDesign } from "./example-design";

type Fault = Omit<Report, "span">;

export const misplacedPrimaryClock = defineRule({
  id: "misplaced-primary-clock",
  severity: "warning",
  vendorIds: ["TIMING-2", "TIMING-4", "TIMING-27"],
  summary: "A primary clock is defined in the middle of a clock tree.",
  explanation: `A primary clock starts time at its source. Defined after a buffer, MMCM or register, it hides the delay up
to that point and has no relation to the clock that really feeds it, so paths between the two are timed wrongly. Define
primary clocks on input ports and on the outputs of transceivers and other hard blocks. Inside the design use
\`create_generated_clock\`, or nothing where Vivado derives the clock.`,
  examples: {
    wrong: withClockedDesign(BOARD_CLOCK, "create_clock -name core_clk -period 5 [get_pins buffer/O]"),
    right: withClockedDesign(BOARD_CLOCK, "create_generated_clock -name core_clk [get_pins mmcm/CLKOUT0]"),
  },
  *check({ constraints }) {
    for (const { clock, command } of writtenClocks(constraints, "primary")) {
      const fault = clock.sources.map((source) => faultAt(source, clock, constraints.clocks.tree())).find(Boolean);
      if (fault) yield { ...fault, span: wordOf(command, "objects") };
    }
  },
});

function faultAt(source: ClockSource, { name }: Clock, tree: Tree): Fault | undefined {
  if (source.kind === "port") return undefined;
  const place = placeOf(source);
  const upstream = tree.stoppedAt(place)[0]?.clock;
  if (upstream) {
    const message = `'${upstream.name}' already reaches '${source.name}'. '${name}' cuts it off there, and loses its delay and its relation to other clocks. Use '${upstream.name}', or create_generated_clock.`;
    return { message, vendorIds: ["TIMING-4"], related: whereDefined(upstream) };
  }
  const { module } = place.scope;
  const role = module.origin.kind === "primitive" ? primitiveRole(module.name)?.kind : undefined;
  const isRegister = source.kind === "pin" && source.cell.type === "register";
  const isDerived = derivationsAt(place.scope, tree.statements).some(({ output }) => output === place.bits.signal);
  // A transceiver's reference clock is often defined after its buffer, where nothing is lost.
  const isUnsuitable =
    (role === "buffer" && !module.name.includes("DS_GT")) || role === "combinational" || role === "flip-flop";
  if (isRegister || isUnsuitable || (isDerived && role !== "buffer")) {
    const advice = isDerived
      ? "Define the clock that feeds it, and Vivado derives this one."
      : role === "buffer"
        ? "Define it where it enters the design."
        : "Use create_generated_clock.";
    return {
      message: `A primary clock on '${source.name}' ignores all the delay before that ${source.kind}. ${advice}`,
      vendorIds: ["TIMING-2"],
    };
  }
  const isHierarchical = module.origin.kind === "hdl" || module.origin.kind === "netlist" || module.ip !== undefined;
  if (source.kind !== "pin" || !isHierarchical) return undefined;
  const message = `'${source.name}' is a hierarchical pin, so '${name}' ignores the delay before it. Define the clock on the port or primitive that drives it.`;
  return { message, vendorIds: ["TIMING-27"] };
}

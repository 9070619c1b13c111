import type { Clock } from "../../clocks/clock";
import type { Port } from "../../design/model/module";
import type { Report } from "../../text/finding";
import type { Span } from "../../text/span";
import { listed, quoted } from "../../text/wording";
import { clockPinOf } from "../../timing/coverage/clock-nets";
import { registersAt } from "../../timing/coverage/port-registers";
import { delayTableOf } from "../../timing/port-delays";
import { exceptionsOf } from "../../timing/statements";
import { bitsOfPort } from "../pins/port-wiring";
import { defineRule, type RuleContext } from "../rule";
import { queryFor, wantsTimingAdvice, writeConstraint } from "./write-constraint";

type Direction = "input" | "output";

interface UntimedPort {
  readonly port: Port;
  readonly span: Span;
  readonly clock: Clock;
  /** The port, or its bits that lack a delay. */
  readonly names: readonly string[];
}

/** More ports than this share one finding: a board's LEDs and switches would otherwise fill the list. */
const MOST_SEPARATE_FINDINGS = 2;
const MOST_LINKS = 3;

export const missingIoDelay = defineRule({
  id: "missing-io-delay",
  severity: "hint",
  vendorIds: ["TIMING-18"],
  summary: "A port leads to or from clocked registers, and has no I/O delay or exception.",
  explanation: `Vivado does not time a path through such a port. For a synchronous interface, state the other chip's timing with
\`set_input_delay\` or \`set_output_delay\`. For a button, an LED or a UART, a false path says that no timing is meant.`,
  examples: {
    wrong: `
      //- top.v
      module top(input clk, output reg led); always @(posedge clk) led <= ~led; endmodule
      //- timing.xdc
      create_clock -period 10 [get_ports clk]`,
    right: `
      //- top.v
      module top(input clk, output reg led); always @(posedge clk) led <= ~led; endmodule
      //- timing.xdc
      create_clock -period 10 [get_ports clk]
      set_false_path -to [get_ports led]`,
  },
  *check(context) {
    if (!wantsTimingAdvice(context) || context.constraints.clocks.tree().clocks.length === 0) return;
    for (const direction of ["input", "output"] as const) {
      const ports = untimedPorts(direction, context);
      const groups = ports.length > MOST_SEPARATE_FINDINGS ? [ports] : ports.map((port) => [port]);
      for (const group of groups) yield reportOn(group, direction, context);
    }
  },
});

function untimedPorts(direction: Direction, context: RuleContext): UntimedPort[] {
  const { top } = context.design;
  const delays = delayTableOf(context.constraints, direction);
  if (!top || delays.unknown !== undefined) return [];
  const tree = context.constraints.clocks.tree();
  const settled = new Set(tree.clocks.flatMap(({ sourceNames }) => sourceNames));
  for (const exception of exceptionsOf(context.constraints)) {
    const filters =
      exception.kind === "clock-groups" || exception.kind === "multicycle"
        ? []
        : [exception.from, exception.to, ...exception.through];
    for (const filter of filters)
      for (const { kind, name } of filter?.selection.objects ?? []) if (kind === "port") settled.add(name);
  }
  return top.module.ports.flatMap((port): UntimedPort[] => {
    if (!port.span || port.direction === (direction === "input" ? "out" : "in")) return [];
    const bits = bitsOfPort(top)(port);
    const lacking = bits.filter(({ name }) => !delays.ports.has(name) && !settled.has(name)).map(({ name }) => name);
    const registers = lacking.length > 0 ? registersAt(top, port, direction) : [];
    const [arrival] = registers.flatMap(({ scope, register }) => tree.arrivalsAt(clockPinOf(scope, register)).arrivals);
    return arrival
      ? [{ port, span: port.span, clock: arrival.clock, names: lacking.length === bits.length ? [port.name] : lacking }]
      : [];
  });
}

function reportOn(ports: readonly UntimedPort[], direction: Direction, context: RuleContext): Report {
  const [first, ...others] = ports as readonly [UntimedPort, ...UntimedPort[]];
  const names = ports.flatMap((each) => each.names);
  const falsePath = `set_false_path ${direction === "input" ? "-from" : "-to"} ${queryFor("ports", ...names)}`;
  const delays = ports.flatMap((each) =>
    ["max", "min"].map(
      (bound) =>
        `set_${direction}_delay -clock ${queryFor("clocks", each.clock.name)} -${bound} 0.000 ${queryFor("ports", ...each.names)}`,
    ),
  );
  const [has, it] = names.length > 1 ? ["have", "them"] : ["has", "it"];
  return {
    span: first.span,
    message: `${listed(names.map(quoted), "and", 4)} ${has} no ${direction} delay, so Vivado does not time ${it}. Set one, or a false path if timing does not matter.`,
    related: others.slice(0, MOST_LINKS).map(({ span, port }) => ({ span, message: `'${port.name}' has none either` })),
    fixes: [
      ...writeConstraint(
        `Write ${direction} delays to fill in`,
        ["# Replace each 0.000 with the timing of the other chip and the board.", ...delays],
        "last",
        context,
      ),
      ...writeConstraint("Write a false path: timing does not matter here", [falsePath], "last", context),
    ],
  };
}

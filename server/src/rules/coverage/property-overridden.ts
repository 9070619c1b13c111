import type { PropertyAssignment } from "../../constraints/model/property";
import { isPlacement, type Target, targetsOf } from "../../constraints/model/property-table";
import { isSameSpan } from "../../text/span";
import { listed, quoted } from "../../text/wording";
import { defineRule } from "../rule";

const SPELLINGS: Readonly<Record<string, string>> = { 1: "TRUE", YES: "TRUE", 0: "FALSE", NO: "FALSE" };

export const propertyOverridden = defineRule({
  id: "property-overridden",
  severity: "warning",
  vendorIds: ["XDCC-5"],
  summary: "A property is set again to another value, so the first value has no effect.",
  explanation: `The last value wins, in one file or across files, and a constraint file beats an HDL attribute. Setting a default
on many objects and then another value on a few is normal, and is not reported.`,
  examples: {
    wrong: `
      //- top.v
      module top(output led); assign led = 1; endmodule
      //- pins.xdc
      set_property PACKAGE_PIN U16 [get_ports led]
      set_property PACKAGE_PIN E19 [get_ports led]`,
    right: `
      //- top.v
      module top(output [1:0] led); assign led = 1; endmodule
      //- pins.xdc
      set_property IOSTANDARD LVCMOS33 [get_ports {led[*]}]
      set_property IOSTANDARD LVCMOS18 [get_ports {led[1]}]`,
  },
  *check({ constraints: { properties, tool } }) {
    // ISE ranks its files, which has a rule of its own.
    if (tool !== "vivado") return;
    const repeated = properties.names().filter((name) => properties.isSetTwice(name));
    if (properties.isSetTwice("PACKAGE_PIN")) repeated.push("LOC");
    for (const assignment of properties.assignmentsOf(...new Set(repeated))) {
      const targets = targetsOf(assignment);
      const winnerOn = (target: Target): PropertyAssignment | undefined => {
        const history = properties.history(
          target,
          target.kind === "port" && isPlacement(assignment) ? "PACKAGE_PIN" : assignment.name,
        );
        return history.length > 1 && history.includes(assignment) ? history.at(-1) : undefined;
      };
      const winner = targets[0] && winnerOn(targets[0]);
      if (!winner || (assignment.targets.unknown !== undefined && !assignment.targets.unresolved?.length)) continue;
      if (!targets.every((target) => cancels(winnerOn(target), assignment))) continue;
      const names = listed(
        targets.map(({ name }) => quoted(name)),
        "and",
        3,
      );
      const by = assignment.origin === "hdl" ? "A constraint" : "A later constraint";
      yield {
        span: assignment.valueSpan,
        message: `${by} sets ${assignment.name} of ${names} to ${winner.value}, so ${assignment.value} has no effect.`,
        related: [{ span: winner.valueSpan, message: "This value wins" }],
        severity: assignment.origin === "hdl" ? "info" : "warning",
        isFaded: true,
      };
    }
  },
});

function cancels(later: PropertyAssignment | undefined, earlier: PropertyAssignment): boolean {
  if (!later?.value || !earlier.value || later.uncertainty !== undefined) return false;
  // A loop or a scoped file may run one line many times.
  return !isSameSpan(later.valueSpan, earlier.valueSpan) && normalised(later.value) !== normalised(earlier.value);
}

function normalised(value: string): string {
  const upper = value.toUpperCase();
  return SPELLINGS[upper] ?? upper;
}

import type { PropertyAssignment } from "../../constraints/model/property";
import { targetsOf } from "../../constraints/model/property-table";
import { defineRule } from "../rule";
import { example, ONE_OUTPUT, placed } from "./example";
import { placementsIn } from "./placements";
import { isTrue } from "./port-settings";
import { doubtAboutPlacement, refusalOf } from "./refusals";
import { verdictOn } from "./verdicts";

export const prohibitedPin = defineRule({
  id: "prohibited-pin",
  severity: "error",
  vendorIds: ["Vivado 12-1411"],
  restsOnTop: true,
  summary: "A port is placed on a pin that the constraints prohibit.",
  explanation: `\`PROHIBIT\` keeps a pin free, often because the board uses it for something else. Move the port, or remove the
prohibition.`,
  examples: {
    wrong: example(ONE_OUTPUT, ["set_property PROHIBIT TRUE [get_sites U16]", placed("led", "U16")]),
    right: example(ONE_OUTPUT, ["set_property PROHIBIT TRUE [get_sites U16]", placed("led", "E19")]),
  },
  *check(context) {
    const { properties, tool } = context.constraints;
    const prohibitions = new Map<string, PropertyAssignment>();
    for (const assignment of properties.assignmentsOf("PROHIBIT"))
      for (const { name } of targetsOf(assignment)) prohibitions.set(name.toUpperCase(), assignment);
    if (prohibitions.size === 0) return;
    for (const { assignment, port, pin } of placementsIn(context)) {
      const prohibition = prohibitions.get(pin);
      if (!prohibition || !isTrue(prohibition.value) || properties.holderOf(pin)?.assignment !== assignment) continue;
      const isLate =
        tool === "vivado" && properties.assignments.indexOf(prohibition) > properties.assignments.indexOf(assignment);
      const outcome = isLate ? `but '${port}' is already placed there` : `so ${refusalOf(port, context)}`;
      yield* verdictOn(
        {
          span: assignment.valueSpan,
          message: `Pin ${pin} is prohibited, ${outcome}. Move the port, or remove the prohibition.`,
          related: [{ span: prohibition.span, message: `${pin} is prohibited here` }],
          ids: { vivado: ["Vivado 12-1411"] },
          severity: isLate ? "warning" : "error",
          doubt: prohibition.uncertainty ?? doubtAboutPlacement(assignment, context),
        },
        context,
      );
    }
  },
});

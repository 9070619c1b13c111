import { groupBy } from "../../text/collections";
import { nearestSpelling } from "../../text/spelling";
import { didYouMean } from "../../text/wording";
import { example } from "../pins/example";
import { doubtAboutReading, verdictOn } from "../pins/verdicts";
import { defineRule, type RuleContext } from "../rule";
import { cellAssignments, cellSettings, describeCell, typeOf } from "./cells";
import { onCell } from "./example";

const PROPERTY = "IODELAY_GROUP";
const DELAY = /^(I|O|IO)DELAY(E\d)?(_FINEDELAY)?$/;
const CONTROLLER = "IDELAYCTRL";

const DELAYED = `(input clk, data, output late, ready);
  IDELAYE2 delay(.IDATAIN(data), .DATAOUT(late));
  IDELAYCTRL control(.REFCLK(clk), .RST(1'b0), .RDY(ready));
`;

export const incompleteIodelayGroup = defineRule({
  id: "incomplete-iodelay-group",
  severity: "error",
  vendorIds: ["PLIDC-1"],
  summary: "An IODELAY_GROUP has delay elements but no IDELAYCTRL, or is set on a cell that is neither.",
  explanation: `The group tells the placer which \`IDELAYCTRL\` calibrates which delays, so it needs one. Give the controller the
same group name, in the constraints or as an attribute.`,
  examples: {
    wrong: example(DELAYED, [onCell("delay", PROPERTY, "inputs")]),
    right: example(DELAYED, [onCell("{delay control}", PROPERTY, "inputs")]),
  },
  *check(context) {
    const settings = cellSettings(PROPERTY, context);
    if (settings.length === 0) return;
    const controlled = controlledGroups(context);
    for (const [group, members] of groupBy(settings, ({ value }) => value)) {
      const delay = members.find(({ cell }) => DELAY.test(typeOf(cell) ?? ""));
      if (delay && !controlled.has(group)) {
        const message = `The group '${group}' holds the delay '${delay.cell.name}' but no IDELAYCTRL, so placement stops.${didYouMean(nearestSpelling(group, controlled)) || " Put one in the group."}`;
        const doubt = delay.assignment.uncertainty ?? doubtAboutController(context);
        yield* verdictOn({ span: delay.assignment.valueSpan, message, ids: { vivado: ["PLIDC-1"] }, doubt }, context);
      }
      const [first] = members;
      const isIdle = members.every(({ cell }) => /^(register$|FD|LUT|BUF|MMCM|PLL)/.test(typeOf(cell) ?? ""));
      if (!first || !isIdle) continue;
      const message = `${describeCell(first.cell)} is neither a delay element nor an IDELAYCTRL, so ${PROPERTY} does nothing on it.`;
      yield { span: first.assignment.targets.span, message, severity: "warning", vendorIds: [] };
    }
  },
});

/** A module in a group, or a cell that we do not know, may be or hold its controller. */
function controlledGroups({ constraints, design }: RuleContext): Set<string> {
  const constrained = cellAssignments([
    ...constraints.properties.assignmentsOf(PROPERTY),
    ...constraints.coreAssignments.filter(({ name }) => name === PROPERTY),
  ])
    .filter(
      ({ assignment, cells }) =>
        assignment.targets.unknown !== undefined || cells.some((cell) => (typeOf(cell) ?? CONTROLLER) === CONTROLLER),
    )
    .map(({ value }) => value);
  return new Set([...constrained, ...controllerAttributes(design).flatMap((value) => value ?? [])]);
}

function controllerAttributes(design: RuleContext["design"]): (string | undefined)[] {
  return design
    .modules()
    .flatMap((module) => module.body().instances)
    .filter((instance) => !DELAY.test(instance.module().name.toUpperCase()))
    .flatMap(({ attributes }) =>
      attributes.filter(({ name }) => name.toUpperCase() === PROPERTY).map(({ value }) => value),
    );
}

function doubtAboutController(context: RuleContext): string | undefined {
  const { design, project } = context;
  const isHidden = design
    .modules()
    .some((module) => module.origin.kind === "black-box" || module.body().gaps.length > 0);
  if (isHidden || project.outOfContext || controllerAttributes(design).includes(undefined))
    return "the IDELAYCTRL may be in a part of the design that is not known";
  if (design.modules().some(({ name }) => name.toUpperCase() === CONTROLLER) && controlledGroups(context).size === 0)
    return "the design has an IDELAYCTRL in no group, which Vivado may use";
  if (project.mayHaveMoreConstraints) return "another constraint file may add one";
  return (
    doubtAboutReading(context) ??
    (context.pinout().part?.series === "7-series" ? undefined : "in other families a delay may need no controller")
  );
}

import type { PropertyAssignment } from "../../constraints/model/property";
import type { Fix, Report } from "../../text/finding";
import { defineRule, type RuleContext } from "../rule";
import { example, ONE_OUTPUT } from "./example";
import { doubtAboutReading, verdictOn } from "./verdicts";

const LOWEST_VOLTS_FOR_VCCO = 2.5;
const VOLTAGE = "set_property CONFIG_VOLTAGE 3.3 [current_design]";

export const configurationVoltage = defineRule({
  id: "configuration-voltage",
  severity: "warning",
  vendorIds: ["CFGBVS-4"],
  summary: "CFGBVS and CONFIG_VOLTAGE contradict each other, or are not both set.",
  explanation: `The CFGBVS pin is tied to VCCO when the configuration bank runs at 2.5 or 3.3 V, and to ground at 1.8 V or less.
Vivado needs both properties to check the configuration pins. UltraScale+ parts have no such pin. With neither set it is a hint.`,
  examples: {
    wrong: example(ONE_OUTPUT, [VOLTAGE, "set_property CFGBVS GND [current_design]"]),
    right: example(ONE_OUTPUT, [VOLTAGE, "set_property CFGBVS VCCO [current_design]"]),
  },
  *check(context) {
    const [select, voltage] = ["CFGBVS", "CONFIG_VOLTAGE"].map((wanted) =>
      context.constraints.properties.assignmentsOf(wanted).at(-1),
    );
    const volts = Number(voltage?.value);
    const needed = volts >= LOWEST_VOLTS_FOR_VCCO ? "VCCO" : "GND";
    if (select?.value && voltage && volts > 0 && select.value.toUpperCase() !== needed) {
      const message = `CONFIG_VOLTAGE ${volts} goes with CFGBVS ${needed}, not ${select.value}. Set both as the board is wired.`;
      const related = [{ span: voltage.valueSpan, message: "CONFIG_VOLTAGE is set here" }];
      yield* verdictOn(
        { span: select.valueSpan, message, related, severity: "warning", ids: { vivado: ["CFGBVS-4"] } },
        context,
      );
    }
    const lone = select && voltage ? undefined : (select ?? voltage);
    const isComplete = !context.project.mayHaveMoreConstraints && doubtAboutReading(context) === undefined;
    if (!isComplete || context.pinout().part?.series !== "7-series") return;
    if (!select && !voltage) yield* neitherIsSet(context);
    if (!lone?.value) return;
    const message = `${lone.name} is set without ${select ? "CONFIG_VOLTAGE" : "CFGBVS"}, and Vivado needs both to check the configuration bank.`;
    yield { span: lone.nameSpan, message, vendorIds: [], fixes: volts > 0 ? addSelect(lone, needed, context) : [] };
  },
});

/** Vivado asks this of every 7-series chip but the Zynq, whose processor configures it. */
function* neitherIsSet(context: RuleContext): Generator<Report> {
  const { constraints, project, files } = context;
  if (constraints.tool !== "vivado" || project.outOfContext || context.pinout().part?.family === "zynq7") return;
  const first = constraints.properties.assignmentsOf("PACKAGE_PIN").find(({ origin }) => origin === "xdc");
  const source = first && files.source(first.span.file);
  if (!source) return;
  const { text, lineEnd } = source;
  const lines = [
    /[\r\n]$/.test(text) ? "" : lineEnd,
    "set_property CFGBVS VCCO [current_design]",
    lineEnd,
    VOLTAGE,
    lineEnd,
  ];
  const edit = { span: source.span(text.length, text.length), text: lines.join("") };
  yield {
    span: first.nameSpan,
    message:
      "Neither CFGBVS nor CONFIG_VOLTAGE is set, so Vivado cannot check the configuration bank's voltage, and warns.",
    severity: "hint",
    vendorIds: ["CFGBVS-1"],
    fixes: [{ title: "Set both, for a board that configures at 3.3 V", edits: [edit] }],
  };
}

function addSelect({ span }: PropertyAssignment, value: string, { files }: RuleContext): Fix[] {
  const source = files.source(span.file);
  if (!source) return [];
  const text = `set_property CFGBVS ${value} [current_design]${source.lineEnd}`;
  return [{ title: `Set CFGBVS ${value}`, edits: [{ span: source.span(span.start, span.start), text }] }];
}

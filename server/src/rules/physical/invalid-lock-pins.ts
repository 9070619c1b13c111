import type { CellObject } from "../../design/model/objects";
import { example } from "../pins/example";
import { verdictOn } from "../pins/verdicts";
import { defineRule } from "../rule";
import { cellAssignments, describeCell, lutSizeOf, typeOf } from "./cells";
import { onCell, TWO_LUTS } from "./example";

export const invalidLockPins = defineRule({
  id: "invalid-lock-pins",
  severity: "error",
  vendorIds: [],
  summary: "LOCK_PINS does not map inputs of the LUT to different physical inputs.",
  explanation: `The value pairs logical inputs, \`I0\` to \`I5\`, with physical ones, \`A1\` to \`A6\`: \`{I0:A6 I1:A5}\`. Each may
appear once, and the LUT has to have the logical input.`,
  examples: {
    wrong: example(TWO_LUTS, [onCell("both", "LOCK_PINS", "{I0:A6 I2:A5}")]),
    right: example(TWO_LUTS, [onCell("both", "LOCK_PINS", "{I0:A6 I1:A5}")]),
  },
  *check(context) {
    for (const { value, assignment, cells } of cellAssignments(
      context.constraints.properties.assignmentsOf("LOCK_PINS"),
    )) {
      // ISE's way to keep every input where it is.
      if (/^(all|true)$/i.test(value)) continue;
      const pairs = value.toUpperCase().match(/[^\s,{}]+/g) ?? [];
      const mayHaveOtherPins = cells.some((cell) => /^(SRL|RAM|CFGLUT)/.test(typeOf(cell) ?? ""));
      const reason = mayHaveOtherPins
        ? undefined
        : (formFault(pairs) ?? cells.map((cell) => fitFault(pairs, cell)).find(Boolean));
      const doubt = assignment.uncertainty ?? (cells.length === 0 ? "the cell is not known" : undefined);
      if (reason)
        yield* verdictOn(
          { span: assignment.valueSpan, message: `${reason}, so the pins are not locked.`, doubt },
          context,
        );
    }
  },
});

function formFault(pairs: readonly string[]): string | undefined {
  const malformed = pairs.find((pair) => !/^I[0-5]:A[1-6]$/.test(pair));
  if (malformed) return `'${malformed}' is not a pair of a logical input, I0 to I5, and a physical one, A1 to A6`;
  const pins = [...new Set(pairs)].flatMap((pair) => pair.split(":"));
  const repeated = pins.find((pin, index) => pins.indexOf(pin) < index);
  return repeated && `${repeated} is used twice`;
}

function fitFault(pairs: readonly string[], cell: CellObject): string | undefined {
  const size = lutSizeOf(cell);
  if (size === undefined)
    return /^(register$|FD|LD|DSP|BUF|CARRY)/.test(typeOf(cell) ?? "")
      ? `${describeCell(cell)} is not a LUT`
      : undefined;
  const beyond = pairs.find((pair) => Number(pair[1]) >= size);
  return beyond && `${describeCell(cell)} has no input ${beyond.slice(0, 2)}`;
}

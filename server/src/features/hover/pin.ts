import type { Target } from "../../constraints/model/property-table";
import type { PackagePin } from "../../facts/pinouts/types";
import type { Analysis } from "../../workspace/analysis";
import { at, code, type Inline, type Line, list, paragraph, type RichText, strong } from "./rich-text";

export function bankOf({ bank }: PackagePin, analysis: Analysis): string | undefined {
  const type = bank && analysis.pinout().pinout?.bankTypes.get(bank);
  return bank && `bank ${bank}${type ? ` (${type})` : ""}`;
}

export function describePin(written: string, analysis: Analysis): RichText {
  const name = written.toUpperCase();
  const { pinout, reason } = analysis.pinout();
  const pin = pinout?.pins.get(name);
  const holder = holderOf(name, analysis);
  if (!pin) {
    const lack = reason ?? `The pin table of ${pinout.name} does not list it.`;
    return [paragraph(strong(name), ": package pin"), ...(holder ? [paragraph(...holder)] : []), paragraph(lack)];
  }
  const { pair, use } = pin;
  const lines: Line[] = [["Function: ", code(pin.function)]];
  if (pin.isClockCapable) lines.push(["It can bring in a clock"]);
  if (pair) lines.push([`The ${pair.side} side of a differential pair with ${pair.partner}`]);
  if (pin.isVref) lines.push(["It carries the bank's reference voltage, if a standard needs one"]);
  if (use !== "io") lines.push([`Not an ordinary I/O pin: ${use}`]);
  if (holder ?? use === "io") lines.push(holder ?? ["Free"]);
  const title = [`: pin of ${pinout?.name}`, bankOf(pin, analysis)].filter(Boolean).join(", ");
  return [paragraph(strong(name), title), ...list(lines, (line) => line)];
}

function holderOf(pin: string, { constraints }: Analysis): Line | undefined {
  const holder = constraints.properties.holderOf(pin);
  return holder && ["Holds ", code(holder.port), ...at(holder.assignment.span)];
}

/** A property's value on a port, in upper case. */
export function settingOf(port: Target, property: string, { constraints }: Analysis): string | undefined {
  return constraints.properties.get(port, property)?.value?.toUpperCase() || undefined;
}

/** "pin W5, bank 34, LVCMOS33". */
export function placementOf(port: Target, analysis: Analysis): Inline {
  const name = settingOf(port, "PACKAGE_PIN", analysis);
  const pin = name === undefined ? undefined : analysis.pinout().pinout?.pins.get(name);
  return [name ? `pin ${name}` : "no pin", pin && bankOf(pin, analysis), settingOf(port, "IOSTANDARD", analysis)]
    .filter(Boolean)
    .join(", ");
}

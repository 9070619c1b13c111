import { type Target, targetsOf } from "../../constraints/model/property-table";
import type { PortObject } from "../../design/model/objects";
import { ioFamilyOf, type IoStandard, ioStandardNamed, ioStandards, type IoSupport } from "../../facts/io-standards";
import type { PackagePin, Pinout } from "../../facts/pinouts/types";
import { vccoNeedOf } from "../../rules/pins/bank-voltages";
import { standardPadsOf } from "../../rules/pins/pads";
import { isTrue } from "../../rules/pins/port-settings";
import { memoize } from "../../text/memo";
import { spanContains } from "../../text/span";
import type { Analysis } from "../../workspace/analysis";
import type { Question } from "../cursor/question";
import { bankOf, describePin, settingOf } from "../hover/pin";
import { describeStandard } from "../hover/reference";
import type { Suggestion } from "./suggestion";

/** What a line says about the ports that it constrains. */
export interface IoLine {
  readonly ports: readonly PortObject[];
  /** A value that the line itself gives, which may not have been read yet. */
  written(property: "PACKAGE_PIN" | "IOSTANDARD"): string | undefined;
}

const USUAL_STANDARDS = ["LVCMOS33", "LVCMOS25", "LVCMOS18", "LVCMOS15", "LVCMOS12", "LVTTL", "LVDS_25", "LVDS"];

/** By row and then by number, as on the package. */
const ioPinsOf = memoize((pinout: Pinout): PackagePin[] => {
  const keyOf = ({ name }: PackagePin): string =>
    name.replace(/\d+/, "").padStart(3) + name.replace(/\D+/, "").padStart(4, "0");
  const keyed = [...pinout.pins.values()].flatMap((pin) => (pin.use === "io" ? { pin, key: keyOf(pin) } : []));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ pin }) => pin);
});

/** The I/O pins that no other statement has taken or prohibited. For a port that carries a clock, those that suit one come first. */
export function* freePins({ analysis, source, offset }: Question, ports: readonly Target[]): Generator<Suggestion> {
  const { pinout } = analysis.pinout();
  if (!pinout) return;
  const { properties, clocks } = analysis.constraints;
  const isClock = clocks.definitions.some(({ sources }) => sources.some(({ name }) => name === ports[0]?.name));
  const prohibitions = properties.assignments.filter(({ name, value }) => name === "PROHIBIT" && isTrue(value));
  const prohibited = new Set(prohibitions.flatMap(targetsOf).map(({ name }) => name.toUpperCase()));
  const all = ioPinsOf(pinout).filter(({ name }) => !prohibited.has(name));
  for (const pin of isClock ? all.filter((each) => each.isClockCapable && each.pair?.side !== "N").concat(all) : all) {
    const holder = properties.holderOf(pin.name);
    if (holder && !spanContains(holder.assignment.span, source.path, offset)) continue;
    yield {
      label: pin.name,
      kind: "package-pin",
      detail: [bankOf(pin, analysis), pin.function].filter(Boolean).join(", "),
      documentation: () => describePin(pin.name, analysis),
    };
  }
}

/** The standards that the device has, that the bank's type allows, and that suit the voltage of the bank's other ports. */
export function fittingStandards(line: IoLine, analysis: Analysis): Suggestion[] {
  const bank = bankOfLine(line, analysis);
  const voltages = bank === undefined ? new Set<number>() : voltagesIn(bank, line, analysis);
  const isInput = line.ports.length > 0 && line.ports.every(({ signal }) => signal.direction === "in");
  const isFamilyListed = [...ioStandards().values()].some((each) => supportOf(each, undefined, analysis).length > 0);
  const fits = (standard: IoStandard): boolean => {
    const support = supportOf(standard, bank, analysis);
    if (isFamilyListed && support.length === 0) return false;
    const needsVcco = !isInput || support.some(({ inputNeedsVcco }) => inputNeedsVcco);
    // A bank whose ports already disagree has no one voltage to fit.
    return voltages.size !== 1 || !needsVcco || standard.vcco === undefined || voltages.has(standard.vcco);
  };
  const rank = ({ name, vcco }: IoStandard): number =>
    (USUAL_STANDARDS.indexOf(name) + 1 || USUAL_STANDARDS.length + 1) + (voltages.has(vcco ?? 0) ? 0 : 100);
  return [...ioStandards().values()]
    .filter(fits)
    .sort((a, b) => rank(a) - rank(b))
    .map((standard) => ({
      label: standard.name,
      kind: "value",
      detail: [standard.vcco && `${standard.vcco} V`, standard.isDifferential && "differential"]
        .filter(Boolean)
        .join(", "),
      documentation: () => describeStandard(standard),
    }));
}

/** The values of DRIVE or SLEW that the line's standard has, if that is known. */
export function valuesForStandard(property: string, line: IoLine, analysis: Analysis): string[] | undefined {
  if (property !== "DRIVE" && property !== "SLEW") return undefined;
  const standard = ioStandardNamed(valueOn(line, "IOSTANDARD", analysis) ?? "");
  const support = standard ? supportOf(standard, bankOfLine(line, analysis), analysis) : [];
  const values = support.flatMap(({ drives, slews }) => (property === "DRIVE" ? drives.map(String) : slews));
  return values.length > 0 ? [...new Set(values)] : undefined;
}

function valueOn(line: IoLine, property: "PACKAGE_PIN" | "IOSTANDARD", analysis: Analysis): string | undefined {
  const [port] = line.ports;
  return line.written(property)?.toUpperCase() ?? (port && settingOf(port, property, analysis));
}

function bankOfLine(line: IoLine, analysis: Analysis): string | undefined {
  return analysis.pinout().pinout?.pins.get(valueOn(line, "PACKAGE_PIN", analysis) ?? "")?.bank;
}

function supportOf({ support }: IoStandard, bank: string | undefined, analysis: Analysis): IoSupport[] {
  const { part, pinout } = analysis.pinout();
  const type = bank === undefined ? undefined : pinout?.bankTypes.get(bank);
  const family = part && ioFamilyOf(part);
  return support.filter((each) => each.family === family && (!type || !each.bankType || each.bankType === type));
}

/** The voltages that the bank's other ports need. */
function voltagesIn(bank: string, line: IoLine, analysis: Analysis): Set<number> {
  const own = new Set(line.ports.map(({ name }) => name));
  const others = standardPadsOf(analysis).filter(({ name, pin }) => pin?.bank === bank && !own.has(name));
  return new Set(others.flatMap((pad) => vccoNeedOf(pad, analysis)).map(({ volts }) => volts));
}

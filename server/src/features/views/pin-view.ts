import type { Pinout } from "../../facts/pinouts/types";
import { isDownloadable } from "../../project/pinout";
import { type Need, vccoNeedOf } from "../../rules/pins/bank-voltages";
import { isDropped, standardPadsOf } from "../../rules/pins/pads";
import { isClosed } from "../../rules/pins/placements";
import { groupBy } from "../../text/collections";
import type { Analysis } from "../../workspace/analysis";
import { needsNoPin, padPinsOf, type Placement, placementsOf, prohibitedPins } from "../placing/placements";
import type { BankEntry, Locate, PackageDrawing, PinEntry, PinView, PortEntry } from "./model";
import { layOut } from "./package-layout";
import { conflictFinder } from "./port-conflicts";
import { titleOf } from "./title";

export function pinViewOf<Place>(analysis: Analysis, locate: Locate<Place>): PinView<Place> {
  const { design, constraints } = analysis;
  const { pinout, part, reason, problem } = analysis.pinout();
  const conflictsOf = conflictFinder(analysis);
  const padPins = padPinsOf(analysis);
  const ports = placementsOf(analysis).map((placement): PortEntry<Place> => {
    const { name, port, request, ioStandard } = placement;
    const pin = placement.pin ?? padPins.get(name);
    const bank = pinout?.pins.get(pin ?? "")?.bank;
    const span = request?.valueSpan ?? port?.signal.span;
    return {
      name,
      direction: port?.signal.direction,
      state: pin === undefined ? stateWithoutPin(placement, analysis) : "placed",
      pin,
      bank,
      ioStandard,
      conflicts: conflictsOf(placement, bank),
      place: span && locate(span),
    };
  });
  const rank = ({ state, conflicts }: PortEntry<Place>): number =>
    state === "unplaced" ? 0 : conflicts.length > 0 ? 1 : state === "automatic" ? 3 : 2;
  const notes = [
    !design.top && `Only the ports that the constraints name are listed, because ${design.whyNoTop}.`,
    constraints.gaps[0] &&
      `More ports may be placed, because not every constraint could be followed (${constraints.gaps[0].reason}).`,
    problem?.message,
    pinout?.doubt && `Pins may be missing from the drawing: ${pinout.doubt}.`,
  ];
  return {
    title: titleOf(analysis),
    ports: ports.sort((a, b) => rank(a) - rank(b)),
    package: pinout && drawingOf(pinout, new Set(ports.map(({ pin }) => pin)), analysis, locate),
    whyNoPackage: reason,
    canDownload: !pinout && part !== undefined && isDownloadable(part),
    notes: notes.flatMap((note) => note || []),
  };
}

function stateWithoutPin(placement: Placement, analysis: Analysis): PortEntry<never>["state"] {
  const { request } = placement;
  const typed = request && analysis.files.source(request.valueSpan.file)?.textOf(request.valueSpan);
  if (request && request.value === undefined && /[$[]/.test(typed ?? "")) return "unknown";
  return needsNoPin(placement, analysis) ? "automatic" : "unplaced";
}

function drawingOf<Place>(
  pinout: Pinout,
  asked: ReadonlySet<string | undefined>,
  analysis: Analysis,
  locate: Locate<Place>,
): PackageDrawing<Place> {
  const { part } = analysis.pinout();
  const { positions, ...shape } = layOut([...pinout.pins.keys()], Number(/\d+/.exec(part?.package ?? "")?.[0] ?? 0));
  const prohibited = prohibitedPins(analysis);
  const pins = [...pinout.pins].flatMap(([name, pin]): PinEntry<Place>[] => {
    const position = positions.get(name);
    const prohibition = prohibited.get(name);
    const { use, bank, isClockCapable = false } = pin;
    const isFree = !isClosed(pin) && !prohibition && !asked.has(name);
    const prohibitedAt = prohibition && locate(prohibition.span);
    return position
      ? [{ name, function: pin.function, use, bank, isClockCapable, isFree, prohibitedAt, ...position }]
      : [];
  });
  const byBank = groupBy(
    pins.filter(({ use }) => use === "io"),
    ({ bank }) => bank,
  );
  const needs = groupBy(
    standardPadsOf(analysis).flatMap((pad) => vccoNeedOf(pad, analysis)),
    ({ pad }) => pad.pin?.bank,
  );
  const banks = [...byBank].flatMap(([name, inBank]): BankEntry[] => {
    if (name === undefined) return [];
    const voltages = voltagesOf(needs.get(name) ?? []);
    const used = inBank.filter((pin) => asked.has(pin.name)).length;
    return [{ name, type: pinout.bankTypes.get(name), voltages, used, total: inBank.length }];
  });
  banks.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  return { ...shape, name: pinout.name, origin: pinout.origin, pins, banks };
}

/** An input that synthesis drops never makes a conflict. */
function voltagesOf(needs: readonly Need[]): number[] {
  const distinct = (some: readonly Need[]): number[] =>
    [...new Set(some.map(({ volts }) => volts))].sort((a, b) => a - b);
  const all = distinct(needs);
  return all.length > 1 ? distinct(needs.filter(({ pad }) => !isDropped(pad))) : all;
}

import { basename } from "pathe";
import type { PropertyAssignment } from "../../constraints/model/property";
import { isPlacement, targetsOf } from "../../constraints/model/property-table";
import { isClosed } from "../../rules/pins/placements";
import type { Edit } from "../../text/finding";
import { isSameSpan } from "../../text/span";
import type { Analysis } from "../../workspace/analysis";
import { insertPlacements, likeliestPinFile, NO_PIN_FILE, type PinFile, pinFilesOf, type Placing } from "./pin-file";
import { newPlacement } from "./place-all";
import { padPinsOf, placementsOf, prohibitedPins, sharedStandard } from "./placements";

const PIN = /^[A-Z]{0,3}\d{1,4}$/;

/** Puts a port on a free pin: by changing the pin that it asks for, or else with a new line. */
export function placePort(analysis: Analysis, portName: string, typedPin: string, activePath?: string): Placing {
  const pin = typedPin.trim().toUpperCase();
  const placements = placementsOf(analysis);
  const placement = placements.find(({ name }) => name === portName);
  if (!placement) return { refusal: `The design has no port '${portName}'.` };
  const refusal = whyNotFree(pin, analysis);
  if (refusal !== undefined) return { refusal };

  const done = (edit: Edit): Placing => ({
    edits: [edit],
    summary: `Placed '${portName}' on ${pin} in ${basename(edit.span.file)}.`,
  });
  const { request } = placement;
  const change = request && changeOfPin(request, pin, analysis);
  if (change) return done(change);
  const file = fileThatOverrides(request, analysis) ?? likeliestPinFile(analysis, activePath);
  if (!file) return NO_PIN_FILE;
  const pins = analysis.pinout().pinout?.pins;
  const bank = pins?.get(pin)?.bank;
  const neighbours = bank === undefined ? [] : placements.filter((each) => pins?.get(each.pin ?? "")?.bank === bank);
  return done(insertPlacements(analysis, file, [newPlacement(placement, pin, sharedStandard(neighbours))]));
}

function whyNotFree(pin: string, analysis: Analysis): string | undefined {
  if (!PIN.test(pin)) return `'${pin}' is not the name of a pin, such as W5, P38 or 35.`;
  const holder =
    analysis.constraints.properties.holderOf(pin)?.port ??
    [...padPinsOf(analysis)].find(([, held]) => held === pin)?.[0];
  if (holder !== undefined) return `Pin ${pin} already holds '${holder}'.`;
  if (prohibitedPins(analysis).has(pin)) return `Pin ${pin} is prohibited by a constraint.`;
  const { pinout } = analysis.pinout();
  const found = pinout?.pins.get(pin);
  if (!pinout || (!found && pinout.doubt !== undefined)) return undefined;
  if (!found) return `${pinout.name} has no pin ${pin} for a port.`;
  return isClosed(found) ? `Pin ${pin} is ${found.function}, which takes no port.` : undefined;
}

/** Only where the pin is typed out, and for this port alone. */
function changeOfPin(request: PropertyAssignment, pin: string, { files, constraints }: Analysis): Edit | undefined {
  const { valueSpan, value } = request;
  const [, quote = "", typed] =
    /^(["{]?)([^\s"{}$[\]]+)["}]?$/.exec(files.source(valueSpan.file)?.textOf(valueSpan) ?? "") ?? [];
  if (typed === undefined || (value !== undefined && typed.toUpperCase() !== value.toUpperCase())) return undefined;
  const users = constraints.properties.assignments.filter(
    (each) => isPlacement(each) && isSameSpan(each.valueSpan, valueSpan),
  );
  if ([...new Set([request, ...users])].flatMap(targetsOf).length > 1) return undefined;
  const start = valueSpan.start + quote.length;
  return { span: { ...valueSpan, start, end: start + typed.length }, text: pin };
}

/** A new line must be read after the one that it replaces. */
function fileThatOverrides(request: PropertyAssignment | undefined, analysis: Analysis): PinFile | undefined {
  if (!request || request.origin === "hdl") return undefined;
  const files = pinFilesOf(analysis);
  return files.find(({ source }) => source.path === request.span.file) ?? files.at(-1);
}

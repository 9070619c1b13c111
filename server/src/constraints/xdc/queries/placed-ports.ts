import type { Traced } from "../../../design/connectivity/nets";
import type { DesignObject } from "../../../design/model/objects";
import { findObjects } from "../../../design/query/find";
import type { DesignKind } from "../../../design/query/request";
import type { ConstraintObject } from "../../model/objects";
import { isPlacement } from "../../model/property-table";
import type { XdcContext } from "../context";
import { requestFor } from "./scoping";

/** A Zynq's processor has banks of its own, and its core's XDC places its pins. */
const FIRST_PROCESSOR_BANK = 500;
const PROCESSOR_FILE = /processing_system7[^/]*\.xdc$/;

/** The ports that constraints have so far put on a package pin or in a bank. All else about the device is Vivado's. */
export function placedOn(source: ConstraintObject, kind: DesignKind, context: XdcContext): Traced<DesignObject> {
  const { properties } = context.constraints;
  const request = requestFor("port", context);
  const vivadosOwn = { found: [], unknown: `only Vivado knows which ${kind}s belong to '${source.name}'` };
  if (kind !== "port" || typeof request === "string") return vivadosOwn;
  const portsOn = (pins: readonly string[]): DesignObject[] =>
    pins.flatMap((pin) => properties.holderOf(pin) ?? []).flatMap(({ port }) => findObjects(request, port).objects);

  if (source.kind === "package-pin" || source.kind === "site") {
    const found = portsOn([source.name]);
    return found.length > 0 ? { found } : vivadosOwn;
  }
  if (source.kind !== "iobank") return vivadosOwn;
  const pinout = context.pinout?.();
  const isProcessors = (pin: string): boolean =>
    PROCESSOR_FILE.test(properties.holderOf(pin)?.assignment.span.file ?? "");
  const isSurelyEmpty = Number(source.name) < FIRST_PROCESSOR_BANK && properties.heldPins().every(isProcessors);
  if (!pinout && !isSurelyEmpty) return { found: [], unknown: "the part's pinout is not known" };
  const inBank = properties.heldPins().filter((pin) => pinout?.pins.get(pin)?.bank === source.name);
  return { found: portsOn(inBank), unknown: whyMoreMayBePlaced(context) };
}

function whyMoreMayBePlaced({ constraints }: XdcContext): string | undefined {
  const unclear = constraints.properties.assignments.find(
    (each) =>
      isPlacement(each) && (each.value === undefined || (each.targets.unknown ?? each.uncertainty) !== undefined),
  );
  return constraints.whyMayHoldMore("set_property") ?? (unclear && "not every port's pin is known");
}

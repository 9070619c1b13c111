import { type Target, targetsOf } from "../../constraints/model/property-table";
import type { Direction } from "../../design/model/module";
import type { PortObject } from "../../design/model/objects";
import { type BankType, ioFamilyOf, type IoStandard, ioStandardNamed, type IoSupport } from "../../facts/io-standards";
import type { PackagePin } from "../../facts/pinouts/types";
import { getOrAdd, groupBy } from "../../text/collections";
import { memoize } from "../../text/memo";
import type { Span } from "../../text/span";
import { keptForRules } from "../kept";
import { hasDedicatedPad } from "../ports/exemptions";
import type { RuleContext } from "../rule";
import { bankAssignmentOn, bankAssignments } from "./bank-settings";
import { isRefusedPin, pinNameIn } from "./placements";
import { constrained, type Setting, settingOf, settingOn } from "./port-settings";
import { bitsOfPort, hasAttributeAnywhere, isCountable, wiringOfPort } from "./port-wiring";

/** One bit of a port, with the pin and standard that are in effect on it. */
export interface Pad {
  readonly name: string;
  /** `undefined` with no HDL, when constraints give only the name. */
  readonly port: PortObject | undefined;
  /** Its own. The N side of a pair may have none and still have a `pin`. */
  readonly placement: Setting | undefined;
  readonly pin: PackagePin | undefined;
  readonly bankType: BankType | undefined;
  readonly standardSetting: Setting | undefined;
  readonly standard: IoStandard | undefined;
  /** `undefined` for an inout with no instantiated buffer, which synthesis may use one way only. */
  readonly direction: Direction | undefined;
  setting(name: string): Setting | undefined;
}

/** A pad with an I/O buffer whose standard we know. */
export interface StandardPad extends Pad {
  readonly standard: IoStandard;
  readonly standardSpan: Span;
  /** What the standard can do in each type of bank that the pad may be in. */
  readonly supports: readonly IoSupport[];
}

/** What holds for all pads, and spares most of them most searches. */
interface Survey {
  readonly hasBankSettings: boolean;
  /** Whether any constraint or attribute sets the property. */
  isMentioned(name: string): boolean;
}

export const padsOf = keptForRules((context: RuleContext): readonly Pad[] => {
  const { design, constraints } = context;
  const { top } = design;
  const mentions = new Map<string, boolean>();
  const survey: Survey = {
    hasBankSettings: bankAssignments(constraints).size > 0,
    isMentioned(name) {
      let answer = mentions.get(name);
      if (answer === undefined) {
        answer = constraints.properties.reachOf(name) !== undefined || (!!top && hasAttributeAnywhere(top, name));
        mentions.set(name, answer);
      }
      return answer;
    },
  };
  if (top)
    return top.module.ports
      .filter(isCountable)
      .flatMap(bitsOfPort(top))
      .map((port) => padOf(port, context, survey));
  const targets = constraints.properties.assignments.flatMap(targetsOf).filter(({ kind }) => kind === "port");
  return [...new Set(targets.map(({ name }) => name))].map((name) => padOf({ kind: "port", name }, context, survey));
});

/** One pad stands for a pair. Dedicated pads have no buffer, and synthesis drops inputs that nothing reads. */
export const standardPadsOf = keptForRules((context: RuleContext): readonly StandardPad[] => {
  const { part } = context.pinout();
  const family = part && ioFamilyOf(part);
  if (context.constraints.tool === "nextpnr") return [];
  const supportsOf = memoize((_standard: IoStandard) => new Map<BankType | undefined, readonly IoSupport[]>());
  return padsOf(context).flatMap((pad) => {
    const { port, pin, standard, standardSetting, bankType } = pad;
    if (!standard || !standardSetting || (pin && pin.use !== "io")) return [];
    if (port && (hasDedicatedPad(port) || wiringOfPort(port).pair?.isNegative)) return [];
    const supports = getOrAdd(supportsOf(standard), bankType, () =>
      standard.support.filter((each) => each.family === family && (!bankType || each.bankType === bankType)),
    );
    return [{ ...pad, standard, standardSpan: standardSetting.span, supports }];
  });
});

export function byBank<T extends Pad>(pads: readonly T[]): [bank: string, pads: T[]][] {
  return [...groupBy(pads, ({ pin }) => pin?.bank)].flatMap(([bank, here]) =>
    bank === undefined ? [] : [[bank, here]],
  );
}

/** Tracing is slow, so rules ask this only about pads that they are about to report. */
export function isDropped({ port }: Pad): boolean {
  return port?.signal.direction === "in" && wiringOfPort(port).use() === "unconnected";
}

/** Why the pad may not be in the built design. */
export function doubtAboutPad({ name, port }: Pad): string | undefined {
  if (!port) return "the design's ports are not known";
  const isKept = port.signal.direction === "out" || wiringOfPort(port).use() === "used";
  return isKept ? undefined : `synthesis may find '${name}' unused`;
}

function padOf(target: Target | PortObject, context: RuleContext, survey: Survey): Pad {
  const { constraints } = context;
  const { pinout, part } = context.pinout();
  const port = "signal" in target ? target : undefined;
  const { pair, buffer } = port ? wiringOfPort(port) : {};
  const setting = (name: string): Setting | undefined => {
    if (!buffer && !pair && !survey.isMentioned(name)) return undefined;
    const bank = survey.hasBankSettings ? pin?.bank : undefined;
    const ofBank = bank === undefined ? undefined : bankAssignmentOn(target, bank, name, constraints);
    if (ofBank) return settingOf(ofBank);
    if (!port) return constrained(target, [name], constraints);
    const own = settingOn(port, name, constraints);
    return pair && (!own || own.isParameter) ? (settingOn(pair.partner, name, constraints) ?? own) : own;
  };
  const pinAt = (place: Setting | undefined): PackagePin | undefined =>
    pinout?.pins.get(pinNameIn(place?.value, context) ?? "");
  const placement = placementOf(target, context);
  const followed = pair && !placement ? pinAt(placementOf(pair.partner, context))?.pair : undefined;
  const isFollowing = followed?.side === (pair?.isNegative ? "P" : "N");
  const pin = followed && isFollowing ? pinout?.pins.get(followed.partner) : pinAt(placement);
  const standardSetting = setting("IOSTANDARD");
  const hasOnlyHighRange = part?.family === "artix7" || part?.family === "spartan7";
  return {
    name: target.name,
    port,
    placement,
    pin,
    bankType: pinout?.bankTypes.get(pin?.bank ?? "") ?? (hasOnlyHighRange ? "HR" : undefined),
    standardSetting,
    standard: ioStandardNamed(standardSetting?.value ?? ""),
    direction: port && directionOf(port),
    setting,
  };
}

/** A port whose new pin is refused keeps the one that it had. */
function placementOf(target: Target | PortObject, context: RuleContext): Setting | undefined {
  const history = context.constraints.properties.history(target, "PACKAGE_PIN");
  if (history.length === 0 && "signal" in target) {
    // A place on a differential buffer is the P side's, and a bus's net lists the pins of all its bits.
    const indirect = wiringOfPort(target).pair?.isNegative
      ? undefined
      : settingOn(target, "PACKAGE_PIN", context.constraints);
    return indirect && (pinNameIn(indirect.value, context) ? indirect : { ...indirect, value: undefined });
  }
  const accepted = history.findLast(({ value }) => !value || !isRefusedPin(value, context));
  return accepted && accepted.value !== "" ? settingOf(accepted) : undefined;
}

function directionOf(port: PortObject): Direction | undefined {
  if (port.signal.direction !== "inout") return port.signal.direction;
  const buffer = wiringOfPort(port).buffer?.module.name.toUpperCase() ?? "";
  return buffer.startsWith("IOBUF") ? "inout" : undefined;
}

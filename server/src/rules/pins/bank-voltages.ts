import { takesDiffTerm } from "../../facts/io-standards";
import { groupBy } from "../../text/collections";
import type { RuleContext } from "../rule";
import { doubtAboutPad, isDropped, type StandardPad } from "./pads";
import { isTrue } from "./port-settings";

/** A voltage that a pad needs of its bank. */
export interface Need {
  readonly pad: StandardPad;
  readonly volts: number;
  /** Completes the pad's description: " with DIFF_TERM". */
  readonly cause?: string;
  readonly doubt?: string | undefined;
}

/** Inputs that compare with a reference, or with their partner, work at any VCCO unless they are terminated. */
export function vccoNeedOf(pad: StandardPad, context: RuleContext): Need[] {
  const { standard, direction, supports, port } = pad;
  const volts = standard.vcco;
  if (volts === undefined || supports.length === 0) return [];
  if (direction === "out" || direction === "inout") return [{ pad, volts }];
  const { series } = context.pinout().part ?? {};
  const isKnownWell = series === "7-series" || (/^LV(CMOS|TTL)/.test(standard.name) && series !== "spartan3");
  const doubt = isKnownWell ? undefined : "some inputs of this family work at another VCCO";
  if (supports.every((each) => each.inputNeedsVcco)) return [{ pad, volts, doubt }];
  const inTerm = pad.setting("IN_TERM")?.value;
  if (inTerm && inTerm !== "NONE") return [{ pad, volts, cause: " with IN_TERM", doubt }];
  // Spartan-6 powers the resistor from VCCAUX.
  if (series !== "spartan6" && takesDiffTerm(standard) && hasDiffTerm(pad))
    return [{ pad, volts, cause: " with DIFF_TERM", doubt }];
  const mayDrive = direction === undefined && port !== undefined;
  return mayDrive ? [{ pad, volts, doubt: `'${pad.name}' may be used only as an input` }] : [];
}

export function hasDiffTerm(pad: StandardPad): boolean {
  const advanced = pad.setting("DIFF_TERM_ADV");
  return advanced ? advanced.value === "TERM_100" : isTrue(pad.setting("DIFF_TERM")?.value);
}

/** Each need that differs from what most of the bank needs, with a need of that majority. */
export function disagreementsIn(needs: readonly Need[]): { need: Need; holder: Need }[] {
  if (new Set(needs.map(({ volts }) => volts)).size < 2) return [];
  const kept = needs.filter(({ pad }) => !isDropped(pad));
  const isSure = ({ pad, doubt }: Need): boolean => (doubt ?? doubtAboutPad(pad)) === undefined;
  const [majority = [], ...others] = [...groupBy(kept, ({ volts }) => volts).values()].sort(
    (a, b) => Number(b.some(isSure)) - Number(a.some(isSure)) || b.length - a.length,
  );
  const holder = majority.find(isSure) ?? majority[0];
  return holder ? others.flat().map((need) => ({ need, holder })) : [];
}

/** "'led' (LVCMOS33)". */
export function described({ pad, cause = "" }: Need): string {
  return `'${pad.name}' (${pad.standard.name}${cause})`;
}

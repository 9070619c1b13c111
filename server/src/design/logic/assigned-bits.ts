import { getOrAdd } from "../../text/collections";
import type { Signal } from "../model/module";
import type { Slice } from "../model/wiring";
import { type BitRange, BitRanges } from "./bit-ranges";

/** The bits that every path through a process has assigned so far. Each arm of a branch adds a layer. */
export class AssignedBits {
  private own: Map<Signal, BitRanges> | undefined = undefined;

  constructor(private readonly outer?: AssignedBits) {}

  add(signal: Signal, start: number, end: number): void {
    getOrAdd((this.own ??= new Map<Signal, BitRanges>()), signal, () => new BitRanges()).add(start, end);
  }

  /** The parts of a slice that some path has left unassigned. */
  missing({ signal, offset, width }: Slice): BitRange[] {
    return this.missingIn(signal, { start: offset, end: offset + width });
  }

  /** Adds what all the arms of a complete branch assign. */
  addCommon([first, ...others]: readonly AssignedBits[]): void {
    for (const [signal, { ranges }] of first?.own ?? []) {
      for (const range of ranges) {
        const lacking = new BitRanges();
        for (const arm of others) for (const gap of arm.missingHere(signal, range)) lacking.add(gap.start, gap.end);
        for (const common of lacking.missing(range.start, range.end)) this.add(signal, common.start, common.end);
      }
    }
  }

  private missingHere(signal: Signal, range: BitRange): BitRange[] {
    return this.own?.get(signal)?.missing(range.start, range.end) ?? [range];
  }

  private missingIn(signal: Signal, range: BitRange): BitRange[] {
    const { outer } = this;
    const gaps = this.missingHere(signal, range);
    return outer ? gaps.flatMap((gap) => outer.missingIn(signal, gap)) : gaps;
  }
}

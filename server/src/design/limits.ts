import { LimitError } from "../text/limits";
import { counted } from "../text/wording";

/** Far above real designs. Past one, that part of the design is unknown and a finding says so. */
export const DESIGN_LIMITS = {
  /** Levels of hierarchy. */
  depth: 128,
  /** Different combinations of unit and parameters. */
  modules: 50_000,
  /** Instances at all levels. */
  instances: 1_000_000,
  /** Bits in all the ports of the top. */
  portBits: 100_000,
  /** Generate iterations and array instances in all modules of one language. */
  regionsInDesign: 300_000,
  /** Generate iterations and array instances in one module. */
  regionsInModule: 200_000,
  /** Instances that one query looks into. */
  scopesInQuery: 500_000,
  /** Objects that one query returns. */
  objectsInQuery: 2_000_000,
} as const;

const regionsIn = new WeakMap<object, number>();

/** Counts regions towards the limit of a design, for which any object of its own may stand. */
export function admitsRegions(design: object, count: number): boolean {
  const total = (regionsIn.get(design) ?? 0) + count;
  if (total <= DESIGN_LIMITS.regionsInDesign) regionsIn.set(design, total);
  return total <= DESIGN_LIMITS.regionsInDesign;
}

/** Work that an edit made void still counts towards the limits of a design. Past this share, the design starts afresh. */
export const MOST_SHARE_SPENT = 0.1;

export function hasSpentRegions(design: object): boolean {
  return (regionsIn.get(design) ?? 0) > MOST_SHARE_SPENT * DESIGN_LIMITS.regionsInDesign;
}

/** A number of bits that is about to be listed one by one. Throws a `LimitError` rather than fill the memory. */
export function listable(bits: number): number {
  if (bits <= DESIGN_LIMITS.objectsInQuery) return bits;
  throw new LimitError(`it would list over ${counted(DESIGN_LIMITS.objectsInQuery, "bit")}`);
}

import { idOf } from "../../clocks/propagation/places";
import { getOrAdd } from "../../text/collections";
import { memoize } from "../../text/memo";
import type { Edge } from "../model";
import type { Bundle } from "../paths/bundles";
import type { PointClass } from "../paths/classifier";
import type { Clocking, Role } from "../paths/clockings";
import { SHARED_INPUTS } from "../paths/named-points";
import { type PathSet, type ResolvedException, type Side, sidesOf, signatureOf } from "../paths/path-set";
import { mayHoldAnyClock } from "./clock-groups";
import { WEIGHTS } from "./rank";

/** The direction in which data changes at places on a path. Logic may invert it, so each is free of the others. */
export type Transitions = Partial<Record<Role | "through", Edge>>;

export interface Match {
  readonly weight: number;
  readonly doubt: string | undefined;
  /** It holds only for these. */
  readonly transitions: Transitions;
}

interface Fit {
  readonly weight: number;
  readonly doubt?: string;
  readonly transition?: Edge;
}

/** How a set names a bundle's paths, if it does. With `isLenient`, what is unknown is taken to fit. */
export function matchOf(set: PathSet, bundle: Bundle, isLenient = false): Match | undefined {
  const vague = isLenient ? set.through.find(({ isVague }) => isVague) : undefined;
  const isThrough = set.through.length > 0;
  if (isThrough && !vague && !bundle.passed.has(set)) return undefined;
  const from = fitOf(set, "from", bundle.start, bundle.launch, isLenient);
  const to = from && fitOf(set, "to", bundle.end, bundle.capture, isLenient);
  if (!from || !to) return undefined;
  return {
    weight: from.weight + to.weight + (isThrough ? WEIGHTS.through : 0),
    doubt: from.doubt ?? to.doubt ?? (bundle.passed.has(set) ? undefined : vague?.unknown),
    transitions: { from: from.transition, through: set.through.find(({ edge }) => edge)?.edge, to: to.transition },
  };
}

/** What tells apart two exceptions of one weight on the same path. */
export const routeOf: (resolved: ResolvedException) => string = memoize(
  ({ exception, from, through, to }: ResolvedException) =>
    [from?.edge, to?.edge, exception.transition, ...through.map((side) => signatureOf(side) ?? idOf(exception))].join(
      "\n",
    ),
);

function fitOf(set: PathSet, role: Role, points: PointClass, clocking: Clocking, isLenient: boolean): Fit | undefined {
  const side = set[role];
  if (!side) return { weight: 0 };
  const { edge } = side;
  const isSure = points.namedBy.get(set);
  // At a start that is a cell, the edge is that of its clock pin; anywhere else, that of the data.
  const isAboutData = role === "to" || points.isPort;
  const asObject = { weight: WEIGHTS[role].object, transition: isAboutData ? edge : undefined };
  const isNamed = isSure !== undefined && (isAboutData || !edge || edge === clocking.pinEdge);
  if (isNamed && isSure) return asObject;
  const weight = WEIGHTS[role].clock;
  if (clocking.clock && side.clocks.has(clocking.clock.name) && (!edge || edge === clocking.edge)) return { weight };
  if (isNamed) return { ...asObject, doubt: SHARED_INPUTS };
  if (side.clocks.size > 0 && clocking.unknown) return { weight, doubt: clocking.unknown };
  return isLenient && mayHoldAnyClock(side) ? { weight, doubt: side.unknown } : undefined;
}

/** The exceptions that name a class's points. */
type Naming = Record<"wide" | "narrow", ResolvedException[]>;

/** Finds the exceptions that may apply to a bundle without looking at all of them. */
export class Candidates {
  /** Those that may name more than they were resolved to. */
  readonly vague: readonly ResolvedException[];
  private readonly all: ReadonlySet<PathSet>;
  /** Those that name no objects, and so may apply to any bundle. */
  readonly onClocks: readonly ResolvedException[];
  private readonly byClocks = new Map<string, ResolvedException[]>();
  private readonly naming: Record<Role, Map<PointClass, Naming>> = { from: new Map(), to: new Map() };

  constructor(exceptions: readonly ResolvedException[]) {
    this.all = new Set(exceptions);
    this.vague = exceptions.filter((each) => sidesOf(each).some(({ isVague }) => isVague));
    this.onClocks = exceptions.filter(({ from, through, to }) => through.length === 0 && isWide(from) && isWide(to));
  }

  for({ start, launch, passed, end, capture }: Bundle): Set<ResolvedException> {
    const from = getOrAdd(this.naming.from, start, () => this.sort(start, "to"));
    const to = getOrAdd(this.naming.to, end, () => this.sort(end, "from"));
    return new Set([
      ...from.wide,
      ...to.wide,
      ...(from.narrow.length < to.narrow.length ? from.narrow : to.narrow),
      ...this.between(launch, capture),
      ...this.own(passed),
    ]);
  }

  between(launch: Clocking, capture: Clocking): ResolvedException[] {
    if (this.onClocks.length === 0) return [];
    const fits = (side: Side | undefined, { clock, unknown }: Clocking): boolean =>
      !side || (clock ? side.clocks.has(clock.name) : unknown !== undefined);
    const key = [launch, capture].map(({ clock, unknown }) => `${clock?.name} ${!unknown}`).join("\n");
    return getOrAdd(this.byClocks, key, () =>
      this.onClocks.filter(({ from, to }) => fits(from, launch) && fits(to, capture)),
    );
  }

  /** A narrow exception names objects at the other end too, so either end's list holds it. */
  private sort({ namedBy }: PointClass, other: Role): Naming {
    const direct = this.own(namedBy.keys()).filter(({ through }) => through.length === 0);
    return {
      wide: direct.filter((each) => isWide(each[other])),
      narrow: direct.filter((each) => !isWide(each[other])),
    };
  }

  private own(sets: Iterable<PathSet>): ResolvedException[] {
    const own: ResolvedException[] = [];
    for (const set of sets) if (this.all.has(set)) own.push(set as ResolvedException);
    return own;
  }
}

/** It fits points that it does not name one by one. */
function isWide(side: Side | undefined): boolean {
  return !side || side.clocks.size > 0;
}

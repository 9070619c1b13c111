import type { Clock } from "../../clocks/clock";
import { idOf } from "../../clocks/propagation/places";
import type { Point } from "../../design/connectivity/hops";
import type { Scope } from "../../design/model/scope";
import { addTo, haveSameItems } from "../../text/collections";
import { lazy } from "../../text/memo";
import type { Edge } from "../model";
import { Classifier, type Piece, type PointClass } from "./classifier";
import type { Clocking, Clockings, Role } from "./clockings";
import { roleOf } from "./labels";
import type { PathSet } from "./path-set";
import { type Start, startsIn, startsOf } from "./starts";
import type { Arrival } from "./walk";
import { cachedWalker } from "./walk-cache";

export interface StartClass extends PointClass {
  readonly points: () => readonly Point[];
}

/** All the paths from one class to another that pass the same `-through` options, for one launch and one capture. */
export interface Bundle {
  readonly start: StartClass;
  readonly launch: Clocking;
  /** The sets whose `-through` options are all passed. */
  readonly passed: ReadonlySet<PathSet>;
  readonly end: PointClass;
  readonly capture: Clocking;
  /** One of the ends that are reached. Absent where the paths are only supposed. */
  readonly sample: Point | undefined;
}

export interface Paths {
  readonly bundles: readonly Bundle[];
  /** The classes that feed the clock pin of some cell. */
  readonly clockFeeders: readonly StartClass[];
}

/** `named` are those that a set names as objects. The paths from the others are most of the design. */
export type WantedStarts = "all" | "named";

interface Division {
  readonly sets: readonly PathSet[];
  /** Those with `-through` options. */
  readonly chained: readonly PathSet[];
  readonly paths: Partial<Record<WantedStarts, Paths>>;
}

/** The bundles that leave one class of starts. */
interface Departure {
  /** The whole sites and the pieces that make up the class. */
  readonly parts: readonly (Start | Piece)[];
  /** The same whenever its points are. */
  readonly key: string;
  readonly start: StartClass;
  /** For each arrival, then each class of ends. */
  readonly bundles: WeakMap<Arrival, WeakMap<PointClass, readonly Bundle[]>>;
}

/**
 * Divides all of a design's paths into bundles, with one walk for each class of starts.
 * A bundle that an edit of the sets leaves as it was is the same object afterwards.
 */
export class PathDivider {
  private readonly classifiers: Record<Role, Classifier>;
  private departures = new WeakMap<PointClass, Departure>();
  private division: Division | undefined;

  constructor(
    private readonly top: Scope,
    clockings: Clockings,
  ) {
    this.classifiers = { from: new Classifier("from", clockings), to: new Classifier("to", clockings) };
  }

  pathsOf(sets: readonly PathSet[], starts: WantedStarts): Paths {
    const { chained, paths } = this.divisionBy(sets);
    const known = paths[starts];
    if (known) return known;
    const walk = cachedWalker(this.top, chained);
    const bundles: Bundle[] = [];
    const clockFeeders: StartClass[] = [];
    for (const departure of this.findDepartures(starts)) {
      const { arrivals, reachesClockPin } = walk(departure.start.points, departure.key);
      if (reachesClockPin) clockFeeders.push(departure.start);
      for (const arrival of arrivals) this.addBundles(departure, arrival, chained, bundles);
    }
    return (paths[starts] = { bundles, clockFeeders });
  }

  private divisionBy(sets: readonly PathSet[]): Division {
    const earlier = this.division;
    if (earlier && haveSameItems(earlier.sets, sets)) return earlier;
    const chained = sets.filter(({ through }) => through.length > 0);
    if (!earlier || !haveSameItems(earlier.chained, chained)) this.departures = new WeakMap();
    // If the next steps meet a limit, no division stands.
    this.division = undefined;
    this.classifiers.from.divideBy(sets);
    this.classifiers.to.divideBy(sets);
    return (this.division = { sets, chained, paths: {} });
  }

  private findDepartures(wanted: WantedStarts): Departure[] {
    const { from } = this.classifiers;
    const partsByClass = new Map<PointClass, (Start | Piece)[]>();
    const add = (pointClass: PointClass, part: Start | Piece): void => {
      if (wanted === "all" || pointClass.namedBy.size > 0) addTo(partsByClass, pointClass, part);
    };
    const addStart = (start: Start): void => {
      const whole = from.classOfAll(start.site);
      if (whole) add(whole, start);
      else for (const piece of from.divide(start.site, start.points)) add(piece[1], piece);
    };
    if (wanted === "all") startsOf(this.top).starts.forEach(addStart);
    else for (const scope of from.markedScopes()) startsIn(scope).forEach(addStart);
    return Array.from(partsByClass, ([pointClass, parts]) => {
      const known = this.departures.get(pointClass);
      if (known && haveSameItems(known.parts, parts)) return known;
      const departure = departureOf(pointClass, parts);
      this.departures.set(pointClass, departure);
      return departure;
    });
  }

  private addBundles(departure: Departure, arrival: Arrival, chained: readonly PathSet[], bundles: Bundle[]): void {
    const { start } = departure;
    const ends = this.classifiers.to;
    const samples = new Map<PointClass, Point>();
    arrival.ends.forEach((points, site) => {
      const whole = ends.classOfAll(site);
      if (!whole) {
        for (const piece of ends.divide(site, points)) if (!samples.has(piece[1])) samples.set(piece[1], piece[0]);
      } else if (points[0] && !samples.has(whole)) samples.set(whole, points[0]);
    });
    let byEnd = departure.bundles.get(arrival);
    if (!byEnd) departure.bundles.set(arrival, (byEnd = new WeakMap()));
    const passed = lazy(() => new Set(arrival.chains.flatMap((chain) => chained[chain] ?? [])));
    for (const [end, sample] of samples) {
      let between = byEnd.get(end);
      if (!between || between[0]?.sample !== sample) {
        between = start.clockings.flatMap((launch) =>
          end.clockings.map((capture) => ({ start, launch, passed: passed(), end, capture, sample })),
        );
        byEnd.set(end, between);
      }
      for (const bundle of between) bundles.push(bundle);
    }
  }
}

function departureOf(pointClass: PointClass, parts: readonly (Start | Piece)[]): Departure {
  const points = lazy(() => parts.flatMap((part) => ("site" in part ? part.points : [part[0]])));
  const key = parts.map((part) => ("site" in part ? part.site.id : keyOf(part[0]))).join();
  return { parts, key, start: { points, ...pointClass }, bundles: new WeakMap() };
}

const UNNAMED: StartClass = {
  clockings: [],
  namedBy: new Map(),
  isPort: false,
  isMemory: false,
  opacity: undefined,
  points: () => [],
};

/** Stands for paths between two clocks that no exception names by its objects. */
export function hiddenBundles(from: Clock, to: Clock, edges: readonly Edge[] = ["rise", "fall"]): Bundle[] {
  return edges.flatMap((launchEdge) =>
    edges.map((edge) => ({
      start: UNNAMED,
      launch: { clock: from, edge: launchEdge },
      passed: new Set<PathSet>(),
      end: UNNAMED,
      capture: { clock: to, edge },
      sample: undefined,
    })),
  );
}

function keyOf(point: Point): string {
  const { signal, offset, width } = point.bits;
  return `${roleOf(point)} ${idOf(point.scope)} ${idOf(signal)} ${offset} ${width}`;
}

import type { Clock } from "../../clocks/clock";
import { idOf } from "../../clocks/propagation/places";
import { haveSameItems } from "../../constraints/model/same-items";
import type { Point } from "../../design/connectivity/hops";
import type { Scope } from "../../design/model/scope";
import { lazy } from "../../text/memo";
import type { Edge } from "../model";
import { Classifier, type Piece, type PointClass } from "./classifier";
import type { Clocking, Clockings, Role } from "./clockings";
import { roleOf } from "./labels";
import type { PathSet } from "./path-set";
import { type Site, type Starts, startsOf } from "./sites";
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

/** The bundles that leave one class of starts. */
interface Departure {
  /** The sites and pieces that make up the class. */
  readonly parts: readonly (Site | Piece)[];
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
  private departures = new Map<PointClass, Departure>();
  private last: { sets: readonly PathSet[]; chained: readonly PathSet[]; paths: Paths } | undefined;

  constructor(
    private readonly top: Scope,
    clockings: Clockings,
  ) {
    this.classifiers = { from: new Classifier("from", clockings), to: new Classifier("to", clockings) };
  }

  pathsOf(sets: readonly PathSet[]): Paths {
    if (this.last && haveSameItems(this.last.sets, sets)) return this.last.paths;
    const chained = sets.filter(({ through }) => through.length > 0);
    if (!this.last || !haveSameItems(this.last.chained, chained)) this.departures.clear();
    this.last = undefined;
    this.classifiers.from.divideBy(sets);
    this.classifiers.to.divideBy(sets);
    this.departures = this.findDepartures();
    const walk = cachedWalker(this.top, chained);
    const bundles: Bundle[] = [];
    const clockFeeders: StartClass[] = [];
    for (const departure of this.departures.values()) {
      const { arrivals, reachesClockPin } = walk(departure.start.points, departure.key);
      if (reachesClockPin) clockFeeders.push(departure.start);
      for (const arrival of arrivals) this.addBundles(departure, arrival, chained, bundles);
    }
    this.last = { sets, chained, paths: { bundles, clockFeeders } };
    return this.last.paths;
  }

  private findDepartures(): Map<PointClass, Departure> {
    const { sites } = startsOf(this.top);
    const partsByClass = new Map<PointClass, (Site | Piece)[]>();
    const add = (pointClass: PointClass, part: Site | Piece): void => {
      const parts = partsByClass.get(pointClass);
      if (parts) parts.push(part);
      else partsByClass.set(pointClass, [part]);
    };
    sites.forEach((points, site) => {
      const whole = this.classifiers.from.classOfAll(site);
      if (whole) add(whole, site);
      else for (const piece of this.classifiers.from.divide(site, points)) add(piece[1], piece);
    });
    const departures = new Map<PointClass, Departure>();
    for (const [pointClass, parts] of partsByClass) {
      const known = this.departures.get(pointClass);
      const isSame = known && haveSameItems(known.parts, parts);
      departures.set(pointClass, isSame ? known : departureOf(pointClass, parts, sites));
    }
    return departures;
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

function departureOf(pointClass: PointClass, parts: readonly (Site | Piece)[], sites: Starts["sites"]): Departure {
  const points = lazy(() => parts.flatMap((part) => ("id" in part ? (sites.get(part) ?? []) : [part[0]])));
  const key = parts.map((part) => ("id" in part ? part.id : keyOf(part[0]))).join();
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

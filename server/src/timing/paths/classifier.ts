import type { Point } from "../../design/connectivity/hops";
import type { Scope } from "../../design/model/scope";
import { addTo, compact, getOrAdd, haveSameItems } from "../../text/collections";
import { lazy, memoize } from "../../text/memo";
import type { Clocking, Clockings, Role } from "./clockings";
import { Label, PointLabels } from "./labels";
import type { PathSet } from "./path-set";
import type { Site } from "./sites";

/** Starts, or ends, that no clock and no exception tells apart. */
export interface PointClass {
  readonly clockings: readonly Clocking[];
  /** The sets that name these points as objects: surely, or else only possibly. */
  readonly namedBy: ReadonlyMap<PathSet, boolean>;
  readonly isPort: boolean;
  readonly isMemory: boolean;
  readonly opacity: string | undefined;
}

export type Piece = readonly [Point, PointClass];

interface Mark {
  readonly set: PathSet;
  readonly isSure: boolean;
}

/** What one set names in one scope. */
type Marking = readonly { readonly point: Point; readonly mark: Mark }[];

interface MarkedScope {
  readonly markings: readonly Marking[];
  readonly labels: () => PointLabels<Mark>;
  /** By the list of points that was divided. */
  readonly pieces: WeakMap<readonly Point[], readonly Piece[]>;
}

/** Sorts starts or ends into classes. When the sets change, it keeps its work on the scopes where they have not. */
export class Classifier {
  private readonly blank = new Label<Mark>();
  private readonly unmarked = this.markedWith([]);
  private scopes = new Map<Scope, MarkedScope>();
  private readonly classesOf = memoize((_label: Label<Mark>) => new Map<readonly Clocking[], PointClass[]>());
  private readonly blankClasses = this.classesOf(this.blank);
  private readonly markingsOf = memoize((set: PathSet): ReadonlyMap<Scope, Marking> => {
    const members = set[this.role]?.members ?? [];
    const [possible, sure] = [false, true].map((isSure) => ({ set, isSure })) as [Mark, Mark];
    const byScope = new Map<Scope, Marking[number][]>();
    // A sure mark comes last, so that it counts where a point has both.
    for (const member of members)
      for (const point of member.possible ?? []) addTo(byScope, point.scope, { point, mark: possible });
    for (const { points } of members) for (const point of points) addTo(byScope, point.scope, { point, mark: sure });
    return byScope;
  });

  constructor(
    private readonly role: Role,
    private readonly clockings: Clockings,
  ) {}

  divideBy(sets: readonly PathSet[]): void {
    const byScope = new Map<Scope, Marking[]>();
    for (const set of sets) {
      for (const [scope, marking] of this.markingsOf(set)) addTo(byScope, scope, marking);
    }
    const earlier = this.scopes;
    this.scopes = new Map();
    for (const [scope, markings] of byScope) {
      const known = earlier.get(scope);
      this.scopes.set(scope, known && haveSameItems(known.markings, markings) ? known : this.markedWith(markings));
    }
  }

  markedScopes(): Iterable<Scope> {
    return this.scopes.keys();
  }

  /** The one class of a site whose points nothing tells apart. */
  classOfAll(site: Site): PointClass | undefined {
    if (site.opacity === undefined && (site.isPort || this.scopes.has(site.scope))) return undefined;
    const clockings = this.clockings.ofSite(site);
    return this.blankClasses.get(clockings)?.[natureOf(site)] ?? this.classOf(site, this.blank, clockings);
  }

  /** The same array for as long as the marks in the site's scope stay. */
  divide(site: Site, points: readonly Point[]): readonly Piece[] {
    const { labels, pieces: known } = this.scopes.get(site.scope) ?? this.unmarked;
    const earlier = known.get(points);
    if (earlier) return earlier;
    const pieces: Piece[] = [];
    for (const point of points) {
      for (const [clocked, clockings] of this.clockings.split(point, this.role, site))
        for (const [piece, label] of labels().split(clocked))
          pieces.push([piece, this.classOf(site, label, clockings)]);
    }
    const kept = compact(pieces);
    known.set(points, kept);
    return kept;
  }

  private markedWith(markings: readonly Marking[]): MarkedScope {
    const labels = lazy(() => {
      const made = new PointLabels(this.blank);
      for (const marking of markings) for (const { point, mark } of marking) made.add(point, mark);
      return made;
    });
    return { markings, labels, pieces: new WeakMap() };
  }

  private classOf(site: Site, label: Label<Mark>, clockings: readonly Clocking[]): PointClass {
    const { isPort = false, isMemory = false, opacity } = site;
    const byNature = getOrAdd(this.classesOf(label), clockings, () => []);
    return (byNature[natureOf(site)] ??= {
      clockings,
      namedBy: new Map(label.marks().map(({ set, isSure }) => [set, isSure])),
      isPort,
      isMemory,
      opacity,
    });
  }
}

function natureOf({ opacity, isPort, isMemory }: Site): number {
  return opacity !== undefined ? 3 : isPort ? 2 : isMemory ? 1 : 0;
}

import { lazy } from "../../text/memo";
import type { Groundwork } from "../groundwork";
import type { ClockGroups, PathException, TimingException } from "../model";
import { BlindSpots } from "../paths/blind-spots";
import type { Paths, WantedStarts } from "../paths/bundles";
import type { Clockings } from "../paths/clockings";
import { isEmpty, type PathSet, type ResolvedException, type SideContext, sidesOf } from "../paths/path-set";
import { ArgumentProofs } from "./by-arguments";
import { Separations } from "./clock-groups";
import { type Contest, Referee } from "./contest";
import { resetsAmong } from "./resets";

/** The exceptions of one reading of the constraints, laid over the design. The wiring is walked on first use. */
export class Resolution {
  readonly context: SideContext;
  readonly clockings: Clockings;
  /** What implementation reads, in its order. */
  readonly exceptions: readonly TimingException[];
  readonly resolved: ReadonlyMap<TimingException, ResolvedException>;
  /** Those that Vivado does not drop. */
  readonly applied: readonly ResolvedException[];
  readonly separations: Separations;
  readonly referee: Referee;
  readonly proofs: ArgumentProofs;

  readonly paths = lazy(() => this.pathsWith([]));
  readonly contests = lazy(() => this.contestsOn(this.paths()));
  /** `undefined` without a design. */
  readonly blindSpots = lazy(() => this.blindSpotsOf(this.paths()));
  /** Contests that include all in which a path exception takes part. */
  readonly claimedContests = lazy(() =>
    this.applied.every(namesItsStarts) ? this.contestsOn(this.namedPaths()) : this.contests(),
  );

  private readonly namedPaths = lazy(() => this.pathsWith([], "named"));
  private readonly namedBlindSpots = lazy(() => this.blindSpotsOf(this.namedPaths()));

  constructor(
    written: readonly TimingException[],
    private readonly groundwork: Groundwork,
  ) {
    const { context, clockings } = groundwork;
    this.context = context;
    this.clockings = clockings;
    this.exceptions = written.filter(({ applied }) => applied.file.usedIn !== "synthesis");
    const groups = this.exceptions.filter((each): each is ClockGroups => each.kind === "clock-groups");
    const onPaths = this.exceptions.filter((each): each is PathException => each.kind !== "clock-groups");
    this.resolved = new Map(onPaths.map((exception) => [exception, groundwork.resolve(exception)]));
    this.applied = [...this.resolved.values()].filter((each) => {
      const sides = sidesOf(each);
      return sides.length > 0 && !sides.some(isEmpty);
    });
    const resets = resetsAmong(this.applied);
    this.separations = new Separations(groups, context);
    this.referee = new Referee(this.applied, this.separations, resets, groundwork.lastReferee);
    groundwork.lastReferee = this.referee;
    this.proofs = new ArgumentProofs(this.applied, this.separations, resets, clockings);
  }

  /** The design's paths, divided by some further sets too. */
  pathsWith(sets: readonly PathSet[], starts: WantedStarts = "all"): Paths {
    return this.groundwork.divider?.pathsOf([...this.applied, ...sets], starts) ?? { bundles: [], clockFeeders: [] };
  }

  /** Why a set may hold paths that no bundle does. */
  unknownAbout(set: PathSet): string | undefined {
    const { design } = this.context;
    if (!design.top) return design.whyNoTop;
    const unknown = sidesOf(set).find((side) => side.unknown !== undefined)?.unknown;
    if (unknown !== undefined) return unknown;
    if (namesItsStarts(set) && this.namedBlindSpots()?.ofSide(set, "from") === undefined) return undefined;
    return this.blindSpots()?.ofSet(set);
  }

  private contestsOn({ bundles }: Paths): Contest[] {
    return bundles.flatMap((bundle) => this.referee.contestsFor(bundle));
  }

  private blindSpotsOf(paths: Paths): BlindSpots | undefined {
    const { design, tree } = this.context;
    return design.top && new BlindSpots(design.top, tree, paths);
  }
}

function namesItsStarts({ from }: PathSet): boolean {
  return from?.clocks.size === 0;
}

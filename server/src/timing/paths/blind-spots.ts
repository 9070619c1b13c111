import type { Clock, ClockTree } from "../../clocks/clock";
import { isLeaf, type Point } from "../../design/connectivity/hops";
import { pointOf } from "../../design/connectivity/points";
import type { Scope } from "../../design/model/scope";
import { lazy, memoize } from "../../text/memo";
import type { Paths } from "./bundles";
import type { PointClass } from "./classifier";
import type { Role } from "./clockings";
import { type PathSet, sidesOf } from "./path-set";
import { siteOf } from "./sites";
import { startsOf } from "./starts";

const GATES_A_CLOCK = "it feeds a clock pin, which may have checks of its own";

const opacityAmong = memoize((points: readonly Point[]) =>
  points
    .map((point) => (point.kind === "instance" && isLeaf(point.scope) ? siteOf(point).opacity : undefined))
    .find((reason) => reason !== undefined),
);

/** A name or a set, with why its paths may go where they cannot be followed. */
type Reasons = Record<Role, Map<PathSet | string, string>>;

/** Says where there may be paths that no bundle holds. A hidden path needs both of its ends to touch the unseen. */
export class BlindSpots {
  private readonly opaque: Reasons = { from: new Map(), to: new Map() };
  /** By clock: it shares a path with a register or port whose clock is not known. */
  private readonly halfClocked: Reasons = { from: new Map(), to: new Map() };
  private readonly insideCells = new Map<Clock, string | undefined>();
  private readonly anywhere = lazy(() => startsOf(this.top).starts.find(({ site }) => site.opacity)?.site.opacity);
  private unclocked: string | undefined;

  constructor(
    private readonly top: Scope,
    private readonly tree: ClockTree,
    { bundles, clockFeeders }: Paths,
  ) {
    for (const start of clockFeeders) for (const set of start.namedBy.keys()) this.opaque.from.set(set, GATES_A_CLOCK);
    for (const { start, launch, end, capture } of bundles) {
      if (end.opacity !== undefined) this.note("from", start, end.opacity);
      if (start.opacity !== undefined) this.note("to", end, start.opacity);
      if (launch.clock && capture.unknown) this.halfClocked.from.set(launch.clock.name, capture.unknown);
      if (capture.clock && launch.unknown) this.halfClocked.to.set(capture.clock.name, launch.unknown);
      if (launch.unknown && capture.unknown) this.unclocked = launch.unknown;
    }
  }

  /** Why a set may hold more paths than its bundles. */
  ofSet(set: PathSet): string | undefined {
    const unknown = sidesOf(set).find((side) => side.unknown !== undefined)?.unknown;
    if (unknown !== undefined) return unknown;
    const reasons = (["from", "to"] as const).filter((role) => set[role]).map((role) => this.ofSide(set, role));
    if (reasons.length === 0) return this.anywhere();
    return reasons.includes(undefined) ? undefined : reasons[0];
  }

  /** Why there may be more paths between two clocks. */
  between(from: Clock, to: Clock): string | undefined {
    return (
      this.unclocked ??
      this.halfClocked.from.get(from.name) ??
      this.halfClocked.to.get(to.name) ??
      (this.ofClock(from, "from") && this.ofClock(to, "to"))
    );
  }

  /** Why paths may leave the starts of a set, or reach its ends, unseen. */
  ofSide(set: PathSet, role: Role): string | undefined {
    const clocks = [...(set[role]?.clocks ?? [])].flatMap((name) => this.tree.named(name) ?? []);
    return clocks.reduce((reason, clock) => reason ?? this.ofClock(clock, role), this.opaque[role].get(set));
  }

  private ofClock(clock: Clock, role: Role): string | undefined {
    if (!this.insideCells.has(clock)) this.insideCells.set(clock, this.opaqueLoadOf(clock));
    return this.opaque[role].get(clock.name) ?? this.insideCells.get(clock);
  }

  private opaqueLoadOf(clock: Clock): string | undefined {
    const { lists, unknown } = this.tree.loadListsOf(clock);
    const reasons = [clock.sources.map((source) => pointOf(source)), ...lists].map(opacityAmong);
    return startsOf(this.top).gap ?? reasons.find((reason) => reason !== undefined) ?? unknown;
  }

  private note(role: Role, { namedBy, clockings }: PointClass, reason: string): void {
    for (const set of namedBy.keys()) this.opaque[role].set(set, reason);
    for (const { clock } of clockings) if (clock) this.opaque[role].set(clock.name, reason);
  }
}

import {
  type InstancePoint,
  isLeaf,
  loadsOf,
  outsideOf,
  type Point,
  type RegisterPoint,
  type SignalPoint,
  signalPoint,
} from "../../design/connectivity/hops";
import { isOnTopPort, wiringGapIn } from "../../design/connectivity/nets";
import { Visited } from "../../design/connectivity/visited";
import { DESIGN_LIMITS } from "../../design/limits";
import { overlaps } from "../../design/model/wiring";
import { addTo, getOrAdd } from "../../text/collections";
import { type Label, PointLabels, roleOf } from "./labels";
import { timingOfPin } from "./primitive-pins";
import { opaqueSite, pinPoint, type Site, siteOf } from "./sites";

/** Ways to pass `-through` points that one walk tells apart, beyond one for each option. Past it, the rest is unknown. */
const MOST_COMBINATIONS = 512;

/** The `-through` options of one exception: the points of each, to be passed in turn. */
export type Chain = readonly (readonly Point[])[];

interface Stage {
  readonly chain: number;
  readonly index: number;
}

/** The ends of the paths that pass the same chains. */
export interface Arrival {
  readonly chains: readonly number[];
  readonly ends: ReadonlyMap<Site, readonly Point[]>;
}

export interface Reach {
  readonly arrivals: readonly Arrival[];
  /** It gates or makes a clock, where Vivado may have checks that are not modelled. */
  readonly reachesClockPin: boolean;
}

/** The part of a walk that has come equally far along every chain. */
interface Branch {
  readonly progress: ReadonlyMap<number, number>;
  readonly next: Map<Label<Stage>, Branch>;
  readonly visited: Map<string, Visited>;
  readonly ends: Map<Site, Point[]>;
}

/** Makes a function that follows data forward from many starts at once, noting the chains that each path passes. */
export function walkerThrough(chains: readonly Chain[]): (starts: readonly Point[]) => Reach {
  const stages = new PointLabels<Stage>();
  let count = 0;
  for (const [chain, options] of chains.entries()) {
    // In this order one point can satisfy two stages, as a register's Q pin and its net must.
    for (const [index, points] of options.entries()) {
      const stage = { chain, index };
      for (const point of points) stages.add(point, stage);
      count++;
    }
  }
  return (starts) => new Walk(chains, stages, count + MOST_COMBINATIONS).from(starts);
}

class Walk {
  private readonly branches = new Map<string, Branch>();
  private readonly pending: [Point, Branch][] = [];
  private reachesClockPin = false;

  constructor(
    private readonly chains: readonly Chain[],
    private readonly stages: PointLabels<Stage>,
    private readonly mostBranches: number,
  ) {}

  from(starts: readonly Point[]): Reach {
    const root = this.branchAt(new Map());
    for (const start of starts) {
      if (start.kind === "instance") this.leaveInstance(start, root);
      else if (start.kind === "register" || start.scope.parent || start.bits.signal.direction !== "inout")
        this.visit(start, root);
      // A port that goes both ways is no path to itself.
      else this.pass(start, root, (piece, branch) => this.visitLoads(piece, branch));
    }
    for (let step = this.pending.pop(); step; step = this.pending.pop()) this.follow(...step);
    const arrivals = [...this.branches.values()].map(({ progress, ends }) => ({
      chains: [...progress].filter(([chain, passed]) => passed === this.chains[chain]?.length).map(([chain]) => chain),
      ends,
    }));
    return { arrivals, reachesClockPin: this.reachesClockPin };
  }

  private visit(point: Point, from: Branch): void {
    this.pass(point, from, (piece, branch) => {
      const visited = getOrAdd(branch.visited, roleOf(piece), () => new Visited());
      for (const fresh of visited.enter(piece)) this.pending.push([fresh, branch]);
    });
  }

  private pass<P extends Point>(point: P, branch: Branch, goOn: (piece: P, branch: Branch) => void): void {
    if (!this.stages.hasAnyIn(point.scope)) return goOn(point, branch);
    for (const [piece, label] of this.stages.split(point)) {
      if (label === this.stages.blank) goOn(piece as P, branch);
      else if (this.branches.size > this.mostBranches)
        this.end(piece, branch, opaqueSite(piece.scope, "the -through options combine in too many ways"));
      else goOn(piece as P, this.after(branch, label));
    }
  }

  private follow(point: Point, branch: Branch): void {
    if (point.kind === "signal") this.followSignal(point, branch);
    else if (point.kind === "instance") this.enterInstance(point, branch);
    else if (point.pin === "output") this.visit(signalPoint(point.scope, point.bits), branch);
    else this.end(point, branch);
  }

  private followSignal(point: SignalPoint, branch: Branch): void {
    const { scope, bits } = point;
    const { direction } = bits.signal;
    if (direction === "out" || direction === "inout") {
      const pin = { kind: "instance", scope, bits, port: bits.signal as InstancePoint["port"] } as const;
      if (isOnTopPort(point)) this.pass(pin, branch, (piece, after) => this.end(signalPoint(scope, piece.bits), after));
      else this.leaveInstance(pin, branch);
    }
    this.visitLoads(point, branch);
  }

  private visitLoads(point: SignalPoint, branch: Branch): void {
    const gap = wiringGapIn(point.scope);
    if (gap !== undefined) this.end(point, branch, opaqueSite(point.scope, gap));
    for (const { to } of loadsOf(point)) {
      if (to.kind === "register" && to.pin === "clock") this.reachesClockPin = true;
      else if (to.kind !== "register" || !isItsOwnReset(to, point)) this.visit(to, branch);
    }
  }

  private enterInstance(point: InstancePoint, branch: Branch): void {
    const { scope, bits, port } = point;
    if (scope.depth > DESIGN_LIMITS.depth)
      return this.end(point, branch, opaqueSite(scope, "the hierarchy is too deep"));
    if (!isLeaf(scope)) return this.visit(signalPoint(scope, bits), branch);
    const timing = timingOfPin(scope.module, port);
    if (timing.kind === "clock") this.reachesClockPin = true;
    else if (timing.kind !== "logic") this.end(point, branch);
    else for (const output of timing.outputs) this.leaveInstance(pinPoint(scope, output), branch);
  }

  private leaveInstance(point: InstancePoint, from: Branch): void {
    this.pass(point, from, (piece, branch) => {
      for (const { to } of outsideOf(piece)) this.visit(to, branch);
    });
  }

  private end(point: Point, branch: Branch, site = siteOf(point)): void {
    addTo(branch.ends, site, point);
  }

  private after(branch: Branch, label: Label<Stage>): Branch {
    return getOrAdd(branch.next, label, () => {
      const progress = new Map(branch.progress);
      for (const { chain, index } of label.marks())
        if ((progress.get(chain) ?? 0) === index) progress.set(chain, index + 1);
      return this.branchAt(progress);
    });
  }

  private branchAt(progress: ReadonlyMap<number, number>): Branch {
    const key = [...progress].sort(([a], [b]) => a - b).join(" ");
    return getOrAdd(this.branches, key, () => ({ progress, next: new Map(), visited: new Map(), ends: new Map() }));
  }
}

/** The `else` of an asynchronous reset reads the reset too, but that is no second path. */
function isItsOwnReset({ pin, register }: RegisterPoint, { bits }: SignalPoint): boolean {
  return (
    pin === "control" &&
    register.asynchronous.some(({ conditions }) =>
      conditions.some((reset) => overlaps(reset, bits) && reset.width >= bits.width),
    )
  );
}

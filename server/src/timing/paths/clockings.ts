import type { Clock, ClockArrival, ClockTree } from "../../clocks/clock";
import { type Point, type SignalPoint, signalPoint } from "../../design/connectivity/hops";
import { portsAt } from "../../design/connectivity/points";
import type { Design } from "../../design/model/design";
import { sliceOf } from "../../design/model/wiring";
import { getOrAdd, haveSameItems } from "../../text/collections";
import { lazy, memoize } from "../../text/memo";
import type { Check, Edge } from "../model";
import type { DelaySlot, DelayTable } from "../port-delays";
import { clockNetOf, type Site, siteOf } from "./sites";

export type Role = "from" | "to";

/** One way in which a start launches or an end captures. */
export interface Clocking {
  /** Absent where no clock arrives, or none that is known. */
  readonly clock?: Clock;
  /** The edge of the clock's own waveform. */
  readonly edge?: Edge;
  /** The edge at the cell's clock pin. Absent for a port. */
  readonly pinEdge?: Edge;
  /** For a port with only a `-min` or a `-max` delay, the one check that it has. */
  readonly onlyCheck?: Check;
  /** Why there may be a clock here that is not known. */
  readonly unknown?: string;
}

const OPPOSITE = { rise: "fall", fall: "rise" } as const;

/** Sites that are clocked alike, each mapped to the first of them that was met. */
interface Likeness {
  readonly firsts: Map<Site, Site>;
  readonly byClocking: Map<string, Site>;
}

/** Typing a clock's definition goes back and forth between a few trees. */
const MOST_TREES_REMEMBERED = 4;
const likenessesIn = memoize((_design: Design) => new Map<string, Likeness>());

/** Which sites are clocked alike stays with the design, for as long as edits leave the clocks' ways as they are. */
function likenessOf(design: Design, { signature }: ClockTree): Likeness {
  const known = likenessesIn(design);
  const likeness = known.get(signature) ?? { firsts: new Map(), byClocking: new Map() };
  known.delete(signature);
  known.set(signature, likeness);
  for (const old of [...known.keys()].slice(0, -MOST_TREES_REMEMBERED)) known.delete(old);
  return likeness;
}

/** Says how starts and ends are clocked. Equal answers are the same array. */
export class Clockings {
  private readonly shared = new Map<string, readonly Clocking[]>();
  private readonly bySite = new Map<Site, readonly Clocking[]>();
  private readonly byPlace = new Map<Point, ReturnType<ClockTree["arrivalsAt"]>>();
  private readonly lastOnPorts: { [R in Role]?: { slots: readonly DelaySlot[]; clockings: readonly Clocking[] } } = {};
  private readonly likeness = lazy(() => likenessOf(this.design, this.tree));
  /** A clock is defined on one of their pins, so the net outside may not carry it. */
  private readonly cellsWithClocks = lazy(() => {
    const cells = this.tree.clocks.flatMap(({ sources }) =>
      sources.flatMap((source) => (source.kind === "pin" ? source.cell : [])),
    );
    return new Set(cells.flatMap((cell) => (cell.type === "instance" ? cell.inner : [])));
  });

  constructor(
    private readonly design: Design,
    private readonly tree: ClockTree,
    private readonly delays: (role: Role) => DelayTable,
  ) {}

  /** For any site but that of the ports, whose bits differ. */
  ofSite(site: Site): readonly Clocking[] {
    const { firsts, byClocking } = this.likeness();
    let first = firsts.get(site);
    if (!first) {
      const { arrivals, unknown } = this.arrivalsAt(site);
      let key = `${site.edges.join()}\n${unknown}`;
      for (const { clock, sense } of arrivals) key += `\n${sense} ${clock.name}`;
      firsts.set(site, (first = getOrAdd(byClocking, key, () => site)));
    }
    let clockings = this.bySite.get(first);
    if (!clockings) this.bySite.set(first, (clockings = this.clockingsOf(first)));
    return clockings;
  }

  private clockingsOf(site: Site): readonly Clocking[] {
    const { arrivals, unknown } = this.arrivalsAt(site);
    const known = site.edges.flatMap((pinEdge) => arrivals.flatMap((arrival) => clockingsBy(arrival, pinEdge)));
    const isComplete = known.length > 0 && unknown === undefined;
    return this.share(isComplete ? known : [...known, { unknown, pinEdge: site.edges[0] }]);
  }

  private arrivalsAt(site: Site): ReturnType<ClockTree["arrivalsAt"]> {
    const { clockPin, scope } = site;
    if (!clockPin) return { arrivals: [] };
    const net = clockPin.kind === "instance" && !this.cellsWithClocks().has(scope) && clockNetOf(site);
    return net ? getOrAdd(this.byPlace, net, () => this.tree.arrivalsAt(net)) : this.tree.arrivalsAt(clockPin);
  }

  /** The point in pieces that are clocked alike. */
  split(point: Point, role: Role, site = siteOf(point)): [Point, readonly Clocking[]][] {
    return site.isPort && point.kind === "signal" ? this.ofPorts(point, role) : [[point, this.ofSite(site)]];
  }

  private ofPorts(point: SignalPoint, role: Role): [Point, readonly Clocking[]][] {
    const table = this.delays(role);
    let last = this.lastOnPorts[role];
    return portsAt(point).map(({ name, signal, offset }) => {
      const slots = table.ports.get(name)?.inEffect ?? [];
      // The bits of a bus mostly have the same delays.
      if (!last || !haveSameItems(last.slots, slots)) last = { slots, clockings: this.ofDelays(slots, table.unknown) };
      this.lastOnPorts[role] = last;
      const { clockings } = last;
      return [signalPoint(point.scope, sliceOf(signal, offset, 1)), clockings];
    });
  }

  private ofDelays(slots: readonly DelaySlot[], whyMore: string | undefined): readonly Clocking[] {
    const found = new Map<string, Clocking>();
    let unknown = whyMore;
    for (const { delay, bound } of slots) {
      const doubt = delay.applied.command.call.uncertainty;
      unknown ??= doubt ?? delay.clock?.unknown;
      for (const object of doubt === undefined ? (delay.clock?.objects ?? []) : []) {
        const key = `${object.name} ${delay.clockEdge}`;
        const check = bound === "max" ? "setup" : "hold";
        const onlyCheck = !found.has(key) || found.get(key)?.onlyCheck === check ? check : undefined;
        const clock = this.tree.named(object.name);
        if (clock) found.set(key, { clock, edge: delay.clockEdge, onlyCheck });
      }
    }
    const isComplete = found.size > 0 && unknown === undefined;
    return this.share([...found.values(), ...(isComplete ? [] : [{ unknown }])]);
  }

  private share(clockings: readonly Clocking[]): readonly Clocking[] {
    const key = clockings
      .map(({ clock, edge, pinEdge, onlyCheck, unknown }) => [clock?.name, edge, pinEdge, onlyCheck, !unknown].join())
      .join(" ");
    return getOrAdd(this.shared, key, () => clockings);
  }
}

function clockingsBy({ clock, sense }: ClockArrival, pinEdge: Edge): Clocking[] {
  const edges = { positive: [pinEdge], negative: [OPPOSITE[pinEdge]], both: [pinEdge, OPPOSITE[pinEdge]] }[sense];
  return edges.map((edge) => ({ clock, edge, pinEdge }));
}

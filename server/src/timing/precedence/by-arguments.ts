import { getOrAdd } from "../../text/collections";
import { lazy, memoize } from "../../text/memo";
import type { Check, Override, Priority, TimingException } from "../model";
import type { Clockings, Role } from "../paths/clockings";
import {
  isDiscarded,
  keyOfMember,
  type Member,
  type ResolvedException,
  type Side,
  signatureOf,
} from "../paths/path-set";
import { clockKey } from "../paths/query-keys";
import type { Separations } from "./clock-groups";
import { routeOf } from "./matching";
import { isStrongerType, ranked } from "./rank";
import type { Resets } from "./resets";

/** One thing that an option names. Another option holds it if it has one of the keys, or all of the clocks. */
interface Need {
  readonly keys: readonly string[];
  /** Absent if it has no clock, or they are not known. */
  readonly clocks: () => readonly string[] | undefined;
}

const ROLES = ["from", "to"] as const;
const OPTIONS = [...ROLES, "through"] as const;
/** The key under which an exception is filed for an option that it lacks. */
const ANYTHING = "";

/** Proves overrides from what the commands say, so that they hold in any wiring, and without the HDL. */
export class ArgumentProofs {
  private readonly filed = lazy(() => this.file());
  private readonly lastOnRoute = lazy(
    () => new Map(this.exceptions.map((each) => [`${each.exception.kind} ${routeOf(each)}`, each])),
  );
  private readonly needs = {
    from: memoize((side: Side) => this.needsOf(side, "from")),
    to: memoize((side: Side) => this.needsOf(side, "to")),
  };

  constructor(
    private readonly exceptions: readonly ResolvedException[],
    private readonly separations: Separations,
    private readonly resets: Resets,
    private readonly clockings: Clockings,
  ) {}

  /** What takes one check of all the paths that the loser could name. Empty if nothing provably does. */
  overridesOf(loser: ResolvedException, check: Check): Override[] {
    const by = (winner: TimingException, priority: Priority): Override => ({
      winner,
      loser: loser.exception,
      priority,
      checks: [check],
    });
    const reset = this.resets.get(loser.exception)?.[check];
    if (reset) return [by(reset, "reset")];
    const groups = this.groupsAround(loser);
    if (groups.length > 0) return groups.map((group) => by(group, "type"));
    for (const rival of this.rivalsOf(loser)) {
      const priority = this.priorityOver(rival, loser, check);
      if (priority && this.holdsAllOf(rival, loser)) return [by(rival.exception, priority)];
    }
    return [];
  }

  /** Whether the first names every path that the second does. */
  holdsAllOf(outer: ResolvedException, inner: ResolvedException): boolean {
    const { transition } = outer.exception;
    if (transition && transition !== inner.exception.transition) return false;
    let place = 0;
    for (const side of outer.through) {
      const holds = (other: Side): boolean =>
        (!side.edge || side.edge === other.edge) &&
        other.openKeys() !== undefined &&
        [...other.keys()].every((key) => side.keys().has(key));
      place = inner.through.findIndex((other, index) => index >= place && holds(other)) + 1;
      if (place === 0) return false;
    }
    return ROLES.every((role) => this.holdsSide(outer[role], inner[role], role));
  }

  /** The exceptions that could hold all of one's paths, the latest first. */
  *rivalsOf(loser: ResolvedException): Generator<ResolvedException> {
    // Any one option narrows the search, so take the one that narrows it most.
    const choices = OPTIONS.map((option) =>
      [...new Set([ANYTHING, ...this.leadsTo(loser, option)])].map((key) => this.filed().get(`${option} ${key}`) ?? []),
    );
    const size = (lists: ResolvedException[][]): number => lists.reduce((sum, list) => sum + list.length, 0);
    const [fewest = []] = choices.sort((a, b) => size(a) - size(b));
    for (const list of fewest) for (const rival of list) if (rival !== loser) yield rival;
  }

  /** An exception that holds all the loser's paths, and has this option, is filed under one of these keys. */
  private leadsTo(loser: ResolvedException, option: Role | "through"): string[] {
    if (option === "through") return loser.through.flatMap((side) => side.keys().values().next().value ?? []);
    const side = loser[option];
    const [need] = (side && this.needs[option](side)) ?? [];
    return [...(need?.keys ?? []), ...(need?.clocks()?.slice(0, 1) ?? [])];
  }

  private holdsSide(outer: Side | undefined, inner: Side | undefined, role: Role): boolean {
    if (!outer) return true;
    if (!inner || (outer.edge && outer.edge !== inner.edge)) return false;
    const has = (key: string): boolean => outer.keys().has(key);
    const needs = this.needs[role](inner);
    return needs?.every(({ keys, clocks }) => keys.some(has) || (!outer.edge && clocks()?.every(has))) ?? false;
  }

  private priorityOver(rival: ResolvedException, loser: ResolvedException, check: Check): Priority | undefined {
    const { exception } = rival;
    if (!exception.checks.includes(check) || this.resets.get(exception)?.[check]) return undefined;
    if (exception.applied.command.call.uncertainty !== undefined) return undefined;
    if (isStrongerType(exception, loser.exception)) return "type";
    const shape = shapeOf(rival);
    if (exception.kind !== loser.exception.kind || shape === undefined || shape !== shapeOf(loser)) return undefined;
    const entries = [rival, loser].map((each) => ({ exception: each.exception, weight: 0, route: routeOf(each) }));
    const { winner, priority } = ranked(entries, check)[1]?.beatenBy ?? {};
    // A tighter rival counts only if no later command may have replaced it.
    const stands =
      routeOf(rival) === routeOf(loser) || this.lastOnRoute().get(`${exception.kind} ${routeOf(rival)}`) === rival;
    return winner === exception && stands ? priority : undefined;
  }

  private groupsAround(loser: ResolvedException): TimingException[] {
    if (this.separations.exceptions.length === 0) return [];
    const [from, to] = ROLES.map((role) => {
      const side = loser[role];
      const clocks = side && this.needs[role](side)?.map((need) => need.clocks());
      return clocks?.every((each) => each !== undefined) ? new Set(clocks.flat()) : undefined;
    });
    const groups = new Set<TimingException>();
    for (const launch of from ?? []) {
      for (const capture of to ?? []) {
        const [group] = this.separations.between(launch, capture);
        if (!group) return [];
        groups.add(group);
      }
    }
    return [...groups];
  }

  private needsOf(side: Side, role: Role): Need[] | undefined {
    const openKeys = side.openKeys();
    if (!openKeys) return undefined;
    const isOfClocks = side.selection.kinds.join() === "clock";
    return [
      ...[...side.clocks].map((name) => ({ keys: [clockKey(name)], clocks: () => [clockKey(name)] })),
      ...openKeys.map((key) => ({ keys: [key], clocks: () => (isOfClocks ? [key] : undefined) })),
      ...side.members
        .filter((member) => !isDiscarded(member))
        .map((member) => ({
          keys: keysOf(member),
          clocks: lazy(() => this.clocksOf(member, role)),
        })),
    ];
  }

  private clocksOf({ points, possible = [], unknown, isInvalid }: Member, role: Role): string[] | undefined {
    if (unknown !== undefined || isInvalid) return undefined;
    const clocks = [...points, ...possible]
      .flatMap((point) => this.clockings.split(point, role))
      .flatMap(([, clockings]) => clockings.map(({ clock }) => clock && clockKey(clock.name)));
    return clocks.length > 0 && clocks.every((clock) => clock !== undefined) ? clocks : undefined;
  }

  private file(): Map<string, ResolvedException[]> {
    const filed = new Map<string, ResolvedException[]>();
    for (const each of this.exceptions.toReversed()) {
      for (const option of OPTIONS) {
        const side = option === "through" ? each.through[0] : each[option];
        for (const key of side?.keys() ?? [ANYTHING]) getOrAdd(filed, `${option} ${key}`, () => []).push(each);
      }
    }
    return filed;
  }
}

/** A cell stands for its valid pins. */
function keysOf(member: Member): string[] {
  const { object, isInvalid, unknown } = member;
  const key = keyOfMember(member);
  return object.kind === "pin" && !isInvalid && unknown === undefined ? [key, `cell ${object.cell.name}`] : [key];
}

/** Equal for exceptions that have the same weight on every path. `undefined` when that cannot be told. */
function shapeOf({ from, through, to }: ResolvedException): string | undefined {
  const natures = [from, to].map((side) => {
    if (!side) return "none";
    const { kinds } = side.selection;
    if (kinds.length === 0 || (kinds.length > 1 && kinds.includes("clock"))) return signatureOf(side);
    return kinds.includes("clock") ? "clocks" : "objects";
  });
  return natures.includes(undefined) ? undefined : `${natures.join("\n")} ${through.length > 0}`;
}

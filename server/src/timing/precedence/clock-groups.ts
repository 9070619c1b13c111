import { getOrAdd } from "../../text/collections";
import type { ClockGroups } from "../model";
import { isEmpty, resolveSide, type Side, type SideContext } from "../paths/path-set";
import { clockKey } from "../paths/query-keys";

interface Grouping {
  readonly exception: ClockGroups;
  readonly groups: readonly Side[];
}

/** Says which `set_clock_groups` sets two clocks apart. Clocks are given by their keys. */
export class Separations {
  private readonly groupings: Grouping[];
  private readonly known = new Map<string, ClockGroups[]>();

  constructor(
    readonly exceptions: readonly ClockGroups[],
    context: SideContext,
  ) {
    this.groupings = exceptions
      .map((exception) => ({
        exception,
        groups: exception.groups.map((selection) => resolveSide({ selection }, "from", context, { exception })),
      }))
      // Vivado refuses to make a lone group of what is left when the others match nothing.
      .filter(({ groups }) => groups.filter((group) => !isEmpty(group)).length >= Math.min(2, groups.length || 1));
  }

  isApplied(exception: ClockGroups): boolean {
    return this.groupings.some((grouping) => grouping.exception === exception);
  }

  /** The commands that surely do, in reading order. */
  between(a: string, b: string): readonly ClockGroups[] {
    return getOrAdd(this.known, `${a}\n${b}`, () =>
      this.groupings.filter((grouping) => separates(grouping, a, b)).map(({ exception }) => exception),
    );
  }

  /** Why a command might, where none surely does. */
  doubtBetween(a: string, b: string): string | undefined {
    for (const { exception, groups } of a === b ? [] : this.groupings) {
      const reason = exception.applied.command.call.uncertainty ?? groups.find(({ unknown }) => unknown)?.unknown;
      if (reason === undefined || groups.some((group) => group.keys().has(a) && group.keys().has(b))) continue;
      const [first = [], second = []] = [a, b].map((key) => {
        const holders = groups.filter((group) => group.keys().has(key));
        return holders.length > 0 ? holders : groups.filter(mayHoldAnyClock);
      });
      const isPossible =
        groups.length === 1
          ? first.length + second.length > 0
          : first.some((one) => second.some((other) => one !== other));
      if (isPossible) return reason;
    }
    return undefined;
  }
}

/** A plain name that is not found cannot turn out to be one of the clocks that are known. */
export function mayHoldAnyClock(side: Side): boolean {
  if (!side.isVague) return false;
  const keys = side.openKeys() ?? [];
  return keys.length === 0 || !keys.every((key) => key.startsWith(clockKey("")));
}

function separates({ exception, groups }: Grouping, a: string, b: string): boolean {
  if (exception.applied.command.call.uncertainty !== undefined) return false;
  const [first = [], second = []] = [a, b].map((key) => groups.filter((group) => group.keys().has(key)));
  if (first.some((group) => second.includes(group))) return false;
  const [lone, ...others] = groups;
  if (!lone || others.length > 0) return first.length > 0 && second.length > 0;
  const outsider = first.length > 0 ? b : a;
  return first.length + second.length === 1 && outsider.startsWith(clockKey("")) && !mayHoldAnyClock(lone);
}

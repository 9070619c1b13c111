import { groupBy } from "../../text/collections";
import { memoize } from "../../text/memo";
import type { Draft } from "../draft";
import { listWord, union } from "../tcl";
import { familyOf, type XdcClock } from "./clock-network";
import type { Member } from "./members";
import type { PathClaim } from "./paths";

/** In nanoseconds: longer than any path on a chip. */
const NO_REAL_LIMIT = 1000;

type Family = readonly XdcClock[];

/** `claimed`: a statement speaks for all the paths from one clock to the other. `limited`: a limit may hold for some. */
type Crossing = "free" | "limited" | "claimed";

/**
 * The lines that keep paths between unrelated clocks untimed, as they are in ISE. `isOwn` tells this file's statements
 * from those of the files before it, whose own conversion has dealt with their clocks.
 */
export function separateClocks(
  clocks: readonly XdcClock[],
  claims: readonly PathClaim[],
  isOwn: (draft: Draft) => boolean,
): string[] {
  const families = [...groupBy(clocks, familyOf).values()];
  const isHere = (family: Family): boolean => family.some(({ draft }) => isOwn(draft));
  const pairs = families.flatMap((from) =>
    families.flatMap((to) => (from !== to && (isHere(from) || isHere(to)) ? [[from, to] as const] : [])),
  );
  if (pairs.length === 0) return [];
  const limits = claims.filter(({ isLimit }) => isLimit);
  const isFree = (from: Family): boolean =>
    !limits.some(
      (limit) =>
        from.some((start) => mayHold(limit.from, start)) &&
        clocks.some((end) => mayHold(limit.to, end) && !from.includes(end)),
    );
  const reason = "# ISE does not time paths between clocks whose PERIODs are unrelated, but Vivado does.";
  if (families.every(isHere) && families.every(isFree)) {
    const groups = families.map((family) => `-group ${queryFor(family)}`);
    return [
      reason,
      "# This keeps them untimed. Each such path needs a synchroniser.",
      `set_clock_groups -asynchronous ${groups.join(" ")}`,
    ];
  }
  const commands = [...groupBy(pairs, ([from]) => from)].flatMap(([from, outgoing]) =>
    exceptionsFrom(
      from,
      outgoing.map(([, to]) => to),
      claims,
    ),
  );
  if (commands.length === 0) return [];
  const loose = [
    "# Where a limit may hold for some of the paths, a false path would cancel it too. There the others get",
    `# ${NO_REAL_LIMIT} ns, which any path meets, and which gives way to the more specific limit.`,
  ];
  return [
    reason,
    "# These keep them untimed, one direction at a time: a clock group would cancel FROM-TO limits between the clocks.",
    ...(commands.some((command) => command.startsWith("set_max_delay")) ? loose : []),
    ...commands,
  ];
}

/** Whole families share a command where all their clocks fare alike. The others go clock by clock. */
function exceptionsFrom(from: Family, targets: readonly Family[], claims: readonly PathClaim[]): string[] {
  const crossingsOf = memoize((start: XdcClock) => crossingsFrom(start, claims));
  const crossingOf = (start: XdcClock, end: XdcClock): Crossing => crossingsOf(start)(end);
  const byCrossing = groupBy(targets, (to) => {
    const [crossing, another] = new Set(from.flatMap((start) => to.map((end) => crossingOf(start, end))));
    return another ? undefined : crossing;
  });
  return [...byCrossing].flatMap(([shared, families]) => {
    if (shared) return exceptionFor(shared, queryFor(from), queryFor(families.flat()));
    return from.flatMap((start) =>
      [...groupBy(families.flat(), (end) => crossingOf(start, end))].flatMap(([crossing, ends]) =>
        exceptionFor(crossing, start.query, union(ends.map(({ query }) => query))),
      ),
    );
  });
}

function exceptionFor(crossing: Crossing, from: string, to: string): string[] {
  if (crossing === "claimed") return [];
  const path = `-from ${from} -to ${to}`;
  return [crossing === "free" ? `set_false_path ${path}` : `set_max_delay -datapath_only ${path} ${NO_REAL_LIMIT}`];
}

/** Gathers the ends of the claims once, since there may be many clocks and many claims. */
function crossingsFrom(start: XdcClock, claims: readonly PathClaim[]): (end: XdcClock) => Crossing {
  const whole = claims.filter(({ from, isNarrowed }) => !isNarrowed && holdsAll(from, start));
  const limits = claims.filter(({ from, isLimit }) => isLimit && mayHold(from, start));
  const claimsAll = whole.some(({ to }) => to?.some(({ isEverything }) => isEverything) ?? true);
  const claimed = new Set(whole.flatMap(({ to = [] }) => to.map(({ query }) => query)));
  const limitsAll = limits.some(({ to }) => to?.some(({ clocks }) => !clocks) ?? true);
  const limited = new Set(limits.flatMap(({ to = [] }) => to.flatMap(({ clocks = [] }) => clocks)));
  return (end) =>
    claimsAll || claimed.has(end.query) ? "claimed" : limitsAll || limited.has(end) ? "limited" : "free";
}

function mayHold(members: readonly Member[] | undefined, clock: XdcClock): boolean {
  return members?.some(({ clocks }) => clocks?.includes(clock) ?? true) ?? true;
}

function holdsAll(members: readonly Member[] | undefined, clock: XdcClock): boolean {
  return members?.some(({ query, isEverything }) => isEverything === true || query === clock.query) ?? true;
}

function queryFor(family: Family): string {
  return `[get_clocks -include_generated_clocks ${listWord(family.flatMap(({ name }) => name ?? []))}]`;
}

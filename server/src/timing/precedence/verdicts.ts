import { getOrAdd, groupBy } from "../../text/collections";
import type { Check, ClockGroups, Override, TimingException, Verdict } from "../model";
import type { ResolvedException } from "../paths/path-set";
import { CHECKS } from "./contest";
import type { Resolution } from "./resolution";

/** How an exception fared in all the contests. */
interface Tally {
  readonly won: Set<Check>;
  /** Why it may have won somewhere. */
  doubt?: string;
  /** By winner, on paths that it surely covers. */
  readonly losses: Map<TimingException, Override>;
  /** The same, on paths that it may cover. */
  readonly possibleLosses: Map<TimingException, Override>;
}

type Judgement = Pick<Verdict, "status"> & Partial<Omit<Verdict, "exception" | "beats">>;

/** One for each of the user's exceptions, in reading order. */
export function verdictsOf(resolution: Resolution): Verdict[] {
  const tallies = resolution.applied.length > 0 ? talliesOf(resolution) : new Map<TimingException, Tally>();
  const applied = new Set(resolution.applied);
  const judged = resolution.exceptions.map((exception) => {
    const resolved = resolution.resolved.get(exception);
    let judgement: Judgement = { status: "ignored" };
    if (exception.kind === "clock-groups") judgement = judgeGroups(exception, resolution);
    else if (resolved && applied.has(resolved))
      judgement = judge(resolved, tallies.get(exception) ?? emptyTally(), resolution);
    return { exception, unknown: undefined, followsFromArguments: false, beatenBy: [], ...judgement };
  });
  const wins = groupBy(
    judged.flatMap(({ beatenBy }) => beatenBy),
    ({ winner }) => winner,
  );
  return judged
    .filter(({ exception }) => !exception.isFromCore)
    .map((verdict) => ({ ...verdict, beats: wins.get(verdict.exception) ?? [] }));
}

function judgeGroups(exception: ClockGroups, { separations }: Resolution): Judgement {
  if (!separations.isApplied(exception)) return { status: "ignored" };
  const { uncertainty } = exception.applied.command.call;
  const unknown = uncertainty ?? exception.groups.find((group) => group.unknown !== undefined)?.unknown;
  const isSure = uncertainty === undefined && exception.groups.every(({ objects }) => objects.length > 0);
  return { status: isSure || unknown === undefined ? "in-effect" : "unknown", unknown };
}

function judge(resolved: ResolvedException, tally: Tally, resolution: Resolution): Judgement {
  const { checks, applied } = resolved.exception;
  const { uncertainty } = applied.command.call;
  if (uncertainty !== undefined) return { status: "unknown", unknown: uncertainty };
  const proofs = checks.map((check) => (tally.won.has(check) ? [] : resolution.proofs.overridesOf(resolved, check)));
  if (proofs.every((proof) => proof.length > 0))
    return { status: "overridden", followsFromArguments: true, beatenBy: merged(proofs.flat()) };
  const beatenBy = merged([...tally.losses.values(), ...proofs.flat()]);
  if (tally.won.size > 0) return { status: beatenBy.length > 0 ? "partly-overridden" : "in-effect", beatenBy };
  const unknown = tally.doubt ?? resolution.unknownAbout(resolved);
  if (unknown !== undefined)
    return { status: proofs.some((proof) => proof.length > 0) ? "partly-overridden" : "unknown", unknown, beatenBy };
  const all = merged([...beatenBy, ...tally.possibleLosses.values()]);
  return { status: all.length > 0 ? "overridden" : "no-path", beatenBy: all };
}

function talliesOf(resolution: Resolution): Map<TimingException, Tally> {
  const tallies = new Map<TimingException, Tally>();
  for (const contest of resolution.claimedContests()) {
    for (const check of CHECKS) {
      for (const { exception, doubt, beatenBy } of contest[check]) {
        if (exception.kind === "clock-groups" || !exception.checks.includes(check)) continue;
        const tally = getOrAdd(tallies, exception, emptyTally);
        if (beatenBy)
          add(doubt ? tally.possibleLosses : tally.losses, { ...beatenBy, loser: exception, checks: [check] });
        else if (doubt) tally.doubt = doubt;
        else tally.won.add(check);
      }
    }
  }
  return tallies;
}

function emptyTally(): Tally {
  return { won: new Set(), losses: new Map(), possibleLosses: new Map() };
}

function add(overrides: Map<TimingException, Override>, override: Override): void {
  const known = overrides.get(override.winner);
  if (!known) overrides.set(override.winner, override);
  else if (override.checks.some((check) => !known.checks.includes(check)))
    overrides.set(override.winner, { ...known, checks: CHECKS });
}

/** One for each winner, in reading order. */
function merged(overrides: readonly Override[]): Override[] {
  const byWinner = new Map<TimingException, Override>();
  for (const override of overrides) add(byWinner, override);
  return [...byWinner.values()].sort((a, b) => a.winner.order - b.winner.order);
}

import type { Clock } from "../../clocks/clock";
import { idOf } from "../../clocks/propagation/places";
import { getOrAdd, haveSameItems } from "../../text/collections";
import type { Check, PathException, Requirement, TimingException } from "../model";
import type { Bundle } from "../paths/bundles";
import type { Clocking } from "../paths/clockings";
import type { ResolvedException } from "../paths/path-set";
import { clockKey } from "../paths/query-keys";
import { type Multicycle, requirementBetween } from "../requirement";
import type { Separations } from "./clock-groups";
import { Candidates, matchOf, routeOf, type Transitions } from "./matching";
import { type Entry, ranked, type RankedEntry, winnerOf } from "./rank";
import type { Resets } from "./resets";

export const CHECKS: readonly Check[] = ["setup", "hold"];

/** The exceptions that compete for a bundle's paths, for each check in rank order. */
export interface Contest extends Readonly<Record<Check, readonly RankedEntry[]>> {
  readonly bundle: Bundle;
  /** Set where `-rise`, `-fall` and their like divide the bundle further. */
  readonly transitions: Transitions;
}

interface Claim extends Entry {
  readonly exception: PathException;
  readonly transitions: Transitions;
}

/** Holds the contests for bundles. */
export class Referee {
  private readonly candidates: Candidates;
  private readonly held: WeakMap<Bundle, readonly Contest[]>;
  private readonly requirements = new Map<string, Requirement>();

  constructor(
    exceptions: readonly ResolvedException[],
    private readonly separations: Separations,
    private readonly resets: Resets,
    earlier?: Referee,
  ) {
    this.candidates = new Candidates(exceptions);
    // Any other exception that applies to a bundle is a part of what the bundle is.
    const judgesAlike =
      earlier?.resets.size === 0 &&
      resets.size === 0 &&
      haveSameItems(earlier.candidates.onClocks, this.candidates.onClocks) &&
      haveSameItems(earlier.separations.exceptions, separations.exceptions);
    this.held = judgesAlike ? earlier.held : new WeakMap();
  }

  /** With `isLenient`, exceptions whose objects are not all known take part, in doubt. */
  contestsFor(bundle: Bundle, isLenient = false): readonly Contest[] {
    if (isLenient) return this.hold(bundle, true);
    let contests = this.held.get(bundle);
    if (!contests) this.held.set(bundle, (contests = this.hold(bundle, false)));
    return contests;
  }

  private hold(bundle: Bundle, isLenient: boolean): Contest[] {
    const candidates = this.candidates.for(bundle);
    if (isLenient) for (const vague of this.candidates.vague) candidates.add(vague);
    const claims = [...candidates]
      .map((resolved) => claimOn(bundle, resolved, isLenient))
      .filter((claim) => claim !== undefined);
    const { clock: from } = bundle.launch;
    const { clock: to } = bundle.capture;
    const groups = from && to ? this.separations.between(clockKey(from.name), clockKey(to.name)) : [];
    if (claims.length === 0 && groups.length === 0) return [{ bundle, transitions: {}, setup: [], hold: [] }];
    const grouped = groups.map((exception): Entry => ({ exception, weight: 0, route: "" }));
    return transitionsAmong(claims).map((transitions) => {
      const active = claims.filter((claim) => holdsFor(claim.transitions, transitions));
      const [setup = [], hold = []] = CHECKS.map((check) =>
        active.filter(({ exception }) => exception.checks.includes(check) && !this.resets.get(exception)?.[check]),
      );
      const forSetup = ranked([...grouped, ...setup], "setup");
      const limit = forSetup.find(({ exception, doubt }) => exception.kind === "max-delay" && !doubt);
      const dropsHold = limit?.exception.kind === "max-delay" && limit.exception.isDatapathOnly;
      const dropper = dropsHold ? setup.filter(({ exception }) => exception === limit.exception) : [];
      const forHold = ranked([...grouped, ...dropper, ...hold], "hold");
      return { bundle, transitions, setup: forSetup, hold: forHold };
    });
  }

  /** Whether an exception covers paths between two clocks without naming their ends. */
  hasExceptionsBetween(from: Clock, to: Clock): boolean {
    return this.candidates.between({ clock: from }, { clock: to }).length > 0;
  }

  /** Why an exception that is not known in full may decide a bundle's setup check. */
  doubtAbout(bundle: Bundle): string | undefined {
    const { clock: from } = bundle.launch;
    const { clock: to } = bundle.capture;
    const grouping = from && to && this.separations.doubtBetween(clockKey(from.name), clockKey(to.name));
    if (grouping) return grouping;
    for (const vague of this.candidates.vague) {
      const { kind, checks } = vague.exception;
      const doubt = kind !== "multicycle" && checks.includes("setup") && claimOn(bundle, vague, true)?.doubt;
      if (doubt) return doubt;
    }
    return undefined;
  }

  requirementOf(contest: Contest): Requirement {
    const { launch, capture } = contest.bundle;
    const [setup, hold] = CHECKS.map((check) => {
      const winner = winnerOf(contest[check]);
      if (winner && winner.kind !== "multicycle")
        return winner.kind === (check === "setup" ? "max-delay" : "min-delay") ? winner.value : undefined;
      if ([launch, capture].some(({ onlyCheck = check }) => onlyCheck !== check)) return undefined;
      return this.byEdges(launch, capture, multicycleIn(contest.setup), multicycleIn(contest.hold))[check];
    });
    return { setup, hold };
  }

  private byEdges(launch: Clocking, capture: Clocking, setup?: Multicycle, hold?: Multicycle): Requirement {
    const [from, to] = [launch, capture].map(
      ({ clock, edge }) => clock?.waveform && edge && { waveform: clock.waveform, edge },
    );
    if (!from || !to) return { setup: undefined, hold: undefined };
    const key = [idOf(launch), idOf(capture), setup?.value, setup?.countedAt, hold?.value, hold?.countedAt].join();
    return getOrAdd(this.requirements, key, () => requirementBetween(from, to, { setup, hold }));
  }
}

/** The strongest multicycle, which moves the hold check even where a stronger type has taken setup. */
export function multicycleIn(entries: readonly Entry[]): PathException | undefined {
  const isMulticycle = (exception: TimingException): exception is PathException => exception.kind === "multicycle";
  return entries
    .filter(({ doubt }) => doubt === undefined)
    .map(({ exception }) => exception)
    .find(isMulticycle);
}

function claimOn(bundle: Bundle, resolved: ResolvedException, isLenient: boolean): Claim | undefined {
  const match = matchOf(resolved, bundle, isLenient);
  if (!match) return undefined;
  const { exception } = resolved;
  return {
    exception,
    weight: match.weight,
    route: routeOf(resolved),
    doubt: match.doubt ?? exception.applied.command.call.uncertainty,
    transitions: { ...match.transitions, to: match.transitions.to ?? exception.transition },
  };
}

const PLACES = ["from", "through", "to"] as const;

function transitionsAmong(claims: readonly Claim[]): Transitions[] {
  return PLACES.filter((place) => claims.some(({ transitions }) => transitions[place])).reduce<Transitions[]>(
    (cases, place) => cases.flatMap((each) => (["rise", "fall"] as const).map((edge) => ({ ...each, [place]: edge }))),
    [{}],
  );
}

function holdsFor(wanted: Transitions, actual: Transitions): boolean {
  return PLACES.every((place) => !wanted[place] || wanted[place] === actual[place]);
}

import { relative } from "pathe";
import { counted, listed, quoted } from "../../text/wording";
import { nameOf } from "../paths";
import { type Candidate, fitsFairly, MOST_SLIPS, type TopQuestion } from "./top-fit";
import type { FoundUnit } from "./units";

export interface TopChoice {
  readonly unit: FoundUnit | undefined;
  readonly reason: string;
  readonly others: readonly string[];
  readonly isGuess: boolean;
  /** Another unit instantiates it, yet the constraints are plainly written for this one. */
  readonly isSubmodule: boolean;
  /** It is a guess, and the constraints leave out many of its ports. */
  readonly isLoose: boolean;
  /** No other unit instantiates some others either. */
  readonly hasRivals: boolean;
}

const MOST_OTHERS = 12;
const AXI_HANDSHAKE = /(^|_)(aw|ar|t)valid$/;

/** Takes the best of a ranking, and says how sure that is and why. */
export function conclude(ranking: readonly Candidate[], { names, hints }: TopQuestion, root: string): TopChoice {
  const [best, ...rest] = ranking;
  const others = [...new Set(rest.map(({ unit }) => unit.name))]
    .filter((name) => name !== best?.unit.name)
    .slice(0, MOST_OTHERS);
  if (!best) {
    const reason = "No module or entity was found that could be the top, so names are not checked.";
    return withoutTop(reason, others);
  }
  const { unit, matched } = best;
  const rivals = rest.filter(({ isRoot }) => isRoot);
  const located = ({ name, path }: FoundUnit): string => `'${name}' in ${relative(root, path) || nameOf(path)}`;
  const subject = located(unit);
  const choice = (reason: string, isGuess: boolean): TopChoice => ({
    unit,
    reason,
    others,
    isGuess,
    isSubmodule: !best.isRoot,
    isLoose: isGuess && best.coverage < 0.75,
    hasRivals: rivals.length > 0,
  });
  // So many names that fit so badly were probably written for a top that is not here.
  const isStranger = names.length > 7 && !fitsFairly(best);
  if (best.isRoot && rivals.length === 0) {
    const doubt = isStranger
      ? `, but it has only ${matched} of the ${names.length} ports that the constraints name`
      : "";
    return choice(`${subject} is the only unit that no other instantiates${doubt}.`, isStranger);
  }
  // Checking against a unit that is almost surely not the top would only fill the file with warnings.
  const fitsBadly = names.length > 2 && (matched === 0 || isStranger);
  const isOneOfMany = matched === 0 && hints.length > 0 && rivals.length > MOST_OTHERS;
  // Many projects have a unit called top, so its name does not outweigh a long file that shares nothing with it.
  const isVouchedFor = best.isNamed && !(isStranger && matched === 0);
  if ((fitsBadly || isOneOfMany) && !isVouchedFor) {
    const reason = "Several units could be the top, and the constraints fit none, so names are not checked.";
    return withoutTop(reason, [unit.name, ...others]);
  }
  // A rival matters if it fits as well and has other ports, unless only the best is named as a top is.
  const close = rivals.filter(
    (rival) =>
      rival.matched >= matched &&
      rival.coverage >= best.coverage - 0.1 &&
      (rival.isNamed || !best.isNamed) &&
      !(names.length > 0 && isSameSet(rival.unit.ports, unit.ports) && rival.unit.key === unit.key),
  );
  const fit =
    names.length === 0
      ? `${subject} is instantiated by no other unit`
      : `${subject} has ${matched} of the ${counted(names.length, "port")} that the constraints name`;
  if (close.length > 0) {
    const labels = close.map(({ unit: other }) => (other.key === unit.key ? located(other) : quoted(other.name)));
    const tied = listed([...new Set(labels)], "or", 3);
    return choice(`${fit}, but ${tied} would do as well.`, true);
  }
  const doubt = doubtAbout(best, rivals, names);
  if (doubt) return choice(`${fit}, but ${doubt}.`, true);
  return choice(
    `${fit}.`,
    isStranger ||
      (!fitsFairly(best) && !(best.isNamed && (names.length <= 2 || rivals.every((rival) => !rival.isNamed)))),
  );
}

/** Signs that the best of several units is still not the one that the constraints were written for. */
function doubtAbout(best: Candidate, rivals: readonly Candidate[], names: readonly string[]): string | undefined {
  const { unit, matched, unnamed, recall, isNamed } = best;
  if (unnamed === 0 || names.length <= MOST_SLIPS) return undefined;
  // A board's file names more than the top has, and an unfinished one less. Both at once speak of another top.
  if (!isNamed && recall < 0.75 && Math.min(names.length - matched, unnamed) > MOST_SLIPS)
    return `they leave out ${unnamed} of its own`;
  const served = recall < 0.75 && rivals.find((rival) => rival.isNamed && rival.matched > 1 && rival.unnamed === 0);
  if (served) return `they also name every port of '${served.unit.name}' in ${nameOf(served.unit.path)}`;
  const isCore = best.isRoot && best.coverage < 0.5 && [...unit.ports].some((port) => AXI_HANDSHAKE.test(port));
  return isCore ? "its AXI ports are those of a core" : undefined;
}

function withoutTop(reason: string, others: readonly string[]): TopChoice {
  return { unit: undefined, reason, others, isGuess: false, isSubmodule: false, isLoose: false, hasRivals: false };
}

function isSameSet(a: ReadonlySet<string>, b: ReadonlySet<string>): boolean {
  return a.size === b.size && [...a].every((item) => b.has(item));
}

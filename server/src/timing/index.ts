import type { ConstraintSet } from "../constraints/model/constraint-set";
import { keptAcrossEdits } from "../constraints/model/derived";
import type { Design } from "../design/model/design";
import { lazy, memoize } from "../text/memo";
import { crossingsOf } from "./crossings";
import { explainPaths, type Explanation, type PathQuestion } from "./explain";
import { groundworkOf } from "./groundwork";
import type { Crossing, TimingException, Verdict } from "./model";
import { Resolution } from "./precedence/resolution";
import { verdictsOf } from "./precedence/verdicts";
import { exceptionsOf, exceptionsWithCoresOf } from "./statements";

/** What the timing constraints of one reading come to. Each part is computed when first asked for. */
export class Timing {
  /** The exceptions laid over the design, for rules that look at single paths. */
  readonly resolution: () => Resolution = lazy(
    () => new Resolution(exceptionsWithCoresOf(this.constraints), groundworkOf(this.design, this.constraints)),
  );

  /** Every ordered pair of clocks. Ports count through their I/O delays. */
  readonly crossings: () => readonly Crossing[] = lazy(() => crossingsOf(this.resolution()));

  /** What becomes of each of the user's exceptions that implementation reads, in reading order. */
  readonly verdicts: () => readonly Verdict[] = lazy(() =>
    exceptionsOf(this.constraints).length > 0 ? verdictsOf(this.resolution()) : [],
  );

  private readonly verdictsByException = lazy(() => new Map(this.verdicts().map((each) => [each.exception, each])));

  constructor(
    private readonly design: Design,
    private readonly constraints: ConstraintSet,
  ) {}

  /** What an exception beats, and what beats it. */
  verdictOn(exception: TimingException): Verdict | undefined {
    return this.verdictsByException().get(exception);
  }

  explain(question: PathQuestion): Explanation {
    return explainPaths(question, this.resolution());
  }
}

const timingsOf = keptAcrossEdits((constraints: ConstraintSet) =>
  memoize((design: Design) => new Timing(design, constraints)),
);

export function timingOf({ design, constraints }: { design: Design; constraints: ConstraintSet }): Timing {
  return timingsOf(constraints)(design);
}

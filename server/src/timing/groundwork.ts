import type { ConstraintSet } from "../constraints/model/constraint-set";
import { keptAcrossEdits } from "../constraints/model/derived";
import type { Design } from "../design/model/design";
import { memoize } from "../text/memo";
import type { PathException } from "./model";
import { PathDivider } from "./paths/bundles";
import { Clockings } from "./paths/clockings";
import { resolveException, type SideContext } from "./paths/path-set";
import { delayTableOf } from "./port-delays";
import type { Referee } from "./precedence/contest";

/** What rests on the clocks and the I/O delays, and so outlives the edits of exceptions. */
export class Groundwork {
  readonly context: SideContext;
  readonly clockings: Clockings;
  /** `undefined` without a design. */
  readonly divider: PathDivider | undefined;
  readonly resolve = memoize((exception: PathException) => resolveException(exception, this.context));
  /** The next referee takes over the contests that still hold. */
  lastReferee: Referee | undefined;

  constructor(design: Design, constraints: ConstraintSet) {
    const tree = constraints.clocks.tree();
    this.context = { design, constraints, tree };
    this.clockings = new Clockings(design, tree, (role) =>
      delayTableOf(constraints, role === "from" ? "input" : "output"),
    );
    this.divider = design.top && new PathDivider(design.top, this.clockings);
  }
}

const groundworksOf = keptAcrossEdits((constraints: ConstraintSet) =>
  memoize((design: Design) => new Groundwork(design, constraints)),
);

export function groundworkOf(design: Design, constraints: ConstraintSet): Groundwork {
  return groundworksOf(constraints)(design);
}

import { MOST_SHARE_SPENT } from "../../limits";
import { VHDL_LIMITS } from "../limits";
import type { Libraries } from "../libraries";
import { giveUp } from "../values/unevaluable";
import type { Value } from "../values/value";
import type { DataObject } from "./environment";

/** What all evaluation in one design shares. */
export class Runtime {
  /** The operators that the design's own code overloads. No other needs looking up. */
  readonly overloadedOperators = new Set<string>();
  /** While a process is lowered: the variables that hold a constant at this point of it. */
  known: Map<DataObject, Value> | undefined;
  private stepsInDesign: number = VHDL_LIMITS.stepsInDesign;
  private steps = 0;
  private depth = 0;

  constructor(readonly libraries: Libraries) {}

  get hasSpentSteps(): boolean {
    return this.stepsInDesign < (1 - MOST_SHARE_SPENT) * VHDL_LIMITS.stepsInDesign;
  }

  spend(steps: number): void {
    this.steps -= steps;
    this.stepsInDesign -= steps;
    if (this.steps < 0) giveUp(`a function runs for over ${VHDL_LIMITS.stepsInConstant} steps`);
    if (this.stepsInDesign < 0) giveUp(`the design's functions run for over ${VHDL_LIMITS.stepsInDesign} steps in all`);
  }

  /** Runs a subprogram. The outermost gets a new budget. */
  call<T>(run: () => T): T {
    if (this.depth === 0) this.steps = VHDL_LIMITS.stepsInConstant;
    if (this.depth >= VHDL_LIMITS.callDepth) giveUp(`subprograms call each other over ${VHDL_LIMITS.callDepth} deep`);
    this.depth++;
    try {
      this.spend(1);
      return run();
    } finally {
      this.depth--;
    }
  }

  /** Evaluates something that will be remembered, so that the result does not depend on who asked first. */
  apart<T>(compute: () => T): T {
    const { steps, depth, known } = this;
    this.depth = 0;
    this.known = undefined;
    try {
      return compute();
    } finally {
      this.steps = steps;
      this.depth = depth;
      this.known = known;
    }
  }
}

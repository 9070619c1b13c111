/** Commands and turns of loops, for one outermost command and for all files together. */
const MAX_STATEMENT_STEPS = 500_000;
const MAX_TOTAL_STEPS = 3_000_000;
/** A vendor command queries the design, which is far more work than a step of Tcl. */
export const STEPS_PER_VENDOR_COMMAND = 5;
/** An exception is slow to make. */
export const STEPS_PER_CAUGHT_ERROR = 25;
/** So is the search for what an unknown command was meant to be. */
export const STEPS_PER_UNKNOWN_COMMAND = 100;
/** Commands running within one another. */
export const MAX_CALL_DEPTH = 300;
const MAX_TEXT_LENGTH = 16_000_000;
const MAX_LIST_LENGTH = 4_000_000;
export const MAX_INTEGER_BITS = 4_096;
/** Handling this many characters or items counts as a step, which bounds memory as well as time. */
const SIZE_PER_STEP = 100;
const MAX_MATCH_WORK = MAX_STATEMENT_STEPS * SIZE_PER_STEP;

/** Stops the outermost command. A script cannot catch it. The message completes "Stopped because …". */
export class LimitExceeded extends Error {}

export function checkSize(size: number, most: number, unit: string): void {
  if (size > most) throw new LimitExceeded(`a value grew past ${most.toLocaleString("en")} ${unit}`);
}

export function checkTextLength(length: number): void {
  checkSize(length, MAX_TEXT_LENGTH, "characters");
}

export function checkListLength(length: number): void {
  checkSize(length, MAX_LIST_LENGTH, "items");
}

export class Budget {
  statementSteps = 0;
  private totalSteps = 0;

  get isSpent(): boolean {
    return this.totalSteps > MAX_TOTAL_STEPS;
  }

  canSpend(steps: number): boolean {
    return this.totalSteps + steps <= MAX_TOTAL_STEPS;
  }

  spend(steps: number): void {
    this.statementSteps += steps;
    this.totalSteps += steps;
    if (this.statementSteps > MAX_STATEMENT_STEPS) {
      const limit = MAX_STATEMENT_STEPS.toLocaleString("en");
      throw new LimitExceeded(`it had not finished after ${limit} steps, as happens in an endless loop`);
    }
    if (this.isSpent) throw new LimitExceeded(`the scripts took ${MAX_TOTAL_STEPS.toLocaleString("en")} steps in all`);
  }

  /** `work` is the most characters that a match may compare. */
  spendOnMatch(work: number): void {
    if (work > MAX_MATCH_WORK) {
      throw new LimitExceeded(`matching its pattern may take over ${MAX_MATCH_WORK.toLocaleString("en")} comparisons`);
    }
    this.spendOnSize(work);
  }

  spendOnSize(size: number): void {
    this.spend(size / SIZE_PER_STEP);
  }
}

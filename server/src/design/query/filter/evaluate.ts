import { getOrAdd } from "../../../text/collections";
import { memoize } from "../../../text/memo";
import type { Cursor } from "../patterns/automaton";
import { matcherOf } from "../patterns/pattern";
import type { Comparison, Condition } from "./filter-syntax";

const MOST_OUTCOMES_KEPT = 1000;
const RADIX: Readonly<Record<string, string>> = { b: "0b", o: "0o", h: "0x" };

/** The value of a property that is not settled before synthesis. */
export interface Uncertain {
  readonly reason: string;
  /** It is one of these. */
  readonly options?: readonly string[];
  /** Rules out patterns that no possible value matches. */
  readonly canMatch?: (pattern: Cursor) => boolean;
}

export type PropertyValue = string | Uncertain;

/** The properties of an object, or of a class of objects, by upper-case name. */
export type Subject = (property: string) => PropertyValue;

export type Verdict = boolean | { readonly reason: string };

/** Three-valued: what cannot be known decides the verdict only where the rest does not. */
export function evaluate(condition: Condition, subject: Subject): Verdict {
  switch (condition.kind) {
    case "not": {
      const verdict = evaluate(condition.part, subject);
      return typeof verdict === "boolean" ? !verdict : verdict;
    }
    case "flag":
      return decide(subject(condition.property), (text) => truthOf(text) ?? text !== "");
    case "comparison": {
      const value = subject(condition.property);
      const isRuledOut = typeof value !== "string" && condition.operator.startsWith("=");
      if (isRuledOut && value.canMatch?.(condition.pattern) === false) return false;
      return decide(value, (text) => compare(text, condition));
    }
    default: {
      const decisive = condition.kind === "or";
      let result: Verdict = !decisive;
      for (const part of condition.parts) {
        const verdict = evaluate(part, subject);
        if (verdict === decisive) return verdict;
        if (typeof result === "boolean") result = verdict;
      }
      return result;
    }
  }
}

function decide(value: PropertyValue, holds: (text: string) => boolean): Verdict {
  if (typeof value === "string") return holds(value);
  if (value.options?.every(holds)) return true;
  return value.options?.some(holds) === false ? false : value;
}

/** A comparison is made for every object that a query meets, and properties such as REF_NAME have few values. */
const preparedFor = memoize(({ value, pattern }: Comparison) => ({
  matches: matcherOf(pattern),
  number: numberOf(value),
  truth: truthOf(value),
  outcomes: new Map<string, boolean>(),
}));

function compare(text: string, comparison: Comparison): boolean {
  if (comparison.property === "NAME") return compareAnew(text, comparison);
  const { outcomes } = preparedFor(comparison);
  if (outcomes.size >= MOST_OUTCOMES_KEPT) outcomes.clear();
  return getOrAdd(outcomes, text, () => compareAnew(text, comparison));
}

function compareAnew(text: string, comparison: Comparison): boolean {
  const { number, truth, matches } = preparedFor(comparison);
  const difference = Number.isNaN(number) ? NaN : numberOf(text) - number;
  switch (comparison.operator) {
    case "<":
      return difference < 0;
    case "<=":
      return difference <= 0;
    case ">":
      return difference > 0;
    case ">=":
      return difference >= 0;
    default: {
      const isSameTruth = truth !== undefined && truth === truthOf(text || "0");
      return matches(text) || difference === 0 || isSameTruth;
    }
  }
}

function truthOf(text: string): boolean | undefined {
  if (/^(1|true|yes)$/i.test(text)) return true;
  return /^(0|false|no)$/i.test(text) ? false : undefined;
}

/** Also reads the sized constants that parameters show: `4'hF`. */
function numberOf(text: string): number {
  return text === ""
    ? NaN
    : Number(text.replace(/^\d*'([bohd])/i, (_, radix: string) => RADIX[radix.toLowerCase()] ?? ""));
}

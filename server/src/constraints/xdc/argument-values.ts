import type { ArgumentFacts } from "../../facts/commands/types";
import type { TclValue } from "../../tcl/value";
import { wholeSpanOf } from "../../tcl/values";
import { type Fix, type Problem, replaceWith } from "../../text/finding";
import type { Span } from "../../text/span";
import { nearestSpelling } from "../../text/spelling";
import { didYouMean, listed } from "../../text/wording";

const QUANTITY = /^\s*([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)(?:\s*([a-z]+))?\s*$/i;
const ARITHMETIC = /^\(*[\d.]+(?:[-+*/()]+[\d.]+)+\)*$/;
const IN_NANOSECONDS = new Map<string, (quantity: number) => number>([
  ["ps", (time) => time / 1e3],
  ["us", (time) => time * 1e3],
  ["ms", (time) => time * 1e6],
  ["khz", (frequency) => 1e6 / frequency],
  ["mhz", (frequency) => 1e3 / frequency],
  ["ghz", (frequency) => 1 / frequency],
]);

/** The number in an argument, which may carry `ns`. */
export function numberIn(text: string): number | undefined {
  const [, digits, unit] = QUANTITY.exec(text) ?? [];
  return digits !== undefined && (unit ?? "ns").toLowerCase() === "ns" ? Number(digits) : undefined;
}

/** What is wrong with an argument's value. A problem without a severity means that Vivado refuses the command. */
export function valueProblem({ name, type }: ArgumentFacts, value: TclValue, wordSpan: Span): Problem | undefined {
  if (value.unknown !== undefined) return undefined;
  switch (type.kind) {
    case "number":
    case "integer":
      return numberProblem(name, value, wordSpan, type.kind === "integer");
    case "numbers":
      return value
        .items()
        .map((item) => numberProblem(name, item, wordSpan))
        .find(Boolean);
    case "choice":
      return choiceProblem(name, value, type.values, wordSpan);
    default:
      return undefined;
  }
}

/** Where the value was typed, if a fix can replace it there. */
export function typedSpan(value: TclValue): Span | undefined {
  return value.tag === undefined && value.text !== "" ? wholeSpanOf(value) : undefined;
}

function numberProblem(name: string, value: TclValue, wordSpan: Span, isWhole = false): Problem | undefined {
  const { text } = value;
  const number = numberIn(text) ?? (text.trim() === "" ? NaN : Number(text));
  if (!Number.isNaN(number) && (!isWhole || Number.isInteger(number))) return undefined;
  const typed = typedSpan(value);
  const problem = { rule: "invalid-argument", span: typed ?? wordSpan };
  const fixTo = (meant: string | undefined): Fix[] => (typed && meant !== undefined ? [replaceWith(typed, meant)] : []);
  if (!Number.isNaN(number))
    return { ...problem, severity: "warning", vendorIds: [], message: `'${name}' takes a whole number, not ${text}.` };
  const [, digits, unit] = QUANTITY.exec(text) ?? [];
  if (unit !== undefined) {
    const converted = IN_NANOSECONDS.get(unit.toLowerCase())?.(Number(digits));
    const meant = converted === undefined ? digits : String(Number(converted.toFixed(3)));
    const message = `'${name}' takes a plain number, and Vivado's times are in nanoseconds: do not count on '${unit}' being converted.`;
    return {
      ...problem,
      severity: "warning",
      vendorIds: [],
      message: message + didYouMean(meant),
      fixes: fixTo(meant),
    };
  }
  const meant = /^-?\d+,\d+$/.test(text)
    ? text.replace(",", ".")
    : ARITHMETIC.test(text)
      ? asExpression(text)
      : undefined;
  return {
    ...problem,
    message: `'${name}' takes a number, not '${text}', so Vivado refuses the command.${didYouMean(meant)}`,
    // Inside braces, brackets would not be evaluated.
    fixes: meant?.startsWith("[") && typed?.start !== wordSpan.start ? [] : fixTo(meant),
  };
}

/** Tcl divides whole numbers without a fraction, so each dividend gets one. */
function asExpression(arithmetic: string): string {
  return `[expr {${arithmetic.replace(/(?<![\d.])\d+(?=\)*\/)/g, "$&.0")}}]`;
}

function choiceProblem(name: string, value: TclValue, choices: readonly string[], wordSpan: Span): Problem | undefined {
  const lower = value.text.toLowerCase();
  if (choices.some((choice) => choice.toLowerCase() === lower)) return undefined;
  const typed = typedSpan(value);
  const meant = nearestSpelling(value.text, choices);
  return {
    rule: "invalid-argument",
    span: typed ?? wordSpan,
    message: `'${name}' takes ${listed(choices, "or", 10)}, not '${value.text}', so Vivado refuses the command.${didYouMean(meant)}`,
    fixes: typed && meant !== undefined ? [replaceWith(typed, meant)] : [],
  };
}

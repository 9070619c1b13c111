import { memoize } from "../../text/memo";
import { fail } from "../error";
import type { TclCall } from "../host";
import type { Machine } from "../machine";
import { compare, formatNumber, parseBoolean, parseNumber, type TclNumber } from "../numbers";
import type { TclValue } from "../value";
import { EMPTY, firstUnknown, textValue, unknownValue } from "../values";
import { calculate, callFunction } from "./arithmetic";
import { type Expression, parseExpression } from "./parser";

type Operand = TclNumber | TclValue;

const COMPARISONS: Readonly<Record<string, (order: number) => boolean>> = {
  "==": (order) => order === 0,
  "!=": (order) => order !== 0,
  "<": (order) => order < 0,
  ">": (order) => order > 0,
  "<=": (order) => order <= 0,
  ">=": (order) => order >= 0,
};

const expressionOf = memoize((source: TclValue) => parseExpression(source.text));

export function evaluateExpression(source: TclValue, machine: Machine, call: TclCall): TclValue {
  const result = evaluateSource(source, machine, call);
  const number = numberIn(result);
  return number === undefined ? valueOf(result) : textValue(formatNumber(number), call.span);
}

/** The truth of a condition, or why it is not known. */
export function evaluateCondition(source: TclValue, machine: Machine, call: TclCall): boolean | string {
  return truthOf(evaluateSource(source, machine, call));
}

function evaluateSource(source: TclValue, machine: Machine, call: TclCall): Operand {
  if (source.unknown !== undefined) return unknownValue(source.unknown, call.span);
  machine.budget.spendOnSize(source.text.length);
  return new Evaluator(source, machine, call).evaluate(expressionOf(source));
}

class Evaluator {
  constructor(
    private readonly source: TclValue,
    private readonly machine: Machine,
    private readonly call: TclCall,
  ) {}

  evaluate(expression: Expression): Operand {
    switch (expression.kind) {
      case "word":
        return this.machine.substitute(expression.parts, this.source);
      case "unary":
        return unary(expression.operator, this.evaluate(expression.operand));
      case "binary": {
        const { operator, left, right } = expression;
        if (operator === "&&" || operator === "||") return this.logical(operator === "||", left, right);
        return binary(operator, this.evaluate(left), this.evaluate(right));
      }
      case "choice": {
        const truth = truthOf(this.evaluate(expression.test));
        if (typeof truth === "boolean") return this.evaluate(truth ? expression.yes : expression.no);
        for (const branch of [expression.yes, expression.no]) this.perhaps(truth, branch);
        return unknownValue(truth, this.call.span);
      }
      case "call":
        return this.callFunction(
          expression.name,
          expression.args.map((each) => this.evaluate(each)),
        );
    }
  }

  /** Either side settles the result if it has the `decisive` truth, though the other be unknown. */
  private logical(decisive: boolean, left: Expression, right: Expression): Operand {
    const first = truthOf(this.evaluate(left));
    if (first === decisive) return BigInt(decisive);
    const second = typeof first === "string" ? this.perhaps(first, right) : this.evaluate(right);
    const truth =
      typeof first === "string" && parseBoolean(valueOf(second).text) !== decisive ? first : truthOf(second);
    return typeof truth === "string" ? unknownValue(truth, this.call.span) : BigInt(truth);
  }

  private perhaps(reason: string, expression: Expression): Operand {
    let result: Operand = unknownValue(reason);
    this.machine.doubt.perhaps(reason, () => {
      result = this.evaluate(expression);
      return EMPTY;
    });
    return result;
  }

  private callFunction(name: string, args: readonly Operand[]): Operand {
    const values = args.map(valueOf);
    const defined = this.machine.procedureFor(`tcl::mathfunc::${name}`);
    if (defined) return defined.run({ ...this.call, name, args: values }, this.machine);
    const unknown = name === "rand" || name === "srand" ? "it is a random number" : firstUnknown(values);
    if (unknown !== undefined) return unknownValue(unknown, this.call.span);
    if (name === "bool" && args[0] !== undefined) return BigInt(truthOf(args[0]));
    const numbers = args.map((each) => numberIn(each) ?? fail(`expected number but got "${valueOf(each).text}"`));
    return callFunction(name, numbers) ?? fail(`unknown math function "${name}"`);
  }
}

function unary(operator: string, operand: Operand): Operand {
  if (isUnknown(operand)) return unknownValue(operand.unknown, operand.span);
  if (operator === "!") return BigInt(!truthOf(operand));
  const number = numberFor(operator, operand);
  if (operator !== "~") return operator === "-" ? -number : number;
  return typeof number === "bigint" ? ~number : fail(`can't use floating-point value as operand of "~"`);
}

function binary(operator: string, left: Operand, right: Operand): Operand {
  if (isUnknown(left)) return unknownValue(left.unknown, left.span);
  if (isUnknown(right)) return unknownValue(right.unknown, right.span);
  if (operator === "eq" || operator === "ne") {
    return BigInt((valueOf(left).text === valueOf(right).text) === (operator === "eq"));
  }
  if (operator === "in" || operator === "ni") {
    const { text } = valueOf(left);
    const items = valueOf(right).items();
    return BigInt(items.some((item) => item.text === text) === (operator === "in"));
  }
  const holds = COMPARISONS[operator];
  if (!holds) return calculate(operator, numberFor(operator, left), numberFor(operator, right));
  const [a, b] = [numberIn(left), numberIn(right)];
  const areNumbers = a !== undefined && b !== undefined;
  return BigInt(holds(areNumbers ? compare(a, b) : compare(valueOf(left).text, valueOf(right).text)));
}

function truthOf(operand: Operand): boolean | string {
  if (typeof operand !== "object") return Number(operand) !== 0;
  return operand.unknown ?? parseBoolean(operand.text) ?? fail(`expected boolean value but got "${operand.text}"`);
}

function isUnknown(operand: Operand): operand is TclValue & { unknown: string } {
  return typeof operand === "object" && operand.unknown !== undefined;
}

function numberIn(operand: Operand): TclNumber | undefined {
  if (typeof operand !== "object") return operand;
  return operand.unknown === undefined ? parseNumber(operand.text) : undefined;
}

function numberFor(operator: string, operand: Operand): TclNumber {
  const number = numberIn(operand);
  if (number !== undefined) return number;
  const what = valueOf(operand).text === "" ? "empty" : "non-numeric";
  return fail(`can't use ${what} string as operand of "${operator}"`);
}

function valueOf(operand: Operand): TclValue {
  return typeof operand === "object" ? operand : textValue(formatNumber(operand));
}

import type { Binary, Call, Expression, Name, Selected } from "../../../syntax/vhdl/tree/expressions";
import { namesIn } from "../../../syntax/vhdl/tree/walk";
import { concatenate } from "../builtins/concatenation";
import { convert } from "../builtins/conversions";
import { binaryOperation, unaryOperation } from "../builtins/operators";
import type { Entry, Environment } from "../names/environment";
import { resolve } from "../names/resolution";
import { coerce } from "../values/coercion";
import { fieldOf } from "../values/selection";
import { type Type, unknownType, withoutRange } from "../values/types";
import { attempt, giveUp } from "../values/unevaluable";
import {
  characterValue,
  integerValue,
  levelOf,
  literalValue,
  numberOf,
  typeOf,
  unknownValue,
  type Value,
} from "../values/value";
import { logicValue } from "../values/wires";
import { evaluateAggregate, isElementAggregate } from "./aggregates";
import { evaluateAttribute } from "./attributes";
import { callFunction, callOperator } from "./calls";
import { concatenateAll, SHORT_CHAIN, SourcesAside } from "./long-chains";
import { applyIndexes, computedElement } from "./selectors";
import { subtypeOf } from "./subtypes";

const KEEPS_TYPE = new Set(["and", "or", "xor", "nand", "nor", "xnor", "not"]);

/**
 * A constant where the expression is one, and wires where it reads a signal.
 * `expected` gives literals and aggregates their type. The result is not coerced to it.
 */
export function evaluate(node: Expression, environment: Environment, expected?: Type): Value {
  switch (node.kind) {
    case "name":
      return node.key.startsWith("'")
        ? typed(characterValue(node.key.charAt(1)), expected)
        : evaluateName(node, environment, expected);
    case "selected":
      return evaluateName(node, environment, expected);
    case "integer":
      return integerValue(node.value);
    case "real":
      return { kind: "real", value: node.value };
    case "physical":
      return { kind: "physical", value: Math.round(node.value * numberOf(evaluate(node.unit, environment))) };
    case "string":
      return literalValue(node.value);
    case "call":
      return evaluateCall(node, environment, expected);
    case "attribute":
      return evaluateAttribute(node, undefined, environment);
    case "qualified": {
      const type = subtypeOf(node.type, environment);
      return coerce(evaluate(node.operand, environment, type), type);
    }
    case "aggregate":
      return evaluateAggregate(node, environment, expected);
    case "unary": {
      const operand = evaluate(node.operand, environment, node.operator === "not" ? expected : undefined);
      return callOperator(node.operator, [operand], environment, expected) ?? unaryOperation(node.operator, operand);
    }
    case "binary":
      return evaluateChain(node, environment, expected);
    case "external":
      return unknownValue("an external name is not followed", subtypeOf(node.type, environment));
    default:
      return giveUp("an expression has no value that synthesis can use");
  }
}

/** Never gives up: what fails is logic that reads every signal named in it. */
export function evaluateOrLogic(node: Expression, environment: Environment, expected?: Type): Value {
  return attempt(
    () => evaluate(node, environment, expected),
    (reason) => ({ ...logicValue(expected ?? unknownType(reason), signalsNamedIn(node, environment)), reason }),
  );
}

export function signalsNamedIn(node: object, environment: Environment): Value[] {
  return [...new Set(namesIn(node).map((name) => name.key))].flatMap((key) =>
    attempt(
      () => {
        const [entry] = environment.lookup(key);
        return entry?.kind === "object" && entry.target ? [entry.read()] : [];
      },
      () => [],
    ),
  );
}

function typed(value: Value, expected: Type | undefined): Value {
  return expected?.kind === "enum" && value.kind === "enum" && expected.literals.includes(value.literal)
    ? coerce(value, expected)
    : value;
}

function evaluateName(node: Name | Selected, environment: Environment, expected: Type | undefined): Value {
  const entries = resolve(node, environment);
  const [first] = entries;
  if (first?.kind === "object") return first.read();
  if (first) return literalAmong(entries, expected) ?? callFunction(entries, [], environment, expected);
  return node.kind === "name"
    ? environment.undeclared(node)
    : fieldOf(evaluate(node.prefix, environment), node.suffix.key);
}

function literalAmong(entries: readonly Entry[], expected: Type | undefined): Value | undefined {
  const literals = entries.filter((entry) => entry.kind === "literal");
  if (!literals[0]) return undefined;
  return literals.length === 1 ? literals[0].value : typed({ ...literals[0].value, type: undefined }, expected);
}

function evaluateCall(node: Call, environment: Environment, expected: Type | undefined): Value {
  const { prefix, associations } = node;
  const argument = associations[0]?.actual as Expression;
  if (prefix.kind === "attribute") {
    if (!["subtype", "base", "element"].includes(prefix.attribute.key))
      return evaluateAttribute(prefix, argument, environment);
    return convert(evaluate(argument, environment), subtypeOf(prefix, environment));
  }
  const entries = resolve(prefix, environment);
  const [first] = entries;
  if (first?.kind === "type") return convert(evaluate(argument, environment), first.type());
  if (first?.kind === "object") {
    return computedElement(first, node, environment) ?? applyIndexes(first.read(), associations, environment);
  }
  if (first) return callFunction(entries, associations, environment, expected);
  if (prefix.kind === "name" && prefix.key.startsWith('"')) {
    const [left, right] = associations.map(({ actual }) => evaluate(actual, environment)) as [Value, Value?];
    const operator = prefix.key.slice(1, -1);
    return right ? operate(operator, left, right, environment, expected) : unaryOperation(operator, left);
  }
  return applyIndexes(evaluate(prefix, environment), associations, environment);
}

/** `a & b & c …` leans to the left, and can be thousands long, so it is walked without recursion. */
function evaluateChain(node: Binary, environment: Environment, expected: Type | undefined): Value {
  const chain = [node];
  let first = node;
  while (first.left.kind === "binary" && first.left.operator === node.operator) chain.push((first = first.left));
  const { operator } = node;
  const handedDown = operator === "&" ? withoutRange(expected) : KEEPS_TYPE.has(operator) ? expected : undefined;
  const operand = (side: Expression, other?: Value): Value => {
    const type = handedDown ?? (other && side.kind !== "call" ? withoutRange(typeOf(other)) : undefined);
    const isElement =
      operator === "&" && side.kind === "aggregate" && type?.kind === "array" && isElementAggregate(side, type);
    return evaluate(side, environment, isElement ? type.element : type);
  };
  let right = first.left.kind === "aggregate" && !handedDown ? operand(first.right) : undefined;
  let left = operand(first.left, right);
  const aside = chain.length > SHORT_CHAIN ? new SourcesAside() : undefined;
  for (let link = chain.pop(); link; link = chain.pop()) {
    const isDecided = typeOf(left).base === "boolean" && levelOf(left) === (operator === "or");
    if (isDecided && (operator === "and" || operator === "or") && (expected?.base ?? "boolean") === "boolean")
      return left;
    left = operate(
      operator,
      aside?.lighten(left) ?? left,
      right ?? operand(link.right, left),
      environment,
      operator === "&" ? handedDown : expected,
    );
    right = undefined;
    if (aside && operator === "&" && !environment.runtime.overloadedOperators.has("&")) {
      const rest = chain.reverse().map((later) => operand(later.right, left));
      return aside.restore(concatenateAll(left, rest, handedDown));
    }
  }
  return aside?.restore(left) ?? left;
}

function operate(
  operator: string,
  left: Value,
  right: Value,
  environment: Environment,
  expected: Type | undefined,
): Value {
  const overloaded = callOperator(operator, [left, right], environment, expected);
  if (overloaded) return overloaded;
  return operator === "&" ? concatenate(left, right, expected) : binaryOperation(operator, left, right, environment);
}

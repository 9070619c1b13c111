import type { TypeDeclaration } from "../../../syntax/vhdl/tree/declarations";
import { type Association, type Expression, lastName, rootName } from "../../../syntax/vhdl/tree/expressions";
import { memoize } from "../../../text/memo";
import type { Environment } from "../names/environment";
import { resolve } from "../names/resolution";
import { INTEGER, TIME } from "../values/standard-types";
import { type Range, rangeOf, type Type, unknownType } from "../values/types";
import { attempt, giveUp, lazyAttempt } from "../values/unevaluable";
import { numberOf, typeOf } from "../values/value";
import { dimensionOf, typeOfPrefix } from "./attributes";
import { evaluate } from "./expressions";

/** A range, with the type of its bounds. */
export interface TypedRange {
  readonly range: Range;
  readonly type: Type;
}

let typesDeclared = 0;

/** Unique to the declaration, which its place is not once its file has been edited. */
export const baseOf = memoize((_node: TypeDeclaration): string => `#${typesDeclared++}`);

/** The same whether a process or a query asks first. */
export function lazyType({ runtime }: Environment, compute: () => Type): () => Type {
  return lazyAttempt(() => (runtime.known ? runtime.apart(compute) : compute()), unknownType);
}

export function lazySubtype(indication: Expression, environment: Environment): () => Type {
  return lazyType(environment, () => evaluateSubtype(indication, environment));
}

/** Never gives up: what fails is an unknown type. */
export function subtypeOf(indication: Expression, environment: Environment): Type {
  return attempt(() => evaluateSubtype(indication, environment), unknownType);
}

function evaluateSubtype(indication: Expression, environment: Environment): Type {
  if (indication.kind === "constrained") {
    const type = evaluateSubtype(indication.type, environment);
    if (indication.range.kind === "box" || type.kind === "array" || type.kind === "record" || type.kind === "unknown")
      return type;
    return { ...type, range: evaluateRange(indication.range, environment, type).range };
  }
  if (indication.kind === "call") {
    const { mark, constraints } = splitConstraints(indication);
    return constrain(evaluateSubtype(mark, environment), constraints, environment);
  }
  if (indication.kind === "attribute") {
    const type = typeOfPrefix(indication.prefix, environment);
    return indication.attribute.key === "element" && type.kind === "array" ? type.element : type;
  }
  const [entry] = resolve(indication, environment);
  if (entry?.kind === "type") return entry.type();
  const name = lastName(indication);
  return name && !entry ? environment.undeclared(name) : giveUp(`'${name?.text ?? "an expression"}' is not a type`);
}

/** `t(a, b)(c)` is `t` with the constraints `a`, `b` and `c`, in groups. */
function splitConstraints(indication: Expression): { mark: Expression; constraints: (readonly Association[])[] } {
  const constraints = [];
  let mark = indication;
  for (; mark.kind === "call"; mark = mark.prefix) constraints.unshift(mark.associations);
  return { mark, constraints };
}

function constrain(type: Type, groups: readonly (readonly Association[])[], environment: Environment): Type {
  const [group, ...later] = groups;
  if (!group?.[0]) return type;
  if (type.kind === "record") {
    const fields = type.fields.map((field) => {
      const constraint = group.find(({ actual }) => rootName(actual)?.key === field.key);
      const constraints = constraint ? splitConstraints(constraint.actual).constraints : [];
      return { ...field, type: attempt(() => constrain(field.type, constraints, environment), unknownType) };
    });
    return { ...type, fields };
  }
  if (type.kind !== "array") return type;
  const { actual } = group[0];
  const range = actual.kind === "open" ? type.range : evaluateRange(actual, environment, type.index).range;
  const rest = group.length > 1 ? [group.slice(1), ...later] : later;
  const element =
    rest.length === 0 ? type.element : attempt(() => constrain(type.element, rest, environment), unknownType);
  return { kind: "array", base: type.base, index: type.index, range, element };
}

export function definedType(node: TypeDeclaration, environment: Environment): Type {
  const { definition } = node;
  const base = baseOf(node);
  switch (definition.kind) {
    case "subtype":
      return evaluateSubtype(definition.type, environment);
    case "numeric": {
      const { range, type } = evaluateRange(definition.range, environment);
      return { kind: type.kind === "real" ? "real" : "integer", base, range };
    }
    case "units":
      return { ...TIME, base };
    case "record": {
      if (node.isDamaged) giveUp(`record '${node.name.text}' has a syntax error`);
      const fields = definition.fields.map(({ name, type }) => ({
        name: name.text,
        key: name.key,
        type: subtypeOf(type, environment),
      }));
      return { kind: "record", base, fields };
    }
    case "array":
      return definition.indexes.reduceRight(
        (element, index): Type => {
          if (index.kind === "constrained" && index.range.kind === "box") {
            return { kind: "array", base, index: subtypeOf(index.type, environment), range: undefined, element };
          }
          const { range, type } = evaluateRange(index, environment);
          return {
            kind: "array",
            base,
            index: "literals" in type || type.kind === "integer" ? { ...type, range } : type,
            range,
            element,
          };
        },
        subtypeOf(definition.element, environment),
      );
    default:
      return giveUp(`'${node.name.text}' is of a kind of type that has no bits`);
  }
}

/** Whether the expression stands for a range and not for a value. */
export function isRange(expression: Expression, environment: Environment): boolean {
  switch (expression.kind) {
    case "range":
    case "constrained":
      return true;
    case "attribute":
      return expression.attribute.key === "range" || expression.attribute.key === "reverse_range";
    case "call":
      return expression.prefix.kind === "attribute" && isRange(expression.prefix, environment);
    default:
      return resolve(expression, environment)[0]?.kind === "type";
  }
}

export function evaluateRange(expression: Expression, environment: Environment, expected?: Type): TypedRange {
  if (expression.kind === "range") {
    const left = evaluate(expression.left, environment, expected);
    const right = evaluate(expression.right, environment, expected);
    const own = left.kind === "enum" && !left.type ? typeOf(right) : left.kind === "integer" ? INTEGER : typeOf(left);
    const type = expected?.kind === "enum" ? expected : own;
    return {
      type,
      range: { left: numberOf(left, type), right: numberOf(right, type), isAscending: expression.isAscending },
    };
  }
  const name = expression.kind === "call" ? expression.prefix : expression;
  if (name.kind !== "attribute" || !isRange(name, environment)) {
    const type = evaluateSubtype(expression, environment);
    return { type, range: rangeOf(type) };
  }
  const dimension = expression.kind === "call" ? expression.associations[0]?.actual : undefined;
  const whole = typeOfPrefix(name.prefix, environment);
  const type = dimension ? dimensionOf(whole, numberOf(evaluate(dimension, environment))) : whole;
  const { left, right, isAscending } = rangeOf(type);
  const range =
    name.attribute.key === "range" ? rangeOf(type) : { left: right, right: left, isAscending: !isAscending };
  return { type: type.kind === "array" ? type.index : type, range };
}

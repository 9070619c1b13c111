import { type Expression, rootName, spanOf } from "../../../syntax/vhdl/tree/expressions";
import type { Assignment } from "../../../syntax/vhdl/tree/statements";
import type { Step } from "../../model/process";
import { type Bits, logicOf, type Slice, sourcesOf, widthOfBits } from "../../model/wiring";
import { evaluateOrLogic } from "../evaluation/expressions";
import { evaluateTarget } from "../evaluation/selectors";
import type { Environment } from "../names/environment";
import { coerce } from "../values/coercion";
import { widthOfType } from "../values/shapes";
import type { Type } from "../values/types";
import { attempt } from "../values/unevaluable";
import { unknownValue, type Value } from "../values/value";
import { bitsOf, joined } from "../values/wires";
import type { Known, Lowering } from "./lowering";

export function lowerAssignment(lowering: Lowering, node: Assignment, environment: Environment): Step[] {
  const assigning = (target: Bits, value: Bits, selectedBy?: readonly Slice[]): Step[] => [
    { kind: "assign", target, value, isImmediate: node.isVariable, selectedBy, span: spanOf(node) },
  ];
  if (node.target.kind === "aggregate") {
    const target = aggregateTarget(node.target, environment);
    const value = bitsOf(evaluateOrLogic(node.value, environment));
    if (node.isVariable) lowering.known.clear();
    return assigning(target, widthOfBits(value) === widthOfBits(target) ? value : logicOf(widthOfBits(target), value));
  }
  const target = evaluateTarget(node.target, environment);
  if (target.kind !== "wires") return [];
  const value = fitted(evaluateOrLogic(node.value, environment, target.type), target.type);
  if (node.isVariable) remember(lowering.known, node.target, value, environment);
  const bits = bitsOf(value, target.type);
  if (target.address) return assigning(target.address.region, bits, target.address.sources);
  return sourcesOf(target.bits).length > 0 ? assigning(target.bits, bits) : [];
}

function fitted(value: Value, type: Type): Value {
  if (type.kind === "unknown" && value.kind === "wires" && widthOfBits(value.bits) !== 1) {
    return { ...value, bits: logicOf(widthOfType(type), value.bits) };
  }
  return attempt(
    () => coerce(value, type),
    (reason) => unknownValue(reason, type),
  );
}

/** A variable that holds a constant can serve as an index or a bound further on. */
function remember(known: Known, target: Expression, value: Value | undefined, environment: Environment): void {
  const root = rootName(target);
  const [variable] = root ? environment.lookup(root.key, root) : [];
  if (variable?.kind !== "object") return;
  if (variable.aliased) remember(known, variable.aliased.name, undefined, variable.aliased.environment);
  else if (target.kind === "name" && value && value.kind !== "wires") known.set(variable, value);
  else known.delete(variable);
}

function aggregateTarget(target: Expression, environment: Environment): Bits {
  if (target.kind !== "aggregate") return bitsOf(evaluateTarget(target, environment));
  return joined(target.elements.map(({ value }) => aggregateTarget(value, environment)).reverse());
}

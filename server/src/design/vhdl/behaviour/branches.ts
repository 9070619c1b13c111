import type { CaseStatement, IfStatement } from "../../../syntax/vhdl/tree/statements";
import { getOrAdd } from "../../../text/collections";
import type { Signal } from "../../model/module";
import type { Step } from "../../model/process";
import { type Slice, sourcesOf } from "../../model/wiring";
import { chosenArm, coversAllValues } from "../evaluation/choices";
import { evaluateOrLogic } from "../evaluation/expressions";
import type { Environment } from "../names/environment";
import { attempt } from "../values/unevaluable";
import { isTrue, typeOf } from "../values/value";
import { bitsOf, constantOf } from "../values/wires";
import { type Clock, type ClockedPart, clockOf, enabledBy, resetsOf } from "./clocked-parts";
import type { Known, Lowering } from "./lowering";
import { lowerStatements } from "./statements";

/** An arm that may be taken. */
export interface Arm {
  /** What its own condition reads. */
  readonly conditions: readonly Slice[];
  readonly clock?: Clock | undefined;
  lower(): readonly Step[];
}

export function lowerIf(lowering: Lowering, written: IfStatement["arms"], environment: Environment): readonly Step[] {
  const arms: Arm[] = [];
  /** For each bit that is a condition, whether it is inverted there. */
  const levels = new Map<Signal, Map<number, boolean>>();
  for (const { condition, statements } of written) {
    const lower = (): Step[] => lowerStatements(lowering, statements, environment);
    const value = condition && evaluateOrLogic(condition, environment);
    if (value?.kind === "wires" && (value.edge || constantOf(value.bits) === undefined)) {
      const clock = clockOf(value);
      arms.push({ conditions: clock ? [] : sourcesOf(value.bits), clock, lower });
      const [level] = value.bits;
      if (clock || level?.kind !== "slice") continue;
      // `if s = '1' … elsif s = '0'` leaves nothing over.
      const { signal, offset, isInverted = false } = level;
      const ofSignal = getOrAdd(levels, signal, () => new Map<number, boolean>());
      if (signal.shape.kind !== "unknown" && ofSignal.get(offset) === !isInverted)
        return lowerArms(lowering, arms, true);
      ofSignal.set(offset, isInverted);
    } else if (!value || (value.kind === "wires" ? constantOf(value.bits) !== 0n : isTrue(value))) {
      return arms.length === 0 ? lower() : lowerArms(lowering, [...arms, { conditions: [], lower }], true);
    }
  }
  return arms.length === 0 ? [] : lowerArms(lowering, arms, false);
}

export function lowerCase(lowering: Lowering, node: CaseStatement, environment: Environment): readonly Step[] {
  const subject = evaluateOrLogic(node.subject, environment);
  const chosen =
    subject.kind === "wires"
      ? undefined
      : attempt(
          () => chosenArm(subject, node.arms, environment, node.isMatching),
          () => undefined,
        );
  if (chosen) return lowerStatements(lowering, chosen.statements, environment);
  const bits = bitsOf(subject);
  const conditions = sourcesOf(bits);
  const isOthersIdle =
    node.arms.at(-1)?.choices[0]?.kind === "others" && coversAllValues(typeOf(subject), node.arms, environment);
  const arms = (isOthersIdle ? node.arms.slice(0, -1) : node.arms).map(({ statements }, place) => ({
    conditions: place === 0 ? conditions : [],
    lower: () => lowerStatements(lowering, statements, environment),
  }));
  return lowerArms(lowering, arms, true, bits.length === 1 && bits[0]?.kind === "slice" ? bits[0] : undefined);
}

/** Lowers arms of which at most one is taken. Those under a clock edge become clocked parts, and leave no step. */
export function lowerArms(lowering: Lowering, arms: readonly Arm[], isComplete: boolean, subject?: Slice): Step[] {
  const conditions = arms.flatMap((arm) => arm.conditions);
  const before = lowering.known;
  const after: Known[] = isComplete ? [] : [before];
  const firstJump = lowering.possibleJumps.length;
  const lowered = arms.map((arm) => {
    const firstPart = lowering.clockedParts.length;
    lowering.known = new Map(before);
    const steps = arm.lower();
    if (lowering.jump) lowering.possibleJumps.push({ ...lowering.jump, conditions: [], known: lowering.known });
    else after.push(lowering.known);
    lowering.jump = undefined;
    if (arm.clock) lowering.clockedParts.push({ ...arm.clock, steps, asynchronous: [] });
    return { conditions: arm.conditions, steps: arm.clock ? [] : steps, parts: lowering.clockedParts.slice(firstPart) };
  });
  lowering.known = new Map(after[0] ?? before);
  for (const known of after) lowering.join(known);
  for (const jump of lowering.possibleJumps.slice(firstJump))
    for (const condition of conditions) jump.conditions.push(condition);
  if (lowered.some(({ parts }) => parts.length > 0)) return shareOut(lowered, conditions);
  return [{ kind: "branch", conditions, arms: lowered.map(({ steps }) => steps), isComplete, subject }];
}

interface LoweredArm {
  readonly conditions: readonly Slice[];
  readonly steps: readonly Step[];
  readonly parts: readonly ClockedPart[];
}

/** Beside a clock edge, the other arms are asynchronous. Where they do nothing, their conditions are enables. */
function shareOut(arms: readonly LoweredArm[], conditions: readonly Slice[]): Step[] {
  const resets = arms
    .filter(({ parts, steps }) => parts.length === 0 && steps.length > 0)
    .map((arm) => ({ conditions: arm.conditions.length > 0 ? arm.conditions : conditions, steps: arm.steps }));
  const enables = conditions.filter((condition) => !resets.some((reset) => reset.conditions.includes(condition)));
  const parts = arms.flatMap((arm) => arm.parts);
  for (const part of parts) {
    part.asynchronous = [...resetsOf(part, parts, resets), ...part.asynchronous];
    part.steps = enabledBy(enables, part.steps);
  }
  return arms.flatMap((arm) => (arm.parts.length > 0 ? arm.steps : []));
}

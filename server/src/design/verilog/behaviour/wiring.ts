import type { BinaryExpression, Expression } from "../../../syntax/verilog/tree";
import { operandsOf } from "../../../syntax/verilog/walk";
import { unknownPartOf } from "../../model/shape";
import {
  invert,
  logicOf,
  selectBits,
  sliceOf,
  sourcesOf,
  widthOfBits,
  type Bits,
  type Piece,
  type Slice,
} from "../../model/wiring";
import { CHEAP_STEPS, orUndefined } from "../constants/effort";
import { evaluate, evaluateAs, evaluateIndex, streamSliceWidth } from "../constants/evaluate";
import type { Names } from "../constants/names";
import { asPattern, patternParts } from "../constants/patterns";
import { repeatsOf, selectedOffset, selectedType, typeOf } from "../constants/type-of";
import { LOGIC, vectorType, type Type } from "../constants/types";
import { findEntity, isConstant, signalsReadBy, truthOf } from "./reads";

/** Past this many pieces, a replication, pattern or stream counts as logic. */
const MOST_PIECES = 4096;

/** Bits that can be assigned. With `selectedBy`, they are all the bits that a computed index could select. */
export interface Target {
  readonly bits: Bits;
  readonly type?: Type;
  readonly selectedBy?: readonly Slice[];
}

export function widthOfExpression(expression: Expression, scope: Names): number {
  return orUndefined(() => typeOf(expression, scope).width) ?? 1;
}

/** The expression as it is when assigned to this type, and exactly as wide. */
export function wire(expression: Expression, type: Type, scope: Names): Bits {
  const { width } = type;
  if (width === 0) return [];
  const bits = orUndefined((): Bits | undefined => {
    if (!isConstant(expression, scope)) return plainWiring(expression, type, scope);
    return [{ kind: "constant", width, value: cheapValue(expression, type, scope) }];
  });
  return bits ?? logicOf(width, readsOf(expression, scope));
}

function cheapValue(expression: Expression, type: Type, scope: Names): bigint | undefined {
  return orUndefined(() => evaluateAs(type, expression, scope).bits, CHEAP_STEPS);
}

/** What a condition reads. A single bit keeps its polarity. */
export function conditionOf(condition: Expression, scope: Names): Slice[] {
  const bit = orUndefined(() => singleBit(condition, scope));
  return bit ? sourcesOf(bit) : readsOf(condition, scope);
}

function singleBit(expression: Expression, scope: Names): Bits | undefined {
  return typeOf(expression, scope).width === 1 ? plainWiring(expression, LOGIC, scope) : undefined;
}

/** Every slice that an expression reads, but for those in operands that constants turn off. */
export function readsOf(root: Expression, scope: Names): Slice[] {
  const slices: Slice[] = [];
  const pending = [root];
  /** In `a && b && c`, once the whole is not settled, asking the same of `a && b` would tell nothing. */
  let link: Expression | undefined;
  for (let expression = pending.pop(); expression; expression = pending.pop()) {
    if (expression.kind === "name" || "base" in expression) {
      const entity = findEntity(expression, scope);
      if (entity?.kind === "variable" && entity.known) continue;
      const target = entity?.kind === "alias" ? undefined : wireTarget(expression, scope);
      if (entity?.kind === "alias") for (const slice of readsOf(entity.expression, entity.scope)) slices.push(slice);
      if (target) for (const slice of sourcesOf(target.bits)) slices.push(slice);
      if (target?.selectedBy) for (const slice of target.selectedBy) slices.push(slice);
      if (target || entity) continue;
    }
    const routine = expression.kind === "call" ? findEntity(expression.callee, scope) : undefined;
    if (routine?.kind === "routine") for (const signal of signalsReadBy(routine)) slices.push(sliceOf(signal));
    const live = expression === link ? undefined : orUndefined(() => liveOperands(expression, scope));
    const operands = live ?? operandsOf(expression);
    link = earlierLinkOf(expression);
    for (const operand of operands.toReversed()) pending.push(operand);
  }
  return slices;
}

function earlierLinkOf(chain: Expression): Expression | undefined {
  return chain.kind === "binary" && chain.left.kind === "binary" && chain.left.operator === chain.operator
    ? chain.left
    : undefined;
}

function liveOperands(expression: Expression, scope: Names): readonly Expression[] {
  if (expression.kind === "conditional") {
    const truth = truthOf(expression.condition, scope);
    if (truth !== undefined) return [truth ? expression.left : expression.right];
  }
  const canBeSettled = expression.kind === "binary" && ["&&", "||", "&"].includes(expression.operator);
  if (canBeSettled && truthOf(expression, scope) !== undefined) return [];
  return expression.kind === "system" && isConstant(expression, scope) ? [] : operandsOf(expression);
}

/** `undefined` for an expression that is not made of signals and their parts. */
export function wireTarget(expression: Expression, scope: Names): Target | undefined {
  const entity = findEntity(expression, scope);
  if (entity?.kind === "alias") return wireTarget(entity.expression, entity.scope);
  if (entity?.kind === "variable" && entity.signal) {
    const isKnown = unknownPartOf(entity.signal.shape) === undefined;
    return { bits: [sliceOf(entity.signal)], type: isKnown ? entity.type() : undefined };
  }
  if (entity) return undefined;
  if (expression.kind === "stream") return wireTarget(expression.operand, scope);
  if (expression.kind === "concatenation" || expression.kind === "pattern") {
    const parts = operandsOf(expression).map((item) => wireTarget(item, scope));
    if (expression.count || !parts.every((part) => part !== undefined)) return undefined;
    const bits = parts.toReversed().flatMap((part) => part.bits);
    const isSelected = parts.some(({ selectedBy }) => selectedBy);
    const selectedBy = isSelected ? parts.flatMap((part) => part.selectedBy ?? []) : undefined;
    return { bits, selectedBy, type: parts.every(({ type }) => type) ? vectorType(widthOfBits(bits)) : undefined };
  }
  if (!("base" in expression)) return undefined;
  const base = wireTarget(expression.base, scope);
  if (!base) return undefined;
  const whole = base.type;
  const indexes = operandsOf(expression).slice(1);
  const type = whole && orUndefined(() => selectedType(expression, whole, scope));
  const isFixed = whole && !base.selectedBy && indexes.every((index) => isConstant(index, scope));
  const offset = isFixed ? orUndefined(() => selectedOffset(expression, whole, scope)) : undefined;
  if (type && offset !== undefined) return { bits: window(base.bits, offset, type.width), type };
  const selectedBy = [...(base.selectedBy ?? []), ...indexes.flatMap((index) => readsOf(index, scope))];
  return { bits: base.bits, type, selectedBy };
}

/** What lies outside the bits is open. */
export function window(bits: Bits, offset: number, width: number): Bits {
  const from = Math.max(0, offset);
  const to = Math.min(widthOfBits(bits), offset + width);
  if (from >= to) return open(width);
  const inside = selectBits(bits, from, to - from);
  return to - from === width ? inside : [...open(from - offset), ...inside, ...open(offset + width - to)];
}

function open(width: number): Piece[] {
  return width > 0 ? [{ kind: "constant", width }] : [];
}

/** `undefined`, or gives up, where the expression needs logic. */
function plainWiring(expression: Expression, type: Type, scope: Names): Bits | undefined {
  const pattern = asPattern(expression, type);
  if (pattern) {
    const parts = patternParts(pattern, type, scope);
    return parts.length > MOST_PIECES
      ? undefined
      : parts.toReversed().flatMap((part) => wire(part.value, part.type, scope));
  }
  if (expression.kind === "conditional") {
    const truth = truthOf(expression.condition, scope);
    return truth === undefined ? undefined : wire(truth ? expression.left : expression.right, type, scope);
  }
  if (expression.kind === "unary" && expression.operator === "~") return invert(wire(expression.operand, type, scope));
  if (expression.kind === "binary" && /^(?:<<<?|>>)$/.test(expression.operator))
    return shifted(expression, type, scope);
  const bits = ownBits(expression, scope);
  if (!bits) return undefined;
  const width = widthOfBits(bits);
  if (width >= type.width || !typeOf(expression, scope).isSigned) return selectBits(bits, 0, type.width);
  return [...bits, ...logicOf(type.width - width, selectBits(bits, width - 1, 1))];
}

function shifted({ operator, left, right }: BinaryExpression, type: Type, scope: Names): Bits | undefined {
  if (!isConstant(right, scope)) return undefined;
  const distance = evaluateIndex(right, scope);
  if (distance < 0) return undefined;
  const bits = wire(left, vectorType(Math.max(type.width, typeOf(left, scope).width)), scope);
  if (operator === ">>") return selectBits(bits, distance, type.width);
  return selectBits([{ kind: "constant", width: distance, value: 0n }, ...bits], 0, type.width);
}

function atOwnWidth(expression: Expression, scope: Names): Bits {
  return wire(expression, typeOf(expression, scope), scope);
}

function ownBits(expression: Expression, scope: Names): Bits | undefined {
  switch (expression.kind) {
    case "name":
    case "member":
    case "index":
    case "range": {
      const entity = findEntity(expression, scope);
      if (entity?.kind === "alias") return atOwnWidth(entity.expression, entity.scope);
      const target = wireTarget(expression, scope);
      return target?.type && !target.selectedBy ? target.bits : undefined;
    }
    case "concatenation": {
      const once = expression.items.toReversed().flatMap((item) => atOwnWidth(item, scope));
      const repeats = repeatsOf(expression, scope);
      if (repeats > 1 && repeats * once.length > MOST_PIECES) return logicOf(repeats * widthOfBits(once), once);
      return repeats === 1 ? once : Array.from({ length: repeats }, () => once).flat();
    }
    case "stream":
      return streamed(expression, scope);
    case "cast":
      return wire(expression.operand, typeOf(expression, scope), scope);
    case "system": {
      const [operand] = expression.arguments;
      return operand && /^\$(?:un)?signed$/.test(expression.name) ? atOwnWidth(operand, scope) : undefined;
    }
    case "unary": {
      const bit = expression.operator === "!" ? singleBit(expression.operand, scope) : undefined;
      return bit && invert(bit);
    }
    case "binary":
      return simplifiedBit(expression, scope);
    default:
      return undefined;
  }
}

/** `bit == 0`, `ENABLE && bit` and the like are the bit or its inverse. */
function simplifiedBit(expression: BinaryExpression, scope: Names): Bits | undefined {
  const { operator, left, right } = expression;
  const isLogical = operator === "&&" || operator === "||";
  if (!isLogical && !/^[=!]==?$/.test(operator)) return undefined;
  const truth = isLogical ? truthOf(expression, scope) : undefined;
  if (truth !== undefined) return [{ kind: "constant", width: 1, value: BigInt(truth) }];
  const [fixed, other] = isConstant(right, scope) ? [right, left] : [left, right];
  const bit = isConstant(fixed, scope) ? singleBit(other, scope) : undefined;
  if (!bit) return undefined;
  const { bits } = evaluate(fixed, scope);
  if (isLogical) return bit;
  if (bits > 1n) return undefined;
  return (bits === 1n) === operator.startsWith("=") ? bit : invert(bit);
}

function streamed(stream: Extract<Expression, { kind: "stream" }>, scope: Names): Bits | undefined {
  const bits = atOwnWidth(stream.operand, scope);
  if (!stream.isReversed) return bits;
  const width = widthOfBits(bits);
  const size = streamSliceWidth(stream.size, scope);
  const count = Math.ceil(width / size);
  if (count > MOST_PIECES) return undefined;
  const slices = Array.from({ length: count }, (_, place) =>
    selectBits(bits, place * size, Math.min(size, width - place * size)),
  );
  return slices.reverse().flat();
}

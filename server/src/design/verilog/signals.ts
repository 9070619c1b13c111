import type { AttributeNode, PortDirection, Variable } from "../../syntax/verilog/tree";
import { lazy } from "../../text/memo";
import type { Span } from "../../text/span";
import type { Attribute, Direction, ParameterValue, Signal } from "../model/module";
import { formatParameterValue } from "../model/parameter-text";
import type { Shape } from "../model/shape";
import { actualOf } from "./constants/declare";
import { attempt, Unknowable } from "./constants/effort";
import type { Names } from "./constants/names";
import { isUnpacked, shapeOf, type Type } from "./constants/types";
import { toParameterValue, type Value } from "./constants/values";

const DIRECTIONS: Readonly<Record<PortDirection, Direction>> = {
  input: "in",
  output: "out",
  inout: "inout",
  ref: "inout",
};

const NO_ATTRIBUTES: readonly Attribute[] = [];

export type SignalNode = Pick<Variable, "name" | "span" | "direction" | "attributes">;

export function makeSignal(node: SignalNode, type: () => Type, scope: Names, isVariable?: boolean): Signal {
  return new VerilogSignal(node, type, scope, isVariable);
}

/** Evaluates its type on first use. */
class VerilogSignal implements Signal {
  readonly name: string;
  readonly span: Span;
  readonly direction: Direction | undefined;
  readonly attributes: readonly Attribute[];
  private knownType: Type | Unknowable | undefined = undefined;
  private knownShape: Shape | undefined = undefined;

  constructor(
    node: SignalNode,
    private readonly findType: () => Type,
    scope: Names,
    readonly isVariable: boolean | undefined,
  ) {
    this.name = scope.prefix + node.name;
    this.span = node.span;
    this.direction = node.direction && DIRECTIONS[node.direction];
    this.attributes = attributesOf(node.attributes, scope);
  }

  get shape(): Shape {
    if (this.knownShape) return this.knownShape;
    const { type } = this;
    return (this.knownShape = type instanceof Unknowable ? { kind: "unknown", reason: type.reason } : shapeOf(type));
  }

  get isEnumerated(): boolean {
    const { type } = this;
    return !(type instanceof Unknowable) && isEnumerated(type);
  }

  private get type(): Type | Unknowable {
    return (this.knownType ??= attempt(this.findType));
  }
}

function isEnumerated(type: Type): boolean {
  return type.kind === "array" && isUnpacked(type) ? isEnumerated(type.element) : type.isEnumerated === true;
}

export function parameterValueOf(compute: () => Value): ParameterValue {
  const value = attempt(() => toParameterValue(compute()));
  return value instanceof Unknowable ? { kind: "unknown", reason: value.reason } : value;
}

/** An attribute without a value is 1. */
export function attributesOf(nodes: readonly AttributeNode[], scope: Names): readonly Attribute[] {
  if (nodes.length === 0) return NO_ATTRIBUTES;
  return nodes.map(({ name, span, value, valueSpan }) => {
    const text = lazy(() => {
      if (value?.kind === "string") return value.value;
      return value ? formatParameterValue(parameterValueOf(() => actualOf(value, scope).value())) : "1";
    });
    return {
      name,
      span,
      valueSpan,
      get value() {
        return text();
      },
    };
  });
}

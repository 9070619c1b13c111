import type { Mode } from "../../../syntax/vhdl/tree/declarations";
import { type Name, spanOf } from "../../../syntax/vhdl/tree/expressions";
import type { Span } from "../../../text/span";
import type { Attribute, Direction, Port, Signal } from "../../model/module";
import type { Shape } from "../../model/shape";
import { shapeOf, typeOfShape } from "../values/shapes";
import type { Type } from "../values/types";

const DIRECTIONS: Readonly<Record<Mode, Direction>> = {
  in: "in",
  out: "out",
  buffer: "out",
  inout: "inout",
  linkage: "inout",
};
const ENCODED_TYPES = new Set(["std_ulogic", "bit", "boolean", "character"]);

/** A signal that keeps its VHDL type, and evaluates it on first use. */
export class VhdlSignal implements Signal {
  readonly name: string;
  readonly span: Span;
  private knownShape: Shape | undefined = undefined;

  constructor(
    prefix: string,
    declared: Name,
    readonly type: () => Type,
    private readonly findAttributes: () => readonly Attribute[],
    readonly isVariable: boolean = false,
    readonly processLabel?: string,
  ) {
    this.name = prefix + spelling(declared);
    this.span = spanOf(declared);
  }

  get shape(): Shape {
    return (this.knownShape ??= shapeOf(this.type()));
  }

  get attributes(): readonly Attribute[] {
    return this.findAttributes();
  }

  get isEnumerated(): boolean {
    return holdsEnumeration(this.type());
  }
}

export class VhdlPort extends VhdlSignal implements Port {
  readonly direction: Direction;

  constructor(declared: Name, mode: Mode, type: () => Type, findAttributes: () => readonly Attribute[]) {
    super("", declared, type, findAttributes);
    this.direction = DIRECTIONS[mode];
  }
}

/** An extended identifier loses its backslashes in the netlist. */
export function spelling({ text }: Name): string {
  return text.startsWith("\\") ? text.slice(1, -1).replaceAll("\\\\", "\\") : text;
}

export function typeOfPort(port: Port): Type {
  return port instanceof VhdlPort ? port.type() : typeOfShape(port.shape);
}

function holdsEnumeration(type: Type): boolean {
  if (type.kind === "array") return holdsEnumeration(type.element);
  if (type.kind === "record") return type.fields.some((field) => holdsEnumeration(field.type));
  return type.kind === "enum" && !ENCODED_TYPES.has(type.base);
}

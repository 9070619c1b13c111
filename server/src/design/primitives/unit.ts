import type { Primitive, PrimitivePort } from "../../facts/primitives";
import { lazy } from "../../text/memo";
import { EMPTY_BODY, type Module, type Parameter, type ParameterValue, type Port } from "../model/module";
import { ModuleCache } from "../model/module-cache";
import { formatParameterValue, parseParameterValue } from "../model/parameter-text";
import { arrayShape, BIT, type Shape, vectorShape } from "../model/shape";
import type { Binder, ParameterOverride, Unit } from "../model/unit";

const WIDEST_MACRO_PORT = 1 << 20;
/** Tables of contents, which would make each LUT and memory of a huge design a module of its own. */
const CONTENTS = /^INITP?(_[\dA-F]{2})?$/i;
/** Past this many sets of values for one primitive, contents no longer tell modules apart. */
const DISTINCT_CONTENTS = 2000;

export function primitiveUnit(primitive: Primitive, binder: Binder): Unit {
  const modules = new ModuleCache(binder);
  const fixedPorts = lazy(() => portsOf(primitive, []));
  const make = (overrides: readonly ParameterOverride[]): Module => {
    const parameters = parametersOf(primitive, overrides);
    const { name, isMacro, hasMorePorts } = primitive;
    return {
      name,
      origin: isMacro
        ? { kind: "black-box", cause: "macro", reason: `'${name}' is a macro from the vendor's library` }
        : { kind: "primitive" },
      ports: isMacro ? portsOf(primitive, parameters) : fixedPorts(),
      portsUnknown: hasMorePorts ? `not all ports of '${name}' are known` : undefined,
      parameters,
      attributes: [],
      body: () => EMPTY_BODY,
    };
  };
  return {
    name: primitive.name,
    elaborate({ parameters }) {
      const overrides = modules.size < DISTINCT_CONTENTS ? parameters : parameters.map(withoutContents);
      const key = overrides.map((each) => `${each.key}=${formatParameterValue(each.value())}`).join("\n");
      return modules.getOrAdd(key, () => make(overrides));
    },
  };
}

function withoutContents(override: ParameterOverride): ParameterOverride {
  if (!CONTENTS.test(String(override.key))) return override;
  return {
    key: override.key,
    value: () => ({ kind: "unknown", reason: "the design has too many different contents" }),
  };
}

/** The table does not list every parameter, so an override that it lacks is kept. */
function parametersOf({ defaults }: Primitive, overrides: readonly ParameterOverride[]): Parameter[] {
  const parameters = new Map<string, Parameter>();
  for (const [name, text] of defaults) parameters.set(name, { name, value: () => parseParameterValue(text) });
  const names = [...defaults.keys()];
  for (const override of overrides) {
    const name = typeof override.key === "number" ? names[override.key] : override.key.toUpperCase();
    if (name !== undefined) parameters.set(name, { name, value: () => override.value(), span: override.span });
  }
  return [...parameters.values()];
}

function portsOf({ ports }: Primitive, parameters: readonly Parameter[]): Port[] {
  return ports.map((port) => ({
    name: port.name,
    direction: port.direction,
    shape: shapeOf(port, parameters),
    attributes: [],
  }));
}

function shapeOf({ name, range, width }: PrimitivePort, parameters: readonly Parameter[]): Shape {
  if (range) return arrayShape(range.left, range.right);
  if (width === undefined) return BIT;
  const [dividend = NaN, divisor = 1] = width
    .split("/")
    .map((term) => numberOf(parameters.find((each) => each.name === term)?.value() ?? parseParameterValue(term)));
  const bits = Math.floor(dividend / divisor);
  return bits >= 1 && bits <= WIDEST_MACRO_PORT
    ? vectorShape(bits)
    : { kind: "unknown", reason: `the width of the macro's port '${name}' is not known` };
}

function numberOf(value: ParameterValue): number {
  return value.kind === "integer" || value.kind === "bits" ? Number(value.value) : NaN;
}

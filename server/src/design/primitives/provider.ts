import { findPrimitive, type Primitive, primitiveNames } from "../../facts/primitives";
import { memoize } from "../../text/memo";
import type { ProviderContext, UnitProvider } from "../model/unit";
import { primitiveUnit } from "./unit";

export function primitiveProvider({ binder }: ProviderContext): UnitProvider {
  const unitOf = memoize((primitive: Primitive) => primitiveUnit(primitive, binder));
  return {
    find({ name, from }) {
      const primitive = findPrimitive(name);
      return primitive && (from === "vhdl" || primitive.name === name) ? unitOf(primitive) : undefined;
    },
    names: primitiveNames,
    usedFiles: () => [],
    problemsIn: () => [],
  };
}

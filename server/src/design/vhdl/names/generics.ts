import type { Generic, NamedGeneric, ObjectDeclaration } from "../../../syntax/vhdl/tree/declarations";
import { type Association, type Expression, type Name, rootName } from "../../../syntax/vhdl/tree/expressions";
import { lazy } from "../../../text/memo";
import type { ParameterValue } from "../../model/module";
import { evaluate } from "../evaluation/expressions";
import { lazySubtype } from "../evaluation/subtypes";
import { fromParameter } from "../values/parameters";
import { type Type, unknownType } from "../values/types";
import { giveUp } from "../values/unevaluable";
import type { Value } from "../values/value";
import type { Entry, Environment } from "./environment";
import { lazyConstant } from "./objects";
import { packageNamed } from "./packages";
import { resolve } from "./resolution";

/** What a generic is set to: by a generic map, by a component's generic of that name, or from outside VHDL. */
export type Actual =
  | { readonly kind: "expression"; readonly expression: Expression; readonly environment: Environment }
  | { readonly kind: "entries"; readonly entries: readonly Entry[] }
  | { readonly kind: "foreign"; value(): ParameterValue };

/** By the generic's key. */
export type Actuals = ReadonlyMap<string, Actual>;

export function namesOf(declarations: readonly Generic[]): Name[] {
  const names: Name[] = [];
  for (const declaration of declarations) {
    if (declaration.kind === "object") for (const name of declaration.names) names.push(name);
    else names.push(declaration.name);
  }
  return names;
}

export function actualsOf(
  generics: readonly Generic[],
  associations: readonly Association[] | undefined,
  environment: Environment,
): Map<string, Actual> {
  const names = lazy(() => namesOf(generics));
  const actuals = new Map<string, Actual>();
  associations?.forEach(({ formal, actual }, position) => {
    const name =
      formal?.kind === "string"
        ? { key: `"${formal.value.toLowerCase()}"` }
        : formal
          ? rootName(formal)
          : names()[position];
    if (!name || actual.kind === "open") return;
    if (formal?.kind === "call" || formal?.kind === "selected") {
      const reason = `generic '${name.key}' is set part by part`;
      actuals.set(name.key, { kind: "foreign", value: () => ({ kind: "unknown", reason }) });
    } else actuals.set(name.key, { kind: "expression", expression: actual, environment });
  });
  return actuals;
}

export function declareGenerics(environment: Environment, generics: readonly Generic[], actuals: Actuals): void {
  for (const generic of generics) {
    if (generic.kind !== "object") {
      const entries = lazy(() => namedEntries(generic, actuals.get(generic.name.key), environment));
      environment.declare(generic.name.key, entries, generic);
      continue;
    }
    const type = lazySubtype(generic.type, environment);
    for (const name of generic.names) {
      const compute = (): Value => genericValue(generic, name, actuals.get(name.key), type(), environment);
      environment.declare(name.key, lazyConstant(environment, type, compute), generic);
    }
  }
}

function genericValue(
  generic: ObjectDeclaration,
  name: Name,
  actual: Actual | undefined,
  type: Type,
  environment: Environment,
): Value {
  if (actual?.kind === "expression") return evaluate(actual.expression, actual.environment, type);
  if (actual?.kind === "foreign") return fromParameter(actual.value(), type);
  if (actual?.entries[0]?.kind === "object") return actual.entries[0].read();
  return generic.initial ? evaluate(generic.initial, environment, type) : giveUp(`generic '${name.text}' has no value`);
}

function namedEntries(generic: NamedGeneric, actual: Actual | undefined, inside: Environment): readonly Entry[] {
  if (actual?.kind === "entries") return actual.entries;
  const reason = `generic '${generic.name.text}' has no value`;
  const given = actual?.kind === "expression" ? actual : undefined;
  if (generic.kind === "generic-type") {
    return [
      { kind: "type", type: given ? lazySubtype(given.expression, given.environment) : () => unknownType(reason) },
    ];
  }
  if (generic.kind === "generic-package") {
    const environment = (): Environment => (given ? packageNamed(given.expression, given.environment) : giveUp(reason));
    return [{ kind: "package", environment }];
  }
  const name = given?.expression ?? generic.initial;
  const environment = given?.environment ?? inside.parent ?? inside;
  if (name?.kind === "string") return environment.lookup(`"${name.value.toLowerCase()}"`);
  return name && name.kind !== "box" ? resolve(name, environment) : environment.lookup(generic.name.key);
}

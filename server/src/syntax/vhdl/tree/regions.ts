import { memoize } from "../../../text/memo";
import type { Declaration, Generic } from "./declarations";
import type { Name } from "./expressions";
import type { ConcurrentStatement } from "./statements";
import type { DesignUnit } from "./units";

/** A part of the text that declares names: a unit, block, generate, process, component or subprogram. */
export interface DeclarativeRegion {
  readonly unit: DesignUnit;
  readonly outer: DeclarativeRegion | undefined;
  /** Generics, ports and parameters come first. */
  readonly declarations: readonly (Declaration | Generic)[];
  /** Of the statements directly in it. */
  readonly labels: readonly Name[];
}

interface Holder {
  readonly generics?: readonly Generic[];
  readonly ports?: readonly Generic[];
  readonly declarations?: readonly Declaration[];
  readonly statements?: readonly ConcurrentStatement[];
}

/** Outer ones first, whether or not a generate turns them on. */
export function regionsOf(unit: DesignUnit): DeclarativeRegion[] {
  const regions: DeclarativeRegion[] = [];
  const add = (holder: Holder, outer: DeclarativeRegion | undefined): void => {
    const { generics = [], ports = [], declarations = [], statements = [] } = holder;
    const labels = statements.flatMap(({ label }) => label ?? []);
    const region = { unit, outer, declarations: [...generics, ...ports, ...declarations], labels };
    regions.push(region);
    for (const node of declarations) {
      if (node.kind === "component" || node.kind === "package") add(node, region);
      else if (node.kind === "subprogram")
        add({ ports: node.parameters, declarations: node.body?.declarations }, region);
    }
    for (const node of statements) {
      if (node.kind === "process") add({ declarations: node.declarations }, region);
      else if (node.kind === "block" || node.kind === "for-generate") add(node, region);
      else if (node.kind !== "instance") for (const arm of node.arms) add(arm, region);
    }
  };
  if ("declarations" in unit.node) add(unit.node, undefined);
  return regions;
}

export interface DeclaredName {
  readonly name: Name;
  /** As an attribute specification calls it: `signal`, `label`, `literal`, `type`… */
  readonly kind: string;
}

/** Without the subprograms and aliases, which may overload, and the types that are completed later. */
export const namesDeclaredIn = memoize(({ declarations, labels }: DeclarativeRegion): readonly DeclaredName[] => {
  const declared: DeclaredName[] = [];
  const add = (names: readonly Name[], kind: string): void => {
    for (const name of names) declared.push({ name, kind });
  };
  for (const node of declarations) {
    if (node.kind === "object") add(node.names, node.class);
    else if (node.kind === "component") add([node.name], "component");
    else if (node.kind === "attribute-declaration") add([node.name], "attribute");
    else if (node.kind === "type" && node.definition.kind !== "incomplete" && node.definition.kind !== "protected") {
      add([node.name], "type");
      if (node.definition.kind === "enumeration") add(node.definition.literals, "literal");
    }
  }
  add(labels, "label");
  return declared;
});

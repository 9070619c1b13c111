import { outlineVerilog } from "../../syntax/verilog/outline";
import { outlineVhdl } from "../../syntax/vhdl/outline";
import type { FileKind } from "../../text/file-kind";
import type { Span } from "../../text/span";
import type { Module } from "../model/module";
import type { SourceEdit } from "../model/unit";

/** A unit of any other kind is used by more than its instances. */
const INSTANTIATED = new Set(["entity", "architecture", "module"]);

/** The lower-case names of the units in an edited source. `undefined` unless the edit stays inside those units. */
export function unitsEditedBy({ before, after }: SourceEdit, kind: FileKind | undefined): string[] | undefined {
  if (kind !== "vhdl" && kind !== "verilog" && kind !== "systemverilog") return undefined;
  const outlineOf = kind === "vhdl" ? outlineVhdl : outlineVerilog;
  const [old, now] = [outlineOf(before), outlineOf(after)];
  const mayHoldMore = [old, now].some(({ isEncrypted, hasUnnamedUnit }) => isEncrypted || hasUnnamedUnit);
  if (mayHoldMore || old.units.length !== now.units.length) return undefined;
  const isSame = old.units.every(({ kind: unitKind, name, uses }, place) => {
    const unit = now.units[place];
    // A package that is no longer used would go on counting as a part of the design.
    const usesAll = uses.every((used) => unit?.uses.includes(used));
    return INSTANTIATED.has(unitKind) && unit?.kind === unitKind && unit.name === name && usesAll;
  });
  // A module has the name of an extended identifier without its backslashes.
  const isPlain = old.units.every(({ name }) => !name.includes("\\"));
  return isSame && isPlain ? old.units.map(({ name }) => name.toLowerCase()) : undefined;
}

/** The modules that neither are, nor hold, nor point into what was edited. `names` are in lower case. */
export function survivorsAmong(
  modules: readonly Module[],
  names: ReadonlySet<string>,
  paths: ReadonlySet<string>,
): WeakSet<Module> {
  const survivors = new WeakSet<Module>();
  const judged = new Set<Module>();
  const isEdited = ({ span }: { readonly span?: Span }): boolean => span !== undefined && paths.has(span.file);
  const survives = (module: Module): boolean => {
    if (judged.has(module)) return survivors.has(module);
    judged.add(module);
    if (names.has(module.name.toLowerCase()) || isEdited(module)) return false;
    // A primitive or a black box takes its parameters or ports from its first instance.
    if (module.origin.kind !== "hdl" && (module.ports.some(isEdited) || module.parameters.some(isEdited))) return false;
    if (module.body().instances.every((instance) => survives(instance.module()))) survivors.add(module);
    return survivors.has(module);
  };
  modules.forEach(survives);
  return survivors;
}

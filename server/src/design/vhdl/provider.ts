import { basename } from "pathe";
import { parseVhdl } from "../../syntax/vhdl/parse";
import type { Entity } from "../../syntax/vhdl/tree/units";
import { fileKindOf } from "../../text/file-kind";
import { lazy, memoize } from "../../text/memo";
import type { Module } from "../model/module";
import type { HdlProvider, ProviderContext, Unit, UnitRequest } from "../model/unit";
import { isStub, opaqueUnit, withDeclaredPorts } from "./hierarchy/black-boxes";
import { unitOfConfiguration, unitOfEntity } from "./hierarchy/unit";
import { keyOfName, Libraries, type Located } from "./libraries";

export function vhdlProvider(context: ProviderContext): HdlProvider {
  const libraries = new Libraries(context);
  const kinds = lazy(() => new Map(context.inputs.sources.map(({ path, kind }) => [path, kind])));
  const found = new Map<string, Unit | undefined>();
  const find = (request: UnitRequest): Unit | undefined => {
    const key = `${request.library}.${request.name}`;
    if (!found.has(key)) {
      // While the other providers are asked for a stub's contents, this one has no such unit.
      found.set(key, undefined);
      found.set(key, findUnit(libraries, request));
    }
    return found.get(key);
  };
  return {
    find,
    names: () => [...libraries.namesOf("entity"), ...libraries.namesOf("configuration")],
    revise(edits, used) {
      found.clear();
      return libraries.revise(edits, used);
    },
    usedFiles: () => libraries.usedFiles,
    problemsIn: (path) => {
      const file = (kinds().get(path) ?? fileKindOf(path)) === "vhdl" ? context.files.source(path) : undefined;
      return file ? parseVhdl(file).problems : [];
    },
  };
}

function findUnit(libraries: Libraries, request: UnitRequest): Unit | undefined {
  const { name } = request;
  const key = keyOfName(name);
  const library = request.library?.toLowerCase();
  const entity = libraries.find("entity", key, library) ?? libraries.find("entity", `\\${name}\\`, library);
  if (entity) return contentsOf(entity, request) ?? unitOfEntity(entity);
  const configuration = libraries.find("configuration", key, library);
  if (configuration) return unitOfConfiguration(configuration);
  if (libraries.isUnreadable("entity", key) || libraries.isUnreadable("configuration", key)) {
    return opaqueUnit(name, "unreadable", `'${name}' has a syntax error`);
  }
  const encrypted = libraries.encryptedFileOf(key);
  return encrypted === undefined ? undefined : opaqueUnit(name, "encrypted", `'${basename(encrypted)}' is encrypted`);
}

/** The netlist, module or IP core that an entity with no architecture of its own stands in for. */
function contentsOf(entity: Located<Entity>, request: UnitRequest): Unit | undefined {
  const { libraries } = entity;
  const architecture = libraries.architectureOf(entity, undefined);
  if (architecture && !isStub(entity, architecture)) return undefined;
  const unit = libraries.context.binder.find(request);
  const module = unit?.elaborate({ parameters: [] });
  if (module?.origin.kind !== "black-box") return unit;
  // An IP core brings its settings, and the entity knows the ports best.
  const stub = unitOfEntity(entity);
  const merged = memoize((shell: Module) => withDeclaredPorts(module, shell.ports));
  return (
    module.ip && { name: stub.name, span: stub.span, elaborate: (elaboration) => merged(stub.elaborate(elaboration)) }
  );
}

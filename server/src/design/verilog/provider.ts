import type { Problem } from "../../text/finding";
import { memoize } from "../../text/memo";
import type { Module } from "../model/module";
import type { HdlProvider, ProviderContext, Unit, UnitRequest } from "../model/unit";
import { Library } from "./library";
import { VerilogSources } from "./sources";

export function verilogProvider({ inputs, files, binder }: ProviderContext): HdlProvider {
  const library = new Library(new VerilogSources(inputs, files), binder);
  const standIns = new Map<Unit, Unit>();
  let isAskingOthers = false;

  const askOthers = (request: UnitRequest): Unit | undefined => {
    isAskingOthers = true;
    try {
      return binder.find(request);
    } finally {
      isAskingOthers = false;
    }
  };

  return {
    find(request) {
      const unit = isAskingOthers ? undefined : library.module(request);
      if (!unit?.isStub) return unit;
      if (!standIns.has(unit)) standIns.set(unit, behindStub(unit, askOthers(request)));
      return standIns.get(unit);
    },
    names() {
      const outlines = [...library.candidates().values()].flat().map(({ outline }) => outline);
      return new Set(outlines.filter(({ kind }) => kind === "module").map(({ name }) => name));
    },
    usedFiles: () =>
      new Set(
        [...library.usedFiles].flatMap((file) =>
          [file, ...library.sources.treeOf(file).includes].map(({ path }) => path),
        ),
      ),
    problemsIn: (path) => (library.sources.kindOf(path) ? problemsIn(path) : []),
    revise(edits, used) {
      standIns.clear();
      return library.revise(edits, used);
    },
  };

  /** An included file is judged where it is included, since it need not make sense alone. */
  function problemsIn(path: string): Problem[] {
    const file = files.source(path);
    if (!file) return [];
    const { sources } = library;
    const includers = sources.includers().get(path) ?? [];
    const isAlone = library.usedFiles.has(file) || includers.length === 0;
    const root = isAlone ? file : (includers.find((each) => library.usedFiles.has(each.root)) ?? includers[0])?.root;
    return root ? sources.treeOf(root).problems.filter(({ span }) => span.file === path) : [];
  }
}

/** A stub stands for a netlist, IP core or primitive. If that one is a black box too, the stub knows the ports best. */
function behindStub(stub: Unit, real: Unit | undefined): Unit {
  if (!real) return stub;
  const merged = memoize((shell: Module) => memoize(({ origin, ip }: Module): Module => ({ ...shell, origin, ip })));
  return {
    name: stub.name,
    span: stub.span,
    elaborate(elaboration) {
      const module = real.elaborate(elaboration);
      return module.origin.kind === "black-box" ? merged(stub.elaborate(elaboration))(module) : module;
    },
  };
}

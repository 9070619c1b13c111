import { basename } from "pathe";
import type { Files } from "../text/files";
import type { Problem } from "../text/finding";
import { ipProvider } from "./ip/provider";
import { EMPTY_BODY, type Module, type Port } from "./model/module";
import type { Binder, DesignInputs, HdlProvider, ProviderContext, Unit, UnitProvider, UnitRequest } from "./model/unit";
import { netlistProvider } from "./netlist/provider";
import { primitiveProvider } from "./primitives/provider";
import { ReadLog } from "./revision/read-log";
import { survivorsAmong, unitsEditedBy } from "./revision/survivors";
import { verilogProvider } from "./verilog/provider";
import { vhdlProvider } from "./vhdl/provider";

/** All the sources of units for one set of inputs. It can pass from one design to the next, over an edit. */
export class ProviderBinder implements Binder {
  readonly context: ProviderContext;
  readonly providers: readonly UnitProvider[];
  survivors: WeakSet<Module> | undefined = undefined;
  private readonly fromVerilog: readonly UnitProvider[];
  private readonly languages: readonly HdlProvider[];
  private readonly hdlFiles: ReadLog;
  /** IP cores and netlists are never revised, so nothing that they read or asked for may change. */
  private readonly fixedFiles: ReadLog;
  private readonly fixedNames = new Set<string>();

  constructor(inputs: DesignInputs, files: Files) {
    this.hdlFiles = new ReadLog(files);
    this.fixedFiles = new ReadLog(files);
    this.context = { inputs, files: this.hdlFiles, binder: this };
    const vhdl = vhdlProvider(this.context);
    const verilog = verilogProvider(this.context);
    const find = (request: UnitRequest): Unit | undefined => {
      const unit = this.find(request);
      this.fixedNames.add((unit ?? request).name.toLowerCase());
      return unit;
    };
    const fixed = { inputs, files: this.fixedFiles, binder: { find, missing: this.missing.bind(this) } };
    const others = [ipProvider(fixed), netlistProvider(fixed), primitiveProvider(this.context)];
    this.languages = [vhdl, verilog];
    this.providers = [vhdl, verilog, ...others];
    this.fromVerilog = [verilog, vhdl, ...others];
  }

  /** Each language looks among its own units first. */
  find(request: UnitRequest): Unit | undefined {
    for (const provider of request.from === "vhdl" ? this.providers : this.fromVerilog) {
      const unit = provider.find(request);
      if (unit) return unit;
    }
    return undefined;
  }

  problemsIn(path: string): Problem[] {
    return this.providers.flatMap((provider) => provider.problemsIn(path));
  }

  /**
   * Moves on to the files as they are now, keeping those of a design's modules that no edit reaches.
   * Returns false if it cannot be sure which those are, and is then of no use for another design.
   */
  revise(files: Files, modules: readonly Module[], usedFiles: readonly string[]): boolean {
    const edits = this.fixedFiles.moveTo(files)?.length === 0 ? this.hdlFiles.moveTo(files) : undefined;
    if (!edits) return false;
    const kinds = new Map(this.context.inputs.sources.map(({ path, kind }) => [path, kind]));
    const names = new Set<string>();
    for (const edit of edits) {
      const edited = unitsEditedBy(edit, kinds.get(edit.after.path));
      if (!edited || edited.some((name) => this.fixedNames.has(name))) return false;
      for (const name of edited) names.add(name);
    }
    const survivors = survivorsAmong(modules, names, new Set(edits.map(({ after }) => after.path)));
    if (!modules.every((module) => survivors.has(module) || this.canMakeAgain(module))) return false;
    this.survivors = survivors;
    const used = new Set(usedFiles);
    return this.languages.every((provider) => provider.revise(edits, used));
  }

  private canMakeAgain(module: Module): boolean {
    const file = module.span?.file ?? "";
    return module.body().instances.length === 0 || (this.hdlFiles.hasRead(file) && !this.fixedFiles.hasRead(file));
  }

  missing({ name }: UnitRequest, ports: readonly Port[], arePortsDeclared: boolean): Module {
    const likelyFile = this.context.inputs.missingSources.find(
      (path) =>
        basename(path)
          .replace(/\.\w+$/, "")
          .toLowerCase() === name.toLowerCase(),
    );
    const reason = likelyFile ? `'${basename(likelyFile)}' is missing` : `'${name}' is in none of the sources`;
    return {
      name,
      origin: { kind: "black-box", cause: "missing", reason },
      ports,
      portsUnknown: arePortsDeclared ? undefined : reason,
      parameters: [],
      attributes: [],
      body: () => EMPTY_BODY,
    };
  }
}

import { basename, dirname, resolve } from "pathe";
import { macrosAfter, parseVerilog } from "../../syntax/verilog/cache";
import { outlineVerilog } from "../../syntax/verilog/outline";
import type { Macro } from "../../syntax/verilog/preprocess/macro";
import type { Surroundings } from "../../syntax/verilog/preprocess/preprocessor";
import type { VerilogTree } from "../../syntax/verilog/tree";
import { getOrAdd, groupBy } from "../../text/collections";
import { fileKindOf, type FileKind } from "../../text/file-kind";
import type { Files } from "../../text/files";
import { lazy, memoize } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import type { DesignInputs, SourceEdit, SourceEntry } from "../model/unit";

/** A file, and the source of the project that is or includes it. */
interface Reached {
  readonly file: SourceFile;
  readonly root: SourceFile;
}

const PREDEFINED: Readonly<Record<string, string>> = { SYNTHESIS: "1" };

const directivesOf = memoize((file: SourceFile) => {
  const defines: string[] = [];
  const includes: string[] = [];
  for (const [, name, included] of file.text.matchAll(/`(?:define[ \t]+([\w$]+)|include\s*"([^"\r\n]+)")/g)) {
    if (name !== undefined) defines.push(name);
    else if (included !== undefined) includes.push(included);
  }
  return { defines, includes };
});

function isVerilog(kind: FileKind | undefined): boolean {
  return kind === "verilog" || kind === "systemverilog" || kind === "verilog-header";
}

function holdsUnits(file: SourceFile): boolean {
  const { units, hasUnnamedUnit = false } = outlineVerilog(file);
  return units.length > 0 || hasUnnamedUnit;
}

function isTestBench(file: SourceFile): boolean {
  const modules = outlineVerilog(file).units.filter(({ kind }) => kind === "module");
  return modules.length > 0 && modules.every(({ ports }) => ports.length === 0);
}

/** The Verilog files of one design, and what each sees of the others. */
export class VerilogSources {
  private readonly entries: ReadonlyMap<string, SourceEntry>;
  private readonly trees = new Map<SourceFile, VerilogTree>();
  private readonly leftDefined = new Map<SourceFile, ReadonlyMap<string, Macro | undefined>>();
  private readonly resolved = new Map<string, SourceFile | undefined>();

  constructor(
    private readonly inputs: DesignInputs,
    readonly files: Files,
  ) {
    this.entries = new Map(inputs.sources.filter(({ kind }) => isVerilog(kind)).map((entry) => [entry.path, entry]));
  }

  /** In the project's order. */
  readonly all = lazy(() => [...this.entries.keys()].flatMap((path) => this.files.source(path) ?? []));

  /** The files that each source includes, under any condition. */
  private readonly included = lazy(() =>
    this.all().flatMap((root): Reached[] => {
      const reached = new Set([root]);
      for (const file of reached) {
        for (const name of directivesOf(file).includes) reached.add(this.include(name, file.path) ?? root);
      }
      return [...reached].slice(1).map((file) => ({ file, root }));
    }),
  );

  readonly reached = lazy((): Reached[] => [...this.all().map((file) => ({ file, root: file })), ...this.included()]);

  readonly includers = lazy(() => groupBy(this.included(), ({ file }) => file.path));

  private readonly places = lazy(() => new Map(this.all().map((file, place) => [file, place])));

  private readonly byBaseName = lazy(() => groupBy(this.entries.keys(), (path) => basename(path).toLowerCase()));

  private readonly globals = lazy(() => this.all().filter(({ path }) => this.entries.get(path)?.isGlobalInclude));

  private readonly definers = lazy(() => {
    const definers = new Map<string, Reached[]>();
    for (const reached of this.reached()) {
      for (const name of directivesOf(reached.file).defines) getOrAdd(definers, name, () => []).push(reached);
    }
    return definers;
  });

  kindOf(path: string): FileKind | undefined {
    const kind = this.entries.get(path)?.kind ?? this.inputs.sources.find((entry) => entry.path === path)?.kind;
    const found = kind ?? fileKindOf(path);
    return isVerilog(found) ? found : undefined;
  }

  libraryOf(file: SourceFile): string | undefined {
    return this.entries.get(file.path)?.library;
  }

  treeOf(file: SourceFile): VerilogTree {
    return getOrAdd(this.trees, file, () =>
      parseVerilog(file, this.surroundings(file), this.kindOf(file.path) === "systemverilog"),
    );
  }

  /** The same sources after edits. `undefined` if an edit changes what another file includes or defines. */
  revised(edits: readonly SourceEdit[]): VerilogSources | undefined {
    const next = new VerilogSources(this.inputs, this.files);
    const includesUnits = (sources: VerilogSources, edited: SourceFile): boolean =>
      sources.included().some(({ file, root }) => root === edited && holdsUnits(file));
    if (edits.some(({ before, after }) => includesUnits(this, before) || includesUnits(next, after))) return undefined;
    for (const [file, tree] of this.trees) {
      if (!edits.some(({ before }) => before === file) && next.treeOf(file) !== tree) return undefined;
    }
    return next;
  }

  /** Without a `root`, the file sees no macros of other files. */
  private surroundings(root?: SourceFile): Surroundings {
    return {
      globalIncludes: this.globals,
      include: (name, from) => this.include(name, from),
      macro: (name, isTest, from) => {
        const defines = [this.inputs.defines, PREDEFINED].find((each) => Object.hasOwn(each, name));
        return defines ? { body: defines[name] ?? "" } : root && this.foreignMacro(name, isTest, from, root);
      },
    };
  }

  /**
   * Vivado reads all files as one text, so a macro outlives its file. An `ifdef sees those of earlier files.
   * A use also takes one from a later file or a header, since the design would not build without it.
   */
  private foreignMacro(name: string, isTest: boolean, from: string, asker: SourceFile): Macro | undefined {
    const placeOf = (file: SourceFile): number => this.places().get(file) ?? Infinity;
    const others = (this.definers().get(name) ?? []).filter(({ root }) => root !== asker);
    const earlier = others
      .filter(({ root }) => placeOf(root) < placeOf(asker) && this.kindOf(root.path) !== "verilog-header")
      // A header's own guard must not hide it from the next file that includes it.
      .filter(({ file, root }) => basename(file.path) !== basename(from) && !isTestBench(root))
      .sort((a, b) => placeOf(b.root) - placeOf(a.root));
    for (const { root } of isTest ? earlier : [...earlier, ...others]) {
      const macro = getOrAdd(this.leftDefined, root, () => macrosAfter(root, this.surroundings())).get(name);
      if (macro) return macro;
    }
    return undefined;
  }

  private include(written: string, from: string): SourceFile | undefined {
    const folder = dirname(from);
    const key = `${folder}\n${written}`;
    if (!this.resolved.has(key)) this.resolved.set(key, this.search(written.replaceAll("\\", "/"), folder));
    return this.resolved.get(key);
  }

  private search(name: string, folder: string): SourceFile | undefined {
    const inFolders = (folders: Iterable<string>): SourceFile | undefined => {
      for (const each of folders) {
        const path = resolve(each, name);
        if (this.files.status(path)?.isDirectory === false) return this.files.source(path);
      }
      return undefined;
    };
    const near = inFolders([folder, ...this.inputs.includeDirs]);
    if (near) return near;
    const namesakes = this.byBaseName().get(basename(name).toLowerCase()) ?? [];
    const listed = namesakes.find((path) => path.endsWith(`/${name}`)) ?? namesakes[0];
    if (listed !== undefined) return this.files.source(listed);
    return inFolders(new Set([...this.entries.keys()].map((path) => dirname(path))));
  }
}

import { basename } from "pathe";
import { outlineVerilog } from "../../syntax/verilog/outline";
import type { Item, UnitNode } from "../../syntax/verilog/tree";
import { getOrAdd } from "../../text/collections";
import { memoize } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import type { Span } from "../../text/span";
import type { UnitOutline } from "../../syntax/outline";
import { hasSpentRegions } from "../limits";
import type { Binder, SourceEdit, UnitRequest } from "../model/unit";
import { declare } from "./constants/declare";
import { Names, type Entity, type Outside } from "./constants/names";
import type { VerilogSources } from "./sources";
import { VerilogUnit } from "./unit";

interface Candidate {
  readonly outline: UnitOutline;
  /** The file to parse, which may only include the unit's own. */
  readonly root: SourceFile;
}

/** Finds units through the outlines, so that only the files that are needed are parsed. */
export class Library implements Outside {
  readonly usedFiles = new Set<SourceFile>();
  private readonly fileScopes = new Map<SourceFile, Names>();
  private readonly units = new Map<UnitOutline, VerilogUnit>();
  private readonly packages = new Map<string, Names | undefined>();
  private readonly sharedNames = new Map<string, Entity | undefined>();

  constructor(
    public sources: VerilogSources,
    readonly binder: Binder,
  ) {}

  /** By lower-case name. */
  candidates(): ReadonlyMap<string, readonly Candidate[]> {
    return candidatesIn(this.sources);
  }

  /** Of several with one name, the first that is more than a stub. */
  module({ name, library, from }: UnitRequest): VerilogUnit | undefined {
    const matching = this.matching(name, "module", from === "vhdl");
    const rank = ({ outline, root }: Candidate): number =>
      (outline.name === name ? 0 : 2) + (library !== undefined && this.sources.libraryOf(root) !== library ? 1 : 0);
    let stub: VerilogUnit | undefined;
    for (const candidate of matching.sort((a, b) => rank(a) - rank(b))) {
      const unit = this.load(candidate);
      if (unit && !unit.isStub) return unit;
      stub ??= unit;
    }
    return stub;
  }

  interface(name: string): VerilogUnit | undefined {
    return this.first(name, "interface");
  }

  package(name: string): Names | undefined {
    if (!this.packages.has(name)) {
      const unit = this.first(name, "package");
      const names = unit?.home.child();
      this.packages.set(name, names);
      if (unit && names) declare(unit.node.items, names).incomplete ??= unit.node.itemsUnknown;
    }
    return this.packages.get(name);
  }

  shared(name: string): Entity | undefined {
    if (!this.sharedNames.has(name)) {
      const file = this.declarerOf(name);
      if (file) this.usedFiles.add(file);
      this.sharedNames.set(name, file && this.fileScope(file).find(name));
    }
    return this.sharedNames.get(name);
  }

  fileOf(span: Span): SourceFile | undefined {
    return this.sources.files.source(span.file);
  }

  /** An encrypted file that may hold a unit which was not found. */
  encryptedHomeOf(name: string): string | undefined {
    const files = encryptedIn(this.sources);
    const namesake = files.find(({ path }) => basename(path).toLowerCase().startsWith(`${name.toLowerCase()}.`));
    const file = namesake ?? files.find((each) => outlineVerilog(each).units.length === 0);
    return file && basename(file.path);
  }

  revise(edits: readonly SourceEdit[], used: ReadonlySet<string>): boolean {
    for (const file of this.usedFiles) if (!used.has(file.path)) this.usedFiles.delete(file);
    const own = edits.filter(({ after }) => this.sources.kindOf(after.path));
    const sources = own.length > 0 ? this.sources.revised(own) : this.sources;
    if (!sources || hasSpentRegions(this)) return false;
    this.sources = sources;
    for (const { before, after } of own) {
      if (this.usedFiles.delete(before)) this.usedFiles.add(after);
      this.fileScopes.delete(before);
      for (const outline of outlineVerilog(before).units) this.units.delete(outline);
    }
    return [...this.sharedNames].every(([name, entity]) => {
      const file = this.declarerOf(name);
      return entity === (file && this.fileScope(file).find(name));
    });
  }

  private declarerOf(name: string): SourceFile | undefined {
    const { declarers, importers } = namesOutsideUnits(this.sources);
    return [...(declarers.get(name) ?? []), ...importers].find((each) => this.fileScope(each).find(name));
  }

  private matching(name: string, kind: UnitOutline["kind"], ignoresCase: boolean): Candidate[] {
    const candidates = this.candidates().get(name.toLowerCase()) ?? [];
    return candidates.filter(({ outline }) => outline.kind === kind && (ignoresCase || outline.name === name));
  }

  private first(name: string, kind: UnitOutline["kind"]): VerilogUnit | undefined {
    for (const candidate of this.matching(name, kind, false)) {
      const unit = this.load(candidate);
      if (unit) return unit;
    }
    return undefined;
  }

  /** `undefined` if the preprocessor leaves the unit out. */
  private load({ outline, root }: Candidate): VerilogUnit | undefined {
    const { name, kind, span } = outline;
    const tree = this.sources.treeOf(root);
    let node = unitIndex(tree.items).get(`${kind} ${name}`);
    if (!node && tree.isDamaged) {
      const reason = `'${basename(root.path)}' could not be read`;
      const empty = { attributes: [], ports: [], items: [], pragmas: [] };
      node = { kind: "module", name, span, ...empty, portsUnknown: reason, itemsUnknown: reason };
    }
    if (!node) return undefined;
    this.usedFiles.add(root);
    const found = node;
    return getOrAdd(this.units, outline, () => new VerilogUnit(found, this.fileScope(root), this));
  }

  private fileScope(file: SourceFile): Names {
    return getOrAdd(this.fileScopes, file, () => declare(this.sources.treeOf(file).items, new Names(this)));
  }
}

const candidatesIn = memoize((sources: VerilogSources) => {
  const candidates = new Map<string, Candidate[]>();
  for (const { file, root } of sources.reached()) {
    const { units, hasUnnamedUnit } = outlineVerilog(file);
    const isLacking = ({ name, span }: UnitOutline): boolean =>
      span.file === file.path && !units.some((unit) => unit.name === name);
    const lacking = hasUnnamedUnit ? parsedOutlines(sources.treeOf(root).items).filter(isLacking) : [];
    for (const outline of [...units, ...lacking]) {
      getOrAdd(candidates, outline.name.toLowerCase(), () => []).push({ outline, root });
    }
  }
  return candidates;
});

const parsedOutlines = memoize((items: readonly Item[]): UnitOutline[] =>
  [...unitIndex(items).values()].flatMap(({ kind, name, span, ports }) =>
    kind === "primitive" ? [] : { kind, name, span, ports: ports.map((port) => port.name), uses: [] },
  ),
);

/** Which files to parse for a name that is declared, or imported, outside any unit. */
const namesOutsideUnits = memoize((sources: VerilogSources) => {
  const declarers = new Map<string, SourceFile[]>();
  const importers = new Set<SourceFile>();
  for (const { file, root } of sources.reached()) {
    if (file !== root && !wordsOutsideUnits(root).has("`include")) continue;
    for (const word of wordsOutsideUnits(file)) getOrAdd(declarers, word, () => []).push(root);
    if (wordsOutsideUnits(file).has("import")) importers.add(root);
  }
  return { declarers, importers };
});

const encryptedIn = memoize((sources: VerilogSources) =>
  sources.all().filter((file) => outlineVerilog(file).isEncrypted),
);

const wordsOutsideUnits = memoize((file: SourceFile): ReadonlySet<string> => {
  const outside = file.text
    .replace(/\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|`define\b(?:[^\\\r\n]+|\\\s*){0,4096}/g, "")
    .replace(/\b(module|interface|package)\b[^]*?(?:\bend\1\b|$)/g, "");
  return new Set(outside.match(/`?[A-Za-z_][\w$]*/g));
});

/** By name, nested ones too. The first of each name comes last, so that a map keeps it. */
function unitsIn(items: readonly Item[]): [string, UnitNode][] {
  const units = items.filter((item) => "ports" in item && "items" in item).reverse();
  return units.flatMap((unit) => [...unitsIn(unit.items), [`${unit.kind} ${unit.name}`, unit]]);
}

const unitIndex = memoize((items: readonly Item[]) => new Map(unitsIn(items)));

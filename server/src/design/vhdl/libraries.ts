import { basename, dirname } from "pathe";
import type { UnitOutline } from "../../syntax/outline";
import { outlineVhdl } from "../../syntax/vhdl/outline";
import { parseVhdl } from "../../syntax/vhdl/parse";
import type { Instantiation, Package } from "../../syntax/vhdl/tree/declarations";
import type {
  Architecture,
  Configuration,
  ContextDeclaration,
  DesignUnit,
  Entity,
  LibraryUnit,
} from "../../syntax/vhdl/tree/units";
import { getOrAdd } from "../../text/collections";
import { lazy } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import type { Span } from "../../text/span";
import { hasSpentRegions } from "../limits";
import type { ProviderContext, SourceEdit } from "../model/unit";
import { Runtime } from "./names/runtime";

/** A parsed unit in one design. Compared by identity. */
export interface Located<T extends LibraryUnit = LibraryUnit> extends DesignUnit<T> {
  readonly library: string | undefined;
  readonly libraries: Libraries;
}

interface Nodes {
  entity: Entity;
  architecture: Architecture;
  configuration: Configuration;
  context: ContextDeclaration;
  package: Package | Instantiation;
  "package-body": Package;
}

/** A file whose outline has a unit. */
interface Place {
  file: SourceFile;
  readonly library: string | undefined;
  units?: readonly Located[] | undefined;
}

export function keyOfName(name: string): string {
  return name.startsWith("\\") ? name : name.toLowerCase();
}

/** Finds units through the outlines of the sources, and parses only the files that hold them. */
export class Libraries {
  readonly runtime: Runtime = new Runtime(this);
  readonly usedFiles = new Set<string>();
  private readonly encrypted: SourceFile[] = [];
  private readonly places: Place[] = [];
  private readonly index = lazy(() => this.scan());

  constructor(readonly context: ProviderContext) {}

  /** From the library if it has the unit, and otherwise from any. */
  find<K extends keyof Nodes>(kind: K, key: string, library: string | undefined): Located<Nodes[K]> | undefined {
    const places = this.placesOf(kind, key);
    const rank = (place: Place): number =>
      library === undefined || place.library === library ? 0 : place.library ? 2 : 1;
    for (const place of places.length > 1 ? places.toSorted((a, b) => rank(a) - rank(b)) : places) {
      const unit = this.unitsAt(place, kind, key).at(-1);
      if (unit) return unit;
    }
    return undefined;
  }

  /** The one named, or else the one that is compiled last. */
  architectureOf(entity: Located<Entity>, key: string | undefined): Located<Architecture> | undefined {
    for (const place of this.secondaryPlaces("architecture", "entity", entity).reverse()) {
      const units = this.unitsAt(place, "architecture", entity.node.name.key);
      const unit = units.findLast(({ node }) => key === undefined || node.name.key === key);
      if (unit) return unit;
    }
    return undefined;
  }

  bodyOf(header: Located): Located<Package> | undefined {
    const places = this.secondaryPlaces("package-body", "package", header);
    return places[0] && this.unitsAt(places[0], "package-body", header.node.name.key).at(-1);
  }

  /** Whether the outline has a unit that a syntax error kept from the parser. */
  isUnreadable(kind: keyof Nodes, key: string): boolean {
    return this.placesOf(kind, key).some(({ file }) => parseVhdl(file).problems.length > 0);
  }

  /** Completes "package 'p' …". */
  whyAbsent(kind: keyof Nodes, key: string): string {
    return this.isUnreadable(kind, key) ? "has a syntax error" : "is in none of the sources";
  }

  /** An encrypted file that is named after the unit. */
  encryptedFileOf(key: string): string | undefined {
    this.index();
    return this.encrypted.find(
      ({ path }) =>
        basename(path)
          .replace(/\.\w+$/, "")
          .toLowerCase() === key,
    )?.path;
  }

  holdsEncryptedText(path: string): boolean {
    return this.encrypted.some((file) => file.path === path);
  }

  keysOf(kind: keyof Nodes): string[] {
    return [...(this.index().get(kind)?.keys() ?? [])];
  }

  /** As written. */
  namesOf(kind: keyof Nodes): string[] {
    return [...(this.index().get(kind) ?? [])].flatMap(([key, [place]]) => {
      const unit = place && outlineVhdl(place.file).units.find(({ name }) => keyOfName(name) === key);
      return unit ? [unit.name] : [];
    });
  }

  textOf(span: Span): string {
    return this.context.files.source(span.file)?.textOf(span).replace(/\s+/g, " ") ?? "";
  }

  revise(edits: readonly SourceEdit[], used: ReadonlySet<string>): boolean {
    for (const path of this.usedFiles) if (!used.has(path)) this.usedFiles.delete(path);
    for (const place of this.places) {
      const edit = edits.find(({ before }) => before === place.file);
      if (edit) [place.file, place.units] = [edit.after, undefined];
    }
    return !this.runtime.hasSpentSteps && !hasSpentRegions(this.runtime);
  }

  private placesOf(kind: keyof Nodes, key: string): readonly Place[] {
    return this.index().get(kind)?.get(key) ?? [];
  }

  /** The files that may complete a primary unit, its own first. Where the unit has namesakes, only the nearest. */
  private secondaryPlaces(kind: keyof Nodes, primaryKind: keyof Nodes, primary: Located): Place[] {
    const { name, file: path } = primary.node;
    const all = this.placesOf(kind, name.key);
    const primaries = this.placesOf(primaryKind, name.key);
    const own = all.filter((place) => place.file.path === path && place.library === primary.library);
    const others = all.filter((place) => !primaries.includes(place));
    if (primaries.length === 1) return [...own, ...others];
    const inLibrary = others.filter((place) => place.library === primary.library);
    const inFolder = inLibrary.filter((place) => dirname(place.file.path) === dirname(path));
    return [own, inFolder, inLibrary].find((places) => places.length > 0) ?? others;
  }

  private unitsAt<K extends keyof Nodes>(place: Place, kind: K, key: string): Located<Nodes[K]>[] {
    this.usedFiles.add(place.file.path);
    place.units ??= parseVhdl(place.file).units.map((unit) => ({ ...unit, library: place.library, libraries: this }));
    return place.units.filter(({ node }) => {
      const name = node.kind === "architecture" ? node.entity : node.name;
      return name.key === key && (node.kind === "package-instance" ? "package" : node.kind) === kind;
    }) as Located<Nodes[K]>[];
  }

  private scan(): Map<UnitOutline["kind"], Map<string, Place[]>> {
    const index = new Map<UnitOutline["kind"], Map<string, Place[]>>();
    for (const { path, kind, library } of this.context.inputs.sources) {
      const file = kind === "vhdl" ? this.context.files.source(path) : undefined;
      if (!file) continue;
      const place: Place = { file, library: library?.toLowerCase() };
      this.places.push(place);
      const outline = outlineVhdl(file);
      if (outline.isEncrypted) this.encrypted.push(file);
      for (const unit of outline.units) {
        const places = getOrAdd(
          getOrAdd(index, unit.kind, () => new Map<string, Place[]>()),
          keyOfName(unit.name),
          () => [],
        );
        if (places.at(-1) !== place) places.push(place);
      }
    }
    return index;
  }
}

import { dirname } from "pathe";
import type { SourceEntry } from "../../design/model/unit";
import { getOrAdd } from "../../text/collections";
import { fileKindOf, isConstraintFormat, isHdl } from "../../text/file-kind";
import { memoize } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import { listed } from "../../text/wording";
import type { ReaderContext } from "../description";
import { commonFolder, distance, foldersOutwards, nameOf, nearestFirst, pathFrom, sortedBy, stemOf } from "../paths";
import { ProjectError } from "../project";
import { describeProjectFile } from "../readers";
import { VHDL_LS_FILE_NAME } from "../readers/vhdl-ls";
import { remember } from "../remember";
import { type Tree, treeOf } from "../tree";
import { type FoundUnit, isDesignUnit, isInBenchFolder, isSecondaryUnit, unitsByName, unitsIn } from "./units";
import { betterVariants } from "./variants";

export interface GatheredSources {
  readonly sources: readonly SourceEntry[];
  readonly missingSources: readonly string[];
  readonly includeDirs: readonly string[];
}

export interface SourcesQuestion {
  /** The top's file, or any file whose needs are wanted. */
  readonly start: string | undefined;
  /** The folder of the constraints. */
  readonly folder: string;
  /** Files that a Makefile names. They beat others that define the same unit. */
  readonly preferred?: readonly string[];
}

/** Up to this many HDL files, a design's folder is taken whole, so that nothing rests on the quick scan. */
const FEW_FILES = 60;
/** Up to this many, a folder's files are all scanned for a unit; above, first those that bear its name. */
const SOME_FILES = 200;
/** A Makefile that names no more files than this may leave the rest to a file that it includes. */
const SHORT_LIST = 10;
/** The most that are all scanned for a unit that no file is named after: below the top's own folder, and further out. */
const MOST_FILES_SCANNED = 12_000;
const MOST_FAR_FILES_SCANNED = 1000;
/** What the vendors supply. No wide search is made for these. */
const VENDOR_UNIT =
  /^(ieee|std|work|unisim|unimacro|vcomponents|textio|env|(std_logic|numeric|math|fixed|float)_\w+|(xpm|sb|gt[a-z]*\d?|ibufds|obufds|iobuf|ibuf|obuf|bufg|mmcm[a-z]*\d?|pll[a-z]*\d?|dcm|bscan[a-z]*\d?|startup[a-z]*\d?|icap[a-z]*\d?|ramb\d+\w*|fifo\d+e\d)(_\w+)?|[io]+buf[tgds]*|buf(g\w*|hce|h|io2?|r|pll)|[io](ddr|delay|serdes)(e?\d|ctrl)?|fd[cprs]*e?|lut\d|srlc?\d+e?|dsp48\w*|xadc|carry\d)$/;

const directivesOf = memoize(({ text }: SourceFile) => ({
  includes: Array.from(text.matchAll(/`include\s*"([^"\r\n]+)"/g), ([, name = ""]) => name),
  /** A macro that stands for one name may choose the module of an instance. */
  aliases: Array.from(text.matchAll(/`define[ \t]+\w+[ \t]+([a-z]\w+)[ \t]*$/gim), ([, name = ""]) =>
    name.toLowerCase(),
  ),
  defines: text.includes("`define"),
}));

/** The files that a top needs, each unit from its nearest definition. */
export function gatherSources(question: SourcesQuestion, context: ReaderContext): GatheredSources {
  return remember(`sources ${JSON.stringify(question)}`, context, (inner) => new Gathering(question, inner).gather());
}

class Gathering {
  private readonly home: string;
  private readonly rings: readonly string[];
  private readonly needed = new Set<string>();
  /** Units with several definitions that differ and are equally likely. */
  private readonly undecided = new Map<string, readonly string[]>();
  private readonly included = new Set<string>();
  private readonly includeDirs = new Set<string>();
  private readonly indexes = new Map<readonly string[], Map<string, FoundUnit[]>>();

  constructor(
    private readonly question: SourcesQuestion,
    private readonly context: ReaderContext,
  ) {
    this.home = question.start === undefined ? question.folder : dirname(question.start);
    this.rings = foldersOutwards(this.home, context.root);
  }

  gather(): GatheredSources {
    const { start, folder } = this.question;
    const asked = new Set<string>();
    if (start !== undefined) this.needed.add(start);
    for (const path of this.needed) {
      if (!isHdl(fileKindOf(path))) continue;
      const units = unitsIn(path, this.context.files);
      const own = new Set(units.filter((unit) => !isSecondaryUnit(unit)).map(({ key }) => key));
      const aliases = this.followDirectives(path);
      for (const name of [...units.flatMap((unit) => [unit.key, ...unit.uses]), ...aliases]) {
        if (asked.has(name)) continue;
        asked.add(name);
        const found = own.has(name) ? path : this.fitting(name, this.definitionOf(name, aliases.includes(name)), path);
        if (found !== undefined && !this.undecided.has(name))
          for (const each of [found, ...this.secondaryFiles(name, found)]) this.needed.add(each);
      }
    }
    const { first, last } = this.neighbours(start === undefined ? folder : commonFolder(folder, start));
    const libraries = this.libraries();
    const sources = [...new Set([...first, ...this.needed, ...last])].flatMap((path) => {
      const kind = fileKindOf(path);
      const library = libraries.get(path);
      return kind ? [library === undefined ? { path, kind } : { path, kind, library }] : [];
    });
    const taken = new Set(sources.map(({ path }) => path));
    const missingSources = [...this.undecided]
      .filter(([, paths]) => !paths.some((path) => taken.has(path)))
      .map(([name, paths]) => `${name} (in ${listed(paths.map(nameOf), "or")})`);
    return { sources, missingSources, includeDirs: [...this.includeDirs] };
  }

  private definitionOf(name: string, isDoubtful: boolean): string | undefined {
    const isVendors = VENDOR_UNIT.test(name);
    const among = (paths: readonly string[], isFar = false): string | undefined => {
      const units = this.index(paths).get(name) ?? [];
      // A model of a primitive is for simulation, but Verilog's `iddr` is not the primitive `IDDR`.
      const isModel = (unit: FoundUnit): boolean =>
        isVendors &&
        (isInBenchFolder(unit.path, this.home) || (isFar && (unit.kind !== "module" || unit.name !== name)));
      return this.choose(
        name,
        units.filter((unit) => !isSecondaryUnit(unit) && !isModel(unit)),
      );
    };
    const preferred = this.question.preferred && among(this.question.preferred);
    if (preferred) return preferred;
    for (const tree of this.trees()) {
      const namesakes = [...tree.withStem(name), ...tree.withStem(name.replace(/_wrapper$/, "")).filter(isBlockDesign)];
      const isSmall = tree.hdl.length <= SOME_FILES;

      const found =
        among(isSmall ? tree.hdl : namesakes.filter((path) => isHdl(fileKindOf(path))), !isSmall) ??
        this.best(namesakes.filter(isCore));
      if (found !== undefined) return found;
    }
    // What a Makefile's own list lacks is made during the build.
    if (isVendors || isDoubtful || (this.question.preferred?.length ?? 0) > SHORT_LIST) return undefined;
    for (const ring of this.rings) {
      const { hdl } = treeOf(ring, this.context);
      if (hdl.length > (ring === this.home ? MOST_FILES_SCANNED : MOST_FAR_FILES_SCANNED)) break;
      const found = among(hdl);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /** The nearest definition, unless it is plainly a variant for another board or for simulation. */
  private fitting(name: string, nearest: string | undefined, user: string): string | undefined {
    if (nearest === undefined || this.question.preferred?.includes(nearest)) return nearest;
    const namesakes = treeOf(this.rings.at(-1) ?? this.home, this.context).withStem(name);
    const other = this.best(betterVariants({ name, nearest, namesakes, user, home: this.home }, this.context.files));
    if (other !== undefined) this.undecided.delete(name);
    return other ?? nearest;
  }

  /** The file of an architecture or package body that does not stand with its declaration, and the core behind a wrapper. */
  private secondaryFiles(name: string, primary: string): string[] {
    const { files } = this.context;
    const folder = dirname(primary);
    const around = treeOf(foldersOutwards(folder, this.context.root)[1] ?? folder, this.context);
    const cores = around.withStem(name).filter((path) => isCore(path) && dirname(path) === folder);
    const hasBody = unitsIn(primary, files).some((unit) => unit.key === name && isSecondaryUnit(unit));
    if (fileKindOf(primary) !== "vhdl" || hasBody) return cores;
    const { hdl } = around.hdl.length <= SOME_FILES ? around : treeOf(folder, this.context);
    const units = (hdl.length <= MOST_FILES_SCANNED && this.index(hdl).get(name)) || [];
    const declaring = new Set(units.filter((unit) => !isSecondaryUnit(unit)).map(({ path }) => path));
    const bodies = units.map(({ path }) => path).filter((path) => !declaring.has(path));
    return [...cores, ...nearestFirst(bodies, folder)];
  }

  /** Finds the folders of the files that a Verilog file includes. Returns the names that its macros stand for. */
  private followDirectives(start: string): string[] {
    const { files } = this.context;
    const aliases: string[] = [];
    const pending = fileKindOf(start) === "vhdl" ? [] : [start];
    for (const path of pending) {
      const source = files.source(path);
      if (!source) continue;
      for (const name of directivesOf(source).aliases) aliases.push(name);
      if (path !== start) for (const unit of unitsIn(path, files)) aliases.push(...unit.uses);
      for (const written of directivesOf(source).includes) {
        const beside = pathFrom(dirname(path), written);
        const found = files.status(beside) ? beside : this.findIncluded(written);
        if (found === undefined || this.included.has(found)) continue;
        this.included.add(found);
        pending.push(found);
      }
    }
    return aliases;
  }

  private findIncluded(written: string): string | undefined {
    const tail = `/${written.replace(/^(\.\.?\/)+/, "")}`;
    for (const tree of this.trees()) {
      const found = this.best(tree.named(nameOf(tail).toLowerCase()).filter((path) => path.endsWith(tail)));
      if (found === undefined) continue;
      this.includeDirs.add(found.slice(0, -tail.length));
      return found;
    }
    return undefined;
  }

  /** Files of macros come first. In a small folder the rest come last, but for those whose macros could change the design. */
  private neighbours(folder: string): { first: string[]; last: string[] } {
    const { files } = this.context;
    const tree = treeOf(folder, this.context);
    const isFew = tree.hdl.length <= FEW_FILES;
    const nearby = isFew
      ? tree.all
      : treeOf(this.home, this.context).all.filter((path) => /def|conf|macro|glob/i.test(nameOf(path)));
    const first: string[] = [];
    const last: string[] = [];
    for (const path of nearestFirst(nearby, this.home)) {
      const kind = fileKindOf(path);
      if (!kind || isConstraintFormat(kind) || this.needed.has(path) || isInBenchFolder(path, this.home)) continue;
      const source = kind === "verilog" || kind === "systemverilog" ? files.source(path) : undefined;
      if (source && this.included.has(path)) continue;
      if (source && directivesOf(source).defines) {
        if (unitsIn(path, files).length === 0) first.push(path);
      } else if (isFew) last.push(path);
    }
    return { first, last };
  }

  private libraries(): Map<string, string | undefined> {
    const file = this.rings
      .map((ring) => `${ring}/${VHDL_LS_FILE_NAME}`)
      .find((path) => this.context.files.status(path));
    const described = file === undefined ? [] : describeProjectFile(file, this.context);
    const sources = described instanceof ProjectError ? [] : (described[0]?.sources ?? []);
    return new Map(sources.map(({ path, library }) => [path, library]));
  }

  private *trees(): Generator<Tree> {
    for (const ring of this.rings) yield treeOf(ring, this.context);
  }

  private index(paths: readonly string[]): Map<string, FoundUnit[]> {
    return getOrAdd(this.indexes, paths, () => unitsByName(paths, this.context.files));
  }

  /** Taking the wrong one of two variants would call good names wrong, so a tie leaves the unit a black box. */
  private choose(name: string, units: readonly FoundUnit[]): string | undefined {
    const costOf = ({ path }: FoundUnit): number => this.costOf(path) - (stemOf(path) === name ? 0.5 : 0);
    const [best, ...rest] = sortedBy(units, costOf);
    if (!best) return undefined;
    const textOf = ({ path }: FoundUnit): string | undefined => this.context.files.source(path)?.text;
    const tied = rest.filter(
      (unit) => isDesignUnit(unit) && costOf(unit) === costOf(best) && textOf(unit) !== textOf(best),
    );
    if (tied.length > 0)
      this.undecided.set(
        name,
        [best, ...tied].map(({ path }) => path),
      );
    return best.path;
  }

  private best(paths: readonly string[]): string | undefined {
    return sortedBy(paths, (path) => this.costOf(path))[0];
  }

  private costOf(path: string): number {
    return distance(this.home, path) + (isInBenchFolder(path, this.home) ? 10_000 : 0);
  }
}

function isBlockDesign(path: string): boolean {
  return fileKindOf(path) === "block-design";
}

function isCore(path: string): boolean {
  const kind = fileKindOf(path);
  return kind === "ip" || kind === "block-design" || kind === "edif" || kind === "binary-netlist";
}

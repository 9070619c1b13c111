import { dirname } from "pathe";
import { getOrAdd } from "../../text/collections";
import { extensionOf } from "../../text/file-kind";
import { memoize } from "../../text/memo";
import { SourceFile } from "../../text/source-file";
import type { ReaderContext } from "../description";
import { commonFolder, distance, foldersOutwards, isInside, nameOf, sharedWords, sortedBy, stemOf } from "../paths";
import { treeOf } from "../tree";
import { type ConstraintScan, scanConstraints } from "./constraint-scan";
import { isInCopyOfCore } from "./packaged-core";
import { chooseTop } from "./top";
import type { TopChoice } from "./top-choice";
import { countMatches, type TopQuestion } from "./top-fit";
import { isSameUnit } from "./units";

/** Constraint files that are read together. */
export interface ConstraintGroup {
  /** The file that the others were gathered round. */
  readonly anchor: string;
  /** In reading order. */
  readonly paths: readonly string[];
  /** A file that was left out may belong too. */
  readonly isOpen: boolean;
  /** It only repeats some of the pins of a fuller file for the same top. */
  readonly isExcerpt: boolean;
}

/** More files than this near one design are a collection of boards, and only the likeliest are compared. */
const MOST_NEIGHBOURS = 24;

const OTHER_VENDORS_FOLDER = /\/(quartus|altera|intel|gowin|diamond|radiant|libero|asic|openlane|openroad)\//i;

export function scanOf(path: string, { files }: ReaderContext): ConstraintScan {
  return scanConstraints(files.source(path) ?? new SourceFile(path, ""));
}

/** Whether a file that nobody has named is to be read as constraints. */
export function looksLikeConstraints(path: string, context: ReaderContext): boolean {
  const extension = extensionOf(path);
  if (isInCopyOfCore(path, context)) return false;
  // Lattice's programmer keeps its settings as XML in files with this extension.
  if (extension === "xcf") return !/^\s*</.test(context.files.source(path)?.text ?? "");
  if (extension !== "tcl" && extension !== "sdc") return true;
  if (OTHER_VENDORS_FOLDER.test(path.slice(context.root.length))) return false;
  const siblings = context.files.list(dirname(path)) ?? [];
  if (siblings.some(({ name }) => /\.(qsf|qpf|ldf|gprj)$/i.test(name))) return false;
  const { constrains, isOtherScript, isForQuartus } = scanOf(path, context);
  return constrains && !isOtherScript && !isForQuartus;
}

export function questionFor(paths: readonly string[], folder: string, context: ReaderContext): TopQuestion {
  const scans = paths.map((path) => scanOf(path, context));
  return {
    folder,
    names: [...new Set(scans.flatMap(({ names }) => names))],
    commentedNames: [...new Set(scans.flatMap(({ commentedNames }) => commentedNames))],
    hints: paths.map(stemOf),
  };
}

/** The sets that a constraint file is in: one, or one for each board that shares it. */
export function groupsWith(path: string, context: ReaderContext): ConstraintGroup[] {
  return new Neighbourhood(path, context).groups();
}

interface Member {
  readonly path: string;
  readonly scan: ConstraintScan;
}

class Neighbourhood {
  private readonly subject: Member;
  private readonly members: readonly Member[];
  private readonly isCut: boolean;
  private readonly choices = new Map<Member, TopChoice>();

  constructor(
    path: string,
    private readonly context: ReaderContext,
  ) {
    const folder = dirname(path);
    this.subject = { path, scan: scanOf(path, context) };
    const top = this.choiceOf(this.subject).unit;
    const nearby = treeOf(top ? commonFolder(folder, top.path) : folder, context).constraints.filter(
      (other) => other !== path,
    );
    const likeliest = sortedBy(nearby, (other) => -affinity(path, other)).slice(0, MOST_NEIGHBOURS);
    this.isCut = nearby.filter((other) => dirname(other) === folder).length > MOST_NEIGHBOURS;
    const others = likeliest
      .map((other) => ({ path: other, scan: scanOf(other, context) }))
      .filter(({ path: other, scan }) => {
        if (scan.tool !== this.subject.scan.tool) return false;
        if (dirname(other) === folder) return true;
        return top !== undefined && (scan.names.length === 0 || countMatches(scan.names, top) > 0);
      });
    const sourced = new Set([this.subject, ...others].flatMap(({ scan }) => scan.sourced));
    const isReadByItself = (other: Member): boolean => !sourced.has(nameOf(other.path));
    const kept = others.filter((other) => isReadByItself(other) && looksLikeConstraints(other.path, context));
    // A file that another reads with `source` is checked through that one.
    const reader = kept.find(({ scan }) => scan.sourced.includes(nameOf(path)));
    this.members = (reader ? kept : [this.subject, ...kept]).sort((a, b) => (a.path < b.path ? -1 : 1));
    this.subject = reader ?? this.subject;
  }

  groups(): ConstraintGroup[] {
    const groups: Member[][] = [];
    const anchors = sortedBy(this.members, ({ scan }) => (scan.placesPins ? 0 : scan.pins.size > 0 ? 1 : 2));
    for (const anchor of anchors) {
      if (groups.some((group) => group.includes(anchor))) continue;
      const isNeeded = anchor === this.subject || !areRivals(anchor, this.subject);
      if (isNeeded) groups.push(this.gather(anchor));
    }
    return groups.filter((group) => group.includes(this.subject)).map((group) => this.describe(group));
  }

  private gather(anchor: Member): Member[] {
    const group = [anchor];
    for (const other of sortedBy(this.members, ({ path }) => -affinity(anchor.path, path))) {
      if (other === anchor || group.some((member) => areRivals(member, other))) continue;
      // One file that repeats a clock is a slip; several are alternatives.
      if (shareClock(other, anchor) && this.members.some((third) => areRivals(third, other))) continue;
      if (this.suits(other, anchor) && !this.belongsElsewhere(other, anchor)) group.push(other);
    }
    return group;
  }

  /** Whether a file is written for the anchor's top. */
  private suits(other: Member, anchor: Member): boolean {
    const top = this.choiceOf(anchor).unit;
    const own = this.choiceOf(other);
    const isSibling = dirname(other.path) === dirname(anchor.path);
    if (!isSibling && top && this.isOfSubproject(other.path, anchor.path, top.path)) return false;
    // Folders side by side that both place pins are two boards.
    const isNested = isInside(other.path, dirname(anchor.path)) || isInside(anchor.path, dirname(other.path));
    if (!isNested && other.scan.placesPins && anchor.scan.placesPins) return false;
    if (!isSibling && extensionOf(other.path) === "sdc" && other.scan.names.length === 0) return false;
    if (isSameUnit(own.unit, top))
      return isSibling || (top !== undefined && (!own.isGuess || other.scan.names.length > 0));
    if (!top || (!isSibling && other.scan.names.length === 0)) return false;
    const { names } = other.scan;
    const fitsAsWell = countMatches(names, top) >= (own.unit ? countMatches(names, own.unit) : 1);
    return fitsAsWell && (isSibling || own.isGuess) && (!other.scan.placesPins || countMatches(names, top) > 0);
  }

  /** Whether a file lies in a branch that has HDL of its own, and not the top. */
  private isOfSubproject(path: string, anchor: string, topFile: string): boolean {
    const branch = foldersOutwards(dirname(path), commonFolder(dirname(path), topFile)).at(-2);
    return branch !== undefined && treeOf(branch, this.context).hdl.length > 0 && !isInside(anchor, branch);
  }

  /** Whether a file goes better with another board's or another top's pins, by its name or its folder. */
  private belongsElsewhere(other: Member, anchor: Member): boolean {
    return this.members.some((rival) => {
      if (rival === anchor || rival === other || rival.scan.pins.size === 0 || areRivals(rival, other)) return false;
      const lead = affinity(rival.path, other.path) - affinity(anchor.path, other.path);
      if (lead < 0) return false;
      if (isSameUnit(this.choiceOf(rival).unit, this.choiceOf(anchor).unit))
        return lead > 0 && areRivals(rival, anchor);
      return other.scan.names.length === 0 || (lead > 0 && this.suits(other, rival));
    });
  }

  private describe(group: readonly Member[]): ConstraintGroup {
    const [anchor = this.subject] = group;
    const top = this.choiceOf(anchor).unit;
    const mayBelong = (other: Member): boolean =>
      !group.includes(other) &&
      other.scan.placesPins &&
      isSameUnit(this.choiceOf(other).unit, top) &&
      !group.some((member) => areRivals(member, other)) &&
      !this.belongsElsewhere(other, anchor);
    // Clocks must be defined before what uses them.
    const ordered = sortedBy(
      this.members.filter((member) => group.includes(member)),
      ({ scan, path }) =>
        (extensionOf(path) === "tcl" ? 4 : 0) + (scan.definesClocks ? 0 : 2) + (scan.placesPins ? 0 : 1),
    );
    const isOpen = (this.isCut && !anchor.scan.placesPins) || anchor.scan.tool === "ise-physical";
    return {
      anchor: anchor.path,
      paths: ordered.map(({ path }) => path),
      isOpen: isOpen || this.members.some(mayBelong),
      isExcerpt: this.members.some((other) => !group.includes(other) && this.isExcerpt(group, other)),
    };
  }

  /** Such as the list of a memory's pins that is kept for a wizard to import. */
  private isExcerpt(group: readonly Member[], whole: Member): boolean {
    const [anchor = this.subject] = group;
    const top = this.choiceOf(anchor).unit;
    if (!top || !anchor.scan.placesPins || !whole.scan.placesPins) return false;
    if (![...anchor.scan.pins].every(([port, pin]) => whole.scan.pins.get(port) === pin)) return false;
    const names = [...new Set(group.flatMap(({ scan }) => scan.names))];
    return countMatches(whole.scan.names, top) >= 2 * countMatches(names, top);
  }

  private choiceOf(member: Member): TopChoice {
    const { path } = member;
    return getOrAdd(this.choices, member, () =>
      chooseTop(questionFor([path], dirname(path), this.context), this.context),
    );
  }
}

/** Higher for files that are nearer, and then for names that are more alike. */
function affinity(a: string, b: string): number {
  return sharedWords(a, b) - 10 * Math.min(distance(dirname(a), b), distance(dirname(b), a));
}

const rivalries = memoize((_scan: ConstraintScan) => new WeakMap<ConstraintScan, boolean>());

/** Files are alternatives if they place mostly the same ports, use mostly the same pins, or only define the same clock. */
function areRivals(a: Member, b: Member): boolean {
  if (a === b || (a.scan.tool === "ise" && extensionOf(a.path) !== extensionOf(b.path))) return false;
  // nextpnr reads one file, and ISE writes one for each design.
  if (a.scan.tool === "nextpnr" || a.scan.tool === "ise-physical") return true;
  if (a.scan.pins.size + b.scan.pins.size === 0) return shareClock(a, b);
  const known = rivalries(a.scan);
  if (!known.has(b.scan)) known.set(b.scan, overlap(a.scan.pins, b.scan.pins));
  return known.get(b.scan) === true;
}

function shareClock(a: Member, b: Member): boolean {
  return a.scan.clockPorts.some((port) => b.scan.clockPorts.includes(port));
}

function overlap(a: ReadonlyMap<string, string>, b: ReadonlyMap<string, string>): boolean {
  const [small, large] = a.size < b.size ? [a, b] : [b, a];
  const largePins = new Set(large.values());
  const samePorts = [...small.keys()].filter((port) => large.has(port)).length;
  const samePins = [...small.values()].filter((pin) => largePins.has(pin)).length;
  // A slip repeats a port or a pin or two; files of two boards repeat many.
  const isMany = (count: number): boolean => count >= small.size / 2 || count > 4;
  return (samePorts > 0 && isMany(samePorts)) || (samePins > 1 && isMany(samePins));
}

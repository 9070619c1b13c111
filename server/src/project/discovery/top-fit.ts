import { memoize } from "../../text/memo";
import { distance, stemOf } from "../paths";
import { type FoundUnit, isInBenchFolder } from "./units";

export interface TopQuestion {
  /** Where the search starts. */
  readonly folder: string;
  /** The ports that the constraints name, and those that they name only in comments. */
  readonly names: readonly string[];
  readonly commentedNames: readonly string[];
  /** Names, in lower case, that speak for a unit: the constraint file's own, or the top that a Makefile states. */
  readonly hints: readonly string[];
  /** The files to choose from, when a project file lists them. */
  readonly among?: readonly string[];
  /** Files that a Makefile names. They are tried first. */
  readonly preferred?: readonly string[];
}

/** How well a unit fits the constraints. */
export interface Candidate {
  readonly unit: FoundUnit;
  readonly isRoot: boolean;
  readonly matched: number;
  /** How many of its ports no name stands for. */
  readonly unnamed: number;
  /** The share of the names that are its ports, and of its ports that are named. */
  readonly recall: number;
  readonly coverage: number;
  /** Its name speaks for it. */
  readonly isNamed: boolean;
  readonly score: number;
}

export const TOP_NAME = /(^|_)top(_?level|_?module)?(_|$)|^(fpga|chip|main)$/;
/** So many wrong names, or ports without one, may be slips of typing. */
export const MOST_SLIPS = 2;

/** How many of the names are ports of the unit. */
export function countMatches(names: readonly string[], unit: FoundUnit): number {
  return match(names, unit).matched;
}

export function assess(unit: FoundUnit, isRoot: boolean, question: TopQuestion): Candidate {
  const { names, commentedNames, hints, folder } = question;
  const { matched, covered } = match(names, unit);
  const recall = matched / Math.max(1, names.length);
  const coverage = covered / Math.max(1, unit.ports.size);
  const commented = match(commentedNames, unit).covered / Math.max(1, unit.ports.size);
  const isHinted = hints.includes(unit.key) || hints.includes(stemOf(unit.path));
  const isNamed = isHinted || TOP_NAME.test(unit.key);
  const bonus = (hints.includes(unit.key) ? 0.1 : 0) + (isHinted ? 0.05 : 0) + (TOP_NAME.test(unit.key) ? 0.1 : 0);
  const penalty = (isInBenchFolder(unit.path, folder) ? 0.3 : 0) + distance(folder, unit.path) / 10_000;
  // With few names, a small unit would win on coverage alone.
  const weight = Math.min(1, names.length / 8);
  const score = 2 * recall + weight * coverage + 0.25 * commented + bonus + (unit.key === "top" ? 0.02 : 0) - penalty;
  return { unit, isRoot, matched, unnamed: unit.ports.size - covered, recall, coverage, isNamed, score };
}

const prepared = memoize((names: readonly string[]) => ({
  plain: new Set(names),
  patterns: names.filter((name) => /[*?]/.test(name)).map((name) => name.split(/[*?]+/)),
}));

function match(names: readonly string[], { ports }: FoundUnit): { matched: number; covered: number } {
  const { plain, patterns } = prepared(names);
  let matched = 0;
  for (const port of ports) if (plain.has(port)) matched++;
  if (patterns.length === 0) return { matched, covered: matched };
  const covered = new Set([...ports].filter((port) => plain.has(port)));
  for (const pieces of patterns) {
    const found = [...ports].filter(
      (port) => port.startsWith(pieces[0] ?? "") && pieces.every((piece) => port.includes(piece)),
    );
    if (found.length === 0) continue;
    matched++;
    for (const port of found) covered.add(port);
  }
  return { matched, covered: covered.size };
}

/** A board's whole pin file names far more than one design has, so covering the ports is enough. */
export function fitsFairly({ recall, coverage, matched }: Candidate): boolean {
  return recall >= 0.5 || (coverage >= 0.75 && matched > 1);
}

/** Well enough to spare reading the rest of a large workspace. */
export function fitsClosely(candidate: Candidate, names: readonly string[]): boolean {
  const { recall, coverage, matched, unnamed, isNamed } = candidate;
  if (recall >= 0.9 && coverage >= 0.75) return true;
  return isNamed && matched > 1 && fitsFairly(candidate) && Math.max(names.length - matched, unnamed) <= MOST_SLIPS;
}

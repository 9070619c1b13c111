import type { ReaderContext } from "../description";
import { distance, foldersOutwards, isProjectSourcesFolder, sortedBy, stemOf } from "../paths";
import { remember } from "../remember";
import { treeOf } from "../tree";
import { conclude, type TopChoice } from "./top-choice";
import { assess, type Candidate, fitsClosely, fitsFairly, TOP_NAME, type TopQuestion } from "./top-fit";
import { type FoundUnit, haveSameUnits, isDesignUnit, isInBenchFolder, unitsIn } from "./units";

/** A folder with more HDL files than this has its likeliest files tried first. */
const FIRST_BATCH = 200;
/** The search does not widen to a folder with more HDL files than this, once it has any candidate. */
const MOST_FILES_TO_WIDEN_TO = 1000;
const BENCH_NAME = /(^|_)tb(\d*$|_)|test_?bench/;
const PORTLESS_BENCH_NAME = /^tb|tb$|test|bench|(^|_)sim|stimul/;

/** Looks outwards for the unit whose ports fit the names. A near unit that fits fairly beats a far one that fits well. */
export function chooseTop(question: TopQuestion, context: ReaderContext): TopChoice {
  return remember(`top ${JSON.stringify(question)}`, context, (inner) => searchForTop(question, inner), haveSameUnits);
}

function searchForTop(question: TopQuestion, context: ReaderContext): TopChoice {
  const { names } = question;
  let nearest: Candidate[] = [];
  for (const { paths, isPartial } of pools(question, context, () => nearest.length > 0)) {
    const ranking = rank(paths, question, context);
    const [best] = ranking;
    if (!best) continue;
    if (isPartial) {
      if (fitsClosely(best, names)) return conclude(ranking, question, context.root);
      continue;
    }
    const [before] = nearest;
    const wrapsNearest = ranking.some(({ unit, isRoot }) => unit === before?.unit && !isRoot);
    if (!before || wrapsNearest || (fitsFairly(best) && best.matched > before.matched + 1)) nearest = ranking;
    if (names.length === 0 || (nearest === ranking && fitsFairly(best) && best.matched >= Math.min(2, names.length)))
      break;
  }
  return conclude(nearest, question, context.root);
}

/** The nearest unit of a name, or of several equally near the one that fits best. */
export function findNamedTop(name: string, question: TopQuestion, context: ReaderContext): FoundUnit | undefined {
  const find = (inner: ReaderContext): FoundUnit | undefined => {
    for (const { paths } of pools(question, inner, () => false)) {
      const units = paths.flatMap((path) => unitsIn(path, inner.files));
      const named = units.filter((unit) => isDesignUnit(unit) && unit.key === name.toLowerCase());
      const [best] = sortedBy(named, (unit) => -assess(unit, true, question).score);
      if (best) return best;
    }
    return undefined;
  };
  return remember(`named ${name} ${JSON.stringify(question)}`, context, find, haveSameUnits);
}

function* pools(
  { folder, among, preferred = [] }: TopQuestion,
  context: ReaderContext,
  hasCandidate: () => boolean,
): Generator<{ paths: readonly string[]; isPartial: boolean }> {
  if (among ?? preferred.length > 0) yield { paths: among ?? preferred, isPartial: false };
  if (among) return;
  let count = 0;
  let isPastProject = false;
  for (const ring of foldersOutwards(folder, context.root)) {
    if (isPastProject && hasCandidate()) return;
    isPastProject ||= isProjectSourcesFolder(ring);
    const { hdl } = treeOf(ring, context);
    if (hdl.length === count) continue;
    count = hdl.length;
    if (count > FIRST_BATCH) {
      yield { paths: likeliestIn(ring, folder, context), isPartial: true };
    }
    if (count > MOST_FILES_TO_WIDEN_TO && hasCandidate()) return;
    yield { paths: hdl, isPartial: false };
  }
}

function likeliestIn(ring: string, folder: string, context: ReaderContext): string[] {
  const costOf = (path: string): number => distance(folder, path) - (TOP_NAME.test(stemOf(path)) ? 50 : 0);
  return remember(`likeliest ${ring} ${folder}`, context, (inner) =>
    sortedBy(treeOf(ring, inner).hdl, costOf).slice(0, FIRST_BATCH),
  );
}

/** Best first: the roots, unless a unit below one fits plainly better. */
function rank(paths: readonly string[], question: TopQuestion, { files }: ReaderContext): Candidate[] {
  const units = paths.flatMap((path) => unitsIn(path, files));
  const designUnits = units.filter(isDesignUnit);
  const benches = new Set(designUnits.filter((unit) => isBench(unit, question)));
  const benchNames = new Set(Array.from(benches, ({ key }) => key));
  const used = new Set<string>();
  for (const unit of units) {
    const isOfBench = benches.has(unit) || (unit.kind === "architecture" && benchNames.has(unit.key));
    if (isOfBench || unit.kind === "configuration" || unit.kind === "package") continue;
    if (!question.among && isInBenchFolder(unit.path, question.folder)) continue;
    for (const name of unit.uses) if (name !== unit.key) used.add(name);
  }
  const candidates = sortedBy(
    designUnits.filter((unit) => !benches.has(unit)).map((unit) => assess(unit, !used.has(unit.key), question)),
    ({ score }) => -score,
  );
  const roots = candidates.filter(({ isRoot }) => isRoot);
  const below = candidates.filter(({ isRoot }) => !isRoot);
  const [root, inner] = [roots[0], below[0]];
  const isPlainlyInner = inner && root && inner.matched >= root.matched + 2 && inner.recall >= root.recall + 0.3;
  return isPlainlyInner ? [inner, ...roots, ...below.slice(1)] : [...roots, ...below];
}

function isBench({ key, path, ports, simulates }: FoundUnit, { names, folder }: TopQuestion): boolean {
  if (ports.size > 0) return BENCH_NAME.test(key);
  if (PORTLESS_BENCH_NAME.test(key) || isInBenchFolder(path, folder)) return true;
  return !TOP_NAME.test(key) && (simulates || names.length > 0);
}

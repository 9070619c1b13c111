import type { ConstraintObject } from "../../constraints/model/objects";
import { createDesign } from "../../design/design";
import type { Design } from "../../design/model/design";
import { hasWildcard } from "../../design/query/patterns/pattern";
import { getOrAdd, groupBy } from "../../text/collections";
import type { TrackedFiles } from "../../text/files";
import { applyEdits, type Edit } from "../../text/finding";
import { memoize } from "../../text/memo";
import { SourceFile } from "../../text/source-file";
import type { Span } from "../../text/span";
import { listed, quoted } from "../../text/wording";
import { Analysis } from "../../workspace/analysis";
import { namesOfDesign } from "../navigation/named";
import { constraintSourcesOf, isHdlFile, type Neighbourhood } from "../navigation/neighbourhood";
import { pinFilePaths } from "../navigation/paths";
import { spanKey } from "../navigation/words";
import { placeOf, refuse, type RenamePlan } from "./plan";

type NameAfter = (object: ConstraintObject) => string;

/** What the queries at one place found, over all their evaluations. */
interface Observation {
  readonly span: Span;
  /** From the name that an object has after the rename to the name that it has here. */
  readonly names: Map<string, string>;
  /** It picks objects by a wildcard, a filter or a search of all levels. */
  isLoose: boolean;
  /** One for each pattern with no match, and one more if that is certain. */
  failures: number;
}

/**
 * Makes the edits in memory and reads each design again. Every query must find what it found before, under the new
 * names. A clock that is named after something that was renamed is followed too.
 */
export async function tryOut(
  edits: readonly Edit[],
  designs: readonly Analysis[],
  around: Neighbourhood,
  nameAfter: NameAfter,
): Promise<RenamePlan> {
  const first = distinctEdits(edits);
  const filesAfter = edited(around, first);
  const trials = await around.gather(designs, (before) => {
    const { design, project } = before;
    const after = reread(
      before,
      first.some(({ span }) => isHdlFile(span.file)) ? createDesign(project.inputs, filesAfter) : design,
      filesAfter,
      around,
    );
    return { before, after, clocks: renamedClocks(before, after) };
  });
  const ofClocks = trials.flatMap(({ before, clocks }) =>
    (clocks.size > 0 ? namesOfDesign(before) : []).flatMap(({ kind, name, span, isPattern }) => {
      const text = kind === "clock" && !isPattern ? clocks.get(name) : undefined;
      return text === undefined ? [] : { span, text };
    }),
  );
  const all = distinctEdits([...ofClocks, ...first]);
  const finalFiles = all.length > first.length ? edited(around, all) : undefined;
  const cautions = await around.gather(trials, ({ before, after, clocks }) =>
    compare(before, finalFiles ? reread(before, after.design, finalFiles, around) : after, (object) =>
      object.kind === "clock" ? (clocks.get(object.name) ?? object.name) : nameAfter(object),
    ),
  );
  return { edits: all, cautions: [...new Set(cautions)] };
}

function distinctEdits(edits: readonly Edit[]): Edit[] {
  return [...new Map(edits.map((edit) => [spanKey(edit.span), edit])).values()];
}

/** Files that do not change stay the same objects, and are not parsed again. */
function edited({ workspace }: Neighbourhood, edits: readonly Edit[]): TrackedFiles {
  const files = workspace.files.track();
  const changed = new Map(
    Array.from(
      groupBy(edits, ({ span }) => span.file),
      ([path, inFile]) => {
        const { text = "", encoding, hasByteOrderMark } = files.source(path) ?? {};
        return [path, new SourceFile(path, applyEdits(text, inFile), encoding, hasByteOrderMark)];
      },
    ),
  );
  return { ...files, source: (path) => changed.get(path) ?? files.source(path) };
}

function reread({ project, assets }: Analysis, design: Design, files: TrackedFiles, { root }: Neighbourhood): Analysis {
  return new Analysis(project, design, { files, assets, roots: [root], levels: {}, log: refuse });
}

/** Clocks are paired by the line that makes them, and by their order there. */
function renamedClocks(before: Analysis, after: Analysis): Map<string, string> {
  const isAsked = before.constraints.queries.some(({ selection }) => selection.kinds.includes("clock"));
  if (!isAsked) return new Map();
  const [old, now] = [before, after].map(({ constraints, files }) =>
    groupBy(constraints.clocks.tree().clocks, ({ span }) => (span ? `${span.file} ${placeOf(span, files)}` : "")),
  );
  const renamed = new Map<string, string>();
  for (const [place, clocks] of old ?? []) {
    const others = now?.get(place) ?? [];
    if (others.length !== clocks.length) continue;
    const gone = clocks.filter(({ name }) => !others.some((other) => other.name === name));
    const come = others.filter(({ name }) => !clocks.some((other) => other.name === name));
    for (const [index, { name }] of gone.entries()) renamed.set(name, come[index]?.name ?? name);
  }
  return renamed;
}

function compare(before: Analysis, after: Analysis, nameAfter: NameAfter): string[] {
  if (after.design !== before.design && wiringOf(after.design) !== wiringOf(before.design))
    refuse("The rename would change how the design is wired, since not every use of the name could be found.");
  const expected = observe(before, nameAfter);
  const actual = observe(after, ({ name }) => name);
  const cautions: string[] = [];
  for (const [key, { span, names, isLoose, failures }] of expected) {
    const now = actual.get(key);
    const query = `${quoted(before.files.source(span.file)?.textOf(span).replace(/\s+/g, " ") ?? "")} at ${placeOf(span, before.files)}`;
    if (now && now.failures > failures && !isLoose && cautions.length === 0)
      refuse(`The rename would break ${query}, where the name is computed, or stands for something else too.`);
    const lost = [...names].flatMap(([name, old]) => (now?.names.has(name) ? [] : old));
    const gained = [...(now?.names.keys() ?? [])].filter((name) => !names.has(name));
    if (lost.length > 0) cautions.push(`${query} would stop matching ${shown(lost)}.`);
    if (gained.length > 0) cautions.push(`${query} would start matching ${shown(gained)}.`);
    if (lost.length === 0 && now && now.failures > failures) cautions.push(`${query} would stop matching.`);
  }
  for (const problemsOf of [
    ({ design }: Analysis) => design.problems(),
    ({ constraints }: Analysis) => (cautions.length > 0 ? [] : constraints.problems),
  ]) {
    const known = groupBy(problemsOf(before), ({ rule }) => rule);
    const [, added] =
      [...groupBy(problemsOf(after), ({ rule }) => rule)].find(
        ([rule, { length }]) => length > (known.get(rule)?.length ?? 0),
      ) ?? [];
    const problem = added?.at(-1);
    if (problem) refuse(`The rename would leave a fault at ${placeOf(problem.span, after.files)}: ${problem.message}`);
  }
  return cautions;
}

/** A use that was missed would leave a port unconnected, or make a net of the old name. */
const wiringOf = memoize((design: Design): string => {
  const counts = design.modules().map((module) => {
    const { signals, instances, gaps } = module.body();
    return [signals.length, gaps.length, ...instances.map((instance) => instance.connections().length)];
  });
  return counts.join();
});

/** A bus is named once. */
function shown(names: readonly string[]): string {
  return listed([...new Set(names.map((name) => quoted(name.replace(/(\[\d+\])+$/, ""))))], "and", 4);
}

/** By a key that edits leave alone: the line, and the number of brackets before the query on it. */
function observe(analysis: Analysis, nameOf: NameAfter): Map<string, Observation> {
  const observations = new Map<string, Observation>();
  const note = (span: Span, objects: readonly ConstraintObject[], isLoose: boolean, failures: number): void => {
    const source = analysis.files.source(span.file);
    const { line = 0, column = 0 } = source?.positionAt(span.start) ?? {};
    const key = `${span.file} ${line} ${source?.lineText(line).slice(0, column).split(/[[(]/).length}`;
    const observation = getOrAdd(observations, key, () => ({
      span,
      names: new Map<string, string>(),
      isLoose,
      failures: 0,
    }));
    for (const object of objects) observation.names.set(nameOf(object), object.name);
    observation.isLoose ||= isLoose;
    observation.failures += failures;
  };
  for (const { span, selection, patterns, command } of analysis.constraints.queries) {
    const isLoose =
      ["-filter", "-regexp", "-hierarchical"].some((option) => command.has(option)) ||
      patterns.some(({ value }) => hasWildcard(value.text));
    const failures =
      patterns.filter(({ matches }) => matches.length === 0).length + patterns.filter(({ miss }) => miss).length;
    note(span, selection.objects, isLoose, failures);
  }
  for (const { span, text, matches } of constraintSourcesOf(analysis).flatMap((source) =>
    pinFilePaths(source, analysis),
  ))
    note(span, matches, hasWildcard(text), matches.length === 0 ? 1 : 0);
  return observations;
}

import { keptWithReading } from "../../../constraints/model/derived";
import type { SourceFile } from "../../../text/source-file";
import { type Span, spanContains } from "../../../text/span";
import type { Analysis } from "../../../workspace/analysis";
import { constraintSourcesOf, distinctDesigns, type Neighbourhood } from "../neighbourhood";
import { isTclFile } from "../paths";
import { isSameNamed, type Occurrence } from "./occurrence";
import { iseNamesIn } from "./pin-files";
import { definerOf, tclNamesIn } from "./tcl-names";

export function namesWrittenIn(source: SourceFile): readonly Occurrence[] {
  return isTclFile(source) ? tclNamesIn(source) : iseNamesIn(source);
}

/** Clocks and pblocks as evaluation found them: through variables, lists, bare names and wildcards. */
const evaluatedNames = keptWithReading(({ constraints }: Analysis): readonly Occurrence[] => [
  ...constraints.commands.flatMap(({ command }): Occurrence[] => {
    const definer = definerOf(command.facts.name);
    const value = definer && command.get(definer.argument)?.value;
    const span = value?.unknown === undefined ? value?.spanOf(0, value.text.length) : undefined;
    return definer && value && span
      ? [{ kind: definer.kind, name: value.text, span, definition: command.call.span }]
      : [];
  }),
  ...constraints.queries.flatMap(({ patterns }) =>
    patterns.flatMap(({ value, span, matches }) =>
      matches.flatMap(({ kind, name }): Occurrence[] => {
        if (kind !== "clock" && kind !== "pblock") return [];
        return [{ kind, name, span, isPattern: value.text !== name || !value.spanOf(0, name.length) }];
      }),
    ),
  ),
]);

/** In a design's files, and in one more that it may not read. */
export function namesOfDesign(analysis: Analysis | undefined, source?: SourceFile): Occurrence[] {
  const sources = new Set([source ?? [], analysis ? constraintSourcesOf(analysis) : []].flat());
  return [[...sources].flatMap(namesWrittenIn), analysis ? evaluatedNames(analysis) : []].flat();
}

/** What the cursor names. A wildcard names all that it matches, and a command only if it is a procedure. */
export function namedAt(analysis: Analysis | undefined, source: SourceFile, offset: number): Occurrence[] {
  const all = namesOfDesign(analysis, source);
  const here = all
    .filter(({ span }) => spanContains(span, source.path, offset))
    .filter((each) => each.kind !== "procedure" || all.some((other) => other.definition && isSameNamed(each, other)));
  const spelt = here.find(({ isPattern }) => !isPattern);
  return spelt ? [spelt] : here;
}

/** A clock that nobody named is defined by its constraint, or by the instance that makes it. */
export function definitionsOf(named: Occurrence, analysis: Analysis | undefined, source: SourceFile): Span[] {
  const written = namesOfDesign(analysis, source).filter((each) => each.definition && isSameNamed(each, named));
  if (written.length > 0 || named.kind !== "clock") return written.map(({ span }) => span);
  const span = analysis?.constraints.clocks.tree().named(named.name)?.span;
  return span ? [span] : [];
}

/** Its occurrences in every design that shares a file with one of them. */
export async function occurrencesOf(
  named: Occurrence,
  around: Neighbourhood,
  source: SourceFile,
): Promise<{ occurrences: Occurrence[]; designs: Analysis[] }> {
  const within = (design?: Analysis, file?: SourceFile): Occurrence[] =>
    namesOfDesign(design, file).filter((each) => isSameNamed(each, named));
  const paths = new Set([source.path]);
  let designs: Analysis[] = [];
  for (const path of paths) {
    designs = distinctDesigns([...designs, ...(await around.designsHolding(path))]);
    for (const { span } of await around.gather(designs, within)) paths.add(span.file);
  }
  return { occurrences: [...within(undefined, source), ...designs.flatMap((design) => within(design))], designs };
}

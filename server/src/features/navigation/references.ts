import type { ConstraintObject } from "../../constraints/model/objects";
import { hasWildcard } from "../../design/query/patterns/pattern";
import type { SourceFile } from "../../text/source-file";
import type { Span } from "../../text/span";
import type { Analysis } from "../../workspace/analysis";
import { affectedDesigns } from "./hdl/affected";
import { declaredAt, targetDeclaredAt } from "./hdl/target";
import { definitionsOf, namedAt, occurrencesOf } from "./named";
import { isHdlFile, type Neighbourhood } from "./neighbourhood";
import { pathsSpelling } from "./paths";
import { mentionsIn } from "./paths/mentions";
import { declarationSpanOf } from "./paths/name-path";
import { distinctSpans, isWithin, spanKey } from "./words";

/** A wildcard that stands for more declarations than this is answered for the first of them. */
const MOST_DECLARATIONS = 20;

export async function referencesAt(
  around: Neighbourhood,
  source: SourceFile,
  offset: number,
  includesDeclaration: boolean,
): Promise<Span[]> {
  const named = isHdlFile(source.path) ? [] : namedAt(around.home, source, offset);
  const declared = named.length > 0 ? [] : (declaredAt(around, source, offset)?.declarations ?? []);
  const declarations = [...declared, ...named.flatMap((each) => definitionsOf(each, around.home, source))];
  const uses: Span[][] = [];
  for (const each of named) uses.push((await occurrencesOf(each, around, source)).occurrences.map(({ span }) => span));
  for (const span of declared.slice(0, MOST_DECLARATIONS)) uses.push(await referencesTo(span, around));
  const keys = new Set(declarations.map(spanKey));
  const others = uses.flat().filter((span) => !keys.has(spanKey(span)));
  return distinctSpans(includesDeclaration ? [...declarations, ...others] : others);
}

async function referencesTo(span: Span, around: Neighbourhood): Promise<Span[]> {
  const target = await targetDeclaredAt(span, around);
  if (!target) return [];
  const { declaration, library } = target;
  const designs = await affectedDesigns(target, around);
  const inHdl = library.usesOf(declaration).map((use) => use.span);
  const wildcards = library
    .wildcardsOn(declaration)
    .flatMap(({ wildcard, side }) => (side === "unknown" ? [] : wildcard));
  const keys = new Set(inHdl.map(spanKey));
  const isTarget = (each: Span | undefined): boolean => each !== undefined && keys.has(spanKey(each));
  const inConstraints = await around.gather(designs, (design) => constraintsOn(design, declaration.name, isTarget));
  return [...inHdl, ...wildcards, ...inConstraints];
}

function constraintsOn(analysis: Analysis, name: string, isTarget: (span: Span | undefined) => boolean): Span[] {
  const holds = (objects: readonly ConstraintObject[]): boolean =>
    objects.some((each) => isTarget(declarationSpanOf(each)));
  const named = pathsSpelling(analysis, name, ({ text, isRegexp }) => isRegexp === true || hasWildcard(text))
    .flatMap((path) => mentionsIn(path, analysis))
    .filter(({ declarations }) => declarations.some(isTarget))
    .map(({ span, nameSpan }) => nameSpan ?? span);
  // A filter picks objects with no pattern at all.
  const filtered = analysis.constraints.queries
    .filter(
      ({ patterns, command, selection }) => patterns.length === 0 && command.has("-filter") && holds(selection.objects),
    )
    .map(({ span }) => span)
    .filter((query) => !named.some((span) => isWithin(span, query)));
  return [...named, ...filtered];
}

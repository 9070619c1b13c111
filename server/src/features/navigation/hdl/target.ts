import type { SourceFile } from "../../../text/source-file";
import type { Span } from "../../../text/span";
import type { Analysis } from "../../../workspace/analysis";
import { hdlPathsOf, isHdlFile, type Neighbourhood } from "../neighbourhood";
import { mentionsAt } from "../paths";
import { distinctSpans } from "../words";
import { HdlLibrary, indexOf, outlineOf } from "./library";
import type { Declaration } from "./model";

/** A declaration, with all the files and designs that may name it. */
export interface HdlTarget {
  readonly declaration: Declaration;
  readonly library: HdlLibrary;
  readonly designs: readonly Analysis[];
}

/** The files of the design in use, which are quick to search. */
export function homeLibrary({ files, home }: Neighbourhood, source: SourceFile): HdlLibrary {
  return new HdlLibrary(files, [source.path, ...(home ? hdlPathsOf(home) : [])], home ? [home.design] : []);
}

/** Every HDL file of the workspace folder, test benches among them, and those of the designs. */
export function wholeLibrary(around: Neighbourhood, path: string, designs: readonly Analysis[]): HdlLibrary {
  const paths = [path, ...designs.flatMap(hdlPathsOf), ...(around.home?.design.usedFiles() ?? [])];
  const all = [...paths, ...around.tree().all].filter(isHdlFile);
  return new HdlLibrary(
    around.files,
    all,
    designs.map(({ design }) => design),
  );
}

/** The name under the cursor in a file of any kind, and where the HDL declares it. */
export function declaredAt(
  around: Neighbourhood,
  source: SourceFile,
  offset: number,
): { span: Span; nameSpan: Span | undefined; declarations: Span[] } | undefined {
  if (isHdlFile(source.path)) {
    const use = indexOf(source).useAt(offset);
    const inHome = use && homeLibrary(around, source).declarationOf(use);
    const isOfUnit = use?.formalOf !== undefined || (inHome?.scope.unit?.kind ?? "component") === "component";
    const designs = around.home ? [around.home] : [];
    const declaration = use && isOfUnit ? wholeLibrary(around, source.path, designs).declarationOf(use) : inHome;
    return use && declaration && { span: use.span, nameSpan: use.span, declarations: [declaration.span] };
  }
  const mentions = around.home ? mentionsAt(around.home, source, offset) : [];
  const [first] = mentions;
  const declarations = distinctSpans(mentions.flatMap((mention) => mention.declarations));
  return first && { span: first.span, nameSpan: first.nameSpan, declarations };
}

export async function targetDeclaredAt(span: Span, around: Neighbourhood): Promise<HdlTarget | undefined> {
  const source = isHdlFile(span.file) ? around.files.source(span.file) : undefined;
  if (!source) return undefined;
  const name = source.textOf(span);
  const designs = await around.designsNaming(span.file, name);
  const library = wholeLibrary(around, span.file, designs);
  // The library would read every file in one go, which could not be cancelled.
  await around.gather(around.tree().all.filter(isHdlFile), (path) => around.files.source(path));
  await around.gather(library.mentioning(name), outlineOf);
  const declaration = library.declarationAt(span);
  return declaration && { declaration, library, designs };
}

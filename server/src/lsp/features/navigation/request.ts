import { dirname } from "pathe";
import type { CancellationToken, TextDocumentPositionParams } from "vscode-languageserver";
import { isHdlFile, Neighbourhood } from "../../../features/navigation/neighbourhood";
import { isInside } from "../../../project/paths";
import { isConstraintFormat } from "../../../text/file-kind";
import type { SourceFile } from "../../../text/source-file";
import type { ServerContext } from "../../context";
import { offsetIn } from "../../translator";
import { pauseFor } from "./interruption";

/** The text of an open constraint file, which need not belong to a design. */
export function constraintSource({ documents, workspace }: ServerContext, uri: string): SourceFile | undefined {
  const document = documents.get(uri);
  return document && isConstraintFormat(document.kind) ? workspace.files.source(document.path) : undefined;
}

/** The cursor in a constraint or HDL file, with what lies around it. */
export async function requestAt(
  context: ServerContext,
  { textDocument: { uri }, position }: TextDocumentPositionParams,
  token?: CancellationToken,
): Promise<[around: Neighbourhood, source: SourceFile, offset: number] | undefined> {
  const home = (await context.analysisOf(uri))?.analysis;
  const path = context.documents.get(uri)?.path ?? "";
  const source = isHdlFile(path) ? context.workspace.files.source(path) : constraintSource(context, uri);
  if (!source) return undefined;
  const folder = home?.project.directory;
  const root = context.rootOf(path) ?? (folder !== undefined && isInside(path, folder) ? folder : dirname(path));
  const pause = token && pauseFor(token, context.workspace.files);
  return [new Neighbourhood(context.workspace, root, home, pause), source, offsetIn(source, position)];
}

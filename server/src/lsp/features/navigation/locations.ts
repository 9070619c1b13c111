import {
  type CancellationToken,
  type DefinitionParams,
  type DocumentLinkParams,
  type Location,
  type ReferenceParams,
  ResponseError,
} from "vscode-languageserver";
import { definitionAt } from "../../../features/navigation/definition";
import { linksIn } from "../../../features/navigation/links";
import { referencesAt } from "../../../features/navigation/references";
import type { ServerContext } from "../../context";
import type { LspFeature } from "../../feature";
import { constraintSource, requestAt } from "./request";

export const locations: LspFeature = {
  capabilities: { definitionProvider: true, referencesProvider: true, documentLinkProvider: {} },
  register(context) {
    const { connection, guarded, translator } = context;
    connection.onDefinition(
      guarded(async (params: DefinitionParams) => {
        const request = await requestAt(context, params);
        const found = request && definitionAt(...request);
        if (!found) return null;
        const targets = found.targets.map((span) => translator.location(span));
        if (!context.client.textDocument?.definition?.linkSupport) return targets;
        const originSelectionRange = translator.range(found.origin);
        return targets.map(({ uri, range }) => ({
          originSelectionRange,
          targetUri: uri,
          targetRange: range,
          targetSelectionRange: range,
        }));
      }),
    );
    connection.onReferences((params, token) => guarded(() => referencesFor(params, token, context))(params));
    connection.onDocumentLinks(
      guarded(async ({ textDocument: { uri } }: DocumentLinkParams) => {
        // Editors ask at every edit, and most files have no link to be worth a design.
        if (!/\b(source|read_xdc)\s/.test(constraintSource(context, uri)?.text.replaceAll("-source", "") ?? ""))
          return [];
        const analysis = (await context.analysisOf(uri))?.analysis;
        const source = constraintSource(context, uri);
        const links = source ? linksIn(source, context.workspace.files, analysis) : [];
        return links.map(({ span, target }) => ({
          range: translator.range(span),
          target: context.documents.uriOf(target),
        }));
      }),
    );
  },
};

async function referencesFor(
  params: ReferenceParams,
  token: CancellationToken,
  context: ServerContext,
): Promise<Location[] | ResponseError> {
  const request = await requestAt(context, params, token);
  try {
    const spans = request ? await referencesAt(...request, params.context.includeDeclaration) : [];
    return spans.map((span) => context.translator.location(span));
  } catch (error) {
    if (error instanceof ResponseError) return error;
    throw error;
  }
}

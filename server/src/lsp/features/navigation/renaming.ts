import {
  type CancellationToken,
  LSPErrorCodes,
  type PrepareRenameParams,
  type RenameParams,
  ResponseError,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { prepareRename, rename } from "../../../features/rename";
import { refuse, type RenamePlan, RenameRefusal } from "../../../features/rename/plan";
import { describeFault } from "../../../host/faults";
import { groupBy } from "../../../text/collections";
import type { ServerContext } from "../../context";
import type { LspFeature } from "../../feature";
import { requestAt } from "./request";

const ANNOTATION = "changes-what-constraints-match";
const MOST_CAUTIONS_SHOWN = 5;

export const renaming: LspFeature = {
  capabilities: { renameProvider: { prepareProvider: true } },
  register(context) {
    context.connection.onPrepareRename(
      explained(context, async (params: PrepareRenameParams) => {
        const request = await requestAt(context, params);
        if (!request) return null;
        const span = prepareRename(...request);
        return { range: context.translator.range(span), placeholder: request[1].textOf(span) };
      }),
    );
    context.connection.onRenameRequest(
      explained(context, async (params: RenameParams, token) => {
        const request = await requestAt(context, params, token);
        return request ? workspaceEditOf(await rename(...request, params.newName.trim()), context) : null;
      }),
    );
  },
};

/** The editor shows the message of an error, so a rename never just does nothing. */
function explained<Params, Result>(
  { log }: ServerContext,
  handler: (params: Params, token: CancellationToken) => Promise<Result>,
): (params: Params, token: CancellationToken) => Promise<Result | ResponseError> {
  return (params, token) =>
    handler(params, token).catch((error: unknown) => {
      if (error instanceof ResponseError && error.code === LSPErrorCodes.RequestCancelled) return error;
      if (error instanceof RenameRefusal || error instanceof ResponseError)
        return new ResponseError(LSPErrorCodes.RequestFailed, error.message);
      log(describeFault(error));
      return new ResponseError(
        LSPErrorCodes.RequestFailed,
        "The rename failed, and nothing was changed. The log has the details.",
      );
    });
}

/** One annotation covers all the edits, since half a rename would break the design. */
function workspaceEditOf(
  { edits, cautions }: RenamePlan,
  { client, translator, documents }: ServerContext,
): WorkspaceEdit {
  if (cautions.length === 0) return translator.workspaceEdit(edits);
  const more = cautions.length - MOST_CAUTIONS_SHOWN;
  const description = [...cautions.slice(0, MOST_CAUTIONS_SHOWN), ...(more > 0 ? [`And ${more} more.`] : [])].join(" ");
  const { documentChanges, changeAnnotationSupport } = client.workspace?.workspaceEdit ?? {};
  if (!documentChanges || !changeAnnotationSupport || client.textDocument?.rename?.honorsChangeAnnotations === false)
    refuse(`Nothing was renamed. ${description} Change that first, or choose another name.`);
  return {
    changeAnnotations: {
      [ANNOTATION]: { label: "Rename, and change what constraints match", description, needsConfirmation: true },
    },
    documentChanges: Array.from(
      groupBy(edits, ({ span }) => span.file),
      ([path, inFile]) => ({
        textDocument: { uri: documents.uriOf(path), version: documents.at(path)?.content.version ?? null },
        edits: inFile.map((edit) => ({ ...translator.textEdit(edit), annotationId: ANNOTATION })),
      }),
    ),
  };
}

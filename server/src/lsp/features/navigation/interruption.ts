import { setImmediate as nextTurn } from "node:timers/promises";
import { type CancellationToken, LSPErrorCodes, ResponseError } from "vscode-languageserver";
import type { FileStore } from "../../../text/files";

/** Shorter work is done in one go, so no change can overtake it. */
const SLICE_MS = 50;

/** A pause for long work, which lets messages in. It throws the answer to give if the work must stop. */
export function pauseFor(token: CancellationToken, files: FileStore): () => Promise<void> {
  const { replacedTexts } = files;
  let resumedAt = performance.now();
  return async () => {
    if (performance.now() - resumedAt > SLICE_MS) {
      await nextTurn();
      resumedAt = performance.now();
    }
    if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled.");
    if (files.replacedTexts !== replacedTexts)
      throw new ResponseError(LSPErrorCodes.ContentModified, "A file changed meanwhile. Try again.");
  };
}

import type { InlayHint, InlayHintParams } from "vscode-languageserver";
import { hintsIn } from "../../../features/hints";
import type { DocumentAnalysis, ServerContext } from "../../context";
import type { LspFeature } from "../../feature";
import type { Settings } from "../../protocol";
import { spanIn } from "../../translator";
import { constraintDocument } from "./constraint-document";

export const inlayHints: LspFeature = {
  capabilities: { inlayHintProvider: true },
  register(context) {
    const shown = new ShownHints(context);
    context.connection.languages.inlayHint.on(
      context.guarded(async ({ textDocument: { uri }, range }: InlayHintParams): Promise<InlayHint[]> => {
        const format = constraintDocument(uri, context)?.format;
        const found = format && (await settledAnalysisOf(uri, context));
        if (!found) return [];
        const { analysis, source } = found;
        const { start, end } = spanIn(source, range);
        shown.add(uri, found);
        return hintsIn(analysis, source, format, context.settings.inlayHints)
          .filter(({ offset }) => start <= offset && offset <= end)
          .map(({ offset, label }) => ({
            position: context.translator.position(source.path, offset),
            label,
            paddingLeft: true,
          }));
      }),
    );
  },
};

/** Hints wait for the findings, so that they never start an elaboration of their own. */
async function settledAnalysisOf(uri: string, context: ServerContext): ReturnType<ServerContext["analysisOf"]> {
  await context.findings.in(context.documents.get(uri)?.path ?? "");
  return context.analysisOf(uri);
}

/** An editor asks again when the document changes, but must be told when the HDL, the project or a setting does. */
class ShownHints {
  private readonly bases = new Map<string, DocumentAnalysis & { settings: Settings }>();

  constructor(private readonly context: ServerContext) {
    const check = context.guarded(() => this.check());
    context.findings.onPublished(() => void check(undefined));
  }

  add(uri: string, shown: DocumentAnalysis): void {
    if (!this.context.client.workspace?.inlayHint?.refreshSupport) return;
    this.bases.set(uri, { ...shown, settings: this.context.settings });
  }

  private async check(): Promise<void> {
    for (const uri of [...this.bases.keys()]) {
      const now = await settledAnalysisOf(uri, this.context);
      const basis = this.bases.get(uri);
      // After a change of the document itself, the editor asks unbidden.
      if (!now || now.source !== basis?.source) this.bases.delete(uri);
      else if (basis.analysis !== now.analysis || basis.settings !== this.context.settings) {
        this.bases.clear();
        return this.context.connection.languages.inlayHint.refresh();
      }
    }
  }
}

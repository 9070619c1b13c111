import type { PublishDiagnosticsParams } from "vscode-languageserver";
import type { Finding } from "../text/finding";
import type { ServerContext } from "./context";

type FindingsByFile = ReadonlyMap<string, readonly Finding[]>;

/** The findings that the editor shows. A file's are sent only when they, or the file's version, have changed. */
export class ShownFindings {
  private readonly byUri = new Map<string, PublishDiagnosticsParams>();

  constructor(private readonly context: Pick<ServerContext, "connection" | "documents" | "translator">) {}

  replaceAll(byFile: FindingsByFile): void {
    const { connection, documents } = this.context;
    const paths = new Set([...documents.all().map(({ path }) => path), ...byFile.keys()]);
    const pathsByUri = new Map([...paths].map((path) => [documents.uriOf(path), path]));
    // These go first, because the editor may have another spelling of a URI that is about to be sent.
    for (const uri of this.byUri.keys()) {
      if (pathsByUri.has(uri)) continue;
      this.byUri.delete(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    }
    for (const path of pathsByUri.values()) this.send(path, byFile.get(path) ?? []);
  }

  /** For findings that are not yet complete. A file that has had its own keeps them, so that none flickers. */
  fillBlanks(byFile: FindingsByFile): void {
    for (const [path, findings] of byFile)
      if (!this.byUri.has(this.context.documents.uriOf(path))) this.send(path, findings);
  }

  private send(path: string, findings: readonly Finding[]): void {
    const { connection, documents, translator } = this.context;
    const uri = documents.uriOf(path);
    const diagnostics = findings.map((finding) => translator.diagnostic(finding));
    const params = { uri, version: documents.at(path)?.content.version, diagnostics };
    const shown = this.byUri.get(uri);
    this.byUri.set(uri, params);
    if (shown?.version !== params.version || JSON.stringify(shown) !== JSON.stringify(params))
      void connection.sendDiagnostics(params);
  }
}

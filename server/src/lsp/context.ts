import { dirname } from "pathe";
import type { ClientCapabilities, Connection, TextDocumentPositionParams } from "vscode-languageserver";
import { disk } from "../host/disk";
import { describeFault } from "../host/faults";
import { searchRoots } from "../host/folders";
import { isInside } from "../project/paths";
import { withoutUnrelatedFiles } from "../host/unrelated-files";
import { WatchedDisk } from "../host/watched-disk";
import type { Assets } from "../text/assets";
import type { SourceFile } from "../text/source-file";
import type { Analysis } from "../workspace/analysis";
import { Workspace, type WorkspaceSettings } from "../workspace/workspace";
import { Documents } from "./documents";
import { LiveFindings } from "./live-findings";
import { OpenDesigns } from "./open-designs";
import type { Requests, Settings } from "./protocol";
import { DEFAULT_SETTINGS } from "./settings";
import { offsetIn, Translator } from "./translator";
import type { Workload } from "./workload";

export interface DocumentAnalysis {
  readonly analysis: Analysis;
  readonly source: SourceFile;
}

/** The state of one connection, and what every feature needs of it. */
export class ServerContext {
  readonly disk: WatchedDisk;
  readonly workspace: Workspace;
  readonly documents: Documents;
  readonly translator: Translator;
  readonly designs: OpenDesigns;
  readonly findings: LiveFindings;
  client: ClientCapabilities = {};
  settings: Settings = DEFAULT_SETTINGS;
  /** The workspace folders. */
  roots: readonly string[] = [];
  private configured: { settings: WorkspaceSettings; roots: readonly string[] } = { settings: {}, roots: [] };

  constructor(
    readonly connection: Connection,
    assets: Assets,
    readonly workload: Workload,
  ) {
    const trustedFolders = (): string[] => [
      ...this.configured.roots,
      ...this.documents.all().flatMap(({ path }) => (this.rootOf(path) === undefined ? dirname(path) : [])),
    ];
    this.disk = new WatchedDisk(workload.metering(withoutUnrelatedFiles(disk, trustedFolders)), {
      isWatchedElsewhere: (folder) => this.isWatchedElsewhere(folder),
      onChange: (paths) => {
        for (const path of paths) this.workspace.files.changedOnDisk(path);
        this.findings.filesChanged();
      },
      log: this.log,
    });
    this.workspace = new Workspace({ fileSystem: this.disk, assets, roots: [], log: this.log, expectsEdits: true });
    this.documents = new Documents(this.workspace.files);
    this.translator = new Translator(this.workspace.files, this.documents, assets);
    this.designs = new OpenDesigns(this.workspace, this.documents, () => this.roots);
    this.findings = new LiveFindings(this);
  }

  get canClientWatch(): boolean {
    return this.client.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
  }

  protected isWatchedElsewhere(folder: string): boolean {
    return this.canClientWatch && this.rootOf(folder) !== undefined;
  }

  /** For faults of our own. They go to the editor's log, and never interrupt the user. */
  readonly log = (message: string): void => this.connection.console.error(message);

  /** Wraps a handler so that a fault in it is logged and answered with `null`. */
  readonly guarded =
    <Params, Result>(handler: (params: Params) => Result | Promise<Result>) =>
    async (params: Params): Promise<Result | null> => {
      try {
        return await handler(params);
      } catch (error) {
        this.log(describeFault(error));
        return null;
      }
    };

  /** Answers one of our own requests. */
  onRequest<Method extends keyof Requests>(
    method: Method,
    handler: (params: Requests[Method]["params"]) => Requests[Method]["result"] | Promise<Requests[Method]["result"]>,
  ): void {
    this.connection.onRequest(method, this.guarded(handler));
  }

  /** Gives the workspace new settings, or the last ones again if the folders to search have changed. */
  configureWorkspace(settings: WorkspaceSettings = this.configured.settings): void {
    const paths = this.documents.all().flatMap(({ path, isUntitled }) => (isUntitled ? [] : path));
    const roots = searchRoots(this.roots, paths.sort(), disk);
    if (settings === this.configured.settings && roots.join() === this.configured.roots.join()) return;
    this.configured = { settings, roots };
    this.workspace.configure(settings, roots);
  }

  /** The innermost workspace folder that holds a path. */
  rootOf(path: string): string | undefined {
    return this.roots.filter((root) => isInside(path, root)).sort((a, b) => b.length - a.length)[0];
  }

  /** An open document's present text with its design. `undefined` if it belongs to none. */
  async analysisOf(uri: string): Promise<DocumentAnalysis | undefined> {
    const document = this.documents.get(uri);
    const design = document && this.designs.of(document);
    if (!document || !design) return undefined;
    const analysis = await this.workspace.analyse(design);
    const source = this.workspace.files.source(document.path);
    return source && { analysis, source };
  }

  /** As `analysisOf`, with the cursor's offset. */
  async cursorAt({
    textDocument,
    position,
  }: TextDocumentPositionParams): Promise<(DocumentAnalysis & { offset: number }) | undefined> {
    const found = await this.analysisOf(textDocument.uri);
    return found && { ...found, offset: offsetIn(found.source, position) };
  }
}

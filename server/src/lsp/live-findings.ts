import { setTimeout as sleep } from "node:timers/promises";
import { holds, mergeFindings, syntaxFindingsIn } from "../host/designs";
import { describeFault } from "../host/faults";
import type { Project } from "../project/project";
import { groupBy } from "../text/collections";
import { isHdl } from "../text/file-kind";
import type { Finding } from "../text/finding";
import type { SourceFile } from "../text/source-file";
import type { Analysis } from "../workspace/analysis";
import type { ServerContext } from "./context";
import type { OpenDocument } from "./documents";
import { beginProgress } from "./progress";
import { DID_ANALYSE } from "./protocol";
import { type Checkpoint, findingsWhileCurrent, Scheduler } from "./scheduler";
import { ShownFindings } from "./shown-findings";

/** While constraints are typed the design is taken as known. After this pause it is sought again. */
const REDISCOVERY_PAUSE_MS = 500;
/** Work that takes longer than this shows progress, and waits for a pause in the typing of HDL. */
const QUICK_MS = 500;
const HDL_DELAY_MS = 100;
const MOST_HOLD_MS = 2000;
const MOST_SILENCE_MS = 1000;

/** Keeps the editor's findings in step with the files. Only findings about the present text are ever sent. */
export class LiveFindings {
  private readonly scheduler = new Scheduler((isCurrent) => this.refresh(isCurrent));
  private readonly shown: ShownFindings;
  private readonly listeners: (() => void)[] = [];
  private byFile = new Map<string, Finding[]>();
  private syntaxOfLoneFiles = new WeakMap<SourceFile, Finding[]>();
  private rediscovery: NodeJS.Timeout | undefined;
  private held: Promise<unknown> | undefined;
  private isDesignDoubtful = false;
  private isIndexing = false;
  private indexingSince = 0;
  private mayElaborate = false;
  private lastElaborationMs = 0;

  constructor(private readonly context: Omit<ServerContext, "findings">) {
    this.shown = new ShownFindings(context);
  }

  /** The findings in a file, once they are up to date. */
  async in(path: string): Promise<readonly Finding[]> {
    await this.scheduler.settled();
    return this.byFile.get(path) ?? [];
  }

  onPublished(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Keeps findings back for a moment, so that those which the awaited settings turn off do not flash up. */
  holdFor<T>(answer: Promise<T>): Promise<T> {
    this.held = Promise.race([answer, sleep(MOST_HOLD_MS, undefined, { ref: false })]);
    return answer;
  }

  /** A document was opened, or the settings or the folders changed. */
  reindex(): void {
    if (!this.isIndexing) this.indexingSince = performance.now();
    this.isIndexing = true;
    this.filesChanged();
  }

  filesChanged(): void {
    this.syntaxOfLoneFiles = new WeakMap();
    this.rediscover(0);
  }

  edited({ kind }: OpenDocument): void {
    if (kind === undefined || kind === "verilog-header" || isHdl(kind)) {
      this.rediscover(this.lastElaborationMs > QUICK_MS ? HDL_DELAY_MS : 0);
      return;
    }
    clearTimeout(this.rediscovery);
    this.isDesignDoubtful = true;
    this.scheduler.request();
  }

  /** The user turned to a document, whose design may have had to make room for others. */
  focused(document: OpenDocument): void {
    if (this.context.documents.all()[0] === document) return;
    this.context.documents.touch(document);
    this.scheduler.request();
  }

  private rediscover(delayMs: number): void {
    clearTimeout(this.rediscovery);
    this.isDesignDoubtful = false;
    this.mayElaborate = this.context.workload.isIndexing = true;
    this.context.designs.forget();
    this.scheduler.request(delayMs);
  }

  /** Counted from when findings are sent, so that the search never holds them up. */
  private rediscoverAfterPause(): void {
    clearTimeout(this.rediscovery);
    this.rediscovery = setTimeout(() => {
      this.isDesignDoubtful = false;
      this.context.designs.forget();
      this.scheduler.request();
    }, REDISCOVERY_PAUSE_MS).unref();
  }

  private async refresh(isCurrent: Checkpoint): Promise<void> {
    const { connection, documents, log } = this.context;
    await this.held;
    const isLong = this.isIndexing || (this.mayElaborate && this.lastElaborationMs > QUICK_MS);
    const endProgress =
      isLong && documents.all().length > 0 ? await beginProgress(connection, "Reading the design") : undefined;
    try {
      if (endProgress && !(await isCurrent())) return;
      const start = performance.now();
      const findings = await this.collect(isCurrent);
      if (!findings || !(await isCurrent())) return;
      if (this.mayElaborate && !this.isIndexing) this.lastElaborationMs = performance.now() - start;
      this.isIndexing = this.mayElaborate = false;
      this.publish(findings);
      if (this.isDesignDoubtful) this.rediscoverAfterPause();
    } catch (error) {
      log(`Checking failed: ${describeFault(error)}`);
      this.publish([]);
    } finally {
      endProgress?.();
    }
  }

  /** `undefined` if a change overtook the work. A design that fails is logged, and the others go on. */
  private async collect(isCurrent: Checkpoint): Promise<Finding[] | undefined> {
    const { workspace, documents, designs, guarded } = this.context;
    const live = designs.live();
    const findingsOf = guarded(async (design: Project) => {
      const analysis = await workspace.analyse(design);
      const isUntitled = documents.at(design.id)?.isUntitled;
      if (this.isIndexing && !isUntitled && !(await this.sendEarly(analysis, isCurrent))) return [];
      const findings = (await findingsWhileCurrent(analysis, isCurrent)) ?? [];
      // An untitled document borrows a design, and must not add to what the design's own files show.
      return isUntitled ? findings.filter(({ span }) => span.file === design.id) : findings;
    });
    const syntaxOf = guarded((path: string) => this.syntaxFindings(path, live));
    const lists: (readonly Finding[])[] = [];
    for (const design of live) {
      if (lists.length > 0 && !(await isCurrent())) return undefined;
      lists.push((await findingsOf(design)) ?? []);
    }
    for (const { path } of documents.all()) lists.push((await syntaxOf(path)) ?? []);
    return mergeFindings(lists);
  }

  /** A large design's first findings do not wait for its timing paths. Returns false if a change overtook the work. */
  private async sendEarly(analysis: Analysis, isCurrent: Checkpoint): Promise<boolean> {
    const early = await findingsWhileCurrent({ advance: () => analysis.advanceToEarly() }, isCurrent);
    if (!early || !(await isCurrent())) return false;
    const isOverdue = performance.now() - this.indexingSince >= MOST_SILENCE_MS;
    if (isOverdue && this.context.workload.isLarge) this.shown.fillBlanks(byFileOf(early));
    return true;
  }

  private async syntaxFindings(path: string, live: readonly Project[]): Promise<Finding[]> {
    const { workspace } = this.context;
    const source = workspace.files.source(path);
    if (!source || live.some((design) => holds(design, path))) return syntaxFindingsIn(workspace, path, live);
    // Each lone file is a design of its own, and many would push the real ones out of the workspace's cache.
    const findings = this.syntaxOfLoneFiles.get(source) ?? (await syntaxFindingsIn(workspace, path, []));
    this.syntaxOfLoneFiles.set(source, findings);
    return findings;
  }

  private publish(findings: readonly Finding[]): void {
    this.context.workload.isIndexing = false;
    this.byFile = byFileOf(findings);
    this.shown.replaceAll(this.byFile);
    void this.context.connection.sendNotification(DID_ANALYSE);
    for (const listener of this.listeners) listener();
  }
}

function byFileOf(findings: readonly Finding[]): Map<string, Finding[]> {
  return groupBy(findings, ({ span }) => span.file);
}

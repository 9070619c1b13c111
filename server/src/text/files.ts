import { dirname } from "pathe";
import { decode } from "./decode";
import type { DirectoryEntry, FileStatus, FileSystem } from "./file-system";
import { SourceFile } from "./source-file";

/** The disk as the user sees it: decoded, cached, with unsaved edits laid over it. */
export interface Files extends FileSystem {
  /** The same object until the file changes. */
  source(path: string): SourceFile | undefined;
}

/** A view that remembers what was read through it, so that what was computed from it knows when it is out of date. */
export interface TrackedFiles extends Files {
  isStale(): boolean;
}

export class FileStore implements Files {
  private readonly sources = new Map<string, SourceFile | undefined>();
  private readonly unsaved = new Map<string, SourceFile>();
  private readonly listings = new Map<string, readonly DirectoryEntry[] | undefined>();
  private readonly statuses = new Map<string, FileStatus | undefined>();
  private readonly contentChangedAt = new Map<string, number>();
  private readonly existenceChangedAt = new Map<string, number>();
  /** The folders above all that is cached. */
  private readonly folders = new Set<string>();
  private version = 0;
  private replaced = 0;

  constructor(private readonly disk: FileSystem) {}

  source(path: string): SourceFile | undefined {
    return (
      this.unsaved.get(path) ??
      this.remember(this.sources, path, () => {
        const bytes = this.disk.readBytes(path);
        if (!bytes) return undefined;
        const { text, encoding, hasByteOrderMark } = decode(bytes);
        return new SourceFile(path, text, encoding, hasByteOrderMark);
      })
    );
  }

  readBytes(path: string): Uint8Array | undefined {
    return this.disk.readBytes(path);
  }

  list(directory: string): readonly DirectoryEntry[] | undefined {
    return this.remember(this.listings, directory, () => this.disk.list(directory));
  }

  status(path: string): FileStatus | undefined {
    const saved = this.remember(this.statuses, path, () => this.disk.status(path));
    const open = this.unsaved.get(path);
    return saved ?? (open && { isDirectory: false, size: open.text.length, modified: 0 });
  }

  realPath(path: string): string {
    return this.disk.realPath(path);
  }

  get openPaths(): string[] {
    return [...this.unsaved.keys()];
  }

  /** Grows whenever a text that was handed out is no longer the file's, so that offsets into it may be wrong. */
  get replacedTexts(): number {
    return this.replaced;
  }

  /** Lays an editor's text over the file. */
  setText(path: string, text: string): void {
    const before = this.source(path);
    if (before?.text === text) {
      this.unsaved.set(path, before);
      return;
    }
    this.unsaved.set(path, new SourceFile(path, text, before?.encoding, before?.hasByteOrderMark));
    this.contentChangedAt.set(path, ++this.version);
    if (before) this.replaced++;
    else this.existenceChangedAt.set(path, this.version);
  }

  /** Goes back to the file on disk. */
  dropText(path: string): void {
    const open = this.unsaved.get(path);
    this.unsaved.delete(path);
    if (open === this.source(path)) return;
    this.contentChangedAt.set(path, ++this.version);
    this.replaced++;
  }

  /** A file or folder was written, created or deleted on disk. */
  changedOnDisk(path: string): void {
    this.version++;
    const before = this.statuses.get(path);
    const now = this.disk.status(path);
    const wasListed = (): boolean | undefined =>
      this.listings.get(dirname(path))?.some(({ name }) => path.endsWith(`/${name}`));
    this.forgetSource(path);
    this.statuses.set(path, now);
    this.noteFoldersAbove(path);
    if (!this.unsaved.has(path)) this.contentChangedAt.set(path, this.version);
    if (now && !now.isDirectory && (before || wasListed())) return;
    for (const affected of this.knownPathsAround(path)) {
      this.forgetSource(affected);
      for (const cache of [this.statuses, this.listings]) cache.delete(affected);
      this.contentChangedAt.set(affected, this.version);
      this.existenceChangedAt.set(affected, this.version);
    }
  }

  track(): TrackedFiles {
    const contents = new Set<string>();
    const existences = new Set<string>();
    let checkedAt = this.version;
    let isStale = false;
    const hasChanged = (changes: Map<string, number>, read: Set<string>): boolean =>
      [...changes].some(([path, version]) => version > checkedAt && read.has(path));
    const noting =
      <T>(read: Set<string>, get: (path: string) => T) =>
      (path: string): T => {
        read.add(path);
        return get(path);
      };
    return {
      source: noting(contents, (path) => this.source(path)),
      readBytes: noting(contents, (path) => this.readBytes(path)),
      list: noting(existences, (path) => this.list(path)),
      status: noting(existences, (path) => this.status(path)),
      realPath: (path) => this.realPath(path),
      isStale: () => {
        if (isStale || checkedAt === this.version) return isStale;
        isStale = hasChanged(this.contentChangedAt, contents) || hasChanged(this.existenceChangedAt, existences);
        checkedAt = this.version;
        return isStale;
      },
    };
  }

  /** The path, the folders above it, and all that is cached below it. */
  private knownPathsAround(path: string): Set<string> {
    const paths = new Set<string>();
    for (let above = path; !paths.has(above); above = dirname(above)) paths.add(above);
    if (!this.folders.has(path)) return paths;
    const prefix = `${path}/`;
    for (const cache of [this.sources, this.statuses, this.listings]) {
      for (const known of cache.keys()) if (known.startsWith(prefix)) paths.add(known);
    }
    return paths;
  }

  private forgetSource(path: string): void {
    if (this.sources.get(path) && !this.unsaved.has(path)) this.replaced++;
    this.sources.delete(path);
  }

  private remember<T>(cache: Map<string, T | undefined>, path: string, read: () => T | undefined): T | undefined {
    if (!cache.has(path)) {
      cache.set(path, read());
      this.noteFoldersAbove(path);
    }
    return cache.get(path);
  }

  private noteFoldersAbove(path: string): void {
    for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) {
      const folder = path.slice(0, end);
      if (this.folders.has(folder)) return;
      this.folders.add(folder);
    }
  }
}

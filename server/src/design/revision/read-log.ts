import { haveSameItems } from "../../text/collections";
import type { DirectoryEntry, FileStatus } from "../../text/file-system";
import type { Files } from "../../text/files";
import type { SourceFile } from "../../text/source-file";
import type { SourceEdit } from "../model/unit";

/** A view of the files that can tell what has changed since it was read. */
export class ReadLog implements Files {
  private readonly sources = new Map<string, SourceFile | undefined>();
  private readonly bytes = new Map<string, Uint8Array | undefined>();
  private readonly listings = new Map<string, readonly DirectoryEntry[] | undefined>();
  private readonly statuses = new Map<string, FileStatus | undefined>();
  /** A file changed between two readings, so that what was made of them may be of either version. */
  private isMixed = false;

  constructor(private files: Files) {}

  source(path: string): SourceFile | undefined {
    const source = this.files.source(path);
    if (!this.sources.has(path)) this.sources.set(path, source);
    else if (this.sources.get(path) !== source) this.isMixed = true;
    return source;
  }

  readBytes(path: string): Uint8Array | undefined {
    return noted(this.bytes, path, this.files.readBytes(path));
  }

  list(directory: string): readonly DirectoryEntry[] | undefined {
    return noted(this.listings, directory, this.files.list(directory));
  }

  status(path: string): FileStatus | undefined {
    return noted(this.statuses, path, this.files.status(path));
  }

  realPath(path: string): string {
    return this.files.realPath(path);
  }

  hasRead(path: string): boolean {
    return this.sources.has(path);
  }

  /**
   * Reads everything again through another view, which is used from then on, so that a view which tracks sees it all.
   * Gives the sources whose text changed, or `undefined` if anything else did.
   */
  moveTo(files: Files): SourceEdit[] | undefined {
    if (this.isMixed) return undefined;
    for (const [path, before] of this.bytes) if (!areSameBytes(before, files.readBytes(path))) return undefined;
    for (const [path, before] of this.listings) if (before !== files.list(path)) return undefined;
    for (const [path, before] of this.statuses)
      if (before?.isDirectory !== files.status(path)?.isDirectory) return undefined;
    const edits: SourceEdit[] = [];
    for (const [path, before] of this.sources) {
      const after = files.source(path);
      if (after === before) continue;
      if (!before || !after) return undefined;
      edits.push({ before, after });
      this.sources.set(path, after);
    }
    this.files = files;
    return edits;
  }
}

/** The first result counts, since any later one that differs is a change. */
function noted<T>(results: Map<string, T>, path: string, result: T): T {
  if (!results.has(path)) results.set(path, result);
  return result;
}

function areSameBytes(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a && b ? haveSameItems(a, b) : a === b;
}

import { loadZipReader } from "../../facts/zip";
import { decode } from "../../text/decode";
import type { Files } from "../../text/files";
import { getOrAdd } from "../../text/collections";
import { MemoryFileSystem } from "../../text/memory-file-system";
import { SourceFile } from "../../text/source-file";

/** Far above any generated file. */
export const LARGEST_MEMBER_BYTES = 64 << 20;

/**
 * The members of an `.xcix` as files under its own path, each unpacked when it is read.
 * `undefined` if it is no zip archive.
 */
export function openArchive(path: string, bytes: Uint8Array): Files | undefined {
  const index = new MemoryFileSystem();
  const sources = new Map<string, SourceFile | undefined>();
  const listing = unzip(bytes, (name) => {
    if (!name.endsWith("/")) index.write(`${path}/${name}`, "");
    return false;
  });
  const readBytes = (member: string): Uint8Array | undefined =>
    Object.values(unzip(bytes, (name) => `${path}/${name}` === member) ?? {})[0];
  const readSource = (member: string): SourceFile | undefined => {
    const content = readBytes(member);
    return content && new SourceFile(member, decode(content).text);
  };
  return (
    listing && {
      readBytes,
      source: (member) => getOrAdd(sources, member, () => readSource(member)),
      list: (folder) => index.list(folder),
      status: (member) => index.status(member),
      realPath: (member) => member,
    }
  );
}

function unzip(bytes: Uint8Array, isWanted: (name: string) => boolean): Record<string, Uint8Array> | undefined {
  try {
    return loadZipReader().unzipSync(bytes, {
      filter: ({ name, originalSize }) => originalSize <= LARGEST_MEMBER_BYTES && isWanted(name),
    });
  } catch {
    return undefined;
  }
}

import { haveSameItems } from "../../text/collections";
import type { SourceFile } from "../../text/source-file";
import { parseTokens } from "./parse/file";
import type { Macro } from "./preprocess/macro";
import { preprocess, type Surroundings } from "./preprocess/preprocessor";
import type { VerilogTree } from "./tree";

/** Designs with different defines may share a file. */
const VARIANTS_KEPT = 4;

/** Asks other surroundings a question again, and says whether the answer is the same. */
type Check = (surroundings: Surroundings) => boolean;

type Reader<T> = (file: SourceFile, surroundings: Surroundings) => T;

const parseAsVerilog = cached((file, surroundings) => parseTokens(preprocess(file, surroundings), false));
const parseAsSystemVerilog = cached((file, surroundings) => parseTokens(preprocess(file, surroundings), true));

/** The same tree for as long as the file, and the includes and macros that it read, are the same. */
export function parseVerilog(file: SourceFile, surroundings: Surroundings, isSystemVerilog: boolean): VerilogTree {
  return (isSystemVerilog ? parseAsSystemVerilog : parseAsVerilog)(file, surroundings);
}

/** The macros that a file leaves defined. */
export const macrosAfter = cached((file, surroundings) => preprocess(file, surroundings).macros);

function cached<T>(read: Reader<T>): Reader<T> {
  const cache = new WeakMap<SourceFile, { result: T; checks: Check[] }[]>();
  return (file, surroundings) => {
    const variants = cache.get(file) ?? [];
    const valid = variants.find(({ checks }) => checks.every((check) => check(surroundings)));
    if (valid) return valid.result;
    const checks = new Map<string, Check>();
    const result = read(file, recording(surroundings, checks));
    cache.set(file, [{ result, checks: [...checks.values()] }, ...variants].slice(0, VARIANTS_KEPT));
    return result;
  };
}

function recording(surroundings: Surroundings, checks: Map<string, Check>): Surroundings {
  return {
    globalIncludes() {
      const files = surroundings.globalIncludes();
      checks.set("", sameGlobals(files));
      return files;
    },
    include(name, from) {
      const file = surroundings.include(name, from);
      checks.set(`include ${name} ${from}`, sameInclude(name, from, file));
      return file;
    },
    macro(name, isTest, from) {
      const macro = surroundings.macro(name, isTest, from);
      checks.set(`${isTest} ${name} ${from}`, sameMacro(name, isTest, from, macro));
      return macro;
    },
  };
}

// The checks are made apart from `recording`, so that they do not keep an old design's surroundings alive.

function sameGlobals(files: readonly SourceFile[]): Check {
  return (other) => {
    const others = other.globalIncludes();
    return haveSameItems(others, files);
  };
}

function sameInclude(name: string, from: string, file: SourceFile | undefined): Check {
  return (other) => other.include(name, from) === file;
}

function sameMacro(name: string, isTest: boolean, from: string, macro: Macro | undefined): Check {
  return (other) => JSON.stringify(other.macro(name, isTest, from)) === JSON.stringify(macro);
}

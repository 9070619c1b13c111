// dist/cli.js. It runs the program with the bytecode that the build saved, which spares compiling it at each start.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

/** Slow to load, and imported for work that most runs do not do. */
const DEFERRED_MODULES = new Set(["node:child_process", "node:crypto"]);

const filename = join(__dirname, "program.js");
const cacheFile = join(__dirname, "program.cache");

/** V8 passes over bytecode from another version of itself. Exported for the build, which saves the bytecode. */
export const script = new Script(readFileSync(filename, "latin1"), {
  filename,
  cachedData: existsSync(cacheFile) ? readFileSync(cacheFile) : undefined,
});

/* eslint-disable @typescript-eslint/no-require-imports -- The program is one function, which is given its `require`. */
function load(name: string): unknown {
  return DEFERRED_MODULES.has(name) ? new Proxy({}, { get: (_, key): unknown => require(name)[key] }) : require(name);
}

script.runInThisContext()(load, filename, __dirname);

// Checks two small designs with the build in the given folder, and saves what V8 compiled on the way.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import v8 from "node:v8";
import { ROOT } from "./repository.mjs";

const folder = process.argv[2];
// Bytecode is stamped with V8's flags, and the launcher loads it before the program changes any.
v8.setFlagsFromString = () => {};
process.chdir(ROOT);
process.argv.splice(2, Infinity, "check", "examples/blinky", "scripts/warm-up");
const { script } = createRequire(import.meta.url)(path.join(folder, "cli.js"));
process.on("exit", () => fs.writeFileSync(path.join(folder, "program.cache"), script.createCachedData()));

import { setFlagsFromString } from "node:v8";
import { normalize } from "pathe";
import { assetsIn } from "../host/assets";
import { runProgram } from "./program";
import { wantsColour } from "./terminal";

// A reader such as `head` may leave before the end.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const args = process.argv.slice(2);
// Node 20's V8 would spend longer optimising than a short run takes in all. This keeps it to the code that runs long.
// Later versions lack the flag. It comes last, since V8 takes no saved bytecode, ours or Node's, once a flag has changed.
if (args[0] !== "lsp" && process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=500000");

void runProgram(args, {
  directory: normalize(process.cwd()),
  // On a pipe isTTY is undefined, which the colour library would take as leave to guess.
  hasColour: wantsColour(process.env, process.stdout.isTTY === true),
  assets: assetsIn(__dirname),
  readInput: async () => (await import("node:stream/consumers")).text(process.stdin),
  write: (output) => process.stdout.write(output),
  writeError: (output) => process.stderr.write(output),
}).then((status) => {
  // Calling exit() would cut off what a pipe has not yet taken.
  process.exitCode = status;
});

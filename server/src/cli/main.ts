import { normalize } from "pathe";
import { assetsIn } from "../host/assets";
import { runProgram } from "./program";
import { wantsColour } from "./terminal";

// A reader such as `head` may leave before the end.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

void runProgram(process.argv.slice(2), {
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

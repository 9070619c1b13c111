import path from "node:path";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { StreamMessageReader } from "vscode-languageserver/node";
import { describeFault } from "../host/faults";
import type { Assets } from "../text/assets";
import { openChannel } from "./channel";
import { collectInPauses, demoteHelperThreads, limitHeapGrowth, tuneEngine, YOUNG_GENERATION_MB } from "./engine";
import { type Post, postOf, Reception } from "./reception";
import { rehearse } from "./rehearsal";
import { serve } from "./server";
import { serveWithoutDesigns } from "./stand-in";
import { Workload } from "./workload";

/** The reader may still be decoding the last messages when the input ends. */
const LAST_MESSAGES_MS = 20;

/** The checker runs in a thread of its own, so that the main thread can answer while a large design is being read. */
export function serveOverStdio(assets: Assets): void {
  process.on("unhandledRejection", (error) => logToStandardError(describeFault(error)));
  if (!parentPort) return receive(assets);
  tuneEngine();
  const noteAnswer = collectInPauses();
  const port = parentPort;
  const channel = openChannel((message) => {
    port.postMessage(postOf(message));
    noteAnswer();
  });
  serve(channel.connection, assets, new Workload(workerData as SharedArrayBuffer));
  void rehearse(assets, logToStandardError).finally(() => port.on("message", channel.receive));
}

function receive(assets: Assets): void {
  const workload = new Workload();
  demoteHelperThreads();
  const checker = new Worker(path.join(__dirname, "cli.js"), {
    argv: process.argv.slice(2),
    workerData: workload.memory,
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
  });
  limitHeapGrowth();
  const standIn = openChannel((message) => reception.fromStandIn(message));
  const reception = new Reception(
    {
      toEditor: writeToEditor,
      toChecker: (message) => checker.postMessage(message),
      toStandIn: standIn.receive,
    },
    workload,
  );
  serveWithoutDesigns(standIn.connection, assets);
  checker.on("message", (post: Post) => reception.fromChecker(post));
  checker.on("error", (error) => logToStandardError(describeFault(error)));
  checker.on("exit", (status) => process.stdout.write("", () => process.exit(status)));
  const reader = new StreamMessageReader(process.stdin);
  const leave = (): void => checker.postMessage({ jsonrpc: "2.0", method: "exit" });
  for (const event of ["end", "close"]) process.stdin.on(event, () => setTimeout(leave, LAST_MESSAGES_MS));
  reader.listen((message) => reception.fromEditor(message));
}

/** The library's writer takes no message that is already encoded. */
function writeToEditor(json: string): void {
  process.stdout.write(`Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`);
}

function logToStandardError(message: string): void {
  process.stderr.write(`${message}\n`);
}

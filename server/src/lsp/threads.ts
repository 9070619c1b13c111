import path from "node:path";
import { setFlagsFromString } from "node:v8";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { type Message, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { describeFault } from "../host/faults";
import type { Assets } from "../text/assets";
import { openChannel } from "./channel";
import { Reception } from "./reception";
import { serve } from "./server";
import { serveWithoutDesigns } from "./stand-in";
import { Workload } from "./workload";

/** Room for all that one reading of the constraints allocates, so that it is dropped without being copied first. */
const YOUNG_GENERATION_MB = 96;
/** Without these, each key that is the first of its kind waits for the compiler, and then runs in the interpreter. */
const COMPILE_AT_START = ["--no-lazy", "--no-lazy-feedback-allocation", "--always-sparkplug"];
/** V8 lets a heap grow to four times what is in use. Past this size it is held closer, at the cost of more collections. */
const ROOMY_BYTES = 300 * 2 ** 20;
const MEMORY_CHECK_MS = 250;
/** The reader may still be decoding the last messages when the input ends. */
const LAST_MESSAGES_MS = 20;

/** The checker runs in a thread of its own, so that the main thread can answer while a large design is being read. */
export function serveOverStdio(assets: Assets): void {
  process.on("unhandledRejection", (error) => process.stderr.write(`${describeFault(error)}\n`));
  if (!parentPort) return receive(assets);
  // Each reading of the constraints lives until the next key. V8 would take it for lasting, and collect it the slow way.
  setFlagsFromString("--no-allocation-site-pretenuring");
  // The young generation starts small and doubles, with a collection that copies the design at each step.
  setFlagsFromString("--semi-space-growth-factor=32");
  const port = parentPort;
  const channel = openChannel((message) => port.postMessage(JSON.stringify(message)));
  serve(channel.connection, assets, new Workload(workerData as SharedArrayBuffer));
  port.on("message", channel.receive);
}

function receive(assets: Assets): void {
  const workload = new Workload();
  for (const flag of COMPILE_AT_START) setFlagsFromString(flag);
  const checker = new Worker(path.join(__dirname, "cli.js"), {
    argv: process.argv.slice(2),
    workerData: workload.memory,
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
  });
  limitHeapGrowth();
  const writer = new StreamMessageWriter(process.stdout);
  let written: Promise<void> = Promise.resolve();
  const standIn = openChannel((message) => reception.fromStandIn(message));
  const reception = new Reception(
    {
      // An editor that has gone needs no answer.
      toEditor: (message) => (written = writer.write(message).catch(() => undefined)),
      toChecker: (message) => checker.postMessage(message),
      toStandIn: standIn.receive,
    },
    workload,
  );
  serveWithoutDesigns(standIn.connection, assets);
  checker.on("message", (text: string) => reception.fromChecker(JSON.parse(text) as Message));
  checker.on("error", (error) => process.stderr.write(`${describeFault(error)}\n`));
  checker.on("exit", (status) => void written.then(() => process.exit(status)));
  const reader = new StreamMessageReader(process.stdin);
  const leave = (): void => checker.postMessage({ jsonrpc: "2.0", method: "exit" });
  for (const event of ["end", "close"]) process.stdin.on(event, () => setTimeout(leave, LAST_MESSAGES_MS));
  reader.listen((message) => reception.fromEditor(message));
}

function limitHeapGrowth(): void {
  const timer = setInterval(() => {
    if (process.memoryUsage.rss() < ROOMY_BYTES) return;
    setFlagsFromString("--heap-growing-percent=25");
    clearInterval(timer);
  }, MEMORY_CHECK_MS).unref();
}

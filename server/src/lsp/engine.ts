/** How V8 is set up for the language server. */
import { readdirSync } from "node:fs";
import { availableParallelism, getPriority, setPriority } from "node:os";
import { getHeapSpaceStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** Room for all that one reading of the constraints allocates, so that it is dropped without being copied first. */
export const YOUNG_GENERATION_MB = 96;

const FLAGS = [
  // Much of the code runs once for each key, and would stay in the interpreter for a long time.
  "--always-sparkplug",
  "--no-baseline-batch-compilation",
  process.versions.node.startsWith("20.")
    ? "--interrupt-budget-for-feedback-allocation=1"
    : "--no-lazy-feedback-allocation",
  // With its usual inlining, the optimiser's threads take more processor time than the checker does.
  "--max-inlined-bytecode-size=100",
  "--max-inlined-bytecode-size-cumulative=250",
  // Each reading of the constraints lives until the next key. V8 would take it for lasting, and collect it the slow way.
  "--no-allocation-site-pretenuring",
  // The young generation starts small and doubles, with a collection that copies the design at each step.
  "--semi-space-growth-factor=32",
  "--expose-gc",
];

/** V8 lets a heap grow to four times what is in use. Past this size it is held closer, at the cost of more collections. */
const ROOMY_BYTES = 300 * 2 ** 20;
const MEMORY_CHECK_MS = 250;
/** The requests that follow a key have come by then, and the next key has not. */
const PAUSE_MS = 10;
const WORTH_COLLECTING_BYTES = 8 * 2 ** 20;
const HELPER_THREADS = 4;
const DEMOTION = 10;
const LOWEST_PRIORITY = 19;

/** Call it once the checker is loaded: V8 takes no saved bytecode, ours or Node's, after a flag has changed. */
export function tuneEngine(): void {
  for (const flag of FLAGS) setFlagsFromString(flag);
}

/**
 * With few cores, the threads that optimise code crowd out the checker.
 * Call it before the checker's thread starts. Only Linux gives each thread a priority of its own.
 */
export function demoteHelperThreads(): void {
  if (process.platform !== "linux" || availableParallelism() > HELPER_THREADS) return;
  try {
    const priority = Math.min(getPriority() + DEMOTION, LOWEST_PRIORITY);
    for (const id of readdirSync("/proc/self/task").map(Number)) if (id !== process.pid) setPriority(id, priority);
  } catch {
    // A sandbox may refuse either call, and the server works without them.
  }
}

/** For the main thread, whose timers run while the checker works. */
export function limitHeapGrowth(): void {
  const timer = setInterval(() => {
    if (process.memoryUsage.rss() < ROOMY_BYTES) return;
    setFlagsFromString("--heap-growing-percent=25");
    clearInterval(timer);
  }, MEMORY_CHECK_MS).unref();
}

/** Call the result after each answer: garbage is then collected in a pause, not at the next key. */
export function collectInPauses(): () => void {
  const collect = runInNewContext("globalThis.gc") as ((options: { type: "minor" }) => void) | undefined;
  const timer = setTimeout(() => {
    const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space");
    if (young && young.space_used_size > WORTH_COLLECTING_BYTES) collect?.({ type: "minor" });
  }, PAUSE_MS).unref();
  return () => void timer.refresh();
}

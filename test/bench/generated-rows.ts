/** The rows that are measured on generated designs. */
import fs from "node:fs";
import path from "node:path";
import { type Size, writeDesign, writeStaScript } from "./designs";
import { startEditor } from "./editor";
import { median, percentile, report, timeCheck, timed, timeProgram } from "./measure";
import { askWhileOpening, typeConstraints, typeHdl } from "./typing";

/** Its XDC has 1,000 lines. */
const BOARD: Size = { instances: 1_000, pins: 400, properties: 95, exceptions: 100, files: 0 };
const BIG: Size = { instances: 100_000, pins: 400, properties: 17_195, exceptions: 2_000, files: 10_000 };
const SMALL: Size = { instances: 10_000, pins: 40, properties: 100, exceptions: 100, files: 0 };
const STEPS = { instances: 10_000, properties: 2_000, exceptions: 1_000, files: 1_000 };
const KEYS = 200;
/** Each has a server of its own, so each pays for the first keys after a start. */
const TYPINGS = {
  "An I/O standard, with brackets left open until they are typed": { wanted: /^set_property IOSTANDARD/ },
  "A pin, with brackets closed by the editor": { wanted: /^set_property PACKAGE_PIN/, closesBrackets: true },
  "An exception, with brackets closed by the editor": { wanted: /^set_max_delay/, closesBrackets: true },
};
/** Added to the big design's XDC one after the other. */
const BIG_ADDITIONS = {
  "With a misspelt port, and exceptions that all name their starts": "set_property SLEW FAST [get_ports dot]\n",
  "With one more that names only its end, so that every path is followed": "set_false_path -to [get_ports {dout[0]}]\n",
};
const MEBIBYTES_IN_GIBIBYTE = 1024;

function timeSta(scratch: string, constraintFile: string): number {
  const script = writeStaScript(path.join(scratch, "sta"), constraintFile, BOARD.pins / 2);
  return timeProgram(["sta", "-no_init", "-no_splash", "-exit", script]);
}

async function withEditor(design, work) {
  const editor = await startEditor(design.folder, { part: design.part });
  try {
    return await work(editor);
  } finally {
    await editor.stop();
  }
}

/** Types in an open constraint file, with a completion and a hover after each key. */
export async function reportTyping(editor, file, staMs?: number, typing = {}) {
  const asked = { completion: [], hover: [] };
  const after = async (line, column) => {
    asked.completion.push(await editor.timeRequest("completion", file, line, column));
    asked.hover.push(await editor.timeRequest("hover", file, line + 1, column));
  };
  const keys = await typeConstraints(editor, file, KEYS, { ...typing, after });
  report("keystroke to findings, median", median(keys), "ms");
  report("keystroke to findings, 95th percentile", percentile(keys, 0.95), "ms", staMs && staMs / 4);
  for (const [kind, times] of Object.entries(asked))
    report(`${kind}, 95th percentile`, percentile(times, 0.95), "ms", staMs && staMs / 10);
}

async function keystroke({ scratch }) {
  const design = writeDesign(path.join(scratch, "board"), BOARD);
  for (const [title, typing] of Object.entries(TYPINGS)) {
    console.log(`  ${title}`);
    const staMs = timeSta(scratch, design.constraintFile);
    report("sta starts and reads the 1,000-line XDC", staMs, "ms");
    await withEditor(design, async (editor) => {
      await editor.open(design.constraintFile);
      await reportTyping(editor, design.constraintFile, staMs, typing);
    });
  }
}

async function hdlEdit({ scratch }) {
  const design = writeDesign(path.join(scratch, "board"), BOARD);
  const coldMs = timeCheck(["--part", design.part], design.folder);
  report("cold check", coldMs, "ms");
  await withEditor(design, async (editor) => {
    await editor.open(design.constraintFile);
    report("HDL edit to findings, median", median(await typeHdl(editor, design.hdlFile, 15)), "ms", coldMs / 5);
  });
}

async function scaling({ scratch }) {
  for (const [what, count] of Object.entries(STEPS)) {
    const costs = [];
    for (const scaled of [count, 10 * count]) {
      const design = writeDesign(path.join(scratch, `${what}-${scaled}`), { ...SMALL, [what]: scaled });
      const measure = async (editor) => ({
        ms: await timed(() => editor.open(design.constraintFile)),
        memory: editor.memory("VmHWM"),
      });
      costs.push(await withEditor(design, measure));
    }
    const [small, large] = costs;
    const step = `${count} to ${10 * count} ${what}`;
    report(`${step}: time, from ${small.ms.toFixed(0)} ms`, large.ms / small.ms, "times", 12);
    report(`${step}: memory, from ${small.memory.toFixed(0)} MiB`, large.memory / small.memory, "times", 12);
  }
}

async function big({ scratch, firstColdMs }) {
  const design = writeDesign(path.join(scratch, "big"), BIG);
  const file = design.constraintFile;
  for (const [title, lines] of Object.entries(BIG_ADDITIONS)) {
    console.log(`  ${title}`);
    fs.appendFileSync(file, lines);
    await withEditor(design, async (editor) => {
      report("the server's start", editor.startMs, "ms");
      const openedAt = performance.now();
      const waits = await askWhileOpening(editor, file);
      report("first findings", editor.firstFindingsAt(file) - openedAt, "ms", firstColdMs && 10 * firstColdMs);
      report("all findings", performance.now() - openedAt, "ms");
      report(`completion and hover meanwhile, slowest of ${waits.length}`, Math.max(...waits), "ms", 100);
      report("keystroke to findings, median", median(await typeConstraints(editor, file, 20)), "ms");
      report("most memory held", editor.memory("VmHWM"), "MiB", MEBIBYTES_IN_GIBIBYTE);
    });
  }
}

/** The least that is held in a stretch of edits is near what a collection leaves. */
async function memory({ scratch, edits, isBig }) {
  const design = writeDesign(path.join(scratch, isBig ? "big" : "board"), isBig ? BIG : BOARD);
  await withEditor(design, async (editor) => {
    await editor.open(design.constraintFile);
    const held = [];
    const after = () => held.push(editor.memory("VmRSS"));
    await typeConstraints(editor, design.constraintFile, edits, { pauseMs: 0, after });
    const leastIn = (fifth) => Math.min(...held.slice((fifth * edits) / 5, ((fifth + 1) * edits) / 5));
    report(`memory in the second fifth of ${edits} edits`, leastIn(1), "MiB");
    report("memory in the last fifth", leastIn(4), "MiB", 1.1 * leastIn(1));
    report("most memory held", editor.memory("VmHWM"), "MiB", MEBIBYTES_IN_GIBIBYTE);
  });
}

export const GENERATED_ROWS = { keystroke, "hdl-edit": hdlEdit, scaling, big, memory };

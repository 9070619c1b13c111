/** What a user does in an editor, timed. */
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { timed } from "./measure";

/** A quick typist leaves more than this between keys. */
const BETWEEN_KEYS_MS = 30;

const CLOSERS = { "[": "]", "{": "}", '"': '"' };

/** A command in the middle of those that match, which is typed again above itself. */
export function lineToType(file, wanted = /^(set_|create_|NET |INST )/) {
  const lines = fs.readFileSync(file, "utf8").split(/\r?\n/);
  const commands = [...lines.entries()].filter(([, text]) => wanted.test(text) && !/[\\{]$|.{120}/.test(text));
  const [line, text] = commands[Math.floor(commands.length / 2)] ?? [];
  return text === undefined ? undefined : { line, text };
}

/** The line's text after each key, with the cursor's column. With `closesBrackets`, the editor types each closer with its opener. */
function statesWhileTyping(text, closesBrackets) {
  const states = [];
  let closers = "";
  for (let column = 1; column <= text.length; column++) {
    const key = text[column - 1];
    // Typing over a closer changes no text, so the server hears nothing of it.
    if (key === closers[0]) closers = closers.slice(1);
    else {
      if (closesBrackets) closers = (CLOSERS[key] ?? "") + closers;
      states.push({ text: text.slice(0, column) + closers, column });
    }
  }
  return [...states, { text: "", column: 0 }];
}

/** Types a command key by key and deletes it, again and again. `after` runs once each key's findings are in. */
export async function typeConstraints(editor, file, keys, options = {}) {
  const { pauseMs = BETWEEN_KEYS_MS, after, wanted, closesBrackets = false } = options;
  const { line, text } = lineToType(file, wanted);
  const states = statesWhileTyping(text, closesBrackets);
  const times = [];
  await editor.edit(file, line, 0, 0, "\n");
  for (let key = 0, length = 0; key < keys; key++) {
    const state = states[key % states.length];
    const from = Math.max(0, state.column - 1);
    times.push(await timed(() => editor.edit(file, line, from, length, state.text.slice(from))));
    length = state.text.length;
    await after?.(line, state.column, key);
    if (pauseMs > 0) await sleep(pauseMs);
  }
  return times;
}

/** Types a comment at the start of an HDL file, which moves everything in it. */
export async function typeHdl(editor, file, keys) {
  await editor.open(file);
  await editor.edit(file, 0, 0, 0, /\.vhdl?$/i.test(file) ? "--\n" : "//\n");
  const times = [];
  for (let key = 0; key < keys; key++) {
    await sleep(10 * BETWEEN_KEYS_MS);
    times.push(await timed(() => editor.edit(file, 0, 2, 2, "x")));
  }
  return times;
}

/** The time of each request that is sent while the first findings are awaited. */
export async function askWhileOpening(editor, file) {
  const { line, text } = lineToType(file);
  let isOpen = false;
  const opened = editor.open(file).then(() => (isOpen = true));
  const times = [];
  while (!isOpen) {
    times.push(await editor.timeRequest(times.length % 2 ? "hover" : "completion", file, line, text.length - 4));
    await Promise.race([opened, sleep(BETWEEN_KEYS_MS)]);
  }
  return times;
}

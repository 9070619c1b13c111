import fs from "node:fs";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/repository.mjs";
import { getOrAdd } from "../../server/src/text/collections";
import { checkCapped, runCapped, writeFiles } from "./capped";
import { PAST_LIMITS } from "./past-limits";

/** Each row, with the rules that its last cell names. The text above a table may name them instead. */
const ROWS = Array.from(
  fs.readFileSync(`${ROOT}/docs/limits.md`, "utf8").matchAll(/^\| (.+?) +\| ([\d,]+) +\|(.*)/gm),
  ([, what, figure, rest]) => ({ what, figure, rules: rest.match(/[\w-]+(?=`)/g) ?? ["design-limit", "tcl-limit"] }),
);

/** Read from the text, since most are private to their file. */
function valueOf(file, name) {
  const source = fs.readFileSync(`${ROOT}/server/src/${file}.ts`, "utf8");
  const [, expression] = new RegExp(`^(?:(?:export )?const ${name} =|  ${name}:) ([^,;]+)`, "m").exec(source);
  return runInNewContext(expression.replace(/\b[A-Z][A-Z_]+/g, (other) => valueOf(file, other)));
}

test("the manual gives each limit as the code has it", () => {
  const stated = ROWS.map(({ what, figure }) => [what, Number(figure.replaceAll(",", ""))]);
  const actual = Object.entries(PAST_LIMITS).map(([what, { constant }]) => [
    what,
    valueOf(...constant.split(" ")) / (what.startsWith("MiB") ? 2 ** 20 : 1),
  ]);
  expect(stated).toEqual(actual);
});

const runs = new Map();

function run({ files, prepare, args = ["check"] }) {
  const folder = writeFiles(files);
  prepare?.(folder);
  return args[0] === "check"
    ? checkCapped(folder, args.slice(1))
    : runCapped(folder, args).then(({ stdout }) => stdout);
}

test.each(ROWS)("a finding names the limit: $what", async ({ what, figure, rules }) => {
  const { past, words } = PAST_LIMITS[what];
  const said = await getOrAdd(runs, past, past.run ?? (() => run(past)));
  const naming = new RegExp(`^(# )?(${rules.join("|")}): .*\\b${figure.replaceAll(",", ",?")} ${words}`, "m");
  expect(naming.test(said), said.slice(0, 2000)).toBe(true);
});

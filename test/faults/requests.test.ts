import fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/repository.mjs";
import { SourceFile } from "../../server/src/text/source-file";
import { startServer } from "../lsp/support";
import { writeFiles } from "./capped";
import { anyIndex, mutate, mutations, runs, TIMEOUT } from "./mutation";
import { DESIGNS } from "./samples";

const AT_A_PLACE = "hover completion signatureHelp definition references prepareRename rename".split(" ");
const IN_A_RANGE = "codeAction inlayHint rangeFormatting".split(" ");
const OF_THE_DOCUMENT = "documentSymbol documentLink foldingRange codeLens formatting semanticTokens/full".split(" ");
/** Read from the protocol, so that a new one is not left out. The download has its own tests, against a local server. */
const OUR_OWN = fs
  .readFileSync(`${ROOT}/server/src/lsp/protocol.ts`, "utf8")
  .match(/(?<=^ {2}"fpgaConstraints\/)\w+/gm)
  .filter((name) => name !== "downloadPinout");
const METHODS = [
  ...[...AT_A_PLACE, ...IN_A_RANGE, ...OF_THE_DOCUMENT].map((name) => `textDocument/${name}`),
  ...OUR_OWN.map((name) => `fpgaConstraints/${name}`),
  "workspace/symbol",
];
const GROUPS = [undefined, "ports", "registers", "nets"];
/** How the server refuses a rename. */
const REQUEST_FAILED = -32803;

/** Every range in an answer that is about the document. */
function* rangesIn(value, uri) {
  if (typeof value !== "object" || value === null) return;
  if ((value.uri ?? value.targetUri ?? value.textDocument?.uri ?? uri) !== uri) return;
  if (value.start?.line !== undefined) yield value;
  else if (value.character !== undefined) yield { start: value, end: value };
  else if (value.startLine !== undefined) {
    yield { start: { line: value.startLine, character: 0 }, end: { line: value.endLine, character: 0 } };
  } else
    for (const [key, each] of Object.entries(value)) if (!key.includes(":") || key === uri) yield* rangesIn(each, uri);
}

function* tokenRanges({ data }) {
  for (let at = 0, line = 0, character = 0; at < data.length; at += 5) {
    character = (data[at] === 0 ? character : 0) + data[at + 1];
    line += data[at];
    yield { start: { line, character }, end: { line, character: character + data[at + 2] } };
  }
}

function isInside({ start, end }, source) {
  const fits = ({ line, character }) =>
    line >= 0 && line < source.lineCount && character >= 0 && character <= source.lineText(line).length;
  return fits(start) && fits(end) && (start.line - end.line || start.character - end.character) <= 0;
}

test.each([
  ...["XDC", "Tcl", "UCF", "ISE's PCF", "iCE40's PCF", "Verilog", "VHDL"].map((title) => [title, DESIGNS[title]]),
  ["untitled XDC", DESIGNS.XDC, "untitled:Untitled-1"],
])(
  "every request in half-typed %s is answered within the document",
  async (_, files, untitled = undefined) => {
    const [[name, whole]] = Object.entries(files);
    // A fault in a handler is logged, which fails the test when the server stops.
    const editor = await startServer(writeFiles(files));
    const uri = editor.uri(untitled ?? name);
    await editor.open(uri, whole, untitled ? "xdc" : "");
    let version = 1;
    let checked = 0;
    const askEverything = async (changes, first, second) => {
      const source = new SourceFile(name, mutate(whole, changes));
      const { text } = source;
      await editor.notify("textDocument/didChange", {
        textDocument: { uri, version: ++version },
        contentChanges: [{ text }],
      });
      const [start, end] = [first, second]
        .map((index) => index % (text.length + 1))
        .sort((a, b) => a - b)
        .map((offset) => source.positionAt(source.offsetAt(source.positionAt(offset))))
        .map(({ line, column }) => ({ line, character: column }));
      const params = {
        ...{ textDocument: { uri }, position: first % 2 ? start : end, range: { start, end }, newName: "renamed" },
        ...{ context: { diagnostics: [], includeDeclaration: true }, options: { tabSize: 2, insertSpaces: true } },
        ...{ uri, text: source.lineText(start.line), port: "q", pin: "U16" },
        query: text.slice(first % (text.length + 1)).slice(0, 3),
        address:
          second % 3 ? { instances: [["u", "lane[0]", "gone"][first % 3]], group: GROUPS[second % 4] } : undefined,
      };
      for (const method of METHODS) {
        const answer = await editor.request(method, params).catch((error) => {
          if (!/rename/i.test(method) || error.code !== REQUEST_FAILED) throw error;
        });
        const ranges = [...(answer && method.includes("semantic") ? tokenRanges(answer) : rangesIn(answer, uri))];
        expect(
          ranges.filter((range) => !isInside(range, source)),
          `${method} in:\n${text}`,
        ).toEqual([]);
        checked += ranges.length;
        const item = answer?.items?.[second % answer.items.length];
        if (item) expect(await editor.request("completionItem/resolve", item)).toMatchObject({ label: item.label });
      }
    };
    await fc.assert(fc.asyncProperty(mutations, anyIndex, anyIndex, askEverything), { ...runs(8), endOnFailure: true });
    expect(checked).toBeGreaterThan(0);
  },
  TIMEOUT,
);

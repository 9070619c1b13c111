import fs from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { URI } from "vscode-uri";
import { openChannel } from "../../server/src/lsp/channel";
import { DID_ANALYSE } from "../../server/src/lsp/protocol";
import { serve } from "../../server/src/lsp/server";
import { Workload } from "../../server/src/lsp/workload";
import { writeProject } from "../cli/support";
import { assets } from "../support/fixture";

const PROJECT = `
  //- top.v
  module top(input clk, d, output reg q); always @(posedge clk) q <= d; endmodule
  //- top.xdc
  create_clock -period 10 [get_ports clk]
  set_false_path -from [get_ports dd]
  set_false_path -to [get_ports q]
  set_max_delay 5 -to [get_ports q]`;

/** The rules in each publication for the XDC, on a machine where each look at the clock takes `tickMs`. */
async function publications({ isLarge, tickMs }) {
  const folder = writeProject(PROJECT);
  const uri = URI.file(`${folder}/top.xdc`).toString();
  const sent = [];
  const { connection, receive } = openChannel((message) => sent.push(message));
  const workload = new Workload();
  if (isLarge) workload.markLarge();
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += tickMs));
  onTestFinished(() => clock.mockRestore());
  serve(connection, assets, workload);
  const send = (method, params, id?) => receive({ jsonrpc: "2.0", id, method, params });
  const workspaceFolders = [{ uri: URI.file(folder).toString(), name: "project" }];
  send("initialize", { processId: null, rootUri: null, workspaceFolders, capabilities: {} }, 1);
  const text = fs.readFileSync(`${folder}/top.xdc`, "utf8");
  send("textDocument/didOpen", { textDocument: { uri, languageId: "", version: 1, text } });
  await vi.waitUntil(() => sent.some(({ method }) => method === DID_ANALYSE), { timeout: 20_000 });
  send("shutdown", null, 2);
  return sent
    .filter(({ method, params }) => method === "textDocument/publishDiagnostics" && params.uri === uri)
    .map(({ params }) => params.diagnostics.map(({ code }) => code).filter((code) => /port|exception/.test(code)));
}

test("a large design's misspelt names are sent before its paths are followed", async () => {
  expect(await publications({ isLarge: true, tickMs: 15 })).toEqual([
    ["unknown-port"],
    ["unknown-port", "overridden-exception"],
  ]);
});

test.each([
  ["a small design on a slow machine", { isLarge: false, tickMs: 15 }],
  ["a large workspace that is quickly checked", { isLarge: true, tickMs: 0 }],
])("%s gets all its findings at once", async (_title, machine) => {
  expect(await publications(machine)).toEqual([["unknown-port", "overridden-exception"]]);
});

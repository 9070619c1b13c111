import { expect, onTestFinished, test, vi } from "vitest";
import { CancellationTokenSource, LSPErrorCodes } from "vscode-languageserver";
import { locations } from "../../server/src/lsp/features/navigation/locations";
import { renaming } from "../../server/src/lsp/features/navigation/renaming";
import { analyseFirst, openFixture, ROOT } from "../support/fixture";

const PROJECT = `
  //- top.v
  module top(input clk); endmodule
  //- pins.xdc
  get_ports clk
  //- notes.txt
  Not a part of the design.`;
const PATH = `${ROOT}/pins.xdc`;

/** Asks about `clk` on a machine so slow that each step takes a second. `meanwhile` runs at the first pause. */
async function ask(handler, meanwhile) {
  const { workspace } = openFixture(PROJECT);
  const analysis = await analyseFirst(workspace);
  const handlers = {};
  const context = {
    workspace,
    client: {},
    log: expect.fail,
    connection: new Proxy({}, { get: (_, name) => (each) => (handlers[name] = each) }),
    guarded: (each) => each,
    analysisOf: async () => ({ analysis }),
    rootOf: () => ROOT,
    documents: { get: () => ({ path: PATH, kind: "xdc" }) },
    translator: { location: (span) => span, workspaceEdit: (edits) => edits },
  };
  for (const feature of [locations, renaming]) feature.register(context);
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 1000));
  onTestFinished(() => clock.mockRestore());
  const source = new CancellationTokenSource();
  setImmediate(() => meanwhile(source, workspace.files));
  const place = { textDocument: { uri: PATH }, position: { line: 0, character: 11 } };
  return handlers[handler]({ ...place, newName: "osc", context: { includeDeclaration: true } }, source.token);
}

test.each(["onReferences", "onRenameRequest"])("%s stops when it is cancelled", async (handler) => {
  expect(await ask(handler, (source) => source.cancel())).toMatchObject({ code: LSPErrorCodes.RequestCancelled });
});

test.each([
  ["onReferences", LSPErrorCodes.ContentModified],
  ["onRenameRequest", LSPErrorCodes.RequestFailed],
])("%s gives no places in a text that has changed", async (handler, code) => {
  const refusal = { code, message: "A file changed meanwhile. Try again." };
  expect(await ask(handler, (_, files) => files.setText(PATH, "\nget_ports clk"))).toMatchObject(refusal);
  expect(await ask(handler, (_, files) => files.changedOnDisk(`${ROOT}/top.v`))).toMatchObject(refusal);
});

test.each(["onReferences", "onRenameRequest"])("%s goes on when an unread file changes", async (handler) => {
  expect(await ask(handler, (_, files) => files.changedOnDisk(`${ROOT}/notes.txt`))).toHaveLength(2);
});

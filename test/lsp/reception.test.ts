import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { postOf, Reception } from "../../server/src/lsp/reception";
import { Workload } from "../../server/src/lsp/workload";

const COMPLETION = { jsonrpc: "2.0", id: 7, method: "textDocument/completion", params: {} };
const CHANGE = { jsonrpc: "2.0", method: "textDocument/didChange", params: {} };
const answer = (label) => ({ jsonrpc: "2.0", id: 7, result: { isIncomplete: false, items: [{ label }] } });

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function start({ isIndexing, bytes }) {
  const workload = new Workload();
  workload.isIndexing = isIndexing;
  workload.metering({ readBytes: () => new Uint8Array(bytes) }).readBytes("/top.v");
  const sent = { editor: [], checker: [], standIn: [] };
  const to = (party) => (message) => sent[party].push(message);
  const parties = {
    toEditor: (json) => to("editor")(JSON.parse(json)),
    toChecker: to("checker"),
    toStandIn: to("standIn"),
  };
  return { sent, reception: new Reception(parties, workload) };
}

test("while a large design is indexed, a request gets one answer, from the stand-in, and is to be asked again", () => {
  const { sent, reception } = start({ isIndexing: true, bytes: 3_000_000 });
  reception.fromEditor(COMPLETION);
  vi.advanceTimersByTime(50);
  expect(sent.standIn).toEqual([COMPLETION]);
  reception.fromStandIn(answer("get_ports"));
  reception.fromChecker(postOf(answer("led")));
  expect(sent.editor.map(({ result }) => result)).toEqual([{ isIncomplete: true, items: [{ label: "get_ports" }] }]);
});

test.each([
  { isIndexing: true, bytes: 1000 },
  { isIndexing: false, bytes: 3_000_000 },
])("otherwise it waits for the full answer: %o", (state) => {
  const { sent, reception } = start(state);
  reception.fromEditor(COMPLETION);
  vi.advanceTimersByTime(500);
  reception.fromChecker(postOf(answer("led")));
  expect(sent).toEqual({ editor: [answer("led")], checker: [COMPLETION], standIn: [] });
});

test("the stand-in gets a waiting request before the change that follows it", () => {
  const { sent, reception } = start({ isIndexing: true, bytes: 3_000_000 });
  reception.fromEditor(COMPLETION);
  reception.fromEditor(CHANGE);
  expect(sent.standIn).toEqual([COMPLETION, CHANGE]);
});

import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { createProtocolConnection } from "vscode-languageserver/node";
import { DID_ANALYSE } from "../../server/src/lsp/protocol";
import { CLI, memoryOf, timed } from "./measure";

const uriOf = (file) => pathToFileURL(file).href;

/** Starts the built server on a folder, and plays an editor that watches files for it. */
export async function startEditor(folder: string, settings = {}) {
  const spawnedAt = performance.now();
  const flags = process.env.BENCH_NODE_FLAGS?.split(" ") ?? [];
  const server = spawn(process.execPath, [...flags, CLI, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const versions = new Map();
  const published = new Map();
  const firstPublishedAt = new Map();
  let onAnalysed = () => {};
  connection.onNotification((method, params) => {
    if (method === "textDocument/publishDiagnostics") {
      if (!published.has(params.uri)) firstPublishedAt.set(params.uri, performance.now());
      published.set(params.uri, params);
    }
    if (method === "window/logMessage" && params.type === 1) throw new Error(params.message);
    if (method === DID_ANALYSE) onAnalysed();
  });
  connection.onRequest(() => null);
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: null,
    rootUri: null,
    workspaceFolders: [{ uri: uriOf(folder), name: "bench" }],
    capabilities: { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } },
    initializationOptions: settings,
  });
  await connection.sendNotification("initialized", {});

  /** Resolves when all findings for the file's present version have arrived. */
  const findingsOf = (file) =>
    new Promise<void>((resolve) => {
      onAnalysed = () => published.get(uriOf(file))?.version === versions.get(file) && resolve();
    });
  const send = (file, method, params) => {
    const arrived = findingsOf(file);
    void connection.sendNotification(method, params);
    return arrived;
  };
  return {
    startMs: performance.now() - spawnedAt,
    firstFindingsAt: (file) => firstPublishedAt.get(uriOf(file)),
    open(file) {
      versions.set(file, 1);
      const textDocument = { uri: uriOf(file), languageId: "", version: 1, text: fs.readFileSync(file, "utf8") };
      return send(file, "textDocument/didOpen", { textDocument });
    },
    /** Replaces the characters of one line from `start` to `end`, and waits for the findings. */
    edit(file, line, start, end, text) {
      versions.set(file, versions.get(file) + 1);
      const range = { start: { line, character: start }, end: { line, character: end } };
      const textDocument = { uri: uriOf(file), version: versions.get(file) };
      return send(file, "textDocument/didChange", { textDocument, contentChanges: [{ range, text }] });
    },
    timeRequest: (kind: "hover" | "completion", file, line, character) =>
      timed(() =>
        connection.sendRequest(`textDocument/${kind}`, {
          textDocument: { uri: uriOf(file) },
          position: { line, character },
        }),
      ),
    memory: (field) => memoryOf(server.pid, field),
    async stop() {
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      await once(server, "exit");
      connection.dispose();
    },
  };
}

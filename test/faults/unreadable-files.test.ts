import fs from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { disk } from "../../server/src/host/disk";
import { MOST_FILE_BYTES } from "../../server/src/text/limits";
import { HEALTHY, runCli, writeProject } from "../cli/support";
import { startServer } from "../lsp/support";
import { checkCapped } from "./capped";

const SECRET = "hunter2";

test.each([
  ["top.v", "missing-source"],
  ["pins.xdc", "missing-constraint-file"],
])("%s gets one finding when it is too large or closed to reading", async (name, rule) => {
  const folder = writeProject(HEALTHY);
  const findings = async () => JSON.parse((await runCli(folder, ["check", "--format", "json"])).stdout).diagnostics;
  const inFile = async () => (await findings()).filter(({ file }) => file === name);
  fs.truncateSync(`${folder}/${name}`, MOST_FILE_BYTES + 1);
  expect(await checkCapped(folder)).toContain(`${rule}: '${name}' is over the limit of 256 MiB`);

  expect((await findings()).filter(({ severity }) => severity === "error")).toEqual([]);
  expect(await runCli(folder, ["check", name])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("256 MiB"),
  });
  fs.truncateSync(`${folder}/${name}`, 10);

  // Permissions would not stop a test that runs as root.
  const { readBytes } = disk;
  const spy = vi
    .spyOn(disk, "readBytes")
    .mockImplementation((path) => (path.endsWith(name) ? undefined : readBytes(path)));
  onTestFinished(() => spy.mockRestore());
  expect(await inFile()).toMatchObject([{ rule, message: expect.stringContaining("permissions") }]);
});

test("discovery names the source that it could not read", async () => {
  const folder = writeProject(HEALTHY);
  fs.rmSync(`${folder}/fpga-constraints.json`);
  fs.truncateSync(`${folder}/top.v`, MOST_FILE_BYTES + 1);
  expect((await runCli(folder, ["check"])).stdout).toContain("'top.v' is over the limit");
});

/** A workspace, with files that are none of its business beside it and hidden in it. */
function besideSecrets(project) {
  const outer = writeProject(project.replaceAll("//- ", "//- work/"));
  fs.mkdirSync(`${outer}/work/.git`);
  const secrets = ["notes", "notes.txt", "notes.json", "notes.h", "work/.env", "work/.git/config"];
  for (const name of secrets) fs.writeFileSync(`${outer}/${name}`, `${SECRET} ${SECRET}.v = "${SECRET}"\n`);
  return { folder: `${outer}/work`, secrets: secrets.map((name) => `${outer}/${name}`) };
}

const settings = (more) => JSON.stringify({ top: "top", sources: ["top.v"], constraints: ["pins.xdc"], ...more });

test.each([
  ["source", "pins.tcl", (path) => `source ${path}`],
  ["open", "pins.tcl", (path) => `get_ports [read [open ${path}]]; gets [open ${path}] line; error $line`],
  ["glob", "pins.tcl", (path) => `foreach each [glob ${path}*] { source $each }`],
  ["a build script", "build.tcl", (path) => `read_verilog top.v ${path}; read_xdc ${path}; source ${path}`],
  ["`include", "top.v", (path) => `module top(input button, output \`include "${path}"\n); endmodule`],
  ["a file list", "demo.f", (path) => `top.v -f ${path}`],
  ["a netlist", "demo.json", (path) => settings({ netlist: path })],
  ["a pinout", "demo.json", (path) => settings({ pinout: path, part: "xc7a35tcpg236-1" })],
  [
    "an XML entity",
    "demo.xpr",
    (path) => `<!DOCTYPE Project [<!ENTITY e SYSTEM "file://${path}">]><Project><FileSets>
      <FileSet Name="sources_1" Type="DesignSrcs"><File Path="&e;.v"/><File Path="${path}"><FileInfo SFType="Verilog"/></File>
      <Config><Option Name="TopModule" Val="&e;"/></Config></FileSet></FileSets></Project>`,
  ],
])("%s shows nothing of an unrelated file", async (_, name, write) => {
  const { folder, secrets } = besideSecrets(HEALTHY);
  const args = /^(demo|build)/.test(name) ? ["--project", name] : ["--project", "fpga-constraints.json", name];
  for (const secret of secrets) {
    fs.writeFileSync(`${folder}/${name}`, write(secret));
    const { stdout, stderr } = await runCli(folder, ["check", ...args]);
    expect(stdout, stderr).toContain("Checked");
    expect(stdout + stderr).not.toContain(SECRET);
  }
});

test.skipIf(process.platform === "win32")("nor does a link with a design file's name", async () => {
  for (const name of ["pins.xdc", "top.v", "fpga-constraints.json"]) {
    const { folder, secrets } = besideSecrets(HEALTHY);
    for (const secret of secrets) {
      fs.rmSync(`${folder}/${name}`);
      fs.symlinkSync(secret, `${folder}/${name}`);
      const { stdout, stderr } = await runCli(folder, ["check"]);
      expect(stdout + stderr).toContain("only design files are read");
      expect(stdout + stderr).not.toContain(SECRET);
    }
  }
});

test("design files outside the workspace, and its own files of any name, are read", async () => {
  const top = 'module top(`include "../first.h"\n`include "second.txt"\n`include "../third.vh"\n); endmodule';
  const { folder } = besideSecrets(`${HEALTHY}//- top.v\n${top}\n//- second.txt\noutput led,`);
  fs.writeFileSync(`${folder}/../first.h`, "`define IN input\n`IN button,");
  fs.writeFileSync(`${folder}/../third.vh`, "input third");
  expect((await runCli(folder, ["query", "get_ports *"])).stdout).toMatch(/found 3\n/);
});

test("a design file outside the workspace is known by its content in UTF-16 too", async () => {
  const { folder } = besideSecrets(`${HEALTHY}//- top.v\nmodule top(\`include "../ports.h"\n); endmodule`);
  fs.writeFileSync(`${folder}/../ports.h`, "\ufeff`define IN input\n`IN button", "utf16le");
  expect((await runCli(folder, ["query", "get_ports *"])).stdout).toMatch(/found 1\n/);
});

test("the editor is shown nothing of an unrelated file either", async () => {
  const { folder, secrets } = besideSecrets(HEALTHY);
  const editor = await startServer(folder);
  await editor.open("top.v", `\`include "${secrets[0]}"\n${fs.readFileSync(`${folder}/top.v`, "utf8")}`);
  await editor.expectErrors("top.v", []);
  expect(JSON.stringify(editor.paramsOf("textDocument/publishDiagnostics"))).not.toMatch(/hunter2|notes/);
});

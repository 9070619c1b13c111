import fs from "node:fs";
import { expect, test, vi } from "vitest";
import { URI } from "vscode-uri";
import { disk } from "../../server/src/host/disk";
import { Workspace } from "../../server/src/workspace/workspace";
import { HEALTHY, runCli, writeProject } from "../cli/support";
import { startServer } from "../lsp/support";
import { assets } from "../support/fixture";

const TYPO = "//- pins.xdc\nset_property PACKAGE_PIN U18 [get_ports buton]";

test.skipIf(process.platform === "win32")(
  "links that loop or lead nowhere, and folders named as sources, are passed over",
  async () => {
    const folder = writeProject(
      HEALTHY,
      TYPO,
      '//- fpga-constraints.json\n{ "sources": ["**/*.v"], "constraints": ["**/*.xdc"] }',
    );
    fs.mkdirSync(`${folder}/folder.v`);
    const links = {
      "a.v": "b.v",
      "b.v": "a.v",
      "self.xdc": "self.xdc",
      "gone.v": "nowhere",
      "folder.v/up": "..",
      here: ".",
    };
    for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, `${folder}/${name}`);
    const withProject = await runCli(folder, ["check"]);
    fs.rmSync(`${folder}/fpga-constraints.json`);
    for (const { stdout, stderr } of [withProject, await runCli(folder, ["check", "pins.xdc"])]) {
      expect(stderr).toBe("");
      expect(stdout.match(/Did you mean 'button'/g)).toHaveLength(1);
    }
  },
);

test("files may vanish at any moment of a check", async () => {
  const folder = writeProject(HEALTHY, TYPO);
  let isCutShort = true;
  for (let allowed = 0; isCutShort; allowed++) {
    let left = allowed;
    const whileThere = (method) => (path) => (left-- > 0 ? disk[method](path) : undefined);
    const fileSystem = {
      ...disk,
      readBytes: whileThere("readBytes"),
      list: whileThere("list"),
      status: whileThere("status"),
    };
    const workspace = new Workspace({ fileSystem, assets, roots: [folder], log: expect.fail });
    const rules = [];
    for (const project of workspace.projectsFor(folder)) {
      rules.push(...(await workspace.analyse(project)).findings().map(({ rule }) => rule));
    }
    isCutShort = left < 0;
    if (!isCutShort) expect(rules).toContain("unknown-port");
  }
});

test("the editor goes on checking while the project file is broken", async () => {
  const editor = await startServer(
    writeProject(HEALTHY, TYPO, '//- fpga-constraints.json\n{ "top": "top", "sources": [ }'),
  );
  await editor.open("pins.xdc");
  await editor.expectErrors("pins.xdc", ["unknown-port"]);
  await editor.expectErrors("fpga-constraints.json", ["invalid-project-file"]);
});

test("workspace folders may come and go, and a broken one leaves the others checked", async () => {
  const broken = writeProject(HEALTHY, "//- fpga-constraints.json\n{");
  const outer = writeProject("//- top.v\nmodule top(input button); endmodule", TYPO.replace("//- ", "//- board/"));
  const editor = await startServer([`${outer}/board`, broken, `${broken}/gone`], {
    capabilities: { workspace: { workspaceFolders: true } },
  });
  const folders = [{ uri: URI.file(outer).toString(), name: "outer" }];
  const change = (added, removed) =>
    editor.notify("workspace/didChangeWorkspaceFolders", { event: { added, removed } });
  const topOf = async () => (await editor.request("fpgaConstraints/design", { uri: editor.uri("pins.xdc") }))?.top;
  await editor.open(URI.file(`${broken}/pins.xdc`).toString());
  await editor.open("pins.xdc");
  expect(await topOf()).toBeUndefined();
  await change(folders, [{ uri: URI.file(`${outer}/board`).toString(), name: "board" }]);
  await vi.waitFor(async () => expect(await topOf()).toBe("top"), 20_000);
  await change([], folders);
  await editor.expectErrors(URI.file(`${broken}/fpga-constraints.json`).toString(), ["invalid-project-file"]);
});

test("scripts run no program and write no file", async () => {
  const acts = `catch {exec touch ran}; catch {open "|touch ran"}; catch {puts [open written w] x}
catch {file mkdir made}; catch {file delete top.v}; catch {file copy top.v copy.v}; catch {file rename top.v moved.v}
catch {write_xdc written}; catch {load ./library.so}; touch ran`;
  const folder = writeProject(
    HEALTHY,
    `//- acts.tcl\n${acts}\n//- build.tcl\nread_verilog top.v; read_xdc -unmanaged acts.tcl\n${acts}`,
  );
  const before = fs.readdirSync(folder);
  const { stdout } = await runCli(folder, ["check", "--project", "build.tcl"]);
  expect(stdout).toContain("The checker does not run programs");
  expect(fs.readdirSync(folder)).toEqual(before);
  expect(fs.existsSync("ran") || fs.existsSync("written")).toBe(false);
});

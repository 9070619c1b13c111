import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { expect } from "vitest";
import { builtCli, writeProject } from "../cli/support";
import { projectFile } from "./samples";

const MOST_MEGABYTES = 768;
/** Many times what a case needs, since the machine may be busy. A case without its limit runs for hours. */
const MOST_MILLISECONDS = 55_000;
const MOST_OUTPUT_BYTES = 2 ** 26;

export const XDC = `set_property -dict {PACKAGE_PIN W5 IOSTANDARD LVCMOS33} [get_ports clk]
create_clock -period 10 [get_ports clk]
`;
export const TOP = "module top(input clk); endmodule\n";

export function writeFiles(files) {
  const folder = writeProject();
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(`${folder}/${name}`, content);
  return folder;
}

/** Runs a command line in a process of its own, under the caps. */
export async function runCapped(folder, args) {
  const command = [`--max-old-space-size=${MOST_MEGABYTES}`, await builtCli(), ...args];
  const options = { cwd: folder, encoding: "utf8", timeout: MOST_MILLISECONDS, maxBuffer: MOST_OUTPUT_BYTES };
  const result = spawnSync(process.execPath, command, options);
  expect(result.signal, result.stderr).toBeNull();
  return result;
}

/** Returns what `check` says under the caps: "rule: message" lines, or its error. */
export async function checkCapped(folder, args = []) {
  const { status, stdout, stderr } = await runCapped(folder, ["check", "--format", "json", ...args]);
  if (status === 2) return stderr;
  expect(stderr).toBe("");
  return JSON.parse(stdout)
    .diagnostics.map(({ rule, message }) => `${rule}: ${message}`)
    .join("\n");
}

export const nest = (open, core, close, depth = 20_000) => open.repeat(depth) + core + close.repeat(depth);
export const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

export function verilog(items, { ports = "output q", before = "", xdc = XDC } = {}) {
  const text = `${before}\nmodule top(input clk, d, ${ports});\n${items}\nendmodule\n`;
  return { "top.sv": text, "pins.xdc": xdc, ...projectFile() };
}

export function vhdl(declarations, statements, ports = "q : out bit") {
  const text = `entity top is port (clk, d : in bit; ${ports}); end;
architecture rtl of top is ${declarations} begin ${statements} end;`;
  return { "top.vhd": text, "pins.xdc": XDC, ...projectFile() };
}

export const script = (text) => ({ "top.v": TOP, "pins.tcl": text, ...projectFile({ constraints: ["pins.tcl"] }) });
export const netlist = (name, text) => ({
  "top.v": TOP,
  "pins.xdc": XDC,
  [name]: text,
  ...projectFile({ sources: ["top.v"], netlist: name }),
});

import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { analyse } from "../support/fixture";

const TOP = `module top(input clk, input spare, input [0:0] one, output reg [2:1] led);
  wire tick = clk;
  always @(posedge tick) led <= led + one;
endmodule`;
const PINS = {
  clk: "set_io clk 35",
  spare: "set_io spare 2",
  one: "set_io one 6",
  led: "set_io led[1] 3\nset_io led[2] 4",
};
const PROJECT = JSON.stringify({ top: "top", part: "up5k-sg48", sources: ["top.v"], constraints: ["top.pcf"] });
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pcf-"));

beforeAll(() => {
  fs.writeFileSync(path.join(folder, "top.v"), TOP);
  execFileSync("yosys", ["-q", "-p", "synth_ice40 -top top -json top.json", "top.v"], { cwd: folder });
}, 120_000);
afterAll(() => fs.rmSync(folder, { recursive: true }));

function verdictOfNextpnr(pcf) {
  fs.writeFileSync(path.join(folder, "top.pcf"), pcf);
  const options = "--up5k --package sg48 --json top.json --pcf top.pcf --no-route".split(" ");
  const { error, status, stderr } = spawnSync("nextpnr-ice40", options, { cwd: folder, encoding: "utf8" });
  if (error) throw error;
  return status !== 0 ? "error" : /^Warning:/m.test(stderr) ? "warning" : "clean";
}

async function ourVerdict(pcf) {
  const analysis = await analyse(`//- top.v\n${TOP}\n//- top.pcf\n${pcf}\n//- fpga-constraints.json\n${PROJECT}`);
  const severities = analysis.findings().map(({ severity }) => severity);
  return ["error", "warning"].find((severity) => severities.includes(severity)) ?? "clean";
}

test.each([
  {},
  { spare: "" },
  { one: "set_io one" },
  { one: "set_io one 6 # comment" },
  { one: "set_io one 6 -pullup yes" },
  { one: "set_io one 35" },
  { one: "set_io -fast one 6" },
  { one: "set_io -pullup yes -pullup_resistor 10K one 6" },
  { one: "set_io -pullup maybe one 6" },
  { one: "set_io -pullup_resistor 1K one 6" },
  { one: "set_io ONE 6" },
  { led: "set_io led[0] 3\nset_io led[1] 4" },
  { more: "set_io one 9" },
  { more: "set_io led 9" },
  { more: "set_io other 35" },
  { more: "set_io -nowarn other 35" },
  { more: "set_io --warn-no-port other 9" },
  { more: "set_frequency clk 12" },
  { more: "set_frequency tick 12.5" },
  { more: "set_frequency other 12" },
  { more: "set_frequency clk" },
  { more: "set_frequency clk fast" },
  { more: "set_location clk 1 1" },
  { more: "// comment" },
  { one: "set_io\u00a0one 6" },
  { one: "set_io one 6\u00a0" },
  { one: "set_io one 6 \u00a0" },
  { one: "set_io one 6 #\u00a0comment" },
  { more: "\u00a0" },
])("agrees with nextpnr-ice40 on %j", async (change) => {
  const pcf = `${Object.values({ ...PINS, ...change }).join("\n")}\n`;
  expect(await ourVerdict(pcf)).toBe(verdictOfNextpnr(pcf));
});

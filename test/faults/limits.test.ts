import { expect, test } from "vitest";
import { checkCapped, lines, nest, netlist, script, verilog, vhdl, writeFiles } from "./capped";

test.each([
  ["a generate loop in VHDL", vhdl("", "g : for i in 0 to 2**30 generate end generate;"), /design-limit.*200000/],
  [
    "replications in a netlist",
    netlist("n.v", `module top(input a); assign a = {${"1000000{a}, ".repeat(500)} a}; endmodule`),
    /over 1,048,576 bits/,
  ],
  [
    "a port in EDIF",
    netlist("n.edf", "(edif t (library w (cell t (view n (interface (port (array q 99999999)))))))"),
    /over 1,048,576 bits/,
  ],
])("%s past the limit", async (_, files, message) => {
  expect(await checkCapped(writeFiles(files))).toMatch(message);
});

test("a limit of Tcl stops one command, and the next is checked", async () => {
  const cases = [
    [`expr {${nest("(", "1", ")")}}`, "an expression nests over 100 deep"],
    ["while 1 {mystery}", "500,000 steps"],
    ["lsearch [string repeat a 1000000] *[string repeat a 100000]b", "50,000,000 comparisons"],
    ["regexp -all {a*b|a} [string repeat a 500000]", "500,000 steps"],
  ];
  const said = await checkCapped(writeFiles(script(`${cases.map(([text]) => text).join("\n")}\nget_ports clck`)));
  const limits = said.split("\n").filter((line) => line.startsWith("tcl-limit"));
  expect(limits).toEqual(cases.map(([, limit]) => expect.stringContaining(limit)));
  expect(said).toContain("Did you mean 'clk'?");
});

test.each([
  ["demo.json", nest("[", "", "]"), /more than 500 deep/],
  ["demo.xpr", nest("<Project>", "", "</Project>"), /nested too deeply/],
  ["vhdl_ls.toml", `a = ${nest("[", "", "]")}`, /excessively nested/],
  [
    "demo.core",
    `CAPI=2:\na0: &a0 [x]\n${lines(40, (at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`)}`,
    /alias count/,
  ],
])("a project file that nests without end is refused: %s", async (name, text, message) => {
  expect(await checkCapped(writeFiles({ [name]: text }), ["--project", name])).toMatch(message);
});

test("a file list may have any number of defines", async () => {
  const files = { ...verilog(""), "demo.f": `+define${"+a".repeat(200_000)} top.sv pins.xdc` };
  expect(await checkCapped(writeFiles(files), ["--project", "demo.f"])).toContain("missing-pin");
});

test("a YAML key that is a list is passed over in silence", async () => {
  const text =
    "CAPI=2:\nname: a:b:c\nfilesets: { [x]: y, rtl: { files: [top.sv, pins.xdc] } }\ntargets: { default: { filesets: [rtl] } }";
  const folder = writeFiles({ ...verilog(""), "demo.core": text });
  expect(await checkCapped(folder, ["--project", "demo.core"])).toContain("missing-pin");
});

test("a UCF period that ends in a sign after HIGH is a syntax error", async () => {
  const folder = writeFiles({ "pins.ucf": 'NET "clk" PERIOD = 10 ns HIGH -;' });
  expect(await checkCapped(folder)).toContain("ucf-syntax: Expected the phase shift");
});

test("huge numbers, strings and lines cost nothing but what rests on them", async () => {
  const items = `wire [${"9".repeat(1e6)}:0] a; localparam S = "${"x".repeat(2e6)}"; wire [S:0] b;
    localparam [4000000:0] P = 3 ** (2 ** 30), R = {2 ** 30 {1'b1}}; wire [P:0] p; wire [R:0] r;
    reg [2**20:0] ram [0:2**30]; integer i; always @(posedge clk) for (i = 0; i < 2**30; i = i + 1) ram[i] <= d;`;
  const xdc = `${"#".repeat(1e6)}\nget_cells {ram_reg[7][7]}\nget_ports${" ".repeat(1e6)}clck`;
  expect(await checkCapped(writeFiles(verilog(items, { xdc })))).toContain("Did you mean 'clk'?");
});

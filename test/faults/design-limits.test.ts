import { expect, onTestFinished, test, vi } from "vitest";
import { Names } from "../../server/src/design/verilog/constants/names";
import { PropertyTable } from "../../server/src/constraints/model/property-table";
import { analyseFirst } from "../support/fixture";
import { checkCapped, lines, netlist, verilog, vhdl, writeFiles, XDC } from "./capped";
import { projectFile } from "./samples";
import { workspaceOf } from "./soundness";

const SEARCH = { xdc: `${XDC}get_cells -hierarchical *held*` };
const records = lines(40, (at) => `typedef struct packed { t${at} a, b; } t${at + 1};`);

test.each([
  ["a port in VHDL", vhdl("", "", "q : out bit_vector(2**30 downto 0)"), /over 100,000 bits/],
  [
    "a port of records that double",
    verilog("", { before: `typedef logic t0; ${records}`, ports: "output t40 q" }),
    /over 100,000 bits/,
  ],
  ["a unit that holds itself twice", verilog("top a(clk, d, q), b(clk, d, q);", SEARCH), /'top' contains itself/],
  [
    "the same in a netlist",
    netlist("n.v", "module top(input clk); top a(clk); top b(clk); endmodule"),
    /'top' contains itself/,
  ],
  [
    "recursion that branches with new parameters",
    verilog("t #(1) u(clk);", {
      ...SEARCH,
      before: "module t #(P = 0)(input c); t #(2 * P) a(c); t #(2 * P + 1) b(c); endmodule",
    }),
    /over 128 levels|contains itself/,
  ],
  [
    "a generate loop in Verilog",
    verilog("for (genvar i = 0; i < 2**30; i++) begin : g end"),
    /over (1,000,000 steps|200000)/,
  ],
  [
    "an endless function in VHDL",
    vhdl("function f return boolean is begin loop end loop; end;", "g : if f generate end generate;"),
    /over 500000 steps/,
  ],
  [
    "a query of records that double",
    verilog("t40 held; always @(posedge clk) held <= ~held;", { ...SEARCH, before: `typedef logic t0; ${records}` }),
    /over 2000000 objects/,
  ],
])("%s past the limit", async (_, files, message) => {
  const said = (await checkCapped(writeFiles(files))).split("\n");
  expect(said.filter((line) => line.startsWith("design-limit")).join("\n")).toMatch(message);
});

test("the bits of a huge register are not listed one by one", async () => {
  const items = "reg [2**30:0] held; always @(posedge clk) held <= {held, d}; assign q = ^held;";
  const said = await checkCapped(writeFiles(verilog(items, { xdc: `${XDC}all_registers -clock clk` })));
  expect(said).toMatch(/-limit: .*over 2,?000,?000/);
});

test("a chain of 20,000 conditions is checked", async () => {
  const files = vhdl("", `q <= ${"'0' when d = '1' else ".repeat(20_000)} d;`);
  expect(await checkCapped(writeFiles(files))).toMatch(/missing-pin: .*'d'/);
});

test("a fault inside one unit is logged, and leaves the rest checked", async () => {
  const files = verilog("if (1) begin : g end", { xdc: "get_ports clck\nget_cells g.anything" });
  const { child } = Names.prototype;
  const spy = vi.spyOn(Names.prototype, "child").mockImplementation(function (label) {
    if (label === "g") throw new TypeError("planted");
    return child.call(this, label);
  });
  onTestFinished(() => spy.mockRestore());
  const log = vi.fn();
  const said = (await analyseFirst(workspaceOf(files, log)))
    .findings()
    .map(({ message }) => message)
    .join("\n");
  expect(log).toHaveBeenCalledWith(expect.stringContaining("planted"));
  expect(said).toContain("What is inside 'top' is not checked, because of a fault in the checker.");
  expect(said).toContain("Did you mean 'clk'?");
  expect(said).not.toContain("g.anything");
});

test("a fault in reading one file of pins is logged, and leaves the others checked", async () => {
  const spy = vi.spyOn(PropertyTable.prototype, "get").mockImplementationOnce(() => {
    throw new TypeError("planted");
  });
  onTestFinished(() => spy.mockRestore());
  const pins = { "a.pcf": "set_io clk 35", "b.pcf": "set_io clck 35" };
  const files = { ...verilog(""), ...pins, ...projectFile({ constraints: Object.keys(pins), part: "up5k-sg48" }) };
  const log = vi.fn();
  const findings = (await analyseFirst(workspaceOf(files, log))).findings();
  expect(log).toHaveBeenCalledWith(expect.stringContaining("planted"));
  expect(findings.map(({ rule }) => rule)).toEqual(expect.arrayContaining(["design-limit", "unknown-port"]));
});

import { expect, test } from "vitest";
import { project } from "../timing/designs";
import { runCli, writeProject } from "./support";

const XDC = `set_max_delay 5 -from [get_clocks clk1] -to [get_clocks clk2]
  set_multicycle_path 2 -to [get_cells y_reg]
  set_false_path -from [get_cells c_reg] -through [get_pins u/i]`;

const run = (...args) => runCli(writeProject(project(XDC)), args);

test("explain prints the competitors in rank order, and the requirements", async () => {
  expect(await run("explain", "--from", "a_reg", "--to", "get_pins y_reg/D")).toEqual({
    status: 0,
    stderr: "",
    stdout: `From clk1 (6 ns, rise) to clk2 (4 ns, rise), such as a_reg to y_reg
  Setup: 5.000 ns, by the max delay of 5 ns
    1. top.xdc:3  set_max_delay 5 -from [get_clocks clk1] -to [get_clocks clk2]
       wins
    2. top.xdc:4  set_multicycle_path 2 -to [get_cells y_reg]
       loses: a max delay outranks a multicycle path, however specific
  Hold: 4.000 ns, by the clocks' edges, following the setup multicycle path at top.xdc:4
`,
  });
});

test("explain gives one entry for each way that the paths between two clocks are timed", async () => {
  const { status, paths } = JSON.parse(
    (await run("explain", "--from", "clk1", "--to", "clk2", "--format", "json")).stdout,
  );
  expect(status).toBe("found");
  const rows = paths.map(({ example, setup, hold }) => [
    example.from,
    example.to,
    setup.winner.line,
    setup.requirement,
    hold.requirement,
  ]);
  expect(rows.sort()).toEqual([
    ["a_reg", "x_reg", 3, 5, 0],
    ["a_reg", "y_reg", 3, 5, 4],
    ["c_reg", "y_reg", 5, null, null],
  ]);
});

test("explain says when there is no path, and what two clocks would demand", async () => {
  expect((await run("explain", "--from", "b_reg", "--through", "u/i")).stdout).toBe("There is no such timing path.\n");
  expect((await run("explain", "--from", "clk2", "--to", "clk1")).stdout).toMatch(
    /no such timing path.*Setup: 2.000 ns/s,
  );
  const withoutHdl = await runCli(writeProject(project(XDC, "")), ["explain", "--from", "clk1", "--to", "clk2"]);
  expect(withoutHdl.stdout).toMatch(/there may be one, because.*Setup: 5.000 ns/s);
});

test.each([
  [[], "with --from, --through or --to"],
  [["--from", "clk11"], "--from: the design has no clock, port, cell or pin 'clk11'. Did you mean 'clk1'?"],
  [["--to", "y"], "Did you mean 'y_reg'?"],
  [["--to", "a b}"], "the design has no"],
  [["--to", "[get_cells z*]"], "the query 'get_cells z*' matches nothing"],
  [["--to", "get_cells {z"], "in the query 'get_cells {z'"],
  [["--to", "get_nets late"], "--to takes a clock, port, cell or pin, not a net"],
  [["--from", "dout"], "no timing path starts at 'dout'"],
])("explain %j is refused", async (args, message) => {
  expect(await run("explain", ...args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("report exceptions lists each exception with what becomes of it", async () => {
  const rows = (await run("report", "exceptions")).stdout
    .trimEnd()
    .split("\n")
    .map((line) => line.split(/ {2,}/));
  expect(rows.slice(1)).toEqual([
    ["top.xdc:3", "max delay of 5 ns", "from clk1 to clk2", "partly overridden by top.xdc:5"],
    ["top.xdc:4", "setup multicycle path of 2", "to y_reg", "overridden by top.xdc:3 and top.xdc:5"],
    ["top.xdc:5", "false path", "from c_reg through u/i", "in effect"],
  ]);
  const { exceptions } = JSON.parse((await run("report", "exceptions", "--format", "json")).stdout);
  expect(exceptions[1]).toMatchObject({
    kind: "multicycle",
    value: 2,
    from: null,
    to: { objects: ["y_reg"], unknown: null },
    status: "overridden",
    overriddenBy: [{ line: 3, rule: "type", checks: ["setup"] }, { line: 5 }],
  });
});

test("explain takes a clock's port for the clock", async () => {
  const folder = writeProject(`
    //- top.v
    module top(input clk, output reg q); always @(posedge clk) q <= ~q; endmodule
    //- top.xdc
    create_clock -name sys -period 8 [get_ports clk]`);
  const { stdout } = await runCli(folder, ["explain", "--from", "clk", "--to", "q_reg"]);
  expect(stdout).toMatch(/^From sys \(8 ns, rise\) to sys .*\n {2}Setup: 8.000 ns/);
});

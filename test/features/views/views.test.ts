import { describe, expect, test } from "vitest";
import { treeChildren } from "../../../server/src/features/views/design-tree";
import { layOut } from "../../../server/src/features/views/package-layout";
import { pinViewOf } from "../../../server/src/features/views/pin-view";
import { tryQuery } from "../../../server/src/features/views/query-trial";
import { timingViewOf } from "../../../server/src/features/views/timing-view";
import { analyse } from "../../support/fixture";
import { board, CLOCKED, quoting } from "./designs";

async function viewOf(build, text) {
  const analysis = await analyse(text);
  return build(analysis, quoting(analysis));
}

describe("the timing view", () => {
  test("lists each master before its clocks", async () => {
    const { clocks } = await viewOf(timingViewOf, CLOCKED);
    expect(clocks.map(({ name, depth, waveform }) => [name, depth, waveform.period])).toEqual([
      ["sys_clk", 0, 10],
      ["half_clk", 1, 20],
      ["eth_rx_clk", 0, 8],
      ["usb_clk", 0, 16.667],
    ]);
  });

  test("links each crossing to the constraint that decides it", async () => {
    const { crossings } = await viewOf(timingViewOf, CLOCKED);
    const cell = (from, to) => {
      const found = crossings.find((each) => each.from === from && each.to === to);
      return found && [found.status, found.isUnsafe, found.setup, found.links[0].place.split(" ")[0]];
    };
    expect(cell("sys_clk", "half_clk")).toEqual(["timed", false, 10, "create_generated_clock"]);
    expect(cell("half_clk", "eth_rx_clk")).toEqual(["timed", true, 2, "create_clock"]);
    expect(cell("sys_clk", "usb_clk")).toEqual(["grouped", false, undefined, "set_clock_groups"]);
    expect(cell("sys_clk", "eth_rx_clk")).toEqual(["false", false, undefined, "set_false_path"]);
    expect(cell("eth_rx_clk", "sys_clk")).toEqual(["max-delay", false, 4, "set_max_delay"]);
    expect(cell("usb_clk", "eth_rx_clk")).toBeUndefined();
  });

  test("does not say that ISE times the paths between unrelated clocks", async () => {
    const { crossings, notes } = await viewOf(
      timingViewOf,
      `
      //- top.v
      module top(input a, b, d, output reg q); reg x, y; always @(posedge a) {x, y} <= {d, x}; always @(posedge b) q <= y; endmodule
      //- top.ucf
      NET a PERIOD = 10 ns;
      NET b PERIOD = 8 ns;`,
    );
    expect(crossings).toMatchObject([
      { from: "a", to: "a", status: "timed", setup: 10 },
      { from: "a", to: "b", status: "unknown", isUnsafe: false, explanation: expect.stringContaining("only if") },
    ]);
    expect(notes).toEqual([expect.stringContaining("FROM-TO")]);
  });
});

describe("the pin view", () => {
  test("puts unplaced ports first, then conflicts, and knows each bank's voltage", async () => {
    const { ports, package: drawing } = await viewOf(pinViewOf, board());
    expect(ports[0]).toMatchObject({ name: "spare", state: "unplaced", place: "spare" });
    expect(ports.slice(1, 5).map(({ name, place, conflicts }) => [name, place, conflicts.length])).toEqual([
      ["uart_rx", "B18", 1],
      ["uart_tx", "B18", 1],
      ["led[0]", "U16", 1],
      ["led[1]", "E19", 1],
    ]);
    expect(drawing.banks.map(({ name, voltages }) => [name, voltages])).toEqual([
      ["14", [1.8, 3.3]],
      ["16", [3.3]],
      ["34", [3.3]],
      ["35", [2.5]],
    ]);
    const isFree = (name) => drawing.pins.find((pin) => pin.name === name).isFree;
    expect(["W6", "W5", "V2", "A1"].map(isFree)).toEqual([true, false, false, false]);
  });

  test("without a pinout, keeps the ports and says how to supply one", async () => {
    const view = await viewOf(pinViewOf, board("xc7z020clg400-1"));
    expect(view).toMatchObject({
      package: undefined,
      canDownload: true,
      whyNoPackage: expect.stringContaining('"pinout"'),
    });
    expect(view.ports).toHaveLength(9);
  });

  test("without HDL, lists the ports that the constraints name", async () => {
    const view = await viewOf(pinViewOf, "//- a.xdc\nset_property PACKAGE_PIN W5 [get_ports clk]");
    expect(view.ports).toMatchObject([{ name: "clk", pin: "W5" }]);
    expect(view.notes[0]).toMatch(/Only the ports that the constraints name/);
  });

  test("lays balls out by JEDEC's letters, and leads against the clock", () => {
    const grid = layOut(["A1", "J2", "AA3"]);
    expect([...grid.positions.values()]).toEqual([
      { column: 0, row: 0 },
      { column: 1, row: 8 },
      { column: 2, row: 20 },
    ]);
    const quad = layOut(["P1", "P37", "P73", "P109"], 144);
    expect([...quad.positions.values()].map(({ column, row }) => [column, row])).toEqual([
      [0, 1],
      [1, 37],
      [37, 36],
      [36, 0],
    ]);
  });
});

describe("the design tree", () => {
  test("has instances and then groups, and every query that it offers finds something", async () => {
    const analysis = await analyse(CLOCKED);
    const childrenAt = (address) => treeChildren(analysis, address, quoting(analysis));
    const below = (address) =>
      childrenAt(address).flatMap((node) => [node, ...(node.children ? below(node.children) : [])]);
    expect(
      childrenAt({ instances: [] })
        .map(({ label }) => label)
        .join(),
    ).toBe("u_a,u_b,u_c,u_e,u_f,Ports,Registers,Nets");
    expect(childrenAt({ instances: ["u_a"], group: "registers" })).toMatchObject([
      { label: "q_reg", description: "2 bits", place: "q", queries: { get_cells: ["[get_cells {u_a/q_reg[*]}]"] } },
    ]);
    const queries = below(undefined).flatMap((node) => Object.values(node.queries ?? {}).flat());
    expect(queries.length).toBeGreaterThan(50);
    expect(queries.filter((query) => analysis.query(query.slice(1, -1)).status !== "found")).toEqual([]);
    expect(childrenAt({ instances: ["renamed"] })).toEqual([]);
  });
});

describe("trying a query", () => {
  const tried = (text) => viewOf((analysis, locate) => tryQuery(analysis, text, [], locate), CLOCKED);

  test("gives the matches with their declarations", async () => {
    expect(await tried("[get_cells {u_a/*_reg[1]}]")).toMatchObject({
      verdict: "1 match",
      matches: [{ name: "u_a/q_reg[1]", kind: "cell", place: "q" }],
    });
  });

  test.each([
    ["get_cells haf_reg", "absent", /Did you mean 'half_reg'/],
    ["get_nets sys_IBUF_BUFG", "unknown", /because/],
    ["get_cells {u_a", "malformed", /brace|\{/],
  ])("explains %s", async (text, status, reason) => {
    expect(await tried(text)).toMatchObject({ status, reason: expect.stringMatching(reason), matches: [] });
  });

  test("leaves no trace for the next query", async () => {
    const analysis = await analyse(CLOCKED);
    tryQuery(analysis, "create_clock -name stray -period 1", [], quoting(analysis));
    expect(tryQuery(analysis, "get_clocks stray", [], quoting(analysis)).status).toBe("absent");
  });
});

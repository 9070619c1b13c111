import { describe, expect, test } from "vitest";
import { openFixture, ROOT } from "../support/fixture";
import { discover, filesOf, pins } from "./support";

const TOP = "module chip(input clk, input btn, output led); core u(); endmodule";
const CORE = "module core(input wr_clk, input rd_clk, output full); endmodule";
const DESIGN = { "rtl/chip.v": TOP, "rtl/core.v": CORE };
const find = (table, path, settings) => discover(filesOf(table), path, settings);
const sets = (projects) => projects.map(({ constraints }) => constraints.join(" "));

describe("the top", () => {
  test("is the only root, firmly, even when no name fits", () => {
    expect(find({ ...DESIGN, "pins.xdc": pins("x y z") })).toMatchObject([
      {
        top: "chip",
        isTopGuessed: false,
        mayHaveMoreConstraints: false,
        sources: ["rtl/chip.v", "rtl/core.v"],
        topCandidates: ["core"],
      },
    ]);
  });

  test("is found with HDL alone, and is absent with constraints alone", () => {
    expect(find(DESIGN)).toMatchObject([{ top: "chip", constraints: [], mayHaveMoreConstraints: true }]);
    expect(find({ "pins.xdc": pins("a") })).toMatchObject([{ top: undefined, sources: [], constraints: ["pins.xdc"] }]);
  });

  test.each([
    ["run.v", "module run; chip dut(); initial $finish; endmodule"],
    ["chip_tb.v", "module chip_tb(input clk, input btn, output led); chip dut(); endmodule"],
    ["sim/harness.v", "module harness(input clk); chip dut(); endmodule"],
    ["check.vhd", "entity check is end; architecture a of check is begin u: entity work.chip; end;"],
  ])("is not the test bench %s", (name, text) => {
    expect(find({ ...DESIGN, [name]: text, "pins.xdc": pins("clk btn led") })).toMatchObject([
      { top: "chip", isTopGuessed: false },
    ]);
  });

  test.each([
    ["a.xdc", pins("rx tx[0]")],
    ["a.ucf", 'NET "rx" LOC = A1;\nNET tx<0> LOC = "A2";'],
    ["a.ucf", "NET 'rx' LOC='A1';"],
    ["a.pcf", "set_io -pullup yes rx 1\nset_io -nowarn tx[0] 2"],
    ["a.xdc", `#${pins("rx")}\n# ${pins("tx[0]")}`],
  ])("is the root that fits %s", (name, text) => {
    const uart = "entity Uart is port (RX: in bit; tx: out bit_vector(0 to 0)); end;";
    expect(find({ ...DESIGN, "rtl/uart.vhd": uart, [name]: text })).toMatchObject([{ top: "Uart" }]);
  });

  test("is a guess when two fit alike, and none when nothing fits", () => {
    const table = { "a.v": "module a(input clk, x); endmodule", "b.v": "module b(input clk, y); endmodule" };
    const [tied] = find({ ...table, "p.xdc": pins("clk") });
    expect(tied).toMatchObject({ top: "a", isTopGuessed: true, topCandidates: ["b"] });
    expect(tied.topReason).toContain("'b' would do as well");
    expect(find({ ...table, "p.xdc": pins("p q r") })).toMatchObject([{ top: undefined, topCandidates: ["a", "b"] }]);
  });

  test("is none when the best of several fits only a few of many names", () => {
    const table = { "a.v": "module a(input clk, x, y); endmodule", "b.v": "module b(input z); endmodule" };
    expect(find({ ...table, "p.xdc": pins("clk c d e f g h i j") })).toMatchObject([
      { top: undefined, topCandidates: ["a", "b"] },
    ]);
  });

  test("is the nearest of duplicates, with its nearest parts and the shared library", () => {
    const board = (name) => ({
      [`${name}/rtl/chip.v`]: TOP,
      [`${name}/rtl/core.v`]: "module core; fifo f(); endmodule",
      [`${name}/pins.xdc`]: pins("clk btn led"),
    });
    expect(find({ ...board("a"), ...board("b"), "lib/queues.v": "module fifo; endmodule" })).toMatchObject([
      { constraints: ["a/pins.xdc"] },
      { sources: ["b/rtl/chip.v", "b/rtl/core.v", "lib/queues.v"], isTopGuessed: false },
    ]);
  });

  test("stays with the near design when a far one has the misspelt port", () => {
    const table = {
      ...DESIGN,
      "rtl/p.xdc": pins("clk btn leds"),
      "other/o.v": "module o(input clk, btn, leds); endmodule",
    };
    expect(find(table, "rtl/p.xdc")).toMatchObject([{ top: "chip" }]);
  });

  test("is found beyond a board's own helper", () => {
    const table = { "rtl/chip.v": TOP, "board/core.v": CORE, "board/p.xdc": pins("clk btn led") };
    expect(find(table)).toMatchObject([{ top: "chip", isTopGuessed: false }]);
  });

  test("can be overridden without changing the id", () => {
    const table = { ...DESIGN, "p.xdc": pins("clk") };
    expect(find(table, "", { top: "core", part: "up5k-sg48" })).toMatchObject([
      { id: find(table)[0].id, top: "core", part: "up5k-sg48", topCandidates: ["chip"] },
    ]);
  });
});

describe("constraint files", () => {
  const clock = "create_clock -period 10 [get_ports clk]";

  test("that complement each other are one set, clocks first", () => {
    const table = {
      ...DESIGN,
      "c/cdc.tcl": "set_false_path -to [get_cells a]",
      "c/pins.xdc": pins("clk btn led"),
      "t/timing.xdc": clock,
    };
    expect(sets(find(table))).toEqual(["t/timing.xdc c/pins.xdc c/cdc.tcl"]);
  });

  test("of different boards are alternatives, which share what is common", () => {
    const table = {
      ...DESIGN,
      "arty.xdc": pins("clk btn led"),
      "arty_timing.xdc": clock,
      "basys.xdc": pins("clk btn led", "B"),
      "config.xdc": "set_property CFGBVS VCCO [current_design]",
    };
    expect(sets(find(table))).toEqual(["arty_timing.xdc arty.xdc config.xdc", "basys.xdc config.xdc"]);
    expect(find(table, "config.xdc")).toHaveLength(2);
  });

  test("that only define one clock are alternatives", () => {
    expect(sets(find({ ...DESIGN, "area.xdc": clock, "speed.xdc": clock }))).toEqual(["area.xdc", "speed.xdc"]);
  });

  test("of a library's own are not the top's", () => {
    const table = {
      "chip.v": TOP,
      "p.xdc": pins("clk btn led"),
      "lib/core.v": CORE,
      "lib/syn/cdc.xdc": "set_false_path -to [get_cells a]",
    };
    expect(find(table)).toMatchObject([
      { top: "chip", constraints: ["p.xdc"] },
      { top: "core", constraints: ["lib/syn/cdc.xdc"] },
    ]);
  });

  test("written for a submodule are not blamed on the top", () => {
    const table = {
      ...DESIGN,
      "pins.xdc": pins("clk btn led"),
      "sync.xdc": "set_false_path -from [get_ports {wr_clk rd_clk}]",
    };
    expect(find(table)).toMatchObject([
      { top: "chip", constraints: ["pins.xdc"], outOfContext: false },
      { top: "core", constraints: ["sync.xdc"], outOfContext: true },
    ]);
  });

  test("are not scripts, generated files, or what another file sources", () => {
    const table = {
      ...DESIGN,
      "pins.tcl": `source more.tcl\n${pins("clk")}`,
      "more.tcl": pins("led", "B"),
      "program.tcl": "open_hw_manager",
      "util.tcl": "proc cut {x} {\n  set_false_path -to $x\n}",
      "quartus/t.sdc": clock,
      "p.runs/impl_1/x.xdc": clock,
      ".git/x.xdc": clock,
      "ip/pll/pll.xci": "",
      "ip/pll/pll.xdc": clock,
    };
    expect(sets(find(table))).toEqual(["pins.tcl"]);
  });

  test("give the part only where they label it", () => {
    expect(find({ "a.xdc": "# Part: xc7a35tcpg236-1" })[0].part).toBe("xc7a35tcpg236-1");
    expect(find({ "a.xdc": "# adapted from a design for xc7a35tcpg236-1" })[0].part).toBeUndefined();
  });
});

describe("sources", () => {
  test("hold bodies, macros, include folders and libraries, and only what is needed of a large workspace", () => {
    const unrelated = Array.from({ length: 300 }, (_, index) => [
      `lib/m${index}.v`,
      `module m${index}(input a); endmodule`,
    ]);
    const table = {
      ...Object.fromEntries(unrelated),
      "defines.v": "`define W 8",
      "top.v": '`include "w.vh"\nmodule top(input clk, btn); m7 a(); e b(); BUFG c(); endmodule',
      "inc/w.vh": "",
      "v/e.vhd": "entity e is end;",
      "v/e_rtl.vhd": "architecture rtl of e is begin end;",
      "vhdl_ls.toml": "[libraries]\nutil.files = ['v/*.vhd']",
      "p.xdc": pins("clk btn"),
    };
    expect(find(table, "p.xdc")).toMatchObject([
      { sources: ["defines.v", "top.v", "lib/m7.v", "util:v/e.vhd", "util:v/e_rtl.vhd"], includeDirs: ["inc"] },
    ]);
  });

  test("leave out a unit whose variants are equally likely", () => {
    const unrelated = Array.from({ length: 70 }, (_, index) => [`m${index}.v`, `module m${index}(input a); endmodule`]);
    const variants = { "core_fast.v": CORE, "core_small.v": "module core; endmodule" };
    expect(
      find({ ...Object.fromEntries(unrelated), ...variants, "chip.v": TOP, "p.xdc": pins("clk btn led") }),
    ).toMatchObject([{ sources: ["chip.v"], missingSources: ["core (in core_fast.v or core_small.v)"] }]);
  });

  test("lead to the designs that use them, or to one of their own", () => {
    const table = { ...DESIGN, "p.xdc": pins("clk btn led"), "tb/t.v": "module t; chip c(); endmodule" };
    expect(sets(find(table, "rtl/core.v"))).toEqual(["p.xdc"]);
    expect(find(table, "tb/t.v")).toMatchObject([{ constraints: [], sources: expect.arrayContaining(["tb/t.v"]) }]);
  });
});

describe("a Makefile", () => {
  test("chooses among duplicates, and gives the set and the part", () => {
    const table = {
      "rtl/a.v": "module chip(input clk, btn, led); endmodule",
      "rtl/b.v": "module chip(input clk, btn, led); endmodule",
      "p.xdc": pins("clk btn led"),
      "lib/cdc.tcl": "",
      "build/Makefile": "FPGA_PART = xc7a35t-csg324-1\nR := rtl\nFILES = $(R)/b.v\nXDC = p.xdc\nXDC += lib/cdc.tcl",
    };
    const [project] = find(table, "p.xdc");
    expect(project).toMatchObject({ part: "xc7a35t-csg324-1", constraints: ["p.xdc", "lib/cdc.tcl"] });
    expect(project.sources[0]).toBe("rtl/b.v");
  });

  test("of several designs gives each the part of its own command", () => {
    const Makefile =
      "a:\n\tnextpnr-ice40 --hx8k --package ct256 --pcf a.pcf\nb:\n\tnextpnr-ice40 --up5k --package sg48 --pcf b.pcf";
    expect(find({ Makefile, "a.pcf": "", "b.pcf": "" }).map(({ part }) => part)).toEqual(["hx8k-ct256", "up5k-sg48"]);
  });
});

test("id and inputs hold still while a constraint is typed, and follow the HDL", () => {
  const { workspace } = openFixture(
    filesOf({ ...DESIGN, "other.v": "module other(input clk, a); endmodule", "p.xdc": pins("clk btn led") }),
  );
  const current = () => workspace.projectsFor(`${ROOT}/p.xdc`).map(({ id, inputs }) => ({ id, inputs }));
  const before = current();
  const line = "\nset_property IOSTANDARD LVCMOS33 [get_ports {a_port}]";
  for (let length = 0; length <= line.length; length++) {
    workspace.files.setText(`${ROOT}/p.xdc`, pins("clk btn led") + line.slice(0, length));
    expect(current()).toEqual(before);
  }
  workspace.files.setText(`${ROOT}/rtl/chip.v`, TOP.replace("chip", "renamed"));
  expect(current()[0].inputs.top).toBe("renamed");
});

test("a document that was never saved has a project", () => {
  const { workspace } = openFixture(filesOf(DESIGN));
  workspace.files.setText("/untitled/Untitled-1.xdc", pins("clk"));
  expect(workspace.projectsFor("/untitled/Untitled-1.xdc")).toMatchObject([
    { constraints: [{ format: "xdc" }], inputs: { sources: [] } },
  ]);
});

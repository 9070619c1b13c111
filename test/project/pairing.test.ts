import { describe, expect, test } from "vitest";
import { openFixture, ROOT } from "../support/fixture";
import { discover, filesOf, pins } from "./support";

const find = (table, path, settings) => discover(filesOf(table), path, settings);
const unit = (name, ports) => `module ${name}(output ${ports.split(" ").join(", ")}); endmodule`;

/** As "severity rule", of all the designs that a path belongs to. */
async function findingsOf(table, path = "") {
  const { workspace } = openFixture(filesOf(table));
  const designs = workspace.projectsFor(path ? `${ROOT}/${path}` : ROOT);
  const analyses = await Promise.all(designs.map((design) => workspace.analyse(design)));
  const findings = analyses.flatMap((analysis) => analysis.findings());
  return findings.filter(({ rule }) => /^(unknown-|missing-pin|tcl-)/.test(rule)).map((f) => `${f.severity} ${f.rule}`);
}

const xpr = (top, sources, constraints) => `<Project><FileSets>
  <FileSet Name="sources_1" Type="DesignSrcs">${sources.map((path) => `<File Path="$PPRDIR/${path}"/>`).join("")}
    <Config><Option Name="TopModule" Val="${top}"/></Config></FileSet>
  <FileSet Name="constrs_1" Type="Constrs">${constraints.map((path) => `<File Path="$PPRDIR/${path}"/>`).join("")}</FileSet>
</FileSets></Project>`;

const xise = (device, housing) => `<project><files>
  <file xil_pn:name="chip.v" xil_pn:type="FILE_VERILOG"><association xil_pn:name="Implementation"/></file>
  <file xil_pn:name="lib/deep/core.v" xil_pn:type="FILE_VERILOG"><association xil_pn:name="Implementation"/></file>
  <file xil_pn:name="board.ucf" xil_pn:type="FILE_UCF"><association xil_pn:name="Implementation"/></file>
</files><properties>
  <property xil_pn:name="Device" xil_pn:value="${device}"/><property xil_pn:name="Package" xil_pn:value="${housing}"/>
  <property xil_pn:name="Implementation Top" xil_pn:value="Module|chip"/>
  <property xil_pn:name="Speed Grade" xil_pn:value="-2"/>
</properties></project>`;

describe("a file that the vendor's project leaves out", () => {
  const built = {
    "chip.v": unit("chip", "a b c"),
    "used.xdc": pins("a b c"),
    "p.xpr": xpr("chip", ["chip.v"], ["used.xdc"]),
  };

  test.each([
    ["old.xdc", pins("a b gone")],
    ["old.ucf", "NET a LOC = A1;\nNET b LOC = A2;\nNET gone LOC = A3;"],
  ])("is no build, so %s fails nothing and blames no port", async (name, text) => {
    expect(await findingsOf({ ...built, [name]: text })).toEqual(["warning unknown-port"]);
    expect(find({ ...built, [name]: text }, name)[0].topReason).toContain(`p.xpr does not use ${name}`);
  });

  test("is checked against the project's sources", () => {
    const table = { ...built, "spare.v": unit("spare", "z"), "old.xdc": pins("a b c") };
    expect(find(table, "old.xdc")).toMatchObject([{ sources: ["chip.v"], constraints: ["old.xdc"] }]);
  });

  test("has certain names once the user has chosen its top", () => {
    expect(find({ ...built, "old.xdc": pins("a b") }, "old.xdc", { top: "chip" })).toMatchObject([
      { isTopGuessed: false },
    ]);
  });

  test("is left over from the project if it lies in the project's own folder, whatever its top", () => {
    const table = {
      ...built,
      "lab.v": unit("lab", "x y z"),
      "p.xpr": xpr("chip", ["chip.v", "lab.v"], ["used.xdc"]),
      "p.srcs/constrs_1/lab.xdc": pins("x y z", "B"),
    };
    expect(find(table, "p.srcs/constrs_1/lab.xdc")).toMatchObject([{ top: "lab", isTopGuessed: true }]);
  });

  test("keeps its errors where the project builds another top, or has no constraints yet", async () => {
    const lab = { "lab/lab.v": unit("lab", "x y z"), "lab/lab.xdc": pins("x y zz", "B") };
    const errors = ["error missing-pin", "error unknown-port"];
    expect(await findingsOf({ ...built, ...lab }, "lab/lab.xdc")).toEqual(errors);
    expect(await findingsOf({ ...lab, "p.xpr": xpr("lab", ["lab/lab.v"], []) }, "lab/lab.xdc")).toEqual(errors);
  });
});

describe("a converted file beside an ISE project", () => {
  const table = { "chip.v": unit("chip", "a"), "board.ucf": "NET a LOC = A1;", "board.xdc": pins("a") };

  test("has the project's sources, not the nearest", () => {
    const chip = "module chip(output a); core u(a); endmodule";
    const cores = { "chip.v": chip, "core.v": unit("core", "x"), "lib/deep/core.v": unit("core", "y") };
    expect(find({ ...table, ...cores, "p.xise": xise("xc6slx9", "csg324") }, "board.xdc")).toMatchObject([
      { constraints: ["board.xdc"], sources: ["chip.v", "lib/deep/core.v"], isTopGuessed: false },
    ]);
  });

  test("is for the same part, if Vivado has it", () => {
    expect(find({ ...table, "p.xise": xise("xc7a100t", "csg324") }, "board.xdc")).toMatchObject([
      { part: "xc7a100t-2csg324", isTopGuessed: false },
    ]);
    expect(find({ ...table, "p.xise": xise("xc6slx9", "csg324") }, "board.xdc")).toMatchObject([{ part: undefined }]);
  });
});

describe("part of a board's pins", () => {
  const board = { "chip.v": unit("chip", "a b c d e f"), "board.xdc": pins("a b c d e f") };

  test("that repeats a fuller file lacks nothing", async () => {
    expect(await findingsOf({ ...board, "memory.xdc": pins("a b") })).toEqual([]);
  });

  test("for another board is unfinished", async () => {
    expect(await findingsOf({ ...board, "other.xdc": pins("a b", "B") })).toEqual(Array(4).fill("error missing-pin"));
  });

  test("is not made a build by a Makefile that only packs it", () => {
    const Makefile = "PINS = memory.xdc\nall.tgz:\n\ttar czf all.tgz $(PINS)";
    expect(find({ ...board, "memory.xdc": pins("a b"), Makefile }, "memory.xdc")).toMatchObject([
      { id: `${ROOT}/memory.xdc`, mayHaveMoreConstraints: true },
    ]);
  });
});

describe("the constraints of a core", () => {
  const core = {
    "lib/video/src/video.v": unit("video", "pixel serial"),
    "lib/video/src/timing.xdc": "create_generated_clock -source [get_ports pixel] -multiply_by 5 [get_ports serial]",
  };

  test("are out of context where the packager's description lists them", () => {
    const listing = (name) => ({ ...core, "lib/video/component.xml": `<spirit:name>src/${name}</spirit:name>` });
    expect(find(listing("timing.xdc"))).toMatchObject([{ top: "video", outOfContext: true }]);
    expect(find(listing("other.xdc"))).toMatchObject([{ top: "video", outOfContext: false }]);
  });

  test("are passed over in Vivado's copies of it", () => {
    const table = {
      "chip.v": unit("chip", "a"),
      "chip.xdc": pins("a"),
      "p.srcs/ipshared/1f/core.v": unit("core", "x y"),
      "p.srcs/ipshared/1f/core.xdc": pins("x", "B"),
      "p.srcs/ip/probe_1/probe.xci": "",
      "p.srcs/ip/probe_1/probe_impl.xdc": "set_false_path -to [get_cells a]",
    };
    expect(find(table).map(({ constraints }) => constraints)).toEqual([["chip.xdc"]]);
    expect(find(table, "p.srcs/ipshared/1f/core.xdc")).toMatchObject([{ top: "core", outOfContext: true }]);
  });

  test("in a library take their clocks from outside", async () => {
    const table = {
      "sync.v": "module sync(input c, d, output reg q); always @(posedge c) q <= d; endmodule",
      "fifo.v": unit("fifo", "full"),
      "sync.xdc":
        "set_max_delay -to [get_cells q_reg] [expr [get_property PERIOD [get_clocks -of [get_pins q_reg/C]]] / 2]",
    };
    expect(await findingsOf(table)).toEqual([]);
    expect(await findingsOf({ ...table, "sync.xdc": "set_false_path -to [get_cells r_reg]" })).toEqual([
      "error unknown-cell",
    ]);
  });
});

describe("the best of several units", () => {
  const other = { "other.v": unit("other", "z") };

  test("stays certain through slips, and under a whole board's file", () => {
    const table = { ...other, "game.v": unit("game", "a b c d e f") };
    expect(find({ ...table, "p.xdc": pins("a b c d ee ff") })).toMatchObject([{ top: "game", isTopGuessed: false }]);
    expect(find({ ...table, "p.xdc": pins("a b c d e f g h i j k") })).toMatchObject([{ isTopGuessed: false }]);
  });

  test.each([
    ["each has much that the other lacks", { "game.v": unit("game", "a b c d e x y w") }, "a b c d e f g h"],
    ["it is a core with an AXI bus", { "game.v": unit("game", "a b c s_awvalid s_awready s_wdata s_rdata") }, "a b c"],
    [
      "the file serves other examples better",
      { "one/top.v": unit("top", "a b c d e x"), "two/top.v": unit("top", "a b") },
      "a b c d e f g",
    ],
  ])("is a guess when %s", async (_, sources, names) => {
    const table = { ...other, ...sources, "p.xdc": pins(names) };
    expect(find(table)).toMatchObject([{ isTopGuessed: true }]);
    expect((await findingsOf(table)).filter((finding) => finding.startsWith("error"))).toEqual([]);
  });

  test("is none if it is only called top, and shares nothing with a long file", () => {
    expect(find({ ...other, "top.v": unit("top", "x"), "p.xdc": pins("a b c d e f g h") })).toMatchObject([
      { top: undefined },
    ]);
  });

  test("is told from its namesake by the file", () => {
    const [{ topReason }] = find({ "a.v": unit("box", "a x"), "b.v": unit("box", "a y"), "p.xdc": pins("a") });
    expect(topReason).toContain("'box' in b.v would do as well");
  });
});

test.each([
  ["another board's gives way", "b/keys.v", "row col scan code", "keys.v"],
  ["one with much left out gives way", "b/keys.v", "code", "keys.v"],
  ["a simulation's gives way", "sim/keys.v", "clk rst data code", "keys.v"],
  ["the nearest stays through a slip", "b/keys.v", "clk rst dat code", "boards/b/keys.v"],
])("of two definitions of a unit, %s", (_, near, ports, chosen) => {
  const table = {
    "boards/a/chip.v": "module chip(output a, b); keys u(.clk(a), .rst(a), .data(a), .code(b)); endmodule",
    "boards/a/p.xdc": pins("a b"),
    [`boards/${near}`]: unit("keys", ports),
    "keys.v": unit("keys", "clk rst data code"),
  };
  expect(find(table, "boards/a/p.xdc")).toMatchObject([{ sources: ["boards/a/chip.v", chosen] }]);
});

test("a unit with two equally likely definitions is not called missing", async () => {
  const others = Array.from({ length: 70 }, (_, index) => [`m${index}.v`, unit(`m${index}`, "z")]);
  const table = {
    ...Object.fromEntries(others),
    "chip.v": "module chip(output a, b); rom u(a); ram v(b); endmodule",
    "ram.v": unit("ram", "q"),
    "table_fast.v": unit("rom", "q"),
    "table_small.v": unit("rom", "d"),
    "p.xdc": pins("a b"),
  };
  expect(await findingsOf(table)).toEqual([]);
});

test("an SDC file with Quartus's names is not Vivado's", () => {
  const table = {
    "chip.v": unit("chip", "a"),
    "t.sdc": "create_clock -period 8 [get_nets {pll|out}]",
    "p.xdc": pins("a"),
  };
  expect(find(table).map(({ constraints }) => constraints)).toEqual([["p.xdc"]]);
});

test.each([
  ["--hx8k", "hx8k-ct256"],
  ["--hx1k", "hx1k-tq144"],
  ["--up5k", "up5k-sg48"],
  ["--hx8k $(OPTIONS)", undefined],
  ["--hx8k --package $(HOUSING)", undefined],
])("nextpnr-ice40 %s has the part %s", (options, part) => {
  expect(find({ Makefile: `all:\n\tnextpnr-ice40 ${options} --pcf a.pcf`, "a.pcf": "" })[0].part).toBe(part);
});

test("the sources of a missing folder are one problem, and a missing file is its own", () => {
  const sources = ["chip.v", "gone.v", "lib/uart/tx.v", "lib/uart/rx/rx.v"];
  const [{ project }] = find({ "chip.v": unit("chip", "a"), "p.xpr": xpr("chip", sources, []) });
  expect(project.problems.map(({ message, related = [] }) => [message.split(",")[0], related.length])).toEqual([
    ["The source 'gone.v' does not exist", 0],
    ["2 sources are in 'lib/uart'", 1],
  ]);
});

import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { RULES } from "../../server/src/rules";
import { MemoryFileSystem } from "../../server/src/text/memory-file-system";
import { splitFiles } from "../../server/src/text/multi-file";
import { timingOf } from "../../server/src/timing";
import { Workspace } from "../../server/src/workspace/workspace";
import { runs, TIMEOUT } from "../faults/mutation";
import { analyseFirst, assets, ROOT } from "../support/fixture";
import { applyEdit, edit } from "./edits";

const BOARD = `
  //- fpga-constraints.json
  { "top": "top", "part": "xc7a35tcpg236-1", "sources": ["top.v"],
    "constraints": ["clocks.xdc", "pins.xdc", { "file": "stage.xdc", "scopedToRef": "stage" }, "late.tcl"] }
  //- top.v
  module stage(input clk, d, output reg q); reg meta; always @(posedge clk) begin meta <= d; q <= meta; end endmodule
  module top(input clk, slow, input [1:0] sw, output [1:0] led);
    wire fast, back, middle;
    MMCME2_BASE #(.CLKIN1_PERIOD(10), .CLKFBOUT_MULT_F(10), .CLKOUT0_DIVIDE_F(5))
      mmcm(.CLKIN1(clk), .CLKFBIN(back), .CLKFBOUT(back), .CLKOUT0(fast));
    stage a(fast, sw[0], middle), b(slow, middle, led[0]), c(fast, sw[1], led[1]);
  endmodule
  //- clocks.xdc
  set period 10
  set leds {led[0] led[1]}
  set pin(clk) W5
  create_clock -name sys -period $period [get_ports clk]
  create_clock -name slow -period [expr {$period * 4}] [get_ports slow]
  create_generated_clock -name quick [get_pins mmcm/CLKOUT0]
  set inputs [get_ports sw*]
  set_input_delay -clock quick 1 $inputs
  set_output_delay -clock [get_clocks slow] 1 [get_ports $leds]
  set_multicycle_path 2 -setup -from [get_clocks quick] -to [get_clocks slow]
  set_max_delay 5 -from [get_cells a/q_reg] -to [get_cells b/meta_reg]
  set_false_path -from [get_cells a/q_reg]
  set_clock_groups -asynchronous -group sys -group slow
  set_max_delay 7 -reset_path -from [get_ports {sw[1]}]
  set_min_delay 1 -through [get_nets middle] -to [get_cells b/*_reg]
  current_instance c
  set_false_path -to [get_pins meta_reg/D]
  current_instance
  //- pins.xdc
  set_property PACKAGE_PIN $pin(clk) [get_ports clk]
  set_property -dict {PACKAGE_PIN V17 IOSTANDARD LVCMOS33} [get_ports {sw[0]}]
  set_property -dict { PACKAGE_PIN V16 \\
    IOSTANDARD LVCMOS33 } [get_ports {sw[1]}]
  set_property PACKAGE_PIN U16 [get_ports {led[0]}]; set_property LOC E19 [get_ports {led[1]}]
  set_property PACKAGE_PIN W16 [get_ports slow]
  set_property IOSTANDARD LVCMOS33 [get_ports "clk slow $leds"]
  set_property IOSTANDARD LVCMOS18 [get_ports -filter {PACKAGE_PIN == E19}]
  set_property DRIVE 4 [get_ports -of_objects [get_iobanks 14]]
  set_property SLEW FAST [get_port {led[0]}] [get_port {led[1]}]
  set_property CFGBVS VCCO [current_design]
  set_property PHASESHIFT_MODE LATENCY [get_cells mmcm]
  create_pblock near
  resize_pblock near -add {SLICE_X0Y0:SLICE_X7Y9}
  add_cells_to_pblock [get_pblocks near] [get_cells {a b}]
  set_property LOC SLICE_X9Y0 [get_cells a/q_reg]
  //- stage.xdc
  set_property ASYNC_REG TRUE [get_cells {meta_reg q_reg}]
  //- late.tcl
  foreach led $leds { set_property PULLUP TRUE [get_ports $led] }
  set stages {}
  foreach stage [get_cells -filter {REF_NAME == stage}] {
    lappend stages $stage
    if {[llength [get_cells -quiet $stage/meta_reg]]} { set_max_delay [expr {min($period, 8)}] -to [get_cells $stage/meta_reg] }
  }
  if {[info exists env(FAST)]} { set limit 2 }
  if {$env(BOARD)} { set limit 3; set pin(slow) W17 }
  set_max_delay $limit -from [get_cells [lindex $stages 0]/q_reg]
  proc keep {name} { set_property KEEP_HIERARCHY TRUE [get_cells $name] }
  keep [lindex $stages end]
  if {$env(SHORT)} { return }
  set_property DRIVE 8 [get_ports [lindex $leds 1]]`;

/** Long runs of plain statements, which are recalled in blocks. */
const LONG = `
  //- top.v
  module top(input clk, input [19:0] d, output reg [19:0] q); always @(posedge clk) q <= d; endmodule
  //- top.xdc
  create_clock -period 10 [get_ports clk]
${Array.from(
  { length: 20 },
  (
    _,
    bit,
  ) => `  set_property IOSTANDARD LVCMOS33 [get_ports {d[${bit}]}]; set_property SLEW FAST [get_ports {q[${bit}]}]
  set_max_delay ${bit + 1} -to [get_cells {q_reg[${bit % 18}]}]`,
).join("\n")}`;

function open(files, options = {}) {
  const fileSystem = new MemoryFileSystem(Object.fromEntries(files));
  return new Workspace({ fileSystem, assets, roots: [ROOT], log: expect.fail, ...options });
}

const filesOf = (fixture) => new Map(splitFiles(fixture).map(({ name, text }) => [`${ROOT}/${name}`, text]));

/** All that the editor's features read. */
function viewOf(analysis) {
  const { commands, queries, properties, clocks } = analysis.constraints;
  const wordsOf = ({ call }) => [call.span, call.wordSpans, call.args.map((value) => [value.text, value.span])];
  return structuredClone({
    findings: analysis.findings(),
    commands: commands.map(({ command, selections }) => [
      wordsOf(command),
      selections.map((each) => each.selection.span),
    ]),
    queries: queries.map(({ command, selection, patterns }) => [
      wordsOf(command),
      selection.objects.map(({ name }) => name),
      selection.unknown,
      patterns.map(({ span, value }) => [span, value.span]),
    ]),
    properties: properties.assignments.map((each) => [each.value, each.nameSpan, each.valueSpan, each.targets.span]),
    values: analysis.constraints.files.flatMap(({ path }) =>
      [...analysis.files.source(path).text.matchAll(/\$|expr/g)].map(({ index }) =>
        analysis.valuesAt(path, index).map(({ text, unknown }) => unknown ?? text),
      ),
    ),
    crossings: timingOf(analysis)
      .crossings()
      .map(({ from, to, status, requirement, exceptions, example }) => [
        [from.name, to.name, status, requirement, example],
        exceptions.map(({ span }) => span),
      ]),
    clocks: clocks.tree().clocks.map(({ name, waveform, span, nameSpan }) => [name, waveform, span, nameSpan]),
    verdicts: timingOf(analysis)
      .verdicts()
      .map(({ exception, status, unknown, beatenBy }) => [
        exception.span,
        status,
        unknown,
        beatenBy.map(({ winner }) => winner.span),
      ]),
  });
}

/** After each edit, the workspace that lived through the edits must agree with one that keeps nothing between them. */
async function expectSameAsFresh(originals, edits) {
  const paths = [...originals.keys()].filter((path) => /\.(xdc|tcl)$/.test(path));
  const [edited, fresh] = [open(originals, { expectsEdits: true }), open(originals)];
  const [project] = fresh.projectsFor(ROOT);
  if (!project) return;
  (await edited.analyse(project)).findings();
  for (const each of edits) {
    const path = paths[each.file % paths.length];
    const text = applyEdit(fresh.files.source(path).text, each, originals.get(path));
    for (const { files } of [edited, fresh]) files.setText(path, text);
    const analysis = await edited.analyse(project);
    // The next key often comes before the work is done.
    if (each.to % 7 === 0) for (let step = 0; step < each.from % 60; step++) analysis.advance();
    else expect(viewOf(analysis), `with ${path} as:\n${text}\n`).toEqual(viewOf(await fresh.analyse(project)));
  }
}

describe("the check after an edit gives what a fresh check gives", () => {
  test.each([
    ["a board's files, which pass values to one another", BOARD],
    ["a long file", LONG],
  ])(
    "in %s",
    async (_title, fixture) => {
      const edits = fc.array(edit, { minLength: 1, maxLength: 25, size: "max" });
      await fc.assert(
        fc.asyncProperty(edits, (made) => expectSameAsFresh(filesOf(fixture), made)),
        runs(8),
      );
    },
    TIMEOUT,
  );

  test(
    "in each rule's example",
    async () => {
      const examples = [...RULES.values()]
        .map(({ examples }) => examples.wrong)
        .filter((text) => text.includes(".xdc\n"));
      expect(examples.length).toBeGreaterThan(80);
      const edits = fc.array(edit, { minLength: 6, maxLength: 6 });
      for (const [index, example] of examples.entries()) {
        const { seed, numRuns } = runs(1);
        const property = fc.asyncProperty(edits, (made) => expectSameAsFresh(filesOf(example), made));
        await fc.assert(property, { seed: seed * 1000 + index, numRuns });
      }
    },
    TIMEOUT,
  );
});

describe("an edit", () => {
  async function editBoard(name, from, to) {
    const workspace = open(filesOf(BOARD), { expectsEdits: true });
    const before = await analyseFirst(workspace);
    before.findings();
    const timing = timingOf(before);
    const path = `${ROOT}/${name}`;
    workspace.files.setText(path, workspace.files.source(path).text.replace(from, to));
    const after = await analyseFirst(workspace);
    const known = new Set(before.constraints.commands);
    const rerun = after.constraints.commands
      .filter((applied) => !known.has(applied))
      .map(({ command }) => workspace.files.source(command.call.span.file).textOf(command.call.span))
      // These always run: one has a finding, one is in a procedure, and one may not be reached.
      .filter((text) => !/get_port |KEEP_HIERARCHY|DRIVE 8/.test(text));
    return { after, rerun, keepsTiming: timingOf(after) === timing };
  }

  test("runs the edited statement alone, and keeps the timing that it does not touch", async () => {
    const { rerun, keepsTiming } = await editBoard("pins.xdc", "CFGBVS VCCO", "CFGBVS GND");
    expect(rerun).toEqual(["set_property CFGBVS GND [current_design]"]);
    expect(keepsTiming).toBe(true);
  });

  test("inside a block of plain statements runs the edited one alone", async () => {
    const workspace = open(filesOf(LONG), { expectsEdits: true });
    const path = `${ROOT}/top.xdc`;
    const commandsAfter = async (from, to) => {
      workspace.files.setText(path, workspace.files.source(path).text.replace(from, to));
      return (await analyseFirst(workspace)).constraints.commands;
    };
    await analyseFirst(workspace).then((analysis) => analysis.findings());
    const known = new Set(await commandsAfter("period 10", "period 100"));
    const commands = await commandsAfter("delay 9 ", "delay 9.5 ");
    const textOf = ({ command }) => workspace.files.source(path).textOf(command.call.span);
    expect(commands.filter((each) => !known.has(each)).map(textOf)).toEqual([
      "set_max_delay 9.5 -to [get_cells {q_reg[8]}]",
    ]);
    expect(textOf(commands.at(-1))).toBe("set_max_delay 20 -to [get_cells {q_reg[1]}]");
  });

  test("of a variable runs the statements that read it, in other files too", async () => {
    const { rerun, keepsTiming } = await editBoard("clocks.xdc", "{led[0] led[1]}", "{led[0]}");
    expect(rerun).toContain("set_output_delay -clock [get_clocks slow] 1 [get_ports $leds]");
    expect(rerun).toContain('set_property IOSTANDARD LVCMOS33 [get_ports "clk slow $leds"]');
    expect(rerun).not.toContain("set_input_delay -clock quick 1 $inputs");
    expect(keepsTiming).toBe(false);
  });

  test("of a pin runs the statement whose filter asks for it", async () => {
    const { rerun } = await editBoard("pins.xdc", "LOC E19", "LOC U19");
    expect(rerun).toContain("set_property IOSTANDARD LVCMOS18 [get_ports -filter {PACKAGE_PIN == E19}]");
  });

  test("of a comment runs no rule that had nothing to report", async () => {
    const check = vi.spyOn(RULES.get("pin-conflict"), "check");
    const { after } = await editBoard("pins.xdc", "create_pblock", "# Near the switches\ncreate_pblock");
    after.findings();
    expect(check).toHaveBeenCalledTimes(1);
    check.mockRestore();
  });
});

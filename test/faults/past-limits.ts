// For each row of docs/limits.md: the file and name of its constant, and a project that passes it.
import assert from "node:assert/strict";
import fs from "node:fs";
import { zipSync } from "fflate";
import { MemoryFileSystem } from "../../server/src/text/memory-file-system";
import { Workspace } from "../../server/src/workspace/workspace";
import { analyseFirst, assets, ROOT } from "../support/fixture";
import { lines, nest, netlist, script, TOP, verilog, vhdl, XDC } from "./capped";
import { projectFile } from "./samples";

const SEARCH = { xdc: `${XDC}get_cells -hierarchical *held*` };
const range = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));
const doubling = (levels) =>
  `${lines(levels, (at) => `module m${at}(input clk); m${at + 1} a(clk), b(clk); endmodule`)}
  module m${levels}(input clk); endmodule`;
const ucf = (text, design = verilog("")) => ({
  "top.sv": design["top.sv"],
  "pins.ucf": text,
  ...projectFile({ part: "xc6slx9-3tqg144" }),
});
const registers = (words) =>
  verilog(lines(words, (at) => `reg [3999:0] r${at}; always @(posedge clk) r${at} <= ~r${at};`));
const TWO_SPECS = "TIMESPEC TS_a = FROM FFS TO PADS 5 ns; TIMESPEC TS_b = FROM FFS TO FFS 5 ns;";
const groupChain = (depth) => `NET clk TNM_NET = g0; ${lines(depth, (at) => `TIMEGRP g${at + 1} = g${at};`)}
  TIMESPEC TS_deep = FROM g${depth} TO PADS 5 ns;`;

const MANY_INSTANCES = verilog("m0 u();", {
  xdc: "get_cells -hierarchical -filter {REF_NAME == none}",
  before: doubling(18).replaceAll("(clk)", "()"),
});

function oversizedArchive() {
  const archive = Buffer.from(zipSync({ "core/core.xci": new Uint8Array(1000) }));
  const SIZE_IN_DIRECTORY = 24;
  archive.writeUInt32LE(2 ** 31, archive.lastIndexOf("PK\x01\x02") + SIZE_IN_DIRECTORY);
  return archive;
}

/** Every folder holds ten more. So many real ones would take longer to make than to search. */
async function checkOnEndlessDisk() {
  const folders = Array.from({ length: 10 }, (_, at) => ({ name: `f${at}`, isDirectory: true, isLink: false }));
  const fileSystem = new MemoryFileSystem({ [`${ROOT}/top.v`]: TOP, [`${ROOT}/pins.xdc`]: XDC });
  const listFiles = fileSystem.list.bind(fileSystem);
  let listings = 0;
  fileSystem.list = (folder) => {
    assert.ok(++listings < 50_000, "the search does not stop");
    return /^\/project(\/f\d)*$/.test(folder) ? [...(listFiles(folder) ?? []), ...folders] : undefined;
  };
  const analysis = await analyseFirst(new Workspace({ fileSystem, assets, roots: [ROOT], log: assert.fail }));
  return analysis
    .findings()
    .map(({ rule, message }) => `${rule}: ${message}`)
    .join("\n");
}

// Rows with the same case share one run.
const QUERIES = {
  files: verilog("", {
    xdc: `get_ports -regexp {${nest("(", "d", ")")}}
      get_ports -regexp {((d{100}){100}){100}}
      get_ports -filter {${nest("(", "NAME == d", ")")}}`,
  }),
};
const TCL = {
  files: script(`${nest("[list ", "a", "]")}
    proc again {} {again; again}; again
    string repeat x 2000000000
    lrepeat 2000000000 x
    expr 9**9**9
    regexp [string repeat a 30000] a
    regexp {(a?){999}b} [string repeat a 100000]
    ${"while 1 {}\n".repeat(8)}`),
};
const VERILOG_CONSTANTS = {
  files: verilog(
    `function integer endless(input x); while (1) endless = 0; endfunction
    function automatic integer again(input x); again = again(x); endfunction
    localparam [2**23:0] WIDE = 1;`,
    { ports: "output [endless(1):0] a, output [again(1):0] b, output [WIDE:0] c" },
  ),
};
const VHDL_CONSTANTS = {
  files: {
    ...vhdl("", ""),
    "top.vhd": `use work.limits.all;
    entity top is port (a : bit_vector(endless downto 0); b : bit_vector(again downto 0); c : bit_vector(wide downto 0)); end;
    architecture rtl of top is begin end;`,
    "limits.vhd": `package limits is
      function endless return natural; function again return natural; function wide return natural;
    end;
    package body limits is
      function endless return natural is begin loop end loop; end;
      function again return natural is begin return again; end;
      function wide return natural is variable v : bit_vector(2**23 downto 0) := (others => '1');
      begin if v(0) = '1' then return 1; end if; return 2; end;
    end;`,
  },
};

const DISCOVERED = { "top.v": TOP, "pins.xdc": XDC };
const CONVERT = ["convert", "pins.ucf"];
const LONG_GROUPS = {
  files: {
    "pins.ucf": `${lines(1000, (at) => `INST "${"a".repeat(1000)}${at}" TNM = long;`)}
      ${lines(3000, (at) => `TIMESPEC TS_${at} = FROM long TO PADS 5 ns;`)}`,
  },
  args: CONVERT,
};

/**
 * `files` are written, `prepare` changes their folder, and `args` is the command line, unless the case has a `run` of its own. `words` follow
 * the figure in the finding, and tell it from another limit with the same figure.
 */
export const PAST_LIMITS = {
  "MiB in a file": {
    constant: "text/limits MOST_FILE_BYTES",
    words: "MiB",
    past: { files: verilog(""), prepare: (folder) => fs.truncateSync(`${folder}/top.sv`, 2 ** 29) },
  },
  "Stars in one name of a glob": {
    constant: "project/glob MOST_GLOB_STARS",
    words: "stars",
    past: { files: { ...verilog(""), ...projectFile({ sources: [`${"*a".repeat(20)}b`] }), ["a".repeat(100)]: "" } },
  },
  "Folders that discovery searches": {
    constant: "project/tree MOST_FOLDERS",
    words: "folders",
    past: { run: checkOnEndlessDisk },
  },
  "Levels of folders that discovery searches": {
    constant: "project/tree MOST_FOLDER_DEPTH",
    words: "levels",
    past: { files: DISCOVERED, prepare: (folder) => fs.mkdirSync(folder + "/f".repeat(30), { recursive: true }) },
  },
  "`.f` lists that one list leads to": {
    constant: "project/readers/file-list MOST_LISTS",
    words: "lists",
    past: { files: range(510, (at) => [`${at}.f`, `-f ${at + 1}.f`]), args: ["check", "--project", "0.f"] },
  },
  "Designs that one operator describes": {
    constant: "project/operator/reader MOST_DESIGNS",
    words: "designs",
    past: {
      files: {
        "top.v": TOP,
        "top.xml": `<Operator name="top">${lines(101, (at) => `<Core name="c${at}"><Devices>XC7K160T</Devices><ConstraintsFile>"pins.xdc"</ConstraintsFile></Core>`)}</Operator>`,
        "pins.xdc": "",
      },
      args: ["check", "--project", "top.xml"],
    },
  },
  "Nesting in JSON": {
    constant: "syntax/json MOST_DEPTH",
    words: "deep",
    past: { files: netlist("n.json", nest('{"a":', "1", "}")) },
  },
  "Bits in a netlist's wire or constant": {
    constant: "syntax/netlist WIDEST_NETLIST_WIRE",
    words: "bits",
    past: { files: netlist("n.v", "module top(input [99999999:0] a); endmodule") },
  },
  "Nesting of a netlist's concatenations": {
    constant: "syntax/structural-verilog/expressions DEEPEST_CONCATENATION",
    words: "levels",
    past: { files: netlist("n.v", `module top(input a); assign a = ${nest("{", "a", "}")};`) },
  },
  "MiB in a member of an `.xcix`": {
    constant: "design/ip/archive LARGEST_MEMBER_BYTES",
    words: "MiB",
    past: { files: { ...verilog("core u();"), "core.xcix": oversizedArchive() } },
  },
  "Nesting in Verilog": {
    constant: "syntax/verilog/limits nesting",
    words: "levels",
    past: { files: verilog(`assign q = ${nest("(", "d", ")")};`) },
  },
  "Nesting in VHDL": {
    constant: "syntax/vhdl/parser NESTING_LIMIT",
    words: "levels",
    past: { files: vhdl("", `q <= ${nest("(", "d", ")")};`) },
  },
  "Bits in a VHDL bit string": {
    constant: "syntax/vhdl/grammar/literals LONGEST_BIT_STRING",
    words: "bits",
    past: { files: vhdl('constant c : bit_vector := 2000000000x"1";', "") },
  },
  "Macros and includes within one another": {
    constant: "syntax/verilog/limits expansionDepth",
    words: "deep",
    past: { files: { ...verilog('`include "a.vh"'), "a.vh": '`include "a.vh"\n`include "a.vh"\n' } },
  },
  "Uses of macros and includes in one file": {
    constant: "syntax/verilog/limits expansions",
    words: "times",
    past: {
      files: verilog("`M40", { before: `\`define M0\n${lines(40, (at) => `\`define M${at + 1} \`M${at} \`M${at}`)}` }),
    },
  },
  "Characters that they expand to": {
    constant: "syntax/verilog/limits expandedCharacters",
    words: "characters",
    past: { files: verilog("`LONG ".repeat(2000), { before: `\`define LONG wire ${"a".repeat(100_000)};` }) },
  },
  "Levels of hierarchy": {
    constant: "design/limits depth",
    words: "levels",
    past: { files: verilog("m0 u();", { before: lines(200, (at) => `module m${at}; m${at + 1} u(); endmodule`) }) },
  },
  "Combinations of unit and parameters": {
    constant: "design/limits modules",
    words: "combinations",
    past: {
      files: verilog("for (genvar i = 0; i < 50001; i++) s #(i) u();", { before: "module s #(P = 0)(); endmodule" }),
    },
  },
  "Generate blocks and array instances in one unit": {
    constant: "design/limits regionsInModule",
    words: "generate blocks",
    past: { files: verilog("BUFG u[2**30:0]();") },
  },
  "Generate blocks in all units of one language": {
    constant: "design/limits regionsInDesign",
    words: "generate blocks",
    past: {
      files: verilog("for (genvar i = 0; i < 1000; i++) s #(i) u();", {
        before: "module s #(P = 0)(); for (genvar i = 0; i < 50000; i++) begin end endmodule",
      }),
    },
  },
  "Instances at all levels": {
    constant: "design/limits instances",
    words: "instances",
    past: { files: verilog("m0 u(clk);", { ...SEARCH, before: doubling(60) }) },
  },
  "Instances, nets and registers that attributes reach": {
    constant: "constraints/hdl-attributes MOST_VISITS",
    words: "instances",
    past: {
      files: verilog('for (genvar i = 0; i < 21000; i++) (* DONT_TOUCH = "true" *) leaf u();', {
        before: "module leaf; wire w; endmodule",
      }),
    },
  },
  "Bits in the top's ports": {
    constant: "design/limits portBits",
    words: "bits",
    past: { files: verilog("", { ports: "output [2**30:0] q" }) },
  },
  "Steps for one Verilog constant": {
    constant: "design/verilog/constants/effort FULL_STEPS",
    words: "steps",
    past: VERILOG_CONSTANTS,
  },
  "Steps for one VHDL constant": {
    constant: "design/vhdl/limits stepsInConstant",
    words: "steps",
    past: VHDL_CONSTANTS,
  },
  "Steps for all VHDL constants": {
    constant: "design/vhdl/limits stepsInDesign",
    words: "steps in all",
    past: {
      files: vhdl(
        "function f(n : natural) return boolean is begin for i in 1 to 100000 loop null; end loop; return true; end;",
        "g : for i in 1 to 10000 generate h : if f(i) generate end generate; end generate;",
      ),
    },
  },
  "Verilog calls within one another": {
    constant: "design/verilog/constants/interpreter MOST_CALLS_DEEP",
    words: "levels deep",
    past: VERILOG_CONSTANTS,
  },
  "VHDL calls within one another": { constant: "design/vhdl/limits callDepth", words: "deep", past: VHDL_CONSTANTS },
  "Bits in a Verilog constant": {
    constant: "design/verilog/constants/values MOST_BITS",
    words: "bits",
    past: VERILOG_CONSTANTS,
  },
  "Elements in a VHDL constant": {
    constant: "design/vhdl/limits arrayLength",
    words: "elements",
    past: VHDL_CONSTANTS,
  },
  "Objects that one query gives": {
    constant: "design/limits objectsInQuery",
    words: "objects",
    past: { files: verilog("reg [2**30:0] held; always @(posedge clk) held <= {held, d}; assign q = ^held;", SEARCH) },
  },
  "Instances that one query looks into": {
    constant: "design/limits scopesInQuery",
    words: "instances",
    past: { files: MANY_INSTANCES },
  },
  "States of a pattern or `-regexp`": {
    constant: "design/query/patterns/automaton MOST_STATES",
    words: "states",
    past: QUERIES,
  },
  "Nesting in a `-regexp`": {
    constant: "design/query/patterns/regexp-syntax MOST_NESTED_GROUPS",
    words: "groups",
    past: QUERIES,
  },
  "Nesting in a `-filter`": {
    constant: "design/query/filter/filter-syntax MOST_NESTING",
    words: "levels",
    past: QUERIES,
  },
  "Steps in one outermost command": { constant: "tcl/limits MAX_STATEMENT_STEPS", words: "steps", past: TCL },
  "Steps in all files, after which no command runs": {
    constant: "tcl/limits MAX_TOTAL_STEPS",
    words: "steps in all",
    past: TCL,
  },
  "Commands running within one another": { constant: "tcl/limits MAX_CALL_DEPTH", words: "deep", past: TCL },
  "Brackets within one another": { constant: "syntax/tcl/parser MAX_TCL_NESTING", words: "deep", past: TCL },
  "Characters in a value": { constant: "tcl/limits MAX_TEXT_LENGTH", words: "characters", past: TCL },
  "Items in a list": { constant: "tcl/limits MAX_LIST_LENGTH", words: "items", past: TCL },
  "Bits in an integer": { constant: "tcl/limits MAX_INTEGER_BITS", words: "bits", past: TCL },
  "Characters in a regular expression": { constant: "tcl/regex MAX_PATTERN_LENGTH", words: "characters", past: TCL },
  "Comparisons in one match": { constant: "tcl/limits MAX_MATCH_WORK", words: "comparisons", past: TCL },
  "Instances that one name is looked for in": {
    constant: "constraints/ucf/limits scopesForName",
    words: "instances",
    past: { files: ucf('INST "*held*" KEEP = TRUE;', verilog("m0 u(clk);", { before: doubling(16) })) },
  },
  "Groups within one another": {
    constant: "constraints/ucf/limits groupNesting",
    words: "deep",
    past: { files: ucf(`${groupChain(3000)} ${TWO_SPECS}`) },
  },
  "Elements in one group": {
    constant: "constraints/ucf/limits membersInGroup",
    words: "elements",
    past: { files: ucf(TWO_SPECS, registers(60)) },
  },
  "Elements in all groups": {
    constant: "constraints/ucf/limits membersInAll",
    words: "elements",
    past: {
      files: ucf(
        lines(3000, (at) => `TIMEGRP g${at} = FFS PADS; TIMESPEC TS_${at} = PERIOD g${at} 5 ns;`),
        registers(1),
      ),
    },
  },
  "Comparisons of timing constraints": {
    constant: "constraints/ucf/limits comparisons",
    words: "comparisons",
    past: { files: ucf(lines(3000, (at) => `TIMESPEC TS_${at} = THRU a THRU b${at} 5 ns;`)) },
  },
  Clocks: {
    constant: "convert/timing/clocks MOST_CLOCKS",
    words: "clocks",
    past: { files: { "pins.ucf": lines(3000, (at) => `NET c${at} PERIOD = 5 ns;`) }, args: CONVERT },
  },
  "Groups or PERIODs that rest on one another": {
    constant: "convert/timing/declarations DEEPEST_REFERENCE",
    words: "deep",
    past: { files: { "pins.ucf": groupChain(3000) }, args: CONVERT },
  },
  "Characters in one group's query": {
    constant: "convert/timing/groups LONGEST_QUERY",
    words: "characters",
    past: LONG_GROUPS,
  },
  "Characters in the queries of all groups": {
    constant: "convert/timing/groups LONGEST_QUERIES_IN_ALL",
    words: "characters in all",
    past: LONG_GROUPS,
  },
};

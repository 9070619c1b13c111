import { JSON_XCI, jsonBlockDesign, xmlXci } from "../design/ip/samples";
import { ioReport, packageCsv, packageText, xrayCsv } from "../project/pin-tables";

// A `§` stands for the text of a comment, and `@` before a file's name for its folder.
const TOP = "// §\nmodule top(input clk, output [1:0] led);\n  assign led = {2{clk}}; // §\nendmodule\n";
const XDC = `# §
set_property -dict {PACKAGE_PIN A1 IOSTANDARD LVCMOS18} [get_ports clk] ;# §
set_property PACKAGE_PIN A2 \\
  [get_ports {ledd[0]}]
set_property PACKAGE_PIN Z99 [get_ports {led[1]}]
`;
const UCF = '# §\nNET "clk" LOC = A1; # §\n  NET "ledd<0>"\n  LOC = A2;\n';
const project = (more = {}) =>
  JSON.stringify({ top: "top", sources: ["@top.v"], constraints: ["@pins.xdc"], ...more }, null, 2);
const USER = "module top(input clk, output [1:0] led); core u(.clk(clk)); endmodule\n";
const EDIF = (name) => `(edif ${name} (edifVersion 2 0 0)
  (library work (cell ${name} (cellType GENERIC) (view netlist (viewType NETLIST)
    (interface (port clk (direction INPUT)) (port extra (direction OUTPUT))) (contents))))
  (design ${name} (cellRef ${name} (libraryRef work))))
`;

const withProject = (name, text) => ({ subject: name, files: { [name]: text, "top.v": TOP, "pins.xdc": XDC } });
const inDesign = (name, text, settings, others = {}) => ({
  subject: name,
  files: { "p.json": project(settings), "top.v": TOP, "pins.xdc": XDC, ...others, [name]: text },
});
const constraints = (name, text) => inDesign(name, text, { constraints: [`@${name}`] });
const core = (name, text) => inDesign(name, text, { sources: ["@top.v", `@${name}`] }, { "top.v": USER });
const pinout = (name, text) => inDesign(name, text, { part: "xc7z010clg225-1", pinout: `@${name}` });

/** For each format, a design whose first file is its project, and the file in it that is saved in other ways. */
export const SAMPLES = {
  XDC: constraints("pins.xdc", XDC),
  Tcl: constraints("pins.tcl", `if {1} {\n${XDC}}\n`),
  UCF: constraints("pins.ucf", UCF),
  NCF: constraints("top.ncf", UCF),
  XCF: constraints("pins.xcf", '# §\nBEGIN MODEL "top"\n  NET "ledd" KEEP = true; # §\nEND;\n'),
  "nextpnr's PCF": constraints("pins.pcf", "# §\nset_io clk 1 # §\n  set_io ledd[0] 2\n"),
  "ISE's PCF": constraints(
    "pins.pcf",
    '// §\nSCHEMATIC START;\nCOMP "clk" LOCATE = SITE "A1";\nSCHEMATIC END;\nNET ;\n',
  ),
  Verilog: inDesign("top.v", `\`define W \\\n  1 // §\n${TOP.replace("[1:0]", "[`W:0]")}`),
  SystemVerilog: inDesign(
    "top.sv",
    `package sizes; localparam W = 1; // §\nendpackage\n${TOP.replace("[1:0]", "[sizes::W:0]")}`,
    { sources: ["@top.sv"] },
  ),
  "an include": inDesign(
    "widths.vh",
    "// §\n`define W \\\n  1\n",
    {},
    { "top.v": `\`include "widths.vh"\n${TOP.replace("[1:0]", "[`W:0]")}` },
  ),
  VHDL: inDesign(
    "top.vhd",
    "-- §\nentity top is\n  port (clk : in bit; -- §\n  led : out bit_vector(1 downto 0));\nend;\narchitecture a of top is begin end;\n",
    { sources: ["@top.vhd"] },
  ),
  ".json": withProject("p.json", `// §\n${project()}\n`),
  ".xpr": withProject(
    "p.xpr",
    `<?xml version="1.0" encoding="UTF-8"?>
<!-- § -->
<Project Version="7"><FileSets>
  <FileSet Name="sources_1" Type="DesignSrcs"><File Path="$PPRDIR/@top.v"/>
    <Config><Option Name="TopModule" Val="top"/></Config></FileSet>
  <FileSet Name="constrs_1" Type="Constrs"><File Path="$PPRDIR/@pins.xdc"/></FileSet>
</FileSets></Project>
`,
  ),
  ".xise": {
    subject: "p.xise",
    files: {
      "p.xise": `<?xml version="1.0"?>
<!-- § -->
<project><files>
  <file xil_pn:name="@top.v" xil_pn:type="FILE_VERILOG"><association xil_pn:name="Implementation"/></file>
  <file xil_pn:name="@pins.ucf" xil_pn:type="FILE_UCF"><association xil_pn:name="Implementation"/></file>
</files></project>
`,
      "top.v": TOP,
      "pins.ucf": UCF,
    },
  },
  ".xst": {
    subject: "p.xst",
    files: {
      "p.prj": 'verilog work "@top.v"\n',
      "top.v": `${TOP}module bench(input extra); top u(); endmodule\n`,
      "p.xst": "# §\nrun\n-top top\n",
    },
  },
  ".prj": withProject("p.prj", '# §\nverilog work "@top.v"\n# §\n'),
  ".f": withProject("p.f", '// §\n+define+A=1\n"@top.v"\n'),
  ".toml": {
    subject: "vhdl_ls.toml",
    files: {
      "vhdl_ls.toml": "# §\n[libraries]\nlib.files = [\n  '@top.vhd',\n]\n",
      "top.vhd": "entity top is port (clk : in bit); end;\narchitecture a of top is begin end;\n",
    },
  },
  ".core": withProject(
    "p.core",
    `CAPI=2:
# §
name: ::p:1
filesets:
  rtl:
    files:
      - '@top.v': {file_type: verilogSource}
      - '@pins.xdc': {file_type: xdc}
targets:
  synth: {filesets: [rtl], toplevel: top, default_tool: vivado}
`,
  ),
  "a build script": withProject(
    "p.tcl",
    "# §\nread_verilog [list {@top.v}]\nread_xdc [list {@pins.xdc}]\nsynth_design \\\n -top top\n",
  ),
  ".xci": core("core.xci", `<!-- § -->\n${xmlXci("clk_wiz", { "PARAM_VALUE.PRIM_IN_FREQ": "50" })}\n`),
  ".xci in JSON": core("core.xci", `${JSON.stringify(JSON.parse(JSON_XCI), null, 2)}\n`),
  ".xco": core(
    "core.xco",
    "# §\nSELECT Clocking_Wizard xilinx.com:ip:clk_wiz:3.6\nCSET component_name=core\nCSET a=1\n",
  ),
  ".bd": inDesign("system.bd", `${jsonBlockDesign({ ports: { clk: { direction: "I" } } })}\n`, {
    top: "system_wrapper",
    sources: ["@system.bd"],
  }),
  EDIF: inDesign("top.edf", EDIF("top"), { netlist: "@top.edf" }),
  "a Verilog netlist": inDesign(
    "net.v",
    "// §\nmodule top(\\extra[0]\n);\n  output \\extra[0]\n;\n  GND low(.G(\\extra[0]\n));\nendmodule\n",
    {
      netlist: "@net.v",
    },
  ),
  "Yosys JSON": inDesign(
    "net.json",
    `${JSON.stringify({ creator: "Yosys", modules: { top: { ports: { extra: { direction: "input", bits: [2] } }, cells: {}, netnames: {} } } }, null, 2)}\n`,
    { netlist: "@net.json" },
  ),
  "a package file": pinout("pins.txt", packageText("xc7z010clg225")),
  "a package CSV": pinout("pins.csv", packageCsv("xc7z010clg225")),
  "an I/O report": pinout("pins.rpt", ioReport("xc7z010", "clg225")),
  "a Project X-Ray table": pinout("pins.csv", xrayCsv()),
};

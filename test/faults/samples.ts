// A healthy project for each reader. The first file of each is the one that is damaged.
import fs from "node:fs";
import { EVERYTHING } from "../convert/support";
import { JSON_XCI, jsonBlockDesign, jsonCell, xmlXci } from "../design/ip/samples";
import { ioReport, packageCsv, packageText, ROWS, xrayCsv } from "../project/pin-tables";

const PART = "xc7a35tcpg236-1";

export const VERILOG = `\`include "widths.vh"
\`define NEXT(x, step = 1) ((x) + step)
package kinds;
  typedef enum logic [1:0] {IDLE, RUN = 2} state_t;
  typedef struct packed { logic valid; logic [2:0] data; } beat_t;
  function automatic int bits(input int n); for (bits = 0; n > 1; n = n >> 1) bits++; endfunction
endpackage
interface link #(W = 4) (input clk); logic [W-1:0] data; modport sink(input clk, data); endinterface
module stage #(parameter N = 2) (link.sink from, output reg [N-1:0] count);
  (* ASYNC_REG = "TRUE" *) reg busy;
  reg [7:0] ram [0:15];
  always @(posedge from.clk) begin
    busy <= ^from.data; ram[count] <= {2{from.data}};
    case (from.data[1:0]) 2'b00, 2'b1?: count <= \`NEXT(count); default: count <= ram[3][0 +: N]; endcase
  end
endmodule
module top import kinds::*; (input clk, rx_clk, input [\`WIDTH-1:0] d, output logic q);
  wire fast, feedback; state_t state; beat_t beat; wire [bits(16)-1:0] count;
\`ifdef SYNTHESIS
  MMCME2_BASE #(.CLKIN1_PERIOD(10.0), .CLKFBOUT_MULT_F(10), .CLKOUT0_DIVIDE_F(5)) mmcm
    (.CLKIN1(clk), .CLKFBIN(feedback), .CLKFBOUT(feedback), .CLKOUT0(fast));
\`else
  assign fast = clk;
\`endif
  link bus(fast);
  stage #(.N(4)) u(.from(bus), .count);
  for (genvar i = 0; i < 4; i++) begin : lane
    reg held; always_ff @(negedge rx_clk) held <= d[i]; assign bus.data[i] = held;
  end
  always_ff @(posedge clk or posedge d[0])
    if (d[0]) state <= IDLE;
    else begin state <= RUN; beat <= '{valid: 1, data: count[2:0]}; q <= state == RUN ? beat.valid : 1'b0; end
endmodule
`;

export const VHDL = `library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
package kinds is
  type state_t is (idle, run);
  type beat_t is record valid : std_logic; data : unsigned(2 downto 0); end record;
  function bits(n : natural) return natural;
end;
package body kinds is
  function bits(n : natural) return natural is variable r : natural := 0;
  begin while 2 ** r < n loop r := r + 1; end loop; return r; end;
end;
library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all; use work.kinds.all;
entity stage is generic (n : positive := 2); port (clk : in std_logic; d : in std_logic_vector; count : buffer unsigned(n - 1 downto 0)); end;
architecture rtl of stage is
  type ram_t is array (0 to 15) of std_logic_vector(d'range);
  signal ram : ram_t := (others => x"0"); signal state : state_t; signal beat : beat_t;
  alias low is d(1 downto 0);
  attribute async_reg : string; attribute async_reg of beat : signal is "true";
begin
  process (clk) begin
    if rising_edge(clk) then
      ram(to_integer(count)) <= d; beat <= (valid => d(0), data => count(2 downto 0));
      case state is when idle => count <= count + 1; when others => state <= idle; end case;
      for i in low'range loop if low(i) = '1' then state <= run; end if; end loop;
    end if;
  end process;
end;
library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all; use work.kinds.all;
entity top is port (clk, rx_clk : in std_logic; d : in std_logic_vector(3 downto 0); q : out std_logic); end;
architecture rtl of top is
  component bufg port (i : in std_logic; o : out std_logic); end component;
  signal fast : std_logic; signal held : std_logic_vector(d'length - 1 downto 0); signal count : unsigned(bits(16) - 1 downto 0);
begin
  b : bufg port map (clk, fast);
  lane : for i in 0 to 3 generate held(i) <= d(i) when falling_edge(rx_clk); end generate;
  u : entity work.stage(rtl) generic map (n => 4) port map (clk => fast, d => held, count => count);
  g : if bits(4) = 2 generate q <= count(0); else generate q <= '0'; end generate;
end;
`;

export const XDC = `set period 10.0
set_property -dict {PACKAGE_PIN W5 IOSTANDARD LVCMOS33} [get_ports clk]
set_property PACKAGE_PIN V17 [get_ports {d[0]}] ;# a switch
set_property IOSTANDARD LVCMOS18 [get_ports -regexp {d\\[[0-3]\\]}]
create_clock -name sys -period $period -waveform {0 5} [get_ports clk]
create_clock -name rx -period [expr {$period * 0.8}] [get_ports rx_clk]
create_generated_clock -name half -source [get_ports clk] -divide_by 2 [get_pins {u/count_reg[0]/Q}]
set_input_delay -clock rx -max 2 [get_ports d*]
set_output_delay -clock [get_clocks -of_objects [get_ports clk]] -min -1 [all_outputs]
set_multicycle_path 2 -setup -from [get_cells u/count_reg[*]] \\
  -to [get_pins -hierarchical -filter {NAME =~ "*/D" && DIRECTION == IN}]
set_max_delay -datapath_only 4 -from rx -through [get_nets *] -to sys
set_clock_groups -asynchronous -group [get_clocks -include_generated_clocks sys] -group rx
create_pblock cpu; resize_pblock cpu -add SLICE_X0Y0:SLICE_X3Y3; add_cells_to_pblock cpu [get_cells u]
`;

export const TCL = `namespace eval board { variable pins [dict create 0 V17 1 V16]; array set banks {a 14} }
proc place {port pin {standard LVCMOS33} args} {
  upvar 1 total total; incr total
  set_property -dict [list PACKAGE_PIN $pin IOSTANDARD $standard {*}$args] [get_ports $port]
}
dict for {bit pin} $board::pins { place [format {d[%d]} $bit] $pin }
foreach cell [lsort -dictionary [get_cells -quiet -hier *_reg*]] {
  if {[regexp {^(\\w+)/(.*)} $cell all scope name] && [string length $name] > 3} {
    switch -glob -- $name { c* { lappend slow $cell } default { continue } }
  } elseif {[catch {get_property REF_NAME $cell} why]} { break }
}
for {set i 0} {$i < 2} {incr i} { lassign [split [string map {a b} "a,$i"] ,] x y; scan $y %d z }
try { create_clock -period [expr {max(1, 20 / 2) ** 1 % 11}] [lindex [all_inputs] end-1] } on error {why} { puts $why }
eval [subst {set_false_path -to \\[lrange {$slow} 0 1\\]}]; regsub -all {_+} [string range $x 0 2] - x
`;

export const ICE40_PCF = `set_io -nowarn -pullup yes -pullup_resistor 10K d[0] 11 # a switch
set_io clk 35
set_io --warn-no-port q 12
set_frequency clk 12.5
`;

const ISE_PCF = `SCHEMATIC START;
COMP "d<0>" LOCATE = SITE "P38" LEVEL 1;
PIN u/ram_pins<0> = BEL "u/ram" PINNAME CLKA;
TIMEGRP sys = BEL "q" BEL "u/busy" PIN "u/ram_pins<0>";
TS_sys = PERIOD TIMEGRP "sys" 10 ns HIGH 50%;
SCHEMATIC END;
COMP "q" OFFSET = OUT 6 ns AFTER COMP "clk";
PROHIBIT = SITE "P1";
`;

const EDIF = `(edif top (edifVersion 2 0 0)
 (Library parts (cell FDRE (cellType GENERIC) (view netlist (interface
   (port C (direction INPUT)) (port D (direction INPUT)) (port Q (direction OUTPUT))))))
 (Library work (cell top (cellType GENERIC) (view netlist (viewType NETLIST)
  (interface (port clk (direction INPUT)) (port (array (rename d "d[3:0]") 4) (direction INPUT)) (port q (direction OUTPUT)))
  (contents
   (instance (rename r "u/count_reg[0]") (viewref netlist (cellref FDRE (libraryref parts))) (property INIT (string "1'b0")))
   (net clk (joined (portref C (instanceref r)) (portref clk)))
   (net (rename d_0 "d[0]") (joined (portref D (instanceref r)) (portref (member d 3))))
   (net q (joined (portref Q (instanceref r)) (portref q)) (property KEEP (boolean (true))))))))
 (design top (cellref top (libraryref work))))
`;

const STRUCTURAL_VERILOG = `\`timescale 1 ps / 1 ps
module stage (C, D, .Q({a, b})); input C; input [1:0] D; output a, b;
  (* ASYNC_REG *) FDRE #(.INIT(1'b0)) \\count_reg[0]  (.C(C), .CE(1'b1), .D(D[0]), .Q(a), .R());
  assign b = D[1];
endmodule
(* top = 1 *) module top (input clk, rx_clk, input [3:0] d, output q);
  wire [1:0] both; wire fast;
  BUFG b (fast, clk);
  stage u (.C(fast), .D({d[3:3], {1{d[0]}}}), .Q(both));
  LUT2 l (.I0(both[0]), .I1(both[1]), .O(q)); defparam l.INIT = 4'h8;
endmodule
`;

const YOSYS_JSON = `{ "creator": "Yosys", "modules": { "top": {
  "attributes": { "top": "00000001" },
  "ports": { "clk": { "direction": "input", "bits": [2] }, "d": { "direction": "input", "bits": [3, 4], "offset": 0, "upto": 1 },
    "q": { "direction": "output", "bits": [5] } },
  "cells": { "u/count_reg[0]": { "type": "FDRE", "parameters": { "INIT": "1" }, "port_directions": { "Q": "output" },
    "connections": { "C": [2], "D": [3], "Q": [5], "CE": ["1"] } } },
  "netnames": { "both": { "hide_name": 0, "bits": [3, 5] } } } } }
`;

const JSON_PROJECT = `{ "part": "${PART}", "designs": [{
  "top": "top", "sources": ["**/*.{v,sv}", { "files": ["*.vhd"], "library": "util" }],
  "constraints": ["pins.xdc", { "file": "pins.xdc", "scopedToRef": "stage" }],
  "generics": { "N": 8 }, "defines": { "FAST": "1" }, "includeDirs": ["."],
  "outOfContext": false, "rules": { "missing-io-delay": "off" } }] }
`;

const XPR = `<?xml version="1.0"?>
<Project Version="7"><Configuration><Option Name="Part" Val="${PART}"/></Configuration><FileSets>
<FileSet Name="sources_1" Type="DesignSrcs">
<File Path="$PPRDIR/top.sv"><FileInfo SFType="SVerilog"><Attr Name="UsedIn" Val="synthesis"/></FileInfo></File>
<Config><Option Name="TopModule" Val="top"/><Generic Name="N" Val="8"/><Define Name="FAST" Val="1"/></Config></FileSet>
<FileSet Name="constrs_1" Type="Constrs">
<File Path="$PPRDIR/pins.xdc"><FileInfo><Attr Name="ProcessingOrder" Val="LATE"/></FileInfo></File></FileSet>
</FileSets><Runs><Run Id="synth_1" Type="Ft3:Synth" State="current" ConstrsSet="constrs_1"/></Runs></Project>
`;

const XISE = `<project xmlns:x="urn:x"><files>
<file x:name="top.vhd"><association x:name="Implementation"/><library x:name="work"/></file>
<file x:name="pins.ucf"><association x:name="Implementation"/></file></files><properties>
<property x:name="Device" x:value="xc6slx9"/><property x:name="Package" x:value="tqg144"/>
<property x:name="Implementation Top" x:value="Architecture|top|rtl"/>
<property x:name="Generics, Parameters" x:value="A=1 B=true"/><property x:name="Bus Delimiter" x:value="&lt;>"/>
</properties></project>
`;

const FUSESOC_CORE = `CAPI=2:
name: me:lib:soc:1.0
filesets:
  rtl: { files: [top.sv, "tool_verilator ? (model.v)", widths.vh: { is_include_file: true }], depend: [">=me:lib:soc:0.1"] }
  board: { files: [pins.xdc: { file_type: xdc }] }
parameters:
  N: { datatype: int, paramtype: vlogparam, default: 4 }
targets:
  default: &base { filesets: [rtl], toplevel: top }
  board:
    <<: *base
    filesets_append: [board]
    default_tool: vivado
    parameters: [N=2]
    tools: { vivado: { part: ${PART} } }
`;

const BUILD_SCRIPT = `set here [file dirname [file normalize [info script]]]
create_project -force demo $here/build -part ${PART}
add_files -norecurse [glob -directory $here *.{v,sv}]
read_xdc -ref stage [file join $here pins.xdc]
set_property -name file_type -value SystemVerilog -objects [get_files top.sv]
set_property generic {N=2} [current_fileset]
if {$argc > 0} { cd [lindex $argv 0] }
synth_design -top top -verilog_define FAST=1 -include_dirs .
`;

const MAKEFILE = `FPGA_PART = ${PART}
FPGA_TOP ?= top
SYN_FILES := $(FPGA_TOP).sv
SYN_FILES += $(wildcard *.v) \\
  widths.vh
XDC_FILES = pins.xdc
include ../common.mk
`;

const BLOCK_DESIGN = jsonBlockDesign({
  ports: {
    clk: { direction: "I", parameters: { FREQ_HZ: { value: "100000000" } } },
    q: { direction: "O", left: "3", right: "0" },
  },
  interface_ports: { io: { mode: "Master", vlnv: "xilinx.com:interface:gpio_rtl:1.0" } },
  components: {
    gpio: jsonCell("axi_gpio", "system_gpio_0", { C_GPIO_WIDTH: "2" }),
    group: { ports: { clk: { direction: "I" } }, components: { pll: jsonCell("clk_wiz", "system_pll_0") } },
  },
  interface_nets: { link: { interface_ports: ["io", "gpio/GPIO"] } },
  nets: { clock: { ports: ["clk", "group/clk", "gpio/s_axi_aclk"] } },
});

const XML_BLOCK_DESIGN = `<repository device="${PART}">
<component><library>BlockDiagram</library><name>system</name>
 <busInterfaces><busInterface><name>io</name><master/><busType name="gpio"/></busInterface></busInterfaces>
 <model><ports><port><name>clk</name><wire><direction>in</direction><vector><left>0</left><right>0</right></vector></wire></port></ports></model>
</component>
<design><library>BlockDiagram</library><name>system_imp</name>
 <componentInstances><componentInstance><instanceName>gpio</instanceName><componentRef library="ip" name="axi_gpio"/>
  <configurableElementValues><value referenceId="C_GPIO_WIDTH">2</value></configurableElementValues></componentInstance></componentInstances>
 <adHocConnections><net><name>clock</name><outer portRef="clk"/><inner componentRef="gpio" portRef="s_axi_aclk"/></net></adHocConnections>
 <hierConnections><link interfaceRef="io/link"><inner busRef="GPIO" componentRef="gpio"/></link></hierConnections>
</design></repository>
`;

const XCF = `BEGIN MODEL "stage" NET "count" KEEP = true; INST "busy" IOB = false; END;
MODEL "top" FSM_EXTRACT = no;
NET "clk" PERIOD = 10 ns;
`;

const OLD_FUSESOC_CORE = `CAPI=1
[main]
name = me:lib:soc
[fileset rtl]
files = top.sv
  widths.vh[is_include_file] pins.xdc
usage = sim synth
[vivado]
part = ${PART}
top_module = top
`;

const operatorFile = (name) => ({
  [name]: fs.readFileSync(new URL(`../../examples/threshold-operator/${name}`, import.meta.url), "utf8"),
});
const PRJ = { "demo.prj": "vhdl util top.vhd\n", "top.vhd": VHDL, "pins.ucf": 'NET "clk" LOC = P38;\n' };

const WIZARD = xmlXci("clk_wiz", {
  "PARAM_VALUE.PRIM_IN_FREQ": "100.000",
  "PARAM_VALUE.NUM_OUT_CLKS": "1",
  "PARAM_VALUE.CLKOUT1_REQUESTED_OUT_FREQ": "50",
  "PARAM_VALUE.MMCM_CLKFBOUT_MULT_F": "10.000",
  "PARAM_VALUE.MMCM_DIVCLK_DIVIDE": "1",
  "PARAM_VALUE.MMCM_CLKOUT0_DIVIDE_F": "20.000",
});
const XCO =
  "SELECT Clocking_Wizard xilinx.com:ip:clk_wiz:3.6\nCSET component_name=core\nCSET num_out_clks=2\nGENERATE\n";

export const IN_VERILOG = { "top.sv": VERILOG, "widths.vh": "`define WIDTH 4\n" };
const DESIGN = { ...IN_VERILOG, "pins.xdc": XDC };
const AROUND_CORE = {
  "top.v": "module top(input clk, output q); core u(.clk_in1(clk), .clk_out1(q)); endmodule",
  "pins.xdc": XDC,
};

export function projectFile(settings = {}) {
  return { "fpga-constraints.json": JSON.stringify({ top: "top", part: PART, ...settings }) };
}

const constraints = (name, text, part = PART) => ({
  [name]: text,
  ...IN_VERILOG,
  ...projectFile({ constraints: [name], part }),
});
const netlist = (name, text) => ({ [name]: text, "pins.xdc": XDC, ...projectFile({ sources: [], netlist: name }) });
const core = (name, text) => ({ [name]: text, ...AROUND_CORE, ...projectFile({ sources: ["top.v", name] }) });
const pinout = (name, text) => ({ [name]: text, ...DESIGN, ...projectFile({ pinout: name, part: "xc7z010clg225-1" }) });

export const DESIGNS = {
  Verilog: { ...DESIGN, ...projectFile() },
  VHDL: { "top.vhd": VHDL, "pins.xdc": XDC, ...projectFile() },
  XDC: constraints("pins.xdc", XDC),
  Tcl: constraints("pins.tcl", TCL),
  UCF: constraints("pins.ucf", EVERYTHING, "xc6slx9-3csg324"),
  XCF: constraints("pins.xcf", XCF, "xc6slx9-3csg324"),
  "ISE's PCF": constraints("pins.pcf", ISE_PCF, "xc6slx9-3tqg144"),
  "iCE40's PCF": constraints("pins.pcf", ICE40_PCF, "up5k-sg48"),
  EDIF: netlist("top.edf", EDIF),
  "structural Verilog": netlist("netlist.v", STRUCTURAL_VERILOG),
  "Yosys's JSON": netlist("netlist.json", YOSYS_JSON),
  "an .xci in XML": core("core.xci", WIZARD),
  "an .xci in JSON": core("core.xci", JSON_XCI),
  "an .xco": core("core.xco", XCO),
  "a block design": {
    "system.bd": BLOCK_DESIGN,
    "pins.xdc": XDC,
    ...projectFile({ sources: ["system.bd"], top: "system_wrapper" }),
  },
  "a block design in XML": {
    "system.bd": XML_BLOCK_DESIGN,
    "pins.xdc": XDC,
    ...projectFile({ sources: ["system.bd"], top: "system_wrapper" }),
  },
  "a package file": pinout("pins.txt", packageText("xc7z010clg225", ROWS)),
  "a package file in CSV": pinout("pins.csv", packageCsv("xc7z010clg225")),
  "a Project X-Ray table": pinout("pins.csv", xrayCsv(ROWS)),
  "an I/O report": pinout("io.rpt", ioReport("xc7z010", "clg225")),
  "an include": {
    "widths.vh": "`ifndef WIDTH\n`define WIDTH (2 * 2)\n`endif\n",
    "top.sv": VERILOG,
    "pins.xdc": XDC,
    ...projectFile(),
  },
  "an .xst script": {
    "demo.xst": "run\n-top top\n-p xc6slx9-3-tqg144\n-generics {A=1 | B=2}\n-bus_delimiter <>\n",
    ...PRJ,
  },
  "xsim.ini": { "xsim.ini": "util = xsim.dir/work\nother = xsim.dir/work\n", ...PRJ },
  "a Makefile": { Makefile: MAKEFILE, ...DESIGN },
};

export const PROJECTS = {
  "fpga-constraints.json": { "fpga-constraints.json": JSON_PROJECT, ...DESIGN },
  "an .xpr": { "demo.xpr": XPR, ...DESIGN },
  "an .xise": { "demo.xise": XISE, "top.vhd": VHDL, "pins.ucf": 'NET "clk" LOC = P38;\n' },
  "a .core": { "demo.core": FUSESOC_CORE, ...DESIGN },
  "a .core of CAPI 1": { "demo.core": OLD_FUSESOC_CORE, ...DESIGN },
  "an operator": {
    ...operatorFile("Threshold.xml"),
    ...operatorFile("Threshold.vhd"),
    ...operatorFile("Threshold.xdc"),
  },
  "a build script": { "build.tcl": BUILD_SCRIPT, ...DESIGN },
  "a .f list": {
    "demo.f": "+incdir+. +define+FAST=1 // all\n-y . -f demo.f\n$ROOT/top.sv pins.xdc --top top -GN=2\n",
    ...DESIGN,
  },
  "a .prj": {
    "demo.prj": 'vhdl work "top.vhd"\n# none\nverilog util more.v -d FAST=1\n',
    "top.vhd": VHDL,
    "pins.xdc": XDC,
  },
  "vhdl_ls.toml": { "vhdl_ls.toml": '[libraries]\nutil.files = ["*.vhd"]\n', "top.vhd": VHDL, "pins.xdc": XDC },
};

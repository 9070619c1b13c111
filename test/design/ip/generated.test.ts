import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { analyse } from "../../support/fixture";
import { cellsOf, designOf, moduleAt, netsOf, portsOf } from "../netlist/support";
import { JSON_XCI, jsonBlockDesign, jsonCell, xmlXci } from "./samples";

const TOP = "module top(input clk); sensor u (.clk(clk)); endmodule";
const XCI = xmlXci("sensor", { "PARAM_VALUE.DEPTH": "4" });
const withCore = (file, contents) =>
  designOf({ "top.v": TOP, ...contents }, { sources: ["top.v", file], top: "top" }).design;

test("generated HDL is elaborated quietly, down to what is encrypted", () => {
  const design = withCore("a.srcs/sensor/sensor.xci", {
    "a.srcs/sensor/sensor.xci": XCI,
    "a.gen/sensor/sim/sensor_body.v": "module sensor_body(input clk); model wrong (); endmodule",
    "a.gen/sensor/synth/sensor.v": "module sensor(input clk); sensor_body inst (clk); endmodule",
    "a.gen/sensor/sensor_body.v": `module sensor_body(input clk); BUFG b (.I(clk), .NOPE(clk)); sealed s (.c(clk)); endmodule
      module broken(input; endmodule`,
    "a.gen/sensor/hdl/sealed_rfs.v": "`pragma protect begin_protected\nAAAA\n`pragma protect end_protected",
  });
  expect(cellsOf(design.top)).toEqual(["u:sensor", "u/inst:sensor_body", "u/inst/b:BUFG", "u/inst/s:sealed"]);
  expect(moduleAt(design.top, "u").ip.settings.get("DEPTH")).toBe("4");
  expect(moduleAt(design.top, "u/inst/s").origin).toMatchObject({ kind: "black-box", cause: "ip" });
  expect(design.problems()).toEqual([]);
});

test("a stub gives the ports alone", () => {
  const stub = "module sensor(clk, level); input clk; output [2:0]level; endmodule";
  const module = moduleAt(withCore("sensor.xci", { "sensor.xci": XCI, "sensor_stub.v": stub }).top, "u");
  expect(portsOf(module)).toEqual(["in clk", "out level[2:0]"]);
  expect(module).toMatchObject({ origin: { cause: "ip" }, portsUnknown: undefined });
});

test("HDL inside an .xcix is elaborated", () => {
  const hdl = `entity sensor is port (clk : in bit); end;
    architecture a of sensor is begin U0 : entity work.part; end;
    entity part is end; architecture a of part is begin end;`;
  const archive = zipSync({ "sensor/sensor.xci": strToU8(JSON_XCI), "sensor/synth/sensor.vhd": strToU8(hdl) });
  expect(cellsOf(withCore("sensor.xcix", { "sensor.xcix": archive }).top)).toEqual(["u:sensor", "u/U0:part"]);
});

const systemOf = (diagram, contents, sources = []) =>
  designOf(
    { "system.bd": jsonBlockDesign(diagram), ...contents },
    { sources: ["system.bd", ...sources], top: "system_wrapper" },
  ).design.top;
const DIAGRAM = { ports: { clk: { direction: "I" } }, components: { core: jsonCell("sensor", "system_core_0") } };
const GENERATED = {
  "synth/system.v": "module system(input clk); system_core_0 core (clk); BUFG extra (.I(clk)); endmodule",
  "ip/system_core_0_1/system_core_0.xci": XCI,
  "ip/system_core_0_1/synth/system_core_0.v": "module system_core_0(input clk); sensor_v1_0 inst (clk); endmodule",
  "ip/system_core_0/system_core_0.xci": xmlXci("left_over", {}),
  "ipshared/12ab/hdl/sensor_v1_0.v": "module sensor_v1_0(input clk); endmodule",
};

test("a block design's generated HDL leads into ipshared", () => {
  const top = systemOf(DIAGRAM, GENERATED);
  expect(cellsOf(top).slice(1)).toEqual([
    "system_i/core:system_core_0",
    "system_i/core/inst:sensor_v1_0",
    "system_i/extra:BUFG",
  ]);
  expect(moduleAt(top, "system_i/core").ip.type).toBe("sensor");
});

test("the diagram beats generated HDL that lacks one of its ports", () => {
  const top = systemOf({ ...DIAGRAM, ports: { ...DIAGRAM.ports, added: { direction: "O" } } }, GENERATED);
  expect(portsOf(top.module)).toEqual(["in clk", "out added"]);
  expect(cellsOf(top).at(-1)).toBe("system_i/core/inst:sensor_v1_0");
});

test("a module reference leads into the user's RTL, with its parameters", () => {
  const blink = {
    vlnv: "xilinx.com:module_ref:blink:1.0",
    xci_name: "system_blink_0",
    parameters: { W: { value: "3" } },
  };
  const top = systemOf(
    { ports: DIAGRAM.ports, components: { blink_0: blink }, nets: { clk_1: { ports: ["clk", "blink_0/clk"] } } },
    { "blink.v": "module blink #(parameter W = 8) (input clk, output [W-1:0] led); endmodule" },
    ["blink.v"],
  );
  expect(portsOf(moduleAt(top, "system_i/blink_0/inst"))).toEqual(["in clk", "out led[2:0]"]);
  expect(netsOf(moduleAt(top, "system_i"))).toEqual(["blink_0/clk clk"]);
});

test("a netlist beside an empty stub gives its contents, and real HDL keeps its own", () => {
  const netlist = `(edif n (library w (cell sensor (view v (interface (port clk (direction INPUT)))
    (contents (instance b (viewRef v (cellRef BUFG))))))))`;
  const originOf = (body) => {
    const contents = { "sensor.v": `module sensor(input clk); ${body} endmodule`, "sensor.edn": netlist };
    return moduleAt(withCore("sensor.v", contents).top, "u").origin;
  };
  expect(originOf("")).toEqual({ kind: "netlist", file: "/p/sensor.edn" });
  expect(originOf("INV i (.I(clk));").kind).toBe("hdl");
});

test("an empty module under the core's own name is a stub", () => {
  const contents = { "sensor.xco": "SELECT Sensor a:ip:sensor:1.0", "sensor.v": "module sensor(input clk); endmodule" };
  const module = moduleAt(withCore("sensor.xco", contents).top, "u");
  expect([module.origin.cause, portsOf(module)]).toEqual(["ip", ["in clk"]]);
});

test.each(["srcs/bd/system/ipshared", "srcs/ipshared"])("a packaged core in %s places its own pads", async (shared) => {
  const diagram = { ports: { led: { direction: "O" } }, components: { core: jsonCell("Lamp", "system_core_0") } };
  const analysis = await analyse(`
    //- fpga-constraints.json
    { "top": "system_wrapper", "part": "xc7a35tcpg236-1", "sources": ["srcs/bd/system/system.bd"], "constraints": ["top.xdc"] }
    //- top.xdc
    set_property IOSTANDARD LVCMOS33 [get_ports led]
    //- srcs/bd/system/system.bd
    ${jsonBlockDesign(diagram).replace(/\s*\n\s*/g, " ")}
    //- srcs/bd/system/synth/system.v
    module system(output led); system_core_0 core (led); endmodule
    //- srcs/bd/system/ip/system_core_0/system_core_0.xci
    ${xmlXci("Lamp", {}, "user.org", "user").replace(/\s*\n\s*/g, " ")}
    //- srcs/bd/system/ip/system_core_0/synth/system_core_0.v
    module system_core_0(output pad); lamp inst (pad); endmodule
    //- ${shared}/user.org/lamp_v6_0/12ab/lamp.v
    module lamp(output pad); OBUF driver (.I(1'b1), .O(pad)); endmodule
    //- ${shared}/user.org/lamp_v6_0/12ab/constrs_1/board.xdc
    set_property PACKAGE_PIN U16 [get_ports pad]`);
  expect(analysis.constraints.properties.get({ kind: "port", name: "led" }, "PACKAGE_PIN")?.value).toBe("U16");
  expect(analysis.findings().map(({ rule }) => rule)).not.toContain("missing-pin");
});

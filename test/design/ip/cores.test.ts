import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { constraintFilesOf } from "../../../server/src/design/ip/constraint-files";
import { designOf, portsOf } from "../netlist/support";
import { JSON_XCI, xmlXci } from "./samples";

const coreOf = (file, content, others = {}) =>
  designOf({ [file]: content, ...others }, { sources: [file], top: /(\w+)\.\w+$/.exec(file)[1] });

test("a JSON .xci states its ports and settings", () => {
  const { module } = coreOf("sensor.xci", JSON_XCI).design.top;
  expect(portsOf(module)).toEqual(["in clk", "out level[2:0]"]);
  expect(module).toMatchObject({
    portsUnknown: undefined,
    origin: { cause: "ip" },
    ip: { type: "sensor", version: "1.2" },
  });
  expect(Object.fromEntries(module.ip.settings)).toEqual({ DEPTH: "16", C_WIDTH: "3" });
});

test("a Clocking Wizard's settings give its clock ports, and leave room for more", () => {
  const settings = {
    "PARAM_VALUE.CLKOUT2_USED": "true",
    "PARAM_VALUE.CLK_OUT2_PORT": "pixel",
    "MODELPARAM_VALUE.C_X": "1",
  };
  const { module } = coreOf("clocks.xci", xmlXci("clk_wiz", settings)).design.top;
  expect(portsOf(module)).toEqual(["in clk_in1", "out clk_out1", "out pixel"]);
  expect(module.portsUnknown).toBeDefined();
  expect(module.ip.settings.get("C_X")).toBe("1");
});

test("an .xco gives its settings", () => {
  const { ip } = coreOf("queue.xco", "SELECT Queue xilinx.com:ip:fifo_generator:9.3\r\nCSET input_depth=32\r\n").design
    .top.module;
  expect([ip.type, ip.version, ip.settings.get("INPUT_DEPTH")]).toEqual(["fifo_generator", "9.3", "32"]);
});

test("an .xcix is read with its constraints", () => {
  const members = { "sensor/sensor.xci": strToU8(JSON_XCI), "sensor/synth/sensor.xdc": strToU8("# pins") };
  const { design, files } = coreOf("sensor.xcix", zipSync(members));
  expect(design.top.module.ip).toMatchObject({ type: "sensor", file: "/p/sensor.xcix" });
  expect(constraintFilesOf(design.top.module.ip, files)).toMatchObject([{ source: { text: "# pins" }, isLate: false }]);
});

test("constraints are found in the .gen folder, without those for the core's own run", () => {
  const generated = Object.fromEntries(["", "_ooc", "_clocks"].map((end) => [`a.gen/ip/sensor/sensor${end}.xdc`, ""]));
  const { design, files } = coreOf("a.srcs/ip/sensor/sensor.xci", JSON_XCI, generated);
  expect(constraintFilesOf(design.top.module.ip, files).map(({ source, isLate }) => [source.path, isLate])).toEqual([
    ["/p/a.gen/ip/sensor/sensor.xdc", false],
    ["/p/a.gen/ip/sensor/sensor_clocks.xdc", true],
  ]);
});

test.each([
  ["acme.example", "ip", ["src/pads.xdc", "src/pads_clocks.xdc"]],
  ["xilinx.com", "user", ["src/pads.xdc", "src/pads_clocks.xdc"]],
  ["xilinx.com", "ip", []],
])("the XDC files that are packaged with a core of %s:%s", (vendor, library, expected) => {
  const names = ["pads.xdc", "pads_clocks.xdc", "pads_ooc.xdc", "queue/queue.xci", "queue/queue.xdc"];
  const packaged = Object.fromEntries(names.map((name) => [`link/src/${name}`, ""]));
  const { design, files } = coreOf("link/link.xci", xmlXci("serial", {}, vendor, library), packaged);
  const found = constraintFilesOf(design.top.module.ip, files);
  expect(found.map(({ source }) => source.path)).toEqual(expected.map((path) => `/p/link/${path}`));
});

test("a vendor's name cannot lead out of ipshared", () => {
  const core = xmlXci("serial", {}, "../../other", "user");
  const { design, files } = coreOf("bd/ip/link/link.xci", core, { "other/serial_v6_0/pads.xdc": "" });
  expect(constraintFilesOf(design.top.module.ip, files)).toEqual([]);
});

test.each([
  ["a.xci", "<spirit:design>"],
  ["a.xci", "{}"],
  ["a.xci", ""],
  ["a.xcix", "version https://git-lfs.example/spec/v1"],
  ["a.xco", "CSET a=1"],
  ["a.bd", '{ "design": '],
  ["a.bd", "<repository/>"],
])("a broken %s is a black box with one finding: %s", (file, content) => {
  const { design } = coreOf(file, content);
  expect(design.top.module).toMatchObject({
    origin: { cause: "unreadable" },
    portsUnknown: `'${file}' cannot be read`,
  });
  expect(design.problems()).toMatchObject([{ rule: "unreadable-ip", span: { file: `/p/${file}` } }]);
});

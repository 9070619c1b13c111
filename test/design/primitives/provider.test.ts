import { expect, test } from "vitest";
import { formatParameterValue, parseParameterValue } from "../../../server/src/design/model/parameter-text";
import { widthOf } from "../../../server/src/design/model/shape";
import { primitiveProvider } from "../../../server/src/design/primitives/provider";

const provider = primitiveProvider({ binder: {} });
const elaborate = (name, values = {}) =>
  provider.find({ name, from: "vhdl" }).elaborate({
    parameters: Object.entries(values).map(([key, text]) => ({ key, value: () => parseParameterValue(text) })),
  });

test("case counts from Verilog alone", () => {
  expect(provider.find({ name: "bufg", from: "vhdl" }).name).toBe("BUFG");
  expect(provider.find({ name: "bufg", from: "verilog" })).toBeUndefined();
});

test("parameters are the overrides and the defaults", () => {
  const module = elaborate("mmcme2_base", { clkin1_period: "8.0" });
  const values = Object.fromEntries(module.parameters.map((each) => [each.name, formatParameterValue(each.value())]));
  expect(values).toMatchObject({ CLKIN1_PERIOD: "8", CLKFBOUT_MULT_F: "5", CLKOUT0_DUTY_CYCLE: "0.5" });
  expect(elaborate("MMCME2_BASE", { clkin1_period: "8.0" })).toBe(module);
});

test("a macro is a black box whose widths follow its parameters", () => {
  const module = elaborate("xpm_memory_sdpram", { WRITE_DATA_WIDTH_A: "64", BYTE_WRITE_WIDTH_A: "8" });
  const widths = Object.fromEntries(module.ports.map((port) => [port.name, widthOf(port.shape)]));
  expect(module.origin).toMatchObject({ kind: "black-box", cause: "macro" });
  expect(widths).toMatchObject({ wea: 8, dina: 64, addrb: 6, doutb: 32 });
});

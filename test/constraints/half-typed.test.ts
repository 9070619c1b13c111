import { expect, test } from "vitest";
import { analyse } from "../support/fixture";

async function severitiesWith(line) {
  const analysis = await analyse(`
    //- top.v
    module top(input clk, d, output reg q); always @(posedge clk) q <= d; endmodule
    //- top.xdc
    create_clock -name sys -period 10 [get_ports clk]
    set_property -dict {PACKAGE_PIN W5 IOSTANDARD LVCMOS33} [get_ports clk]
    set_property -dict {PACKAGE_PIN V17 IOSTANDARD LVCMOS33} [get_ports d]
    ${line}
    set_output_delay -clock [get_clocks board] 1 [get_ports q]`);
  const severityOf = (id) => analysis.findings().find(({ rule }) => rule === id)?.severity;
  return { pin: severityOf("missing-pin"), clock: severityOf("unknown-clock") };
}

test.each([
  ["", { pin: "error", clock: "error" }],
  ["set_false_path -from [get_cells {q_r", { pin: "error", clock: "error" }],
  ["set_property PACKAGE_PIN U16 [get_ports {q", { pin: "warning", clock: "error" }],
  ["set_property PACKAGE_PIN U16 [ge", { pin: "warning", clock: "error" }],
  ["create_clock -name board -period [get_p", { pin: "error", clock: undefined }],
  ["set_false_path -from [get_cells q_reg create_clock -name board", { pin: "error", clock: undefined }],
  ["set_false_path -from [source more.tcl", { pin: "warning", clock: undefined }],
  ["current_instance {u", { pin: "warning", clock: undefined }],
  ["set names {q", { pin: "warning", clock: undefined }],
])("the half-typed line '%s' casts doubt only on what it may have set", async (line, expected) => {
  expect(await severitiesWith(line)).toEqual(expected);
});

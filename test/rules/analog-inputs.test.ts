import { expect, test } from "vitest";
import { analyse } from "../support/fixture";

test.each([
  ["top.ucf", "NET q LOC = A1;", 0],
  ["top.xdc", "set_property PACKAGE_PIN A1 [get_ports q]", 2],
])("the XADC's auxiliary inputs need pins of Vivado only: %s", async (name, line, missing) => {
  const analysis = await analyse(`
    //- top.v
    module top(input p, n, output q); XADC x(.VAUXP({15'b0, p}), .VAUXN({15'b0, n}), .EOC(q)); endmodule
    //- ${name}
    ${line}`);
  expect(analysis.findings().filter(({ rule }) => rule === "missing-pin")).toHaveLength(missing);
});

import { expect, test } from "vitest";
import { checkCapped, lines, verilog, vhdl, writeFiles, XDC } from "./capped";

const OPERANDS = 40_000;
const ARMS = 20_000;

/** In each design `c` is to carry the clock to `r`, and `x` is to depend on `d`. */
const xdc = `${XDC}set_input_delay -clock clk 1 [get_ports d]
set_false_path -from [get_ports d] -to [get_cells r_reg]
get_ports clck`;

const inVhdl = (statements) => ({
  ...vhdl(
    `signal r, x, c : bit; signal s : bit_vector(${OPERANDS} downto 0); signal n : natural;`,
    `r <= x when rising_edge(c); q <= r; ${statements}`,
  ),
  "pins.xdc": xdc,
});

const inVerilog = (items) =>
  verilog(`logic r, x, c; wire [${OPERANDS}:0] s; always @(posedge c) r <= x; assign q = r; ${items}`, { xdc });

test.each([
  ["a chain of xor in VHDL", inVhdl(`c <= clk; x <= d ${lines(OPERANDS, (at) => `xor s(${at})`)};`)],
  [
    "a concatenation in VHDL",
    inVhdl(`c <= clk; x <= s(1); s <= ${lines(OPERANDS, (at) => (at % 2 ? "d &" : "r &"))} r;`),
  ],
  ["a chain of && in Verilog", inVerilog(`assign c = clk, x = d ${lines(OPERANDS, (at) => `&& s[${at}]`)};`)],
  ["a clock through when arms", inVhdl(`x <= d; c <= ${lines(ARMS, (at) => `clk when s(${at}) = '1' else`)} '0';`)],
  [
    "a clock through a selection",
    inVhdl(`x <= d; with n select c <= ${lines(ARMS, (at) => `clk when ${at},`)} '0' when others;`),
  ],
  [
    "a clock through else-ifs",
    inVerilog(`assign x = d; always @* ${lines(ARMS, (at) => `if (s[${at}]) c = clk; else`)} c = 0;`),
  ],
  [
    "a condition among thousands",
    inVerilog(
      `assign c = clk; always @* ${lines(ARMS, (at) => `if (s[${at}]) x = 1; else`)} if (d) x = 1; else x = 0;`,
    ),
  ],
])("%s is followed to its end", async (_, files) => {
  const said = await checkCapped(writeFiles(files));
  expect(said).toContain("Did you mean 'clk'?");
  expect(said).not.toMatch(/design-limit|exception-without-path|missing-clock/);
});

test("many instances without attributes do not count towards the limit on attributes", async () => {
  const design = verilog("for (genvar i = 0; i < 21000; i++) leaf u();", { before: "module leaf; wire w; endmodule" });
  expect(await checkCapped(writeFiles(design))).not.toContain("design-limit");
});

import { expect, test } from "vitest";
import { convertUcf } from "../../server/src/convert";
import { SourceFile } from "../../server/src/text/source-file";
import { analyse } from "../support/fixture";
import { checkCapped, lines, verilog, writeFiles } from "./capped";
import { projectFile } from "./samples";

const CLOCK = "NET clk TNM_NET = g; TIMESPEC TS_0 = PERIOD g 10 ns;";

test("the strongest of 10,000 chained TIMESPECs is found, with no limit passed", async () => {
  const chain = lines(10_000, (at) => `TIMESPEC TS_${at + 1} = FROM g TO g TS_${at} * 1;`);
  const files = { "top.sv": verilog("")["top.sv"], "pins.ucf": CLOCK + chain, ...projectFile({ part: "xc6slx9" }) };
  const said = await checkCapped(writeFiles(files));
  expect(said.match(/TS_10000 takes all of its paths/g)).toHaveLength(9999);
  expect(said).not.toContain("is not checked, because");
});

test("a time at the end of a long chain has all its factors, whichever end is written first", () => {
  const links = Array.from(
    { length: 3001 },
    (_, at) => `TIMESPEC TS_${at + 1} = FROM FFS TO PADS TS_${at} ${"*/"[at % 2]} 2;`,
  );
  const convert = (statements) => convertUcf(new SourceFile("/pins.ucf", [...statements, CLOCK].join("\n"))).text;
  const delays = (text) => text.match(/(?<=^set_max_delay .* )\d+$/gm).map(Number);
  const expected = links.map((_, at) => (at % 2 ? 10 : 20));
  expect(delays(convert(links))).toEqual(expected);
  expect(delays(convert(links.toReversed()))).toEqual(expected);
});

test("requirements on single registers are weighed in a long file", async () => {
  const specs = lines(2000, (at) => `TIMESPEC TS_r${at} = FROM FFS(r<${at}>) TO FFS 5 ns;`);
  const analysis = await analyse(`//- top.v
module top(input clk, output reg [1999:0] r); always @(posedge clk) r <= ~r; endmodule
//- pins.ucf
${specs}
TIMESPEC TS_last = FROM FFS(r<77?>) TO FFS 4 ns;`);
  const overridden = analysis.findings().filter(({ rule }) => rule === "overridden-ucf-constraint");
  const names = overridden.map(({ span }) => /TS_\w+/.exec(analysis.files.source(span.file).textOf(span))[0]);
  expect(names).toEqual(Array.from({ length: 10 }, (_, at) => `TS_r77${at}`));
});

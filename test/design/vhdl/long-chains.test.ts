import { expect, test } from "vitest";
import { logicOfModule } from "../../../server/src/design/logic/infer";
import { elaborate, IEEE, parametersOf, showBits } from "./support";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function sourcesFor(expression, type = "std_logic") {
  const { module } =
    elaborate(`${IEEE} entity top is port (s : in std_logic_vector(999 downto 0); q : out ${type}); end;
    architecture a of top is begin q <= ${expression}; end;`).top;
  return logicOfModule(module).flows.map(({ source }) => source);
}

const bits = (from, count) => times(count, (index) => `s(${from + index})`);

test("a long chain reads each of its operands, in order", () => {
  const [{ sources }] = sourcesFor(bits(0, 1000).join(" xor "));
  expect(sources.map(({ offset }) => offset)).toEqual(times(1000, (index) => index));
});

test("a constant that decides a long chain drops all before it", () => {
  expect(showBits(sourcesFor([...bits(0, 600), "'0'", "s(600)"].join(" and ")))).toBe("0");
});

test("a long concatenation keeps each bit in its place", () => {
  const operands = ["s(999 downto 500)", ...bits(0, 500).reverse()];
  expect(showBits(sourcesFor(operands.join(" & "), "std_logic_vector(999 downto 0)"))).toBe("s");
});

test("a long concatenation of rows makes an array of rows", () => {
  const rows = times(300, (index) => `row'("${(index % 4).toString(2).padStart(2, "0")}")`).join(" & ");
  const { module } = elaborate(`package p is subtype row is bit_vector(1 downto 0);
      type table is array (natural range <>) of row; constant T : table := ${rows}; end;
    use work.p.all; entity top is generic (LENGTH : natural := T'length; HIGH : boolean := T(298) = "10"); end;
    architecture a of top is begin end;`).top;
  expect(parametersOf(module)).toEqual({ LENGTH: "300", HIGH: "TRUE" });
});

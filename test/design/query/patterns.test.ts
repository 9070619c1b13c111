import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evaluate } from "../../../server/src/design/query/filter/evaluate";
import { parseFilter } from "../../../server/src/design/query/filter/filter-syntax";
import { LEVEL } from "../../../server/src/design/query/patterns/expression";
import { NameIndex } from "../../../server/src/design/query/patterns/name-index";
import {
  canMatch,
  compilePattern,
  matcherOf,
  matches,
  template,
} from "../../../server/src/design/query/patterns/pattern";

const regexp = (source) => compilePattern(source, { isRegexp: true });
const textOf = (...characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 6 });

describe("wildcards", () => {
  test("brackets stand for themselves", () => {
    expect(matches(compilePattern("led[*]"), "led[12]")).toBe(true);
    expect(matches(compilePattern("led[12]*"), "led1")).toBe(false);
  });

  test("a star crosses a slash in a flat name, but not a level", () => {
    expect(matches(compilePattern("a*c"), "a/c")).toBe(true);
    expect(compilePattern("a*c").after("a").after(LEVEL)).toBeUndefined();
    expect(matches(compilePattern("a*c", { crossesLevels: true }).after("a").after(LEVEL), "c")).toBe(true);
  });

  test("the index gives just the names that a pattern can start with", () => {
    const check = (names, source) => {
      const cursor = compilePattern(source);
      const found = [...new NameIndex(names, (name) => name).starting(cursor)].map(([name]) => name);
      expect(found.sort()).toEqual(names.filter((name) => cursor.after(name)).sort());
    };
    fc.assert(fc.property(fc.array(textOf("a", "b")), textOf("a", "b", "*", "?"), check), { seed: 1, numRuns: 300 });
  });

  test("a pattern meets a family of names only if they share one", () => {
    const copies = template(String.raw`x_reg_rep__\d+`);
    expect(canMatch(compilePattern("*rep*7"), copies)).toBe(true);
    expect(canMatch(compilePattern("*rep*q"), copies)).toBe(false);
    expect(canMatch(regexp(String.raw`x.*_[2-4]\d`), copies)).toBe(true);
  });
});

describe("regular expressions", () => {
  test("agree with JavaScript's on generated ones", () => {
    const { expression } = fc.letrec((tie) => ({
      expression: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom("a", "b", ".", "[ab]", "[^a]", "\\d", "\\[", "[0-1]"),
        fc.tuple(tie("expression"), fc.constantFrom("", "|"), tie("expression")).map((parts) => parts.join("")),
        fc
          .tuple(tie("expression"), fc.constantFrom("*", "+", "?", "{2}", "{1,2}", "{1,}"))
          .map(([a, b]) => `(${a})${b}`),
      ),
    }));
    const agrees = (source, text) => matches(regexp(source), text) === new RegExp(`^(${source})$`).test(text);
    fc.assert(fc.property(expression, textOf("a", "b", "1", "["), agrees), { seed: 2, numRuns: 1000 });
  });

  test("nested repetition takes no backtracking", () => {
    expect(matches(regexp("(a+)+b"), "a".repeat(5000))).toBe(false);
  });

  test.each(["*a", "(a", "a)", "a[0", "a\\", "[9-0]", "a{3,1}"])("%s is malformed", (source) => {
    expect(() => regexp(source)).toThrow(expect.objectContaining({ fault: "regexp" }));
  });

  test.each(["(?=a)", "(a)\\1", "((a{200}){200}){200}"])("%s is valid but not followed", (source) => {
    expect(() => regexp(source)).toThrow(expect.objectContaining({ fault: "unsupported" }));
  });
});

describe("filters", () => {
  const doubt = { reason: "not settled" };
  const values = {
    NAME: "u/x[1]",
    WIDTH: "36",
    ON: "TRUE",
    OFF: "0",
    EMPTY: "",
    TYPE: { ...doubt, options: ["FDRE", "FDSE"] },
  };
  const verdict = (source) => evaluate(parseFilter(source, {}).condition, (name) => values[name] ?? doubt);

  test.each([
    ["name =~ *x[1]", true],
    ['NAME == "u/X[1]"', false],
    ["NAME == u/*", false],
    ["NAME !~ u/*", false],
    ["WIDTH > 18 && WIDTH <= 36", true],
    ["WIDTH == 36.0", true],
    ["ON == 1 && !OFF && OFF == false", true],
    ['EMPTY == "" && EMPTY != x', true],
    ["OFF && OFF || ON", true],
    ["OFF && (OFF || ON)", false],
    ["TYPE =~ FD*", true],
    ["TYPE == LUT2", false],
    ["SECRET && OFF", false],
    ["SECRET || ON", true],
    ["", true],
  ])("%s is %s", (source, expected) => {
    expect(verdict(source)).toBe(expected);
  });

  test.each(["SECRET && ON", "!SECRET", "TYPE == FDRE"])("%s is unknown", (source) => {
    expect(verdict(source)).toMatchObject(doubt);
  });

  test.each(["NAME = a", "(ON", "ON)", "ON &&", "NAME ==", 'NAME == "a', "ON OFF"])("%s is malformed", (source) => {
    expect(() => verdict(source)).toThrow(expect.objectContaining({ fault: "filter" }));
  });
});

test("a matcher judges each of many deep names by itself", () => {
  const isMatch = matcherOf(compilePattern("core/*/lanes[1].*_reg*/D", { crossesLevels: true }));
  const deep = (lane, end) => `core/receiver/lanes[${lane}].synchroniser_of_the_pointer/${end}`;
  const names = [
    deep(1, "a_reg/D"),
    deep(1, "a_reg/Q"),
    deep(2, "a_reg/D"),
    deep(1, "b_reg[3]/D"),
    deep(1, ""),
    "core",
  ];
  expect(names.map(isMatch)).toEqual([true, false, false, true, false, false]);
});

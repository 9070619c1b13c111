import { expect, test } from "vitest";
import { projectsFor } from "../../server/src/project";
import { chooseTop } from "../../server/src/project/discovery/top";
import { distance } from "../../server/src/project/paths";
import { startSearch } from "../../server/src/project/remember";
import { openFixture, ROOT } from "../support/fixture";
import { filesOf, pins } from "./support";

const SPARES = 600;
const TOP = "module top(input clk, input a, output b); endmodule";

function openLarge(names) {
  const spares = Array.from({ length: SPARES }, (_, index) => [
    `lib/m${index}.v`,
    `module m${index}(input x); endmodule`,
  ]);
  return openFixture(filesOf({ ...Object.fromEntries(spares), "rtl/top.v": TOP, "p.xdc": pins(names) })).workspace
    .files;
}

test.each(["clk a b", "clk a bb", "clk a b c"])("the top for '%s' is found without reading most files", (names) => {
  const store = openLarge(names);
  const read = new Set();
  const files = { ...store.track(), source: (path) => (read.add(path), store.source(path)) };
  const [design] = projectsFor(`${ROOT}/p.xdc`, { files, root: ROOT, overrides: {} });
  expect(design).toMatchObject({ inputs: { top: "top" }, isTopGuessed: false });
  expect(read.size).toBeLessThan(SPARES / 2);
});

test("the choice of top outlasts an edit inside a unit, and follows one to its ports", () => {
  const files = openLarge("");
  const question = { folder: ROOT, names: ["clk", "c"], commentedNames: [], hints: [] };
  const choose = () => chooseTop(question, startSearch({ files, root: ROOT }));
  const before = choose();
  files.setText(`${ROOT}/rtl/top.v`, TOP.replace("endmodule", "assign b = a; endmodule"));
  expect(choose()).toBe(before);
  files.setText(`${ROOT}/rtl/top.v`, TOP.replace("output b", "output c"));
  expect([before.reason, choose().reason]).toEqual([
    expect.stringContaining("1 of the 2"),
    expect.stringContaining("2 of the 2"),
  ]);
});

test.each([
  ["/a/b", "/a/b/x.v", 0],
  ["/a/b", "/a/b/c/d/x.v", 2],
  ["/a/b", "/a/bc/x.v", 101],
  ["/a/b", "/x.v", 200],
  ["/", "/a/x.v", 1],
  ["c:/a", "d:/a/x.v", 202],
])("from %s to %s is %i", (folder, path, steps) => {
  expect(distance(folder, path)).toBe(steps);
});

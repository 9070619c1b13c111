import { expect, test } from "vitest";
import { wiringGapIn } from "../../server/src/design/connectivity/nets";
import { findObjects } from "../../server/src/design/query/find";
import { elaborate, portsOf } from "./vhdl/support";

test("a generate over an enumeration leaves only the names by literal unknown", () => {
  const design = elaborate(`entity leaf is end; architecture a of leaf is begin end;
    entity top is end; architecture a of top is type colour is (Red, Green);
    begin g : for c in colour generate u : entity work.leaf; end generate; end;`);
  const answerTo = (name) => {
    const { objects, unknown } = findObjects({ design, scope: design.top, kind: "cell" }, name);
    return objects.length > 0 ? "found" : unknown ? "unknown" : "absent";
  };
  const names = ["g[1].u", "g[Red].u", "g[green].u", "g[1].v", "g[2].u", "g[Blue].u"];
  expect(names.map(answerTo)).toEqual(["found", "unknown", "unknown", "absent", "absent", "absent"]);
  expect(wiringGapIn(design.top)).toBeUndefined();
});

test("a module that a macro names is found", () => {
  const design = elaborate(`
    //- top.v
    \`define LEAF leaf_of_board
    module top(input a); leaf_of_board u(a); endmodule
    //- leaf.v
    module \`LEAF (input [3:0] d); endmodule`);
  const [, leaf] = design.modules();
  expect([leaf.name, leaf.origin.kind, portsOf(leaf)]).toEqual(["leaf_of_board", "hdl", ["d[3:0]"]]);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { parseTclFile } from "../../../server/src/syntax/tcl/file";
import { parseTcl } from "../../../server/src/syntax/tcl/parser";
import { SourceFile } from "../../../server/src/text/source-file";
import { changeBetween } from "../../../server/src/text/text-change";
import { runs, TIMEOUT } from "../../faults/mutation";

const PIECES = [...'[]{}"$\\;# \n\r(', "a", "set a b\n", "x [y {z}]\n", "\\\n", "{*}"];
const text = (maxLength) => fc.array(fc.constantFrom(...PIECES), { maxLength, size: "max" }).map((all) => all.join(""));
const splice = fc.record({ at: fc.nat(200), erased: fc.nat(3), typed: text(2) });

function spliced(before, { at, erased, typed }) {
  const start = at % (before.length + 1);
  return before.slice(0, start) + typed + before.slice(start + erased);
}

const plain = ({ commands, comments }) => ({
  comments,
  commands: commands.map(({ start, end, words, error }) => ({ start, end, words, error })),
});

test(
  "a file that is parsed after an edit has the tree of its text alone",
  () => {
    const property = fc.property(text(30), fc.array(splice, { maxLength: 6 }), (first, splices) => {
      let source = new SourceFile("/a.xdc", first);
      parseTclFile(source);
      for (const each of splices) {
        source = new SourceFile("/a.xdc", spliced(source.text, each));
        expect(plain(parseTclFile(source))).toEqual(plain(parseTcl(source.text)));
      }
    });
    fc.assert(property, runs(500));
  },
  TIMEOUT,
);

test("the change between two texts is the shortest stretch that turns one into the other", () => {
  const long = "set a b\n".repeat(2000);
  expect(changeBetween(`${long}old${long}`, `${long}newer${long}`)).toEqual({ start: 16000, oldEnd: 16003, growth: 2 });
  expect(changeBetween("aaa", "aa")).toEqual({ start: 2, oldEnd: 3, growth: -1 });
  expect(changeBetween("aa", "aaa")).toEqual({ start: 2, oldEnd: 2, growth: 1 });
  expect(changeBetween("", "")).toEqual({ start: 0, oldEnd: 0, growth: 0 });
});
